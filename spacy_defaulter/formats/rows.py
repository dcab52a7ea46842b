"""Reads tables and lists: tabs, commas, semicolons or a workbook."""

import logging
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice

from spacy_defaulter.formats.source import StrPath, open_input
from spacy_defaulter.formats.text import decode_lines
from spacy_defaulter.formats.workbook import is_workbook, read_workbook

Rows = Iterator[tuple[int, list[str]]]

logger = logging.getLogger(__name__)

_SAMPLE_LINES = 1000
_MAX_LINES_IN_CELL = 50
_MAX_TITLE_ROWS = 3
_SPACES = " \t\r\n\v\f\xa0\u2002\u2003\u2007\u2009\u200b\u202f\u3000\ufeff"
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
# A comma between digits is part of a word, as in 1,2-dichloroethane.
_SEPARATOR = re.compile(r";|(?<!\d),|,(?!\d)")
_FENCE = re.compile(r"```\w*")  # Around a table that was copied from Markdown.
_REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments", "example", "examples")
_SPACED_COMMENT = re.compile(r"#+(\s|$)")


def read_rows(
    path: StrPath,
    lang: str | None = None,
    *,
    words: bool = False,
    unescape: Callable[[str], str] | None = None,
) -> Rows:
    """The numbered rows of a table, without empty rows, comments and trailing empty cells.

    `words` says that a row may be any single word or phrase, so that `#tag` is no comment.
    `unescape` is applied to the cells of a text file; a workbook has no need of escapes.
    """
    with open_input(path) as stream:
        if is_workbook(stream):
            yield from _workbook_rows(read_workbook(stream, path), words=words)
        else:
            for number, cells in _split_rows(decode_lines(stream, path, lang), words=words):
                yield number, list(map(unescape, cells)) if unescape else cells


def read_columns(path: StrPath, lang: str | None, columns: Sequence[Collection[str]]) -> Rows:
    """`read_rows` for a table whose header may give the columns another order, or add some.

    Each column is given by its lower-case names. Without a header, rows stay as they are.
    """
    places = {name: place for place, names in enumerate(columns) for name in names}
    header, rows = split_heading(read_rows(path, lang), places, path)
    found = {places[name]: at for at, name in reversed(list(enumerate(header))) if name in places}
    if all(name not in places or places[name] == at for at, name in enumerate(header)):
        # The usual order, in which a name that we do not know may still be that of our column.
        found |= {at: at for at, name in enumerate(header) if name not in _REMARKS}
    for number, cells in rows:
        if header and len(cells) <= len(header):
            cell_at = dict(enumerate(cells))
            cells = _trim([cell_at.get(found.get(place, -1), "") for place in range(len(columns))])
        if cells:
            yield number, cells


def column_name(cell: str) -> str:
    """A header cell in the spelling under which it is recognised."""
    return " ".join(cell.lower().replace("_", " ").replace("-", " ").rstrip(":*").split())


def _workbook_rows(rows: Iterable[tuple[int, list[str]]], *, words: bool) -> Rows:
    rows = [(n, _trim([unicodedata.normalize("NFC", c) for c in cells])) for n, cells in rows]
    rows = [(n, cells) for n, cells in rows if cells and not _is_comment(cells[0], words)]
    # A table need not start in the first column of its sheet, even if its title does.
    indents = [next(i for i, cell in enumerate(cells) if cell) for _, cells in rows]
    has_title = len(rows) > 1 and len(rows[0][1]) == 1
    margin = min(indents[has_title:], default=0)
    return ((n, cells[min(margin, i) :]) for (n, cells), i in zip(rows, indents, strict=True))


def _split_rows(lines: Iterable[tuple[int, str]], *, words: bool) -> Rows:
    lines = iter(lines)
    ahead = deque(islice(lines, _SAMPLE_LINES))
    if ahead and (declared := _DECLARATION.fullmatch(ahead[0][1])):
        ahead.popleft()
        separator: str | None = declared[1]
    else:
        separator = _separator(line for _, line in ahead if not _is_comment(line, words))
    while item := ahead.popleft() if ahead else next(lines, None):
        number, line = item
        if ("#" in line and _is_comment(line, words)) or _FENCE.fullmatch(line):
            continue
        separator = separator or _separator([line])
        if '"' in line:
            ahead.extend(islice(lines, max(0, _MAX_LINES_IN_CELL - len(ahead))))
            cells = _trim(_split_quoted(line, separator or "\t", ahead))
            # A spreadsheet quotes a comment that has a comma in it.
            if cells and cells[0].startswith("# "):
                continue
        else:
            cells = _trim(line.split(separator or "\t"))
        if cells:
            yield number, cells


