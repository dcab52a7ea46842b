"""All lists of words behind one lookup."""

from functools import cached_property

from spacy_defaulter.core.layers import Layers
from spacy_defaulter.lexicon.listing import Listing, Listings
from spacy_defaulter.lexicon.spelling import fold


class Lexicon:
    """Looks a form up in each of its parts, the most trusted first. Keys are folded forms."""

    def __init__(self, *parts: Listings) -> None:
        self.parts = parts

    def __reduce__(self) -> tuple:
        return Lexicon, self.parts

    @cached_property
    def layers(self) -> Layers:
        return Layers([part.layer for part in self.parts])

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
