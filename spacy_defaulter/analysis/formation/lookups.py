"""The lexicon as word formation asks it, with every answer kept for the length of one word."""

from spacy_defaulter.analysis.formation import plausibility as odds
from spacy_defaulter.analysis.formation.structures import LEXICON
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.spelling import fold


class Lookups:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._frequencies: dict[str, float] = {}
        self._inflected: set[str] = set()
        self._forms: dict[str, list[Listing]] = {}
        self._lemmas: dict[str, dict[str, Listing]] = {}
        self._listed: dict[tuple[str, str], Hypothesis] = {}

    def frequency(self, key: str) -> float:
        zipf = self._frequencies.get(key)
        if zipf is None:
            zipf = self._frequencies[key] = self.lexicon.frequency(key)
        return zipf

    def forms(self, key: str) -> list[Listing]:
        found = self._forms.get(key)
        if found is None:
            found = self._forms[key] = self.lexicon.lookup(key)
        return found

    def lemmas(self, key: str) -> dict[str, Listing]:
        """By category, the most trusted listing of a lemma that says most about it."""
        found = self._lemmas.get(key)
        if found is None:
            found = self._lemmas[key] = {}
            for listing in self.forms(key):
                pos = "VERB" if listing.pos == "AUX" else listing.pos
                if listing.lemma != key and fold(listing.lemma) != key:
                    if pos != "VERB":
                        self._inflected.add(key)
                elif pos not in found:
                    found[pos] = listing
                elif listing.morph and not found[pos].morph:
                    found[pos] = found[pos]._replace(morph=listing.morph)
        return found

    def as_part(self, key: str, listing: Listing, pos: str, morph: str) -> Hypothesis:
        plausibility = odds.of_part(key, listing, self.frequency(key))
        lemma = listing.lemma
        return Hypothesis(lemma, pos, morph, 0, f"[{lemma}]", LEXICON, plausibility=plausibility)

    def listed(self, key: str, categories: tuple[str, ...]) -> Hypothesis | None:
        """The lemma, if it is listed in one of these categories; a name only for want of a word."""
        lemmas = self._lemmas.get(key)
        if lemmas is None:
            lemmas = self.lemmas(key)
        if not lemmas:
            return None
        fitting = [pos for pos in lemmas if pos in categories]
        if not fitting:
            return None
        pos = fitting[fitting[0] == "PROPN" and len(fitting) > 1]
        if (key, pos) not in self._listed:
            listing = lemmas[pos]
            self._listed[key, pos] = self.as_part(key, listing, pos, inherent(pos, listing.morph))
        return self._listed[key, pos]

    def support(self, lemma: str, pos: str, morph: str) -> float:
        """What it adds to an analysis that the lexicon has its result."""
        listing = self.lemmas(lemma).get(pos)
        if listing is None:
            return 0.0
        agrees = unify_morphs(inherent(pos, listing.morph), morph) is not None
        return odds.ATTESTED if agrees else odds.ATTESTED / 2
