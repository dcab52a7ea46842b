"""Sorts what the word lists and the treebank say by lemma, category and cell."""

import re
from collections import Counter
from collections.abc import Collection, Iterable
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


@dataclass(slots=True)
class Examples:
    """The labelled forms of one lemma with one value of the fixed feature."""

    #: From the first list that fills the cell.
    listed: Cells = field(default_factory=dict)
    #: From running text, where a label is more often wrong.
    observed: Cells = field(default_factory=dict)
    #: The forms that have any label, also those of the lemma's homonyms.
    labelled: Collection[str] = ()


class Evidence:
    def __init__(self, categories: dict[str, Category]) -> None:
        self.categories = categories
        #: By lemma, its other forms in lower case, whatever their category.
        self.attested: dict[str, set[str]] = {}
        self.frequency: Counter[tuple[str, str]] = Counter()
        self.tagged: dict[tuple[str, str], list[tuple[str, str, str | None]]] = {}
        self._cells_of = cache(self._find_cells)

    def add(self, listings: Iterable[Listing], *, running_text: bool) -> None:
        source, full = "", set[str]()
        for form, lemma, pos, morph, origin in listings:
            if origin != source and not running_text:
                source = origin
                full = {w for w, forms in self.attested.items() if len(forms) >= NEARLY_ALL_FORMS}
            if not pos and lemma in full:
                continue
            form, lemma = plain(form), plain(lemma)
            pos = "VERB" if pos == "AUX" and pos not in self.categories else pos
            category = self.categories.get(pos)
            form = _single_word(lemma, form) if " " in form else form
            if (pos and not category) or not is_example(form, lemma, morph, running_text):
                continue
            if form.lower() != lemma.lower():
                self.attested.setdefault(lemma, set()).add(form.lower())
            if category:
                self.frequency[lemma, pos] += running_text
                rows = self.tagged.setdefault((lemma, pos), [])
                if running_text or (morph and not category.untagged):
                    rows.append((form.lower(), morph, None if running_text else origin))

    def examples(self, lemma: str, category: Category) -> dict[str, Examples]:
        """By value of the fixed feature, which is empty if no source gives it."""
        rows = self.tagged.get((lemma, category.pos), [])
        labelled = {form for form, _, _ in rows}
        found = {
            value: Examples({}, {}, labelled) for value in _fixed_values(lemma, rows, category)
        }
        origins: dict[str, str] = {}
        # The lists keep their order, and of running text the usual form comes first.
        counts = Counter(rows)
        for form, morph, origin in sorted(counts, key=lambda row: 0 if row[2] else -counts[row]):
            values = parse_morph(morph).get(category.fixed) if len(found) > 1 else None
            for name in self._cells_of(category.pos, morph):
                shape = category.shapes.get(name)
                if shape and not shape.search(form) and (origin is None or form != lemma.lower()):
                    continue
                if origin is not None and origins.setdefault(name, origin) != origin:
                    continue
                for value, examples in found.items():
                    cells = examples.observed if origin is None else examples.listed
                    if (not values or value in values) and form not in cells.get(name, ()):
                        cells[name] = (*cells.get(name, ()), form)
        return found

    def _find_cells(self, pos: str, morph: str) -> frozenset[str]:
        """The cells that a label names; none if it is too vague to tell different forms apart."""
        category = self.categories[pos]
        morph = without(morph, frozenset({category.fixed}))
        selectors = {name: cell.selectors for name, cell in category.cells.items()}
        telling = only(morph, category.variable)
        names = [name for name in selectors if selectors[name] == telling]
        names = names or closest(selectors, morph)
        originals = {category.original(name) for name in names}
        has_sets = any(len(values) > 1 for values in parse_morph(morph).values())
        return frozenset(originals - {LEMMA} if len(originals) == 1 or has_sets else ())


def is_example(form: str, lemma: str, morph: str, running_text: bool) -> bool:
    """Whether a rule should be learned from the lemma to this form."""
    if "Typo" in morph or ("Abbr" in morph and not (running_text and form.startswith(lemma))):
        return False
    word = _WORD if running_text else _LISTED_WORD
    return (form + lemma).isalpha() or bool(word.fullmatch(form) and word.fullmatch(lemma))


def _fixed_values(
    lemma: str, rows: list[tuple[str, str, str | None]], category: Category
) -> list[str]:
    """Every value that the lists give, or else the treebank, as they tell homonyms apart."""
    feature = category.fixed
    # A mark may give a plural another gender than its lemma has.
    is_constant = all(feature not in parse_morph(mark.morph) for mark in category.marks)
    listed: dict[str, None] = {}
    observed: Counter[str] = Counter()
    for form, morph, origin in rows if feature else ():
        for value in sorted(parse_morph(morph).get(feature, ())):
            if origin is not None:
                listed[value] = None
            elif is_constant or form == lemma.lower() or "Number=Plur" not in morph:
                observed[value] += 1
    return sorted(listed or observed, key=lambda value: -observed[value]) or [""]


def _single_word(lemma: str, form: str) -> str:
    """The form without articles and pronouns, and with a particle joined to it."""
    words = form.split()
    if len(words) == 2 and lemma.startswith(words[1]) and len(lemma) > len(words[1]) + 2:
        joined = words[1] + words[0]
        if shared_length(lemma, joined) > len(words[1]):
            return joined
    return max(reversed(words), key=lambda word: shared_length(lemma, word), default="")
