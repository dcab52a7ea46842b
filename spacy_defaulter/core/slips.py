"""Typing errors: one walk of an automaton finds the words of which a key may be a mistyping."""

from spacy_defaulter.core.automaton import Automaton
from spacy_defaulter.core.buffers import FloatSlots, IntSlots, float_slots, int_slots, ints_of
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.rewrite import has_at, is_vowel

#: A letter typed otherwise for want of a key, or three times and more. Whoever does that does it
#: all through a word, so these two do not count against the budget.
NO_ACCENT, HELD_KEY = 0, 1
#: `DOUBLING` is one letter for two of the same, or two for one.
SWAP, DOUBLING, STRAY, MISSING_VOWEL, MISSING_LETTER, WRONG_VOWEL, WRONG_LETTER = range(2, 9)
_SLIP_KINDS = 9


class Slips:
    """`costs` has the kinds of slip that are allowed, and `typed` the stand-ins for a letter.

    A word may have `budget` slips, none of them in its `head` first or `tail` last letters.
    """

    kinds: int
    costs: FloatSlots
    budget: int
    head: int
    tail: int
    #: The stand-ins in the order of their last letter's code, where those of each code start,
    #: and the letters that they stand for.
    stand_ins: list[str]
    starts: IntSlots
    letters: IntSlots

    def __init__(
        self,
        costs: dict[int, float],
        typed: dict[str, list[str]],
        budget: int,
        head: int = 0,
        tail: int = 0,
    ) -> None:
        self.kinds = 0
        self.costs = float_slots(_SLIP_KINDS)
        for kind in costs:
            self.kinds |= 1 << kind
            self.costs[kind] = costs[kind]
        self.budget = budget
        self.head = head
        self.tail = tail
        rows = sorted([(ord(t[len(t) - 1]), t, ord(c)) for c in typed for t in typed[c]])
        self.stand_ins = [row[1] for row in rows]
        self.letters = ints_of([row[2] for row in rows])
        self.starts = int_slots(max(rows)[0] + 2 if rows else 0)
        for row in rows:
            self.starts[row[0] + 1] += 1
        for code in range(1, len(self.starts)):
            self.starts[code] += self.starts[code - 1]

    def listed(self, layers: Layers, key: str, least_zipf: int) -> dict[str, float]:
        """The other forms that are so frequent, each with the cost of its cheapest slips."""
        forms: dict[str, float] = {}
        for layer in layers.parts:
            found = self.search(layer.automaton, key)
            for cursor in found:
                form = layer.form_at(cursor)
                if form >= 0 and layer.zipfs[form] >= least_zipf:
                    forms[layer.automaton.word(form)] = found[cursor]
        return forms

    def among(self, words: Automaton, key: str) -> dict[str, float]:
        """The same for words that are in no lexicon."""
        found = self.search(words, key)
        return {words.word(words.number(cursor)): found[cursor] for cursor in found}

    def search(self, words: Automaton, key: str) -> dict[int, float]:
        """The costs by cursor."""
        found: dict[int, float] = {}
        self._read(words, key, len(key), words.start, self.budget, -1.0, found)
        if found:
            # Two slips can undo each other.
            found.pop(words.walk(words.start, key, 0, len(key)), None)
        return found

    def _allows(self, kind: int) -> bool:
        return self.kinds >> kind & 1 != 0

    def _read(
        self,
        words: Automaton,
        key: str,
        end: int,
        cursor: int,
        budget: int,
        cost: float,
        found: dict[int, float],
    ) -> None:
        """Reads `key[:end]` as it is typed, and branches off wherever a slip may be.

        The cost is negative until there is one.
        """
        spent = max(cost, 0.0)
        while cursor >= 0:
            if budget > 0:
                self._slip(words, key, end, cursor, budget - 1, spent, found)
            if end == 0:
                if cost >= 0 and words.number(cursor) >= 0 and cost <= found.get(cursor, cost):
                    found[cursor] = cost
                return
            typed: int = ord(key[end - 1])
            if self._allows(NO_ACCENT) and typed + 1 < len(self.starts):
                for row in range(self.starts[typed], self.starts[typed + 1]):
                    after = words.step(cursor, self.letters[row])
                    at = end - len(self.stand_ins[row])
                    if after >= 0 and has_at(key, self.stand_ins[row], at):
                        total = spent + self.costs[NO_ACCENT]
                        self._read(words, key, at, after, budget, total, found)
            cursor = words.step(cursor, typed)
            if self._allows(HELD_KEY) and (end == len(key) or key[end] != key[end - 1]):
                at = end - 1
                while at > 0 and key[at - 1] == key[at]:
                    at -= 1
                if end - at > 2 and cursor >= 0 and key[at].isalpha():
                    total = spent + self.costs[HELD_KEY]
                    self._read(words, key, at, cursor, budget, total, found)
                    self._read(words, key, at, words.step(cursor, typed), budget, total, found)
            end -= 1

    def _slip(
        self,
        words: Automaton,
        key: str,
        end: int,
        cursor: int,
        budget: int,
        cost: float,
        found: dict[int, float],
    ) -> None:
        """Tries each slip that ends at this place."""
        if end < self.head or end > len(key) - self.tail:
            return
        typed: int = ord(key[end - 1]) if end > self.head else -1
        before: int = ord(key[end - 2]) if end > 1 else -1
        if typed >= 0:
            kind: int = DOUBLING if typed == before and self._allows(DOUBLING) else STRAY
            if self._allows(kind):
                self._read(words, key, end - 1, cursor, budget, cost + self.costs[kind], found)
            if self._allows(DOUBLING) and typed != before:
                after = words.step(cursor, typed)
                after = words.step(after, typed) if after >= 0 else after
                self._read(words, key, end - 1, after, budget, cost + self.costs[DOUBLING], found)
            if self._allows(SWAP) and end - 2 >= self.head and typed != before:
                after = words.step(cursor, before)
                after = words.step(after, typed) if after >= 0 else after
                self._read(words, key, end - 2, after, budget, cost + self.costs[SWAP], found)
        for arc in range(words.arcs(cursor) if self.kinds >> MISSING_VOWEL else 0):
            letter = words.letter(cursor, arc)
            kind = MISSING_VOWEL if is_vowel(letter) else MISSING_LETTER
            # A letter that is missing after all the slips' places would be part of the ending.
            if self._allows(kind) and (end < len(key) - self.tail or not self.tail):
                after = words.follow(cursor, arc)
                self._read(words, key, end, after, budget, cost + self.costs[kind], found)
            if typed >= 0 and letter != typed:
                kind = WRONG_VOWEL if is_vowel(letter) and is_vowel(typed) else WRONG_LETTER
                if self._allows(kind):
                    after = words.follow(cursor, arc)
                    self._read(words, key, end - 1, after, budget, cost + self.costs[kind], found)
