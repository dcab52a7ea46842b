"""Sorts what the word lists and the treebank say by lemma, category and cell."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.paradigms.scheme import LEMMA, Category, Cells
from spacy_defaulter.paradigms.selection import closest, only, without

_LISTED_WORD = re.compile(r"[^\W\d_]+(?:[-'][^\W\d_]+)*")
# Running text also inflects `1990-luku` and `EU:n`. Only the signs of a rule's notation cannot be.
_WORD = re.compile(r"(?=.*[^\W\d_])[^\s/>+()=_]+")
# A list with this many forms of a lemma is not added to by less trusted lists without labels.
NEARLY_ALL_FORMS = 25
# A noun or adjective that is more than this much shorter than its lemma is clipped, not inflected.
_MOST_LOST = 2
# By so much on the Zipf scale a variant must be commoner to overturn a list's order.
_COMMONER = 0.1
_AGREEMENT = frozenset({"Gender", "Number"})

#: A form in lower case, its features, and its list; None for running text.
Row = tuple[str, str, str | None]


@dataclass(slots=True)
class Examples:
    """The labelled forms of one lemma with one value of the fixed feature."""

    #: From the first list that fills the cell.
    listed: Cells = field(default_factory=dict)
    #: From running text, where a label is more often wrong.
    observed: Cells = field(default_factory=dict)
    #: The forms that have any label, also those of the lemma's homonyms.
    labelled: Collection[str] = ()
    #: False for `patiente` under `patient`, which is no model for other feminine nouns in -ent.
    is_typical: bool = True


class Evidence:
    def __init__(self, categories: dict[str, Category], zipfs: Mapping[str, float]) -> None:
        self.categories = categories
        self._zipfs = zipfs
        #: By lemma, its other forms in lower case, whatever their category.
        self.attested: dict[str, set[str]] = {}
        self.frequency: Counter[tuple[str, str]] = Counter()
        self.tagged: dict[tuple[str, str], list[Row]] = {}
        #: The pairs of lemma and form that running text or a list without categories has.
        self._confirmed: set[tuple[str, str]] = set()
        self._cells_of = cache(self._find_cells)

    def add(self, listings: Iterable[Listing], *, running_text: bool) -> None:
        source, full = "", set[str]()
        for form, lemma, pos, morph, origin in listings:
            if origin != source and not running_text:
                source = origin
                full = {w for w, forms in self.attested.items() if len(forms) >= NEARLY_ALL_FORMS}
            if running_text or not pos:
                self._confirmed.add((lemma, form.lower()))
            if not pos and lemma in full:
                continue
            form, lemma = plain(form), plain(lemma)
            pos = "VERB" if pos == "AUX" and pos not in self.categories else pos
            category = self.categories.get(pos)
            if " " in form and "Polarity=Neg" in morph:
                # Its verb need not be the positive form: Romanian nu trece, but treci.
                continue
            form = _single_word(lemma, form) if " " in form else form
            if (pos and not category) or not is_example(form, lemma, morph, running_text):
                continue
            if not running_text and pos in ("NOUN", "ADJ") and len(lemma) - len(form) > _MOST_LOST:
                continue
            if form.lower() != lemma.lower():
                self.attested.setdefault(lemma, set()).add(form.lower())
            if category:
                self.frequency[lemma, pos] += running_text
                rows = self.tagged.setdefault((lemma, pos), [])
                if running_text or (morph and {origin, "*"}.isdisjoint(category.untagged)):
                    rows.append((form.lower(), morph, None if running_text else origin))

    def zipf(self, form: str) -> float:
        """Of words with hyphens, that of the rarest part."""
        return min(self._zipfs.get(part, 0.0) for part in form.casefold().split("-"))

    def commoner(self, form: str, rivals: Iterable[str]) -> str:
        """The commonest, if it is clearly so. A rival that is a lemma too is counted as that."""
        own = (r for r in sorted(rivals) if not any((r, p) in self.tagged for p in self.categories))
        best = max(own, key=self.zipf, default=form)
        return best if self.zipf(best) > self.zipf(form) + _COMMONER else form

    def add_second_lemmas(self) -> None:
        """A list cites `Beamter`, with `Beamte` in the same cell; a treebank cites the latter."""
        for (lemma, pos), rows in list(self.tagged.items()):
            key = lemma.lower()
            cited = {morph for form, morph, origin in rows if origin and form == key}
            if self.categories[pos].fixed and any(r[0] == key[:-1] and r[1] in cited for r in rows):
                self.tagged.setdefault((lemma[:-1], pos), []).extend(rows)

    def examples(self, lemma: str, category: Category) -> dict[str, Examples]:
        """By value of the fixed feature, which is empty if no source gives it."""
        key, rows = lemma.lower(), self.tagged.get((lemma, category.pos), [])
        labelled = {form for form, _, _ in rows}
        values = _fixed_values(key, rows, category)
        found = {value: Examples({}, {}, labelled, typical) for value, typical in values.items()}
        origins: dict[tuple[str, str], str] = {}
        counts = Counter(rows if category.is_constant else _one_plural(rows, category.fixed))
        # The lists keep their order, and of running text the usual form comes first.
        for form, morph, origin in sorted(counts, key=lambda row: 0 if row[2] else -counts[row]):
            own = parse_morph(morph).get(category.fixed) if len(found) > 1 else None
            for name in self._cells_of(category.pos, morph, origin is not None):
                shape = category.shapes.get(name)
                if shape and not shape.search(form) and (origin is None or form != key):
                    continue
                for value, examples in found.items():
                    cells = examples.observed if origin is None else examples.listed
                    others = cells.get(name, ())
                    if (own and value not in own) or form in others:
                        continue
                    if origin is None or origins.setdefault((value, name), origin) == origin:
                        cells[name] = (*others, form)
                    elif self._corrects(lemma, form, others) or _is_other_cell(
                        category, name, form, cells
                    ):
                        cells[name] = (form, *others)
        for name, pattern in category.tells.items():
            if told := tuple(sorted(filter(pattern.search, self.attested.get(lemma, ())))):
                for examples in found.values():
                    examples.listed[name] = told
        return found

    def _corrects(self, lemma: str, form: str, others: Iterable[str]) -> bool:
        """A later list's form counts if a third source sides with it against the earlier list."""
        is_open = not any(w == lemma.lower() or (lemma, w) in self._confirmed for w in others)
        return is_open and (lemma, form) in self._confirmed

    def _find_cells(self, pos: str, morph: str, is_listed: bool) -> frozenset[str]:
        """The cells that a label names; none if it is too vague to tell different forms apart."""
        category = self.categories[pos]
        morph = without(morph, frozenset({category.fixed}))
        selectors = {name: cell.selectors for name, cell in category.cells.items()}
        telling = only(morph, category.variable)
        names = [name for name in selectors if selectors[name] == telling]
        names = names or closest(selectors, morph)
        originals = {category.original(name) for name in names}
        has_sets = any(len(values) > 1 for values in parse_morph(morph).values())
        # A dictionary leaves out the gender or the number of a form that serves for both.
        is_shared = is_listed and any(
            len({without(selectors[name], frozenset({feature})) for name in names}) == 1
            for feature in _AGREEMENT
        )
        return frozenset(
            originals - {LEMMA} if len(originals) == 1 or has_sets or is_shared else ()
        )


