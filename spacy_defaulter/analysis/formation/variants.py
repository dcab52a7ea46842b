"""Each spelling of a rule, with how often it is right, as the search reads it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spacy_defaulter.analysis.formation.adjustment import DOUBLE, UNCHANGED, Adjustment
from spacy_defaulter.analysis.formation.affix import Affix
from spacy_defaulter.core.affixes import AffixIndex, AffixRule, AffixVariant, bits_of_categories


class Record(NamedTuple):
    """How an affix with one adjustment did on a list of derivations. Both run from 0 to 1."""

    #: How often it was right when the base that it left was listed.
    reliability: float
    #: How often it was right when a word merely had its letters.
    trust: float


#: An affix's records by adjustment and category of the result, or "" for every category.
Records = dict[tuple[Adjustment, str], Record]


def expected_record(affix: Affix, adjustment: Adjustment) -> Record:
    """Stands in for counts: the more letters must match, the rarer an accident."""
    letters = len(affix.prefix + affix.infix + adjustment.joint.lstrip(DOUBLE) + affix.suffix)
    reliability = 1 - 0.85 * 0.7**letters
    trust = min(0.9, 0.04 * letters**2 + 0.01)
    if adjustment in affix.usual:
        return Record(reliability, trust)
    return Record(0.8 * reliability, trust / 3)


def with_expected(affix: Affix, records: Records) -> Records:
    """The records, and one for each written adjustment that has none."""
    recorded = {adjustment for adjustment, _ in records}
    missing = (a for a in affix.usual + affix.also if a not in recorded)
    return {**records, **{(a, ""): expected_record(affix, a) for a in missing}}


def variants_of(
    rule: AffixRule, adjustment: Adjustment, pos: str, record: Record
) -> Iterator[AffixVariant]:
    """Without a stem change, and with each."""
    affix: Affix = rule.affix
    categories = rule.categories & bits_of_categories([pos]) if pos else rule.categories
    rank = 2 if adjustment in affix.usual else int(adjustment in affix.also)
    for change in (UNCHANGED, *affix.stem_changes)[affix.stem_change_required :]:
        yield AffixVariant(rule, adjustment.rewrite(affix.suffix, change), categories, record, rank)


def index_of(variants: Iterable[AffixVariant]) -> AffixIndex:
    return AffixIndex(sorted(variants, key=lambda variant: (variant.is_rare, variant.spelling)))
