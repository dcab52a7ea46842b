"""A pack's paradigms: their cells, their hierarchy, the roots that have them, and their endings."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from spacy_defaulter.core.chooser import GUESSED_LETTERS
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.arrays import dump_index, load_index
from spacy_defaulter.formats.output import open_binary_output
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.stored import reading_whole
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, case_of, with_case
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms.index import Index, compile_index
from spacy_defaulter.paradigms.notation import parse_cells
from spacy_defaulter.paradigms.rules import Respellings, Rule, count_syllables, parse_rule
from spacy_defaulter.paradigms.scheme import Category, Cells

CELLS, HIERARCHY, GUESSES, ROOTS, INDEX = FILES = (
    "paradigm-cells.txt",
    "paradigms.tsv",
    "paradigm-guesses.tsv",
    "paradigm-roots.npz",
    "paradigm-index.npz",
)
NO_FORM = "-"
#: In the table of guesses, the category under which categories are guessed.
ANY = "*"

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
        # Many cells have the same rules.
        made: dict[tuple[Rule, ...], tuple[str, ...]] = {}
        for name, rules in self.rules.items():
            forms = made.get(rules)
            if forms is None:
                forms = made[rules] = tuple([r.apply(lemma, respellings) or "" for r in rules])
                if "" in forms:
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
    """Empty, or parsed from a pack's files when first used. `folder` is named in errors."""

    def __init__(
        self, files: Mapping[str, bytes] | None = None, folder: Path | None = None
    ) -> None:
        self.files = {name: data for name, data in (files or {}).items() if name in FILES}
        if not {CELLS, HIERARCHY} <= self.files.keys():
            # The other files name what these two define.
            self.files = {name: self.files[name] for name in self.files.keys() & {CELLS}}
        self._folder = folder
        self._compiled: dict[tuple[str, str], Paradigm] = {}
        self._uses: dict[str, dict[str, dict[Rule, list[str]]]] = {}

    @classmethod
    def read(cls, folder: StrPath) -> "Paradigms":
        """The paradigms in a folder; none, if it has none."""
        paths = (path for name in FILES if (path := Path(folder, name)).exists())
        return cls({path.name: _bytes_of(path) for path in paths}, Path(folder))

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
        guessed = ((*key, name) for key, name in sorted(guesses.items()))
        files = {
            CELLS: cells.encode(),
            HIERARCHY: _table("category name parent fixed lemmas rules", nodes),
            GUESSES: _table("category given syllables:ending guess", guessed),
            ROOTS: roots_file(roots),
        }
        return cls(files)

    def indexed_files(self) -> dict[str, bytes]:
        return {**self.files, INDEX: dump_index(self.index.arrays, self._tables())}

    def write(self, folder: StrPath) -> None:
        for name, data in self.indexed_files().items():
            with open_binary_output(Path(folder) / name) as stream:
                stream.write(data)

    def __reduce__(self) -> tuple[Any, ...]:
        return Paradigms, (self.files,)

    @cached_property
    def index(self) -> Index:
        """The stored one, unless a table has been edited since."""
        categories = self.categories
        if INDEX in self.files:
            with reading_whole(self._path(INDEX)):
                if arrays := load_index(self.files[INDEX], self._tables()):
                    index = Index(categories, arrays)
                    named = {(cells[0], cells[1]) for _, cells in self._rows(HIERARCHY, 6)}
                    if named != {(index.categories[m.number], m.name) for m in index.models}:
                        raise ValueError(f"its paradigms are not those of {HIERARCHY}")
                    return index
        return Index(categories, compile_index(self))

    @cached_property
    def listed(self) -> WordLists:
        """The roots, as listings whose origin names their paradigm."""
        with reading_whole(self._path(ROOTS)):
            data = self.files.get(ROOTS)
            return WordLists.build() if data is None else WordLists.from_bytes(data)

    def _tables(self) -> bytes:
        return b"".join(self.files.get(name, b"") for name in FILES[:3])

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
            node = self.hierarchy[pos][name]
            empty = dict.fromkeys(self.categories[pos].cells, ())
            inherited = self.paradigm(pos, node.parent).rules if node.parent else empty
            own = {cell: self._variants(text) for cell, text in node.rules.items()}
            self._compiled[pos, name] = Paradigm(name, node.fixed, {**inherited, **own})
        return self._compiled[pos, name]

    def paradigms(self, pos: str) -> Iterator[Paradigm]:
        return (self.paradigm(pos, name) for name in self.hierarchy[pos])

    def uses(self, pos: str) -> dict[str, dict[Rule, list[str]]]:
        """By cell and rule, the names of the paradigms that have it there."""
        if pos not in self._uses:
            uses: dict[str, dict[Rule, list[str]]] = {c: {} for c in self.categories[pos].cells}
            for paradigm in self.paradigms(pos):
                for cell, rules in paradigm.rules.items():
                    for rule in rules:
                        uses[cell].setdefault(rule, []).append(paradigm.name)
            self._uses[pos] = uses
        return self._uses[pos]

    def roots(self, key: str, pos: str | None = None) -> list[Root]:
        """The homonyms that have this folded lemma, the most frequent first."""
        return [
            Root(row.pos, case_of(row.lemma) != LOWER, particle, row.origin)
            for row, particle in self.listed.counted(key)
            if pos in (None, row.pos)
        ]

    def guesses(self, pos: str, given: str, key: str) -> list[str]:
        """What lemmas that end like this one mostly have, by the longest ending first."""
        found = (self.guess_table.get((pos, given, context)) for context in endings_of(key))
        return [name for name in found if name][::-1]

    def _variants(self, text: str) -> tuple[Rule, ...]:
        try:
            return () if text == NO_FORM else tuple(map(parse_rule, text.split("/")))
        except DefaulterError as error:
            raise error.at(self._path(HIERARCHY)) from None

    @cached_property
    def guess_table(self) -> dict[tuple[str, str, str], str]:
        guesses = {}
        for number, (pos, given, end, name) in self._rows(GUESSES, 4):
            if pos == ANY and name and name not in self.categories:
                raise DefaulterError(f"{CELLS} has no category {name}", self._path(GUESSES), number)
            guesses[pos, given, end] = name
        return guesses

    def _path(self, name: str) -> Path:
        return Path(self._folder or "", name)

    def _text(self, name: str) -> str:
        with reading_whole(self._path(name)):
            return self.files.get(name, b"").decode("utf-8-sig").replace("\r\n", "\n")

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
    sizes = range(1, min(len(key), GUESSED_LETTERS) + 1)
    return ["", syllables, *(syllables + key[-size:] for size in sizes)]


def roots_file(roots: Mapping[str, Iterable[Root]]) -> bytes:
    """From each folded lemma's homonyms, the most frequent first."""
    listings = {}
    for key, homonyms in roots.items():
        for pos, capital, particle, paradigm in homonyms:
            # Not every letter comes back from its capital: ß does not.
            lemma = with_case(key, TITLE) if capital and key[0].upper().lower() == key[0] else key
            listings[Listing(lemma, lemma, pos, "", paradigm)] = particle
    return WordLists.build(listings).to_bytes()


def _bytes_of(path: Path) -> bytes:
    return path.read_bytes() if path.suffix == ".npz" else read_text(path).encode()


def _table(header: str, rows: Iterable[Iterable[object]]) -> bytes:
    lines = ["# " + header.replace(" ", "\t"), *("\t".join(map(str, row)) for row in rows)]
    return "".join(f"{line}\n" for line in lines).encode()
