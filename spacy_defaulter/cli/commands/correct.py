from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.paradigms import Corrector


def command(
    lang: o.Lang,
    words: o.Words = None,
    file: o.WordFile = None,
    column: o.Columns = None,
    limit: Annotated[
        int, typer.Option(min=0, help="How many corrections to give a word; 0 gives all.")
    ] = 5,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Recover misspelled words: typing errors in the root, and wrong endings."""
    guesser = Guesser.load(lang, pack=pack, lexicon=lexicon, endings=endings, templates=templates)
    corrector = Corrector(guesser.inflector)
    results = []
    for word in (term.word for term in o.given_words(words, file, lang, column)):
        listed = corrector.is_word(word)
        results.append((word, listed, [] if listed else corrector.correct(word, limit or None)))
    if json:
        lines = (
            {"word": word, "listed": listed, "corrections": [c._asdict() for c in corrections]}
            for word, listed, corrections in results
        )
        return o.print_lines(lines, output)
    rows = [("word", "correction", "error in", "lemma", "UPOS")]
    for word, listed, corrections in results:
        rows += [("" if rank else word, *c) for rank, c in enumerate(corrections)]
        if not corrections:
            rows.append((word, "(listed)" if listed else "(none)", "", "", ""))
    return o.print_lines(aligned(rows), output)
