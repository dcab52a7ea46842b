import sys
from pathlib import Path
from typing import Annotated

import typer

from spacy_defaulter.cli import options as o
from spacy_defaulter.cli.tables import aligned
from spacy_defaulter.formats.output import check_output
from spacy_defaulter.transfer.transferer import LIMIT, Transferer

Dictionaries = Annotated[
    list[Path],
    typer.Option(
        help="Lines of lemma, UPOS and translation; entries; or a FreeDict .index file. "
        "Of several, the first that has a word decides.",
        metavar="PATH",
        show_default=False,
    ),
]
EntriesFolder = Annotated[
    Path | None,
    typer.Option(
        help="Write proposed entries here: a file for the source, the target and the pair.",
        metavar="FOLDER",
    ),
]
RulesFile = Annotated[
    Path | None, typer.Option(help="Your transformations, or those of a new pair.", metavar="PATH")
]


def command(
    source: Annotated[str, typer.Argument(help="The language of the words.", metavar="SOURCE")],
    target: Annotated[str, typer.Argument(help="The language to give.", metavar="TARGET")],
    dictionary: Dictionaries,
    words: o.Words = None,
    file: o.WordFile = None,
    column: o.Columns = None,
    dictionary_column: Annotated[
        list[str] | None,
        typer.Option(
            help="A dictionary's column, as in word=2 or translation=English.",
            metavar="COLUMN",
            show_default=False,
        ),
    ] = None,
    limit: Annotated[int, typer.Option(min=1, help="The most candidates for a word.")] = LIMIT,
    entries: EntriesFolder = None,
    rules: RulesFile = None,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    target_pack: Annotated[
        Path | None, typer.Option(help="A pack for the target.", metavar="PATH")
    ] = None,
    target_lexicon: Annotated[
        Path | None, typer.Option(help="Your entries for the target.", metavar="PATH")
    ] = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Propose translations for words and short noun phrases that a dictionary lacks."""
    check_output(entries, may_be_folder=True)
    transferer = Transferer.load(
        source,
        target,
        dictionary,
        columns=dictionary_column or (),
        rules=rules,
        pack=pack,
        lexicon=lexicon,
        endings=endings,
        templates=templates,
        target_pack=target_pack,
        target_lexicon=target_lexicon,
    )
    given = o.given_words(words, file, source, column, phrases=True)
    results = [(t.word, transferer.transfer(t.word, t.pos, limit=limit)) for t in given]
    if entries is not None:
        from spacy_defaulter.transfer.proposals import write_transfer_entries

        for path, report in write_transfer_entries(transferer, results, entries).items():
            print(f"{path}: {report}", file=sys.stderr)
    if json:
        lines = ({"word": w, "transfers": [t.to_json() for t in ts]} for w, ts in results)
        return o.print_lines(lines, output)
    rows: list[tuple[object, ...]] = [("word", "translation", "kind", "penalty", "why")]
    for word, transfers in results:
        for rank, t in enumerate(transfers):
            kind = "coined" if t.coined else t.kind
            rows.append(
                ("" if rank else word, t.text, kind, t.penalty, f"{t.structure} {t.reason}")
            )
        if not transfers:
            rows.append((word, "", "none", "", ""))
    return o.print_lines(aligned(rows, right=[3]), output)
