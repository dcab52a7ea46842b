"""Compounds, which take their category and gender from their head."""

from spacy_defaulter.core.affixes import (
    LONGEST_SPLIT,
    AffixRule,
    AffixSplit,
    Splitter,
    first_category,
    listed_part,
)
from spacy_defaulter.core.derivation import TELLING_TRUST
from spacy_defaulter.core.hashing import clamp
from spacy_defaulter.core.marks import IS_LEMMA, IS_OPEN_LEMMA, PROPN, X
from spacy_defaulter.core.plausibility import Plausibility
from spacy_defaulter.core.rivals import add_structure, is_settled, settle
from spacy_defaulter.core.structure import (
    COMPOUND,
    DERIVATION,
    DUMMY,
    DUMMY_PENALTY,
    Citation,
    Structure,
    StructureSource,
)

COMPOUND_KINDS = ("hyphen", "both-listed", "head-only", "derived-head")
_HYPHENATED, _BOTH_LISTED, _HEAD_ONLY, _DERIVED_HEAD = range(4)
_HYPHEN_PENALTY, _HEAD_ONLY_PENALTY = 1, 8
_SHORTEST_MEMBER, _SHORTEST_NAME = 3, 5
# Alone, or within a part that is a compound itself, shorter words match by accident too often.
_SHORTEST_LOOSE_MEMBER = 4
# Every further part multiplies the search, and words of more are hardly written.
_MOST_MEMBERS = 5


