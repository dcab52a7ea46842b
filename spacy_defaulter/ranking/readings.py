"""A reading: a chosen tag and lemma, with the structure that they were scored with."""

from typing import TypedDict

from spacy_defaulter.analysis.hypothesis import Hypothesis


class Reading(TypedDict):
    """A plain dict, so that it survives `DocBin` and other processes."""

    lemma: str
    pos: str
    morph: str
    confidence: float
    penalty: int
    structure: str
    source: str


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
