"""What each recent word adds to the network's hidden layer, from each place in a window."""

from collections.abc import Callable, Sequence
from threading import Lock

import numpy as np

from spacy_defaulter.ranking.network import PLACES, Network

#: The most windows that can be summed at once.
BLOCK = 1024
_SLOTS = 8_000


class Shares:
    """With these at hand, the first layer costs a token seven additions and no multiplication.

    The words that were used least recently give way.
    """

    def __init__(self, network: Network, vectors: Callable[[list[str]], np.ndarray]) -> None:
        self.network = network
        self.vectors = vectors
        # Memory is taken only as the slots are filled. The first is for what is no word.
        self._table = np.empty((_SLOTS, PLACES, len(network.hidden_bias)), np.int16)
        self._used = np.zeros(_SLOTS, np.int64)
        self._slots: dict[str, int] = {}
        self._words: dict[int, str] = {}
        self._beyond = ""
        self._time = 0
        self._lock = Lock()

    def summed(self, words: Sequence[str], windows: np.ndarray, beyond: str) -> np.ndarray:
        """`windows` index `words`, and have -1 for the evidence `beyond`."""
        slots = np.zeros(len(words) + 1, np.intp)
        slots[windows] = 1
        needed = np.flatnonzero(slots[:-1])
        with self._lock:
            if beyond != self._beyond:
                self._table[0] = self.network.shares(self.network.vector([beyond])[None])
                self._beyond = beyond
            slots[needed] = self._find([words[index] for index in needed.tolist()])
            slots[-1] = 0
            rows = self._table.reshape(_SLOTS * PLACES, -1)
            first, *others = (slots[windows] * PLACES + np.arange(PLACES)).T
            sums = rows.take(first, 0)
            for place in others:
                sums += rows.take(place, 0)
        return sums

    def _find(self, words: list[str]) -> list[int]:
        find = self._slots.get
        slots = [find(word, 0) for word in words]
        self._time += 1
        self._used[0] = self._used[slots] = self._time
        if all(slots):
            return slots
        new = list({word: 0 for word, slot in zip(words, slots, strict=True) if not slot})
        shares = self.network.shares(self.vectors(new))
        free = self._free(len(new))
        self._table[free] = shares
        self._used[free] = self._time
        for word, slot in zip(new, free, strict=True):
            self._slots[word], self._words[slot] = slot, word
        return [self._slots[word] for word in words]

    def _free(self, count: int) -> list[int]:
        taken = len(self._words) + 1
        if taken + count <= _SLOTS:
            return list(range(taken, taken + count))
        stale = np.argsort(self._used[:taken], kind="stable")[: taken + count - _SLOTS].tolist()
        for slot in stale:
            del self._slots[self._words[slot]]
        return [*stale, *range(taken, _SLOTS)]
