"""The network that scores whole tags from the evidence on a word and on its neighbours."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import srsly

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
        return {name: index for index, name in enumerate(self.evidence)}

    @cached_property
    def _layers(self) -> tuple[np.ndarray, np.ndarray]:
        by_place = np.hstack(np.split(self.hidden, PLACES))
        first = np.rint(by_place * _WEIGHT_STEPS) * (_HIDDEN_STEPS / _WEIGHT_STEPS / _VECTOR_STEPS)
        return first, np.rint(self.output * _OUTPUT_STEPS) / (_OUTPUT_STEPS * _HIDDEN_STEPS)

    def ids(self, evidence: Iterable[str]) -> list[int]:
        """The rows of those strings that it has learned."""
        return [index for index in map(self._ids.get, evidence) if index is not None]

    def vector(self, evidence: Iterable[str]) -> np.ndarray:
        return self.vectors([self.ids(evidence)])[0]

    def vectors(self, words: Sequence[list[int]]) -> np.ndarray:
        """From each word's rows to its vector, in whole steps."""
        sums = np.empty((len(words), self.rows.shape[1]), np.float32)
        for total, ids in zip(sums, words, strict=True):
            rows = np.array(ids, np.intp)
            np.dot(self.scales[rows], self.rows.take(rows, 0).astype(np.float32), out=total)
        return np.rint(normalise(sums)[0] * _VECTOR_STEPS).astype(np.int16)

    def shares(self, vectors: np.ndarray) -> np.ndarray:
        """Words by places in a window by hidden units: what each word adds from there."""
        shares = vectors.astype(np.float32) @ self._layers[0]
        shares = shares.reshape(len(vectors), PLACES, -1)
        shares[:, REACH] += self.hidden_bias * _HIDDEN_STEPS
        np.clip(shares, -_LARGEST_SHARE, _LARGEST_SHARE, out=shares)
        return np.rint(shares, out=shares).astype(np.int16)

    def odds(self, sums: np.ndarray) -> np.ndarray:
        """From the summed shares of each window to tokens by tags, in proportion to probability."""
        scores = np.maximum(sums, 0).astype(np.float32) @ self._layers[1]
        scores += self.output_bias
        scores -= scores.max(1, keepdims=True)
        return np.exp(scores, out=scores)

    def to_bytes(self) -> bytes:
        names = srsly.json_dumps([self.evidence, self.tags]).encode("utf-8")
        arrays = {name: getattr(self, name).astype(np.float16) for name in _FLOATS}
        buffer = io.BytesIO()
        np.savez_compressed(buffer, names=np.frombuffer(names, np.uint8), rows=self.rows, **arrays)
        return buffer.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Network":
        arrays = np.load(io.BytesIO(data), allow_pickle=False)
        evidence, tags = srsly.json_loads(arrays["names"].tobytes().decode("utf-8"))
        floats = {name: arrays[name].astype(np.float32) for name in _FLOATS}
        return cls(evidence, [(pos, morph) for pos, morph in tags], arrays["rows"], **floats)


_FLOATS = ("scales", "hidden", "hidden_bias", "output", "output_bias")


def normalise(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Layer normalisation, and the spread that it divided by."""
    centred = sums - sums.mean(-1, keepdims=True)
    spread = np.sqrt((centred * centred).mean(-1, keepdims=True) + 1e-5)
    return centred / spread, spread


def softmax(scores: np.ndarray) -> np.ndarray:
    return as_probabilities(np.exp(scores - scores.max(-1, keepdims=True)))


def as_probabilities(odds: np.ndarray) -> np.ndarray:
    return odds / odds.sum(-1, keepdims=True)


def windows_of(lengths: Sequence[int]) -> np.ndarray:
    """For the tokens of sentences laid end to end, each one's neighbours; -1 is past an edge."""
    ends = np.repeat(np.cumsum(lengths, dtype=int), lengths)[:, None]
    starts = ends - np.repeat(lengths, lengths)[:, None]
    windows = np.arange(len(ends))[:, None] + np.arange(-REACH, REACH + 1)
    return np.where((windows >= starts) & (windows < ends), windows, -1)
