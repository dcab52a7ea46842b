"""Excel workbooks, as rows of text."""

import gc
import io
import logging
import os
import sys
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_binary_output
from spacy_defaulter.formats.source import StrPath

MAX_CELL_LENGTH = 32_767
MAX_ROWS = 1_048_576
# A million rows of twenty cells have about half of this.
MAX_UNPACKED_SIZE = 2_000_000_000
VARIABLE = "SPACY_DEFAULTER_SHEET"
_BETWEEN_SHEETS = "/"  # No sheet's name may have one.

Sheet = list[tuple[int, list[str]]]

logger = logging.getLogger(__name__)


def is_workbook(stream: io.BufferedReader) -> bool:
    return stream.peek(4).startswith(b"PK\x03\x04")


@contextmanager
def chosen_sheets(names: Sequence[str]) -> Iterator[None]:
    """Names the sheets to read of workbooks that have several, also for worker processes."""
    earlier = os.environ.get(VARIABLE, "")
    os.environ[VARIABLE] = _BETWEEN_SHEETS.join(names) or earlier
    try:
        yield
    finally:
        os.environ[VARIABLE] = earlier


def read_workbook(stream: IO[bytes], path: StrPath) -> list[tuple[StrPath, Sheet]]:
    """The chosen sheets, or the first visible one that has any rows, each with its place."""
    import openpyxl

    content = io.BytesIO(stream.read())
    try:
        with zipfile.ZipFile(content) as archive:
            if any(name.startswith("word/") for name in archive.namelist()):
                raise DefaulterError("this is a Word file; paste its list into a spreadsheet", path)
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_SIZE:
                cause = f"unpacked, the workbook is larger than {MAX_UNPACKED_SIZE:,} bytes"
                raise DefaulterError(f"{cause}; save it as CSV", path)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and drawings.
            book = openpyxl.load_workbook(content, read_only=True, data_only=True)
            filled = [sheet for sheet in book.worksheets if next(_rows(sheet), None)]
            chosen = _chosen(filled, path)
            return [
                (path if len(chosen) == 1 else f"{path}[{sheet.title}]", list(_rows(sheet)))
                for sheet in chosen
            ]
    except DefaulterError:
        raise
    except Exception as error:  # A damaged workbook makes openpyxl raise nearly anything.
        cause = f"this is not a readable .xlsx workbook ({error}); save it as .xlsx or CSV"
        raise DefaulterError(cause, path) from None


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # Some programs record them wrongly.
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        if any(value is not None for value in values):
            yield number, ["" if value is None else str(value) for value in values]


def _chosen(sheets: list[Any], path: StrPath) -> list[Any]:
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    names = [name for name in os.environ.get(VARIABLE, "").split(_BETWEEN_SHEETS) if name]
    by_name = {"all": visible} | {str(n): [sheet] for n, sheet in enumerate(sheets, 1)}
    by_name |= {sheet.title.lower().strip(): [sheet] for sheet in sheets}
    # The option holds for each workbook of a command, and one with a single sheet needs none.
    if names and (len(sheets) > 1 or not visible):
        if missing := [name for name in names if name.lower().strip() not in by_name]:
            cause = f"there is no sheet {missing[0]!r} with rows; there are {_titles(sheets)}"
            raise DefaulterError(cause, path)
        return list(dict.fromkeys(s for name in names for s in by_name[name.lower().strip()]))
    if left := [sheet for sheet in sheets if sheet not in visible[:1]]:
        logger.warning(
            "%s: read the sheet %s, but not %s; choose with --sheet NAME or --sheet all (%s=all)",
            *(path, _titles(visible[:1]) or "none", _titles(left), VARIABLE),
        )
    return visible[:1]


def _titles(sheets: list[Any]) -> str:
    return ", ".join(repr(s.title) + " (hidden)" * (s.sheet_state != "visible") for s in sheets)


def check_replaceable(path: StrPath) -> None:
    if _sheet_count(path) > 1:
        cause = "the workbook has other sheets, which would be lost; name a new file"
        raise DefaulterError(cause, path)


def write_workbook(rows: Iterable[Sequence[str | float]], path: StrPath) -> None:
    """Writes one sheet, whose first row is its header. Text never becomes a formula."""
    import openpyxl

    check_replaceable(path)
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.freeze_panes = "A2"
    for number, row in enumerate(rows, 1):
        if number > MAX_ROWS or any(len(str(value)) > MAX_CELL_LENGTH for value in row):
            raise DefaulterError(
                f"a workbook holds {MAX_ROWS:,} rows, and {MAX_CELL_LENGTH:,} characters "
                "in a cell; write a .csv file instead",
                path,
                number,
            )
        for column, value in enumerate(row, 1):
            if value != "":
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"
                    cell.number_format = "@"  # So that it is still text after editing.
    with open_binary_output(path) as stream:
        stream.write(_saved(book, path))


def _saved(book: Any, path: StrPath) -> bytes:
    content = io.BytesIO()
    # openpyxl goes through temporary files, whose writers fail once more when they are collected.
    hook, sys.unraisablehook = sys.unraisablehook, lambda _: None
    try:
        try:
            book.save(content)
            return content.getvalue()
        except Exception as error:  # With lxml installed, a full disk is no OSError.
            cause = getattr(error, "strerror", None) or str(error)
        gc.collect()
    finally:
        sys.unraisablehook = hook
    raise DefaulterError(f"cannot be written: {cause}, in the folder for temporary files", path)


def _sheet_count(path: StrPath) -> int:
    if not Path(path).is_file():
        return 0
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
    except zipfile.BadZipFile:
        return 0
