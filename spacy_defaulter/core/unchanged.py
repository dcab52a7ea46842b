"""A word as it stands: a name, a foreign word, a symbol, or a word that does not inflect."""

from spacy_defaulter.core.analysis import UNCHANGED, Analysis, CellSet, FormSource, WordType

#: The training text says enough about a word that it has this often.
FREQUENT = 8


class Unchanged(FormSource):
    """`cells` has, by category, the tags that rare words have when they are their own lemma."""

    cells: list[CellSet | None]

    def __init__(self, cells: list[CellSet | None]) -> None:
        self.cells = cells

    def propose(self, word: WordType) -> None:
        if word.count >= FREQUENT and word.analyses and not word.is_thorough:
            return
        for pos in range(len(self.cells)):
            cells: CellSet | None = self.cells[pos]
            if cells is not None:
                word.analyses.append(Analysis(UNCHANGED, word.key, word.marks, pos, cells))
