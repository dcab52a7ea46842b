"""Cues: facts about a word as numbers of 31 bits, and the tables in which models find them.

A pack stores its weights under these numbers, so the way in which they are made must not change.
"""

from spacy_defaulter.core.buffers import Floats, Ints, IntSlots, int_slots

_MASK = 0x7FFFFFFF
_ODD = 0x2C1B3C6D
# Weights are summed as whole numbers of so many steps a unit.
_WEIGHT_STEPS = 4096


def mix(seed: int, value: int) -> int:
    """One number for two. It is masked here, so that compiled and uncompiled code agree."""
    mixed = (((seed ^ (seed >> 13)) * 31 + value + 1) & _MASK) * _ODD
    return (mixed ^ (mixed >> 29)) & _MASK


def cue(kind: int, first: int, second: int = 0, third: int = 0) -> int:
    return mix(mix(mix(kind * 7919, first), second), third)


def hash_letters(text: str, start: int, end: int) -> int:
    """Of `text[start:end]`, read from its end. A start before the text's is the text's."""
    seed: int = 0
    for at in range(end - 1, max(start, 0) - 1, -1):
        seed = mix(seed, ord(text[at]))
    return seed


def hash_text(text: str) -> int:
    return hash_letters(text, 0, len(text))


def hash_ending(text: str, size: int) -> int:
    return hash_letters(text, len(text) - size, len(text))


def magnitude(count: int) -> int:
    """The number of its binary digits."""
    digits: int = 0
    while count > 0:
        count >>= 1
        digits += 1
    return digits


def clamp(value: int, least: int, most: int) -> int:
    return max(least, min(value, most))


class CueTable:
    """Finds a cue's place in a list of cues, by open addressing."""

    #: Pairs of a cue and its place plus one.
    slots: IntSlots
    mask: int

    def __init__(self, cues: Ints) -> None:
        self.mask = (1 << magnitude(2 * len(cues) + 1)) - 1
        self.slots = int_slots(2 * self.mask + 2)
        for place in range(len(cues)):
            slot = self._slot(cues[place])
            self.slots[slot] = cues[place]
            self.slots[slot + 1] = place + 1

    def _slot(self, wanted: int) -> int:
        slot = wanted & self.mask
        while self.slots[2 * slot + 1] and self.slots[2 * slot] != wanted:
            slot = (slot + 1) & self.mask
        return 2 * slot

    def place(self, wanted: int) -> int:
        """-1 if the list lacks it."""
        return self.slots[self._slot(wanted) + 1] - 1

    def keep(self, wanted: int, value: int) -> None:
        """Puts a value in a cue's place, where it is found with no second read of memory."""
        self.slots[self._slot(wanted) + 1] = 2 * value + 1

    def kept(self, wanted: int) -> int:
        """0 if the list lacks it."""
        return self.slots[self._slot(wanted) + 1] >> 1


class Scorer:
    """Sums the weights of cues. While a model learns, `heard` collects the cues too."""

    table: CueTable
    weights: Floats
    total: int
    heard: list[int] | None

    def __init__(self, cues: Ints, weights: Floats) -> None:
        if len(cues) != len(weights):
            raise ValueError("the cues and their weights differ in number")
        self.table = CueTable(cues)
        for place in range(len(cues)):
            self.table.keep(cues[place], int(weights[place] * _WEIGHT_STEPS))
        self.weights = weights
        self.total = 0
        self.heard = None

    def add(self, kind: int, first: int, second: int = 0, third: int = 0) -> None:
        number = cue(kind, first, second, third)
        if self.heard is not None:
            self.heard.append(number)
        self.total += self.table.kept(number)

    def take(self) -> float:
        """The sum since the last call. In `heard`, -1 ends an option's cues."""
        total = self.total / _WEIGHT_STEPS
        self.total = 0
        if self.heard is not None:
            self.heard.append(-1)
        return total
