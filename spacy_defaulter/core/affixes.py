"""Finds the affixes that a lemma could have, and the bases that they would leave."""

from typing import Any

from spacy_defaulter.core.automaton import Automaton, automaton_of, in_automaton_order
from spacy_defaulter.core.hashing import hash_letters, hash_text, magnitude, mix
from spacy_defaulter.core.layers import MORPH, Layers
from spacy_defaulter.core.marks import CATEGORIES, IS_PLURAL, NOUN, gender_bits, genders_of
from spacy_defaulter.core.rewrite import Rewrite, has_at
from spacy_defaulter.core.structure import LEXICON, Citation, Structure

#: A longer token is no word that affixes have made.
LONGEST_SPLIT = 80
#: Below this trust, an affix's letters say nothing unless the lexicon has the base.
LEAST_TRUST = 0.02
#: The rank of a spelling that no rule has.
FREE_RANK = -1
_SHORTEST_OPEN_PREFIX = 4


def bits_of_categories(names: Any) -> int:
    bits: int = 0
    for name in names:
        bits |= 1 << CATEGORIES.index(name)
    return bits


def first_category(categories: int) -> int:
    """In the order of `CATEGORIES`, so a name only for want of a word."""
    return magnitude(categories & -categories) - 1


def _letter_bit(letter: int) -> int:
    bit: int = 1
    return bit << letter % 61


class AffixRule:
    """What the search needs of an `Affix`."""

    affix: Any
    #: For cues: of its name, and of its letters, which homonyms share.
    name: int
    form: int
    prefix: str
    suffix: str
    #: Whether any letters may stand before the prefix.
    is_open: bool
    is_combining: bool
    is_learned: bool
    is_users: bool
    is_related: bool
    keeps_category: bool
    has_conditions: bool
    has_start_changes: bool
    categories: int
    base_categories: int
    base_length: int
    dummy_length: int
    #: Whether a model may choose a dummy base although the rule does not ask for one.
    allows_dummy: bool
    genders: int
    penalty: int

    def __init__(self, affix: Any, is_users: bool) -> None:
        self.affix = affix
        self.name = hash_text(affix.name)
        self.form = hash_text(affix.form)
        self.prefix = affix.prefix.lstrip("*")
        self.suffix = affix.suffix
        self.is_open = self.prefix != affix.prefix
        self.is_combining = affix.role == "combining"
        self.is_learned = affix.is_learned
        self.is_users = is_users
        self.is_related = affix.related
        self.keeps_category = not affix.pos
        self.has_conditions = bool(affix.base_starts or affix.base_endings)
        self.has_start_changes = bool(affix.start_changes)
        self.categories = bits_of_categories(affix.pos or affix.base_pos)
        self.base_categories = bits_of_categories(affix.base_pos)
        self.base_length = affix.base_length
        self.dummy_length = affix.dummy_length
        self.allows_dummy = False
        self.genders = 0 if "Gender" in affix.variable else gender_bits(affix.morph)
        self.penalty = affix.penalty

    def accepts(self, base: str) -> bool:
        if len(base) < self.base_length:
            return False
        return not self.has_conditions or self.affix.has_edges(base)


class AffixVariant:
    """An affix in one spelling. The rewrite adds the suffix too."""

    rule: AffixRule
    rewrite: Rewrite
    #: Of the result.
    categories: int
    #: How often it is right when its base is listed, and when a word merely has its letters.
    reliability: float
    trust: float
    #: 2 for a rule's usual spelling, 1 for another that it names, 0 for one that was learned.
    rank: int
    #: Whether it is right too seldom for any but a thorough search.
    is_rare: bool
    #: For cues: of the affix in this spelling, and of what that does to the base.
    name: int
    change: int
    #: Equal for the variants that leave the same base.
    spelling: int
    #: The `_letter_bit` of a letter that its stem change leaves.
    needs: int

    def __init__(
        self, rule: AffixRule, rewrite: Rewrite, categories: int, record: Any, rank: int
    ) -> None:
        self.rule = rule
        self.rewrite = rewrite
        self.categories = categories
        self.reliability, self.trust = record
        self.rank = rank
        is_usual = rank == 2 and not rule.is_learned
        self.is_rare = not is_usual and self.reliability * self.trust < LEAST_TRUST / 2
        self.name = mix(rule.form, rewrite.name)
        joint = hash_letters(rewrite.add, 0, len(rewrite.add) - len(rule.suffix))
        self.change = mix(hash_text(rewrite.strip), joint)
        self.spelling = mix(rewrite.name, rule.name if rule.has_start_changes else len(rule.prefix))
        self.needs = _letter_bit(ord(rewrite.new[0])) if rewrite.new else 0


