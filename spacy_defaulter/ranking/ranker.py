"""Probabilities of tags for words in context, and of lemmas for a word with its tag."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.patterns import Pattern
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.choice import ChoiceModel, shares_of
from spacy_defaulter.ranking.evidence import Findings, Witness
from spacy_defaulter.ranking.lemmas import BY_PENALTY, lemma_candidates, of_features
from spacy_defaulter.ranking.network import (
    ABSENT,
    EDGE,
    REACH,
    Network,
    as_probabilities,
    windows_of,
)
from spacy_defaulter.ranking.precomputed import Precomputed
from spacy_defaulter.ranking.shares import BLOCK, Shares
from spacy_defaulter.ranking.tagset import Tagset

_CACHED_VECTORS = 30_000
_CACHED_FINDINGS = 1_500
_CACHED_SCORES = 8_000


class Ranker:
    """Without a network, the lowest penalty wins."""

    def __init__(
        self,
        witness: Witness,
        network: Network | None,
        lemmas: ChoiceModel | None,
        precomputed: Precomputed | None = None,
    ) -> None:
        self.precomputed = precomputed
        self.witness = witness
        self.network = network
        self.lemma_model = lemmas or BY_PENALTY
        seen = witness.vocabulary.counts
        tags = network.tags if network else sorted({w[2:4] for w in seen if w.pos} | {("NOUN", "")})
        self.tagset = Tagset(tags)
        self.findings = lru_cache(maxsize=_CACHED_FINDINGS)(self._findings)
        self.candidates = lru_cache(maxsize=_CACHED_SCORES)(self._candidates)
        self.features_score = lru_cache(maxsize=_CACHED_SCORES)(self._features_score)
        # The older half is dropped when the newer is full.
        self._newer: dict[str, bytes] = {}
        self._older: dict[str, bytes] = {}
        if network:
            self._shares = Shares(network, self._vectors)
        else:
            self._row = lru_cache(maxsize=_CACHED_SCORES)(self._by_penalty)
            self._prior = np.ones(len(tags), np.float32)
            np.add.at(self._prior, [self.tagset.index[w[2:4]] for w in seen if w.pos], 1)

    def _findings(self, text: str) -> Findings:
        return self.witness.examine(text)

    def _vectors(self, words: list[str]) -> np.ndarray:
        assert self.network is not None
        found = {word: self._newer.get(word) or self._older.get(word, b"") for word in words}
        new = [word for word, vector in found.items() if not vector]
        vectors = self.network.vectors([self.evidence(word) for word in new])
        found.update(zip(new, map(np.ndarray.tobytes, vectors), strict=True))
        if len(self._newer) > _CACHED_VECTORS // 2:
            self._newer, self._older = {}, self._newer
        self._newer.update(found)
        return np.frombuffer(b"".join(found.values()), np.int16).reshape(len(words), -1)

    def evidence(self, word: str) -> list[int]:
        """The network's rows for a word."""
        assert self.network is not None
        stored = self.precomputed and self.precomputed.evidence(word)
        return stored or self.network.ids(self.findings(word).evidence)

    def in_context(self, forms: Sequence[str], lengths: Sequence[int]) -> np.ndarray:
        """Tokens by tags, for sentences of these lengths laid end to end."""
        return self._probabilities(forms, windows_of(lengths), EDGE)

    def out_of_context(self, forms: Sequence[str]) -> np.ndarray:
        return self._probabilities(forms, windows_of([1] * len(forms)), ABSENT)

    def _probabilities(self, forms: Sequence[str], windows: np.ndarray, beyond: str) -> np.ndarray:
        if not forms:
            return np.zeros((0, len(self.tagset.tags)), np.float32)
        return as_probabilities(self.odds(forms, windows, beyond))

    def odds(self, words: Sequence[str], windows: np.ndarray, beyond: str = EDGE) -> np.ndarray:
        """Windows by tags, in proportion to probability. They index `words`; -1 is `beyond`."""
        if not self.network:
            return np.array([self._row(words[index]) for index in windows[:, REACH].tolist()])
        blocks = [
            self.network.odds(self._shares.summed(words, windows[start : start + BLOCK], beyond))
            for start in range(0, len(windows), BLOCK)
        ]
        return blocks[0] if len(blocks) == 1 else np.concatenate(blocks)

    def _by_penalty(self, text: str) -> np.ndarray:
        word, hypotheses, _ = self.findings(text)
        row = self._prior * np.float32(1e-6 / self._prior.sum())
        vocabulary = self.witness.vocabulary
        known = [reading for reading in vocabulary.readings(word.key) if reading.pos]
        for reading in known:
            row[self.tagset.index[reading[2:4]]] += vocabulary.counts[reading]
        if not known:
            for rank, h in enumerate((hypotheses or [self.witness.analyzer.fallback(word)])[:6]):
                indices = self.tagset.nearest(h.pos, h.morph)
                row[indices] += 0.3**rank * self._prior[indices] / self._prior[indices].sum()
        return row / row.sum()

    def remembered(self, key: str, pos: str, morph: str) -> Listing | None:
        """The training text's reading of a form with this tag, or else with this category."""
        found = None
        for reading in self.witness.vocabulary.readings(key):
            if reading.pos == pos and reading.lemma:
                if reading.morph == morph:
                    return reading
                found = found or reading
        return found

    def lemmas(self, text: str, pos: str, morph: str) -> dict[str, float]:
        """Folded lemmas with their probabilities, the likeliest first."""
        remembered = self.remembered(fold(text), pos, morph)
        if remembered:
            return {fold(remembered.lemma): 1.0}
        scores = {
            lemma: score + self.features_score(pos, morph, pattern)
            for lemma, score, pattern in self.candidates(text, pos)
        }
        shares = dict(zip(scores, shares_of(list(scores.values())), strict=True))
        return {lemma: shares[lemma] for lemma in sorted(scores, key=lambda key: -scores[key])}

    def _candidates(self, text: str, pos: str) -> list[tuple[str, float, Pattern | None]]:
        """Folded lemmas, each with its score before the features count, and its pattern."""
        found = lemma_candidates(self.findings(text), pos, self.witness.analyzer.lexicon)
        score = self.lemma_model.score
        return [(lemma, score(names), pattern) for lemma, (names, pattern) in found.items()]

    def _features_score(self, pos: str, morph: str, pattern: Pattern | None) -> float:
        return self.lemma_model.score(of_features(pos, morph, pattern))
