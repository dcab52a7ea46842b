"""The tags that a word's analyses allow, and how far they speak for each."""

from math import exp, log

from spacy_defaulter.core.analysis import GENERATED, Analysis, WordType
from spacy_defaulter.core.buffers import FloatSlots, IntSlots, float_slots, int_slots
from spacy_defaulter.core.listed import NO_SLIP

#: Scores are whole numbers of so many steps a unit, so that no sum depends on its order.
SCORE_STEPS = 1 << 18
#: A word's `options` have these columns.
TAG, PRIOR, CHOSEN = range(3)
OPTION_WIDTH = 3
# No context makes up for less. A form of a listed lemma is possible however rare such forms are.
HOPELESS, _LEAST_LISTED = 0.002, 0.0005
# Among analyses with one tag, the text's usual lemma wins. This is more than any odds can be.
_PER_OCCURRENCE = 1e7
# Below this share of its category's best, an analysis's log odds count several times more. The
# network trusts them by about a fifth, so this makes them count nearly in full.
_FAR_FETCHED, _DOUBT = 0.05, 3.5
# Beside a listed lemma, an invented one is doubted so much more: its paradigm may have a gap.
_INVENTED = 4.0
_BLOCK_BITS = 3


class Options:
    """An analysis's probability is shared among its tags in proportion to their frequency. What
    it adds to a tag's score is then the same for all of them, also for one that no text has."""

    odds: FloatSlots
    greatest: FloatSlots
    chosen: IntSlots
    #: For each block of tags, whether one of them has odds.
    is_used: IntSlots

    #: The probability below which an analysis is dropped.
    hopeless: float

    def __init__(self, tags: int, hopeless: float) -> None:
        self.hopeless = hopeless
        self.is_used = int_slots((tags >> _BLOCK_BITS) + 1)
        tags = len(self.is_used) << _BLOCK_BITS
        self.odds = float_slots(tags)
        self.greatest = float_slots(tags)
        self.chosen = int_slots(tags)

    def settle(self, word: WordType) -> None:
        """Drops the hopeless analyses, and sets the word's options."""
        kept: list[Analysis] = []
        count: int = 0
        for analysis in word.analyses:
            is_usual = analysis.kind == GENERATED and analysis.is_usual and analysis.is_of_listed()
            is_sure = analysis.meant is None and (is_usual or analysis.count > 0)
            probability = max(analysis.probability, _LEAST_LISTED if is_sure else 0.0)
            if probability < self.hopeless and not is_sure:
                continue
            cells = analysis.cells
            odds = probability * exp(-cells.mass)
            claim = odds + (_PER_OCCURRENCE * analysis.count if analysis.count >= NO_SLIP else 0.0)
            for index in range(len(cells.tags)):
                tag = cells.tags[index]
                count += self.odds[tag] == 0
                self.odds[tag] += odds
                self.is_used[tag >> _BLOCK_BITS] = 1
                if claim > self.greatest[tag]:
                    self.greatest[tag] = claim
                    self.chosen[tag] = len(kept)
            kept.append(analysis)
        word.analyses = kept
        word.options = int_slots(OPTION_WIDTH * count)
        self._write(word)

    def _write(self, word: WordType) -> None:
        at: int = 0
        # Neighbouring tags mostly have the same analyses, and so the same prior.
        latest: float = 0.0
        chosen: int = -1
        prior: int = 0
        for block in range(len(self.is_used)):
            first = block << _BLOCK_BITS
            for tag in range(first, first + (self.is_used[block] << _BLOCK_BITS)):
                if not self.odds[tag]:
                    continue
                if self.odds[tag] != latest or self.chosen[tag] != chosen:
                    latest, chosen = self.odds[tag], self.chosen[tag]
                    prior = int((log(latest) + _doubt(word, word.analyses[chosen])) * SCORE_STEPS)
                word.options[at + TAG] = tag
                word.options[at + PRIOR] = prior
                word.options[at + CHOSEN] = chosen
                self.odds[tag] = self.greatest[tag] = 0
                at += OPTION_WIDTH
            self.is_used[block] = 0


def _doubt(word: WordType, analysis: Analysis) -> float:
    """Context tells tags apart, and not lemmas. So it must not bring a far-fetched lemma to the
    front for the sake of a tag that its category's likeliest lemma nearly has too."""
    if word.count or analysis.probability >= _FAR_FETCHED:
        return 0.0
    best = analysis
    for other in word.analyses:
        if other.pos == analysis.pos and other.probability > best.probability:
            best = other
    doubt = _DOUBT * (_INVENTED if best.is_of_listed() and not analysis.is_of_listed() else 1)
    return doubt * log(min(analysis.probability / (_FAR_FETCHED * best.probability), 1.0))


def analysis_with(word: WordType, tag: int) -> Analysis | None:
    """The likeliest of those that allow a tag."""
    for at in range(0, len(word.options), OPTION_WIDTH):
        if word.options[at + TAG] == tag:
            return word.analyses[word.options[at + CHOSEN]]
    return None
