"""The weights of the network that scores tags from the evidence on a word and on its neighbours."""

from dataclasses import dataclass

import numpy as np
import srsly

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.options import SCORE_STEPS
from spacy_defaulter.core.tagger import PLACES, REACH, VECTOR_STEPS, Embedder
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.formats.arrays import (
    dump_arrays,
    load_arrays,
    real,
    text_array,
    text_of,
    whole,
)

# Factors are rounded to these many steps a unit. Their products and sums then fit a float's 24
# bits, so that no score depends on the order of the additions, which varies with the batch.
_WEIGHT_STEPS, _HIDDEN_STEPS = 1 << 12, 1 << 8
_OUTPUT_STEPS = SCORE_STEPS // _HIDDEN_STEPS
# The largest value in a row has so many steps.
_ROW_STEPS = 1 << 14
# The shares of a whole window add up in 16 bits.
_LARGEST_SHARE = np.iinfo(np.int16).max // PLACES
_LEAST_LOGIT = -60
_FLOATS = ("scales", "hidden", "hidden_bias", "output", "output_bias")


@dataclass
class Network:
    """A word's vector is the normalised sum of its cues' rows.

    A window of vectors feeds one hidden layer, which scores the tags.
    """

    cues: np.ndarray
    #: Sorted.
    tags: list[Tag]
    #: In 8 bits, with a scale for each row.
    rows: np.ndarray
    scales: np.ndarray
    hidden: np.ndarray
    hidden_bias: np.ndarray
    output: np.ndarray
    output_bias: np.ndarray
    #: How far the analyses' own odds count beside the network's scores.
    trust: float

    def __post_init__(self) -> None:
        count, width = self.rows.shape
        units = len(self.hidden_bias)
        shapes = (
            (count,),
            (PLACES * width, units),
            (units,),
            (units, len(self.tags)),
            (len(self.tags),),
        )
        for name, shape in zip(_FLOATS, shapes, strict=True):
            if getattr(self, name).shape != shape or not np.isfinite(getattr(self, name)).all():
                raise ValueError(f"{name} does not fit the other arrays")
        if self.cues.shape != (count,) or not (width and units and abs(self.trust) < 100):
            raise ValueError("the arrays do not fit together")
        if self.rows.dtype != np.int8 or (self.scales < 0).any():
            raise ValueError("the rows or their scales are out of range")
        # A word of which nothing is known is a noun.
        categories = {pos for pos, _ in self.tags}
        if self.tags != sorted(set(self.tags)) or not {"NOUN"} <= categories <= set(UPOS):
            raise ValueError("the tags are malformed")
        for _, morph in self.tags:
            parse_morph(morph)
        by_place = np.hstack(np.split(self.hidden, PLACES))
        self._first = np.rint(by_place * _WEIGHT_STEPS) * (
            _HIDDEN_STEPS / _WEIGHT_STEPS / VECTOR_STEPS
        )

    @classmethod
    def silent(cls, tags: list[Tag], shares: np.ndarray) -> "Network":
        """For a pack without weights: a tag scores by its share alone, in any context."""
        scales, hidden, bias, output = (
            np.zeros(s, "f") for s in (0, (PLACES, 1), 1, (1, len(tags)))
        )
        cues, rows = np.zeros(0, np.int32), np.zeros((0, 1), np.int8)
        return cls(cues, tags, rows, scales, hidden, bias, output, np.log(shares), 1.0)

    def embedder(self) -> Embedder:
        largest = abs(self.rows.astype(np.int16)).max(1, initial=0) * self.scales
        rows = self.rows * (self.scales * (_ROW_STEPS / largest.max(initial=1e-9)))[:, None]
        cues = np.ascontiguousarray(self.cues, np.int32)
        return Embedder(cues.data, np.rint(rows).astype(np.int16).ravel().data, rows.shape[1])

    def last_layer(self) -> tuple[np.ndarray, np.ndarray]:
        """In whole steps: a row of weights for each tag, and the biases."""
        weights = np.rint(self.output.T * _OUTPUT_STEPS).clip(-32767, 32767).astype(np.int16)
        return weights.ravel(), np.rint(self.output_bias.clip(-99, 99) * SCORE_STEPS).astype(
            np.int32
        )

    def shares(self, vectors: np.ndarray) -> np.ndarray:
        """Words by places in a window by hidden units: what each word adds from there."""
        shares = (vectors @ self._first).reshape(len(vectors), PLACES, -1)
        shares[:, REACH] += self.hidden_bias * _HIDDEN_STEPS
        return np.rint(shares.clip(-_LARGEST_SHARE, _LARGEST_SHARE, out=shares), out=shares)

    def to_bytes(self) -> bytes:
        names = text_array(srsly.json_dumps({"tags": self.tags, "trust": self.trust}))
        floats = {name: getattr(self, name).astype(np.float16) for name in _FLOATS}
        return dump_arrays({"names": names, "cues": self.cues, "rows": self.rows, **floats})

    @classmethod
    def from_bytes(cls, data: bytes) -> "Network":
        arrays = load_arrays(data)
        names = srsly.json_loads(text_of(arrays["names"]))
        floats = {name: real(arrays[name], 1 + (name in ("hidden", "output"))) for name in _FLOATS}
        tags = [(pos, morph) for pos, morph in names["tags"]]
        return cls(
            whole(arrays["cues"]), tags, arrays["rows"], trust=float(names["trust"]), **floats
        )


def softmax(scores: np.ndarray) -> np.ndarray:
    odds = scores - scores.max(-1, keepdims=True)
    # Still smaller odds would be denormal numbers, on which arithmetic is slow.
    np.exp(np.maximum(odds, _LEAST_LOGIT, out=odds), out=odds)
    odds /= odds.sum(-1, keepdims=True)
    return odds
