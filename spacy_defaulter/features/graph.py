"""Unification: a graph that collects equations, and is then frozen into normal form."""

from collections.abc import Iterable, Sequence

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.nodes import MAX_DEPTH, MAX_PATHS, Node, Path
from spacy_defaulter.features.printing import show_atom, show_path

# Equations may repeat each other, so a graph can be larger than the structure it denotes.
_MAX_CELLS = 10 * MAX_PATHS
_SHOWN_LABELS = 12
_NO_VALUES: frozenset[str] = frozenset()


class InconsistentError(DefaulterError):
    """The equations denote TOP."""


class _Rest:
    """The features that some cells do not list yet. All of these cells list the same labels."""

    __slots__ = ("features", "rest")

    def __init__(self) -> None:
        self.features: dict[str, _Cell] = {}
        self.rest: _Rest | None = None

    def bind(self, features: "dict[str, _Cell]", rest: "_Rest") -> None:
        self.features, self.rest = features, rest


class _Cell:
    """A node that can still change. Once unified with another, it only forwards to that."""

    __slots__ = ("features", "forward", "rest", "values")

    def __init__(self, values: frozenset[str] = _NO_VALUES) -> None:
        self.values = values
        self.features: dict[str, _Cell] = {}
        self.rest = _Rest()
        self.forward: _Cell | None = None

    def current(self) -> "_Cell":
        """The cell that stands for this one, with the features that it has gained since."""
        cell = self
        while cell.forward is not None:
            cell = cell.forward
        if cell is not self:
            self.forward = cell
        while cell.rest.rest is not None:
            cell.features.update(cell.rest.features)
            cell.rest = cell.rest.rest
        return cell


class Graph:
    """A conjunction of equations. Each method raises `InconsistentError` if it has no solution."""

    def __init__(self) -> None:
        self._root = _Cell()
        self._size = 0

    def define(self, path: Path) -> None:
        """`<path> = NIL`"""
        self._cell_at(path)

    def add(self, path: Path, node: Node) -> None:
        """`<path> = node`"""
        self._unify(self._cell_at(path), self._thaw(node, path, {}), path)

    def equate(self, paths: Sequence[Path]) -> None:
        """`<path> = <path> = ...`"""
        for path in paths[1:]:
            self._unify(self._cell_at(paths[0]), self._cell_at(path), paths[0])

    def equate_except(self, paths: Sequence[Path], exceptions: Iterable[str]) -> None:
        """Shares all other features. The paths may have no features but the exceptions yet."""
        for label in exceptions:
            for path in paths:
                self.define((*path, label))
        rest = _Rest()
        for path in paths:
            self._cell_at(path).rest.bind({}, rest)

    def freeze(self) -> Node:
        variables: dict[_Cell | _Rest, int] = {}
        ancestors: dict[_Cell, Path] = {}
        size = 0

        def visit(cell: _Cell, path: Path) -> Node:
            nonlocal size
            cell = cell.current()
            if cell in ancestors:
                raise InconsistentError(
                    f"{_show(ancestors[cell])} would contain itself, at {_show(path)}"
                )
            check_depth(path)
            if size > MAX_PATHS:
                raise _too_large(path)
            size += 1
            if len(cell.values) == 1:
                return Node(cell.values, (), None)
            variable = variables.setdefault(cell.rest if cell.features else cell, len(variables))
            ancestors[cell] = path
            features = [
                (label, visit(cell.features[label], (*path, label)))
                for label in sorted(cell.features)
            ]
            del ancestors[cell]
            return Node(cell.values, tuple(features), variable)

        return visit(self._root, ())

    def _new_cell(self, path: Path, values: frozenset[str] = _NO_VALUES) -> _Cell:
        self._size += 1
        if self._size > _MAX_CELLS:
            raise _too_large(path)
        return _Cell(values)

    def _cell_at(self, path: Path) -> _Cell:
        check_depth(path)
        cell = self._root.current()
        for depth, label in enumerate(path):
            if cell.values:
                raise _atom_with_feature(path[:depth], cell.values, label)
            if label not in cell.features:
                cell.rest.bind({label: self._new_cell(path)}, _Rest())
            cell = cell.current().features[label].current()
        return cell

    def _thaw(self, node: Node, path: Path, seen: dict[int, _Cell]) -> _Cell:
        cell = self._new_cell(path, node.values)
        first = cell if node.variable is None else seen.setdefault(node.variable, cell)
        if not node.features:
            return first
        cell.rest = first.rest
        for label, child in node.features:
            cell.features[label] = self._thaw(child, path, seen)
        return cell

    @staticmethod
    def _unify(left: _Cell, right: _Cell, path: Path) -> None:
        pending = [(left, right, path)]
        while pending:
            left, right, path = pending.pop()
            left, right = left.current(), right.current()
            if left is right:
                continue
            if not left.values and not left.features:
                left.forward = right
                continue
            if left.values and right.values:
                if left.values.isdisjoint(right.values):
                    raise InconsistentError(
                        f"{_show(path)} cannot be both {show_atom(left.values)} "
                        f"and {show_atom(right.values)}"
                    )
                left.values &= right.values
            elif left.features and right.features:
                ours, theirs = left.features, right.features
                pending.extend((ours[k], theirs[k], (*path, k)) for k in theirs if k in ours)
                if left.rest is not right.rest:
                    rest = _Rest()
                    left.rest.bind({k: theirs[k] for k in theirs if k not in ours}, rest)
                    right.rest.bind({k: ours[k] for k in ours if k not in theirs}, rest)
            elif right.values or right.features:
                label = min(left.features or right.features)
                raise _atom_with_feature(path, left.values or right.values, label)
            right.forward = left


def check_depth(path: Path) -> None:
    if len(path) > MAX_DEPTH:
        raise DefaulterError(f"{_show(path)} is nested deeper than the limit of {MAX_DEPTH}")


def _show(path: Path) -> str:
    return show_path(path, _SHOWN_LABELS)


def _too_large(path: Path) -> DefaulterError:
    return DefaulterError(f"the structure passes the limit of {MAX_PATHS} paths at {_show(path)}")


def _atom_with_feature(path: Path, values: frozenset[str], label: str) -> InconsistentError:
    return InconsistentError(
        f"{_show(path)} cannot both be the atom {show_atom(values)} "
        f"and have the feature {_show((*path, label))}"
    )
