"""Weighs a word's readings out of context, on the scale of penalties."""

from functools import cache
from math import log

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold

_CATEGORY_WEIGHT = 0.45
_RAREST_CATEGORY = 0.001
_OTHER_LEMMA_COST = 2.0
_UNLISTED_COST = 0.5
_UNINFLECTED_COST = 0.5
_CAPITAL_COST = 2.5
_HOMOGRAPH_COST = 0.8


class Doubts:
    """How much the guesser doubts that a word has a hypothesis's category and lemma."""

    def __init__(self, source: Guesser, word: str, hypotheses: list[Hypothesis]) -> None:
        self.word = word
        self.belief = source.belief(word)
        self.listed = {(fold(h.lemma), h.pos) for h in hypotheses if h.source == "lexicon"}
        self.is_lemma = any(lemma == fold(word) and pos != "PROPN" for lemma, pos in self.listed)
        self.guessed = cache(lambda pos: fold(source.guess(word, pos)[0]["lemma"]))
        # Some treebanks give a diminutive the lemma of its base.
        self.small = {
            fold(h.base): fold(h.lemma)
            for h in hypotheses
            if h.semantics == "diminutive" and h.base and (fold(h.lemma), h.pos) in self.listed
        }

    def cost(self, h: Hypothesis) -> float:
        share = sum(self.belief.tags_of(h.pos).values())
        cost = -_CATEGORY_WEIGHT * log(max(share, _RAREST_CATEGORY))
        lemma, guessed = fold(h.lemma), self.guessed(h.pos)
        if h.source == "lexicon" and h.lemma[0].isupper() != self.word[0].isupper():
            cost += _CAPITAL_COST * (lemma == fold(self.word))
        cost += _HOMOGRAPH_COST * (self.is_lemma and lemma != fold(self.word))
        if lemma == self.small.get(guessed, guessed):
            return cost
        cost += _UNINFLECTED_COST * (lemma in self.small)
        if lemma == fold(self.word):
            return cost + _UNINFLECTED_COST
        return cost + _OTHER_LEMMA_COST + _UNLISTED_COST * ((lemma, h.pos) not in self.listed)
