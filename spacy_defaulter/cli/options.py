"""Arguments and options that several commands share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.encoding import set_encoding
from spacy_defaulter.formats.jsonl import dump_json
from spacy_defaulter.formats.output import open_output
from spacy_defaulter.formats.word_list import read_word_list


def _path(*names: str, help: str) -> Any:
    return typer.Option(*names, help=help, metavar="PATH", show_default=False)


Lang = Annotated[str, typer.Argument(help="A language code, such as de.", metavar="LANG")]
Words = Annotated[list[str] | None, typer.Argument(metavar="WORD...", show_default=False)]
WordFile = Annotated[Path | None, _path("--file", help="A word list to take the words from.")]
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
    words: Sequence[str] | None, file: Path | None, lang: str
) -> list[tuple[str, str | None]]:
    """The words of the command line and of `--file`, each with its UPOS if it has one."""
    if not words and file is None:
        raise DefaulterError("name some words, or a word list with --file")
    if any(not word.strip() for word in words or ()):
        raise DefaulterError("a word is empty")
    typed: list[tuple[str, str | None]] = [(word.strip(), None) for word in words or ()]
    return typed + (read_word_list(file, lang) if file else [])


def print_lines(lines: Iterable[str | dict], output: Path | None) -> None:
    """A dict is printed as a line of JSON."""
    with open_output(output) as out:
        for line in lines:
            out.write(f"{line if isinstance(line, str) else dump_json(line)}\n")
