"""Default unification, by the laws (9) and (11) of Bouma (1990)."""

from spacy_defaulter.features.graph import Graph
from spacy_defaulter.features.nodes import Node, Path, equivalence_classes, walk


def default_unify(default: Node, strict: Node) -> Node:
    """`strict`, with every part of `default` that it does not constrain."""
    if strict.is_nil:
        return default
    if default.is_nil:
        return strict
    merger = _Merger(strict)
    # (9e): each part is judged against the strict side alone, so their order cannot matter.
    for members in equivalence_classes(default):
        paths, node = list(members), next(iter(members.values()))
        merger.add_value(paths, node)
        if len(paths) > 1 and node.is_nil:
            merger.add_reentrancy(paths)
        elif len(paths) > 1 and node.features:
            merger.add_open_reentrancy(paths, set(node.labels))
    return merger.result.freeze()


class _Merger:
    """Adds default information to a copy of the strict side."""

    def __init__(self, strict: Node) -> None:
        self.defined = dict(walk(strict))
        self.closed = {
            path
            for members in equivalence_classes(strict)
            for path, node in members.items()
            if node.values or len(members) > 1
        }
        self.result = Graph()
        self.result.add((), strict)

    def add_value(self, paths: list[Path], node: Node) -> None:
        """(9c). A set of values stays shared, since it may yet be narrowed."""
        paths = [path for path in self._open(paths) if path not in self.defined]
        for path in paths:
            self.result.define(path)
        if node.values and paths:
            self.result.add(paths[0], node)
            self.result.equate(paths)

    def add_reentrancy(self, paths: list[Path]) -> None:
        """(9d), for paths whose default value is NIL."""
        paths = self._open(paths)
        if any(path in self.defined for path in paths):
            self._weaken(paths)
        else:
            self.result.equate(paths)

    def add_open_reentrancy(self, paths: list[Path], listed: set[str]) -> None:
        """By (4c) this is one reentrancy for each possible feature that is not listed."""
        constrained = self._labels(paths) - listed
        for label in constrained:
            self.add_reentrancy([(*path, label) for path in paths])
        paths = self._open(paths)
        if len(paths) > 1:
            self.result.equate_except(paths, listed | constrained)

    def _weaken(self, paths: list[Path]) -> None:
        """(11): shares whatever branches off the paths that the strict side defines.

        Closed paths are left out at every depth, where the paper does so only at the top.
        Otherwise sharing could give features to a strict atom, and so end in TOP.
        """
        exceptions = self._labels(paths)
        paths = self._open(paths)
        if exceptions and len(paths) > 1:
            self.result.equate_except(paths, exceptions)
            for label in exceptions:
                self._weaken([(*path, label) for path in paths])

    def _labels(self, paths: list[Path]) -> set[str]:
        nodes = (self.defined[path] for path in paths if path in self.defined)
        return {label for node in nodes for label in node.labels}

    def _open(self, paths: list[Path]) -> list[Path]:
        """Those that the strict side does not lead into an atom or a reentrancy."""
        return [path for path in paths if self._defined_part(path) not in self.closed]

    def _defined_part(self, path: Path) -> Path:
        while path not in self.defined:
            path = path[:-1]
        return path
