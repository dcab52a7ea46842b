from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.features import FeatureStructure, Templates


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A file of definitions.")],
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME]...", help="All by default. Put -- before a name like -s."),
    ] = None,
    inherit: Annotated[
        list[Path] | None, typer.Option(metavar="PATH", help="A file that FILE builds on.")
    ] = None,
    json: o.Json = False,
    output: o.Output = None,
    encoding: o.Encoding = None,
) -> None:
    """Expand templates and lexical items."""
    templates = Templates()
    for path in [*(inherit or ()), file]:
        templates = Templates.read(path, inherited=templates)
    wanted = list(map(o.typed_word, names)) if names else templates.names
    show = _as_json if json else _as_text
    lines = [show(name, templates.structure_of(name)) for name in wanted]
    o.print_lines(lines, output)


def _as_json(name: str, structure: FeatureStructure) -> dict:
    shared = [
        {"paths": [" ".join(path) for path in paths], "except": list(exceptions)}
        for paths, exceptions in structure.shared()
    ]
    return {"name": name, "values": structure.values(), "shared": shared}


def _as_text(name: str, structure: FeatureStructure) -> str:
    return "\n  ".join([name, *structure.equations()])
