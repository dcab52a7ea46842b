"""The readings of a compound's last part."""

from dataclasses import replace

from spacy_defaulter.analysis.formation.search import Citation, Search
from spacy_defaulter.analysis.formation.structures import inflected
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import override, unify_morphs
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.spelling import fold

_SHORTEST_LEMMA = 3
_SHORTEST_DERIVED = 6
_MAX_READINGS = 6


class Heads:
    """Reads what follows a cut in the word."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.key = search.word.key

    def listed(self, cut: int) -> list[Hypothesis]:
        """As a listed form, or else as a regular form of a listed lemma."""
        search = self.search
        form = self.key[cut:]
        regular = {}
        for text, inflection in self._citations(cut):
            if (lemmas := search.lemmas(text[cut:])) and inflection.pos in lemmas:
                lemma = search.listed(text[cut:], (inflection.pos,))
                assert lemma is not None
                regular[text[cut:], lemma.pos] = replace(inflected(lemma, inflection), penalty=0)
        heads: dict[tuple[str, str, str], Hypothesis] = {}
        for listing in search.forms(form):
            if listing.pos in OPEN_CATEGORIES and len(heads) < _MAX_READINGS:
                lemma_key = fold(listing.lemma)
                head = search.as_part(form, listing, listing.pos, listing.morph)
                # A word list often gives the lemma alone, and then the ending gives the features.
                if guess := regular.get((lemma_key, listing.pos)):
                    head = replace(head, morph=_completed(listing.morph, guess.morph))
                heads.setdefault((lemma_key, head.pos, head.morph), head)
        known = {key[:2] for key in heads}
        return [*heads.values(), *(head for key, head in regular.items() if key not in known)]

    def may_be_derived(self, cut: int) -> bool:
        return len(self.key) - cut >= _SHORTEST_DERIVED

    def derived(self, cut: int) -> list[Hypothesis]:
        """As an unlisted word with a suffix on a listed base: zonne+paneeltjes."""
        return [
            self.search.form(head, inflection)
            for text, inflection in self._citations(cut)
            for head in self.search.suffixed(text[cut:], inflection.pos)
        ]

    def _citations(self, cut: int) -> list[Citation]:
        start = self.key[:cut]
        return [
            citation
            for citation in self.search.citations
            if len(citation.text) - cut >= _SHORTEST_LEMMA and citation.text.startswith(start)
        ]


def _completed(listed: str, guessed: str) -> str:
    return override(guessed, listed) if unify_morphs(listed, guessed) is not None else listed
