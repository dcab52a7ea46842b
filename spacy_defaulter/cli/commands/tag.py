from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.formats.conllu import format_conllu
from spacy_defaulter.formats.output import is_standard_output, open_output
from spacy_defaulter.pipeline.running import make_pipeline, tag_file
from spacy_defaulter.progress import Progress


def command(
    lang: o.Lang,
    file: Annotated[
        Path,
        typer.Argument(help="Text, Markdown, HTML, Word, PDF, or CoNLL-U whose words are kept."),
    ],
    model: o.Model = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    known: o.KnownFile = None,
    upstream_weight: o.UpstreamWeight = None,
    output: o.Output = None,
    encoding: o.Encoding = None,
) -> None:
    """Tag a file, and write CoNLL-U."""
    files = {"pack": pack, "lexicon": lexicon, "endings": endings, "templates": templates}
    nlp, _ = make_pipeline(lang, model, known=known, upstream_weight=upstream_weight, **files)
    progress = Progress(shown=not is_standard_output(output))
    with open_output(output) as out, progress.task("Tagging") as advance:
        for sentence in tag_file(nlp, file, lang):
            out.write(format_conllu(sentence))
            advance()
