"""Probabilities of tags for words in context, and of lemmas for a word with its tag."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.choice import ChoiceModel
from spacy_defaulter.ranking.evidence import Findings, Witness
from spacy_defaulter.ranking.lemmas import BY_PENALTY, lemma_options
from spacy_defaulter.ranking.network import ABSENT, EDGE, REACH, Network, windows_of
from spacy_defaulter.ranking.tagset import Tagset

_CACHED_VECTORS = 50_000
_CACHED_FINDINGS = 8_000
_BLOCK = 2048


class Ranker:
    """Without a network, the lowest penalty wins."""

    def __init__(
        self, witness: Witness, network: Network | None, lemmas: ChoiceModel | None
    ) -> None:
        self.witness = witness
        self.network = network
        self.lemma_model = lemmas or BY_PENALTY
        seen = witness.vocabulary.counts
        tags = network.tags if network else sorted({w[2:4] for w in seen if w.pos} | {("NOUN", "")})
        self.tagset = Tagset(tags)
        self.findings = lru_cache(maxsize=_CACHED_FINDINGS)(self._findings)
        self._row = lru_cache(maxsize=_CACHED_VECTORS)(
            self._vector if network else self._by_penalty
        )
        if not network:
            self._ids = {tag: index for index, tag in enumerate(tags)}
            self._prior = np.ones(len(tags), np.float32)
            np.add.at(self._prior, [self._ids[w[2:4]] for w in seen if w.pos], 1)

    def _findings(self, text: str) -> Findings:
        return self.witness.examine(text)

    def _vector(self, text: str) -> np.ndarray:
        assert self.network is not None
        return self.network.vector(self.findings(text).evidence)

    def in_context(self, forms: Sequence[str], lengths: Sequence[int]) -> np.ndarray:
        """Tokens by tags, for sentences of these lengths laid end to end."""
        return self._probabilities(forms, windows_of(lengths), EDGE)

    def out_of_context(self, forms: Sequence[str]) -> np.ndarray:
        return self._probabilities(forms, windows_of([1] * len(forms)), ABSENT)

    def _probabilities(self, forms: Sequence[str], windows: np.ndarray, beyond: str) -> np.ndarray:
        if not forms:
            return np.zeros((0, len(self.tagset.tags)), np.float32)
        rows = [self._row(form) for form in forms]
        if not self.network:
            return np.array(rows)[windows[:, REACH]]
        vectors = np.array([*rows, self.network.vector([beyond])])
        blocks = (windows[start : start + _BLOCK] for start in range(0, len(windows), _BLOCK))
        return np.concatenate([self.network.probabilities(vectors[block]) for block in blocks])

    def _by_penalty(self, text: str) -> np.ndarray:
        word, hypotheses, _ = self.findings(text)
        row = self._prior * np.float32(1e-6 / self._prior.sum())
        vocabulary = self.witness.vocabulary
        known = [reading for reading in vocabulary.readings(word.key) if reading.pos]
        for reading in known:
            row[self._ids[reading[2:4]]] += vocabulary.counts[reading]
        if not known:
            for rank, h in enumerate((hypotheses or [self.witness.analyzer.fallback(word)])[:6]):
                indices = self.tagset.nearest(h.pos, h.morph)
                row[indices] += 0.3**rank * self._prior[indices] / self._prior[indices].sum()
        return row / row.sum()

    def remembered(self, key: str, pos: str, morph: str) -> Listing | None:
        """The training text's reading of a form with this tag, or else with this category."""
        readings = [r for r in self.witness.vocabulary.readings(key) if r.pos == pos and r.lemma]
        return next((r for r in readings if r.morph == morph), readings[0] if readings else None)

    def lemmas(self, text: str, pos: str, morph: str) -> dict[str, float]:
        """Folded lemmas with their probabilities, the likeliest first."""
        findings = self.findings(text)
        remembered = self.remembered(findings.word.key, pos, morph)
        if remembered:
            return {fold(remembered.lemma): 1.0}
        options = lemma_options(findings, pos, morph, self.witness.analyzer.lexicon)
        shares = self.lemma_model.probabilities(list(options.values()))
        return dict(sorted(zip(options, shares, strict=True), key=lambda pair: -pair[1]))
