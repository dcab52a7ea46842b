"""Derived words with a listed base (LMT §5.3)."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation.dummy import dummy_derivations
from spacy_defaulter.analysis.formation.irregular import IrregularForms
from spacy_defaulter.analysis.formation.plausibility import without_accidents
from spacy_defaulter.analysis.formation.search import Searches
from spacy_defaulter.analysis.formation.structures import order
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
        if irregular := list(self.irregular.hypotheses(search)):
            best: dict[tuple[str, str, str, str], Hypothesis] = {}
            regular = {(h.lemma, h.pos, h.structure) for h in found}
            # A listed form that has no features says less than its ending did.
            found += [
                h for h in irregular if h.morph or (h.lemma, h.pos, h.structure) not in regular
            ]
            for h in sorted(found, key=order):
                best.setdefault((h.lemma, h.pos, h.structure, h.morph), h)
            found = list(best.values())
        return without_accidents(found, [*found, *dummy_derivations(search)])
