"""A syntagm: a result, and the pattern of elements that it stands for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

from spacy_defaulter.core.chart import (
    ABSORBED,
    BEHIND,
    IN_FRONT,
    JOINED,
    REPLACER,
    element_describes,
)
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import override, parse_morph, unify_morphs
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.paradigms.selection import only, without

DISPLACEMENTS = (REPLACER, ABSORBED, JOINED, IN_FRONT, BEHIND)
ALIENS = (IN_FRONT, BEHIND)


@dataclass(frozen=True)
class Restrictions:
    """Paired values are not here: a syntagm with a list of n values is read as n rules."""

    fixed: str = ""
    agreeing: frozenset[str] = frozenset()
    #: Whether all features agree, named or not.
    rest: bool = False

    @cached_property
    def named(self) -> frozenset[str]:
        return self.agreeing.union(parse_morph(self.fixed))

    def shared(self, morph: str) -> str:
        """Those of the features that take part in agreement."""
        return morph if self.rest else only(morph, self.agreeing)

    def offer(self, morph: str, marked: frozenset[str] = frozenset()) -> str | None:
        """What a word with these features brings to agreement, or `None` if it does not fit.

        A missing feature fits any value, and a marked one fits only where it is provided for.
        """
        if not (self.rest or marked <= self.named):
            return None
        narrowed = unify_morphs(morph, self.fixed) if self.fixed else morph
        return None if narrowed is None else self.shared(narrowed)

    def demand(self, agreed: str) -> str | None:
        """The features that follow from the agreed ones, or `None` if they conflict."""
        return unify_morphs(self.fixed, self.shared(agreed))


@dataclass(frozen=True, eq=False)
class Element:
    """A test of one word or unit. Forms and lemmas are folded, and either may match."""

    #: The form or lemma as it is written, for generation.
    text: str = ""
    forms: frozenset[str] = frozenset()
    lemmas: frozenset[str] = frozenset()
    form_shape: re.Pattern[str] | None = None
    lemma_shape: re.Pattern[str] | None = None
    pos: str = ""
    excluded: tuple["Element", ...] = ()
    displacement: str = ABSORBED
    restrictions: Restrictions = Restrictions()
    is_pivot: bool = False

    @property
    def is_lexical(self) -> bool:
        return bool(self.forms or self.lemmas)

    @property
    def keys(self) -> frozenset[str]:
        """A word that matches has one of these as its form, lemma or category; "" is any word."""
        if self.is_lexical:
            return self.forms | self.lemmas
        return VERBS if self.pos in VERBS else frozenset({self.pos})

    def describes(self, word: Word) -> bool:
        """Whether the word matches, restrictions aside."""
        return element_describes(self, *word)

    def accepts(self, word: Word) -> bool:
        return self.describes(word) and self.restrictions.offer(word.morph) is not None


@dataclass(frozen=True, eq=False)
class Context:
    """A test of the word that has just been passed, or of the next one. It takes up no word."""

    looks_back: bool
    options: tuple[Element, ...]


@dataclass(frozen=True)
class Series:
    parts: tuple["Pattern", ...]


@dataclass(frozen=True)
class Choice:
    options: tuple["Pattern", ...]


@dataclass(frozen=True)
class Repeat:
    """A part that may be left out, or stand up to `limit` times; `None` sets no limit."""

    part: "Pattern"
    limit: int | None


Pattern: TypeAlias = Element | Context | Series | Choice | Repeat


def children(pattern: Pattern) -> tuple[Pattern, ...]:
    match pattern:
        case Series(parts) | Choice(parts):
            return parts
        case Repeat(part):
            return (part,)
    return ()


def elements(pattern: Pattern) -> Iterator[Element]:
    if isinstance(pattern, Element):
        yield pattern
    for child in children(pattern):
        yield from elements(child)


def tests(pattern: Pattern) -> Iterator[Element]:
    """The elements, with those that they exclude and those of contexts."""
    inner = pattern.options if isinstance(pattern, Context) else children(pattern)
    if isinstance(pattern, Element):
        yield pattern
        inner = pattern.excluded
    for part in inner:
        yield from tests(part)


def fewest(pattern: Pattern, displacements: tuple[str, ...] = DISPLACEMENTS) -> int:
    """How many elements with these displacements every match has."""
    match pattern:
        case Element():
            return int(pattern.displacement in displacements)
        case Series(parts):
            return sum(fewest(part, displacements) for part in parts)
        case Choice(options):
            return min(fewest(option, displacements) for option in options)
    return 0


def most_replacers(pattern: Pattern) -> int:
    counts = [most_replacers(child) for child in children(pattern)]
    match pattern:
        case Element():
            return int(pattern.displacement == REPLACER)
        case Choice():
            return max(counts)
        case Repeat(limit=limit):
            return counts[0] * (limit or 2)
    return sum(counts)


def first_elements(pattern: Pattern) -> Iterator[Element]:
    if isinstance(pattern, Element):
        yield pattern
    for child in children(pattern):
        yield from first_elements(child)
        if isinstance(pattern, Series) and fewest(child):
            return


def pivots(pattern: Pattern) -> frozenset[str]:
    """Forms and lemmas of which every match has one; none if the pattern promises no word."""
    match pattern:
        case Element() if pattern.is_lexical:
            return pattern.keys
        case Choice(options):
            each = [pivots(option) for option in options]
            return frozenset().union(*each) if all(each) else frozenset()
        case Series(parts):
            marked = [part for part in parts if any(e.is_pivot for e in elements(part))]
            # Rules are looked up by their first word anyway, so a later one says more.
            return next(filter(None, map(pivots, marked or reversed(parts))), frozenset())
    return frozenset()


@dataclass(frozen=True, eq=False)
class Rule:
    """Without a lemma or category of its own, the result has the replacer's."""

    lemma: str
    pos: str
    restrictions: Restrictions
    pattern: Pattern
    #: A bound syntagm, such as a negated auxiliary, is a unit only together with a free one.
    is_bound: bool = False
    path: StrPath | None = field(default=None, repr=False)
    line: int | None = field(default=None, repr=False)
    #: A term's rule takes its words in any form, and leaves their agreement to the inflector.
    generates: bool = True

    def error(self, cause: str) -> DefaulterError:
        return DefaulterError(cause, self.path, self.line)

    def features(self, agreed: str) -> str:
        """The result's features, given those that the matched elements agree on."""
        return override(self.restrictions.shared(agreed), self.restrictions.fixed)

    def agreed(self, features: str, marked: frozenset[str]) -> str | None:
        """The reverse: what the elements must agree on for a result with these features."""
        own = self.restrictions
        shared = own.offer(features, marked)
        return shared and without(shared, own.named - own.agreeing)
