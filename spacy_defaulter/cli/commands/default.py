import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.proposals import write_proposals
from spacy_defaulter.defaulting.term_list import default_terms
from spacy_defaulter.formats.word_list import read_terms
from spacy_defaulter.progress import Progress

TablesFile = Annotated[
    Path | None, typer.Option("--tables", help="Your defaulting tables.", metavar="PATH")
]
AlwaysJson = Annotated[bool, typer.Option("--json", help="Entries are JSON Lines anyway.")]
_LONG_LIST = 2000


def command(
    lang: o.Lang,
    words: Annotated[Path, typer.Argument(help="A word a line, or a table of terms.")],
    output: o.Output = None,
    column: o.Columns = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    tables: TablesFile = None,
    json: AlwaysJson = False,
    encoding: o.Encoding = None,
) -> None:
    """Turn a word list into entries. Your decisions in an existing output file are kept."""
    defaulter = Defaulter.load(
        lang, pack=pack, lexicon=lexicon, endings=endings, templates=templates, tables=tables
    )
    listed = read_terms(words, lang, column or ())
    entries = default_terms(defaulter, listed, Progress(len(listed) >= _LONG_LIST))
    report = write_proposals(entries, output, defaulter.guesser.user.entries)
    print(f"{len(listed)} words: {report}", file=sys.stderr)
