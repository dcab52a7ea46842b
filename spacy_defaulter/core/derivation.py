"""Derived words with a listed base (LMT §5.3)."""

from spacy_defaulter.core.affixes import (
    FREE_RANK,
    LEAST_TRUST,
    LONGEST_SPLIT,
    AffixRule,
    AffixSplit,
    AffixVariant,
    Splitter,
    add_split,
    first_category,
    listed_part,
)
from spacy_defaulter.core.hashing import clamp, mix
from spacy_defaulter.core.marks import IS_OPEN_LEMMA, PROPN, X
from spacy_defaulter.core.plausibility import Plausibility
from spacy_defaulter.core.rewrite import Rewrite, has_at
from spacy_defaulter.core.rivals import base_lemma, settle
from spacy_defaulter.core.structure import (
    DERIVATION,
    DUMMY_PENALTY,
    Citation,
    Structure,
    StructureSource,
)

# Under how many affixes the search goes on, as a digit for each depth, the outermost last.
_THOROUGH_WIDTHS, _QUICK_WIDTHS = 111238, 122
#: The least trust in an affix for which a quick search looks under it.
TELLING_TRUST = 0.25
_SHORTEST_DERIVED = 5
# How many analyses of one base are worth showing.
_MOST_BASES = 3
# The log odds by which a listed base may trail the best, and still be taken apart.
_RIVAL_GAP = 2.0
# The bounds of a spelling change that no rule has.
_SHORTEST_FREE_ROOT = _LONGEST_FREE_JOINT = 3
_FREE_RECORD = LEAST_TRUST, LEAST_TRUST
# Nearly all such changes are accidents, so only a likely one is shown.
_LEAST_FREE_ODDS = -1.0


