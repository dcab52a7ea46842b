"""Derived words with a listed base (LMT §5.3)."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation.irregular import IrregularForms
from spacy_defaulter.analysis.formation.search import Searches
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word


class Derivation:
    """Strips affixes until the lexicon has what remains, and applies their rules."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches
        self.irregular = IrregularForms(searches.formation)

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        seen = set()
        for text, inflection in search.citations:
            for citation in search.derived(text, inflection.pos):
                hypothesis = search.form(citation, inflection)
                seen.add((text, hypothesis.pos, hypothesis.structure, hypothesis.morph))
                yield hypothesis
        for hypothesis in self.irregular.hypotheses(search):
            key = (hypothesis.lemma, hypothesis.pos, hypothesis.structure)
            if not any(key == other[:3] and hypothesis.morph in ("", other[3]) for other in seen):
                seen.add((*key, hypothesis.morph))
                yield hypothesis
