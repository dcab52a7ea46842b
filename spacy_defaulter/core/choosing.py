"""Gives each token of a text its tag, its lemma and its readings."""

from typing import Any

from spacy_defaulter.core.analysis import Analysis, WordType
from spacy_defaulter.core.buffers import Ints, IntSlots
from spacy_defaulter.core.marks import IS_OPEN_LEMMA
from spacy_defaulter.core.options import CHOSEN, OPTION_WIDTH, TAG
from spacy_defaulter.core.reading import Reader
from spacy_defaulter.core.tagger import Tagger
from spacy_defaulter.core.word_types import IS_UNKNOWN

#: The bits of all categories.
ANY_CATEGORY = (1 << 18) - 1


class Decider:
    """`morphs` has each tag's features. With `most_readings` 0, every open category is kept."""

    tagger: Tagger
    reader: Reader
    morphs: list[str]
    most_readings: int

    def __init__(
        self, tagger: Tagger, reader: Reader, morphs: list[str], most_readings: int
    ) -> None:
        self.tagger = tagger
        self.reader = reader
        self.morphs = morphs
        self.most_readings = most_readings

    def decide(
        self, words: list[WordType], slots: Ints, places: Ints, allowed: Ints, tags: IntSlots
    ) -> tuple[list[Any], list[Any]]:
        """Writes each word's best tag among its `allowed` categories, or -1 if it has none there.

        Gives the lemmas, and the readings of the words that are unknown.
        """
        lemmas: list[Any] = []
        readings: list[Any] = []
        for number in range(len(words)):
            word: WordType = words[number]
            is_rough = allowed[number] == ANY_CATEGORY and not word.flags & IS_UNKNOWN
            self.tagger.weigh(word, slots, places[number], is_rough)
            best = self.tagger.best(word, allowed[number])
            if best < 0:
                tags[number] = -1
                lemmas.append("")
            else:
                tags[number] = word.options[best * OPTION_WIDTH + TAG]
                lemmas.append(self.reader.lemma(word, _analysis_of(word, best)))
            if word.flags & IS_UNKNOWN:
                readings.append(self._readings(word))
        return lemmas, readings

    def _readings(self, word: WordType) -> list[Any]:
        found: list[Any] = []
        left: int = ANY_CATEGORY
        option = self.tagger.best(word, left)
        while option >= 0 and (not self.most_readings or len(found) < self.most_readings):
            morph: str = self.morphs[word.options[option * OPTION_WIDTH + TAG]]
            confidence = self.tagger.probabilities[option]
            found.append(self.reader.reading(word, _analysis_of(word, option), morph, confidence))
            left &= ~(1 << self.tagger.category(word, option))
            if not self.most_readings and len(found) > 1:
                left &= IS_OPEN_LEMMA
            option = self.tagger.best(word, left)
        return found


def _analysis_of(word: WordType, option: int) -> Analysis:
    return word.analyses[word.options[option * OPTION_WIDTH + CHOSEN]]
