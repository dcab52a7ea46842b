"""A word as it stands: a name, a foreign word, a symbol, or a word that does not inflect."""

from spacy_defaulter.core.analysis import (
    GENERATED,
    SIGNS,
    UNCHANGED,
    Analysis,
    CellSet,
    FormSource,
    WordType,
)
from spacy_defaulter.core.listed import IN_ANY_LIST
from spacy_defaulter.core.marks import INTJ, NUM, PROPN, PUNCT, SYM, X

#: The training text says enough about a word that it has this often.
FREQUENT = 8


class Unchanged(FormSource):
    """`cells` has, by category, the tags that rare words have when they are their own lemma.

    Where written paradigms have a say, that is left to them, and only the tags `beyond` remain.
    """

    cells: list[CellSet | None]
    beyond: list[CellSet | None]

    def __init__(self, cells: list[CellSet | None], beyond: list[CellSet | None]) -> None:
        self.cells = cells
        self.beyond = beyond

    def propose(self, word: WordType) -> None:
        if word.is_told or (word.count >= FREQUENT and word.analyses and not word.is_thorough):
            return
        inflected: int = 0
        is_attested: bool = False
        for analysis in word.analyses:
            if analysis.kind == GENERATED and analysis.meant is None:
                inflected |= 1 << analysis.pos
            if analysis.pos != PROPN and analysis.meant is None:
                is_attested |= analysis.count > 0 or analysis.origins > IN_ANY_LIST
        for pos in range(len(self.cells)):
            cells: CellSet | None = self.beyond[pos] if inflected >> pos & 1 else self.cells[pos]
            # A closed class does not take in a word that is known to be something else.
            is_closed = pos > PROPN and pos not in (X, NUM, INTJ, SYM)
            if word.look == SIGNS and self.cells[PUNCT] is not None:
                if pos not in (PUNCT, SYM):
                    continue
            elif pos == PUNCT and word.look > SIGNS:
                continue
            if cells is not None and (word.is_thorough or not (is_closed and is_attested)):
                word.analyses.append(Analysis(UNCHANGED, word.key, word.marks, pos, cells))