class Compounds(StructureSource):
    """Splits a lemma before a listed head."""

    #: For affixes, and for linking letters.
    splitter: Splitter
    links: Splitter
    plausibility: Plausibility
    #: The categories of the heads that need no hyphen.
    closed: int

    def __init__(
        self, splitter: Splitter, links: Splitter, plausibility: Plausibility, closed: int
    ) -> None:
        self.splitter = splitter
        self.links = links
        self.plausibility = plausibility
        self.closed = closed

    def explain(self, citation: Citation) -> None:
        if not is_settled(citation) and (self.closed or _after_hyphen(citation.lemma)):
            settle(citation, self.compose(citation))

    def compose(self, citation: Citation) -> list[Structure]:
        found: list[Structure] = []
        for structure in self.candidates(citation):
            if not _has_same_head(found, structure):
                found.append(structure)
        if not found or found[0].plausibility < 0:
            for split in self.splitter.of(citation):
                self._add_derived_head(citation, split, found)
        return found

    def candidates(self, whole: Citation) -> list[Structure]:
        """Each listed head with each reading of what precedes it, the likeliest first."""
        found: list[Structure] = []
        text, wanted = whole.lemma, whole.categories & IS_OPEN_LEMMA
        tails = self.splitter.layers.tails(text)
        start = _after_hyphen(text)
        if 1 < start < len(text) - 1 and tails[start] & wanted:
            pieces = self._pieces(text[: start - 1])
            if pieces:
                self._join(whole, start, tails[start], wanted, pieces, _HYPHENATED, found)
        for cut in range(start + _SHORTEST_MEMBER, len(text) - _SHORTEST_MEMBER + 1):
            marks: int = tails[cut]
            heads = marks & wanted & self.closed
            # Lists of names are so long that some short one ends nearly every word.
            if len(text) - cut < _SHORTEST_NAME:
                heads &= ~(1 << PROPN)
            if not heads:
                continue
            if found and found[0].plausibility > 0 and not whole.is_thorough:
                break
            before, alone = text[:cut], heads
            members = 1 if found and not whole.is_thorough else _MOST_MEMBERS - 1
            for modifier in self._modifiers(before, heads, members):
                link: AffixRule = modifier.rule
                fitting = heads & (1 << modifier.pos if link.keeps_category else link.categories)
                alone &= ~fitting
                self._join(whole, cut, marks, fitting, [modifier], _BOTH_LISTED, found)
            if alone and len(text) - cut >= _SHORTEST_LOOSE_MEMBER:
                unlisted = self._unlisted(before)
                unlisted.plausibility = self.plausibility.of_modifier(unlisted)
                self._join(whole, cut, marks, alone, [unlisted], _HEAD_ONLY, found)
        return found

    def _join(
        self,
        whole: Citation,
        cut: int,
        marks: int,
        categories: int,
        modifiers: list[Structure],
        kind: int,
        found: list[Structure],
    ) -> None:
        categories &= marks
        while categories:
            head = listed_part(whole.lemma[cut:], first_category(categories), marks)
            categories &= categories - 1
            penalty = _HYPHEN_PENALTY if kind == _HYPHENATED else _HEAD_ONLY_PENALTY
            if kind == _BOTH_LISTED:
                link: AffixRule = modifiers[0].rule
                penalty = modifiers[0].penalty + link.penalty
            structure = _compound_of(whole.lemma, modifiers, head, penalty, kind)
            structure.plausibility = modifiers[0].plausibility
            structure.plausibility += self.plausibility.of_head(whole, head, kind)
            add_structure(found, structure)

    def _unlisted(self, text: str) -> Structure:
        part = Structure(DUMMY, text, X, 0)
        part.marks = self.splitter.layers.marks(text)
        return part

    def _pieces(self, text: str) -> list[Structure]:
        pieces: list[Structure] = []
        for piece in text.split("-") if len(text) <= LONGEST_SPLIT else [text]:
            if piece:
                part = self._unlisted(piece)
                if part.marks & IS_LEMMA:
                    part = listed_part(piece, first_category(part.marks), part.marks)
                pieces.append(part)
        return pieces

    def _modifiers(self, text: str, heads: int, members: int) -> list[Structure]:
        """The readings of the letters before a head. Each has its link as its `rule`."""
        start = _after_hyphen(text)
        found = self._simple_modifiers(text, start, heads)
        if found and start:
            pieces = self._pieces(text[: start - 1])
            both = _compound_of(text[:start] + found[0].lemma, pieces, found[0], 0, _HYPHENATED)
            both.rule, both.plausibility = found[0].rule, found[0].plausibility
            return [both]
        if found or members < 2 or len(text) > LONGEST_SPLIT:
            return found
        # The longest listed word at the end, after a modifier of its own.
        for cut in range(start + _SHORTEST_LOOSE_MEMBER, len(text) - _SHORTEST_LOOSE_MEMBER + 1):
            lasts = self._simple_modifiers(text, cut, heads)
            if lasts:
                last = lasts[0]
                firsts = self._modifiers(text[:cut], 1 << last.pos, members - 1)
                if firsts:
                    lemma = text[:cut] + last.lemma
                    both = _compound_of(
                        lemma, firsts[:1], last, firsts[0].penalty + 1, _BOTH_LISTED
                    )
                    both.rule, both.cue = last.rule, min(len(last.lemma), len(firsts[0].lemma), 7)
                    both.plausibility = self.plausibility.of_modifier(both)
                    return [both]
                # Trying every other way to split what is left would take exponential time.
                members = min(members, 2)
        return found

    def _simple_modifiers(self, text: str, start: int, heads: int) -> list[Structure]:
        found: list[Structure] = []
        for split in self.links.split(text[start:], heads, True):
            variant = split.variant
            part = listed_part(split.base, first_category(split.listed()), split.marks)
            part.rule = variant.rule
            part.cue = (
                8 * variant.rank + 2 * min(len(variant.rewrite.add), 3) + (variant.needs != 0)
            )
            part.plausibility = self.plausibility.of_modifier(part)
            add_structure(found, part)
        return found

    def _add_derived_head(self, whole: Citation, split: AffixSplit, found: list[Structure]) -> None:
        """A head that is unlisted, with a suffix on a listed base: zonne+paneel+tje."""
        variant, rule = split.variant, split.variant.rule
        if rule.prefix or not rule.suffix or split.listed() or split.support:
            return
        if variant.trust < TELLING_TRUST and not (whole.is_thorough and variant.rank > 0):
            return
        if len(split.base) < 2 * _SHORTEST_LOOSE_MEMBER:
            return
        inner = Citation(split.base, split.marks, whole.is_capitalised, False)
        inner.categories = split.base_categories()
        bases = self.candidates(inner)
        if not bases or bases[0].cue == _HEAD_ONLY:
            return
        base = bases[0]
        parts: list[Structure] = base.parts or []
        last = parts.pop()
        categories = split.categories & (IS_OPEN_LEMMA if base.cue == _HYPHENATED else self.closed)
        split.support = COMPOUND
        split.strength = clamp(int(base.plausibility + 10) // 2, 3, 6)
        odds = self.plausibility.of_split(whole, split)
        while categories:
            pos = first_category(categories)
            categories &= categories - 1
            lemma = whole.lemma[len(base.lemma) - len(last.lemma) :]
            head = split.on(DERIVATION, lemma, pos, last, odds)
            kind = _HYPHENATED if base.cue == _HYPHENATED else _DERIVED_HEAD
            structure = _compound_of(whole.lemma, parts, head, base.penalty + head.penalty, kind)
            structure.plausibility = odds
            found.append(structure)


def _after_hyphen(text: str) -> int:
    at = len(text)
    while at > 0 and text[at - 1] != "-":
        at -= 1
    return at


def _compound_of(
    lemma: str, modifiers: list[Structure], head: Structure, penalty: int, kind: int
) -> Structure:
    structure = Structure(COMPOUND, lemma, head.pos, min(penalty, DUMMY_PENALTY - 1))
    structure.genders = head.genders
    structure.cue = kind
    structure.rule = COMPOUND_KINDS[kind]
    structure.parts = [*modifiers, head]
    return structure


def _has_same_head(found: list[Structure], new: Structure) -> bool:
    for other in found:  # noqa: SIM110 (a generator cannot be compiled)
        if other.pos == new.pos and _head_size(other) == _head_size(new):
            return True
    return False


def _head_size(compound: Structure) -> int:
    parts: list[Structure] = compound.parts or []
    return len(parts[len(parts) - 1].lemma)
