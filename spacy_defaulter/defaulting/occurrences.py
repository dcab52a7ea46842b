"""What the occurrences of one unknown word add up to. Its size does not grow with their number."""

from array import array
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

#: Sums are whole numbers of this fraction, so that every machine adds them up alike.
UNIT = 1000
MOST_EXAMPLES = 3
_MOST_TAGS = 24


class Occurrences(NamedTuple):
    number: int
    #: Pairs of a tag's index and its summed probability, packed.
    tags: bytes
    #: The summed probability of telling a gender, then each gender's summed logarithm.
    genders: tuple[int, ...]
    #: In UTF-8, since one wide character doubles the size of a string.
    examples: tuple[bytes, ...]

    def joined(self, later: "Occurrences") -> "Occurrences":
        tags = _unpack(self.tags)
        for index, total in _unpack(later.tags).items():
            tags[index] = tags.get(index, 0) + total
        return Occurrences(
            self.number + later.number,
            pack_tags(tags),
            tuple(a + b for a, b in zip(self.genders, later.genders, strict=True)),
            best_examples((*self.examples, *later.examples)),
        )

    def mean_row(self, width: int) -> np.ndarray:
        """The probability of each tag, on average."""
        tags = _unpack(self.tags)
        row = np.full(width, 1e-9, np.float32)
        row[list(tags)] += np.array(list(tags.values()), np.float32)
        return row / row.sum()


def pack_tags(totals: Mapping[int, int]) -> bytes:
    kept = sorted(totals.items(), key=lambda pair: (-pair[1], pair[0]))[:_MOST_TAGS]
    return array("q", [total << 20 | index for index, total in kept]).tobytes()


def _unpack(tags: bytes) -> dict[int, int]:
    return {packed & 0xFFFFF: packed >> 20 for packed in array("q", tags)}


def best_examples(sentences: Iterable[bytes]) -> tuple[bytes, ...]:
    """The first few, but whole sentences before headings and other scraps."""
    distinct = dict.fromkeys(sentences)
    return tuple(sorted(distinct, key=lambda sentence: sentence.count(b" ") < 3)[:MOST_EXAMPLES])
