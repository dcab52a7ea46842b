"""The network that scores whole tags from the evidence on a word and on its neighbours."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import srsly

#: Neighbours on each side.
REACH = 3
#: Evidence that stands for a sentence's edge, and for neighbours that are not given.
EDGE, ABSENT = "edge", "absent"

Tag = tuple[str, str]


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

    def vector(self, evidence: Iterable[str]) -> np.ndarray:
        ids = [index for index in map(self._ids.get, evidence) if index is not None]
        return normalise(self.scales[ids] @ self.rows[ids])[0]

    def probabilities(self, windows: np.ndarray) -> np.ndarray:
        """From tokens by neighbours by width, to tokens by tags."""
        flat = windows.reshape(len(windows), len(self.hidden))
        hidden = np.maximum(flat @ self.hidden + self.hidden_bias, 0)
        return softmax(hidden @ self.output + self.output_bias)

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
    odds = np.exp(scores - scores.max(-1, keepdims=True))
    return odds / odds.sum(-1, keepdims=True)


def windows_of(lengths: Sequence[int]) -> np.ndarray:
    """For the tokens of sentences laid end to end, each one's neighbours; -1 is past an edge."""
    ends = np.repeat(np.cumsum(lengths, dtype=int), lengths)[:, None]
    starts = ends - np.repeat(lengths, lengths)[:, None]
    windows = np.arange(len(ends))[:, None] + np.arange(-REACH, REACH + 1)
    return np.where((windows >= starts) & (windows < ends), windows, -1)
