"""Spelling recovery: typing errors in a root, and wrong endings on a known root."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from spacy_defaulter.core import slips
from spacy_defaulter.core.automaton import Automaton, automaton_of, in_automaton_order
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, USER, Listing
from spacy_defaulter.lexicon.spelling import bare, fold, has_letter, plain, unaccented_spellings
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.inflector import Inflector

ROOT, ENDING = "root", "ending"

_NO_LETTER = "#"
_LONGEST_WORD = 40
_LONGEST_ENDING = 7
_SHORTEST_ROOT = 2
_MOST_STRIPS = 8
# Costs and frequencies are on the Zipf scale: what costs 1 more needs a word ten times as frequent.
# Leaving a letter out or swapping two can happen in one way, a stray letter in dozens.
_ONE_SLIP = 2.4
_COSTS = {
    slips.NO_ACCENT: 0.0,
    **dict.fromkeys((slips.MISSING_VOWEL, slips.MISSING_LETTER, slips.SWAP, slips.DOUBLING), 1.0),
    slips.WRONG_VOWEL: 2.1,
    **dict.fromkeys((slips.STRAY, slips.WRONG_LETTER), _ONE_SLIP),
}
_REGULARISED = 0.4
_LATER_CELL = 0.8
_FURTHER_EDIT = 3.0
_USER_FREQUENCY = 4.0
_CORPUS_FREQUENCY = 2.5
_UNLISTED = -1.0
_WRONG_CASE = 1.5


class Correction(NamedTuple):
    form: str
    #: `root` for a typing error in the root, `ending` for a wrong ending on a known root.
    kind: str
    lemma: str
    pos: str


class Corrector:
    def __init__(self, inflector: Inflector) -> None:
        self.inflector = inflector
        self.lexicon = Lexicon(inflector.user_listings, *inflector.lexicon.parts)
        texts = (part for part in inflector.lexicon.parts if isinstance(part, Vocabulary))
        letters = {letter for text in texts for letter in text.summary.alphabet}
        # An accent may be left out, put where none belongs, or be the wrong one.
        typed = {
            a: sorted({*unaccented_spellings(a), *(b for b in letters if bare(a) == bare(b))} - {a})
            for a in letters
        }
        self._accents = slips.Slips({slips.NO_ACCENT: 0.0}, typed, 0)
        # Beside another slip, an accent is a second one.
        self._one_slip = slips.Slips(_COSTS, {}, 1)
        self._two_slips = slips.Slips(_COSTS, typed, 2)

    def is_word(self, word: str) -> bool:
        """Whether a list vouches for the word, or the paradigm of a listed lemma has it."""
        key = fold(word)
        if not has_letter(key) or self._vouching(key):
            return True
        tables = self._tables(self._lemmas(key))
        return any(fold(form) == key for table in tables for form, _ in table.forms)

    def _vouching(self, key: str) -> list[Listing]:
        """Treebanks and lists also have mistyped words, under the lemma that was meant."""
        listings = self.lexicon.lookup(key)
        if not listings or any(listing.origin == USER for listing in listings):
            return listings
        sound = [x for x in listings if "Typo=Yes" not in x.morph and not self._is_wrong(x)]
        meant = [x.lemma for x in listings if "Typo=Yes" in x.morph]
        is_typo = meant and self._one_slip.among(_automaton(meant), key)
        return [x for x in sound if x.origin != CORPUS or len(sound) > 1] if is_typo else sound

    def _is_wrong(self, listing: Listing) -> bool:
        """Whether the form is its lemma without accents, or a regular form of an irregular word."""
        key, lemma = fold(listing.form), fold(listing.lemma)
        if key == lemma or (listing.morph and listing.origin != CORPUS):
            return False
        if key == bare(lemma):
            return all(fold(form) != key for form, _ in self._table(listing).forms)
        if listing.morph or not self.inflector.paradigms.roots(lemma, listing.pos):
            return False
        table = self._table(listing)
        is_missing = all(fold(form) != key for form, _ in table.forms)
        return is_missing and bool(self._regularised(key, table))

    def _table(self, listing: Listing) -> FormTable:
        return self.inflector.paradigm(listing.lemma, listing.pos or None)

    def correct(self, word: str, limit: int | None = 5) -> list[Correction]:
        """What may have been meant, the likeliest first; never the word itself.

        Without a limit, all forms of every known root that the word begins with are among them.
        """
        word, key = plain(word), fold(word)
        if not has_letter(key) or len(key) > _LONGEST_WORD:
            return []
        lemmas = [*self._lemmas(key), *self._begun(key)]
        tables = list(self._tables(lemmas))
        generated = _automaton(
            f for table in (*tables, *self._near(lemmas)) for f, _ in table.forms
        )
        layers = self.inflector.lexicon.layers
        costs: dict[str, float] = {}
        for search in (self._one_slip, self._accents):
            costs |= search.listed(layers, key, 0) | search.among(generated, key)
        found: dict[str, tuple[float, Correction]] = {}

        def offer(listing: Listing, cost: float, kind: str) -> None:
            score = self._familiarity(listing) - cost
            score -= _WRONG_CASE * (listing.form[:1].isupper() and word[0].islower())
            other = fold(listing.form)
            if other not in ("", key) and (other not in found or score > found[other][0]):
                form = _cased_like(word, listing.form)
                found[other] = (score, Correction(form, kind, listing.lemma, listing.pos))

        for other, cost in costs.items():
            for listing in self._vouching(other):
                offer(listing, cost, self._kind(key, listing))
        for listing, cost in self._other_endings(key, tables, costs):
            is_slip = cost == costs.get(fold(listing.form))
            offer(listing, cost, self._kind(key, listing) if is_slip else ENDING)
        if not any(other in costs for other in found):
            for other, cost in self._two_slips.listed(layers, key, 0).items():
                for listing in self.inflector.lexicon.lookup(other):
                    offer(listing, cost + _FURTHER_EDIT - _ONE_SLIP, self._kind(key, listing))
        ranked = sorted(found.values(), key=lambda item: (-item[0], item[1].form))
        return [correction for _, correction in ranked[:limit]]

    def _lemmas(self, key: str) -> list[str]:
        """Those from which some rule makes the word."""
        return [key, *(step.lemma for step in self.inflector.paradigms.index.unrolling.undo(key))]

    def _begun(self, key: str) -> list[str]:
        """The lemmas whose root the word begins with, whatever follows."""
        ends = range(len(key), max(_SHORTEST_ROOT, len(key) - _LONGEST_ENDING) - 1, -1)
        return [key[:end] + ending for end in ends for ending in self._citation_endings]

    @cached_property
    def _citation_endings(self) -> list[str]:
        paradigms = self.inflector.paradigms
        uses: Counter[str] = Counter()
        for rule in paradigms.index.rules:
            uses[rule.rewrite.strip] += rule.uses
        categories = paradigms.categories.values()
        cited = (s for s in uses if any(c.ending_length(f"-{s}") == len(s) for c in categories))
        return sorted({"", *cited, *dict(uses.most_common(_MOST_STRIPS))})

    def _tables(self, lemmas: Iterable[str]) -> Iterator[FormTable]:
        """The paradigms of those that are listed."""
        inflector = self.inflector
        for lemma in dict.fromkeys(lemmas):
            yield from map(inflector.entry_paradigm, inflector.user_listings.homonyms(lemma))
            for pos, capital in dict.fromkeys(r[:2] for r in inflector.paradigms.roots(lemma)):
                yield inflector.paradigm(lemma.capitalize() if capital else lemma, pos)

    def _near(self, lemmas: Iterable[str]) -> Iterator[FormTable]:
        """The paradigms of the user's words one slip away, whose forms are in no automaton."""
        if not (user := self.inflector.user_listings).entries:
            return
        near = (self._one_slip.among(self._users_words, lemma) for lemma in dict.fromkeys(lemmas))
        for word in dict.fromkeys(word for words in near for word in words):
            yield from map(self.inflector.entry_paradigm, user.entries_of(word))

    @cached_property
    def _users_words(self) -> Automaton:
        entries = self.inflector.user_listings.entries
        return _automaton(word for e in entries for word in (e.lemma, *dict(e.forms)))

    def _other_endings(
        self, key: str, tables: Iterable[FormTable], costs: dict[str, float]
    ) -> Iterator[tuple[Listing, float]]:
        for table in tables:
            meant = self._regularised(key, table)
            for form, morph in dict(table.forms).items():
                other = fold(form)
                if " " in form:
                    continue
                if other in meant:
                    cost = _REGULARISED + meant.index(other) * _LATER_CELL
                elif other in costs:
                    cost = costs[other]
                else:
                    cost = _ONE_SLIP + _FURTHER_EDIT * max(_letters_apart(key, other) - 1, 1)
                yield Listing(form, table.lemma, table.pos, morph), cost

    def _regularised(self, key: str, table: FormTable) -> list[str]:
        """The real forms of the cells in which a regular word would have this one, as `goed`."""
        paradigms, lemma = self.inflector.paradigms, fold(table.lemma)
        category = paradigms.category(table.pos)
        if category is None:
            return []
        # A word without an ending of its own shows the plainest rewrites, as `s` for a plural.
        blank = category.complete(lemma + _NO_LETTER, {})
        plainest = {
            n: tuple(f.replace(_NO_LETTER, "") for f in forms) for n, forms in blank.items()
        }
        regular = [category.complete(lemma, {}), plainest]
        for name in paradigms.guesses(category.pos, "", lemma)[-2:]:
            regular.append(paradigms.paradigm(category.pos, name).apply(lemma) or {})
        names = {name for cells in regular for name, forms in cells.items() if key in forms}
        selectors = (cell.selectors for name, cell in category.cells.items() if name in names)
        best = (fold(form) for wanted in selectors for form, _ in table.select(wanted)[:1])
        return list(dict.fromkeys(best))

    def _kind(self, key: str, listing: Listing) -> str:
        lemma, form = fold(listing.lemma), fold(listing.form)
        category = self.inflector.paradigms.category(listing.pos)
        root = len(lemma) - (category.ending_length(lemma) if category else 0)
        # The root's last letter may go with the ending, as in `carry` and `carries`.
        kept = min(root, shared_length(lemma, form))
        inflects = category is not None or form != lemma
        is_ending = inflects and shared_length(key, form) >= kept >= max(root - 1, 1)
        return ENDING if is_ending else ROOT

    def _familiarity(self, listing: Listing) -> float:
        key = fold(listing.form)
        origins = {found.origin for found in self.lexicon.lookup(key)}
        least = _USER_FREQUENCY if USER in origins else _CORPUS_FREQUENCY * (CORPUS in origins)
        return max(self.lexicon.frequency(key), least) + _UNLISTED * (not origins)


def _automaton(words: Iterable[str]) -> Automaton:
    return automaton_of(in_automaton_order(set(map(fold, words))))


def _letters_apart(a: str, b: str) -> int:
    """The length of what lies between the beginning and the end that two words share."""
    start = shared_length(a, b)
    return max(len(a), len(b)) - start - shared_length(a[start:][::-1], b[start:][::-1])


def _cased_like(word: str, form: str) -> str:
    if len(word) > 1 and word.isupper():
        return form.upper()
    return form[:1].upper() + form[1:] if word[0].isupper() else form
