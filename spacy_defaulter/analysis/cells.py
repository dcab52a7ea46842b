"""Which of a treebank's tags a cell, a listing or an unchanged word may have."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, reduce
from operator import and_, or_

import numpy as np

from spacy_defaulter.core import inflection
from spacy_defaulter.core.analysis import CellSet, cell_set
from spacy_defaulter.core.listed import Label
from spacy_defaulter.core.marks import CATEGORIES, gender_bits
from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.paradigms import Paradigms
from spacy_defaulter.paradigms.index import Served
from spacy_defaulter.paradigms.scheme import Category
from spacy_defaulter.paradigms.selection import without

#: A category and its features.
Tag = tuple[str, str]
# So many words are counted for every tag, so that one that the text lacks is not impossible.
_UNSEEN_WORDS = 1.5
# A new word of a closed class has one of its so many commonest tags.
_CLOSED_TAGS = 4


def all_tags(seen: Iterable[Tag], paradigms: Paradigms) -> list[Tag]:
    """A text's tags, and one for each cell. An auxiliary can have those of a verb."""
    tags = {tag for tag in seen if tag[0]} | {("NOUN", "")}
    has_auxiliaries = any(pos == "AUX" for pos, _ in tags) and "AUX" not in paradigms.categories
    for served in paradigms.index.served:
        category, values = paradigms.categories[served.pos], paradigms.index.values[served.pos]
        for value in values[1:] or values:
            morph = _features(category, served, value)[0]
            tags.add((served.pos, morph))
            tags.update([("AUX", morph)] * (served.pos == "VERB" and has_auxiliaries))
    return sorted(tags)


def _features(category: Category, served: Served, value: str) -> tuple[str, str]:
    """A cell's features as the treebank has them, and all that it can be asked for by."""
    cell, fixed = category.cells[served.cell], value and f"{category.fixed}={value}"
    morph = override(without(fixed, cell.silent), served.morph)
    return morph, override(override(fixed, served.morph), cell.selectors)


