"""The lines of a plain text, with the cells of its drawn tables as paragraphs."""

import re
from collections.abc import Iterable, Iterator

_BARS = "|│║"
_ROW = re.compile(rf"\s*[{_BARS}](.+[{_BARS}].+)[{_BARS}]\s*")
_RULE = re.compile(r"\s*[+|\u2500-\u257f][-=+|: \u2500-\u257f]{3,}[+|\u2500-\u257f]\s*")
# A cell of more lines is cut, so that a table without rules is not held in memory.
_MOST_ROWS = 100
_WIDEST = 1000


def without_borders(lines: Iterable[str]) -> Iterator[str]:
    rows: list[list[str]] = []
    for line in lines:
        is_rule = _RULE.fullmatch(line)
        row = None if is_rule or len(line) > _WIDEST else _ROW.fullmatch(line)
        if rows and (not row or len(rows) == _MOST_ROWS):
            yield from _cells(rows)
            rows = []
        if row:
            rows.append([cell.strip() for cell in re.split(f"[{_BARS}]", row[1])])
        else:
            yield "" if is_rule else line
    yield from _cells(rows)


def _cells(rows: list[list[str]]) -> Iterator[str]:
    """Lines between two rules are one row, if its cells are of different heights."""
    is_one_row = len(set(map(len, rows))) == 1 and not all(map(all, rows))
    for cell in zip(*rows, strict=True) if is_one_row else ((x,) for row in rows for x in row):
        yield from ("", *filter(None, cell), "")
