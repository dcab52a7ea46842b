"""Nouns of several words: the head inflects, and the words beside it agree."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.entries import Form
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS
from spacy_defaulter.lexicon.spelling import case_of, fold, with_case
from spacy_defaulter.paradigms.forms import FormTable, Slot
from spacy_defaulter.paradigms.selection import compare, fits, only, preference, without
from spacy_defaulter.paradigms.table import Paradigms

# These stand between a head and a word that agrees: "comité économique et social".
_PASSED = ("ADV", "CCONJ", "PART")
# Shorter words are letters, symbols and foreign prepositions: "essai in vitro".
_SHORTEST = 3
# On the Zipf scale: once in ten million words.
_IN_USE = 2.0
_DEGREE = frozenset({"Degree"})


class Agreement(NamedTuple):
    """Words of a category take some of the head's features, and have others of their own."""

    pos: str
    features: frozenset[str]
    fixed: str = ""
    #: If there are any, only these agree.
    lemmas: frozenset[str] = frozenset()
    #: Whether a cell's several forms all serve, as strong and weak ones do, or just the commonest.
    takes_each: bool = False


class Shape(NamedTuple):
    """What a language's grammar says of a phrase."""

    words: tuple[str, ...]
    head: int
    #: What all forms of the head have.
    fixed: str
    #: The places of the words that may agree.
    free: frozenset[int]
    agreements: tuple[Agreement, ...]


class Modifier(NamedTuple):
    place: int
    features: frozenset[str]
    slots: Sequence[Slot]
    takes_each: bool


#: From a lemma and its category.
Shapes = Callable[[str, str], Shape | None]


class Phrases:
    """`inflect` gives the forms of one word, from its lemma and category."""

    def __init__(
        self, paradigms: Paradigms, lexicon: Lexicon, inflect: Callable[[str, str], FormTable]
    ) -> None:
        self._paradigms = paradigms
        self._lexicon = lexicon
        self._inflect = inflect

    def head_lemma(self, shape: Shape) -> str:
        """A phrase may be cited with an inflected head: "droits de l'homme"."""
        word = shape.words[shape.head]
        rows = [row for row in self._lexicon.lookup(fold(word)) if row.pos == "NOUN"]
        rows = [row for row in rows if row.origin == CORPUS] or rows
        if not rows or any(fold(row.lemma) == fold(word) for row in rows):
            return word
        return with_case(fold(rows[0].lemma), case_of(word))

    def agrees(self, shape: Shape, head: FormTable) -> bool:
        """Whether any word of the phrase agrees with a head that has these forms."""
        return any(self._modifiers(shape, head))

    def table(self, shape: Shape, head: FormTable) -> FormTable:
        """The phrase in each cell of its head."""
        modifiers = list(self._modifiers(shape, head))
        cells = [slot for slot in head.slots if fits(slot.selectors, shape.fixed)] or head.slots
        slots = []
        for cell in cells:
            choices = {m.place: _agreeing(m, cell) for m in modifiers} | {shape.head: [cell.form]}
            # Two adjectives are both strong or both weak.
            for variant in range(max(map(len, choices.values()))):
                words = list(shape.words)
                for place, forms in choices.items():
                    words[place] = forms[min(variant, len(forms) - 1)]
                slots.append(cell._replace(form=" ".join(words)))
        return replace(head, lemma=" ".join(shape.words), slots=tuple(slots))

    def _modifiers(self, shape: Shape, head: FormTable) -> Iterator[Modifier]:
        """Those on each side of the head, up to the first word that does not agree."""
        cells = cells_of(shape.words[shape.head], head)
        for step in (-1, 1):
            place = shape.head + step
            while place in shape.free:
                rows = self._lexicon.lookup(fold(shape.words[place]))
                usual = rows[0].pos if rows and rows[0].origin == CORPUS else "ADJ"
                found = self._modifier(shape, place, cells) if usual in OPEN_CATEGORIES else None
                if found:
                    yield found
                elif usual not in _PASSED:
                    break
                place += step

    def _modifier(self, shape: Shape, place: int, cells: Sequence[Slot]) -> Modifier | None:
        word = shape.words[place]
        key, case = fold(word), case_of(word)
        if len(word) < _SHORTEST or not word[-1].islower():
            return None
        # A capital is that of a name or a loan, unless it begins the phrase with a new word.
        is_new = not (place or self._lexicon.lookup(key)) and self._lexicon.frequency(key) < _IN_USE
        for pos, features, fixed, allowed, takes_each in shape.agreements:
            wanted = [only(cell.selectors, features) for cell in cells]
            for lemma, is_listed in self._lemmas(key, pos, may_guess=is_new or not case):
                if allowed and lemma not in allowed:
                    continue
                table = self._inflect(lemma, pos)
                slots = [s for s in table.slots if features <= parse_morph(s.selectors).keys()]
                slots = [s for s in slots if not compare(s.selectors, fixed)[0]]
                own = [s for s in slots if s.form == key]
                if is_listed and lemma != key and all(s.form != key for s in table.slots):
                    # A short form serves only where it stands: "primer ministro".
                    own = [Slot(key, "", wanted[0])]
                    slots = own + [s for s in slots if compare(s.selectors, wanted[0])[0]]
                own = [s for s in own if any(not compare(s.selectors, w)[0] for w in wanted)]
                if own:
                    degree = only(own[0].selectors, _DEGREE)
                    slots = [s for s in slots if not compare(s.selectors, degree)[0]]
                    if not takes_each:
                        slots.sort(key=lambda s: (s.form != key, -self._lexicon.frequency(s.form)))
                    spelled = [s._replace(form=spelled_as(s.form, word)) for s in slots]
                    return Modifier(place, features, spelled, takes_each)
        return None

    def _lemmas(self, key: str, pos: str, may_guess: bool) -> Iterator[tuple[str, bool]]:
        """A word's lemmas in a category, each with whether it is listed."""
        rows = self._lexicon.lookup(key)
        listed = dict.fromkeys(fold(row.lemma) for row in rows if row.pos == pos)
        # Lists have some forms as lemmas too, and their paradigms are made up.
        yield from ((lemma, True) for lemma in sorted(listed, key=key.__eq__))
        # Lists have participles under their verbs.
        if may_guess and (not rows or any(row.pos in (pos, "VERB", "") for row in rows)):
            steps = self._paradigms.index.unrolling.undo(key)
            number = CATEGORIES.index(pos)
            guessed = {s.lemma for s in steps for rule in s.rules if rule.scheme.pos == number}
            # The least is taken off, but a lemma that is in use comes first.
            in_use = self._lexicon.frequency
            ranked = sorted(guessed, key=lambda x: (not in_use(x), abs(len(key) - len(x)), x))
            yield from ((lemma, False) for lemma in ranked)


