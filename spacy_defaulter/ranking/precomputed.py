"""What the analysis finds for a pack's most frequent words, stored so that tagging can skip it."""

import io
from collections.abc import Mapping

import marisa_trie
import numpy as np
import srsly

from spacy_defaulter.lexicon.spelling import TITLE, with_case

#: How a lemma is made of a word: which of its `spellings`, letters to cut, letters to add.
Edit = tuple[int, int, str]


class Precomputed:
    """A word has a run of symbols. Each is a row of the network, a lemma, or a pair of symbols.

    The first `rows` symbols are rows. A lemma is an edit, and the tags for which it holds.
    """

    def __init__(self, trie: marisa_trie.Trie, arrays: Mapping[str, np.ndarray]) -> None:
        self.trie = trie
        self.arrays = dict(arrays)
        #: The checksum of the pack's files from which all this was computed.
        self.checksum, self.rows = self.arrays["header"].tolist()
        self._edits, self._tag_sets = srsly.json_loads(self.arrays["names"].tobytes().decode())
        self._edit_of, self._tags_of, self._firsts, self._seconds, self._symbols = (
            self.arrays[name].data for name in ("edits", "tags", "firsts", "seconds", "symbols")
        )
        self._first_pair = self.rows + len(self._edit_of)
        self._starts = np.append(0, np.cumsum(self.arrays["lengths"], dtype=np.int64)).data
        if len(self._starts) != len(trie) + 1 or self._starts[-1] != len(self._symbols):
            raise ValueError("the trie and its arrays differ in length")

    def evidence(self, word: str) -> list[int] | None:
        """The network's rows for a word, if it is here."""
        pending = self._run(word)[::-1]
        if not pending:
            return None
        rows = []
        firsts, seconds, first_pair, end = self._firsts, self._seconds, self._first_pair, self.rows
        while pending:
            symbol = pending.pop()
            while symbol >= first_pair:
                pending.append(seconds[symbol - first_pair])
                symbol = firsts[symbol - first_pair]
            if symbol >= end:
                break
            rows.append(symbol)
        return rows

    def lemma(self, word: str, tag: int) -> str | None:
        """A word's lemma for one of the network's tags, if it is here."""
        pending = self._run(word)
        while pending:
            symbol = pending.pop()
            while symbol >= self._first_pair:
                pending.append(self._firsts[symbol - self._first_pair])
                symbol = self._seconds[symbol - self._first_pair]
            # The lemmas come last.
            if symbol < self.rows:
                break
            if tag in self._tag_sets[self._tags_of[symbol - self.rows]]:
                spelling, cut, added = self._edits[self._edit_of[symbol - self.rows]]
                start = spellings(word)[spelling]
                return start[: len(start) - cut] + added
        return None

    def _run(self, word: str) -> list[int]:
        # A lone surrogate, which no trie can hold, is not printable.
        index = self.trie.get(word) if word.isprintable() else None
        if index is None:
            return []
        return self._symbols[self._starts[index] : self._starts[index + 1]].tolist()

    def to_bytes(self) -> bytes:
        buffer = io.BytesIO()
        trie = np.frombuffer(self.trie.tobytes(), np.uint8)
        np.savez_compressed(buffer, trie=trie, **self.arrays)  # type: ignore[arg-type]
        return buffer.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Precomputed":
        arrays = dict(np.load(io.BytesIO(data), allow_pickle=False))
        return cls(marisa_trie.Trie().frombytes(arrays.pop("trie").tobytes()), arrays)


def spellings(word: str) -> tuple[str, str, str]:
    return word, word.lower(), with_case(word.lower(), TITLE)
