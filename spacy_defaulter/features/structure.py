"""Immutable feature structures."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import defaults, nodes, printing
from spacy_defaulter.features.graph import Graph, InconsistentError
from spacy_defaulter.features.nodes import Node, Path, Reentrancy
from spacy_defaulter.features.ud import format_morph, format_values, parse_morph

MORPH = "morph"

Description: TypeAlias = "FeatureStructure | Mapping[str, Description] | str | Iterable[str] | None"


class FeatureStructure:
    """An acyclic feature structure. Equal structures compare equal, and only `TOP` is false.

    It is described by nested mappings, in which a string is an atom, a set of strings is an atom
    with several values, and `None` is NIL.
    """

    __slots__ = ("_root",)
    _root: Node | None

    def __init__(self, description: Description = None) -> None:
        graph = Graph()
        try:
            _describe(graph, (), description)
            self._root = graph.freeze()
        except InconsistentError:
            self._root = None

    @classmethod
    def reentrant(cls, *paths: str | Sequence[str]) -> "FeatureStructure":
        """The structure in which the paths, such as `"cat val"`, have the same value."""
        labels = [tuple(path.split() if isinstance(path, str) else path) for path in paths]
        graph = Graph()
        try:
            for path in labels:
                graph.define(path)
            graph.equate(labels)
            return from_node(graph.freeze())
        except InconsistentError:
            return TOP

    @classmethod
    def from_morph(cls, text: str) -> "FeatureStructure":
        """The features of a UD feature string, under `<morph>`."""
        features = parse_morph(text)
        return cls({MORPH: features}) if features else NIL

    def to_morph(self) -> str:
        """The UD feature string of the atoms under `<morph>`.

        Without `<morph>`, features with a capital count, so that `get("morph")` converts too.
        """
        if self._root is None:
            raise DefaulterError("TOP has no feature string")
        morph = self._node_at((MORPH,))
        if morph is None:
            features = [feature for feature in self._root.features if feature[0][:1].isupper()]
        else:
            features = list(morph.features)
        if (morph and morph.values) or any(node.features for _, node in features):
            raise DefaulterError(f"<morph> must hold features with plain values, but got {self}")
        text = format_morph({name: node.values for name, node in features})
        parse_morph(text)  # A quoted atom may hold what a feature string cannot.
        return text

    @property
    def labels(self) -> tuple[str, ...]:
        """The features at the top, also those whose value is NIL."""
        return () if self._root is None else self._root.labels

    def get(self, *path: str) -> "frozenset[str] | FeatureStructure | None":
        """An atom's values, a structure with features, or `None` for NIL and undefined paths."""
        node = self._node_at(path)
        if node is None or node.is_nil:
            return None
        if node.values:
            return node.values
        graph = Graph()
        graph.add((), node)
        return from_node(graph.freeze())

    def values(self) -> dict[str, str]:
        """Every path to an atom, as in `{"cat arg case": "acc,dat"}`."""
        paths = () if self._root is None else nodes.walk(self._root)
        return {" ".join(path): format_values(node.values) for path, node in paths if node.values}

    def shared(self) -> list[Reentrancy]:
        """The reentrancies. Paths to one and the same single value are not counted as such."""
        return [] if self._root is None else nodes.reentrancies(self._root)

    def equations(self) -> list[str]:
        """The structure as lines for people to read."""
        return ["TOP"] if self._root is None else printing.show_equations(self._root)

    def unify(self, other: "FeatureStructure") -> "FeatureStructure":
        """The information of both, or `TOP` if they conflict or would form a cycle."""
        if self._root is None or other._root is None:
            return TOP
        graph = Graph()
        try:
            graph.add((), self._root)
            graph.add((), other._root)
            return from_node(graph.freeze())
        except InconsistentError:
            return TOP

    def default_unify(self, strict: "FeatureStructure") -> "FeatureStructure":
        """`strict`, with all of this structure that `strict` does not constrain."""
        if self._root is None or strict._root is None:
            return strict
        return from_node(defaults.default_unify(self._root, strict._root))

    def subsumes(self, other: "FeatureStructure") -> bool:
        """Whether `other` has all the information of this structure."""
        if self._root is None or other._root is None:
            return other._root is None
        return nodes.subsumes(self._root, other._root)

    def _node_at(self, path: Path) -> Node | None:
        node = self._root
        for label in path:
            node = None if node is None else dict(node.features).get(label)
        return node

    def __bool__(self) -> bool:
        return self._root is not None

    def __eq__(self, other: object) -> bool:
        return self._root == other._root if isinstance(other, FeatureStructure) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._root)

    def __str__(self) -> str:
        return "TOP" if self._root is None else printing.show_matrix(self._root)

    def __repr__(self) -> str:
        return f"<FeatureStructure {self}>"


def from_node(root: Node | None) -> FeatureStructure:
    """Wraps what `Graph.freeze` gave."""
    structure = FeatureStructure.__new__(FeatureStructure)
    structure._root = root
    return structure


def to_node(structure: FeatureStructure) -> Node:
    if structure._root is None:
        raise InconsistentError("TOP is inconsistent")
    return structure._root


def _describe(graph: Graph, path: Path, description: Description) -> None:
    graph.define(path)
    if isinstance(description, FeatureStructure):
        graph.add(path, to_node(description))
    elif isinstance(description, Mapping):
        for label, value in description.items():
            _describe(graph, (*path, label), value)
    elif description is not None:
        values = frozenset([description] if isinstance(description, str) else description)
        if not values:
            raise InconsistentError("an atom needs a value")
        graph.add(path, Node(values, (), None))


NIL = FeatureStructure()
TOP = from_node(None)
