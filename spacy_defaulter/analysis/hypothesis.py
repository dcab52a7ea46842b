"""A word as the sources see it, and what they propose for it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Protocol

# A listed word costs 0 and each affix adds to that. The rest come after every real derivation.
DUMMY_PENALTY = 10
ENDING_PENALTY = 12
FALLBACK_PENALTY = 20


# None of these is changed once it is made. Frozen, they would take five times as long to make.
@dataclass(slots=True, unsafe_hash=True)
class Inflection:
    """One way in which a word can be a form of a stem."""

    pos: str
    morph: str
    #: The lemma pattern that leads from the word to the stem; `*` if they are the same.
    pattern: str
    #: How often words that end like this one inflect so, from 0 to 1.
    share: float


@dataclass(slots=True)
class Stem:
    """A candidate citation form, folded: the word with its inflection taken off."""

    text: str
    #: By category. A stripped suffix narrows the categories to these.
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


class Source(Protocol):
    """One mechanism that proposes hypotheses."""

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]: ...
