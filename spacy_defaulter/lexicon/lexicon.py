"""All lists of words behind one lookup."""

from functools import lru_cache

from spacy_defaulter.lexicon.listing import Listing, Listings
from spacy_defaulter.lexicon.spelling import fold

_CACHE_SIZE = 2048


class Lexicon:
    """Looks a form up in each of its parts, the most trusted first. Keys are folded forms."""

    def __init__(self, *parts: Listings) -> None:
        self.parts = parts

    def lookup(self, key: str) -> list[Listing]:
        """Every reading of a form."""
        found: list[Listing] = []
        for part in self.parts:
            found += part.lookup(key)
        return found

    def lemmas(self, key: str) -> list[Listing]:
        """The readings in which the form is its own lemma."""
        found = self.lookup(key)
        return found and [listing for listing in found if fold(listing.lemma) == key]

    def frequency(self, key: str) -> float:
        highest = 0.0
        for part in self.parts:
            if (zipf := part.frequency(key)) > highest:
                highest = zipf
        return highest


class CachedLexicon(Lexicon):
    """For an analysis, which asks about the same few forms many times. Do not change an answer."""

    def __init__(self, *parts: Listings) -> None:
        super().__init__(*parts)
        for name in ("lookup", "lemmas"):
            setattr(self, name, lru_cache(_CACHE_SIZE)(getattr(self, name)))
