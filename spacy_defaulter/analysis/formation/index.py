"""Finds the affixes that a word could have, and the bases that they would leave."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import log
from typing import NamedTuple

from spacy_defaulter.analysis.formation.adjustment import DOUBLE, Adjustment
from spacy_defaulter.analysis.formation.affix import ANY, Affix

_STEM_CHANGE_COST = 0.7
_SHORTEST_OPEN_PREFIX = 4


class Record(NamedTuple):
    """How an affix with one adjustment did on a list of derivations. Both run from 0 to 1."""

    #: How often it was right when the base that it left was listed.
    reliability: float
    #: How often it was right when a word merely had its letters.
    trust: float


class Variant(NamedTuple):
    """An affix with one of its adjustments."""

    affix: Affix
    adjustment: Adjustment
    record: Record
    #: The one category of the result that the record is for; empty if it is for all.
    pos: str = ""


@dataclass(slots=True)
class Split:
    base: str
    base_pos: tuple[str, ...]
    variant: Variant
    #: The logarithm of the reliability, less the cost of a stem change.
    weight: float
    stem_changed: bool


#: An affix's records by adjustment and category of the result, or "" for every category.
Records = dict[tuple[Adjustment, str], Record]


class _Entry:
    """A variant made ready for one category of the result."""

    __slots__ = ("base_pos", "is_plain", "prefix", "variant", "weight")

    def __init__(self, variant: Variant, base_pos: tuple[str, ...]) -> None:
        affix, (ending, joint) = variant.affix, variant.adjustment
        self.variant = variant
        self.base_pos = base_pos
        self.prefix = affix.prefix
        self.weight = log(variant.record.reliability)
        #: Most variants only put an ending back.
        self.is_plain = DOUBLE not in ending + joint and not (
            affix.start_changes or affix.stem_changes or affix.stem_change_required
        )


class _Trees(NamedTuple):
    by_ending: dict[str, list[_Entry]]
    by_start: dict[str, list[_Entry]]
    open_prefixes: list[_Entry]


class AffixIndex:
    """The variants by the letters at the word's edge, for each category of the result."""

    def __init__(self, variants: Iterable[Variant]) -> None:
        self.variants = list(variants)
        self._trees: dict[str, _Trees] = {}

    def splits(self, text: str, pos: str) -> list[Split]:
        by_ending, by_start, open_prefixes = self._trees.get(pos) or self._build(pos)
        splits: list[Split] = []
        for cut in range(len(text), 1, -1):
            if (entries := by_ending.get(text[cut:])) is None:
                break
            for entry in entries:
                if not entry.prefix:
                    _restore(text[:cut], entry, splits)
                elif text.startswith(entry.prefix):
                    _restore(text[len(entry.prefix) : cut], entry, splits)
        for cut in range(1, len(text) - 1):
            if (entries := by_start.get(text[:cut])) is None:
                break
            for entry in entries:
                _restore(text[cut:], entry, splits)
        for entry in open_prefixes:
            letters = entry.prefix[1:]
            for cut in range(_SHORTEST_OPEN_PREFIX, len(text)):
                if text.endswith(letters, 0, cut):
                    _restore(text[cut:], entry, splits)
        return splits

    def _build(self, pos: str) -> _Trees:
        open_prefixes = []
        by_ending: dict[str, list[_Entry]] = {}
        by_start: dict[str, list[_Entry]] = {}
        for variant in self.variants:
            affix = variant.affix
            if variant.pos not in ("", pos) or not (base_pos := affix.bases_for(pos)):
                continue
            entry = _Entry(variant, base_pos)
            if affix.prefix.startswith(ANY):
                open_prefixes.append(entry)
            ending = variant.adjustment.letters + affix.suffix
            # Every shorter key is present, so that a search stops at its first miss.
            if affix.prefix and not ending:
                for cut in range(1, len(affix.prefix) + 1):
                    by_start.setdefault(affix.prefix[:cut], [])
                by_start[affix.prefix].append(entry)
            else:
                for cut in range(len(ending) + 1):
                    by_ending.setdefault(ending[cut:], [])
                by_ending[ending].append(entry)
        self._trees[pos] = _Trees(by_ending, by_start, open_prefixes)
        return self._trees[pos]


def _restore(root: str, entry: _Entry, splits: list[Split]) -> None:
    variant, base_pos, weight = entry.variant, entry.base_pos, entry.weight
    affix = variant.affix
    root = root.strip("-")
    if len(root) < 2:
        return
    if entry.is_plain:
        if affix.accepts(whole := root + variant.adjustment.ending):
            splits.append(Split(whole, base_pos, variant, weight, False))
        return
    for change in affix.start_changes:
        if root.startswith(change.joint):
            root = change.ending + root[len(change.joint) :]
    if not affix.stem_change_required:
        base = variant.adjustment.restore(root)
        if base and affix.accepts(base):
            splits.append(Split(base, base_pos, variant, weight, False))
    for change in affix.stem_changes:
        if change.joint in root and (original := change.undo_within(root)):
            base = variant.adjustment.restore(original)
            if base and affix.accepts(base):
                splits.append(Split(base, base_pos, variant, weight - _STEM_CHANGE_COST, True))


def expected_record(affix: Affix, adjustment: Adjustment) -> Record:
    """Stands in for counts: the more letters must match, the rarer an accident."""
    letters = len(affix.prefix + affix.infix + adjustment.letters + affix.suffix)
    reliability = 1 - 0.85 * 0.7**letters
    trust = min(0.9, 0.04 * letters**2 + 0.01)
    if adjustment in affix.usual:
        return Record(reliability, trust)
    return Record(0.8 * reliability, trust / 3)


def variants_of(affix: Affix, records: Records) -> Iterator[Variant]:
    for (adjustment, pos), record in records.items():
        yield Variant(affix, adjustment, record, pos)
    recorded = {adjustment for adjustment, _ in records}
    for adjustment in dict.fromkeys(affix.usual + affix.also):
        if adjustment not in recorded:
            yield Variant(affix, adjustment, expected_record(affix, adjustment))
