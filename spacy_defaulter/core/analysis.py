"""A word, the analyses that the search finds for it, and the sources that propose them."""

from math import log
from typing import Any

from spacy_defaulter.core.buffers import Floats, Ints, IntSlots, ints_of
from spacy_defaulter.core.chooser import OWN, Pick
from spacy_defaulter.core.hashing import hash_text
from spacy_defaulter.core.marks import case_of
from spacy_defaulter.core.rewrite import Rewrite
from spacy_defaulter.core.structure import Structure

#: What ties the word to an analysis's lemma. `GENERATED`: the lemma's paradigm has the form.
#: `ANALOGOUS`: another paradigm would make it. `SEEN` and `LISTED`: the training text or a list has
#: it, although the paradigm lacks it. `STATED`: a line of a table or a registered source says so.
#: `UNCHANGED`: the word is taken as it stands, as a name, a symbol or a foreign word is.
GENERATED, ANALOGOUS, SEEN, LISTED, STATED, UNCHANGED = range(6)
#: What a token is made of: neither letters nor digits, digits without letters, letters among other
#: things, or letters alone.
SIGNS, DIGITS, MIXED, LETTERS = range(4)


class CellSet:
    """The cells that a form can be, as the tags that they allow."""

    tags: Ints
    #: The share of rare words that have one of these tags, as a logarithm.
    mass: float
    #: Numbers for the whole set, and then for each feature that some cell has.
    cues: Ints
    #: Each cell's features as the treebank would have them.
    morphs: Any
    #: Those of the cells that pronouns can be attached to.
    hosts: "CellSet | None"

    def __init__(self, tags: Ints, mass: float, cues: Ints, morphs: Any) -> None:
        self.tags = tags
        self.mass = mass
        self.cues = cues
        self.morphs = morphs
        self.hosts = None

    def has(self, tag: int) -> bool:
        for index in range(len(self.tags)):  # noqa: SIM110 (a generator cannot be compiled)
            if self.tags[index] == tag:
                return True
        return False


def cell_set(bits: bytes, shares: Floats, morphs: Any) -> CellSet:
    """From a bit for each tag, the lowest first. `shares` has each tag's share of rare words."""
    tags: list[int] = []
    total: float = 0.0
    for at in range(len(bits)):
        for bit in range(8 if bits[at] else 0):
            if bits[at] >> bit & 1:
                tags.append(8 * at + bit)
                total += shares[8 * at + bit]
    cues = [hash_text(feature) for feature in sorted(set("|".join(morphs).split("|")))]
    cues.insert(0, hash_text(" ".join(sorted(morphs))))
    return CellSet(ints_of(tags), log(total), ints_of(cues), morphs)


class Analysis:
    """One lemma that the word may be a form of. What is not given here is empty at first."""

    kind: int
    #: Folded, with the lexicon's marks of it.
    lemma: str
    marks: int
    pos: int
    cells: CellSet
    #: The paradigm, the value of its fixed feature as a gender's bits, and whether the lemma gets
    #: that value when none is given.
    pick: Pick | None
    genders: int
    is_usual: bool
    #: The rule that leads from the lemma to the word, and how many listed lemmas have it.
    rewrite: Rewrite | None
    uses: int
    #: How the lemma is built, and the other spelling that the word was taken for.
    structure: Structure | None
    meant: Structure | None
    #: How often the training text has the form with this lemma, and which lists have it so.
    count: int
    origins: int
    #: Out of context. It is a logarithm until all analyses are scored.
    probability: float
    #: The lemma with its capitals, and the structure in brackets, once they have been asked for.
    spelled: str | None
    shown: str | None

    def __init__(self, kind: int, lemma: str, marks: int, pos: int, cells: CellSet) -> None:
        self.kind = kind
        self.lemma = lemma
        self.marks = marks
        self.pos = pos
        self.cells = cells
        self.pick = None
        self.genders = 0
        self.is_usual = False
        self.rewrite = None
        self.uses = 0
        self.structure = None
        self.meant = None
        self.count = 0
        self.origins = 0
        self.probability = 0.0
        self.spelled = self.shown = None

    def is_of_listed(self) -> bool:
        """Whether the lexicon has its lemma in its category."""
        if self.kind in (SEEN, LISTED) or self.count or self.origins:
            return True
        return self.marks >> self.pos & 1 != 0 or (self.pick is not None and self.pick.how == OWN)


class WordType:
    """A spelling with its analyses."""

    #: With composed accents and plain apostrophes; and that in lower case.
    text: str
    key: str
    case: int
    marks: int
    #: How often the training text has it.
    count: int
    #: Whether it can inflect and be built of parts: it has a letter, and is no path or formula.
    is_wordlike: bool
    look: int
    #: Whether every analysis is wanted, or only those that the ranker could choose.
    is_thorough: bool
    analyses: list[Analysis]
    #: Whether its spelling is so telling that it is not taken as it stands too.
    is_told: bool
    #: What sources outside the core propose. Each has its hypothesis as its rule.
    given: list[Structure]
    #: For each tag that an analysis allows, in their order: the tag, what the analyses add to its
    #: score, and the likeliest of them.
    options: IntSlots
    #: Its row in the tagger's table, and what the pipeline has noted about it.
    slot: int
    flags: int
    #: The hypotheses of the user's entries or endings, or None.
    dictated: Any

    def __init__(self, text: str, key: str, is_thorough: bool) -> None:
        self.text = text
        self.key = key
        self.case = case_of(text)
        self.marks = 0
        self.count = 0
        self.is_wordlike = False
        self.look = LETTERS
        self.is_thorough = is_thorough
        self.analyses = []
        self.is_told = False
        self.given = []
        self.slot = -1
        self.flags = 0
        self.dictated = None


class FormSource:
    """Adds to a word's analyses. It sees what the sources before it have added."""

    def propose(self, word: WordType) -> None:
        raise NotImplementedError
