import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.commands.default import AlwaysJson, TablesFile
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import document_files
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.defaulting.proposals import write_proposals
from spacy_defaulter.progress import Progress

Texts = Annotated[
    list[Path],
    typer.Argument(metavar="TEXT...", help="Documents, JSON Lines, CoNLL-U, .spacy, or folders."),
]
MinCount = Annotated[int, typer.Option(min=1, help="Leave out rarer lemmas.")]
DropNames = Annotated[bool, typer.Option("--drop-names", help="Leave out names.")]
TextKey = Annotated[str, typer.Option(help="Where JSON Lines have their text.")]
Workers = Annotated[
    int | None, typer.Option(min=1, help="How many processes; by default one for each core.")
]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]


def command(
    lang: o.Lang,
    texts: Texts,
    output: o.Output = None,
    min_count: MinCount = 1,
    drop_names: DropNames = False,
    drop_general: Annotated[
        bool, typer.Option("--drop-general", help="Leave out the words of general language.")
    ] = False,
    drop_typos: Annotated[
        bool, typer.Option("--drop-typos", help="Leave out likely typos.")
    ] = False,
    text_key: TextKey = "text",
    workers: Workers = None,
    scheduler: Scheduler = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    known: o.KnownFile = None,
    tables: TablesFile = None,
    json: AlwaysJson = False,
    encoding: o.Encoding = None,
) -> None:
    """Make entries for the unknown words of raw text. Your decisions in the output are kept."""
    files = document_files(texts, ignored=(output, lexicon, known))
    own = {"lexicon": lexicon, "endings": endings, "templates": templates, "known": known}
    defaulter = Defaulter.load(lang, pack=pack, tables=tables, **own)
    entries = harvest(
        defaulter,
        files,
        min_count=min_count,
        drop_names=drop_names,
        drop_general=drop_general,
        drop_typos=drop_typos,
        text_key=text_key,
        workers=workers,
        scheduler=scheduler,
        progress=Progress(True),
    )
    print(write_proposals(entries, output, defaulter.guesser.user.entries), file=sys.stderr)
