"""Reads tables and lists: tabs, commas, semicolons or a workbook."""

import logging
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conventions import heading
from spacy_defaulter.formats.source import StrPath, open_input
from spacy_defaulter.formats.text import MAX_TERM_LENGTH, decode_lines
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
_MARKDOWN_RULE = re.compile(r"[-:| ]+")
_BRACKETS = re.compile(r"\([^()\t]*\)")
#: What people type between a word and its translation, outside brackets.
PAIR = re.compile(
    r"(?<=[\w).*])(?: +(?:[-–—|→]|--|[-=]>|::) +| *= +| += *|(?<=[\w*]): +| {2,})"
    r"(?![^()]{0,200}\))(?=\S)"
)
_SPACED_COMMENT = re.compile(r"#+(\s|$)")


def read_tables(
    path: StrPath,
    lang: str | None = None,
    *,
    words: bool = False,
    typed: bool = False,
    unescape: Callable[[str], str] | None = None,
) -> Iterator[tuple[StrPath, Rows]]:
    """A file's table, or those of a workbook's chosen sheets, each with its place for messages.

    Rows are numbered, and come without empty rows, comments and trailing empty cells.
    `words` says that a row may be any single word or phrase, so that `#tag` is no comment.
    `typed` allows what people type between columns, as in `Hund = dog`.
    `unescape` is applied to the cells of a text file; a workbook has no need of escapes.
    """
    with open_input(path) as stream:
        if is_workbook(stream):
            for place, sheet in read_workbook(stream, path):
                yield place, _workbook_rows(sheet, words=words)
        else:
            rows = _split_rows(decode_lines(stream, path, lang), words=words, typed=typed)
            yield path, (((n, list(map(unescape, c))) for n, c in rows) if unescape else rows)


def read_rows(path: StrPath, lang: str | None = None, *, words: bool = False) -> Rows:
    """The rows of `read_tables`, for a table without a header."""
    for _, rows in read_tables(path, lang, words=words):
        yield from rows


def read_columns(path: StrPath, lang: str | None, columns: Sequence[Collection[str]]) -> Rows:
    """`read_rows` for a table whose header may give the columns another order, or add some.

    Each column is given by its lower-case English names. Without a header, rows stay as they are.
    """
    places = {name: place for place, names in enumerate(columns) for name in names}

    def place_of(cell: str) -> int | None:
        return places.get(column_name(cell), places.get(heading(cell).role))

    def is_header(cells: list[str]) -> bool:
        return names_columns([place_of(cell) is not None for cell in cells if cell])

    for table, body in read_tables(path, lang):
        header, rows = split_heading(body, is_header, table)
        named = {
            at: place for at, cell in enumerate(header) if (place := place_of(cell)) is not None
        }
        found = {place: at for at, place in reversed(named.items())}
        if all(at == place for at, place in named.items()):
            # The usual order, in which a name that we do not know may still be that of our column.
            usual = enumerate(header[: len(columns)])
            found |= {
                at: at
                for at, cell in usual
                if at in named or heading(cell).role not in ("other", "source")
            }
        if unread := [cell for at, cell in enumerate(header) if cell and at not in found.values()]:
            logger.warning("%s: these columns are not used: %s", table, ", ".join(unread))
        for number, cells in rows:
            is_usual = all(at == place for place, at in found.items()) and not unread
            if header and len(cells) > len(header) and not is_usual:
                cause = f"the row has {len(cells)} cells, but the header names {len(header)}"
                raise DefaulterError(
                    f"{cause}; is a separator in a cell not quoted?", table, number
                )
            if header and len(cells) <= len(header):
                cell_at = dict(enumerate(cells))
                cells = _trim([cell_at.get(found.get(at, -1), "") for at in range(len(columns))])
            if cells:
                yield number, cells


def names_columns(known: list[bool]) -> bool:
    """Whether a row is a header, by which of its cells are names of columns."""
    # `form NOUN` is data although it begins with a column's name.
    return len(known) > 1 and (all(known[:2]) or sum(known) * 2 > len(known))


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


def _split_rows(lines: Iterable[tuple[int, str]], *, words: bool, typed: bool) -> Rows:
    lines = iter(lines)
    ahead = deque(islice(lines, _SAMPLE_LINES))
    sample = [line for _, line in ahead if line.strip() and not _is_comment(line, words)]
    if retyped := _with_tabs(sample, typed):
        ahead = deque((number, retyped(line)) for number, line in ahead)
        lines = ((number, retyped(line)) for number, line in lines)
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
            cells = line.split(separator or "\t")
            if typed and "(" in line and separator != "\t":
                cells = re.split(rf"{re.escape(separator or chr(9))}(?![^()]{{0,200}}\))", line)
            cells = _trim(cells)
        if cells:
            yield number, cells


def _with_tabs(sample: list[str], typed: bool) -> Callable[[str], str] | None:
    """What puts tabs between the columns of a Markdown table, or of pairs that a person typed."""
    if any("\t" in line for line in sample):
        return None
    if sum(line.startswith("|") and line.rstrip().endswith("|") for line in sample) * 2 > len(
        sample
    ):
        return lambda line: "" if _MARKDOWN_RULE.fullmatch(line) else _unpiped(line)
    paired = sum(bool(PAIR.search(line[:MAX_TERM_LENGTH])) for line in sample) if typed else 0
    commas, semicolons = (sum(sign in line for line in sample) for sign in ",;")
    if paired * 2 > len(sample) and paired >= commas and paired > semicolons:
        return lambda line: PAIR.sub("\t", line)
    return None


def _unpiped(line: str) -> str:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
    return "\t".join(cells).replace("\\|", "|")


def _is_comment(line: str, words: bool) -> bool:
    line = line.lstrip(" ")
    return bool(_SPACED_COMMENT.match(line)) if words else line.startswith("#")


def _separator(lines: Iterable[str]) -> str | None:
    """Tabs win; then the sign that more lines have; then the one that comes first in them."""
    having: Counter[str] = Counter()
    first: Counter[str] = Counter()
    filled = tabbed = 0
    for line in lines:
        if line := _BRACKETS.sub("()", _QUOTED.sub("cell", line)).strip():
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
    rows: Rows, is_header: Callable[[list[str]], bool], path: StrPath, *, words: bool = False
) -> tuple[list[str], Rows]:
    """The cells of the header, if there is one, and the rows without header and title.

    With `words`, a row may be a phrase, and only what is plainly a title is taken for one.
    """
    header: list[str] = []
    top = list(islice(rows, 20))
    titles = 0
    for index, (_, cells) in enumerate(top[: _MAX_TITLE_ROWS + 1]):
        has_columns = sum(map(bool, cells)) > 1
        if has_columns and is_header(cells):
            titles, header = index, top.pop(index)[1]
            break
        if has_columns and not (index == 0 and " " in cells[0]):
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
