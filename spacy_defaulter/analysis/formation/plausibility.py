"""How likely a structure is, as log odds. It orders structures of the same penalty.

The weights are shared by all languages. They are rounded from a logistic regression on the
derivations that are not set aside; what differs by affix is in its `Record`.
"""

from collections.abc import Iterable, Iterator
from math import log

from spacy_defaulter.analysis.formation.affix import ANY, LEARNED, Affix
from spacy_defaulter.analysis.formation.index import Split
from spacy_defaulter.analysis.hypothesis import Hypothesis, Inflection
from spacy_defaulter.lexicon.listing import CORPUS, INFERRED, USER, Listing

#: Added when the lexicon has the result of a rule too.
ATTESTED = 1.2
#: Added to an unlisted base that is the root of a listed word.
HAS_RELATIVE = 1.5

PART = -2.0
PER_ZIPF = 0.4
HAS_FREQUENCY = 0.5
#: A small list made with care has fewer accidents than a large one.
BY_ORIGIN = {USER: 3.0, CORPUS: 0.8, "": 0.8, INFERRED: -0.5}
PER_MISSING_LETTER = 0.35
LISTED_BASE = 5.0
RELIABILITY = 1.5
#: For each step on the Zipf scale by which the base is rarer than the word.
RARER_COST = 0.5
#: For a base that is also a form of another noun or adjective, and so hardly a lemma.
INFLECTED_COST = 1.0
NAME_COST = 0.5
LOWER_CASE_NAME_COST = 2.0
TRUST = 1.1
BLIND_RELIABILITY = 0.6
SEEN_BASE = 2.3
BLIND_STEM_CHANGE_COST = 2.0
PER_RESTORED_LETTER = 0.2
PREFIX_COST = 0.5
BLIND_PREFIX_COST = 0.7
LEARNED_COST = 0.5
OPEN_PREFIX_COST = 2.8
SHARE = 0.45
UNINFLECTED = 2.5
UNLISTED_UNINFLECTED = 2.0
#: Added to an unlisted base that has a derivation, in full if that is as plausible as SOUND.
DERIVED_BASE = 2.5
SOUND = 3.5
COMPOUND = 2.5
LISTED_FORM = 2.0
NAME_MEMBER_COST = 2.0
#: For a head that is listed with a capital, in a word that has none.
CAPITAL_COST = 2.0
PER_MEMBER_LETTER = 0.5
UNLISTED_MEMBER_COST = 3.5
DERIVED_HEAD_COST = 4.0
# How much likelier a structure must be to show that one of a lower penalty is an accident.
MARGIN = 0.3
HOPELESS = 5.0
_LONG_ENOUGH = 6
_SHORT_MEMBER = 5
_HIGHEST_ZIPF = 4.5
_RAREST_INFLECTION = 0.001
_USUAL_CITATION = 0.15


def of_part(key: str, listing: Listing, zipf: float) -> float:
    """That a listed word is a part, and not there by accident."""
    return (
        PART
        + HAS_FREQUENCY * (zipf > 0)
        + PER_ZIPF * min(zipf, _HIGHEST_ZIPF)
        - PER_MISSING_LETTER * max(0, _LONG_ENOUGH - len(key))
        + BY_ORIGIN.get(listing.origin, 0.0)
    )


def of_member(key: str, listing: Listing, zipf: float) -> float:
    """The same for a part of a compound, for which no affix vouches."""
    length = PER_MEMBER_LETTER * min(max(0, len(key) - _SHORT_MEMBER), _SHORT_MEMBER)
    name = NAME_MEMBER_COST * (listing.pos == "PROPN") * max(1, _SHORT_MEMBER - len(key))
    return of_part(key, listing, zipf) + length - name


def of_listed(split: Split, base: Hypothesis, lower_case: bool) -> float:
    reliability = log(split.variant.record.reliability)
    odds = LISTED_BASE + RELIABILITY * reliability + base.plausibility + _of_affix(split)
    if base.pos == "PROPN":
        odds -= LOWER_CASE_NAME_COST if lower_case else NAME_COST
    return odds


def of_unlisted(split: Split, seen: bool) -> float:
    """`seen`: the base occurs in text, or is listed under another category."""
    reliability, trust = split.variant.record
    return (
        TRUST * log(trust)
        + BLIND_RELIABILITY * log(reliability)
        + SEEN_BASE * seen
        - BLIND_STEM_CHANGE_COST * split.stem_changed
        - PER_MISSING_LETTER * max(0, _LONG_ENOUGH - len(split.base))
        + _of_affix(split)
    )


def of_bare_prefix(affix: Affix) -> float:
    """A prefix on a dummy base says nothing of the category, and a short one is often none."""
    return 0.0 if affix.suffix else -BLIND_PREFIX_COST * max(1, _SHORT_MEMBER - len(affix.prefix))


def _of_affix(split: Split) -> float:
    affix = split.variant.affix
    odds = PER_RESTORED_LETTER * len(split.variant.adjustment.ending)
    odds -= LEARNED_COST * (LEARNED in affix.name)
    if affix.suffix:
        return odds
    return odds - PREFIX_COST - OPEN_PREFIX_COST * affix.prefix.startswith(ANY)


def of_inflection(inflection: Inflection) -> float:
    share = log(max(inflection.share, _RAREST_INFLECTION))
    return SHARE * share


def of_citation_form(inflection: Inflection, listed: bool, stem_listed: bool) -> float:
    """That a word has no inflection at all, given whether it or another stem of it is listed."""
    if listed:
        return UNINFLECTED
    if stem_listed:
        return 0.0
    return max(
        0.0, UNLISTED_UNINFLECTED + log(min(1.0, (inflection.share + 1e-9) / _USUAL_CITATION))
    )


def without_accidents(
    hypotheses: list[Hypothesis], rivals: Iterable[Hypothesis]
) -> Iterator[Hypothesis]:
    """In a large lexicon some base is nearly always found, and its low penalty would win."""
    best = max(rivals, key=lambda rival: rival.plausibility, default=None)
    for h in hypotheses:
        if best is not None and h.penalty and not _agrees(h, best):
            margin = MARGIN if h.penalty < best.penalty else HOPELESS
            if best.plausibility - h.plausibility >= margin:
                continue
        yield h


def _agrees(hypothesis: Hypothesis, rival: Hypothesis) -> bool:
    """Whether it has the rival's base, or the rival's affix further inside."""
    if hypothesis.base is None or rival.base is None:
        return False
    part = hypothesis.parts[0]
    if hypothesis.source == "compound" and part.pos == "PROPN":
        return False
    if rival.source == "dummy" and part.rule == rival.rule and part.plausibility >= SOUND:
        return True
    return hypothesis.base.lower() == rival.base.lower()