def _is_comment(line: str, words: bool) -> bool:
    line = line.lstrip(" ")
    return bool(_SPACED_COMMENT.match(line)) if words else line.startswith("#")


def _separator(lines: Iterable[str]) -> str | None:
    """Tabs win; then the sign that more lines have; then the one that comes first in them."""
    having: Counter[str] = Counter()
    first: Counter[str] = Counter()
    filled = tabbed = 0
    for line in lines:
        if line := _QUOTED.sub("cell", line).strip():
            filled += 1
            tabbed += "\t" in line
        if signs := _SEPARATOR.findall(line):
            having.update(set(signs))
            first[signs[0]] += 1
    sign = max(";,", key=lambda sign: (having[sign], first[sign]))
    # A few tabs, in a table that has another sign in every line, were pasted into its cells.
    if tabbed and not (having[sign] == filled > 2 * tabbed):
        return "\t"
    return sign if having else None


def _split_quoted(line: str, separator: str, ahead: deque[tuple[int, str]]) -> list[str]:
    """Splits as CSV does, but a quotation mark that opens no well-formed cell is a letter."""
    quoted, unclosed = _cell_patterns(separator)
    cells, start = [], 0
    while start <= len(line):
        match = quoted.match(line, start)
        if not match and unclosed.match(line, start):
            for count, (_, following) in enumerate(islice(ahead, _MAX_LINES_IN_CELL), 1):
                if '"' in following.replace('""', ""):
                    joined = "\n".join([line, *(text for _, text in islice(ahead, count))])
                    if match := quoted.match(joined, start):
                        line = joined
                        for _ in range(count):
                            ahead.popleft()
                    break
        if match:
            end = match.end()
            cells.append(match[1].replace('""', '"'))
        else:
            end = line.find(separator, start)
            end = len(line) if end < 0 else end
            cells.append(line[start:end])
        start = end + 1
    return cells


@cache
def _cell_patterns(separator: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    # Between tabs quotation marks are often words, so no quoted cell reaches over a tab.
    letters = '[^"\t]*' if separator == "\t" else '[^"]*'
    body = f'{letters}(?:""{letters})*'
    spaces = "[ \xa0]*" if separator == "\t" else "[ \xa0\t]*"
    return (
        re.compile(f'{spaces}"({body})"{spaces}(?={re.escape(separator)}|\\Z)'),
        re.compile(f'{spaces}"(?=.){body}\\Z'),
    )


def _trim(cells: list[str]) -> list[str]:
    cells = [cell.strip(_SPACES) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def split_heading(
    rows: Rows, names: Collection[str], path: StrPath, *, words: bool = False
) -> tuple[list[str], Rows]:
    """The names in the header, if there is one, and the rows without header and title.

    With `words`, a row may be a phrase, and only what is plainly a title is taken for one.
    """
    header = []
    top = list(islice(rows, 20))
    known = {column_name(name) for name in names}
    titles = 0
    for index, (_, cells) in enumerate(top[: _MAX_TITLE_ROWS + 1]):
        found = [column_name(cell) in known for cell in cells if cell]
        # `form NOUN` is data although it begins with a column's name.
        if len(found) > 1 and (all(found[:2]) or sum(found) * 2 > len(found)):
            titles = index
            header = [column_name(cell) for cell in top.pop(index)[1]]
            break
        if len(found) > 1 and not (index == 0 and " " in cells[0]):
            titles = int(_is_title(top, words))
            break
    else:
        titles = int(_is_title(top, words))
    for number, cells in top[:titles]:
        logger.warning("%s:%d: skipped as a title: %s", path, number, " ".join(cells))
    return header, chain(top[titles:], rows)


def _is_title(top: list[tuple[int, list[str]]], words: bool) -> bool:
    if len(top) < 2 or len(top[0][1]) > 1:
        return False
    (number, (text,)), (next_number, next_cells) = top[:2]
    if text.endswith(":") and len(text) > 3:
        return True
    if " " not in text:
        return False
    if not words:
        return len(next_cells) > 1
    # A phrase may be a term of the list, so it takes more to make it a title.
    if any(" " in cells[0] for _, cells in top[1:]):
        return False
    stands_apart = next_number > number + 1 and top[-1][0] - next_number == len(top) - 2
    return stands_apart or (text[0].isupper() and bool(re.search(r"\b(19|20)\d\d\b", text)))
