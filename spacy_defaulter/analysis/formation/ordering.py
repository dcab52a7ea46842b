"""Orders the structures of all a word's lemmas, as `core.rivals` does those of one."""

from dataclasses import replace
from math import log
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.core.rivals import base_lemma, has_users_rule
from spacy_defaulter.core.structure import COMPOUND, DUMMY_PENALTY, Structure
from spacy_defaulter.lexicon.spelling import fold

# Lemmas are weighed for running text, but a word that is looked up is more often a citation form.
_AS_CITED = 4.0
# A structure of a lemma this likely is not left out for a dummy of another.
_LIKELY_LEMMA = 0.5
#: The log odds from which an affix is believed although inflection explains its letters too.
BELIEVED = -1.0
# So many letters between a base and its suffix are no sign of a word.
_USUAL_JOINT = 2


class Shown(NamedTuple):
    hypothesis: Hypothesis
    structure: Structure
    #: Of its lemma in its category.
    probability: float


def in_order(key: str, found: list[Shown]) -> list[Hypothesis]:
    """The lowest penalty first, and no structure before the likeliest that has a base."""
    found = _without_weak_dummies(_without_inflections(_without_swallowed_heads(found)))
    # A participle may be derived from its verb, and that affix is further out than the verb's own.
    outer: dict[str, float] = {}
    for shown in found:
        if shown.structure.lemma == key and shown.structure.plausibility > BELIEVED:
            base = base_lemma(shown.structure)
            outer[base] = max(_odds(key, shown), outer.get(base, _odds(key, shown)))

    def rank(shown: Shown) -> tuple[float, bool]:
        lemma, odds = shown.structure.lemma, _odds(key, shown)
        is_verb = bool(shown.structure.parts) and shown.hypothesis.pos == "VERB"
        is_inner = is_verb and lemma != key and lemma in outer
        return -min(odds, outer[lemma]) if is_inner else -odds, is_inner

    found.sort(key=rank)
    best = next((shown for shown in found if base_lemma(shown.structure)), None)
    if best and not any(has_users_rule(shown.structure) for shown in found):
        at = found.index(best)
        found[at:] = filter(None, (_behind(best, shown) for shown in found[at:]))
    return sorted((shown.hypothesis for shown in found), key=lambda h: h.penalty)


def _without_swallowed_heads(found: list[Shown]) -> list[Shown]:
    """A listed head is no change of spelling before a suffix: Pilzhaus is not Pilz+s."""
    heads = {
        (built.lemma, built.parts[0].lemma): built.parts[-1].lemma
        for _, built, _ in found
        if built.source == COMPOUND and built.parts and built.parts[0].penalty == 0
    }

    def swallows(built: Structure) -> bool:
        head = heads.get((built.lemma, base_lemma(built)))
        if not head or built.source == COMPOUND or has_users_rule(built):
            return False
        return bool(built.rule.suffix) and len(head) > len(built.rule.suffix) + _USUAL_JOINT

    return [shown for shown in found if not swallows(shown.structure)]


def _without_inflections(found: list[Shown]) -> list[Shown]:
    """A lemma that merely spells out the inflection of a likelier one is not built: Kind+er."""
    lemmas = {(fold(h.lemma), h.pos): probability for h, _, probability in found}
    forms = {
        (structure.lemma, h.pos)
        for h, structure, probability in found
        if lemmas.get((base_lemma(structure), h.pos), 0) > probability
    }
    return [
        s
        for s in found
        if not s.structure.parts or (s.structure.lemma, s.hypothesis.pos) not in forms
    ]


def _without_weak_dummies(found: list[Shown]) -> list[Shown]:
    suffixed = [shown for shown in found if _is_dummy(shown, "-", "")]
    sure = max(suffixed, key=lambda shown: shown.probability, default=None)
    written = {(h.lemma, h.pos, h.rule) for h, built, _ in suffixed if not built.rule.is_learned}

    def is_weak(shown: Shown) -> bool:
        h, structure, probability = shown
        # A suffix that vouches for an inflection says more than a prefix on a dummy does.
        if sure and _is_dummy(shown, "", "-"):
            return h.lemma != sure.hypothesis.lemma and probability <= sure.probability
        # In doubt, a written rule says more than its learned homonym.
        is_doubtful = _is_dummy(shown, "-", "") and structure.rule.is_learned and h.plausibility < 0
        return is_doubtful and (h.lemma, h.pos, h.rule) in written

    return [shown for shown in found if not is_weak(shown)]


def _is_dummy(shown: Shown, start: str, end: str) -> bool:
    h = shown.hypothesis
    return h.source == "dummy" and h.rule.startswith(start) and h.rule.endswith(end)


def _odds(key: str, shown: Shown) -> float:
    structure, odds = shown.structure, log(shown.probability)
    if not structure.parts:
        return odds
    # Least likely is a form of a lemma that is derived from the word itself.
    cited = 1 if structure.lemma == key else -(base_lemma(structure) == key)
    return odds + structure.plausibility + _AS_CITED * cited


def _behind(best: Shown, shown: Shown) -> Shown | None:
    h, penalty = shown.hypothesis, best.hypothesis.penalty
    base = base_lemma(shown.structure)
    is_rival = base != base_lemma(best.structure) if base else h.plausibility < 0
    # Nor is a base explained by a structure that makes it less likely than a dummy.
    is_rival |= penalty >= DUMMY_PENALTY and h.plausibility < min(0, best.hypothesis.plausibility)
    if not (shown.structure.parts and is_rival and 0 < h.penalty < penalty):
        return shown
    if penalty < DUMMY_PENALTY:
        return shown._replace(hypothesis=replace(h, penalty=penalty))
    is_likelier = shown.probability > max(_LIKELY_LEMMA, best.probability)
    return shown if is_likelier else None
