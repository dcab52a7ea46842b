from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.defaulting.spreadsheet import convert
from spacy_defaulter.formats.text import set_encoding


def command(
    entries: Annotated[Path, typer.Argument(help="Entries, as JSON Lines or a spreadsheet.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A .csv, .tsv, .xlsx or .jsonl file to write."),
    ] = None,
    lang: Annotated[
        str | None, typer.Option(help="The language, which tells code pages apart.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="The encoding of files that are not UTF-8.")
    ] = None,
) -> None:
    """Turn entries into a spreadsheet, or a spreadsheet back into JSON Lines."""
    if encoding:
        set_encoding(encoding)
    convert(entries, output, lang=lang)
