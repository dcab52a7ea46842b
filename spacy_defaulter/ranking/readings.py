"""A reading: a chosen tag and lemma, with the hypothesis that explains them."""

from collections.abc import Sequence
from typing import TypedDict

from spacy_defaulter.analysis.hypothesis import FALLBACK_PENALTY, Hypothesis
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.spelling import fold


class Reading(TypedDict):
    """A plain dict, so that it survives `DocBin` and other processes."""

    lemma: str
    pos: str
    morph: str
    confidence: float
    penalty: int
    structure: str
    source: str


def explain(hypotheses: Sequence[Hypothesis], lemma: str, pos: str, morph: str) -> Hypothesis:
    """The most specific hypothesis with this lemma and category, if possible with these features.

    If there is none, context alone chose the reading.
    """
    key = fold(lemma)
    alike = [h for h in hypotheses if h.pos == pos and fold(h.lemma) == key]
    for hypothesis in alike:
        if unify_morphs(hypothesis.morph, morph) is not None:
            return hypothesis
    return (
        alike[0]
        if alike
        else Hypothesis(lemma, pos, morph, FALLBACK_PENALTY, f"[{lemma}]", "fallback")
    )


def make_reading(lemma: str, morph: str, confidence: float, reason: Hypothesis) -> Reading:
    return {
        "lemma": lemma,
        "pos": reason.pos,
        "morph": morph,
        "confidence": round(min(float(confidence), 1.0), 3),
        "penalty": reason.penalty,
        "structure": reason.structure,
        "source": reason.source,
    }
