import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli.project import write_project


def command(
    folder: Annotated[Path, typer.Argument(help="It is created if need be; nothing is replaced.")],
) -> None:
    """Write a spaCy project with the default-lexicon workflow."""
    write_project(folder)
    print(f'Wrote the project. Next: spacy project run default-lexicon "{folder}"', file=sys.stderr)
