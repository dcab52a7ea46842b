"""METAL's strip and match: the longest ending of a lemma that a table has."""

from math import log
from typing import Any

from spacy_defaulter.core.analysis import STATED, Analysis, CellSet, FormSource, WordType
from spacy_defaulter.core.automaton import Automaton
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.structure import (
    ENDING,
    ENDING_PENALTY,
    Citation,
    Structure,
    StructureSource,
)


class EndingLine:
    """A line of an endings table, which is its `rule`."""

    pos: int
    genders: int
    share: float
    cue: int
    rule: Any
    #: Only the ending of an inflected form has these.
    cells: CellSet | None

    def __init__(self, pos: int, genders: int, share: float, cue: int, rule: Any) -> None:
        self.pos = pos
        self.genders = genders
        self.share = share
        self.cue = cue
        self.rule = rule
        self.cells = None

    def structure(self, lemma: str) -> Structure:
        structure = Structure(ENDING, lemma, self.pos, ENDING_PENALTY)
        structure.plausibility = log(self.share)
        structure.genders = self.genders
        structure.cue = self.cue
        structure.rule = self.rule
        return structure


class EndingLines:
    endings: Automaton
    #: For each ending, its lines.
    lines: list[Any]

    def __init__(self, endings: Automaton, lines: list[Any]) -> None:
        self.endings = endings
        self.lines = lines

    def longest(self, key: str) -> list[EndingLine] | None:
        longest: int = -1
        cursor = self.endings.start
        for at in range(len(key) - 1, -1, -1):
            cursor = self.endings.step(cursor, ord(key[at]))
            if cursor < 0:
                break
            if self.endings.number(cursor) >= 0:
                longest = self.endings.number(cursor)
        return self.lines[longest] if longest >= 0 else None


class CitedEndings(StructureSource):
    table: EndingLines

    def __init__(self, table: EndingLines) -> None:
        self.table = table

    def explain(self, citation: Citation) -> None:
        lines: list[EndingLine] | None = self.table.longest(citation.lemma)
        if lines is not None:
            for index in range(len(lines)):
                line: EndingLine = lines[index]
                if citation.categories >> line.pos & 1:
                    citation.structures.append(line.structure(citation.lemma))


class InflectedEndings(FormSource):
    """The lines that have a lemma pattern, for forms that the paradigms may not know."""

    table: EndingLines
    layers: Layers

    def __init__(self, table: EndingLines, layers: Layers) -> None:
        self.table = table
        self.layers = layers

    def propose(self, word: WordType) -> None:
        lines: list[EndingLine] | None = self.table.longest(word.key)
        if lines is None:
            return
        # An ending with a sign in it, as in Kund:innen, is never there by chance.
        ending: str = lines[0].rule.ending
        is_telling = not (ending.isalpha() or "'" in ending) and _follows_word(word.key, ending)
        if not (is_telling or word.is_wordlike):
            return
        told: list[Analysis] = []
        for index in range(len(lines)):
            line: EndingLine = lines[index]
            for lemma in line.rule.pattern.apply(word.key)[:1]:
                found = _generated(word, lemma, line.pos)
                if line.cells is not None and not found:
                    marks = self.layers.marks(lemma)
                    analysis = Analysis(STATED, lemma, marks, line.pos, line.cells)
                    analysis.genders = line.genders
                    analysis.structure = line.structure(lemma)
                    word.analyses.append(analysis)
                    found.append(analysis)
                told += found
        if is_telling and told and not word.count:
            word.analyses = told
            word.is_told = True


def _follows_word(key: str, ending: str) -> bool:
    stem = key[: len(key) - len(ending)]
    return len(stem) > 1 and stem.replace("-", "").replace("·", "").isalpha()


def _generated(word: WordType, lemma: str, pos: int) -> list[Analysis]:
    return [a for a in word.analyses if a.pick is not None and a.pos == pos and a.lemma == lemma]
