"""The candidates for one word: from the dictionary, from its structures, or the word itself."""

from collections import Counter
from difflib import SequenceMatcher
from functools import lru_cache
from math import log
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold, has_letter
from spacy_defaulter.transfer.dictionary import Dictionary
from spacy_defaulter.transfer.readings import Readings, listed
from spacy_defaulter.transfer.rendering import ATTESTED, COPIED, DICTIONARY, Rendering
from spacy_defaulter.transfer.structures import Transformer
from spacy_defaulter.transfer.target import Piece, Target

_CACHE_SIZE = 2048
# Costs are on the scale of penalties.
_HOPELESS = 12.0
#: Words of one origin often translate each other, so likeness to the source decides among them.
_UNLIKE_COST = 0.8
_COGNATE_COST = 0.01
_LONE_COGNATE_COST = 3.0
_LEAST_LIKENESS = 0.5
#: A short word is attested by accident more often.
_PER_MISSING_LETTER, _LONG_ENOUGH = 0.15, 7
_TERM_BONUS = 1.0
_PER_STRUCTURE = 0.45


class Candidate(NamedTuple):
    """A translation of the lemma of one reading."""

    reading: Hypothesis
    rendering: Rendering
    cost: float


class Words:
    def __init__(self, source: Guesser, dictionary: Dictionary, target: Target) -> None:
        self.source = source
        self.dictionary = dictionary
        self.pair = target.pair
        self.capitalises_nouns = "NOUN" in source.pack.manifest.get("capitalised", ())
        self.transformer = Transformer(dictionary, target, source)
        self._splitting = Transformer(dictionary, target, source, self._split)
        self.analyses = lru_cache(_CACHE_SIZE)(Readings(source, dictionary, self.pair).of)

    def candidates(self, word: str, pos: str | None = None) -> list[Candidate]:
        """The lowest cost first. A headword of the dictionary gets only its own translations."""
        if not has_letter(word) or len(word) > MAX_WORD_LENGTH:
            return []
        senses = [s for s in self.dictionary.senses(word, pos) if self._is_spelled(s.lemma, word)]
        if senses:
            return [
                Candidate(listed(s.lemma, s.pos), Rendering.of(s), rank / (len(senses) + 1))
                for rank, s in enumerate(senses)
            ]
        if " " in word:
            return []
        found = self._built(word, pos, self.transformer) or self._built(word, pos, self._splitting)
        cognates = self._cognates(word, pos, found)
        if not (found or cognates):
            return self._copied(word, pos)
        return sorted([*found, *cognates], key=lambda candidate: candidate.cost)

    def features(self, word: str, reading: Hypothesis) -> str:
        """A treebank may leave a participle's tense unsaid, but its cell has one."""
        if reading.pos != "VERB":
            return reading.morph
        slots = self.source.inflector.paradigm(reading.lemma, "VERB").slots
        fitting = (s for s in slots if fold(s.form) == fold(word) and s.morph == reading.morph)
        return next((slot.selectors for slot in fitting), reading.morph)

    def _is_spelled(self, lemma: str, word: str) -> bool:
        """Where capitals mark a category, they tell a noun from its verb."""
        return (
            not self.capitalises_nouns or word.isupper() or lemma[0].isupper() == word[0].isupper()
        )

    def _built(self, word: str, pos: str | None, transformer: Transformer) -> list[Candidate]:
        found = [
            Candidate(h, rendering, cost + rendering.cost + self._prior(h, rendering))
            for h, cost in self.analyses(word)
            if pos in (None, h.pos)
            for rendering in self._renderings(h, word, transformer)
            if (fold(h.lemma), fold(rendering.text)) not in self.dictionary.rejected
        ]
        ways = Counter(c.rendering.text for c in found if c.rendering.kind == ATTESTED)
        found = [
            c._replace(cost=c.cost - _PER_STRUCTURE * log(ways.get(c.rendering.text, 1)))
            for c in found
        ]
        return sorted((c for c in found if c.cost < _HOPELESS), key=lambda c: c.cost)

    def _prior(self, reading: Hypothesis, rendering: Rendering) -> float:
        """What a built candidate's own letters say for it or against it."""
        if rendering.kind == DICTIONARY:
            return 0.0
        text = fold(rendering.text)
        cost = _UNLIKE_COST
        if rendering.kind == ATTESTED:
            likeness = SequenceMatcher(None, fold(reading.lemma), text).ratio()
            cost *= min(1.0, (1 - likeness) / (1 - _LEAST_LIKENESS))
            cost += _PER_MISSING_LETTER * max(0, _LONG_ENOUGH - len(text))
        # A base's translation is in the dictionary anyway, so that is no evidence for it.
        is_base = any(reason.endswith(f"= {rendering.text}") for reason in rendering.reasons[:-1])
        return cost - _TERM_BONUS * (text in self.dictionary.terms and not is_base)

    def _renderings(self, h: Hypothesis, word: str, transformer: Transformer) -> list[Rendering]:
        if h.source == "lexicon":
            # One reading's many senses must leave room for the other readings.
            return [r._replace(cost=2 * r.cost) for r in transformer.listed(h.lemma, h.pos)]
        return [] if self.dictionary.senses(h.lemma, h.pos) else transformer.built(h, word)

    def _split(self, part: Hypothesis) -> list[Rendering]:
        """A part that the pack lists whole may have parts that the dictionary has."""
        if part.source != "lexicon" or part.pos == "PROPN":
            return []
        return [
            c.rendering._replace(cost=c.cost - 1)
            for c in self._built(part.lemma, part.pos, self.transformer)
            if fold(c.reading.lemma) == fold(part.lemma) and c.reading.source != "related"
        ]

    def _cognates(self, word: str, pos: str | None, found: list[Candidate]) -> list[Candidate]:
        """They need a base in the dictionary, and come behind the best that is built on it."""
        readings = [(c.reading, c.cost + _COGNATE_COST) for c in found]
        readings += [
            (h, cost + _LONE_COGNATE_COST)
            for h, cost in self.analyses(word)
            if pos in (None, h.pos) and h.base and self.dictionary.senses(h.base)
        ]
        for h, cost in sorted(readings, key=lambda pair: pair[1]):
            if h.source == "derivation" and not self.dictionary.senses(h.lemma, h.pos):
                return [
                    Candidate(h, rendering, cost)
                    for rendering in self.transformer.cognates(h)[:1]
                    if (fold(h.lemma), fold(rendering.text)) not in self.dictionary.rejected
                    and cost < _HOPELESS
                ]
        return []

    def _copied(self, word: str, pos: str | None) -> list[Candidate]:
        """A word with a dummy base goes through as it was typed (LMT §5.4)."""
        analyses = self.source.analyze(word)
        if any(h.source == "lexicon" for h in analyses):
            return []
        for h in analyses:
            if h.source == "dummy" and pos in (None, h.pos):
                copy = Rendering((Piece(word),), h.pos, COPIED, reasons=("the base is unknown",))
                return [Candidate(h, copy, DUMMY_PENALTY)]
        return []
