"""One lexical item of a pair's file, with its values checked as they are read."""

import re

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.structure import FeatureStructure
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.expressions import compile_expression
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.transfer.patterns import Pattern, Rewrite, parse_patterns

_NONE = "none"


class Item:
    def __init__(self, name: str, structure: FeatureStructure) -> None:
        self.name = name
        self._structure = structure
        self._asked: dict[str, None] = {}

    def check_paths(self) -> None:
        """Any path that was not asked for is a mistake."""
        for path in self._structure.values():
            if path not in self._asked:
                known = ", ".join(f"<{known}>" for known in self._asked)
                raise DefaulterError(f"there is no path <{path}> here; the paths are {known}")

    def atoms(self, path: str) -> list[str]:
        return [atom for atom in self._values(path) if atom != _NONE]

    def atom(self, path: str) -> str:
        value, *others = self._values(path) or [""]
        if others:
            raise DefaulterError(f"<{path}> takes one value, not a set")
        return value

    def words(self, path: str) -> list[str]:
        """A list that is written with spaces, in one text or several."""
        return [word for atom in self.atoms(path) for word in atom.split()]

    def pairs(self, path: str) -> dict[str, str]:
        pairs = [word.split(":") for word in self.words(path)]
        if not all(len(pair) == 2 and all(pair) for pair in pairs):
            raise DefaulterError(f'<{path}> takes pairs such as "good:well"')
        return dict(pairs)

    def categories(self, path: str) -> frozenset[str]:
        return frozenset(map(parse_upos, self.atoms(path)))

    def features(self, path: str) -> str:
        return clean_morph(self.atom(path))

    def number(self, path: str) -> int:
        atom = self.atom(path) or "0"
        if not re.fullmatch("[0-9]", atom):
            raise DefaulterError(f"<{path}> is {atom!r}; use a whole number below 10")
        return int(atom)

    def expression(self, path: str) -> re.Pattern[str] | None:
        atoms = self.atoms(path)
        return compile_expression("|".join(atoms)) if atoms else None

    def rewrites(self, path: str, *, at_end: bool) -> tuple[Rewrite, ...]:
        return tuple(Rewrite.parse(word, at_end=at_end) for word in self.words(path))

    def patterns(self, path: str, *, may_coin: bool = True) -> list[Pattern]:
        return [p for atom in self.atoms(path) for p in parse_patterns(atom, may_coin)]

    def _values(self, path: str) -> list[str]:
        self._asked[path] = None
        values = self._structure.get(*path.split())
        return sorted(values) if isinstance(values, frozenset) else []
