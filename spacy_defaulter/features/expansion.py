"""Turns parsed definitions into feature structures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.defaults import default_unify
from spacy_defaulter.features.graph import Graph, InconsistentError
from spacy_defaulter.features.nodes import MAX_DEPTH, Node
from spacy_defaulter.features.notation import Body, Definition, Equation, Name, Rule
from spacy_defaulter.features.printing import RESERVED, show_name, show_path
from spacy_defaulter.formats.source import StrPath

_NIL = Node(frozenset(), (), 0)


@dataclass(frozen=True)
class Layer:
    """One file's statements. A later layer overrides the earlier ones."""

    path: StrPath | None
    definitions: dict[str, Definition]
    rules: tuple[Rule, ...]


@dataclass(frozen=True)
class Scope:
    """Where a body stands: in which layer, and in the definition of which name."""

    layer: int
    name: str | None = None


class Expander:
    """Expands each name once, after the names that it uses."""

    def __init__(self, layers: Sequence[Layer]) -> None:
        self.layers = layers
        self._definitions: dict[str, list[tuple[Scope, Definition]]] = {}
        for number, layer in enumerate(layers):
            for name, definition in layer.definitions.items():
                self._definitions.setdefault(name, []).append((Scope(number, name), definition))
        self._expanded: dict[str, Node] = {}
        self._nesting: dict[str, int] = {}

    def expand_name(self, name: str, users: tuple[str, ...] = ()) -> Node:
        """The name's definitions, each as the non-default side over those before it."""
        if name not in self._expanded:
            self._nesting[name] = 1 + self._expand_used(name, (*users, name))
            for scope, definition in self._definitions[name]:
                node = self.expand_body(definition.body, scope)
                try:
                    self._expanded[name] = default_unify(self._expanded.get(name, _NIL), node)
                except DefaulterError as error:
                    raise self.error(error.cause, scope, definition.line) from None
        return self._expanded[name]

    def expand_body(self, body: Body, scope: Scope) -> Node:
        """Unifies the default and the non-default equations apart, and then merges the two."""
        default, strict = Graph(), Graph()
        for equation in body.equations:
            value = equation.value
            if isinstance(value, Body):
                node = self.expand_body(value, scope)
            else:
                node = self._node_of(equation, scope)
            graph = strict if equation.strict else default
            try:
                if isinstance(value, tuple):
                    graph.equate([equation.path, value])
                else:
                    graph.add(equation.path, node)
            except InconsistentError as error:
                hint = "" if equation.strict else "; mark the exception with '!'"
                raise self.error(error.cause + hint, scope, equation.line) from None
            except DefaulterError as error:
                raise self.error(error.cause, scope, equation.line) from None
        try:
            return default_unify(default.freeze(), strict.freeze())
        except DefaulterError as error:
            raise self.error(error.cause, scope, body.line) from None

    def error(self, cause: str, scope: Scope, line: int) -> DefaulterError:
        if scope.name is not None:
            cause = f"in {show_name(scope.name)}: {cause}"
        if scope.layer >= len(self.layers):
            return DefaulterError(cause)
        if scope.layer < len(self.layers) - 1:
            cause += f" (after the overrides of {self.layers[-1].path or 'a later file'})"
        return DefaulterError(cause, self.layers[scope.layer].path, line)

    def _expand_used(self, name: str, chain: tuple[str, ...]) -> int:
        """Expands the templates that a name uses, and tells how deeply they are nested."""
        nesting = 0
        for scope, definition in self._definitions[name]:
            for used, equation in _names_in(definition.body):
                if not self._is_template(used, equation, scope):
                    continue
                if used == name and scope != self._definitions[name][0][0]:
                    continue  # An override may build on the definition that it overrides.
                place = f" at {show_path(equation.path, 12)}" if equation.path else ""
                if used in chain:
                    cycle = " -> ".join(map(show_name, (*chain[chain.index(used) :], used)))
                    hint = f'; write "{used}" in quotes for the atom' if equation.path else ""
                    cause = f"{show_name(used)} uses itself{place} ({cycle}){hint}"
                    raise self.error(cause, scope, equation.line)
                if len(chain) < MAX_DEPTH:
                    self.expand_name(used, chain)
                    nesting = max(nesting, self._nesting[used])
                if max(len(chain), nesting) >= MAX_DEPTH:
                    cause = f"{used}{place} nests templates deeper than the limit of {MAX_DEPTH}"
                    raise self.error(cause, scope, equation.line)
        return nesting

    def _is_template(self, name: str, equation: Equation, scope: Scope) -> bool:
        if name not in self._definitions:
            return False
        first_scope, first = self._definitions[name][0]
        if first_scope.layer > scope.layer:
            return False  # A user's new template must not capture an atom of the pack.
        if not equation.path:
            return True
        # Words are values too: `<lemma> = sheep`, and the paper's `that: (!<comp> = that)`.
        return not first.is_item and not (name == scope.name and name == name.lower())

    def _node_of(self, equation: Equation, scope: Scope) -> Node:
        value = equation.value
        if isinstance(value, frozenset):
            return Node(value, (), None)
        if not isinstance(value, Name) or value.text == "NIL":
            return _NIL
        if value.text == "TOP":
            cause = f"{show_path(equation.path, 12)} is TOP, which nothing can satisfy"
            raise self.error(cause, scope, equation.line)
        if self._is_template(value.text, equation, scope):
            return self.expand_name(value.text)
        if equation.path:
            return Node(frozenset([value.text]), (), None)
        close = get_close_matches(value.text, self._definitions, n=1)
        hint = f"; did you mean {show_name(close[0])}?" if close else ""
        raise self.error(f"undefined template {show_name(value.text)}{hint}", scope, equation.line)


def _names_in(body: Body) -> Iterator[tuple[str, Equation]]:
    for equation in body.equations:
        if isinstance(equation.value, Body):
            yield from _names_in(equation.value)
        elif isinstance(equation.value, Name) and equation.value.text not in RESERVED:
            yield equation.value.text, equation
