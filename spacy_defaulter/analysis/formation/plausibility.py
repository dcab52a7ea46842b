"""How likely a structure is, as log odds. It orders structures of the same penalty.

The weights are shared by all languages. They are rounded from a logistic regression on the
derivations that are not set aside; what differs by affix is in its `Record`.
"""

from collections.abc import Iterable, Iterator
from math import log

from spacy_defaulter.analysis.formation.affix import ANY
from spacy_defaulter.analysis.formation.index import Split
from spacy_defaulter.analysis.hypothesis import Hypothesis, Inflection
from spacy_defaulter.lexicon.listing import INFERRED, Listing
from spacy_defaulter.lexicon.patterns import SAME

#: Added when the lexicon has the result of a rule too.
ATTESTED = 1.2
#: Added to an unlisted base that is the root of a listed word.
HAS_RELATIVE = 1.5

PART = -2.0
PER_ZIPF = 0.4
HAS_FREQUENCY = 0.5
INFERRED_COST = 0.6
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
OPEN_PREFIX_COST = 2.8
SHARE = 0.45
UNINFLECTED = 2.5
#: Added to an unlisted base that has a derivation, in full if that is as plausible as SOUND.
DERIVED_BASE = 2.5
SOUND = 3.5
# How much likelier a structure must be to show that one of a lower penalty is an accident.
MARGIN = 0.3
HOPELESS = 9.0
_LONG_ENOUGH = 6
_HIGHEST_ZIPF = 4.5
_RAREST_INFLECTION = 0.001
_RAREST_CITATION = 0.005


def of_part(key: str, listing: Listing, zipf: float) -> float:
    """That a listed word is a part, and not there by accident."""
    return (
        PART
        + HAS_FREQUENCY * (zipf > 0)
        + PER_ZIPF * min(zipf, _HIGHEST_ZIPF)
        - PER_MISSING_LETTER * max(0, _LONG_ENOUGH - len(key))
        - INFERRED_COST * (listing.origin == INFERRED)
    )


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


def _of_affix(split: Split) -> float:
    affix = split.variant.affix
    odds = PER_RESTORED_LETTER * len(split.variant.adjustment.ending)
    if affix.suffix:
        return odds
    return odds - PREFIX_COST - OPEN_PREFIX_COST * affix.prefix.startswith(ANY)


def of_inflection(inflection: Inflection) -> float:
    share = log(max(inflection.share, _RAREST_INFLECTION))
    is_citation = inflection.pattern == SAME and inflection.share >= _RAREST_CITATION
    return SHARE * share + UNINFLECTED * is_citation


def without_accidents(
    hypotheses: list[Hypothesis], rivals: Iterable[Hypothesis]
) -> Iterator[Hypothesis]:
    """In a large lexicon some base is nearly always found, and its low penalty would win."""
    best = max(rivals, key=lambda rival: rival.plausibility, default=None)
    for h in hypotheses:
        if best is not None and h.base is not None and not _same(h.base, best.base):
            margin = MARGIN if h.penalty < best.penalty else HOPELESS
            if best.plausibility - h.plausibility >= margin:
                continue
        yield h


def _same(base: str, other: str | None) -> bool:
    return other is not None and base.lower() == other.lower()
