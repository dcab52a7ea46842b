"""Reads a user's documents as a stream of batches of about equal size."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import is_conllu, read_conllu
from spacy_defaulter.formats.corpus import read_corpus
from spacy_defaulter.formats.jsonl import read_jsonl
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import first_lines, read_lines

logger = logging.getLogger(__name__)

#: Running text, or a sentence's words, each with the space that follows it.
Passage = str | list[str]

BATCH_SIZE = 200_000
_LONGEST_PASSAGE = 20_000
_JSON_LINES = (".jsonl", ".ndjson", ".json")
_SUFFIXES = ("", ".txt", ".text", ".md", ".rst", ".conllu", ".spacy", ".jsonl", ".ndjson")


def document_files(paths: Iterable[StrPath], ignored: Iterable[StrPath | None] = ()) -> list[Path]:
    """Files as they are given, and the documents under folders but for `ignored`, in order."""
    own = {Path(path).resolve() for path in ignored if path is not None}
    files = []
    for path in map(Path, paths):
        if path.is_dir():
            files += _in_folder(path, own)
        elif not path.exists() and str(path) != "-":
            raise DefaulterError("no such file or folder", path)
        else:
            files.append(path)
    if not files:
        raise DefaulterError("no text was given")
    return list({file.resolve(): file for file in files}.values())


def batches(files: Sequence[Path], lang: str, text_key: str) -> Iterator[list[Passage]]:
    """The cuts depend on the text alone, so that any number of workers gives one result."""
    batch: list[Passage] = []
    size = 0
    for file in files:
        for passage in _passages(file, lang, text_key):
            batch.append(passage)
            size += len(passage) if isinstance(passage, str) else sum(map(len, passage))
            if size >= BATCH_SIZE:
                yield batch
                batch, size = [], 0
    if batch:
        yield batch


def _in_folder(folder: Path, ignored: set[Path]) -> list[Path]:
    found = [
        file
        for file in sorted(folder.rglob("*"))
        if not any(part.startswith(".") for part in file.relative_to(folder).parts)
        and file.is_file()
        and file.resolve() not in ignored
    ]
    if others := [file for file in found if _suffix(file) not in _SUFFIXES]:
        logger.warning("%s: skipped %d files, such as %s", folder, len(others), others[0].name)
    if len(others) == len(found):
        raise DefaulterError(f"the folder has no file ending in {', '.join(_SUFFIXES[1:])}", folder)
    return [file for file in found if _suffix(file) in _SUFFIXES]


def _suffix(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def _passages(path: Path, lang: str, text_key: str) -> Iterator[Passage]:
    suffix = _suffix(path)
    if suffix == ".spacy" or is_conllu(path):
        is_docbin = suffix == ".spacy"
        for sentence in read_corpus(path) if is_docbin else read_conllu(path, lang, labels=False):
            yield [word.form + " " * word.space_after for word in sentence.words]
    elif suffix in _JSON_LINES or (not suffix and "".join(first_lines(path)[:1]).startswith('{"')):
        for number, record in read_jsonl(path, lang, normalize=False):
            try:
                yield from _of_record(record, text_key)
            except DefaulterError as error:
                raise error.at(path, number) from None
    else:
        yield from _paragraphs(line for _, line in read_lines(path, lang, normalize=False))


def _of_record(record: Any, text_key: str) -> Iterator[Passage]:
    text = record.get(text_key) if isinstance(record, dict) else record
    if isinstance(text, str):
        yield from _paragraphs(text.splitlines())
    elif isinstance(text, list) and all(isinstance(word, str) for word in text):
        yield [f"{word.strip()} " for word in text if word.strip()]
    else:
        raise DefaulterError(
            f'the line has no text under "{text_key}"; name another key with --text-key'
        )


def _paragraphs(lines: Iterable[str]) -> Iterator[str]:
    """An empty line ends a paragraph. One that grows too long is cut at a stop, or a space."""
    text = ""
    for line in lines:
        if not line.strip() and text:
            yield text
            text = ""
        text, start = f"{text} {line.strip()}".lstrip(), 0
        while len(text) - start > _LONGEST_PASSAGE:
            limit = start + _LONGEST_PASSAGE
            cuts = (text.rfind(mark, start + 1, limit) + 1 for mark in (". ", " "))
            end = next(filter(None, cuts), limit)
            yield text[start:end]
            start = end
        text = text[start:]
    if text:
        yield text
