"""Derived words with a listed base (LMT §5.3)."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation.dummy import dummy_derivations
from spacy_defaulter.analysis.formation.irregular import IrregularForms
from spacy_defaulter.analysis.formation.plausibility import without_accidents
from spacy_defaulter.analysis.formation.search import Searches
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word


class Derivation:
    """Strips affixes until the lexicon has what remains, and applies their rules."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches
        self.irregular = IrregularForms(searches.formation)

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        found = [
            search.form(citation, inflection)
            for text, inflection in search.citations
            for citation in search.derived(text, inflection.pos)
        ]
        seen = {(h.lemma, h.pos, h.structure, morph) for h in found for morph in ("", h.morph)}
        for h in self.irregular.hypotheses(search):
            if (h.lemma, h.pos, h.structure, h.morph) not in seen:
                seen.add((h.lemma, h.pos, h.structure, h.morph))
                found.append(h)
        return without_accidents(found, [*found, *dummy_derivations(search)])
