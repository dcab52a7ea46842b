import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli.options import Encoding, PackFolder
from spacy_defaulter.defaulting.merging import merge


def command(
    entries: Annotated[Path, typer.Argument(help="Entries, as JSON Lines or a spreadsheet.")],
    lexicon: Annotated[Path, typer.Argument(help="The lexicon; it is created if there is none.")],
    min_confidence: Annotated[
        float | None,
        typer.Option(metavar="P", help="Also add proposed entries of at least this confidence."),
    ] = None,
    lang: Annotated[str | None, typer.Option(help="The language of entries without one.")] = None,
    keep_existing: Annotated[
        bool, typer.Option("--keep-existing", help="In a conflict, the lexicon's decision stays.")
    ] = False,
    pack: PackFolder = None,
    encoding: Encoding = None,
) -> None:
    """Add accepted entries to a lexicon, and record rejected ones."""
    report = merge(
        entries,
        lexicon,
        min_confidence=min_confidence,
        lang=lang,
        keep_existing=keep_existing,
        pack=pack,
    )
    for message in (*report.notes, *report.conflicts):
        print(message, file=sys.stderr)
    print(f"{lexicon}: {report}", file=sys.stderr)
    if report.waiting and min_confidence is None:
        print("Proposed entries are added only with --min-confidence.", file=sys.stderr)
