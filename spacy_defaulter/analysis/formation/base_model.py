"""What a list of derivations teaches about choosing a word's base, and its file in a pack."""

import gzip
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import srsly

from spacy_defaulter.errors import DefaulterError

BASE_MODEL_FILE = "base-model.json.gz"


@dataclass
class BaseModel:
    """A log-linear model. A word's having no base among its candidates scores 0."""

    #: For each base in the list, the affixes that it takes there, separated by spaces.
    families: dict[str, str]
    #: How many words have an affix (`-ity`), and an affix with a change (`-ity e>`).
    uses: dict[str, int]
    #: The last letters that bases most often lose before a suffix.
    endings: list[str]
    weights: dict[str, float] = field(default_factory=dict)

    def score(self, cues: Iterable[str]) -> float:
        return sum(self.weights.get(cue, 0.0) for cue in cues)

    def write(self, path: Path) -> None:
        text = srsly.json_dumps(vars(self), sort_keys=True)
        path.write_bytes(gzip.compress(text.encode("utf-8"), mtime=0))

    @classmethod
    def read(cls, path: Path) -> "BaseModel":
        try:
            return cls(**srsly.json_loads(gzip.decompress(path.read_bytes()).decode("utf-8")))
        except (ValueError, TypeError, EOFError, OSError, zlib.error) as error:
            cause = f"this file of the pack is truncated or damaged ({error})"
            raise DefaulterError(cause, path) from None
