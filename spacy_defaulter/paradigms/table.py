"""A pack's paradigms: their cells, their hierarchy, the roots that have them, and their endings."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import marisa_trie

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.structure import FeatureStructure
from spacy_defaulter.formats.output import open_binary_output, open_output
from spacy_defaulter.formats.source import StrPath, open_input
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.paradigms.notation import parse_cells
from spacy_defaulter.paradigms.rules import Respellings, Rule, count_syllables, parse_rule
from spacy_defaulter.paradigms.scheme import Category, Cells

CELLS, HIERARCHY, GUESSES, ROOTS = (
    "paradigm-cells.txt",
    "paradigms.tsv",
    "paradigm-guesses.tsv",
    "paradigm-roots.marisa",
)
NO_FORM = "-"
#: In the table of guesses, the category under which categories are guessed.
ANY = "*"
_LONGEST_ENDING = 6
_RAREST_LETTER = 0.00005

Rules = dict[str, tuple[Rule, ...]]


class Paradigm(NamedTuple):
    """A row of the compiled table."""

    name: str
    #: The value of the category's fixed feature.
    fixed: str
    rules: Rules

    def apply(self, lemma: str, respellings: Respellings = ()) -> Cells | None:
        """The forms, or None if the lemma has not the shape that the paradigm needs."""
        cells: Cells = {}
        for name, rules in self.rules.items():
            forms = tuple(filter(None, (rule.apply(lemma, respellings) for rule in rules)))
            if len(forms) < len(rules):
                return None
            cells[name] = forms
        return cells

    def without_augment(self, augment: str) -> "Paradigm":
        rules = {
            name: tuple(r._replace(prefix="") if r.prefix == augment else r for r in variants)
            for name, variants in self.rules.items()
        }
        return self._replace(rules=rules)


class Node(NamedTuple):
    """A paradigm in the hierarchy, with only the cells in which it differs from its parent."""

    parent: str
    fixed: str
    size: int
    rules: dict[str, str]


class Root(NamedTuple):
    """A listed lemma: its paradigm, and the length of its separable particle."""

    pos: str
    capital: bool
    particle: int
    paradigm: str


class Paradigms:
    """Empty, or read from a pack when first used."""

    def __init__(self, files: dict[str, bytes] | None = None, folder: Path | None = None) -> None:
        self._files = files or {}
        self._folder = folder
        self._structures: dict[tuple[str, str], FeatureStructure] = {}
        self._compiled: dict[tuple[str, str], Paradigm] = {}

    @classmethod
    def read(cls, folder: StrPath) -> "Paradigms":
        """The paradigms in a folder; none, if it has none."""
        return cls(folder=Path(folder).absolute())

    @classmethod
    def build(
        cls,
        cells: str,
        hierarchy: dict[str, dict[str, Node]],
        guesses: dict[tuple[str, str, str], str],
        roots: dict[str, list[Root]],
    ) -> "Paradigms":
        nodes = (
            (pos, name, *node[:3], " ".join(f"{cell}={r}" for cell, r in node.rules.items()))
            for pos, named in hierarchy.items()
            for name, node in named.items()
        )
        records = (
            f"{key}\t{rank}\t{root.pos}\t{root.capital:d}\t{root.particle}\t{root.paradigm}"
            for key, homonyms in roots.items()
            for rank, root in enumerate(homonyms)
        )
        guessed = ((*key, name) for key, name in sorted(guesses.items()))
        files = {
            CELLS: cells.encode(),
            HIERARCHY: _table("category name parent fixed lemmas rules", nodes),
            GUESSES: _table("category given syllables:ending guess", guessed),
            ROOTS: marisa_trie.Trie(records).tobytes(),
        }
        return cls(files)

    def write(self, folder: StrPath) -> None:
        for name in (CELLS, HIERARCHY, GUESSES):
            with open_output(Path(folder) / name) as stream:
                stream.write(self._text(name))
        with open_binary_output(Path(folder) / ROOTS) as binary:
            binary.write(self._roots.tobytes())

    def __reduce__(self) -> tuple[Any, ...]:
        # The folder may be gone, or elsewhere, by the time that a copy is used.
        files = {name: self._text(name).encode() for name in (CELLS, HIERARCHY, GUESSES)}
        return Paradigms, ({**files, ROOTS: self._roots.tobytes()},)

    @cached_property
    def categories(self) -> dict[str, Category]:
        return parse_cells(self._text(CELLS), self._path(CELLS))

    def category(self, pos: str) -> Category | None:
        """An auxiliary inflects as a verb does, unless it has cells of its own."""
        return self.categories.get(pos) or self.categories.get("VERB" if pos == "AUX" else "")

    @cached_property
    def hierarchy(self) -> dict[str, dict[str, Node]]:
        """By category and name, the paradigm with the most lemmas first."""
        hierarchy: dict[str, dict[str, Node]] = {pos: {} for pos in self.categories}
        for number, (pos, name, parent, fixed, size, said) in self._rows(HIERARCHY, 6):
            rules = {c: r for c, _, r in (item.partition("=") for item in said.split())}
            cause = ""
            if pos not in hierarchy or not rules.keys() <= self.categories[pos].cells.keys():
                cause = f"{name} has cells that {CELLS} does not give to {pos}"
            elif parent and parent not in hierarchy[pos]:
                cause = f"the parent {parent} must come before {name}"
            elif not size.isdecimal():
                cause = f"{size!r} is not a number of lemmas"
            if cause:
                raise DefaulterError(cause, self._path(HIERARCHY), number)
            hierarchy[pos][name] = Node(parent, fixed, int(size), rules)
        return hierarchy

    def paradigm(self, pos: str, name: str) -> Paradigm:
        if (pos, name) not in self._compiled:
            if name not in self.hierarchy[pos]:
                raise DefaulterError(f"there is no {pos} paradigm {name}", self._path(HIERARCHY))
            said = self._structure(pos, name).values()
            rules = {c: self._variants(said.get(c, NO_FORM)) for c in self.categories[pos].cells}
            self._compiled[pos, name] = Paradigm(name, self.hierarchy[pos][name].fixed, rules)
        return self._compiled[pos, name]

    def paradigms(self, pos: str) -> Iterator[Paradigm]:
        return (self.paradigm(pos, name) for name in self.hierarchy[pos])

    def rules(self, pos: str) -> set[Rule]:
        """Every rule of the category's paradigms."""
        said = {text for node in self.hierarchy[pos].values() for text in node.rules.values()}
        return {rule for text in said for rule in self._variants(text)}

    def roots(self, key: str, pos: str | None = None) -> list[Root]:
        """The homonyms that have this folded lemma, the most frequent first."""
        records = (record.split("\t")[2:] for record in sorted(self._roots.keys(key + "\t")))
        return [Root(p, c == "1", int(n), name) for p, c, n, name in records if pos in (None, p)]

    def letters(self) -> set[str]:
        """The language's alphabet, without the letters that only a few foreign words have."""
        counts = Counter("".join(record.partition("\t")[0] for record in self._roots.iterkeys()))
        least = _RAREST_LETTER * counts.total()
        adds = (rule.add for pos in self.hierarchy for rule in self.rules(pos))
        return {letter for letter, count in counts.items() if count >= least}.union(*adds)

    def guesses(self, pos: str, given: str, key: str) -> list[str]:
        """What lemmas that end like this one mostly have, by the longest ending first."""
        found = (self._guesses.get((pos, given, context)) for context in endings_of(key))
        return [name for name in found if name][::-1]

    def _structure(self, pos: str, name: str) -> FeatureStructure:
        if (pos, name) not in self._structures:
            node = self.hierarchy[pos][name]
            own = FeatureStructure(node.rules)
            whole = self._structure(pos, node.parent).default_unify(own) if node.parent else own
            self._structures[pos, name] = whole
        return self._structures[pos, name]

    def _variants(self, text: str) -> tuple[Rule, ...]:
        try:
            return () if text == NO_FORM else tuple(map(parse_rule, text.split("/")))
        except DefaulterError as error:
            raise error.at(self._path(HIERARCHY)) from None

    @cached_property
    def _guesses(self) -> dict[tuple[str, str, str], str]:
        guesses = {}
        for number, (pos, given, end, name) in self._rows(GUESSES, 4):
            if pos == ANY and name and name not in self.categories:
                raise DefaulterError(f"{CELLS} has no category {name}", self._path(GUESSES), number)
            guesses[pos, given, end] = name
        return guesses

    @cached_property
    def _roots(self) -> marisa_trie.Trie:
        data = self._files.get(ROOTS)
        if (path := self._path(ROOTS)) and path.exists():
            with open_input(path) as stream:
                data = stream.read()
        try:
            return marisa_trie.Trie([]) if data is None else marisa_trie.Trie().frombytes(data)
        except RuntimeError:
            raise DefaulterError("the file is damaged; build the pack again", path) from None

    def _path(self, name: str) -> Path | None:
        return self._folder and self._folder / name

    def _text(self, name: str) -> str:
        path = self._path(name)
        return read_text(path) if path and path.exists() else self._files.get(name, b"").decode()

    def _rows(self, name: str, width: int) -> Iterator[tuple[int, list[str]]]:
        for number, line in enumerate(self._text(name).split("\n"), 1):
            if line.strip() and not line.startswith("#"):
                cells = line.split("\t")
                if len(cells) > width:
                    raise DefaulterError(f"more than {width} columns", self._path(name), number)
                yield number, cells + [""] * (width - len(cells))


def endings_of(key: str) -> list[str]:
    """Ever more telling descriptions of a lemma: nothing, its length, then longer endings.

    Length comes first because stress, and with it spelling, so often depends on it.
    """
    syllables = f"{min(count_syllables(key), 3)}:"
    sizes = range(1, min(len(key), _LONGEST_ENDING) + 1)
    return ["", syllables, *(syllables + key[-size:] for size in sizes)]


def _table(header: str, rows: Iterable[Iterable[object]]) -> bytes:
    lines = ["# " + header.replace(" ", "\t"), *("\t".join(map(str, row)) for row in rows)]
    return "".join(f"{line}\n" for line in lines).encode()
