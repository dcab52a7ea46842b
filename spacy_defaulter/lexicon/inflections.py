"""The table of inflectional endings: which lemma patterns the words of each ending take."""

from collections.abc import Iterable
from operator import attrgetter
from pathlib import Path
from sys import intern
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.tables import read_table, write_table
from spacy_defaulter.lexicon.patterns import Pattern, parse_pattern

_COLUMNS = ("ending", "lemma pattern", "UPOS", "features", "count")
# How many words' worth of belief a shorter ending has against a longer one's counts.
_BACKOFF = 6.0
_MOST_RULES = 60
_NEGLIGIBLE = 0.0003


class InflectionRow(NamedTuple):
    ending: str
    pattern: Pattern
    pos: str
    morph: str
    words: float


class Rule(NamedTuple):
    """A pattern and category, with its share among the words that end like the one at hand."""

    pattern: Pattern
    pos: str
    morph: str
    share: float


class Inflections:
    def __init__(self, rows: Iterable[InflectionRow] = ()) -> None:
        self.rows: dict[str, list[InflectionRow]] = {}
        for row in rows:
            self.rows.setdefault(row.ending, []).append(row)
        self.longest = max(map(len, self.rows), default=0)
        self._rules: dict[tuple[str, str | None], list[Rule]] = {}

    def rules(self, key: str, pos: str | None = None) -> list[Rule]:
        """The rules of the word's longest listed ending, the likeliest first.

        With `pos`, the rules of that category, and their shares among its words.
        """
        ending = self.ending_of(key)
        if (ending, pos) not in self._rules:
            self._rules[ending, pos] = self._smooth(ending, pos)
        return self._rules[ending, pos]

    def ending_of(self, key: str) -> str:
        for start in range(max(0, len(key) - self.longest), len(key)):
            if key[start:] in self.rows:
                return key[start:]
        return ""

    def _smooth(self, ending: str, only: str | None) -> list[Rule]:
        shorter = self.rules(ending[1:], only) if ending else []
        rows = [row for row in self.rows.get(ending, ()) if only in (None, row.pos)]
        total = sum(row.words for row in rows) + (_BACKOFF if shorter else 0)
        cells = {(p, pos): (share * _BACKOFF / total, morph) for p, pos, morph, share in shorter}
        for _, pattern, pos, morph, words in rows:
            share, general = cells.get((pattern, pos), (0.0, ""))
            cells[pattern, pos] = share + words / total, morph or general
        rules = [
            Rule(pattern, pos, morph, share)
            for (pattern, pos), (share, morph) in cells.items()
            if share > _NEGLIGIBLE
        ]
        return sorted(rules, key=attrgetter("share"), reverse=True)[:_MOST_RULES]

    def write(self, path: Path) -> None:
        rows = (
            (f"-{ending}", row.pattern, row.pos, row.morph, f"{row.words:g}")
            for ending in sorted(self.rows, key=lambda ending: ending[::-1])
            for row in self.rows[ending]
        )
        write_table(path, _COLUMNS, rows)

    @classmethod
    def read(cls, path: Path) -> "Inflections":
        rows = []
        for line, (ending, pattern, pos, morph, count) in read_table(path, _COLUMNS):
            try:
                parse_morph(morph)
                words = parse_count(count)
                parsed = parse_pattern(pattern), parse_upos(pos)
            except DefaulterError as error:
                raise error.at(path, line) from None
            rows.append(InflectionRow(ending.removeprefix("-"), *parsed, intern(morph), words))
        return cls(rows)


def parse_count(text: str) -> float:
    try:
        count = float(text)
    except ValueError:
        count = 0
    if not 0 < count < float("inf"):
        raise DefaulterError(f"{text!r} is not a number above zero")
    return count
