"""The lemmas and categories that a word may have, before other words are taken into account."""

from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold, has_letter
from spacy_defaulter.ranking.tagset import Belief

_LEAST_PROBABILITY = 0.01
_MOST_CANDIDATES = 5
_TAGS_OF_A_CATEGORY = 4
# The odds on a lemma whose own paradigm does not give the word.
_MISFIT = 0.3
# The odds that each other form of the paradigm adds by being in the word lists.
_LISTED_GAIN, _MOST_LISTED = 0.3, 3
# The odds on a lemma that is listed or built of listed words, and whose paradigm has the word.
_BUILT = 8.0

#: A folded lemma and its category.
Key = tuple[str, str]


class Candidate(NamedTuple):
    lemma: str
    pos: str
    #: The word's likeliest features as a form of this lemma.
    morph: str
    probability: float
    #: The folded forms of the lemma's paradigm.
    forms: tuple[str, ...]
    #: Whether the word is a mistyping of one of them.
    is_misspelt: bool = False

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
    examples: tuple[bytes, ...] = ()
    #: By gender, how much likelier its contexts make that than its form alone does, as logarithms.
    genders: dict[str, float] = field(default_factory=dict)
    #: The share of its entry's confidence left by the doubts of entries with the same forms.
    trust: float = 1.0

    def keep_forms(self, wanted: Container[str]) -> None:
        """Forgets the forms that are no input words: they would fill most of the memory."""
        self.candidates = [
            c._replace(forms=tuple(form for form in c.forms if form in wanted))
            for c in self.candidates
        ]


class Proposer:
    def __init__(self, guesser: Guesser) -> None:
        self.guesser = guesser
        self._forms = lru_cache(maxsize=4096)(self._generate)

    def candidates(self, word: str, row: np.ndarray, pos: str | None = None) -> list[Candidate]:
        """`row` has the probabilities of the word's tags; `pos` is its category, if it is given."""
        tagset = self.guesser.tagset
        belief = Belief(tagset, row if pos is None else tagset.given(row, pos))
        if len(word) > MAX_WORD_LENGTH or not has_letter(word):
            pos = pos or belief.ranked()[0]
            return [Candidate(word, pos, "", sum(belief.tags_of(pos).values()), ())]
        found = self._dictated(word, belief, pos) or self._guessed(word, belief, pos)
        found.sort(key=lambda c: -c.probability)
        kept = [c for c in found[:_MOST_CANDIDATES] if c.probability >= _LEAST_PROBABILITY]
        kept = [self._with_forms(word, c) for c in kept or found[:1]]
        key = fold(word)
        fits = [1.0 if key in c.forms or c.is_misspelt else _MISFIT for c in kept]
        odds = zip(fits, self._attested(word, kept), strict=True)
        return reweighed(kept, [fit * attested for fit, attested in odds])

    def is_listed(self, word: str) -> bool:
        return bool(self.guesser.lexicon.lookup(fold(word)))

    def _dictated(self, word: str, belief: Belief, pos: str | None) -> list[Candidate]:
        guesser = self.guesser
        said = [h for h in guesser.binding(word, pos or belief.ranked()[0]) if pos in (None, h.pos)]
        found = {}
        for category in dict.fromkeys(h.pos for h in said):
            reading = guesser.reading(word, belief, category)
            found[reading["lemma"], category, reading["morph"]] = (
                belief.commit(category).agreeing + 1e-9
            )
        total = sum(found.values())
        return [Candidate(*what, weight / total, ()) for what, weight in found.items()]

    def _guessed(self, word: str, belief: Belief, given: str | None) -> list[Candidate]:
        guesser = self.guesser
        found = []
        for rank, pos in enumerate([given] if given else belief.ranked()):
            tags = belief.tags_of(pos) or {"": 1.0}
            total = sum(tags.values())
            if rank and total < _LEAST_PROBABILITY:
                break
            likeliest = sorted(tags, key=lambda morph: -tags[morph])[:_TAGS_OF_A_CATEGORY]
            likeliest = [m for m in likeliest if tags[m] >= 0.05 * tags[likeliest[0]]]
            covered = sum(tags[morph] for morph in likeliest) or 1.0
            lemmas: dict[str, dict[str, float]] = defaultdict(dict)
            for morph in likeliest:
                for lemma, share in guesser.ranker.lemmas(word, pos, morph).items():
                    lemmas[lemma][morph] = share * tags[morph] * total / covered
            for lemma, morphs in lemmas.items():
                best, probability = max(morphs, key=morphs.__getitem__), sum(morphs.values())
                if lemma.strip() and (probability >= _LEAST_PROBABILITY or not rank):
                    spelled = self._spell(word, lemma, pos, best)
                    found.append(Candidate(spelled, pos, best, float(probability), ()))
        return found

    def _spell(self, word: str, lemma: str, pos: str, morph: str) -> str:
        remembered = self.guesser.ranker.remembered(fold(word), pos, morph)
        return remembered.lemma if remembered else self.guesser.spell(word, lemma, pos)

    def _with_forms(self, word: str, candidate: Candidate) -> Candidate:
        forms = self._forms(candidate.lemma, candidate.pos)
        is_misspelt = fold(word) not in forms and (
            "Typo=Yes" in candidate.morph
            or any(
                h.source == "spelling" and fold(h.lemma) == candidate.key[0]
                for h in self.guesser.findings(word).hypotheses
            )
        )
        return candidate._replace(forms=forms, is_misspelt=is_misspelt)

    def _generate(self, lemma: str, pos: str) -> tuple[str, ...]:
        table = self.guesser.inflector.paradigm(lemma, pos)
        return tuple(dict.fromkeys(fold(slot.form) for slot in table.slots if " " not in slot.form))

    def _attested(self, word: str, candidates: list[Candidate]) -> list[float]:
        """Listed forms count only within a category, since a verb has more of them."""
        key, trie = fold(word), self.guesser.pack.lists.trie
        hypotheses = self.guesser.findings(word).hypotheses
        built = {(fold(h.lemma), h.pos) for h in hypotheses if h.penalty < DUMMY_PENALTY}
        gains = []
        before: dict[str, float] = defaultdict(float)
        after: dict[str, float] = defaultdict(float)
        for c in candidates:
            listed = sum(form != key and form in trie for form in c.forms) * (key in c.forms)
            gain = 1 + _LISTED_GAIN * min(listed, _MOST_LISTED)
            gains.append(gain * (_BUILT if c.key in built and key in c.forms else 1))
            before[c.pos] += c.probability + 1e-9
            after[c.pos] += (c.probability + 1e-9) * gains[-1]
        return [g * before[c.pos] / after[c.pos] for c, g in zip(candidates, gains, strict=True)]


def reweighed(candidates: list[Candidate], odds: list[float]) -> list[Candidate]:
    """Multiplies each candidate's odds, against the others and against all that was left out."""
    rest = max(0.0, 1 - sum(c.probability for c in candidates))
    weights = [c.probability * factor for c, factor in zip(candidates, odds, strict=True)]
    total = sum(weights) + rest or 1.0
    found = [c._replace(probability=w / total) for c, w in zip(candidates, weights, strict=True)]
    return sorted(found, key=lambda c: -c.probability)
