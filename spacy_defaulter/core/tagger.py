"""The network at work: it scores the tags that a word's analyses allow, among its neighbours."""

from math import exp, sqrt

from spacy_defaulter.core.analysis import WordType
from spacy_defaulter.core.buffers import (
    ByteSlots,
    FloatSlots,
    Int32,
    Ints,
    IntSlots,
    ShortSlots,
    float_slots,
    int_slots,
    unchecked,
)
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.options import OPTION_WIDTH, PRIOR, SCORE_STEPS, TAG

#: Neighbours on each side.
REACH = 3
PLACES = 2 * REACH + 1
#: A vector's values are whole numbers of so many steps a unit.
VECTOR_STEPS = 1 << 7
# Lower odds would be denormal numbers, on which arithmetic is slow.
_LEAST_LOGIT = -60.0


class Embedder:
    """A word's vector is the normalised sum of its cues' rows, which have 8 bits and a scale."""

    table: CueTable
    rows: ByteSlots
    scales: Ints
    width: int
    sums: IntSlots
    #: For each row, the latest call that added it.
    heard: IntSlots
    calls: int

    def __init__(self, cues: Ints, rows: ByteSlots, scales: Ints, width: int) -> None:
        self.table = CueTable(cues)
        self.rows = rows
        self.scales = scales
        self.width = width
        self.sums = int_slots(width)
        self.heard = int_slots(len(cues))
        self.calls = 0

    def embed_all(self, evidence: list[list[int]], vectors: FloatSlots) -> None:
        """Writes the words' vectors end to end."""
        for number in range(len(evidence)):
            self._embed(evidence[number], vectors, number)

    def _embed(self, cues: list[int], vectors: FloatSlots, number: int) -> None:
        self.calls = self.calls % 0x7FFFFFFF + 1
        for column in range(self.width):
            self.sums[column] = 0
        for index in range(len(cues)):
            row = self.table.place(cues[index])
            if row >= 0 and self.heard[row] != self.calls:
                self.heard[row] = self.calls
                self._add(row * self.width, self.scales[row])
        mean: float = 0.0
        for column in range(self.width):
            mean += self.sums[column]
        mean /= self.width
        squares: float = 0.0
        for column in range(self.width):
            squares += (self.sums[column] - mean) * (self.sums[column] - mean)
        factor = VECTOR_STEPS / sqrt(squares / self.width + 1.0)
        for column in range(self.width):
            # Rounded by way of a positive number, which both modes cut off alike.
            value: int = int((self.sums[column] - mean) * factor + 100000.5)
            vectors[number * self.width + column] = value - 100000

    @unchecked
    def _add(self, start: int, scale: Int32) -> None:
        width = self.width
        if start + width > len(self.rows):
            raise IndexError(start)
        rows, sums = self.rows, self.sums
        for column in range(width):
            sums[column] += rows[start + column] * scale


class Tagger:
    """`shares` has, for each word's slot and each place in a window, what the word adds to the
    hidden layer from there. `output` has a row of weights for each tag. Tags are in the order of
    their categories, which `categories` gives.
    """

    shares: ShortSlots
    output: ShortSlots
    biases: Ints
    categories: Ints
    #: How far the analyses' own odds count.
    trust: float
    hidden: ShortSlots
    #: Those of the latest word's options.
    probabilities: FloatSlots

    def __init__(
        self,
        shares: ShortSlots,
        hidden: ShortSlots,
        output: ShortSlots,
        biases: Ints,
        categories: Ints,
        trust: float,
    ) -> None:
        self.shares = shares
        self.hidden = hidden
        self.output = output
        self.biases = biases
        self.categories = categories
        self.trust = trust
        self.probabilities = float_slots(len(biases))

    def weigh(self, word: WordType, slots: Ints, place: int) -> None:
        """Sets `probabilities`. `slots` has the words of a text, with this one at the place."""
        count = len(word.options) // OPTION_WIDTH
        if count == 1:
            self.probabilities[0] = 1.0
            return
        self._listen(slots, place)
        best: float = -1e9
        for option in range(count):
            prior = self.trust * word.options[option * OPTION_WIDTH + PRIOR] / SCORE_STEPS
            self.probabilities[option] = (
                self._score(word.options[option * OPTION_WIDTH + TAG]) + prior
            )
            best = max(best, self.probabilities[option])
        total: float = 0.0
        for option in range(count):
            odds = exp(max(self.probabilities[option] - best, _LEAST_LOGIT))
            self.probabilities[option] = odds
            total += odds
        for option in range(count):
            self.probabilities[option] = self.probabilities[option] / total

    def best(self, word: WordType, categories: int) -> int:
        """The likeliest option of the likeliest category that has its bit here, or -1."""
        best: int = -1
        most: float = -1.0
        own: int = -1
        total: float = 0.0
        count = len(word.options) // OPTION_WIDTH
        for option in range(count):
            pos = self.category(word, option)
            if own < 0 or self.probabilities[option] > self.probabilities[own]:
                own = option
            total += self.probabilities[option]
            if option + 1 == count or self.category(word, option + 1) != pos:
                if total > most and categories >> pos & 1:
                    most = total
                    best = own
                own = -1
                total = 0.0
        return best

    def category(self, word: WordType, option: int) -> int:
        return self.categories[word.options[option * OPTION_WIDTH + TAG]]

    def fill(self, words: list[WordType], slots: Ints, places: Ints, rows: FloatSlots) -> None:
        """Writes the probabilities of each word's options into its row of all tags."""
        for number in range(len(words)):
            word: WordType = words[number]
            self.weigh(word, slots, places[number])
            for option in range(len(word.options) // OPTION_WIDTH):
                tag = word.options[option * OPTION_WIDTH + TAG]
                rows[number * len(self.biases) + tag] = self.probabilities[option]

    @unchecked
    def _listen(self, slots: Ints, place: int) -> None:
        hidden, shares = self.hidden, self.shares
        size = len(hidden)
        if not REACH <= place < len(slots) - REACH:
            raise IndexError(place)
        for unit in range(size):
            hidden[unit] = 0
        for offset in range(PLACES):
            start = (slots[place + offset - REACH] * PLACES + offset) * size
            if not 0 <= start <= len(shares) - size:
                raise IndexError(start)
            for unit in range(size):
                hidden[unit] += shares[start + unit]
        for unit in range(size):
            hidden[unit] = hidden[unit] if hidden[unit] > 0 else 0

    @unchecked
    def _score(self, tag: int) -> float:
        size = len(self.hidden)
        if not (0 <= tag < len(self.biases) and (tag + 1) * size <= len(self.output)):
            raise IndexError(tag)
        total: Int32 = self.biases[tag]
        for unit in range(size):
            total += self.hidden[unit] * self.output[tag * size + unit]
        return total / SCORE_STEPS
