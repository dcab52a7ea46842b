"""A set of words as a minimal automaton that reads them from their end, and numbers them.

One walk over a word thus finds every listed word that ends it. A cursor stands for the letters
that a walk has read: `Automaton.start` for none, and -1 once no listed word ends in them.
"""

from array import array
from typing import Any

from spacy_defaulter.core.buffers import Ints, IntSlots, int_slots

# A cursor has its state in the low bits, and above them how many words the walk has passed.
_STATE_BITS = 31
_STATE_MASK = 0x7FFFFFFF


class Automaton:
    """`heads` has twice each state's number of arcs, plus one if a word ends there.

    An arc has a letter and a target, which is an earlier state. The last state is the start.
    """

    #: For each state its head, its letters, then pairs of a target and the words passed.
    cells: IntSlots
    start: int
    size: int

    def __init__(self, heads: Ints, letters: Ints, targets: Ints) -> None:
        self.cells = int_slots(len(heads) + 3 * len(letters))
        places: IntSlots = int_slots(len(heads))
        words: IntSlots = int_slots(len(heads))
        arc: int = 0
        at: int = 0
        for state in range(len(heads)):
            count: int = heads[state] >> 1
            passed: int = heads[state] & 1
            if count < 0 or arc + count > min(len(letters), len(targets)):
                raise ValueError("a state of the automaton has arcs that are missing")
            places[state] = at
            self.cells[at] = heads[state]
            for number in range(count):
                target = targets[arc + number]
                if not 0 <= target < state or not 0 <= letters[arc + number] <= 0x10FFFF:
                    raise ValueError("an arc of the automaton leads nowhere")
                self.cells[at + 1 + number] = letters[arc + number]
                self.cells[at + 1 + count + 2 * number] = places[target]
                self.cells[at + 2 + count + 2 * number] = passed
                passed += words[target]
                if passed > _STATE_MASK:
                    raise ValueError("the automaton has too many words")
            words[state] = passed
            arc += count
            at += 1 + 3 * count
        if not len(heads):
            raise ValueError("the automaton has no state")
        self.start = places[len(heads) - 1]
        self.size = words[len(heads) - 1]

    def step(self, cursor: int, letter: int) -> int:
        state = cursor & _STATE_MASK
        count: int = self.cells[state] >> 1
        # A binary search without branches, which a processor could not predict.
        arc: int = 0
        left: int = count
        while left > 1:
            half = left >> 1
            arc += half * (self.cells[state + 1 + arc + half] <= letter)
            left -= half
        if not count or self.cells[state + 1 + arc] != letter:
            return -1
        return self.follow(cursor, arc)

    def arcs(self, cursor: int) -> int:
        """How many letters can come before those read."""
        return self.cells[cursor & _STATE_MASK] >> 1

    def letter(self, cursor: int, arc: int) -> int:
        return self.cells[(cursor & _STATE_MASK) + 1 + arc]

    def follow(self, cursor: int, arc: int) -> int:
        state = cursor & _STATE_MASK
        at = state + 1 + (self.cells[state] >> 1) + 2 * arc
        return ((cursor >> _STATE_BITS) + self.cells[at + 1]) << _STATE_BITS | self.cells[at]

    def walk(self, cursor: int, text: str, start: int, end: int) -> int:
        while end > start and cursor >= 0:
            end -= 1
            cursor = self.step(cursor, ord(text[end]))
        return cursor

    def number(self, cursor: int) -> int:
        """Of the word that has been read, or -1 if those letters are none."""
        if cursor < 0 or not self.cells[cursor & _STATE_MASK] & 1:
            return -1
        return cursor >> _STATE_BITS

    def find(self, text: str) -> int:
        return self.number(self.walk(self.start, text, 0, len(text)))

    def word(self, number: int) -> str:
        text = ""
        cursor = self.start
        while self.number(cursor) != number:
            arc = self.arcs(cursor) - 1
            while arc > 0 and self.follow(cursor, arc) >> _STATE_BITS > number:
                arc -= 1
            if arc < 0:
                raise IndexError(number)
            text = chr(self.letter(cursor, arc)) + text
            cursor = self.follow(cursor, arc)
        return text


def in_automaton_order(words: Any) -> list[str]:
    """Distinct words in the order of the numbers that their automaton gives them."""
    return [word[::-1] for word in sorted([word[::-1] for word in words])]


def build_automaton(words: list[str]) -> tuple[Any, Any, Any]:
    """The arrays for words that are `in_automaton_order`, by the method of Daciuk et al. 2000."""
    heads, letters, targets = array("i"), array("i"), array("i")
    states: dict[tuple[int, ...], int] = {}
    # The states along the latest word: whether it is final, then pairs of letter and target.
    path: list[list[int]] = [[0]]
    latest: str = ""
    for number in range(len(words) + 1):
        word: str = words[number][::-1] if number < len(words) else ""
        shared: int = 0
        while shared < min(len(word), len(latest)) and word[shared] == latest[shared]:
            shared += 1
        while len(path) > (shared + 1 if number < len(words) else 0):
            state = tuple(path.pop())
            if state not in states or not path:
                states[state] = len(heads)
                heads.append(len(state) - 1 + state[0])
                letters.extend(state[1::2])
                targets.extend(state[2::2])
            if path:
                path[len(path) - 1].extend((ord(latest[len(path) - 1]), states[state]))
        if number < len(words):
            for _ in range(len(word) - shared):
                path.append([0])
            path[len(word)][0] = 1
        latest = word
    return heads, letters, targets


def automaton_of(words: list[str]) -> Automaton:
    heads, letters, targets = build_automaton(words)
    return Automaton(heads, letters, targets)
