import sys
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.commands import harvest as h
from spacy_defaulter.cli.commands.default import AlwaysJson, TablesFile
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import document_files
from spacy_defaulter.defaulting.proposals import write_proposals
from spacy_defaulter.progress import Progress
from spacy_defaulter.terms import extract_terms


def command(
    lang: o.Lang,
    texts: h.Texts,
    output: o.Output = None,
    top: Annotated[
        int | None, typer.Option(min=1, help="So many terms; by default it chooses how many.")
    ] = None,
    min_count: h.MinCount = 1,
    drop_names: h.DropNames = False,
    text_key: h.TextKey = "text",
    workers: h.Workers = None,
    scheduler: h.Scheduler = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    tables: TablesFile = None,
    json: AlwaysJson = False,
    encoding: o.Encoding = None,
) -> None:
    """Make entries for the terms of a text, best first. Your decisions in the output are kept."""
    files = document_files(texts, ignored=(output, lexicon))
    own = {"lexicon": lexicon, "endings": endings, "templates": templates}
    defaulter = Defaulter.load(lang, pack=pack, tables=tables, **own)
    entries = extract_terms(
        defaulter,
        files,
        top=top,
        min_count=min_count,
        drop_names=drop_names,
        text_key=text_key,
        workers=workers,
        scheduler=scheduler,
        progress=Progress(True),
    )
    print(write_proposals(entries, output, defaulter.guesser.user.entries), file=sys.stderr)
