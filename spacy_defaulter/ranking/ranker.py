"""Probabilities of tags for words in context, and of lemmas for a word with its tag."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import compress

import numpy as np

from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.patterns import Pattern
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.choice import ChoiceModel, shares_of
from spacy_defaulter.ranking.evidence import FREQUENT, Witness
from spacy_defaulter.ranking.lemmas import BY_PENALTY, lemma_candidates, lemma_support, of_features
from spacy_defaulter.ranking.network import (
    ABSENT,
    EDGE,
    REACH,
    Network,
    end_to_end,
    softmax,
    windows_of,
)
from spacy_defaulter.ranking.precomputed import Precomputed
from spacy_defaulter.ranking.shares import BLOCK, Shares
from spacy_defaulter.ranking.tagset import Tagset

#: Lemmas' scores are rounded, so that a tie does not depend on the order of the additions.
SCORE_DIGITS = 4
_CACHED_VECTORS = 30_000
_CACHED_FINDINGS = 1_200
_CACHED_SCORES = 3_000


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
        self.findings = lru_cache(maxsize=_CACHED_FINDINGS)(witness.examine)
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

    def _vectors(self, words: list[str]) -> np.ndarray:
        assert self.network is not None
        found = {word: self._newer.get(word) or self._older.get(word, b"") for word in words}
        new = [word for word, vector in found.items() if not vector]
        vectors = self._new_vectors(self.network, new)
        found.update(zip(new, map(np.ndarray.tobytes, vectors), strict=True))
        if len(self._newer) > _CACHED_VECTORS // 2:
            self._newer, self._older = {}, self._newer
        self._newer.update(found)
        return np.frombuffer(b"".join(found.values()), np.int16).reshape(len(words), -1)

    def _new_vectors(self, network: Network, words: list[str]) -> np.ndarray:
        vectors = np.empty((len(words), network.rows.shape[1]), np.int16)
        is_stored = np.zeros(len(words), bool)
        if self.precomputed:
            ids, counts = self.precomputed.evidence(words)
            is_stored = counts > 0
            vectors[is_stored] = network.vectors(ids, counts[is_stored])
        others = [self.evidence(word) for word in compress(words, (~is_stored).tolist())]
        vectors[~is_stored] = network.vectors(*end_to_end(others))
        return vectors

    def evidence(self, word: str) -> list[int]:
        """The network's rows for a word."""
        assert self.network is not None
        return self.network.ids(self.witness.evidence(self.findings(word)))

    def in_context(self, forms: Sequence[str], lengths: Sequence[int]) -> np.ndarray:
        """Tokens by tags, for sentences of these lengths laid end to end."""
        return self._probabilities(forms, windows_of(lengths), EDGE)

    def out_of_context(self, forms: Sequence[str]) -> np.ndarray:
        return self._probabilities(forms, windows_of([1] * len(forms)), ABSENT)

    def _probabilities(self, forms: Sequence[str], windows: np.ndarray, beyond: str) -> np.ndarray:
        if not forms:
            return np.zeros((0, len(self.tagset.tags)), np.float32)
        return softmax(self.scores(forms, windows, beyond))

    def scores(self, words: Sequence[str], windows: np.ndarray, beyond: str = EDGE) -> np.ndarray:
        """Windows by tags, as logits. They index `words`; -1 is `beyond`."""
        if not self.network:
            return np.log([self._row(words[index]) for index in windows[:, REACH].tolist()])
        blocks = [
            self.network.scores(self._shares.summed(words, windows[start : start + BLOCK], beyond))
            for start in range(0, len(windows), BLOCK)
        ]
        return blocks[0] if len(blocks) == 1 else np.concatenate(blocks)

    def _by_penalty(self, text: str) -> np.ndarray:
        word, hypotheses = self.findings(text)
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

    def settled(self, word: str) -> int:
        """The one tag that the training text has for a frequent word, or else -1."""
        vocabulary = self.witness.vocabulary
        readings = vocabulary.readings(fold(word))
        if not readings or vocabulary.counts[readings[0]] < FREQUENT or readings[0].form != word:
            return -1
        tag = readings[0][2:4]
        return self.tagset.index.get(tag, -1) if all(r[2:4] == tag for r in readings) else -1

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
        scores = self.lemma_scores(text, pos, morph)
        shares = dict(zip(scores, shares_of(list(scores.values())), strict=True))
        return {lemma: shares[lemma] for lemma in sorted(scores, key=lambda key: -scores[key])}

    def lemma_scores(self, text: str, pos: str, morph: str) -> dict[str, float]:
        return {
            lemma: round(score + self.features_score(pos, morph, pattern), SCORE_DIGITS)
            for lemma, score, pattern in self.candidates(text, pos)
        }

    def _candidates(self, text: str, pos: str) -> list[tuple[str, float, Pattern | None]]:
        """Folded lemmas, each with its score before the features count, and its pattern."""
        findings = self.findings(text)
        support = lemma_support(findings, pos)
        if len(support) == 1:
            return [(next(iter(support)), 0.0, None)]
        found = lemma_candidates(findings, pos, support, self.witness.analyzer.lexicon)
        score = self.lemma_model.score
        return [(lemma, score(names), pattern) for lemma, (names, pattern) in found.items()]

    def _features_score(self, pos: str, morph: str, pattern: Pattern | None) -> float:
        return self.lemma_model.score(of_features(pos, morph, pattern))
