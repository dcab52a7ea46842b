"""Reads a user's documents as a stream of batches of about equal size."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import is_conllu, read_conllu
from spacy_defaulter.formats.corpus import read_corpus
from spacy_defaulter.formats.documents import SUFFIXES, paragraphs_of, read_paragraphs, suffix_of
from spacy_defaulter.formats.jsonl import read_jsonl
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import first_lines
from spacy_defaulter.lexicon.lexicon import Lexicon

logger = logging.getLogger(__name__)

#: Running text, or a sentence's words, each with the space that follows it.
Passage = str | list[str]

BATCH_SIZE = 200_000
_LONGEST_PASSAGE = 20_000
_JSON_LINES = (".jsonl", ".ndjson", ".json")
_SUFFIXES = ("", ".txt", ".text", ".rst", *SUFFIXES, ".conllu", ".spacy", ".jsonl", ".ndjson")
# Hidden files, and those by which Word marks an open document.
_UNSEEN = (".", "~$")
_MOST_NAMED = 10


class Documents(list[Path]):
    #: Those that were found in folders. One that cannot be read does not stop the others.
    found: frozenset[Path] = frozenset()


def document_files(paths: Iterable[StrPath], ignored: Iterable[StrPath | None] = ()) -> Documents:
    """Files as they are given, and the documents under folders but for `ignored`, in order."""
    if isinstance(paths, Documents):
        return paths
    own = {Path(path).resolve() for path in ignored if path is not None}
    files, named = [], set()
    for path in map(Path, paths):
        if path.is_dir():
            files += _in_folder(path, own)
        elif not path.exists() and str(path) != "-":
            raise DefaulterError("no such file or folder", path)
        else:
            files.append(path)
            named.add(path)
    if not files:
        raise DefaulterError("no text was given")
    documents = Documents({file.resolve(): file for file in files}.values())
    documents.found = frozenset(files) - named
    return documents


def batches(
    files: Sequence[Path], lang: str, text_key: str, lexicon: Lexicon | None = None
) -> Iterator[list[Passage]]:
    """The cuts depend on the text alone, so that any number of workers gives one result."""
    for batch in batched(passages(files, lang, text_key, lexicon)):
        yield [passage for _, passage in batch]


def batched(numbered: Iterable[tuple[int, Passage]]) -> Iterator[list[tuple[int, Passage]]]:
    batch: list[tuple[int, Passage]] = []
    size = 0
    for number, passage in numbered:
        batch.append((number, passage))
        size += len(passage) if isinstance(passage, str) else sum(map(len, passage))
        if size >= BATCH_SIZE:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def passages(
    files: Sequence[Path], lang: str, text_key: str, lexicon: Lexicon | None = None
) -> Iterator[tuple[int, Passage]]:
    """Each with the number of its file. `lexicon` decides on hyphens at the ends of lines."""
    skipped = []
    has_text = False
    for number, file in enumerate(files):
        is_begun = False
        try:
            for passage in _passages(file, lang, text_key, lexicon):
                has_text = is_begun = True
                yield number, passage
        except DefaulterError as error:
            if not (isinstance(files, Documents) and file in files.found):
                raise
            logger.warning("%s", error)
            skipped.append(f"the rest of {file.name}" if is_begun else file.name)
    if skipped and not has_text:
        raise DefaulterError("none of the documents could be read")
    if skipped:
        logger.warning("skipped %d of %d documents: %s", len(skipped), len(files), _some(skipped))


def _in_folder(folder: Path, ignored: set[Path]) -> list[Path]:
    found = [
        file
        for file in sorted(folder.rglob("*"))
        if not any(part.startswith(_UNSEEN) for part in file.relative_to(folder).parts)
        and file.is_file()
        and file.resolve() not in ignored
    ]
    if others := [file for file in found if suffix_of(file) not in _SUFFIXES]:
        kinds = Counter(map(suffix_of, others))
        examples = {suffix_of(file): file.name for file in reversed(others)}
        names = [examples[kind] + f" and {n - 1} more" * (n > 1) for kind, n in kinds.items()]
        logger.warning("%s: skipped %d files of other kinds: %s", folder, len(others), _some(names))
    if len(others) == len(found):
        raise DefaulterError(f"the folder has no file ending in {', '.join(_SUFFIXES[1:])}", folder)
    return [file for file in found if suffix_of(file) in _SUFFIXES]


def _some(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ", ..." * (len(names) > _MOST_NAMED)


def _passages(path: Path, lang: str, text_key: str, lexicon: Lexicon | None) -> Iterator[Passage]:
    suffix = suffix_of(path)
    if suffix == ".spacy" or is_conllu(path):
        is_docbin = suffix == ".spacy"
        for sentence in read_corpus(path) if is_docbin else read_conllu(path, lang, labels=False):
            yield [word.form + " " * word.space_after for word in sentence.words]
    elif suffix in _JSON_LINES or (not suffix and "".join(first_lines(path)[:1]).startswith('{"')):
        for number, record in read_jsonl(path, lang, normalize=False):
            text: Any = record.get(text_key) if isinstance(record, dict) else record
            if isinstance(text, str):
                yield from paragraphs_of(text.splitlines(), lang, lexicon, _LONGEST_PASSAGE)
            elif isinstance(text, list) and all(isinstance(word, str) for word in text):
                yield [f"{word.strip()} " for word in text if word.strip()]
            else:
                cause = f'the line has no text under "{text_key}"; name another key with --text-key'
                raise DefaulterError(cause, path, number)
    else:
        yield from read_paragraphs(path, lang, lexicon, _LONGEST_PASSAGE)
