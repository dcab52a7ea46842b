from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.paradigms.examples import (
    Example,
    ExampleLearner,
    read_examples,
    read_questions,
)
from spacy_defaulter.syntagms.generator import forms_of


def command(
    lang: o.Lang,
    lemma: Annotated[str | None, typer.Argument(metavar="LEMMA", show_default=False)] = None,
    features: Annotated[
        str, typer.Argument(help="UD features or UniMorph tags.", show_default=False)
    ] = "",
    pos: Annotated[str | None, typer.Option(help="The lemma's category.", metavar="UPOS")] = None,
    file: Annotated[
        Path | None, typer.Option(help="Rows of lemma, form and tags to fill.", metavar="ROWS")
    ] = None,
    learn: Annotated[
        Path | None, typer.Option(help="Learn from these rows alone.", metavar="EXAMPLES")
    ] = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Give a lemma's paradigm, or the forms that have some features."""
    if (lemma is None) == (file is None):
        raise DefaulterError("name either a lemma or, with --file, a file of rows")
    if learn and (file is None or pack or lexicon or endings or templates):
        raise DefaulterError("--learn needs --file, and uses no pack and no other file")
    rows = read_questions(file, lang) if file else []
    if learn:
        learner = ExampleLearner(read_examples(learn, lang))
        return o.print_lines(list(_filled(rows, learner.inflect, file, json)), output)
    guesser = Guesser.load(lang, pack=pack, lexicon=lexicon, endings=endings, templates=templates)
    inflector = guesser.inflector
    if lemma is None:
        lines = _filled(rows, lambda word, tags: inflector.best_guess(word, tags, pos), file, json)
        return o.print_lines(list(lines), output)
    lemma = o.typed_word(lemma)
    if features.strip():
        about, forms = {}, forms_of(guesser, lemma, features, pos)
    else:
        table = inflector.paradigm(lemma, pos)
        about, forms = {"pos": table.pos, "paradigm": table.name}, table.forms
    if json:
        line = {"lemma": lemma, **about, "forms": [form._asdict() for form in forms]}
        return o.print_lines([line], output)
    return o.print_lines(aligned([(form, morph or "_") for form, morph in forms]), output)


def _filled(
    rows: list[tuple[int, Example]],
    inflect: Callable[[str, str], str],
    path: Path | None,
    json: bool,
) -> Iterator[str | dict]:
    for number, (lemma, given, tags) in rows:
        try:
            form = given or inflect(lemma, tags)
        except DefaulterError as error:
            raise error.at(path, number) from None
        record = {"lemma": lemma, "forms": [{"form": form, "morph": tags}]}
        yield record if json else f"{lemma}\t{form}\t{tags}"
