"""What the analysis finds for a pack's most frequent words, stored so that tagging can skip it."""

from array import array
from collections.abc import Mapping, Sequence

import marisa_trie
import numpy as np
import srsly

from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_of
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
        self._edits, tag_sets = srsly.json_loads(text_of(self.arrays["names"]))
        self._tag_sets = [array("H", tags) for tags in tag_sets]
        self._edit_of, self._tags_of, self._firsts, self._seconds, self._symbols = (
            self.arrays[name].data for name in ("edits", "tags", "firsts", "seconds", "symbols")
        )
        self._first_pair = self.rows + len(self._edit_of)
        self._starts = np.append(0, np.cumsum(self.arrays["lengths"], dtype=np.int64)).data
        if len(self._starts) != len(trie) + 1 or self._starts[-1] != len(self._symbols):
            raise ValueError("the trie and its arrays differ in length")

    def evidence(self, words: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
        """The network's rows for some words end to end, and how many each has; 0 if not here."""
        indices = np.fromiter(map(self._index, words), np.intp, len(words))
        owners = np.flatnonzero(indices >= 0)
        starts = np.asarray(self._starts)[indices[owners]]
        sizes = self.arrays["lengths"][indices[owners]].astype(np.intp)
        places = np.repeat(starts + sizes - np.cumsum(sizes), sizes) + np.arange(sizes.sum())
        symbols, owners = self.arrays["symbols"][places].astype(np.intp), np.repeat(owners, sizes)
        # Each round splits every pair, and sets aside the rows that have come to light.
        found = [np.empty(0, np.intp)]
        while len(symbols):
            is_row, is_pair = symbols < self.rows, symbols >= self._first_pair
            found.append(owners[is_row] * self.rows + symbols[is_row])
            pairs = symbols[is_pair] - self._first_pair
            halves = self.arrays["firsts"][pairs], self.arrays["seconds"][pairs]
            symbols, owners = np.concatenate(halves, dtype=np.intp), np.tile(owners[is_pair], 2)
        owners, ids = np.divmod(np.sort(np.concatenate(found)), self.rows)
        return ids, np.bincount(owners, minlength=len(words))

    def lemma(self, word: str, tag: int) -> str | None:
        """A word's lemma for one of the network's tags, if it is here."""
        if (index := self._index(word)) < 0:
            return None
        pending = self._symbols[self._starts[index] : self._starts[index + 1]].tolist()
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

    def _index(self, word: str) -> int:
        # A lone surrogate, which no trie can hold, is not printable.
        return self.trie.get(word, -1) if word.isprintable() else -1

    def to_bytes(self) -> bytes:
        trie = np.frombuffer(self.trie.tobytes(), np.uint8)
        return dump_arrays({"trie": trie, **self.arrays}, dense=["trie", "symbols"])

    @classmethod
    def from_bytes(cls, data: bytes) -> "Precomputed":
        arrays = load_arrays(data)
        return cls(marisa_trie.Trie().frombytes(arrays.pop("trie").tobytes()), arrays)


def spellings(word: str) -> tuple[str, str, str]:
    return word, word.lower(), with_case(word.lower(), TITLE)