class AffixSplit:
    variant: AffixVariant
    base: str
    marks: int
    #: Of the result.
    categories: int
    #: The source that has explained an unlisted base, and how well, as a number for cues.
    support: int
    strength: int
    #: The log odds of that explanation, in whole steps.
    backing: int
    #: While a model learns: whether its counts include this very base, and this spelling.
    own_base: int
    own_spelling: int

    def __init__(self, variant: AffixVariant, base: str, marks: int, categories: int) -> None:
        self.variant = variant
        self.base = base
        self.marks = marks
        self.categories = categories
        self.support = LEXICON
        self.strength = self.backing = self.own_base = self.own_spelling = 0

    def base_categories(self) -> int:
        rule = self.variant.rule
        return self.categories if rule.keeps_category else rule.base_categories

    def listed(self) -> int:
        """The categories in which the lexicon has a base that fits."""
        return self.marks & self.base_categories()

    def promise(self) -> float:
        return 1 + self.variant.reliability if self.listed() else self.variant.trust

    def on(self, source: int, lemma: str, pos: int, base: Structure, odds: float) -> Structure:
        """The affix on one analysis of the base."""
        rule = self.variant.rule
        whole = Structure(source, lemma, pos, base.penalty + rule.penalty)
        whole.plausibility = odds
        if pos == NOUN:
            whole.genders = (
                base.genders if rule.keeps_category and not rule.genders else rule.genders
            )
        whole.cue = rule.name
        whole.rule = rule
        whole.parts = [base]
        return whole


def _is_worth_keeping(variant: AffixVariant, marks: int, is_thorough: bool) -> bool:
    """Of a base that the lexicon lacks in the right category."""
    if is_thorough and marks:
        return True
    if variant.needs:
        return False
    return variant.trust >= LEAST_TRUST or (variant.rank == 2 and variant.rule.dummy_length > 0)


def listed_part(lemma: str, pos: int, marks: int) -> Structure:
    part = Structure(LEXICON, lemma, pos, 0)
    part.marks = marks
    part.genders = genders_of(marks) if pos == NOUN else 0
    return part


def add_split(splits: list[AffixSplit], split: AffixSplit) -> None:
    """The most promising stay first."""
    at = len(splits)
    while at > 0 and splits[at - 1].promise() < split.promise():
        at -= 1
    splits.insert(at, split)


class AffixIndex:
    """Variants by the letters that they leave at a word's end, or else at its start."""

    ends: Automaton
    by_end: list[list[AffixVariant]]
    #: Of the prefixes written backwards, so that it reads a word forwards.
    starts: Automaton
    by_start: list[list[AffixVariant]]
    open_prefixes: list[AffixVariant]

    def __init__(self, variants: list[AffixVariant]) -> None:
        """The rare ones must come last. Neighbours that are spelled alike share a look-up."""
        ends: dict[str, list[AffixVariant]] = {}
        starts: dict[str, list[AffixVariant]] = {}
        self.open_prefixes = []
        for variant in variants:
            if variant.rule.is_open:
                self.open_prefixes.append(variant)
            elif variant.rewrite.add or not variant.rule.prefix:
                ends.setdefault(variant.rewrite.add, []).append(variant)
            else:
                starts.setdefault(variant.rule.prefix[::-1], []).append(variant)
        self.ends = automaton_of(in_automaton_order(ends))
        self.by_end = [ends[key] for key in in_automaton_order(ends)]
        self.starts = automaton_of(in_automaton_order(starts))
        self.by_start = [starts[key] for key in in_automaton_order(starts)]


