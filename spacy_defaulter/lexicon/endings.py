"""Endings tables: what the end of a word says about its category, features and lemma."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.structure import FeatureStructure
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.formats.rows import read_columns
from spacy_defaulter.formats.tables import read_table, write_table
from spacy_defaulter.lexicon.patterns import Pattern, parse_pattern
from spacy_defaulter.lexicon.spelling import fold

_COLUMNS = ("ending", "UPOS", "features", "class", "lemma pattern", "share")
_NAMES = (
    ("ending", "suffix"),
    ("upos", "pos", "category", "part of speech"),
    ("features", "feats", "morph"),
    ("class",),
    ("lemma pattern", "lemma"),
    ("share",),
)


class Ending(NamedTuple):
    """One line of a table."""

    ending: str
    pos: str
    morph: str = ""
    #: The inflectional suffixes that such words take, as in `-en,-s`; empty allows any.
    inflection_class: str = ""
    #: Only the ending of an inflected form has one. It leads to the lemma.
    pattern: Pattern | None = None
    #: How many of the words with this ending have this category.
    share: float = 1.0

    def takes(self, suffix: str) -> bool:
        return not self.inflection_class or f"-{suffix}" in self.inflection_class.split(",")

    def structure(self) -> FeatureStructure:
        paths = {"class": self.inflection_class.split(","), "lemma": [str(self.pattern or "")]}
        said = FeatureStructure({name: set(values) for name, values in paths.items() if values[0]})
        return said.unify(FeatureStructure.from_morph(self.morph))

    def described_by(self, structure: FeatureStructure) -> "Ending":
        values = structure.values()
        suffixes = sorted(f"-{s.strip(' -')}" for s in values.get("class", "").split(",") if s)
        pattern = parse_pattern(fold(values["lemma"])) if "lemma" in values else None
        if pattern and not self.ending.endswith(pattern.strip):
            raise DefaulterError(f"{pattern} strips more than the ending -{self.ending}")
        morph = clean_morph(structure.to_morph())
        return self._replace(morph=morph, inflection_class=",".join(suffixes), pattern=pattern)


class EndingsTable:
    def __init__(self, lines: Iterable[Ending] = ()) -> None:
        self.by_ending: dict[str, list[Ending]] = {}
        for line in lines:
            self.by_ending.setdefault(line.ending, []).append(line)
        self.longest = max(map(len, self.by_ending), default=0)

    def __iter__(self) -> Iterator[Ending]:
        return (line for lines in self.by_ending.values() for line in lines)

    def __bool__(self) -> bool:
        return bool(self.by_ending)

    def matches(self, text: str) -> Iterator[list[Ending]]:
        """The lines of each ending that the text has, the longest ending first."""
        for start in range(max(0, len(text) - self.longest), len(text)):
            if text[start:] in self.by_ending:
                yield self.by_ending[text[start:]]

    def overridden_by(self, table: "EndingsTable") -> "EndingsTable":
        """Both tables' lines. Of two with one ending and category, this table's is the default."""
        lines = {(line.ending, line.pos, line.pattern): line for line in self}
        for line in table:
            default = lines.get((line.ending, line.pos, line.pattern))
            if default is not None:
                line = default.described_by(default.structure().default_unify(line.structure()))
            lines[line.ending, line.pos, line.pattern] = line
        return EndingsTable(lines.values())

    def write(self, path: Path) -> None:
        rows = (
            (f"-{ending}", pos, morph, suffixes, pattern or "", f"{share:.2f}")
            for ending, pos, morph, suffixes, pattern, share in sorted(
                self, key=lambda line: (line.ending[::-1], -line.share, line.pos)
            )
        )
        write_table(path, _COLUMNS, rows)

    @classmethod
    def read_expanded(cls, path: Path) -> "EndingsTable":
        """Reads what `write` wrote, in which no template is left to expand."""
        lines = []
        for number, (ending, pos, morph, suffixes, lemma, share) in read_table(path, _COLUMNS):
            try:
                pattern = parse_pattern(lemma) if lemma else None
                tag = parse_upos(pos), clean_morph(morph)
                weight = parse_count(share or "1")
            except DefaulterError as error:
                raise error.at(path, number) from None
            lines.append(Ending(ending.removeprefix("-"), *tag, suffixes, pattern, weight))
        return cls(lines)

    @classmethod
    def read(cls, path: str | Path, templates: Templates, lang: str | None) -> "EndingsTable":
        """Reads a table that a person wrote, which may name templates."""
        lines: list[Ending] = []
        for number, cells in read_columns(path, lang, _NAMES):
            try:
                lines += _parse_line(cells, templates)
            except DefaulterError as error:
                raise error.at(path, number) from None
        return cls(lines)


def parse_count(text: str) -> float:
    try:
        count = float(text)
    except ValueError:
        count = 0
    if not 0 < count < float("inf"):
        raise DefaulterError(f"{text!r} is not a number above zero")
    return count


def _parse_line(cells: Sequence[str], templates: Templates) -> list[Ending]:
    if not 2 <= len(cells) <= len(_COLUMNS):
        raise DefaulterError(
            f"a line needs an ending and a UPOS between tabs, and may go on with "
            f"{', '.join(_COLUMNS[2:])}; this one has {len(cells)} column(s)"
        )
    blanked = ["" if cell == "_" else cell for cell in cells] + [""] * len(_COLUMNS)
    ending, categories, features, suffixes, lemma, share = blanked[: len(_COLUMNS)]
    ending = fold(ending).removeprefix("-")
    if not ending or any(map(str.isspace, ending)):
        raise DefaulterError(f"{cells[0]!r} is no ending")
    tags = list(map(parse_upos, categories.split(","))) if categories else []
    named = templates.expand(features)
    columns = {"class": set(suffixes.replace(",", " ").split()), "lemma": {lemma} - {""}}
    strict = FeatureStructure({name: values for name, values in columns.items() if values})
    lines = []
    for pos in tags or map(parse_upos, named.values().get("pos", "").split(",")):
        item = named.default_unify(strict.unify(FeatureStructure({"pos": pos})))
        line = Ending(ending, pos, share=parse_count(share.replace(",", ".") or "1"))
        lines.append(line.described_by(templates.extend(item)))
    return lines
