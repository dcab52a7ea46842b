"""All lists of words behind one lookup."""

from spacy_defaulter.lexicon.listing import Listing, Listings
from spacy_defaulter.lexicon.spelling import fold


class Lexicon:
    """Looks a form up in each of its parts, the most trusted first. Keys are folded forms."""

    def __init__(self, *parts: Listings) -> None:
        self.parts = parts

    def lookup(self, key: str) -> list[Listing]:
        """Every reading of a form."""
        return [listing for part in self.parts for listing in part.lookup(key)]

    def lemmas(self, key: str) -> list[Listing]:
        """The readings in which the form is its own lemma."""
        return [listing for listing in self.lookup(key) if fold(listing.lemma) == key]

    def frequency(self, key: str) -> float:
        return max((part.frequency(key) for part in self.parts), default=0.0)
