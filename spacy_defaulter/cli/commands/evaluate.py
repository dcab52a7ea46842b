import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.formats.conllu import Row
from spacy_defaulter.pipeline.evaluation import Report, evaluate
from spacy_defaulter.pipeline.running import make_pipeline
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.accuracy import MEASURES, Tally


def command(
    lang: o.Lang,
    gold: Annotated[Path, typer.Argument(help="A CoNLL-U or .spacy file, or a folder of them.")],
    model: o.Model = None,
    errors: Annotated[
        bool, typer.Option("--errors", help="List the unknown words that came out wrong.")
    ] = False,
    sentences_per_doc: Annotated[int, typer.Option(min=1, help="How many share a Doc.")] = 1,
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
    """Measure accuracy on unknown words and on all words."""
    files = {"pack": pack, "lexicon": lexicon, "endings": endings, "templates": templates}
    nlp, pipe = make_pipeline(lang, model, known=known, upstream_weight=upstream_weight, **files)
    progress = Progress(shown=sys.stderr.isatty())
    report = evaluate(nlp, pipe, gold, together=sentences_per_doc, progress=progress)
    if report.overlap:
        print(
            f"Warning: {report.overlap} sentence(s) of {gold} overlap the pack's training text, "
            "so the figures flatter it.",
            file=sys.stderr,
        )
    if json:
        return o.print_lines([report.to_json(errors=errors)], output)
    return o.print_lines([*_table(report), *(_mistakes(report) if errors else ())], output)


def _table(report: Report) -> Iterator[str]:
    def rows(of: Report) -> dict[str, Tally]:
        categories = sorted(of.by_category.items(), key=lambda item: -item[1].words)
        return {"unknown": of.oov, **{f"  {pos}": t for pos, t in categories}, "all": of.all}

    stages = [rows(stage) for stage in (report.before, report) if stage]
    table = [("words", "count", "UPOS", "whole tag", "lemma")]
    for name, tally in stages[-1].items():
        figures = [stage[name].percentages() for stage in stages]
        cells = (" -> ".join(f"{figure[m]:5.1f}" for figure in figures) for m in MEASURES)
        table.append((name, str(tally.words), *cells))  # type: ignore[arg-type]
    if report.before:
        yield "Accuracy in %, before -> after unk_guesser"
    yield from aligned(table, right=range(1, 5))


def _mistakes(report: Report) -> Iterator[str]:
    def labels(row: Row) -> str:
        return f"{row.lemma or '_'} {row.pos or '_'} {row.morph or '_'}"

    yield "\nword\tgold\tpredicted\tcontext"
    for gold, predicted, context in report.mistakes:
        yield f"{gold.form}\t{labels(gold)}\t{labels(predicted)}\t{context}"
