"""Analyses as Python programs see them, and as sources outside the core propose them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Protocol

from spacy_defaulter.core.structure import DUMMY_PENALTY, ENDING_PENALTY, FALLBACK_PENALTY

__all__ = ["DUMMY_PENALTY", "ENDING_PENALTY", "FALLBACK_PENALTY", "Hypothesis", "Source", "Word"]


@dataclass(slots=True, unsafe_hash=True)
class Inflection:
    """One way in which a word can be a form of a stem."""

    pos: str
    morph: str
    #: The lemma pattern that leads from the word to the stem; `*` if they are the same.
    pattern: str
    #: Its share of the listed lemmas whose rules could have made the word, from 0 to 1.
    share: float


@dataclass(slots=True)
class Stem:
    """A candidate citation form, folded: the word with its inflection taken off."""

    text: str
    #: By category.
    inflections: dict[str, Inflection]


@dataclass(slots=True)
class Word:
    text: str
    #: The folded spelling, under which the word is looked up.
    key: str
    #: The likeliest first. The word itself is always among them.
    stems: tuple[Stem, ...]


@dataclass(slots=True, unsafe_hash=True)
class Hypothesis:
    """One analysis of a word. A feature that the form leaves open has a set of values."""

    #: Folded, unless a lexicon spells it; a reading gives it its capitals.
    lemma: str
    pos: str
    morph: str
    penalty: int
    structure: str
    source: str
    #: The table line or affix that made it. The ranker learns how far to trust each.
    rule: str = ""
    #: The lemma under the outermost derivational affix; for a spelling, the form that was meant.
    base: str | None = None
    semantics: str | None = None
    complements: tuple[str, ...] = ()
    inflection_class: str = ""
    #: Orders hypotheses of equal penalty, the highest first.
    plausibility: float = 0.0
    #: The analyses of the base, or of a compound's parts with the head last.
    parts: tuple["Hypothesis", ...] = field(default=(), repr=False)
    #: The features of each cell that `morph` unites, where they are known.
    cells: tuple[str, ...] = ()


class Source(Protocol):
    """One mechanism that proposes hypotheses."""

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]: ...
