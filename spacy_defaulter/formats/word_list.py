"""Word lists: a word a line, optionally followed by a column with its UPOS."""

import logging
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.labels import clean_pos
from spacy_defaulter.formats.rows import column_name, read_rows, split_heading
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import check_term, first_lines, read_lines

logger = logging.getLogger(__name__)

_IN_TEXT = [re.compile(rf"\w+(?:[{joiners}]\w+)*") for joiners in ("\xad", "-'’.\xad")]


def read_word_list(path: StrPath, lang: str | None = None) -> list[tuple[str, str | None]]:
    """The words in their order, each with its UPOS or None. Further columns are ignored."""
    words = []
    for number, word, tag in _rows(path, lang):
        try:
            words.append(_word(word, tag))
        except DefaulterError as error:
            raise error.at(path, number) from None
    return words


def read_words(path: StrPath, lang: str | None = None) -> Iterator[str]:
    """The single words of running text, or of a list, whatever its other columns hold."""
    lines = [line for line in first_lines(path) if not line.startswith("#")]
    if sum(map(_is_prose, lines)) * 3 > len(lines):
        texts = (line for _, line in read_lines(path, lang))
        # Tokenizers disagree on hyphens and apostrophes, so both the whole and its parts count.
        return (w for text in texts for pattern in _IN_TEXT for w in pattern.findall(text))
    return (word for _, term, _ in _rows(path, lang) for word in term.split())


def _is_prose(line: str) -> bool:
    size = len(line.split())
    return "\t" not in line and (size > 4 or (size > 1 and line.endswith((".", "?", "!"))))


def _rows(path: StrPath, lang: str | None) -> Iterator[tuple[int, str, str]]:
    header, body = split_heading(
        read_rows(path, lang, words=True), _column_names(), path, words=True
    )
    rows = list(body)
    columns = _columns(header, [cells for _, cells in rows])
    if not header and len(rows) > 1 and len(rows[0][1]) == 1 and _is_header(rows[0][1][0], lang):
        logger.warning("%s:%d: skipped as a header: %s", path, rows[0][0], rows[0][1][0])
        del rows[0]
    for number, cells in rows:
        word, tag = (cells[i] if 0 <= i < len(cells) else "" for i in columns)
        yield number, word, tag


def _columns(header: list[str], rows: list[list[str]]) -> tuple[int, int]:
    """Where the word and the UPOS are; -1 if there is no column for the UPOS."""
    kinds = [_column_names().get(name, ("", []))[0] for name in header]
    if "word" in kinds:
        word = kinds.index("word")
        if "pos" in kinds:
            return word, kinds.index("pos")
        return word, word + 1 if kinds[word + 1 : word + 2] == [""] else -1
    if all(len(row) > 1 and _is_upos(row[0]) and not _is_upos(row[1].upper()) for row in rows):
        return 1, 0
    return 0, 1


def _word(word: str, tag: str) -> tuple[str, str | None]:
    if not word:
        raise DefaulterError("the column for the word is empty")
    if "\n" in word:
        raise DefaulterError("the word has a line break in it; is a quotation mark astray?")
    if "\t" in word:
        raise DefaulterError("the word has a tab in it, but tabs do not separate the columns")
    if not tag and " " in word:
        # Typed with spaces for the tab. Only capitals count: `proper noun` is a term.
        start, last = word.rsplit(None, 1)
        if len(last) > 2 and last.isupper() and _is_upos(last):
            word, tag = start, last
    # The second column of a frequency list is a count.
    return check_term(word), None if tag.isdigit() else clean_pos(tag) or None


def _is_upos(text: str) -> bool:
    try:
        return clean_pos(text) == text != ""
    except DefaulterError:
        return False


def _is_header(cell: str, lang: str | None) -> bool:
    column, languages = _column_names().get(column_name(cell), ("", []))
    return column == "word" and (lang not in languages if lang else not languages)


@cache
def _column_names() -> dict[str, tuple[str, list[str]]]:
    table = read_rows(Path(__file__).with_name("column_names.tsv"))
    return {name: (column, "".join(rest).split()) for _, (name, column, *rest) in table}
