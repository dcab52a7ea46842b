"""Weeds out accidents: in a large lexicon some base is nearly always found, and it would win."""

from spacy_defaulter.core.affixes import AffixRule
from spacy_defaulter.core.structure import COMPOUND, DUMMY_PENALTY, Citation, Structure

#: A structure that is less likely than another by these log odds is not worth showing.
_HOPELESS_GAP = 9.0
# A reader looks at no more.
_MOST_STRUCTURES = 24


def base_lemma(structure: Structure) -> str:
    """The lemma under the outermost affix, or nothing."""
    parts = structure.parts
    if not parts:
        return ""
    last = parts[len(parts) - 1]
    if structure.source != COMPOUND:
        return last.lemma if isinstance(structure.rule, AffixRule) else ""
    if not last.parts:
        return ""
    return structure.lemma[: len(structure.lemma) - len(last.lemma)] + base_lemma(last)


def has_users_rule(structure: Structure) -> bool:
    if isinstance(structure.rule, AffixRule):
        rule: AffixRule = structure.rule
        if rule.is_users:
            return True
    if structure.parts is not None:
        for part in structure.parts:
            if has_users_rule(part):
                return True
    return False


def is_settled(citation: Citation) -> bool:
    """A quick search is content with a structure that is likely right."""
    structures = citation.structures
    return not citation.is_thorough and len(structures) > 0 and structures[0].plausibility > 0


def add_structure(structures: list[Structure], new: Structure) -> None:
    """The likeliest stay first."""
    at = len(structures)
    while at > 0 and structures[at - 1].plausibility < new.plausibility:
        at -= 1
    structures.insert(at, new)


def settle(citation: Citation, found: list[Structure]) -> None:
    """Adds structures to a citation's, so that none stands before a likelier one of another base.

    It gets that one's penalty, or goes if that is a dummy, since no real base may follow one.
    The odds of an affix and of a compound are learned apart, so between the two only a structure
    that is likely wrong gives way to one that is likely right. A user's penalties all hold.
    """
    if not found:
        return
    structures = citation.structures
    is_users = False
    for structure in found:
        structure.marks = citation.marks
        # Some affixes add nothing, but a listed whole word must outrank its splits.
        structure.penalty = max(1, structure.penalty)
        add_structure(structures, structure)
    for structure in structures:
        is_users = is_users or has_users_rule(structure)
    at: int = 1
    while at < len(structures) and not is_users:
        if at < _MOST_STRUCTURES and _stands(structures, at):
            at += 1
        else:
            del structures[at]


def _stands(structures: list[Structure], at: int) -> bool:
    structure = structures[at]
    if structure.plausibility < min(0.0, structures[0].plausibility - _HOPELESS_GAP):
        return False
    for before in range(at):
        rival = structures[before]
        if rival.penalty <= structure.penalty:
            continue
        base, other = base_lemma(structure), base_lemma(rival)
        if (base and base == other) or _has_simpler(structures, rival, other):
            continue
        if (not base) == (not other) or structure.plausibility < 0 < rival.plausibility:
            if rival.penalty >= DUMMY_PENALTY:
                return False
            structure.penalty = rival.penalty
    return True


def _has_simpler(structures: list[Structure], rival: Structure, base: str) -> bool:
    """Whether it only takes apart a base that stands with a lower penalty already."""
    for other in structures:
        if other is rival:
            break
        if base and other.penalty < rival.penalty and base_lemma(other) == base:
            return True
    return False
