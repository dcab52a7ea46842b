"""Derived words whose base is in no lexicon (LMT §5.4)."""

from unicodedata import category as unicode_category

from spacy_defaulter.core.affixes import AffixSplit, Splitter, first_category
from spacy_defaulter.core.derivation import TELLING_TRUST
from spacy_defaulter.core.plausibility import Plausibility
from spacy_defaulter.core.rewrite import is_vowel
from spacy_defaulter.core.rivals import add_structure, is_settled, settle
from spacy_defaulter.core.structure import (
    DUMMY,
    DUMMY_PENALTY,
    Citation,
    Structure,
    StructureSource,
)

# Where no rule asks for a dummy base, a model may choose one of this length and these log odds.
_SHORTEST_CHOSEN_DUMMY, _LEAST_CHOSEN_ODDS = 4, -1.0
# No word has so many consonants in a row, or one letter so often.
_CONSONANT_RUN, _LETTER_RUN = 8, 4
_SHORT_PREFIX = 2


class DummyBases(StructureSource):
    """Trusts an affix although its base is in no lexicon."""

    splitter: Splitter
    plausibility: Plausibility

    def __init__(self, splitter: Splitter, plausibility: Plausibility) -> None:
        self.splitter = splitter
        self.plausibility = plausibility

    def explain(self, citation: Citation) -> None:
        if is_settled(citation):
            return
        found: list[Structure] = []
        for split in self.splitter.of(citation):
            if split.listed() or split.support or not may_be_dummy(citation, split):
                continue
            if _is_bare_short_prefix(split) and _has_telling_suffix(citation):
                continue
            odds = self.plausibility.of_split(citation, split)
            if not _is_asked_for(citation, split) and odds < _LEAST_CHOSEN_ODDS:
                continue
            rule, categories = split.variant.rule, split.categories
            lemma = _usual_base(citation, split) if odds < _LEAST_CHOSEN_ODDS else split.base
            while categories:
                pos = first_category(categories)
                categories &= categories - 1
                base_pos = pos if rule.keeps_category else first_category(rule.base_categories)
                base = Structure(DUMMY, lemma, base_pos, DUMMY_PENALTY)
                structure = split.on(DUMMY, citation.lemma, pos, base, odds)
                structure.penalty = DUMMY_PENALTY
                add_structure(found, structure)
        # Beside a likelier base under the same affix, a dummy says nothing new.
        kept: list[Structure] = []
        for structure in found:
            if not (_is_outdone(structure, kept) or _is_outdone(structure, citation.structures)):
                kept.append(structure)
        settle(citation, kept)


def may_be_dummy(whole: Citation, split: AffixSplit) -> bool:
    rule = split.variant.rule
    is_open = whole.is_thorough and rule.allows_dummy and len(split.base) >= _SHORTEST_CHOSEN_DUMMY
    return (is_open or _is_asked_for(whole, split)) and is_wordlike(
        whole.lemma, len(rule.prefix), len(whole.lemma) - len(rule.suffix)
    )


def _is_asked_for(whole: Citation, split: AffixSplit) -> bool:
    rule = split.variant.rule
    return 0 < rule.dummy_length <= len(whole.lemma) - len(rule.prefix) - len(rule.suffix)


def _usual_base(whole: Citation, split: AffixSplit) -> str:
    """Where the model believes in no spelling of an unseen base, the rule's usual one is shown."""
    splits: list[AffixSplit] = whole.splits
    for other in splits:
        variant = other.variant
        is_usual = variant.rule is split.variant.rule and variant.rank == 2 and not variant.needs
        if is_usual and split.variant.rank < 2 and not (split.marks or other.listed()):
            return other.base
    return split.base


def _is_bare_short_prefix(split: AffixSplit) -> bool:
    """It says nothing of the category, and is often no prefix at all."""
    rule = split.variant.rule
    return not rule.suffix and len(rule.prefix) <= _SHORT_PREFIX and not split.marks


def _has_telling_suffix(whole: Citation) -> bool:
    splits: list[AffixSplit] = whole.splits
    for split in splits:
        variant = split.variant
        if variant.rule.suffix and variant.trust >= TELLING_TRUST and _is_asked_for(whole, split):
            return True
    return False


def _is_outdone(dummy: Structure, others: list[Structure]) -> bool:
    for other in others:
        is_alike = other.cue == dummy.cue and other.pos == dummy.pos
        if is_alike and other.plausibility >= dummy.plausibility:
            return True
    return False


def is_wordlike(text: str, start: int, end: int) -> bool:
    """Whether `text[start:end]` is made of letters that one could pronounce."""
    consonants: int = 0
    repeats: int = 0
    has_vowel: bool = False
    for at in range(start, end):
        letter: int = ord(text[at])
        if text[at] == "-" or text[at] == "'":
            continue
        is_basic = 97 <= letter <= 122
        # Vowel signs in the scripts of India are marks, not letters.
        if not (is_basic or text[at].isalpha() or unicode_category(text[at])[0] == "M"):
            return False
        consonants = consonants + 1 if is_basic and not is_vowel(letter) else 0
        repeats = repeats + 1 if at > start and text[at] == text[at - 1] else 1
        has_vowel = has_vowel or not consonants
        if consonants >= _CONSONANT_RUN or repeats >= _LETTER_RUN:
            return False
    return has_vowel