class Derivations(StructureSource):
    """Strips affixes until the lexicon has what remains."""

    splitter: Splitter
    plausibility: Plausibility
    #: Combining forms that may be the base of another: bio+logie.
    initial_forms: set[str]
    #: Suffixes that may change a listed base in any way, and the endings that bases then lose.
    free_suffixes: list[AffixVariant]
    lost_endings: list[str]

    def __init__(self, splitter: Splitter, plausibility: Plausibility, forms: set[str]) -> None:
        self.splitter = splitter
        self.plausibility = plausibility
        self.initial_forms = forms
        self.free_suffixes = []
        self.lost_endings = []

    def explain(self, citation: Citation) -> None:
        if citation.is_thorough:
            self.add_free_splits(citation)
        settle(citation, self.derive(citation))

    def derive(self, citation: Citation) -> list[Structure]:
        widths = _THOROUGH_WIDTHS if citation.is_thorough else _QUICK_WIDTHS
        return self._derive(citation, widths)

    def _derive(self, whole: Citation, widths: int) -> list[Structure]:
        found: list[Structure] = []
        splits = self.splitter.of(whole)
        for split in splits:
            rule = split.variant.rule
            if split.listed():
                odds = self.plausibility.of_split(whole, split)
                if split.variant.rank != FREE_RANK or odds >= _LEAST_FREE_ODDS:
                    _add_derived(found, whole, split, None, odds)
            elif rule.is_combining and rule.suffix and split.base in self.initial_forms:
                split.support = DERIVATION
                odds = self.plausibility.of_split(whole, split)
                _add_derived(found, whole, split, Structure(DERIVATION, split.base, X, 0), odds)
        if found and not whole.is_thorough:
            return found
        listed = unlisted = widths % 10
        # Spellings can be undone without end, so under the outermost affix only likely ones are.
        is_inner = whole.is_thorough and widths != _THOROUGH_WIDTHS
        for structure in found:
            unlisted *= not (is_inner and structure.plausibility > 0)
        last: str = ""
        for split in splits:
            if not _may_be_derived(whole, split):
                continue
            if is_inner and (split.variant.is_rare or len(split.base) > len(whole.lemma)):
                continue
            if split.listed() and listed and _is_shown(split, found):
                listed -= 1
                self._derive_base(whole, split, widths // 10, found)
            elif not split.listed() and unlisted:
                # Homonyms of one affix must not use up a quick search.
                if whole.is_thorough or split.base != last:
                    unlisted -= 1
                last = split.base
                self._derive_base(whole, split, widths // 10, found)
        return found

    def _derive_base(
        self, whole: Citation, split: AffixSplit, widths: int, found: list[Structure]
    ) -> None:
        inner = Citation(split.base, split.marks, whole.is_capitalised, whole.is_thorough)
        inner.categories = (split.listed() or split.base_categories()) & ~(1 << PROPN)
        # No word is derived from itself.
        bases = [base for base in self._derive(inner, widths) if not _has_base(base, whole.lemma)]
        if not bases:
            return
        best = bases[0]
        for base in bases:
            base.marks = split.marks
            if base.plausibility > best.plausibility:
                best = base
        if not split.listed():
            split.support = DERIVATION
            split.strength = _strength_of(best)
            split.backing = clamp(int(best.plausibility + 20), 15, 24)
        odds = self.plausibility.of_split(whole, split)
        # A base's own structure can speak against it, but not make it likelier than a word.
        if split.listed():
            odds += min(0.0, best.plausibility)
        _add_derived(found, whole, split, best, odds)
        for base in bases[:_MOST_BASES] if whole.is_thorough else ():
            if base is not best:
                _add_derived(
                    found, whole, split, base, odds + base.plausibility - best.plausibility
                )

    def add_free_splits(self, whole: Citation) -> None:
        """Listed lemmas that differ from what precedes a suffix in a way that no rule has."""
        text, splits = whole.lemma, self.splitter.of(whole)
        ruled = {split.base for split in splits if split.listed()}
        suffixes: list[AffixVariant] = []
        first = len(text)
        for free in self.free_suffixes:
            cut = len(text) - len(free.rule.suffix)
            if free.categories & whole.categories and has_at(text, free.rule.suffix, cut):
                suffixes.append(free)
                first = min(first, cut - _LONGEST_FREE_JOINT)
        for end in range(max(_SHORTEST_FREE_ROOT, first), min(len(text), LONGEST_SPLIT)):
            for ending in self.lost_endings:
                marks = self.splitter.layers.marks_within(text, 0, end, ending)
                if not marks & IS_OPEN_LEMMA:
                    continue
                rewrite = Rewrite(ending, text[end:], "", "", 0)
                base = rewrite.undo(text)
                for free in suffixes:
                    rule, joint = free.rule, len(rewrite.add) - len(free.rule.suffix)
                    if (
                        marks & rule.base_categories
                        and 0 <= joint <= _LONGEST_FREE_JOINT
                        and not (joint and ending[:1] == text[end])
                        and base != text
                        and base not in ruled
                        and rule.accepts(base)
                    ):
                        wanted = free.categories & whole.categories
                        variant = AffixVariant(rule, rewrite, wanted, _FREE_RECORD, FREE_RANK)
                        add_split(splits, AffixSplit(variant, base, marks, wanted))


def _may_be_derived(whole: Citation, split: AffixSplit) -> bool:
    variant, rule = split.variant, split.variant.rule
    if len(split.base) < _SHORTEST_DERIVED or split.base == whole.lemma or split.support:
        return False
    if whole.is_thorough:
        return variant.rank != FREE_RANK and (split.listed() != 0 or not variant.needs)
    return variant.trust >= TELLING_TRUST or (len(rule.prefix) > 0 and rule.dummy_length > 0)


def _is_shown(split: AffixSplit, found: list[Structure]) -> bool:
    """Whether a listed base is likely enough for its own structure to be of interest."""
    own = best = -1e9
    for structure in found:
        best = max(best, structure.plausibility)
        if structure.rule is split.variant.rule and base_lemma(structure) == split.base:
            own = max(own, structure.plausibility)
    return own >= best - _RIVAL_GAP


def _has_base(structure: Structure, lemma: str) -> bool:
    while structure.parts:
        structure = structure.parts[0]
        if structure.lemma == lemma:
            return True
    return False


def _strength_of(base: Structure) -> int:
    """How many affixes lead to a listed word, and how long that is."""
    depth: int = 0
    while base.parts:
        base = base.parts[0]
        depth += 1
    return mix(min(depth, 3), min(len(base.lemma), 8))


def _add_derived(
    found: list[Structure], whole: Citation, split: AffixSplit, base: Structure | None, odds: float
) -> None:
    """In each category of the result. Without a `base`, it is the listed word."""
    rule, categories = split.variant.rule, split.categories & IS_OPEN_LEMMA
    if base is not None and rule.keeps_category:
        categories &= 1 << base.pos
    while categories:
        pos = first_category(categories)
        categories &= categories - 1
        base_pos = pos if rule.keeps_category else first_category(split.listed())
        part = listed_part(split.base, base_pos, split.marks) if base is None else base
        if part.penalty + rule.penalty < DUMMY_PENALTY:
            _add_distinct(found, split.on(DERIVATION, whole.lemma, pos, part, odds))


def _add_distinct(found: list[Structure], new: Structure) -> None:
    for at in range(len(found)):
        if found[at].pos == new.pos and found[at].genders == new.genders and _alike(found[at], new):
            if new.precedes(found[at]):
                found[at] = new
            return
    found.append(new)


def _alike(first: Structure, second: Structure) -> bool:
    """Structures that differ only in a base's category, or among homonyms, are the same."""
    if not first.parts or not second.parts:
        return not first.parts and not second.parts
    rule: AffixRule = first.rule
    other: AffixRule = second.rule
    if rule.form != other.form or first.parts[0].lemma != second.parts[0].lemma:
        return False
    return _alike(first.parts[0], second.parts[0])
