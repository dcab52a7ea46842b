"""A set of words as a minimal automaton that reads them from their end, and numbers them.

One walk over a word thus finds every listed word that ends it. A cursor stands for the letters
that a walk has read: `Automaton.start` for none, and -1 once no listed word ends in them.
"""

from array import array
from typing import Any

from spacy_defaulter.core.buffers import Ints, IntSlots, int_slots, unchecked

# A cursor has its state in the low bits, and above them how many words the walk has passed.
_STATE_BITS = 31
_STATE_MASK = 0x7FFFFFFF
# So many letters have a bit in a mask.
_COMMON_LETTERS = 31


class Automaton:
    """`heads` has twice each state's number of arcs, plus one if a word ends there.

    An arc has a letter and a target, which is an earlier state. The last state is the start.
    """

    #: For each state its head and its mask, a target and the words passed for each arc, and then
    #: the arcs' letters. A state's mask has the bits of its common letters, whose arcs come first.
    cells: IntSlots
    #: By letter, its bit if it is one of the commonest.
    bits: IntSlots
    start: int
    size: int

    def __init__(self, heads: Ints, letters: Ints, targets: Ints) -> None:
        if not len(heads):
            raise ValueError("the automaton has no state")
        self.bits = _bits_of_commonest(letters)
        self.cells = int_slots(2 * len(heads) + 3 * len(letters))
        # For each state, its place among the cells and the number of its words.
        states: IntSlots = int_slots(2 * len(heads))
        arc: int = 0
        for state in range(len(heads)):
            count: int = heads[state] >> 1
            if count < 0 or arc + count > min(len(letters), len(targets)):
                raise ValueError("a state of the automaton has arcs that are missing")
            self.start = 2 * state + 3 * arc
            self.cells[self.start] = heads[state]
            common: int = 0
            for number in range(arc, arc + count):
                self.cells[self.start + 1] |= self._bit(letters[number])
            rare = _count_bits(self.cells[self.start + 1])
            self.size = heads[state] & 1
            for number in range(arc, arc + count):
                target, letter = targets[number], letters[number]
                if not 0 <= target < state or (number > arc and letter <= letters[number - 1]):
                    raise ValueError("an arc of the automaton leads nowhere")
                is_common: int = self._bit(letter) != 0
                place = common if is_common else rare
                common += is_common
                rare += 1 - is_common
                self.cells[self.start + 2 + 2 * place] = states[2 * target]
                self.cells[self.start + 3 + 2 * place] = self.size
                self.cells[self.start + 2 + 2 * count + place] = letter
                self.size += states[2 * target + 1]
                if self.size > _STATE_MASK:
                    raise ValueError("the automaton has too many words")
            states[2 * state] = self.start
            states[2 * state + 1] = self.size
            arc += count

    @unchecked
    def _bit(self, letter: int) -> int:
        return self.bits[letter] if 0 <= letter < len(self.bits) else 0

    @unchecked
    def step(self, cursor: int, letter: int) -> int:
        """The cursor must be one that this automaton gave, as in all its methods."""
        if cursor < 0:
            return -1
        bit = self._bit(letter)
        mask: int = self.cells[(cursor & _STATE_MASK) + 1]
        if mask & bit:
            return self.follow(cursor, _count_bits(mask & (bit - 1)))
        return -1 if bit else self._rare_step(cursor, letter, _count_bits(mask))

    def _rare_step(self, cursor: int, letter: int, first: int) -> int:
        for arc in range(first, self.arcs(cursor)):
            if self.letter(cursor, arc) == letter:
                return self.follow(cursor, arc)
        return -1

    def arcs(self, cursor: int) -> int:
        """How many letters can come before those read."""
        return self.cells[cursor & _STATE_MASK] >> 1

    def letter(self, cursor: int, arc: int) -> int:
        return self.cells[(cursor & _STATE_MASK) + 2 + 2 * self.arcs(cursor) + arc]

    @unchecked
    def follow(self, cursor: int, arc: int) -> int:
        at = (cursor & _STATE_MASK) + 2 + 2 * arc
        return ((cursor >> _STATE_BITS) + self.cells[at + 1]) << _STATE_BITS | self.cells[at]

    @unchecked
    def walk(self, cursor: int, text: str, start: int, end: int) -> int:
        if start < 0 or end > len(text):
            raise IndexError(end)
        while end > start and cursor >= 0:
            end -= 1
            cursor = self.step(cursor, ord(text[end]))
        return cursor

    @unchecked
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
            arc: int = -1
            most: int = -1
            for other in range(self.arcs(cursor)):
                passed = self.follow(cursor, other) >> _STATE_BITS
                if most < passed <= number:
                    arc, most = other, passed
            if arc < 0:
                raise IndexError(number)
            text = chr(self.letter(cursor, arc)) + text
            cursor = self.follow(cursor, arc)
        return text


@unchecked
def _count_bits(bits: int) -> int:
    bits -= bits >> 1 & 0x55555555
    bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333)
    return ((bits + (bits >> 4) & 0x0F0F0F0F) * 0x01010101) >> 24 & 255


def _bits_of_commonest(letters: Ints) -> Any:
    """By letter. The bits rise as the letters do."""
    last: int = 0
    for arc in range(len(letters)):
        if not 0 <= letters[arc] <= 0x10FFFF:
            raise ValueError("an arc of the automaton leads nowhere")
        last = max(last, letters[arc])
    counts: IntSlots = int_slots(last + 1)
    for arc in range(len(letters)):
        counts[letters[arc]] += 1
    ranked = sorted([(-counts[letter], letter) for letter in range(last + 1) if counts[letter]])
    common = sorted([row[1] for row in ranked[:_COMMON_LETTERS]])
    bits = int_slots(max(common) + 1 if common else 0)
    for number in range(len(common)):
        bits[common[number]] = 1 << number
    return bits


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
