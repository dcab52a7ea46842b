"""The network that scores whole tags from the evidence on a word and on its neighbours."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import srsly
from thinc.api import NumpyOps

from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_array, text_of

#: Neighbours on each side.
REACH = 3
PLACES = 2 * REACH + 1
#: Evidence that stands for a sentence's edge, and for neighbours that are not given.
EDGE, ABSENT = "edge", "absent"

Tag = tuple[str, str]

# Factors are rounded to these many steps a unit. Their products and sums then fit a float's 24
# bits, so that no score depends on the order of the additions, which varies with the batch.
_VECTOR_STEPS, _WEIGHT_STEPS = 1 << 7, 1 << 12
_HIDDEN_STEPS, _OUTPUT_STEPS = 1 << 8, 1 << 10
# The shares of a whole window add up in 16 bits.
_LARGEST_SHARE = np.iinfo(np.int16).max // PLACES
_LEAST_LOGIT = -60
# Their rows fit the processor's cache.
_WORDS_AT_ONCE = 32
_OPS = NumpyOps()


@dataclass
class Network:
    """A word's vector is the normalised sum of its evidence's rows.

    A window of vectors feeds one hidden layer, which scores the tags.
    """

    evidence: list[str]
    tags: list[Tag]
    #: In 8 bits, with a scale for each row.
    rows: np.ndarray
    scales: np.ndarray
    hidden: np.ndarray
    hidden_bias: np.ndarray
    output: np.ndarray
    output_bias: np.ndarray

    @cached_property
    def _ids(self) -> dict[str, int]:
        return dict(zip(self.evidence, range(len(self.evidence)), strict=True))

    @cached_property
    def _layers(self) -> tuple[np.ndarray, np.ndarray]:
        by_place = np.hstack(np.split(self.hidden, PLACES))
        first = np.rint(by_place * _WEIGHT_STEPS) * (_HIDDEN_STEPS / _WEIGHT_STEPS / _VECTOR_STEPS)
        return first, np.rint(self.output * _OUTPUT_STEPS) / (_OUTPUT_STEPS * _HIDDEN_STEPS)

    def ids(self, evidence: Iterable[str]) -> list[int]:
        """The rows of those strings that it has learned, each once."""
        found: dict[Any, None] = dict.fromkeys(map(self._ids.get, evidence))
        found.pop(None, None)
        return list(found)

    def vector(self, evidence: Iterable[str]) -> np.ndarray:
        return self.vectors(*end_to_end([self.ids(evidence)]))[0]

    def vectors(self, ids: np.ndarray, counts: np.ndarray) -> np.ndarray:
        """From the rows of some words, and how many each has, to their vectors in whole steps."""
        sums = np.zeros((len(counts), self.rows.shape[1]), np.float32)
        starts = np.append(0, np.cumsum(counts))
        for first in range(0, len(counts), _WORDS_AT_ONCE):
            last = min(first + _WORDS_AT_ONCE, len(counts))
            some = ids[starts[first] : starts[last]]
            if not len(some):
                continue
            rows = self.rows.take(some, 0).astype(np.float32)
            rows *= self.scales.take(some)[:, None]
            sums[first:last] = _OPS.reduce_sum(rows, counts[first:last].astype("i"))
        return np.rint(normalise(sums)[0] * _VECTOR_STEPS).astype(np.int16)

    def shares(self, vectors: np.ndarray) -> np.ndarray:
        """Words by places in a window by hidden units: what each word adds from there."""
        shares = vectors.astype(np.float32) @ self._layers[0]
        shares = shares.reshape(len(vectors), PLACES, -1)
        shares[:, REACH] += self.hidden_bias * _HIDDEN_STEPS
        np.clip(shares, -_LARGEST_SHARE, _LARGEST_SHARE, out=shares)
        return np.rint(shares, out=shares).astype(np.int16)

    def scores(self, sums: np.ndarray) -> np.ndarray:
        """From the summed shares of each window to tokens by tags, as logits."""
        scores = np.maximum(sums, 0).astype(np.float32) @ self._layers[1]
        scores += self.output_bias
        return scores

    def to_bytes(self) -> bytes:
        names = text_array(srsly.json_dumps([self.evidence, self.tags]))
        floats = {name: getattr(self, name).astype(np.float16) for name in _FLOATS}
        return dump_arrays({"names": names, "rows": self.rows, **floats})

    @classmethod
    def from_bytes(cls, data: bytes) -> "Network":
        arrays = load_arrays(data)
        evidence, tags = srsly.json_loads(text_of(arrays["names"]))
        floats = {name: arrays[name].astype(np.float32) for name in _FLOATS}
        return cls(evidence, [(pos, morph) for pos, morph in tags], arrays["rows"], **floats)


_FLOATS = ("scales", "hidden", "hidden_bias", "output", "output_bias")


def end_to_end(lists: Sequence[list[int]]) -> tuple[np.ndarray, np.ndarray]:
    """All their numbers, and how many each list has. Each is sorted, so that sums agree."""
    counts = np.fromiter(map(len, lists), np.intp, len(lists))
    return np.fromiter(chain.from_iterable(map(sorted, lists)), np.intp, counts.sum()), counts


def normalise(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Layer normalisation, and the spread that it divided by."""
    centred = sums - sums.mean(-1, keepdims=True)
    spread = np.sqrt((centred * centred).mean(-1, keepdims=True) + 1e-5)
    return centred / spread, spread


def softmax(scores: np.ndarray) -> np.ndarray:
    odds = scores - scores.max(-1, keepdims=True)
    # Still smaller odds would be denormal numbers, on which arithmetic is slow.
    np.exp(np.maximum(odds, _LEAST_LOGIT, out=odds), out=odds)
    odds /= odds.sum(-1, keepdims=True)
    return odds


def windows_of(lengths: Sequence[int]) -> np.ndarray:
    """For the tokens of sentences laid end to end, each one's neighbours; -1 is past an edge."""
    ends = np.repeat(np.cumsum(lengths, dtype=int), lengths)[:, None]
    starts = ends - np.repeat(lengths, lengths)[:, None]
    windows = np.arange(len(ends))[:, None] + np.arange(-REACH, REACH + 1)
    return np.where((windows >= starts) & (windows < ends), windows, -1)
