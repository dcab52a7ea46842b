"""Files of templates, lexical items and lexical default rules."""

from collections.abc import Mapping, Sequence

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.expansion import Expander, Layer, Scope
from spacy_defaulter.features.notation import Definition, Rule, parse_body, parse_file
from spacy_defaulter.features.printing import show_name
from spacy_defaulter.features.structure import NIL, FeatureStructure, from_node
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import read_text

_CACHE_SIZE = 4096


class Templates:
    """Expanded definitions. `Templates()` has none; `parse` and `read` make the others.

    `templates` and `items` map names to structures in file order, inherited names first.
    """

    templates: Mapping[str, FeatureStructure]
    items: Mapping[str, FeatureStructure]

    def __init__(self) -> None:
        self._load(())

    @classmethod
    def read(
        cls, path: StrPath, lang: str | None = None, *, inherited: "Templates | None" = None
    ) -> "Templates":
        """`lang` tells code pages apart."""
        return cls.parse(read_text(path, lang), path, inherited=inherited)

    @classmethod
    def parse(
        cls, text: str, path: StrPath | None = None, *, inherited: "Templates | None" = None
    ) -> "Templates":
        """Expands a file's text. `path` is for messages.

        A name that `inherited` has too is the non-default side over that definition, also
        where inherited definitions use it.
        """
        earlier = () if inherited is None else tuple(inherited._expander.layers)
        try:
            layer = _make_layer(parse_file(text), path, earlier)
        except DefaulterError as error:
            raise error.at(path, error.line) from None
        templates = cls()
        templates._load((*earlier, layer))
        return templates

    @property
    def names(self) -> tuple[str, ...]:
        """What the file itself defines or overrides, in its order."""
        layers = self._expander.layers
        return tuple(layers[-1].definitions) if layers else ()

    def structure_of(self, name: str) -> FeatureStructure:
        """A template or a lexical item, whichever has the name."""
        self._layer_of(name)
        return self.items[name] if name in self.items else self.templates[name]

    def line_of(self, name: str) -> int:
        """The line of the name's last definition, in the file `path_of(name)`."""
        return self._layer_of(name).definitions[name].line

    def path_of(self, name: str) -> StrPath | None:
        return self._layer_of(name).path

    def expand(self, text: str) -> FeatureStructure:
        """The structure of a definition's right side, such as `FEMININE !Number=Sing`.

        `""` and `"_"` are NIL. An error has no place: the caller knows where the text stood.
        """
        if text.strip() in ("", "_"):
            return NIL
        structure = self._cache.get(text)
        if structure is None:
            try:
                body = parse_body(text)
            except DefaulterError as error:
                raise DefaulterError(error.cause) from None
            scope = Scope(len(self._expander.layers))
            structure = from_node(self._expander.expand_body(body, scope))
            if len(self._cache) < _CACHE_SIZE:
                self._cache[text] = structure
        return structure

    def extend(self, item: FeatureStructure) -> FeatureStructure:
        """The structure as a lexical item: extended by each default rule that it unifies with."""
        for condition, default in self._rules:
            if condition.unify(item):
                item = default.default_unify(item)
        return item

    def _load(self, layers: Sequence[Layer]) -> None:
        self._expander = expander = Expander(layers)
        self._cache: dict[str, FeatureStructure] = {}
        last = {
            name: (Scope(number, name), definition)
            for number, layer in enumerate(layers)
            for name, definition in layer.definitions.items()
        }
        expanded = {name: from_node(expander.expand_name(name)) for name in last}
        # What an earlier rule adds, a later one cannot change, so overriding files come first.
        self._rules = [
            (
                from_node(expander.expand_body(rule.condition, Scope(number))),
                from_node(expander.expand_body(rule.default, Scope(number))),
            )
            for number in reversed(range(len(layers)))
            for rule in layers[number].rules
        ]
        templates, items = {}, {}
        for name, (scope, definition) in last.items():
            if not definition.is_item:
                templates[name] = expanded[name]
                continue
            try:
                items[name] = self.extend(expanded[name])
            except DefaulterError as error:
                raise expander.error(error.cause, scope, definition.line) from None
        self.templates, self.items = templates, items

    def _layer_of(self, name: str) -> Layer:
        layers = self._expander.layers
        for layer in reversed(layers):
            if name in layer.definitions:
                return layer
        path = layers[-1].path if layers else None
        raise DefaulterError(f"{show_name(name)} is not defined", path)


def _make_layer(
    statements: list[Definition | Rule], path: StrPath | None, earlier: Sequence[Layer]
) -> Layer:
    inherited = {name: old for layer in earlier for name, old in layer.definitions.items()}
    definitions: dict[str, Definition] = {}
    for new in statements:
        if isinstance(new, Rule):
            continue
        name = show_name(new.name)
        if new.name in definitions:
            cause = f"{name} is already defined on line {definitions[new.name].line}"
            raise DefaulterError(cause, line=new.line)
        if inherited.get(new.name, new).is_item != new.is_item:
            kind, sign = ("template", ":") if new.is_item else ("lexical item", "=")
            cause = f"{name} is inherited as a {kind}; override it with '{sign}'"
            raise DefaulterError(cause, line=new.line)
        definitions[new.name] = new
    return Layer(path, definitions, tuple(s for s in statements if isinstance(s, Rule)))
