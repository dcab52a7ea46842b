"""A pack's own tables: a line of column names, then cells between tabs, with no quoting."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_output
from spacy_defaulter.formats.text import read_text

_BREAKS = str.maketrans("\t\n\r", "   ")


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with open_output(path) as out:
        for row in (columns, *rows):
            out.write("\t".join(str(cell).translate(_BREAKS) for cell in row) + "\n")


def read_table(
    path: Path, columns: Sequence[str], data: bytes | None = None
) -> Iterator[tuple[int, list[str]]]:
    """The rows with their line numbers; an editor may have trimmed empty cells at a row's end.

    `data` is the file as `write_table` wrote it, if it has been read already.
    """
    text = read_text(path) if data is None else data.decode(errors="replace")
    header, *lines = text.split("\n")
    if header.split("\t") != list(columns):
        raise DefaulterError(f"the first line must name the columns: {', '.join(columns)}", path, 1)
    for number, line in enumerate(lines, 2):
        if not line:
            continue
        cells = line.split("\t")
        if missing := len(columns) - len(cells):
            if missing < 0:
                cause = f"{len(cells)} columns instead of {len(columns)}"
                raise DefaulterError(cause, path, number)
            cells += [""] * missing
        yield number, cells
