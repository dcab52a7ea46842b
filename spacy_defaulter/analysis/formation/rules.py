"""A language's rules of word formation, and their files in a pack."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from spacy_defaulter.analysis.formation.adjustment import Adjustment
from spacy_defaulter.analysis.formation.affix import COMPOUND, MORPH, PATHS, Affix, Values
from spacy_defaulter.analysis.formation.base_model import (
    BASE_MODEL_FILE,
    LANGUAGES,
    BaseModel,
    shared_model,
)
from spacy_defaulter.analysis.formation.tables import Tables
from spacy_defaulter.analysis.formation.variants import Record, Records
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.structure import NIL, FeatureStructure
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.tables import read_table, write_table
from spacy_defaulter.formats.text import read_text

AFFIXES_FILE = "affixes.tsv"
RECORDS_FILE = "affix-records.tsv"
_AFFIX_COLUMNS = ("affix", "features", *PATHS)
_RECORD_COLUMNS = ("affix", "spelling", "UPOS", "reliability", "trust")
_RECORDED = ("spelling usual", "spelling also", "pos", "base pos")


class Formation:
    """Affix rules by name, and how each did on a list of derivations, if there was one."""

    def __init__(
        self,
        affixes: Iterable[Affix] = (),
        records: Mapping[str, Records] | None = None,
    ) -> None:
        self.affixes = {affix.name: affix for affix in affixes}
        self.records = dict(records or {})
        #: The language's own weights, if it has a list of derivations.
        self.base_model: BaseModel | None = None
        #: The affixes whose rules a user has written, and whose penalties therefore hold.
        self.overlaid: frozenset[str] = frozenset()
        self._tables: tuple[BaseModel | None, Tables] | None = None

    @property
    def tables(self) -> Tables:
        """Made when they are first needed; the rules must not change after that."""
        own = self.base_model
        if self._tables is None or self._tables[0] is not own:
            self._tables = own, Tables(self, own.over(shared_model()) if own else shared_model())
        return self._tables[1]

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_tables": None}

    @classmethod
    def from_templates(cls, templates: Templates) -> "Formation":
        """A rule for each lexical item."""
        return cls().overlay(templates)

    def overlay(self, templates: Templates) -> "Formation":
        """These rules, with each lexical item added, or laid over the rule of its name."""
        affixes, records = dict(self.affixes), dict(self.records)
        for name, item in templates.items.items():
            # A file may have lexical items for other tables too.
            if "-" not in name and name not in affixes and "base" not in item.labels:
                continue
            default = _structure(affixes[name].values) if name in affixes else NIL
            values = {
                path: frozenset(atoms.split(","))
                for path, atoms in default.default_unify(item).values().items()
            }
            try:
                affixes[name] = Affix.from_values(name, values)
            except DefaulterError as error:
                raise error.at(templates.path_of(name), templates.line_of(name)) from None
            # Records hold for the spellings and categories that they were counted with.
            old = self.affixes[name].values if name in self.affixes else {}
            if any(values.get(path) != old.get(path) for path in _RECORDED):
                records.pop(name, None)
        formation = Formation(affixes.values(), records)
        formation.base_model = self.base_model
        changed = (affixes[name].form for name in templates.items if name in affixes)
        formation.overlaid = self.overlaid.union(changed)
        return formation

    def overlay_file(self, path: str | Path) -> "Formation":
        """`overlay` for a file, which may name the templates that all languages share."""
        shared = Templates.read(LANGUAGES / "common.tpl")
        return self.overlay(Templates.read(path, inherited=shared))

    def with_role(self, *roles: str) -> list[Affix]:
        return [affix for affix in self.affixes.values() if affix.role in roles]

    @property
    def has_closed_compounds(self) -> bool:
        """Only written rules can say that a language has none, by having no rule for them."""
        return bool(self.with_role(COMPOUND)) or all(a.is_learned for a in self.affixes.values())

    def write(self, folder: str | Path) -> None:
        affixes = (
            (name, affix.morph, *(",".join(sorted(affix.values.get(path, ()))) for path in PATHS))
            for name, affix in self.affixes.items()
        )
        write_table(Path(folder, AFFIXES_FILE), _AFFIX_COLUMNS, affixes)
        records = (
            (name, adjustment, pos, *(f"{number:.3g}" for number in record))
            for name, by_adjustment in self.records.items()
            for (adjustment, pos), record in by_adjustment.items()
        )
        write_table(Path(folder, RECORDS_FILE), _RECORD_COLUMNS, records)
        if self.base_model:
            self.base_model.write(Path(folder, BASE_MODEL_FILE))

    @classmethod
    def read(cls, folder: str | Path) -> "Formation":
        """The rules of a pack. A pack without their files has none."""
        formation = cls()
        for path, columns, add in (
            (Path(folder, AFFIXES_FILE), _AFFIX_COLUMNS, formation._add_affix),
            (Path(folder, RECORDS_FILE), _RECORD_COLUMNS, formation._add_record),
        ):
            for line, cells in _rows(path, columns) if path.exists() else ():
                try:
                    add(cells)
                except DefaulterError as error:
                    raise error.at(path, line) from None
        if Path(folder, BASE_MODEL_FILE).exists():
            formation.base_model = BaseModel.read(Path(folder, BASE_MODEL_FILE))
        return formation

    def _add_affix(self, cells: list[str]) -> None:
        name, morph, *atoms = cells
        if name in self.affixes:
            raise DefaulterError(f"{name} has a line already; name a homonym like {name}/noun")
        values = {
            path: frozenset(map(str.strip, cell.split(",")))
            for path, cell in zip(PATHS, atoms, strict=True)
            if cell
        }
        values.update({MORPH + feature: v for feature, v in parse_morph(morph).items()})
        self.affixes[name] = Affix.from_values(name, values)

    def _add_record(self, cells: list[str]) -> None:
        name, spelling, pos, *numbers = cells
        try:
            record = Record(*map(float, numbers))
        except ValueError:
            raise DefaulterError("reliability and trust must be numbers") from None
        if not all(0 < number <= 1 for number in record):
            raise DefaulterError("reliability and trust must be above 0 and at most 1")
        # Deleting a rule's line is enough to be rid of it.
        if name in self.affixes:
            self.records.setdefault(name, {})[
                Adjustment.parse(spelling), pos and parse_upos(pos)
            ] = record


def _rows(path: Path, columns: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    """Columns are found by name, and may be missing, so that a pack outlives a new path."""
    header = read_text(path).partition("\n")[0].split("\t")
    if columns[0] not in header or not set(header) <= set(columns):
        raise DefaulterError(f"the first line must name the columns: {', '.join(columns)}", path, 1)
    places = [header.index(column) if column in header else -1 for column in columns]
    for line, cells in read_table(path, header):
        yield line, [cells[place].strip() if place >= 0 else "" for place in places]


def _structure(values: Values) -> FeatureStructure:
    nested: dict[str, Any] = {}
    for path, atoms in values.items():
        group, _, label = path.rpartition(" ")
        (nested.setdefault(group, {}) if group else nested)[label] = atoms
    return FeatureStructure(nested)
