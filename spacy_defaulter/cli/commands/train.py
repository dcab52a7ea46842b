import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.treebanks import train


def command(
    lang: o.Lang,
    corpora: Annotated[
        list[Path],
        typer.Argument(metavar="CORPUS...", help="CoNLL-U or .spacy files, or folders of them."),
    ],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="PACK", help="A new folder.")],
    corpus_only: Annotated[
        bool, typer.Option("--corpus-only", help="Use none of the bundled lists and tables.")
    ] = False,
    pack: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="Reuse this pack's lists and rules, not the bundled."),
    ] = None,
    lexicon: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Entries to add to the word lists.")
    ] = None,
    endings: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Endings that override the learned ones.")
    ] = None,
    derivations: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Derivations to learn affix rules from.")
    ] = None,
    epochs: Annotated[
        int | None, typer.Option(min=1, help="By default, more for a small text.")
    ] = None,
    seed: Annotated[int, typer.Option(min=0)] = 0,
    encoding: o.Encoding = None,
) -> None:
    """Build a pack from annotated text."""
    train(
        lang,
        corpora,
        output,
        corpus_only=corpus_only,
        pack=pack,
        lexicon=lexicon,
        endings=endings,
        derivations=derivations,
        epochs=epochs,
        seed=seed,
        progress=Progress(shown=True),
    )
    print(f"Wrote the pack {output}", file=sys.stderr)
