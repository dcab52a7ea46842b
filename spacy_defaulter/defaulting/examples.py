"""The example sentences of a harvest. They wait in a file, or they would fill half the memory."""

import marshal
from collections.abc import Iterable
from io import SEEK_END
from typing import IO

import numpy as np

_MOST_EXAMPLES = 3
# An example has up to so many words and characters on each side.
_WORDS_AROUND, _LETTERS_AROUND = 14, 150


class Examples:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        #: Where a word's examples begin, times two, plus one if none can be better.
        self._places: dict[str, int] = {}

    def add(self, word: str, later: Iterable[str]) -> None:
        if not self._places.get(word, 0) & 1:
            kept = best_examples((*self.of(word), *later))
            self._places[word] = 2 * self._file.seek(0, SEEK_END) + is_full(kept)
            data = marshal.dumps(kept)
            self._file.write(len(data).to_bytes(2, "little") + data)

    def of(self, word: str) -> tuple[str, ...]:
        if word not in self._places:
            return ()
        self._file.seek(self._places[word] // 2)
        return marshal.loads(self._file.read(int.from_bytes(self._file.read(2), "little")))


def sentences_around(
    text: str, starts: np.ndarray, ends: np.ndarray, begins: np.ndarray, places: np.ndarray
) -> list[str]:
    """The sentence of the token at each place, or its part around it.

    The other arrays have each token's extent in the text, and whether a sentence begins with it.
    """
    gaps = np.flatnonzero(np.append(begins, True))
    sentences = np.searchsorted(gaps, places, "right")
    first, last, own = gaps[sentences - 1], gaps[sentences] - 1, starts[places]
    left = np.maximum(starts[np.maximum(first, places - _WORDS_AROUND)], own - _LETTERS_AROUND)
    right = np.minimum(ends[np.minimum(last, places + _WORDS_AROUND)], own + _LETTERS_AROUND)
    columns = (
        column.tolist() for column in (left, right, left > starts[first], right < ends[last])
    )
    return [
        "… " * has_before + text[start:end] + " …" * has_after
        for start, end, has_before, has_after in zip(*columns, strict=True)
    ]


def best_examples(sentences: Iterable[str]) -> tuple[str, ...]:
    """The first few, but whole sentences before headings and other scraps."""
    return tuple(sorted(dict.fromkeys(sentences), key=_is_scrap)[:_MOST_EXAMPLES])


def is_full(best: tuple[str, ...]) -> bool:
    """Whether no later sentence could be among the best."""
    return len(best) == _MOST_EXAMPLES and not _is_scrap(best[-1])


def _is_scrap(sentence: str) -> bool:
    return sentence.count(" ") < 3
