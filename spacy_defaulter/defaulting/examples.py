"""The example sentences of a harvest. They wait in a file, or they would fill half the memory."""

import marshal
from collections.abc import Iterable
from io import SEEK_END
from typing import IO

_MOST_EXAMPLES = 3


class Examples:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        #: Where a word's examples begin, times two, plus one if none can be better.
        self._places: dict[str, int] = {}

    def add(self, word: str, later: Iterable[str]) -> None:
        if not self._places.get(word, 0) & 1:
            kept = best_examples((*self.of(word), *later))
            is_full = len(kept) == _MOST_EXAMPLES and not _is_scrap(kept[-1])
            self._places[word] = 2 * self._file.seek(0, SEEK_END) + is_full
            data = marshal.dumps(kept)
            self._file.write(len(data).to_bytes(2, "little") + data)

    def of(self, word: str) -> tuple[str, ...]:
        if word not in self._places:
            return ()
        self._file.seek(self._places[word] // 2)
        return marshal.loads(self._file.read(int.from_bytes(self._file.read(2), "little")))


def best_examples(sentences: Iterable[str]) -> tuple[str, ...]:
    """The first few, but whole sentences before headings and other scraps."""
    return tuple(sorted(dict.fromkeys(sentences), key=_is_scrap)[:_MOST_EXAMPLES])


def _is_scrap(sentence: str) -> bool:
    return sentence.count(" ") < 3