class Cells:
    """Sets of tags are kept as the bits of one number until the search asks for them."""

    def __init__(self, tags: Sequence[Tag], vocabulary: Vocabulary, paradigms: Paradigms) -> None:
        self.tags = list(tags)
        self.paradigms = paradigms
        self._summary = summary = vocabulary.summary
        self._numbers = {tag: number for number, tag in enumerate(self.tags)}
        words = Counter({row[:2]: row[2] for row in summary.tags})
        total = words.total() + _UNSEEN_WORDS * len(self.tags)
        self.shares = np.array([(words[tag] + _UNSEEN_WORDS) / total for tag in self.tags], "f")
        # The tags of each category, with each feature, and with each of its values.
        self._having: dict[object, int] = {}
        for number, (pos, morph) in enumerate(self.tags):
            features = parse_morph(morph).items()
            pairs = ((name, value) for name, values in features for value in values)
            for key in (pos, *((name,) for name, _ in features), *pairs):
                self._having[key] = self._having.get(key, 0) | 1 << number
        verbs = paradigms.category("VERB")
        self.hosts, self.pronouns = (verbs and verbs.enclitics) or (summary.hosts, summary.pronouns)
        #: The search's own table of what `of_group` gave.
        self.made: dict[int, CellSet | None] = {}
        self._of_cell = cache(self._allowed)
        self._fitting = cache(self._allowing)
        self._possible = cache(self._of_any_cell)
        self.label = cache(self._label)
        self.of_group = cache(self._of_group)

    def _of_group(self, group: int, pos: int, fixed: int, middle: int) -> CellSet | None:
        """Those of a group's cells that have this middle, or None."""
        index, kind = self.paradigms.index, middle & 3
        found = []
        for served in index.cells(group):
            category = self.paradigms.categories[served.pos]
            is_augmented = served.is_augmented and not middle & inflection.WITHOUT_AUGMENT
            # An imperative leaves its particle behind.
            is_apart = middle & inflection.WITH_PARTICLE and "Mood=Imp" in served.morph
            has_infix = middle & inflection.WITH_PARTICLE and served.cell in category.infixes
            if is_augmented == (kind == inflection.AUGMENTED) and not is_apart:  # noqa: SIM102
                if has_infix or kind != inflection.INFIXED:
                    value = index.values[served.pos][fixed]
                    found.append(self._of_cell(served, CATEGORIES[pos], value))
        cells = self._joined(found)
        if cells and self.pronouns:
            cells.hosts = self._joined([c for c in found if any(h in c[1] for h in self.hosts)])
        return cells

    def _allowed(self, served: Served, pos: str, value: str) -> tuple[int, str]:
        """A tag may leave features unsaid, and may add any that tell no cells apart."""
        category = self.paradigms.categories[served.pos]
        morph, selectors = _features(category, served, value)
        bits = self._agreeing(pos, selectors)
        for name in category.variable - parse_morph(selectors).keys():
            bits &= ~self._having.get((name,), 0)
        if (pos, morph) in self._numbers:
            bits |= 1 << self._numbers[pos, morph]
        return bits or self._agreeing(pos, morph, strict=False), morph

    def _agreeing(self, pos: str, morph: str, *, strict: bool = True) -> int:
        """Unless `strict`, a feature that would leave no tag is passed over."""
        bits = self._having.get(pos, 0)
        for feature in morph.split("|") if morph else ():
            narrowed = bits & self._fitting(feature)
            bits = narrowed if narrowed or strict else bits
        return bits

    def _allowing(self, feature: str) -> int:
        """The tags that have one of its values, or do not mention it."""
        name, _, values = feature.partition("=")
        having = [self._having.get((name, value), 0) for value in values.split(",")]
        return reduce(or_, having, ~self._having.get((name,), 0))

    def _label(self, number: int, morph: str, is_seen: bool) -> Label | None:
        """The training text's tag is taken as it is. A list's features are often partial."""
        pos = CATEGORIES[number]
        tag = self._numbers.get((pos, morph), -1)
        bits = 1 << tag if is_seen and tag >= 0 else self._agreeing(pos, morph, strict=False)
        if (cells := self._joined([(bits, morph)])) is None:
            return None
        is_described = bool(self.described >> number & 1)
        label = Label(cells, tag, gender_bits(inherent(pos, morph)), is_described)
        label.is_impossible = is_described and is_seen and not bits & self._possible(pos)
        return label

    def stated(self, pos: str, morphs: Iterable[str], *, wholly: bool) -> CellSet | None:
        """The tags that contradict none of a cell's features, or that `wholly` have them all.

        None if one of the cells has no such tag.
        """
        found = []
        for morph in morphs:
            having = (self._having.get((name,), 0) for name in parse_morph(morph) if wholly)
            found.append((reduce(and_, having, self._agreeing(pos, morph)), morph))
        return self._joined(found) if all(bits for bits, _ in found) else None

    def _of_any_cell(self, pos: str) -> int:
        """The tags that some cell allows."""
        own = self.paradigms.category(pos)
        cells = (served for served in self.paradigms.index.served if own and served.pos == own.pos)
        return reduce(or_, (self._of_cell(served, pos, "")[0] for served in cells), 0)

    @cached_property
    def unchanged(self) -> tuple[list[CellSet | None], list[CellSet | None]]:
        """By category, the tags that rare words have when they are their own lemma; and those of
        them that are no business of written paradigms, as a name's are not."""
        words = Counter({row[:2]: row[3] for row in self._summary.tags if row[3]})
        found: dict[str, int] = {"NOUN": 0}
        for tag, count in words.most_common():
            own = found.get(tag[0], 0)
            is_open = tag[0] in (*OPEN_CATEGORIES, "NUM", "X")
            is_usual = count > 1 and (is_open or own.bit_count() < _CLOSED_TAGS)
            if tag in self._numbers and (is_usual or not own):
                found[tag[0]] = own | 1 << self._numbers[tag]
        found["NOUN"] = found["NOUN"] or self._having.get("NOUN", 0)
        beyond = {
            pos: bits & ~self._possible(pos) if self._is_described(pos) else bits
            for pos, bits in found.items()
            # A verb's tag that fits no cell is a slip of the treebank's.
            if pos not in ("VERB", "AUX") or not self._is_described(pos)
        }
        every, rest = (
            [self._joined([(side.get(pos, 0), "")]) for pos in CATEGORIES]
            for side in (found, beyond)
        )
        return every, rest

    @cached_property
    def described(self) -> int:
        """A bit for each category whose paradigms were written down."""
        return sum(1 << number for number, pos in enumerate(CATEGORIES) if self._is_described(pos))

    def _is_described(self, pos: str) -> bool:
        """Whether its cells were written down. Those that are found in a text have no rewrites."""
        category = None if pos == "PROPN" else self.paradigms.category(pos)
        return bool(category and any(cell.rewrites for cell in category.cells.values()))

    def _joined(self, cells: Sequence[tuple[int, str]]) -> CellSet | None:
        bits = reduce(or_, [bits for bits, _ in cells], 0)
        if not bits:
            return None
        morphs = tuple(dict.fromkeys([morph for _, morph in cells]))
        return cell_set(bits.to_bytes(len(self.tags) // 8 + 1, "little"), self.shares.data, morphs)
