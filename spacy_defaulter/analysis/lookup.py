"""The whole word is listed, or its stem is."""

from collections.abc import Iterator

from spacy_defaulter.analysis.hypothesis import Hypothesis, Word
from spacy_defaulter.features.morph import override
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.spelling import LOWER, case_of, fold

LISTED_STEM = "stem"
# A rare pattern finds some listed word by chance too often.
_LEAST_SHARE = 0.01


class Lookup:
    """A hypothesis's rule names the list, and says so if only the stem is in it."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        inflections = {stem.text: stem.inflections for stem in word.stems}
        listed = set()
        for listing in self.lexicon.lookup(word.key):
            lemma = fold(listing.lemma)
            listed.add((lemma, listing.pos))
            inflection = inflections.get(lemma, {}).get(listing.pos)
            morph = listing.morph or (inflection.morph if inflection else "")
            share = inflection.share if inflection else 0.0
            yield _hypothesis(word, listing, morph, listing.origin, 1 + share)
        for stem in word.stems:
            for listing in self.lexicon.lemmas(stem.text):
                inflection = stem.inflections.get(listing.pos)
                if not inflection or (stem.text, listing.pos) in listed:
                    continue
                if inflection.share >= _LEAST_SHARE:
                    morph = override(inflection.morph, inherent(listing.pos, listing.morph))
                    rule = f"{LISTED_STEM} {listing.origin}"
                    yield _hypothesis(word, listing, morph, rule, inflection.share)


def _hypothesis(word: Word, listing: Listing, morph: str, rule: str, weight: float) -> Hypothesis:
    same_capitals = (case_of(word.text) == LOWER) == (case_of(listing.form) == LOWER)
    return Hypothesis(
        listing.lemma,
        listing.pos,
        morph,
        penalty=0,
        structure=f"[{listing.lemma}]",
        source="lexicon",
        rule=rule,
        plausibility=weight + same_capitals,
    )
