"""Words that share an unlisted root with a listed word (LMT §5.5)."""

from spacy_defaulter.core.affixes import (
    LONGEST_SPLIT,
    AffixSplit,
    AffixVariant,
    Splitter,
    first_category,
    listed_part,
)
from spacy_defaulter.core.marks import IS_LEMMA, IS_OPEN_LEMMA, VERB
from spacy_defaulter.core.plausibility import Plausibility
from spacy_defaulter.core.rewrite import Rewrite, has_at
from spacy_defaulter.core.rivals import is_settled, settle
from spacy_defaulter.core.structure import RELATED, Citation, Structure, StructureSource

#: Each derivation between the word and its relative adds 1 to this.
RELATED_PENALTY = 3
#: The `rule` of an unlisted base whose part is a listed word that is derived from it.
ROOT_RULE = "root"
_SHORTEST_SHARED_ROOT = 4
# Each base costs dozens of look-ups, so a quick search tries only those of a trusted suffix.
_LEAST_RELATED_TRUST = 0.1
_THOROUGH_RELATED, _QUICK_RELATED = 8, 2


class Kinship:
    """The way from a base to a word that is derived from it, by one suffix or two."""

    first: AffixVariant
    rewrite: Rewrite
    categories: int
    distance: int
    base_categories: int
    #: The letter in which the base must end, or 0.
    last: int

    def __init__(self, first: AffixVariant, rewrite: Rewrite, categories: int, steps: int) -> None:
        self.first = first
        self.rewrite = rewrite
        self.categories = categories
        self.distance = steps
        self.base_categories = first.rule.base_categories
        self.last = ord(rewrite.strip[len(rewrite.strip) - 1]) if rewrite.strip else 0


class Relatives(StructureSource):
    """Reconstructs a base from another word that is derived from it."""

    splitter: Splitter
    plausibility: Plausibility
    #: The nearest first.
    kinships: list[Kinship]

    def __init__(self, splitter: Splitter, plausibility: Plausibility, kin: list[Kinship]) -> None:
        self.splitter = splitter
        self.plausibility = plausibility
        self.kinships = kin

    def explain(self, citation: Citation) -> None:
        if len(citation.lemma) <= LONGEST_SPLIT and not is_settled(citation):
            settle(citation, self.relate(citation))

    def relate(self, whole: Citation) -> list[Structure]:
        found: list[Structure] = []
        tries = _THOROUGH_RELATED if whole.is_thorough else _QUICK_RELATED
        real: list[int] = []
        unlisted: list[AffixSplit] = []
        for split in self.splitter.of(whole):
            variant = split.variant
            if not variant.rule.is_related or variant.needs:
                continue
            if split.listed() or split.support:
                real.append(variant.rule.form)
            elif (
                len(unlisted) < tries
                and (whole.is_thorough or variant.trust >= _LEAST_RELATED_TRUST)
                and variant.rule.form not in real
            ):
                unlisted.append(split)
        # Nearly any string may be a noun, but only few end as a verb's lemma does.
        wanted = IS_OPEN_LEMMA if whole.is_thorough or unlisted else 1 << VERB
        own = self._root(whole, whole.lemma, whole.marks, whole.categories & wanted)
        for split in unlisted:
            self._add_through(whole, split, own, found)
        if own is not None and not found and not whole.marks & IS_LEMMA:
            found.append(own)
        return found

    def _add_through(
        self, whole: Citation, split: AffixSplit, own: Structure | None, found: list[Structure]
    ) -> None:
        base = self._root(whole, split.base, split.marks, split.base_categories())
        split.strength = 0 if base is None else base.penalty
        penalty = split.strength + 1
        # A word derived from this one is nearer than any that shares only its base.
        if (
            own is not None
            and own.penalty == RELATED_PENALTY + 1
            and split.categories >> own.pos & 1
        ):
            penalty = own.penalty
            base = Structure(RELATED, split.base, first_category(split.base_categories()), penalty)
            base.rule, base.parts = ROOT_RULE, own.parts
        if base is None:
            return
        split.support = RELATED
        odds = self.plausibility.of_split(whole, split)
        categories = split.categories
        while categories:
            structure = split.on(RELATED, whole.lemma, first_category(categories), base, odds)
            structure.penalty = penalty
            found.append(structure)
            categories &= categories - 1

    def _root(self, whole: Citation, base: str, marks: int, categories: int) -> Structure | None:
        """The base, with its nearest listed derivative as its part."""
        layers = self.splitter.layers
        if not categories or len(base) < _SHORTEST_SHARED_ROOT:
            return None
        last: int = ord(base[len(base) - 1])
        for kin in self.kinships:
            if not kin.base_categories & categories or (kin.last and kin.last != last):
                continue
            if kin.first.is_rare and not whole.is_thorough:
                continue
            rule, rewrite = kin.first.rule, kin.rewrite
            end = len(base) - len(rewrite.strip)
            if end < _SHORTEST_SHARED_ROOT or not has_at(base, rewrite.strip, end):
                continue
            if rewrite.base_doubles or rewrite.form_doubles:
                listed = layers.marks(rewrite.apply(base))
            else:
                listed = layers.marks_within(base, 0, end, rewrite.add)
            if not listed & kin.categories:
                continue
            relative = rewrite.apply(base)
            if relative == whole.lemma or not rule.accepts(base):
                continue
            pos = first_category(rule.base_categories & categories)
            root = Structure(RELATED, base, pos, RELATED_PENALTY + kin.distance)
            root.rule, root.cue = ROOT_RULE, rule.name
            root.parts = [listed_part(relative, first_category(listed & kin.categories), listed)]
            if base is whole.lemma:
                # It is as likely as that the next word of its family is derived from it.
                child = Citation(kin.first.rewrite.apply(base), listed, whole.is_capitalised, False)
                split = AffixSplit(kin.first, base, marks, kin.first.categories)
                root.plausibility = self.plausibility.of_split(child, split)
            return root
        return None
