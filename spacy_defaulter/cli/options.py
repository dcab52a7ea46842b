"""Arguments and options that several commands share."""

import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.encoding import set_encoding
from spacy_defaulter.formats.jsonl import dump_json
from spacy_defaulter.formats.output import open_output
from spacy_defaulter.formats.term import Term
from spacy_defaulter.formats.text import check_term
from spacy_defaulter.formats.word_list import read_terms


def _path(*names: str, help: str) -> Any:
    return typer.Option(*names, help=help, metavar="PATH", show_default=False)


Lang = Annotated[str, typer.Argument(help="A language code, such as de.", metavar="LANG")]
Words = Annotated[list[str] | None, typer.Argument(metavar="WORD...", show_default=False)]
WordFile = Annotated[Path | None, _path("--file", help="A word list to take the words from.")]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        help="The list's column of words, by name or number; or one such as gender=3.",
        metavar="COLUMN",
        show_default=False,
    ),
]
PackFolder = Annotated[Path | None, _path("--pack", help="A folder that `train` wrote.")]
LexiconFile = Annotated[Path | None, _path("--lexicon", help="Your entries.")]
EndingsFile = Annotated[Path | None, _path("--endings", help="Your endings table.")]
TemplatesFile = Annotated[Path | None, _path("--templates", help="Your templates and affixes.")]
KnownFile = Annotated[Path | None, _path("--known", help="What the pipeline was trained on.")]
UpstreamWeight = Annotated[
    float | None, typer.Option(min=0, max=1, help="How much the pipeline's own tagger counts.")
]
Output = Annotated[Path | None, _path("-o", "--output", help="Write here, not to standard output.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
Model = Annotated[
    str | None,
    typer.Option(help="A spaCy pipeline to add the component to.", metavar="PIPELINE"),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        help="The encoding of input files, where it cannot be told.",
        metavar="NAME",
        callback=set_encoding,
    ),
]


def given_words(
    words: Sequence[str] | None,
    file: Path | None,
    lang: str,
    columns: Sequence[str] | None = None,
    *,
    phrases: bool = False,
) -> list[Term]:
    """The words of the command line and of `--file`."""
    if not words and file is None:
        raise DefaulterError("name some words, or a word list with --file")
    terms = [Term(typed_word(word)) for word in words or ()]
    for term in read_terms(file, lang, columns or (), phrases=phrases) if file else ():
        terms += [term, Term(term.feminine, term.pos)] if term.feminine else [term]
    return terms


def typed_word(text: str) -> str:
    """An argument, as a word list would give it."""
    try:
        # Where the locale is ASCII, Python passes on the bytes that it could not decode.
        word = text.encode("utf-8", "surrogateescape").decode("utf-8").strip()
    except UnicodeError:
        raise DefaulterError(
            f"the word {text!a} is not UTF-8; set LANG to your terminal's locale, "
            "or put it in a file and name that with --file"
        ) from None
    if not word:
        raise DefaulterError("a word is empty")
    return check_term(unicodedata.normalize("NFC", word))


def print_lines(lines: Iterable[str | dict], output: Path | None) -> None:
    """A dict is printed as a line of JSON."""
    with open_output(output) as out:
        for line in lines:
            out.write(f"{line if isinstance(line, str) else dump_json(line)}\n")
