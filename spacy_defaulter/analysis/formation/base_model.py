"""What a list of derivations teaches about choosing a word's base, and its file in a pack."""

import gzip
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import srsly

from spacy_defaulter.formats.stored import reading_whole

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
    def reader(cls, path: Path) -> Callable[[], "BaseModel"]:
        """Makes sure now that the file is whole, and parses it when it is called."""
        with reading_whole(path):
            data = gzip.decompress(path.read_bytes())
        return partial(_parse, data, path)


def _parse(data: bytes, path: Path) -> BaseModel:
    with reading_whole(path):
        return BaseModel(**srsly.json_loads(data.decode("utf-8")))
