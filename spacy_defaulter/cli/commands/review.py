from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.commands.default import TablesFile
from spacy_defaulter.review.desk import Desk
from spacy_defaulter.review.server import DEFAULT_PORT, listen, serve

_PORT = f"The port; 0 is any. Without it: {DEFAULT_PORT} if that is free, or else any."


def command(
    entries: Annotated[Path, typer.Argument(help="Entries. Each decision is saved in this file.")],
    port: Annotated[int | None, typer.Option(min=0, max=65535, metavar="N", help=_PORT)] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Open no browser.")] = False,
    lang: Annotated[str | None, typer.Option(help="The language of entries without one.")] = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    tables: TablesFile = None,
    encoding: o.Encoding = None,
) -> None:
    """Accept, reject and correct entries in a browser."""
    files = {"lexicon": lexicon, "endings": endings, "templates": templates, "tables": tables}
    with listen(port) as listener:
        serve(Desk(entries, lang, pack=pack, **files), listener, browser=not no_browser)
