"""The weights of plausibility, and their file in a pack."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_array, text_of, whole
from spacy_defaulter.formats.stored import reading_whole

BASE_MODEL_FILE = "base-model.npz"
LANGUAGES = Path(__file__).parents[2] / "languages"
SHARED_MODEL = LANGUAGES / BASE_MODEL_FILE
_NONE = np.zeros(0, np.int32)


class BaseModel(NamedTuple):
    """A log-linear model. A word's having none of the structures that were found scores 0."""

    weights: Weights = Weights()
    #: The hashes of the affixes' spellings and of the bases in a list, and how often it has each.
    counted: np.ndarray = _NONE
    counts: np.ndarray = _NONE
    #: The last letters that bases most often lose before a suffix.
    endings: tuple[str, ...] = ()

    def over(self, other: "BaseModel") -> "BaseModel":
        """With the other's weights for the cues that this one lacks."""
        # Of two equal cues, a `Scorer` finds the later.
        cues = np.append(other.weights.cues, self.weights.cues)
        values = np.append(other.weights.values, self.weights.values)
        return self._replace(weights=Weights(cues, values))

    def write(self, path: Path) -> None:
        arrays: dict[str, np.ndarray] = {
            "cues": self.weights.cues,
            "weights": self.weights.values.astype(np.float16),
            "counts": np.array([self.counted, self.counts], np.int32),
            "endings": text_array("".join(f"{ending}\n" for ending in self.endings)),
        }
        path.write_bytes(dump_arrays(arrays))

    @classmethod
    def read(cls, path: Path) -> "BaseModel":
        with reading_whole(path):
            data = path.read_bytes()
            weights, arrays = Weights.from_bytes(data), load_arrays(data)
            counted, counts = whole(arrays["counts"], 2)
            return cls(weights, counted, counts, tuple(text_of(arrays["endings"]).split("\n")[:-1]))


@cache
def shared_model() -> BaseModel:
    """What holds in every language. `scripts/learn_plausibility.py` writes it."""
    return BaseModel.read(SHARED_MODEL)
