import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.pipeline.changes import Change, changes
from spacy_defaulter.pipeline.running import docs_of, make_pipeline
from spacy_defaulter.progress import Progress


def command(
    lang: o.Lang,
    texts: Annotated[
        list[Path], typer.Argument(help="Text, Markdown, HTML, Word or PDF.", metavar="TEXT...")
    ],
    model: Annotated[
        str, typer.Option(help="The spaCy pipeline to try the component after.", metavar="PIPELINE")
    ],
    sets: Annotated[
        str | None,
        typer.Option(help="What it may write, such as lemma or pos,morph.", metavar="NAMES"),
    ] = None,
    top: Annotated[int | None, typer.Option(min=1, help="List only the commonest.")] = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    known: o.KnownFile = None,
    upstream_weight: o.UpstreamWeight = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """List what the component would change in a pipeline's annotation of raw text."""
    files = {"pack": pack, "lexicon": lexicon, "endings": endings, "templates": templates}
    names = None if sets is None else [name.strip() for name in sets.split(",")]
    nlp, pipe = make_pipeline(
        lang, model, known=known, upstream_weight=upstream_weight, sets=names, **files
    )
    rest = nlp.pipe_names[nlp.pipe_names.index(pipe.name) :]
    with Progress(shown=sys.stderr.isatty()).task("Comparing") as advance:
        docs = (doc for text in texts for doc in docs_of(nlp, text, lang, rest))
        found = changes(pipe, docs, advance)
    if json:
        o.print_lines(map(asdict, found[:top]), output)
    else:
        rows = [(c.count, c.word, _difference(c), c.example) for c in found[:top]]
        o.print_lines(aligned([("count", "word", "change", "example"), *rows], right=[0]), output)
    print(f"{sum(change.count for change in found)} token(s) would change.", file=sys.stderr)


def _difference(change: Change) -> str:
    """Without the features that stay."""
    parts = []
    for name, old in change.before.items():
        sides = old, change.after[name]
        if name == "morph":
            a, b = (side.split("|") for side in sides)
            sides = "|".join(x for x in a if x not in b), "|".join(x for x in b if x not in a)
        parts.append(f"{name} {sides[0] or '_'} -> {sides[1] or '_'}")
    return ", ".join(parts)
