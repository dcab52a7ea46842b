import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.defaulting.exporting import FORMATS, export


def command(
    lexicon: Annotated[Path, typer.Argument(help="The lexicon, or any other file of entries.")],
    to: Annotated[str, typer.Option(metavar="FORMAT", help=f"One of {', '.join(FORMATS)}.")],
    output: o.Output = None,
    lang: Annotated[str | None, typer.Option(help="The language of entries without one.")] = None,
    pack: o.PackFolder = None,
    templates: o.TemplatesFile = None,
    encoding: o.Encoding = None,
) -> None:
    """Export a lexicon for spaCy, UniMorph, Hunspell, a translation tool or a search engine."""
    count = export(lexicon, to, output, lang=lang, pack=pack, templates=templates)
    print(f"{count} entries exported", file=sys.stderr)
