"""Word lists: a word a line, optionally followed by a column with its UPOS."""

import logging
from functools import cache
from importlib import resources

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.labels import clean_pos
from spacy_defaulter.formats.rows import column_name, parse_rows, read_rows
from spacy_defaulter.formats.source import StrPath

logger = logging.getLogger(__name__)


def read_word_list(path: StrPath, lang: str | None = None) -> list[tuple[str, str | None]]:
    """The words in their order, each with its UPOS or None. Further columns are ignored."""
    rows = list(read_rows(path, lang, header=_column_names(), words=True))
    if len(rows) > 1 and len(rows[0][1]) == 1 and _is_header(rows[0][1][0], lang):
        logger.warning("%s:%d: skipped as a header: %s", path, rows[0][0], rows[0][1][0])
        del rows[0]
    words = []
    for number, cells in rows:
        try:
            words.append(_word(cells))
        except DefaulterError as error:
            raise error.at(path, number) from None
    return words


def _word(cells: list[str]) -> tuple[str, str | None]:
    word, tag = (*cells, "")[:2]
    if not word:
        raise DefaulterError("the first column, which is for the word, is empty")
    if "\n" in word:
        raise DefaulterError("the word has a line break in it; is a quotation mark astray?")
    if not tag and " " in word:
        # Typed with spaces for the tab. Only capitals count: `proper noun` is a term.
        start, last = word.rsplit(None, 1)
        if len(last) > 2 and last.isupper() and _is_upos(last):
            word, tag = start, last
    # The second column of a frequency list is a count.
    return word, None if tag.isdigit() else clean_pos(tag) or None


def _is_upos(text: str) -> bool:
    try:
        return clean_pos(text) == text
    except DefaulterError:
        return False


def _is_header(cell: str, lang: str | None) -> bool:
    column, languages = _column_names().get(column_name(cell), ("", []))
    return column == "word" and (lang not in languages if lang else not languages)


@cache
def _column_names() -> dict[str, tuple[str, list[str]]]:
    table = resources.files(__package__).joinpath("column_names.tsv").read_text(encoding="utf-8")
    return {name: (column, "".join(rest).split()) for _, (name, column, *rest) in parse_rows(table)}
