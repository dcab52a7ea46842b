import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.bundled import build


def command(
    lang: o.Lang,
    data: Annotated[Path, typer.Argument(help="The folder of treebanks and tables.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="PACK", help="A new folder.")],
) -> None:
    """Rebuild a bundled pack from the public sources and the lexicon packages."""
    build(lang, data, output, Progress(shown=True))
    print(f"Wrote the pack {output}", file=sys.stderr)
