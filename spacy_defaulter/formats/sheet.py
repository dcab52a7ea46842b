"""Entries as a spreadsheet, a row for each and a column for each key, and back without loss.

An empty cell is a key that is absent. A value is written as a person would type it if that reads
back as the same value, and as JSON otherwise.
"""

import csv
import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.jsonl import dump_json, parse_json
from spacy_defaulter.formats.output import open_output
from spacy_defaulter.formats.rows import column_name, read_rows
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.workbook import write_workbook

SUFFIXES = (".csv", ".tsv", ".xlsx")

# What a person decides on comes first, and the long cells last.
_COLUMNS = (
    *("lemma", "pos", "status", "features", "confidence", "count", "words", "base", "level"),
    *("lang", "force", "format", "forms", "examples", "alternatives"),
)
_OTHER_NAMES = {"upos": "pos", "part of speech": "pos", "feats": "features", "language": "lang"}
_TEXTS = ("lemma", "pos", "status", "base", "lang")
_NUMBERS = ("confidence", "level", "count", "format")
_LISTS = ("words", "forms", "examples", "alternatives")
# Spreadsheets save truth values in the language of their menus.
_TRUE = ("true", "yes", "1", "wahr", "waar", "vrai", "verdadero", "adevărat")
_FALSE = ("false", "no", "0", "falsch", "onwaar", "faux", "falso", "fals")
_NUMBER = re.compile(r"([-+]?[0-9]{0,18}[.,]?[0-9]{1,25}(?:[eE][-+]?[0-9]{1,2})?)\s*(%?)")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[.,'\s][0-9]{3}){1,5}")
_FORM = re.compile(r"(.*\S)\s\((\S*=\S*|_?)\)")
# Text that a spreadsheet would make a formula, a number, a date or a truth value of.
_RISKY = re.compile(r"'*(?:[-=+@]|[.,]?[0-9]|(?:true|false)$)", re.IGNORECASE)


def is_sheet_name(path: StrPath | None) -> bool:
    return path is not None and Path(path).suffix.lower() in SUFFIXES


def read_sheet(path: StrPath, lang: str | None = None) -> Iterator[tuple[int, dict[str, Any]]]:
    """The numbered rows under the header, each as the JSON object of an entry."""
    rows = read_rows(path, lang, words=True, unescape=_unguard)
    keys = _header(rows, path)
    for number, cells in rows:
        try:
            yield number, _record(keys, cells)
        except DefaulterError as error:
            raise error.at(path, number) from None


def write_sheet(records: Sequence[dict[str, Any]], path: StrPath) -> None:
    """Writes CSV, TSV or a workbook, as the name says."""
    used = dict.fromkeys(["lemma", "pos", "status", *(key for item in records for key in item)])
    keys = [key for key in _COLUMNS if key in used] + [key for key in used if key not in _COLUMNS]
    rows: list[list[Any]] = [[_heading(key) for key in keys]]
    rows += ([_cell(key, item[key]) if key in item else "" for key in keys] for item in records)
    suffix = Path(path).suffix.lower()
    if suffix == ".xlsx":
        write_workbook(rows, path)
        return
    with open_output(path) as stream:
        stream.write("\ufeff")  # Without it, Excel takes the file for a code page.
        writer = csv.writer(stream, delimiter="\t" if suffix == ".tsv" else ",")
        writer.writerows([_guard(cell) for cell in row] for row in rows)


def _header(rows: Iterator[tuple[int, list[str]]], path: StrPath) -> list[str | None]:
    above = []
    for number, cells in islice(rows, 5):
        keys = [_key(cell) for cell in cells]
        if "lemma" in keys and "pos" in keys:
            for key, count in Counter(keys).items():
                if key is not None and count > 1:
                    raise DefaulterError(f"two columns are named {key!r}", path, number)
            return keys
        above.append(number)
        if sum(map(bool, cells)) > 1 and " " not in cells[0]:
            break  # No title, so it would be lost as one.
    if above:
        raise DefaulterError(
            'expected an entry such as {"lemma": "yeet", "pos": "VERB"}, '
            "or a spreadsheet's header with the columns lemma and pos",
            path,
            above[0],
        )
    return []


def _key(cell: str) -> str | None:
    name = column_name(cell)
    if name in _COLUMNS or name in _OTHER_NAMES:
        return _OTHER_NAMES.get(name, name)
    return str(_value("lemma", cell)) if cell else None


def _heading(key: str) -> str:
    return key if _is_plain(key) and ";" not in key and _key(key) == key else _as_json(key)


def _record(keys: list[str | None], cells: list[str]) -> dict[str, Any]:
    record = {}
    for index, cell in enumerate(cells):
        key = keys[index] if index < len(keys) else None
        if cell and key is None:
            raise DefaulterError(f"column {index + 1} holds {cell[:40]!r} but has no name")
        if cell and key is not None:
            record[key] = _value(key, cell)
    return record


def _value(key: str, cell: str) -> Any:
    if cell[0] == '"' or key == "examples" or (cell[0] in "[{" and key not in _TEXTS):
        with suppress(DefaulterError):
            return parse_json(cell)
    if cell == "_" and key != "lemma":
        return [] if key in _LISTS else {} if key == "features" else None
    if key in _TEXTS or key == "features":
        return cell
    if key in ("words", "forms", "examples"):
        parts = cell.split(" | " if key == "examples" else ";")
        parts = [part.strip() for part in parts if part.strip()]
        return [_form(part) for part in parts] if key == "forms" else parts
    if key == "force" and cell.lower() in _TRUE + _FALSE:
        return cell.lower() in _TRUE
    if key == "count" and _THOUSANDS.fullmatch(cell):
        return int(re.sub(r"\D", "", cell))
    if key in _NUMBERS and (match := _NUMBER.fullmatch(cell)):
        if match[1].lstrip("+-").isdigit() and not match[2]:
            return int(match[1])
        number = float(match[1].replace(",", "."))
        return round(number / 100, 12) if match[2] else number
    if cell.lower() in ("true", "false"):
        return cell.lower() == "true"
    if cell[0] in "-0123456789" or cell == "null":
        with suppress(DefaulterError):
            return parse_json(cell)
    return cell


def _form(text: str) -> dict[str, str]:
    match = _FORM.fullmatch(text)
    return {"form": match[1], "morph": match[2]} if match else {"form": text, "morph": ""}


def _cell(key: str, value: Any) -> str | float:
    if key == "count" and isinstance(value, float) and _THOUSANDS.fullmatch(str(value)):
        return f"{value}0"
    if key != "confidence" and isinstance(value, float) and value.is_integer():
        return dump_json(value)  # A workbook would give back 1 for 1.0.
    # A spreadsheet keeps 15 digits, so a longer number goes as text.
    if type(value) in (int, float) and abs(value) < 1e15 and float(f"{value:.15g}") == value:
        return value
    text = _typed(key, value)
    if key == "features" and _is_plain(text):
        return text  # An entry reads its features from a UD string.
    if _is_plain(text) and dump_json(_value(key, text)) == dump_json(value):
        return text
    return _as_json(value)


def _typed(key: str, value: Any) -> str:
    """The value as a person would type it, or the empty string if there is no such way."""
    if value is None or value in ([], {}):
        return "_"
    if key == "features":
        return "|".join(f"{name}={values}" for name, values in value.items())
    if key == "forms":
        return "; ".join(
            f"{item['form']} ({item['morph']})" if item["morph"] else item["form"] for item in value
        )
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return (" | " if key == "examples" else "; ").join(value)
    return value if isinstance(value, str) else ""


def _is_plain(text: str) -> bool:
    """Whether reading a table leaves this text as it is."""
    return (
        text == text.strip()
        and text.replace("\xa0", " ").isprintable()
        and unicodedata.is_normalized("NFC", text)
        and not re.match(r"$|#+(\s|$)|sep=", text)
        and not re.search(r"_x[0-9A-Fa-f]{4}_|x005F_", text)  # A workbook's own escapes.
    )


def _as_json(value: Any) -> str:
    text = dump_json(value)
    return text if _is_plain(text) else json.dumps(value).replace("x005F_", "x005F\\u005f")


def _guard(cell: str | float) -> str | float:
    return f"'{cell}" if isinstance(cell, str) and _RISKY.match(cell) else cell


def _unguard(cell: str) -> str:
    # The apostrophe of Dutch 's-Hertogenbosch guards nothing, and stays.
    return cell[1:] if cell.startswith("'") and _RISKY.match(cell) else cell
