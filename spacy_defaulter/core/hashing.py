"""Cues: facts about a word as numbers of 31 bits, and the tables in which models find them.

A pack stores its weights under these numbers, so the way in which they are made must not change.
"""

from spacy_defaulter.core.buffers import Floats, Ints, IntSlots, int_slots, unchecked

_MASK = 0x7FFFFFFF
_ODD = 0x2C1B3C6D
# Weights are summed as whole numbers of so many steps a unit.
_WEIGHT_STEPS = 4096
# A group of so many cues is rare, and so many multipliers all but never fail for a real one.
_LARGE_GROUP, _MOST_TRIES = 4, 20_000


@unchecked
def mix(seed: int, value: int) -> int:
    """One number for two. It is masked here, so that compiled and uncompiled code agree."""
    mixed = (((seed ^ (seed >> 13)) * 31 + value + 1) & _MASK) * _ODD
    return (mixed ^ (mixed >> 29)) & _MASK


@unchecked
def cue(kind: int, first: int, second: int = 0, third: int = 0) -> int:
    return mix(mix(mix(kind * 7919, first), second), third)


@unchecked
def hash_letters(text: str, start: int, end: int) -> int:
    """Of `text[start:end]`, read from its end. A start before the text's is the text's."""
    seed: int = 0
    for at in range(min(end, len(text)) - 1, max(start, 0) - 1, -1):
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
    """Finds a cue's place in a list of cues, by a perfect hash: with no search and no branch.

    The cues of a small group share a multiplier, which takes each of them to a slot of its own.
    """

    multipliers: IntSlots
    #: Pairs of a cue and its place plus one.
    slots: IntSlots
    shift: int

    def __init__(self, cues: Ints) -> None:
        bits = magnitude(len(cues) * 3 // 2 + 4)
        self.shift = 31 - bits
        groups: int = 1 << bits - 1
        self.slots = int_slots(2 << bits)
        self.multipliers = int_slots(groups)
        # Each group is a chain of places plus one. The largest groups are the hardest to seat.
        firsts: IntSlots = int_slots(groups)
        sizes: IntSlots = int_slots(groups)
        nexts: IntSlots = int_slots(len(cues))
        for place in range(len(cues)):
            group = self._group(cues[place])
            nexts[place] = firsts[group]
            firsts[group] = place + 1
            sizes[group] += 1
        for size in range(_LARGE_GROUP, 0, -1):
            for group in range(groups):
                tries: int = 0
                while min(sizes[group], _LARGE_GROUP) == size and (
                    not tries or not self._seat(cues, nexts, firsts[group])
                ):
                    tries += 1
                    self.multipliers[group] = mix(group, tries) | 1
                    if tries > _MOST_TRIES:
                        raise ValueError("the cues are no hashes")

    def _seat(self, cues: Ints, nexts: IntSlots, first: int) -> bool:
        """All of a chain, or none. Of two equal cues, the later is found."""
        link = first
        while link:
            slot = self._slot(cues[link - 1])
            if not self.slots[slot + 1]:
                self.slots[slot] = cues[link - 1]
                self.slots[slot + 1] = link
            elif self.slots[slot] != cues[link - 1]:
                while first != link:
                    self.slots[self._slot(cues[first - 1]) + 1] = 0
                    first = nexts[first - 1]
                return False
            link = nexts[link - 1]
        return True

    @unchecked
    def _group(self, wanted: int) -> int:
        return ((wanted & _MASK) * _ODD & _MASK) >> self.shift + 1

    @unchecked
    def _slot(self, wanted: int) -> int:
        multiplier: int = self.multipliers[self._group(wanted)]
        return (((wanted & _MASK) + multiplier) * multiplier & _MASK) >> self.shift << 1

    @unchecked
    def kept(self, wanted: int) -> int:
        """0 if the list lacks it."""
        slot = self._slot(wanted)
        return self.slots[slot + 1] * (self.slots[slot] == wanted)

    @unchecked
    def place(self, wanted: int) -> int:
        """-1 if the list lacks it."""
        return self.kept(wanted) - 1

    def keep(self, wanted: int, value: int) -> None:
        """Puts a value in a cue's place, where it is found with no second read of memory."""
        self.slots[self._slot(wanted) + 1] = value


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

    @unchecked
    def add(self, kind: int, first: int, second: int = 0, third: int = 0) -> None:
        number = cue(kind, first, second, third)
        if self.heard is not None:
            self._note(number)
        self.total += self.table.kept(number)

    def _note(self, number: int) -> None:
        if self.heard is not None:
            self.heard.append(number)

    def take(self) -> float:
        """The sum since the last call. In `heard`, -1 ends an option's cues."""
        total = self.total / _WEIGHT_STEPS
        self.total = 0
        self._note(-1)
        return total
