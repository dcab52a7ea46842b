"""The units that were found in a sentence, and the choice between them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Unit(NamedTuple):
    lemma: str
    pos: str
    morph: str
    #: The positions of its own words. Any other word between them is an alien.
    words: tuple[int, ...]
    #: The aliens that move in front of the unit; the others move behind it.
    fronted: tuple[int, ...]
    #: The position of the word that gives its lemma, or else of its first word.
    head: int

    @property
    def aliens(self) -> list[int]:
        return [i for i in range(self.words[0], self.words[-1]) if i not in self.words]

    def moved(self, places: Sequence[int]) -> "Unit":
        """The unit with a new position for each old one."""
        words = tuple(dict.fromkeys(places[i] for i in self.words))
        fronted = tuple(places[i] for i in self.fronted)
        return Unit(self.lemma, self.pos, self.morph, words, fronted, places[self.head])


def longest(units: Iterable[Unit]) -> list[Unit]:
    """Of units that come best first, the readings of those that share no word with a better."""
    owners: dict[int, tuple[int, ...]] = {}
    kept = []
    for unit in units:
        if owners.get(unit.head) == unit.words or not any(i in owners for i in unit.words):
            owners.update(dict.fromkeys(unit.words, unit.words))
            kept.append(unit)
    return kept
