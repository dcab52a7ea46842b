"""The network at work: it scores the tags that a word's analyses allow, among its neighbours."""

from math import exp, sqrt

from spacy_defaulter.core.analysis import WordType
from spacy_defaulter.core.buffers import (
    FloatSlots,
    Int32,
    Ints,
    IntSlots,
    ShortSlots,
    float_slots,
    int_slots,
    unchecked,
)
from spacy_defaulter.core.evidence import Witness
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.options import OPTION_WIDTH, PRIOR, SCORE_STEPS, TAG

#: Neighbours on each side.
REACH = 3
PLACES = 2 * REACH + 1
#: A vector's values are whole numbers of so many steps a unit.
VECTOR_STEPS = 1 << 7
# Lower odds would be denormal numbers, on which arithmetic is slow.
_LEAST_LOGIT = -60.0
# A few dozen tags that are each so much less likely than the best add up to nothing.
_ROUGH_LOGIT = -9.0


class Embedder:
    """A word's vector is the normalised sum of its cues' rows."""

    table: CueTable
    rows: ShortSlots
    width: int
    sums: IntSlots
    #: For each row, the latest call that added it.
    heard: IntSlots
    calls: int

    def __init__(self, cues: Ints, rows: ShortSlots, width: int) -> None:
        self.table = CueTable(cues)
        self.rows = rows
        self.width = width
        self.sums = int_slots(width)
        self.heard = int_slots(len(cues))
        self.calls = 0

    def embed_all(self, words: list[WordType], witness: Witness, vectors: FloatSlots) -> None:
        """Writes the words' vectors end to end."""
        for number in range(len(words)):
            witness.examine(words[number])
            self.embed(witness.cues, witness.count, vectors, number)

    def embed(self, cues: Ints, count: int, vectors: FloatSlots, number: int) -> None:
        self.calls = self.calls % 0x7FFFFFFF + 1
        for index in range(count):
            row = self.table.place(cues[index])
            if row >= 0 and self.heard[row] != self.calls:
                self.heard[row] = self.calls
                self._add(row * self.width)
        self._normalise(vectors, number * self.width)

    @unchecked
    def _add(self, start: int) -> None:
        width = self.width
        if start + width > len(self.rows):
            raise IndexError(start)
        for column in range(width):
            self.sums[column] += self.rows[start + column]

    @unchecked
    def _normalise(self, vectors: FloatSlots, start: int) -> None:
        """Moves the sums there."""
        width = self.width
        if not 0 <= start <= len(vectors) - width:
            raise IndexError(start)
        total: int = 0
        squares: int = 0
        for column in range(width):
            value: int = self.sums[column]
            total += value
            squares += value * value
        mean = total / width
        factor = VECTOR_STEPS / sqrt(max(squares / width - mean * mean, 0.0) + 1.0)
        for column in range(width):
            # Rounded by way of a positive number, which both modes cut off alike.
            rounded: Int32 = int((self.sums[column] - mean) * factor + 100000.5)
            vectors[start + column] = rounded - 100000
            self.sums[column] = 0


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
    #: How many categories that word has, and for each its odds and its likeliest option.
    count: int
    totals: FloatSlots
    bests: IntSlots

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
        self.count = 0
        self.totals = float_slots(len(biases))
        self.bests = int_slots(len(biases))

    def weigh(self, word: WordType, slots: Ints, place: int, is_rough: bool = False) -> None:
        """Sets `probabilities`. `slots` has the words of a text, with this one at the place.

        A rough weighing only finds the best tag, and takes the hopeless ones for impossible.
        """
        count = len(word.options) // OPTION_WIDTH
        if count > 1:
            self._listen(slots, place)
        best = self._score_all(word.options, count)
        least = best + _ROUGH_LOGIT if is_rough else -1e9
        total: float = 0.0
        self.count = 0
        latest: int = -1
        for option in range(count):
            score: float = self.probabilities[option]
            if score < least:
                self.probabilities[option] = 0.0
                continue
            odds = exp(max(score - best, _LEAST_LOGIT))
            self.probabilities[option] = odds
            total += odds
            if self.category(word, option) != latest:
                latest = self.category(word, option)
                self.totals[self.count] = 0
                self.bests[self.count] = option
                self.count += 1
            self.totals[self.count - 1] += odds
            if self.probabilities[option] > self.probabilities[self.bests[self.count - 1]]:
                self.bests[self.count - 1] = option
        for option in range(0 if is_rough else count):
            self.probabilities[option] = self.probabilities[option] / total

    @unchecked
    def _score_all(self, options: IntSlots, count: int) -> float:
        """Leaves the scores in `probabilities`, and gives the highest."""
        if count * OPTION_WIDTH > len(options) or count > len(self.probabilities):
            raise IndexError(count)
        best: float = -1e9
        trust = self.trust / SCORE_STEPS
        for option in range(count):
            at = option * OPTION_WIDTH
            score = self._score(options[at + TAG]) if count > 1 else 0.0
            self.probabilities[option] = score + trust * options[at + PRIOR]
            best = max(best, self.probabilities[option])
        return best

    def best(self, word: WordType, categories: int) -> int:
        """The likeliest option of the likeliest category that has its bit here, or -1."""
        best: int = -1
        for own in range(self.count):
            is_allowed = categories >> self.category(word, self.bests[own]) & 1
            if is_allowed and (best < 0 or self.totals[own] > self.totals[best]):
                best = own
        return self.bests[best] if best >= 0 else -1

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
        return total * (1 / SCORE_STEPS)
