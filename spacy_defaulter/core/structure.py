"""How a lemma is built, and the sources that find that out."""

from typing import Any

#: Where an analysis comes from.
SOURCES = (
    "lexicon",
    "derivation",
    "compound",
    "related",
    "dummy",
    "ending",
    "spelling",
    "fallback",
)
LEXICON, DERIVATION, COMPOUND, RELATED, DUMMY, ENDING, SPELLING, FALLBACK = range(8)
#: A listed word costs 0 and each affix adds to that. The rest come after every real derivation.
DUMMY_PENALTY, ENDING_PENALTY, FALLBACK_PENALTY = 10, 12, 20


class Structure:
    """A lemma of one category with its history. What is not given here is empty at first."""

    source: int
    #: Folded.
    lemma: str
    pos: int
    penalty: int
    #: The log odds that the lemma is built so.
    plausibility: float
    #: The lexicon's marks of the lemma.
    marks: int
    #: A bit for each gender that the affix, the head or the ending gives a noun; 0 allows any.
    genders: int
    #: The affix, the kind of compound or the ending: as a number for cues, and as its table has it.
    cue: int
    rule: Any
    #: The base; or a compound's parts, with the head last.
    parts: list["Structure"] | None

    def __init__(self, source: int, lemma: str, pos: int, penalty: int) -> None:
        self.source = source
        self.lemma = lemma
        self.pos = pos
        self.penalty = penalty
        self.plausibility = 0.0
        self.marks = 0
        self.genders = 0
        self.cue = 0
        self.rule = None
        self.parts = None

    def precedes(self, other: "Structure") -> bool:
        if self.penalty != other.penalty:
            return self.penalty < other.penalty
        return self.plausibility > other.plausibility


class Citation:
    """A lemma that a word may be a form of, in any of some categories."""

    lemma: str
    #: A bit for each category in which structures are wanted.
    categories: int
    marks: int
    #: Whether the word was typed with a capital.
    is_capitalised: bool
    #: Whether all structures are wanted, or only those that may be the best of their category.
    is_thorough: bool
    structures: list[Structure]
    #: What its affixes leave. The first source that needs that finds it for all.
    splits: Any

    def __init__(self, lemma: str, marks: int, is_capitalised: bool, is_thorough: bool) -> None:
        self.lemma = lemma
        self.categories = 0
        self.marks = marks
        self.is_capitalised = is_capitalised
        self.is_thorough = is_thorough
        self.structures = []
        self.splits = None


class StructureSource:
    """Adds to a citation's structures. It sees what the sources before it have added."""

    def explain(self, citation: Citation) -> None:
        raise NotImplementedError
