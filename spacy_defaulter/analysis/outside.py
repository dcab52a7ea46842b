"""Lets a source that is written outside the core take part in the search."""

from spacy_defaulter.analysis.describing import Describer
from spacy_defaulter.analysis.hypothesis import Source
from spacy_defaulter.core.analysis import STATED, Analysis, FormSource, WordType
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.structure import DERIVATION, SOURCES, Structure
from spacy_defaulter.lexicon.spelling import fold, has_letter


class OutsideSource(FormSource):
    """A hypothesis explains the analyses that have its lemma and category, if its penalty is the
    lowest. Where a paradigm has no such form, it is an analysis of its own."""

    def __init__(self, describer: Describer, source: Source) -> None:
        self.describer = describer
        self.source = source

    def propose(self, word: WordType) -> None:
        # A source may know formulas and codes, which no paradigm inflects.
        if len(word.key) > MAX_WORD_LENGTH or not has_letter(word.key):
            return
        for h in self.source.hypotheses(self.describer.stemmed(word)):
            lemma, pos = fold(h.lemma), CATEGORIES.index(h.pos)
            label = self.describer.cells.label(pos, h.morph, False)
            if label is None:
                continue
            source = SOURCES.index(h.source) if h.source in SOURCES else DERIVATION
            structure = Structure(source, lemma, pos, h.penalty)
            structure.plausibility, structure.genders = h.plausibility, label.genders
            structure.rule = h
            word.given.append(structure)
            if not any(a.pick and (a.lemma, a.pos) == (lemma, pos) for a in word.analyses):
                marks = self.describer.lexicon.layers.marks(lemma)
                word.analyses.append(Analysis(STATED, lemma, marks, pos, label.cells))
