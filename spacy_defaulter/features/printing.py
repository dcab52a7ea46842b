"""Readable forms of paths, atoms and feature structures."""

import re

from spacy_defaulter.features.nodes import Node, Path, reentrancies, walk
from spacy_defaulter.features.ud import in_order

# What needs no quotes. A full stop ends a definition, except in `0.5` and `ge-...-e`.
BARE_NAME = r"""(?:[^\s()<>=!:,|"“”„#%;.⇒]|\.\.\.(?=[\w-])|(?<=\d)\.(?=\d))+"""
RESERVED = ("NIL", "TOP")


def show_name(name: str) -> str:
    if re.fullmatch(BARE_NAME, name) and name not in RESERVED:
        return name
    return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'


def show_atom(values: frozenset[str]) -> str:
    return ",".join(map(show_name, in_order(values)))


def show_path(path: Path, limit: int | None = None) -> str:
    if limit is not None and len(path) > limit:
        path = (*path[:limit], "...")
    return f"<{' '.join(path)}>"


def show_matrix(root: Node) -> str:
    """Nested brackets. `<1>` marks a reentrancy, `{1}` one with exceptions, `!` an exception."""
    marks = {
        path: (f"{{{number}}}" if shared.exceptions else f"<{number}>", shared.exceptions)
        for number, shared in enumerate(reentrancies(root), 1)
        for path in shared.paths
    }

    def show(node: Node, path: Path) -> str:
        mark, exceptions = marks.get(path, ("", ()))
        if not node.features:
            return mark + show_atom(node.values) or "NIL"
        features = [
            f"{'!' if label in exceptions else ''}{label}={show(child, (*path, label))}"
            for label, child in node.features
        ]
        return f"{mark}[{' '.join(features)}]"

    return show(root, ())


def show_equations(root: Node) -> list[str]:
    """A line for each path that ends, then one for each reentrancy."""
    shared = reentrancies(root)
    mentioned = {path for reentrancy in shared for path in reentrancy.paths}
    lines = [
        (f"{show_path(path)} = " if path else "") + (show_atom(node.values) or "NIL")
        for path, node in walk(root)
        if node.values or (node.is_nil and path not in mentioned)
    ]
    for paths, exceptions in shared:
        line = " = ".join(map(show_path, paths))
        lines.append(f"{line} except {', '.join(exceptions)}" if exceptions else line)
    return lines
