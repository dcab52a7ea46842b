from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli.options import Encoding, Output
from spacy_defaulter.defaulting.spreadsheet import convert


def command(
    entries: Annotated[Path, typer.Argument(help="Entries, as JSON Lines or a spreadsheet.")],
    output: Output = None,
    lang: Annotated[
        str | None, typer.Option(help="The language, which tells code pages apart.")
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Turn entries into a .csv, .tsv or .xlsx spreadsheet, or back into JSON Lines."""
    convert(entries, output, lang=lang)
