"""What is listed about the very form: it confirms an analysis, or else is an exception."""

from typing import Any

from spacy_defaulter.core.analysis import (
    ANALOGOUS,
    GENERATED,
    LISTED,
    SEEN,
    Analysis,
    CellSet,
    FormSource,
    WordType,
)
from spacy_defaulter.core.layers import COUNT, MORPH, ORIGIN, POS, Layer, Layers
from spacy_defaulter.core.marks import NO_CATEGORY, UPPER

#: The lists that have a form under a lemma, as bits: any, one with categories, and one with
#: features that fit the analysis.
IN_ANY_LIST, IN_TAGGED_LIST, WITH_FEATURES = 1, 2, 4
#: A label that no paradigm allows is believed once the training text has it this often.
NO_SLIP = 3


class Label:
    """A listing's category and features, with the tags that fit them."""

    cells: CellSet
    #: The very tag, or -1 if the scheme lacks it.
    tag: int
    genders: int
    #: Whether the category's paradigms were written down and not learned from the training text.
    is_described: bool
    #: Whether none of their cells has such a tag.
    is_impossible: bool

    def __init__(self, cells: CellSet, tag: int, genders: int, is_described: bool) -> None:
        self.cells = cells
        self.tag = tag
        self.genders = genders
        self.is_described = is_described
        self.is_impossible = False


class ListedForms(FormSource):
    """`make_label` gives the `Label` of a category and features, in the text or in a list."""

    layers: Layers
    make_label: Any
    labels: dict[int, Label | None]

    def __init__(self, layers: Layers, make_label: Any) -> None:
        self.layers = layers
        self.make_label = make_label
        self.labels = {}

    def propose(self, word: WordType) -> None:
        for number in range(len(self.layers.parts)):
            layer: Layer = self.layers.parts[number]
            form = layer.find(word.key)
            for listing in range(layer.first(form), layer.end(form)):
                pos = layer.column(listing, POS)
                is_seen = layer.column(listing, COUNT) > 0
                name = ((layer.column(listing, MORPH) * 32 + pos) * 2 + is_seen) * 16 + number
                if name not in self.labels:
                    self.labels[name] = self.make_label(pos, layer.text(listing, MORPH), is_seen)
                label: Label | None = self.labels[name]
                if label is not None and pos != NO_CATEGORY:
                    self._hear(word, layer, listing, label)

    def _hear(self, word: WordType, layer: Layer, listing: int, label: Label) -> None:
        # The training text may have a word without its lemma.
        lemma = layer.lemma(word.key, listing) or word.key
        pos = layer.column(listing, POS)
        count = layer.column(listing, COUNT)
        origins: int = IN_ANY_LIST
        if layer.text(listing, ORIGIN) != "inferred":
            origins |= IN_TAGGED_LIST
        is_confirmed: bool = False
        is_contradicted: bool = False
        for analysis in word.analyses:
            if analysis.pos != pos:
                continue
            is_generated = analysis.kind == GENERATED
            if analysis.lemma != lemma:
                is_contradicted |= is_generated and analysis.is_of_listed() and label.is_impossible
            elif count:
                if is_generated and analysis.cells.has(label.tag):
                    analysis.count += count
                    is_confirmed = True
                is_contradicted |= is_generated
            elif not (label.genders and analysis.genders) or label.genders & analysis.genders:
                fits = layer.column(listing, MORPH) != 0 and _overlap(label.cells, analysis.cells)
                analysis.origins |= origins | WITH_FEATURES * fits
                is_confirmed |= analysis.cells is label.cells
                # A rule knows more of the form's cells than a list without features does.
                is_confirmed |= analysis.rewrite is not None and not layer.column(listing, MORPH)
                is_confirmed |= is_generated and (fits or label.is_described)
        if is_confirmed or (is_contradicted and label.is_described and 0 < count < NO_SLIP):
            return
        exception = Analysis(
            SEEN if count else LISTED, lemma, self.layers.marks(lemma), pos, label.cells
        )
        exception.genders = label.genders
        exception.count = count
        exception.origins = 0 if count else origins
        if count:
            # The text has a word once for each way of capitalising it.
            for analysis in word.analyses:
                if analysis.cells is label.cells and analysis.lemma == lemma:
                    analysis.count += count
                    return
        word.analyses.append(exception)


class Overruling(FormSource):
    """Where a written paradigm of a listed lemma has the form, a rule of some other paradigm does
    not count, and neither does a list that has no categories. If a list confirms it, no unlisted
    lemma counts either. `described` has those categories."""

    described: int
    #: By category, letters of an older spelling and what stands for them today.
    superseded: dict[int, Any]

    def __init__(self, described: int, superseded: dict[int, Any]) -> None:
        self.described = described
        self.superseded = superseded

    def propose(self, word: WordType) -> None:
        settled: int = 0
        # The categories in which a list has the word as such a form of another lemma.
        attested: int = 0
        for analysis in word.analyses:
            if analysis.kind == GENERATED and analysis.is_usual and analysis.is_of_listed():
                settled |= 1 << analysis.pos & self.described
                if analysis.origins and analysis.lemma != word.key:
                    attested |= 1 << analysis.pos & self.described
        kept: list[Analysis] = []
        for analysis in word.analyses:
            is_weak = analysis.kind in (ANALOGOUS, LISTED) and analysis.origins <= IN_ANY_LIST
            if attested >> analysis.pos & 1 and not (word.is_thorough or analysis.is_of_listed()):
                continue
            if not (is_weak and settled >> analysis.pos & 1) and not self._is_old(word, analysis):
                kept.append(analysis)
        word.analyses = kept

    def _is_old(self, word: WordType, analysis: Analysis) -> bool:
        """Whether the word has today's spelling, and a lemma in that spelling too."""
        if not self.superseded or analysis.lemma == word.key or word.case == UPPER:
            return False
        for old, new in self.superseded.get(analysis.pos, ()):
            if old in analysis.lemma and old not in word.key:
                modern: str = analysis.lemma.replace(old, new)
                for other in word.analyses:
                    if other.pos == analysis.pos and other.lemma == modern:
                        return True
        return False


def _overlap(first: CellSet, second: CellSet) -> bool:
    """Their tags are in order."""
    a: int = 0
    b: int = 0
    while a < len(first.tags) and b < len(second.tags):
        if first.tags[a] == second.tags[b]:
            return True
        if first.tags[a] < second.tags[b]:
            a += 1
        else:
            b += 1
    return False
