from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.defaulting.term_list import guess_term
from spacy_defaulter.guesser import Guesser


def command(
    lang: o.Lang,
    words: o.Words = None,
    file: o.WordFile = None,
    column: o.Columns = None,
    max_categories: Annotated[
        int, typer.Option(min=0, help="How many categories to keep; 0 keeps all open ones.")
    ] = 2,
    every: Annotated[
        bool, typer.Option("--every", help="A reading for each likely lemma, category and cell.")
    ] = False,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Give the readings of words out of context."""
    guesser = Guesser.load(
        lang,
        pack=pack,
        lexicon=lexicon,
        endings=endings,
        templates=templates,
        max_categories=max_categories or None,
    )
    guesses = [
        (term.word, guess_term(guesser, term, every=every))
        for term in o.given_words(words, file, lang, column)
    ]
    if json:
        lines = ({"word": w, "known": guesser.is_known(w), "readings": rs} for w, rs in guesses)
        return o.print_lines(lines, output)
    rows = [("word", "lemma", "UPOS", "features", "confidence", "why")]
    for word, readings in guesses:
        for rank, r in enumerate(readings):
            why = f"{r['source']} {r['structure']}, penalty {r['penalty']}"
            tag = r["pos"], r["morph"] or "_", f"{r['confidence']:.2f}"
            rows.append(("" if rank else word, r["lemma"], *tag, why))
    return o.print_lines(aligned(rows, right=[4]), output)
