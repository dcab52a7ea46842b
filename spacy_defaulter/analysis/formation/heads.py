"""The readings of a compound's last part."""

from dataclasses import replace

from spacy_defaulter.analysis.formation import plausibility as odds
from spacy_defaulter.analysis.formation.search import Search
from spacy_defaulter.analysis.formation.structures import LEXICON, inflected_morph
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import override, unify_morphs
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.patterns import shared_length
from spacy_defaulter.lexicon.spelling import fold

_SHORTEST_LEMMA = 3


class Heads:
    """Reads what follows a cut in the word."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.key = search.word.key
        # Each with the last cut at which its inflection still lies within the head.
        self.citations = [
            (min(shared_length(self.key, text), len(text) - _SHORTEST_LEMMA), text, inflection)
            for text, inflection in search.citations
        ]
        self._stems = {text: last for last, text, _ in self.citations if text != self.key}

    def exist(self, cut: int) -> bool:
        """A quick test that `listed` may find something."""
        forms = self.search.forms
        if forms(self.key[cut:]):
            return True
        for text, last in self._stems.items():  # noqa: SIM110 (a generator costs more than this)
            if cut <= last and forms(text[cut:]):
                return True
        return False

    def listed(self, cut: int) -> list[Hypothesis]:
        """As a listed form, or else as a regular form of a listed lemma; the likeliest first."""
        search = self.search
        form = self.key[cut:]
        regular: dict[tuple[str, str], tuple[Listing, str, float]] = {}
        for last, text, inflection in self.citations:
            if cut <= last and (lemma := search.lemmas(text[cut:]).get(inflection.pos)):
                morph, weight = inflected_morph(inherent(lemma.pos, lemma.morph), inflection)
                regular[text[cut:], inflection.pos] = lemma, morph, weight
        readings: dict[tuple[str, str, str], tuple[float, Listing]] = {}
        for listing in search.forms(form):
            if listing.pos in OPEN_CATEGORIES:
                key, morph, weight = fold(listing.lemma), listing.morph, odds.LISTED_FORM
                # A word list often gives the lemma alone, and then the ending gives the features.
                guess = regular.get((key, listing.pos))
                if guess and unify_morphs(morph, guess[1]) is not None:
                    morph = override(guess[1], morph)
                weight += self._weight(form, listing)
                readings.setdefault((key, listing.pos, morph), (weight, listing))
        known = {reading[:2] for reading in readings}
        for (key, pos), (listing, morph, weight) in regular.items():
            if (key, pos) not in known:
                weight += self._weight(key, listing)
                readings[key, pos, morph] = weight, listing
        best = sorted(readings.items(), key=lambda item: -item[1][0])[: search.effort.beam + 1]
        return [
            Hypothesis(row.lemma, pos, morph, 0, f"[{row.lemma}]", LEXICON, plausibility=weight)
            for (_, pos, morph), (weight, row) in best
        ]

    def _weight(self, key: str, listing: Listing) -> float:
        capital = self.search.lower_case and listing.form[:1].isupper()
        weight = odds.of_member(key, listing, self.search.frequency(key))
        return weight - odds.CAPITAL_COST * capital

    def derived(self, cut: int) -> list[Hypothesis]:
        """As an unlisted word with a suffix on a listed base: zonne+paneeltjes."""
        heads = [
            self.search.form(head, inflection)
            for last, text, inflection in self.citations
            if cut <= last
            for head in self.search.suffixed(text[cut:], inflection.pos)
        ]
        return [replace(h, plausibility=h.plausibility - odds.DERIVED_HEAD_COST) for h in heads]
