"""What the occurrences of one unknown word add up to. Its size does not grow with their number."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import pairwise
from operator import add
from typing import NamedTuple

import numpy as np

#: Sums are whole numbers of this fraction, so that every machine adds them up alike.
UNIT = 1000
_MOST_TAGS = 24
_TAG_BITS = 20
_TAG = (1 << _TAG_BITS) - 1


class Occurrences(NamedTuple):
    number: int
    #: Pairs of a tag's index and its summed probability, packed.
    tags: bytes
    #: The summed probability of telling a gender, then the sums of `Agreement.votes`.
    genders: tuple[int, ...]
    #: How many have a full stop that ends no sentence.
    dotted: int

    def joined(self, later: "Occurrences") -> "Occurrences":
        tags = {packed & _TAG: packed for packed in array("q", self.tags)}
        for packed in array("q", later.tags):
            tags[packed & _TAG] = (tags.get(packed & _TAG, 0) & ~_TAG) + packed
        return Occurrences(
            self.number + later.number,
            _likeliest(tags.values()),
            tuple(map(add, self.genders, later.genders)),
            self.dotted + later.dotted,
        )

    def mean_row(self, width: int) -> np.ndarray:
        """The probability of each tag, on average."""
        packed = np.frombuffer(self.tags, np.int64)
        row = np.full(width, 1e-9)
        row[packed & _TAG] += packed >> _TAG_BITS
        return row / row.sum()


def pack_rows(totals: np.ndarray, numbers: Sequence[int]) -> list[bytes]:
    """From words by tags, with probabilities summed over so many occurrences."""
    words, tags = np.nonzero(UNIT * totals > np.array(numbers, np.float32)[:, None])
    packed = (np.rint(UNIT * totals[words, tags]).astype(np.int64) << _TAG_BITS | tags).tolist()
    bounds = np.searchsorted(words, np.arange(len(totals) + 1)).tolist()
    return [_likeliest(packed[start:end]) for start, end in pairwise(bounds)]


def _likeliest(packed: Iterable[int]) -> bytes:
    return array("q", sorted(packed)[-_MOST_TAGS:]).tobytes()
