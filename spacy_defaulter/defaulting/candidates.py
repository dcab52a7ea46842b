"""The lemmas and categories that a word may have: its analyses, as the ranker weighs them."""

import sys
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from spacy_defaulter.core.analysis import GENERATED, Analysis, WordType
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.marks import CATEGORIES, is_listed
from spacy_defaulter.core.reading import reason_of
from spacy_defaulter.core.structure import LEXICON, SOURCES
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold, has_letter, is_code
from spacy_defaulter.ranking.cells import tag_shares
from spacy_defaulter.ranking.tagset import Belief

# The rest would fill the memory, and other forms of their lemmas could hardly make them first.
_MOST_CANDIDATES, _LEAST_PROBABILITY = 6, 0.002
# Nothing weighs a phrase's category and number, so its entry waits for review.
_PHRASE_PROBABILITY = 0.9

#: A folded lemma and its category.
Key = tuple[str, str]


class Candidate(NamedTuple):
    lemma: str
    pos: str
    #: The word's likeliest features as a form of this lemma.
    morph: str
    probability: float
    #: Whether a paradigm of the lemma has the word.
    fits: bool = False
    #: Whether the word is taken for a mistyping of one of its forms.
    is_misspelt: bool = False
    #: How its lemma is known or built, as a cue. Empty if it is not the search's.
    reason: str = ""

    @property
    def key(self) -> Key:
        return fold(self.lemma), self.pos


@dataclass(slots=True)
class Sighting:
    """An input word, with all that is known of it."""

    word: str
    #: The likeliest first.
    candidates: list[Candidate]
    #: The category that it was given with.
    pos: str | None = None
    is_listed: bool = False
    count: int = 1
    examples: tuple[str, ...] = ()
    #: What its contexts say for each of `noun_genders`: first its own tags, then its modifiers.
    genders: tuple[float, ...] = ()
    #: Whether it stood in a `text`, in a `list`, or in a list all in `lower` case; and then how
    #: often texts capitalise it, in the steps of `Usage`.
    setting: str = "text"
    capitals: int = -1


class Proposer:
    def __init__(self, guesser: Guesser) -> None:
        self.guesser = guesser

    def candidates(self, word: str, row: np.ndarray, pos: str | None = None) -> list[Candidate]:
        """`row` has the probabilities of the word's tags; `pos` is its category, if it is given."""
        guesser = self.guesser
        belief = Belief(guesser.tagset, row if pos is None else guesser.tagset.given(row, pos))
        if len(word) > MAX_WORD_LENGTH or not has_letter(word):
            pos = pos or belief.ranked()[0]
            return [Candidate(word, pos, "", sum(belief.tags_of(pos).values()))]
        found = guesser.ranker.word(word)
        if found.dictated and (said := self._dictated(word, belief, pos)):
            return sorted(said, key=lambda c: -c.probability)
        if " " in word and pos in (None, "NOUN") and (phrase := self._phrase(word, pos)):
            return [phrase]
        if pos and not any(CATEGORIES[a.pos] == pos for a in found.analyses):
            with guesser.ranker.lock:
                found = guesser.morphology.word(word, thorough=True)
        pos_or_noun = pos or "NOUN"
        candidates = self._analysed(found, belief.row.tolist(), pos) or [
            Candidate(guesser.spell(word, word, pos_or_noun), pos_or_noun, "", 1.0)
        ]
        return as_written(candidates, word) if is_code(word) else candidates

    def is_listed(self, word: str) -> bool:
        return is_listed(self.guesser.lexicon.layers.marks(fold(word)))

    def _phrase(self, text: str, pos: str | None) -> Candidate | None:
        """A noun of several words is what its head is."""
        guesser, inflector = self.guesser, self.guesser.inflector
        shape = inflector.shape(text, "NOUN")
        if shape is None or not (pos or inflector.is_noun_phrase(text)):
            return None
        word, frequency = shape.words[shape.head], guesser.lexicon.frequency
        head = next((r for r in guesser.guess(word, pos) if r["pos"] == "NOUN"), None)
        if head is None:
            return None
        table, lemma = inflector.paradigm(head["lemma"], "NOUN"), fold(head["lemma"])
        # Capitals throughout are those of a name, unless an adjective says otherwise.
        if not pos and text.istitle() and not inflector.phrases.agrees(shape, table):
            return None
        # A head that is mostly inflected stays so: "personenbezogene Daten".
        if lemma != fold(word) and frequency(fold(word)) <= frequency(lemma):
            text = inflector.phrases.table(shape, table).select("")[0].form
        return Candidate(text, "NOUN", head["morph"], _PHRASE_PROBABILITY, True)

    def _dictated(self, word: str, belief: Belief, pos: str | None) -> list[Candidate]:
        guesser = self.guesser
        said = [h for h in guesser.binding(word, pos or belief.ranked()[0]) if pos in (None, h.pos)]
        weights = {h.pos: belief.commit(h.pos).agreeing + 1e-9 for h in said}
        readings = (guesser.reading(word, belief, category) for category in weights)
        total = sum(weights.values())
        return [
            Candidate(r["lemma"], r["pos"], r["morph"], weights[r["pos"]] / total, True)
            for r in readings
        ]

    def _analysed(self, word: WordType, row: list[float], pos: str | None) -> list[Candidate]:
        lemmas: dict[tuple[str, int], list[tuple[Analysis, list[float]]]] = {}
        totals: dict[tuple[str, int], float] = {}
        for analysis, shares in tag_shares(word, row):
            if pos in (None, CATEGORIES[analysis.pos]) and analysis.lemma.strip():
                key = analysis.lemma, analysis.pos
                lemmas.setdefault(key, []).append((analysis, shares))
                totals[key] = totals.get(key, 0.0) + sum(shares)
        ranked = sorted(totals, key=totals.__getitem__, reverse=True)[:_MOST_CANDIDATES]
        whole = sum(totals.values()) or 1.0
        kept = [key for key in ranked if totals[key] >= _LEAST_PROBABILITY * whole]
        return [self._candidate(word, lemmas[key], totals[key] / whole) for key in kept]

    def _candidate(
        self, word: WordType, analyses: list[tuple[Analysis, list[float]]], probability: float
    ) -> Candidate:
        best, shares = max(analyses, key=lambda pair: max(pair[1]))
        pos, morph = self.guesser.tagset.tags[best.cells.tags[shares.index(max(shares))]]
        fits = best.lemma == word.key or any(
            a.kind == GENERATED and not a.meant for a, _ in analyses
        )
        is_misspelt = not fits and (best.meant is not None or "Typo=Yes" in morph)
        lemma = self.guesser.morphology.reader.lemma(word, best)
        structure = reason_of(best)
        reason = "known" if best.count else SOURCES[structure.source]
        if structure.parts and all(part.source == LEXICON for part in structure.parts):
            reason += " of listed"
        return Candidate(lemma, pos, morph, probability, fits, is_misspelt, sys.intern(reason))


def as_written(candidates: list[Candidate], lemma: str) -> list[Candidate]:
    """A fragment or a code is no form of another word, and only its category is in doubt."""
    shares: dict[str, float] = defaultdict(float)
    for candidate in candidates:
        shares[candidate.pos] += candidate.probability
    found = (Candidate(lemma, pos, "", share, True) for pos, share in shares.items())
    return sorted(found, key=lambda c: -c.probability)