def _is_other_cell(category: Category, name: str, form: str, cells: Cells) -> bool:
    """Whether a list has merely copied a cell's source, where a later one names another of its
    cells: most Romanian imperatives are like the third person, and some like the second."""
    cell = category.cells[name]
    is_copied = not cell.rewrites and cells[name] == cells.get(cell.sources[-1])
    return is_copied and any(form in forms for forms in cells.values())


def is_example(form: str, lemma: str, morph: str, running_text: bool) -> bool:
    """Whether a rule should be learned from the lemma to this form."""
    if "Typo" in morph or ("Abbr" in morph and not (running_text and form.startswith(lemma))):
        return False
    # A list files over-wrote under overwrite too.
    if not running_text and form.count("-") != lemma.count("-") and "-" in form[:-3] + lemma:
        return False
    word = _WORD if running_text else _LISTED_WORD
    return (form + lemma).isalpha() or bool(word.fullmatch(form) and word.fullmatch(lemma))


def _fixed_values(key: str, rows: list[Row], category: Category) -> dict[str, bool]:
    """The lists' values, or else the treebank's, the usual first; and whether each is typical."""
    listed: dict[str, bool] = {}
    observed: Counter[str] = Counter()
    # A plural's gender is often mislabelled, so it counts only where the treebank is all there is.
    trusts_plurals = not any(cell.rewrites for cell in category.cells.values())
    for form, morph, origin in rows if category.fixed else ():
        if category.is_constant or form == key:
            for value in sorted(parse_morph(morph).get(category.fixed, ())):
                if origin is not None:
                    listed[value] = listed.get(value, False) or form == key
                elif form == key or trusts_plurals or "Number=Plur" not in morph:
                    observed[value] += 1
    typical = listed if any(listed.values()) else dict.fromkeys(listed or observed or [""], True)
    return dict(sorted(typical.items(), key=lambda item: (not item[1], -observed[item[0]])))


def _one_plural(rows: list[Row], feature: str) -> list[Row]:
    """A paradigm has one gender in the plural, so of two homonyms the better attested is kept."""
    plurals = [(r, only(r[1], frozenset({feature}))) for r in rows if "Number=Plur" in r[1]]
    counts = Counter(value for _, value in plurals if value)
    usual = max(counts, key=counts.__getitem__, default="")
    others = {row for row, value in plurals if value not in ("", usual)}
    return [row for row in rows if row not in others]


def _single_word(lemma: str, form: str) -> str:
    """The form without articles and pronouns, and with a particle joined to it."""
    words = form.split()
    if len(words) == 2 and lemma.startswith(words[1]) and len(lemma) > len(words[1]) + 2:
        joined = words[1] + words[0]
        if shared_length(lemma, joined) > len(words[1]):
            return joined
    return max(reversed(words), key=lambda word: shared_length(lemma, word), default="")
