"""The kinds of rule that a pair's file holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from spacy_defaulter.transfer.patterns import Pattern, Rewrite

COMPOUND = "compound"


class Step(NamedTuple):
    """One bracket of a structure, as transformations see it."""

    affix: str
    semantics: str | None
    pos: str


class Condition(NamedTuple):
    """An empty set allows anything."""

    affixes: frozenset[str]
    semantics: frozenset[str]
    pos: frozenset[str]

    def holds(self, step: Step) -> bool:
        pairs = zip(self, step, strict=True)
        return all(not allowed or value in allowed for allowed, value in pairs)


@dataclass(frozen=True)
class Transformation:
    name: str
    outer: Condition
    #: With it, the transformation takes two brackets at once, and the base is the inner one's.
    inner: Condition | None
    #: The categories of the base, or of a compound's first part.
    base_pos: frozenset[str]
    #: A test on that part's translation.
    target: re.Pattern[str] | None
    patterns: tuple[Pattern, ...]
    penalty: int


class Inflecting(NamedTuple):
    """A source form with the features `source` gives a target form with the features `target`."""

    pos: frozenset[str]
    source: str
    target: str
    #: Words that stand before the form, such as an auxiliary.
    before: str


class Cognates(NamedTuple):
    """How a source word is spelled in the target, if both languages have it."""

    pos: frozenset[str]
    endings: tuple[Rewrite, ...]
    letters: dict[str, str]

    def spellings(self, word: str) -> Iterator[str]:
        for stem in filter(None, (rewrite.apply(word) for rewrite in self.endings)):
            for old, new in self.letters.items():
                stem = stem.replace(old, new)
            yield stem


class Determiner(NamedTuple):
    singular: str
    feminine: str
    plural: str
    #: The feature strings of the nouns that it can stand with, the likeliest first.
    agrees: tuple[str, ...]
    definite: bool
    #: Whether it can mark a complement on its own, as a genitive does.
    genitive: bool


@dataclass
class Grammar:
    """What short noun phrases need."""

    #: Source words, with their translations.
    links: dict[str, str]
    conjunctions: dict[str, str]
    contractions: dict[str, str]
    adjectives_follow: bool = False
    #: Target adjectives that stand behind their noun.
    behind: re.Pattern[str] | None = None
    #: The link that stands for a genitive, and marks a subject or an object.
    of: str = ""
    gerund: str = ""
    adverb: tuple[Pattern, ...] = ()
    possessive: tuple[Rewrite, ...] = ()
    plural_possessive: tuple[Rewrite, ...] = ()
