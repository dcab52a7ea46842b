"""Excel workbooks, as rows of text."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_binary_output
from spacy_defaulter.formats.source import StrPath

MAX_CELL_LENGTH = 32_767
MAX_ROWS = 1_048_576


def is_workbook(stream: io.BufferedReader) -> bool:
    return stream.peek(4).startswith(b"PK\x03\x04")


def read_workbook(stream: IO[bytes], path: StrPath) -> list[tuple[int, list[str]]]:
    """The numbered rows of the first visible sheet that has any."""
    import openpyxl

    content = io.BytesIO(stream.read())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and drawings.
            book = openpyxl.load_workbook(content, read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # Some programs record them wrongly.
                rows = [
                    (number, ["" if value is None else str(value) for value in values])
                    for number, values in enumerate(sheet.iter_rows(values_only=True), 1)
                    if any(value is not None for value in values)
                ]
                if rows and sheet.sheet_state == "visible":
                    return rows
    except Exception as error:  # A damaged workbook makes openpyxl raise nearly anything.
        cause = f"this is not a readable .xlsx workbook ({error}); save it as .xlsx or CSV"
        raise DefaulterError(cause, path) from None
    return []


def write_workbook(rows: Iterable[Sequence[str | float]], path: StrPath) -> None:
    """Writes one sheet, whose first row is its header. Text never becomes a formula."""
    import openpyxl

    if _sheet_count(path) > 1:
        cause = "the workbook has other sheets, which would be lost; name a new file"
        raise DefaulterError(cause, path)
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
    content = io.BytesIO()
    with open_binary_output(path) as stream:
        book.save(content)
        stream.write(content.getvalue())


def _sheet_count(path: StrPath) -> int:
    if not Path(path).is_file():
        return 0
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
    except zipfile.BadZipFile:
        return 0
