"""Feature structures in the normal form of Bouma (1990), "Defaults in Unification Grammar".

A structure is a tree with every path spelled out. Reentrancy is held by variables, as in the
paper's (15): a complex node's variable stands for all the features that it does not list. So
two nodes can share everything but a few features, without anyone knowing all possible features.
"""

from collections.abc import Iterator
from typing import NamedTuple

Path = tuple[str, ...]

MAX_DEPTH = 100
MAX_PATHS = 10_000


class Node(NamedTuple):
    """An atom has `values`, a complex node has `features` in order, and NIL has neither.

    Variables are numbered in the order of `walk`, so equal structures are equal tuples. An atom
    of one value cannot change any more, so sharing it means nothing and it has no variable.
    """

    values: frozenset[str]
    features: tuple[tuple[str, "Node"], ...]
    variable: int | None

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(label for label, _ in self.features)

    @property
    def is_nil(self) -> bool:
        return not self.values and not self.features


class Reentrancy(NamedTuple):
    """Paths that have the same value, apart from the features in `exceptions`."""

    paths: tuple[Path, ...]
    exceptions: tuple[str, ...]


def walk(node: Node, path: Path = ()) -> Iterator[tuple[Path, Node]]:
    """Every defined path with its node, each before its extensions."""
    pending = [(path, node)]
    while pending:
        path, node = pending.pop()
        yield path, node
        pending.extend(((*path, label), child) for label, child in reversed(node.features))


def equivalence_classes(root: Node) -> list[dict[Path, Node]]:
    """All defined paths, grouped by their variable."""
    classes: dict[int | Path, dict[Path, Node]] = {}
    for path, node in walk(root):
        classes.setdefault(path if node.variable is None else node.variable, {})[path] = node
    return list(classes.values())


def reentrancies(root: Node) -> list[Reentrancy]:
    """What is shared, leaving out what follows from the sharing of shorter paths."""
    found = []
    implied: set[tuple[Path, ...]] = set()
    for members in equivalence_classes(root):
        if len(members) < 2:
            continue
        paths = tuple(members)
        exceptions = []
        for features in zip(*(node.features for node in members.values()), strict=True):
            label = features[0][0]
            if len(set(features)) > 1:
                exceptions.append(label)
            else:
                implied.add(tuple((*path, label) for path in paths))
        if paths not in implied:
            found.append(Reentrancy(paths, tuple(exceptions)))
    return found


def subsumes(general: Node, specific: Node) -> bool:
    """Whether `specific` has every path, value and reentrancy of `general`."""
    bindings: dict[int, Node] = {}
    pending = [(general, specific)]
    while pending:
        wanted, found = pending.pop()
        if wanted.values and not (found.values and found.values <= wanted.values):
            return False
        rest = dict(found.features)
        for label, child in wanted.features:
            if label not in rest:
                return False
            pending.append((child, rest.pop(label)))
        binding = Node(found.values, tuple(rest.items()), found.variable)
        if wanted.variable is not None and bindings.setdefault(wanted.variable, binding) != binding:
            return False
    return True