def cells_of(word: str, table: FormTable) -> list[Slot]:
    """The cells that have a form, the plainest first; or else the plainest of all."""
    slots = sorted(table.slots, key=lambda slot: preference(slot.selectors, "", table.defaults))
    return [slot for slot in slots if fold(slot.form) == fold(word)] or slots[:1]


def with_given(table: FormTable, forms: Sequence[Form]) -> FormTable:
    """A form that the table lacks takes the cells that it names, from forms that are not given."""
    slots, given = list(table.slots), {form for form, _ in forms}
    for form, morph in forms:
        own = without(morph, frozenset(parse_morph(table.features)))
        named = [slot for slot in slots if own and fits(slot.selectors, own)]
        if any(slot.form == form for slot in named or slots):
            continue
        named = [slot for slot in named if slot.morph == morph] or named
        whole = override(table.features, morph)
        slots = [slot for slot in slots if slot not in named or slot.form in given]
        slots += dict.fromkeys(s._replace(form=form) for s in named or [Slot(form, whole, whole)])
    return replace(table, slots=tuple(slots))


def _agreeing(modifier: Modifier, cell: Slot) -> list[str]:
    """The forms that agree, or else the nearest: an adjective may have no vocative."""
    wanted = only(cell.selectors, modifier.features)
    conflicts = [compare(slot.selectors, wanted)[0] for slot in modifier.slots]
    least = min(conflicts)
    forms = [slot.form for slot, n in zip(modifier.slots, conflicts, strict=True) if n == least]
    return list(dict.fromkeys(forms)) if modifier.takes_each and not least else forms[:1]


def spelled_as(form: str, written: str) -> str:
    """With the written word's capitals, also inside it: "EU-weiten"."""
    letters = (w if w.lower() == f.lower() else f for f, w in zip(form, written, strict=False))
    return "".join(letters) + form[len(written) :]