class Splitter:
    index: AffixIndex
    layers: Layers
    #: Whether a base that the lexicon lacks is of any use.
    keeps_unlisted: bool

    def __init__(self, index: AffixIndex, layers: Layers, keeps_unlisted: bool) -> None:
        self.index = index
        self.layers = layers
        self.keeps_unlisted = keeps_unlisted

    def of(self, citation: Citation) -> list[AffixSplit]:
        if citation.splits is None:
            splits = self.split(citation.lemma, citation.categories, citation.is_thorough)
            if citation.marks & IS_PLURAL:
                singulars = self._singulars(citation.lemma)
                splits = [split for split in splits if split.base not in singulars]
            citation.splits = splits
        found: list[AffixSplit] = citation.splits
        return found

    def _singulars(self, key: str) -> list[str]:
        """A listed plural is no derivation from its singular."""
        found: list[str] = []
        for layer in self.layers.parts:
            form = layer.find(key)
            for listing in range(layer.first(form), layer.end(form)):
                if not layer.is_lemma(listing) and "Number=Plur" in layer.text(listing, MORPH):
                    found.append(layer.lemma(key, listing))
        return found

    def split(self, text: str, categories: int, is_thorough: bool) -> list[AffixSplit]:
        found: list[AffixSplit] = []
        index, size = self.index, len(text)
        if size > LONGEST_SPLIT:
            return found
        letters: int = 0
        for at in range(size):
            letters |= _letter_bit(ord(text[at]))
        cursor = index.ends.start
        for at in range(size - 1, 0, -1):
            number = index.ends.number(cursor)
            if number >= 0:
                self._try(index.by_end[number], text, 0, letters, categories, is_thorough, found)
            cursor = index.ends.step(cursor, ord(text[at]))
            if cursor < 0:
                break
        cursor = index.starts.start
        for at in range(size - 2):
            cursor = index.starts.step(cursor, ord(text[at]))
            if cursor < 0:
                break
            number = index.starts.number(cursor)
            if number >= 0:
                self._try(index.by_start[number], text, 0, letters, categories, is_thorough, found)
        for variant in index.open_prefixes:
            if variant.categories & categories and (is_thorough or not variant.is_rare):
                prefix = variant.rule.prefix
                for at in range(_SHORTEST_OPEN_PREFIX, size - variant.rule.base_length + 1):
                    if has_at(text, prefix, at - len(prefix)):
                        skip = at - len(prefix)
                        self._try([variant], text, skip, letters, categories, is_thorough, found)
        return found

    def _try(
        self,
        variants: list[AffixVariant],
        text: str,
        skip: int,
        letters: int,
        categories: int,
        is_thorough: bool,
        found: list[AffixSplit],
    ) -> None:
        latest: int = -1
        marks: int = 0
        base: str = ""
        for variant in variants:
            if variant.is_rare and not is_thorough:
                break
            wanted = variant.categories & categories
            if not wanted or variant.needs & ~letters:
                continue
            rule, rewrite = variant.rule, variant.rewrite
            start, end = skip + len(rule.prefix), len(text) - len(rewrite.add)
            if end - start < 2 or not has_at(text, rule.prefix, skip):
                continue
            start += start > 0 and text[start] == "-"
            is_plain = not (
                variant.needs
                or rewrite.base_doubles
                or rewrite.form_doubles
                or rule.has_start_changes
                or text[end - 1] == "-"
            )
            if variant.spelling != latest:
                latest = variant.spelling
                if is_plain:
                    base = ""
                    marks = self.layers.marks_within(text, start, end, rewrite.strip)
                else:
                    base = _base_under(variant, text, start, end)
                    marks = self.layers.marks(base) if base else 0
            listed = marks & (wanted if rule.keeps_category else rule.base_categories)
            if not listed and not (
                self.keeps_unlisted and _is_worth_keeping(variant, marks, is_thorough)
            ):
                continue
            if is_plain and not base:
                base = rewrite.undo(text[start:])
            # Only a rule without letters leaves the word as it is.
            if rule.accepts(base) and not ((start or rule.suffix) and base == text):
                wanted = listed if listed and rule.keeps_category else wanted
                add_split(found, AffixSplit(variant, base, marks, wanted))


def _base_under(variant: AffixVariant, text: str, start: int, end: int) -> str:
    form = text[start : end - 1] + text[end:] if text[end - 1] == "-" else text[start:]
    if variant.rule.has_start_changes:
        form = variant.rule.affix.restore_start(form)
    return variant.rewrite.undo(form)
