"""A reading: a chosen tag and lemma, with the hypothesis that explains them."""

from typing import TypedDict

from spacy_defaulter.analysis.hypothesis import ENDING_PENALTY, FALLBACK_PENALTY, Hypothesis
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.patterns import parse_pattern
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.evidence import Findings

# In log odds.
_UNLIKELY, _SURE = -1.0, 4.0
_TELLING_HEAD = 4


class Reading(TypedDict):
    """A plain dict, so that it survives `DocBin` and other processes."""

    lemma: str
    pos: str
    morph: str
    confidence: float
    penalty: int
    structure: str
    source: str


def explain(findings: Findings, lemma: str, pos: str, morph: str) -> Hypothesis:
    """The most specific hypothesis with this lemma and category, if possible with these features.

    If there is none and no inflectional ending leads to the lemma, context alone chose the reading.
    """
    key = fold(lemma)
    alike = [
        h for h in findings.hypotheses if h.pos == pos and fold(h.lemma) == key and _is_sound(h)
    ]
    for hypothesis in alike:
        if unify_morphs(hypothesis.morph, morph) is not None:
            return hypothesis
    if alike:
        return alike[0]
    for stem in findings.word.stems:
        if stem.text == key and pos in stem.inflections:
            ending = parse_pattern(stem.inflections[pos].pattern).strip
            if ending:
                return Hypothesis(lemma, pos, morph, ENDING_PENALTY, f"[*{ending}]", "ending")
    return Hypothesis(lemma, pos, morph, FALLBACK_PENALTY, f"[{lemma}]", "fallback")


def _is_sound(hypothesis: Hypothesis) -> bool:
    """Large word lists split nearly any word somehow. That is evidence, but no explanation."""
    if hypothesis.source not in ("compound", "derivation") or "-" in hypothesis.lemma:
        return True
    by_chance = hypothesis.source == "compound" and (
        hypothesis.pos == "PROPN"
        or any(len(h.lemma) < _TELLING_HEAD for h in hypothesis.parts[-1:])
    )
    return hypothesis.plausibility >= (_SURE if by_chance else _UNLIKELY)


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
