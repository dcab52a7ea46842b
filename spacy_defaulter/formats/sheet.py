"""Entries as a spreadsheet, a row for each and a column for each key, and back without loss.

An empty cell is a key that is absent. A value is written as a person would type it if that reads
back as the same value, and as JSON otherwise.
"""

import csv
import json
import logging
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.formats.columns import BLANKS
from spacy_defaulter.formats.conventions import bundled, conventions, heading, is_own_name
from spacy_defaulter.formats.jsonl import dump_json, parse_json
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.formats.output import open_output
from spacy_defaulter.formats.rows import Rows, column_name, read_tables
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.term import Term, annotated, spelled_out, split_term
from spacy_defaulter.formats.workbook import check_replaceable, write_workbook

logger = logging.getLogger(__name__)

SUFFIXES = (".csv", ".tsv", ".xlsx")
_UNWRITABLE = (".xls", ".xlsm", ".ods", ".numbers")

# What a person decides on comes first, and the long cells last.
_COLUMNS = (
    *("lemma", "pos", "status", "features", "confidence", "count", "words", "base", "level"),
    *("lang", "force", "format", "forms", "examples", "alternatives"),
)
_OTHER_NAMES = {"upos": "pos", "part of speech": "pos", "feats": "features", "language": "lang"}
_GRAMMAR = ("gender", "plural")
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


def check_sheet_name(path: StrPath | None) -> None:
    """Refuses a name under which entries cannot be written."""
    suffix = Path(path or "").suffix.lower()
    if suffix in _UNWRITABLE:
        raise DefaulterError("entries are written as .jsonl, .csv, .tsv or .xlsx", path)
    if path and suffix == ".xlsx":
        check_replaceable(path)


def read_sheet(path: StrPath, lang: str | None = None) -> Iterator[tuple[int, dict[str, Any]]]:
    """The numbered rows under the header, each as the JSON object of an entry."""
    for place, rows in read_tables(path, lang, words=True, unescape=_unguard):
        keys, grammar = _header(rows, place)
        # A column named Geslacht has Dutch genders, in which m and v are one.
        owners = [own for own in bundled() if any(is_own_name(key, own) for key in grammar)]
        usual = lang or (owners[0] if len(owners) == 1 and conventions(owners[0]).genders else None)
        unread: dict[str, tuple[int, Any]] = {}
        for number, cells in rows:
            try:
                record = _record(keys, cells)
                for key in _read_grammar(record, grammar, record.get("lang") or usual):
                    unread.setdefault(key, (number, record[key]))
            except DefaulterError as error:
                raise error.at(place, number) from None
            yield number, record
        for key, (number, value) in unread.items():
            cause = f"{value!r} is no {grammar[key]}; such cells are only kept, under {key!r}"
            logger.warning("%s:%d: %s", place, number, cause)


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


def _header(rows: Rows, path: StrPath) -> tuple[list[str | None], dict[str, str]]:
    """The key of each column, and the role of those keys that give a gender or a plural."""
    above = []
    for number, cells in islice(rows, 5):
        keys = [_key(cell) for cell in cells]
        # A name in JSON's quotation marks is a key of the user's own, whatever it says.
        roles = ["" if cell[:1] == '"' else heading(cell).role for cell in cells]
        for key, fitting in (("lemma", ("lemma", "word")), ("pos", ("pos",))):
            places = [at for role in fitting for at, own in enumerate(roles) if own == role]
            if key not in keys and (places := [at for at in places if keys[at] not in _COLUMNS]):
                keys[places[0]] = key
        named = [(key, role) for key, role in zip(keys, roles, strict=True) if key]
        if "lemma" in keys and ("pos" in keys or "gender" in roles):
            for key, count in Counter(key for key, _ in named).items():
                if count > 1:
                    raise DefaulterError(f"two columns are named {key!r}", path, number)
            # The keys that commands write are in lower case, and there are more with each release.
            own = [
                k
                for k, role in named
                if not (role or k in _COLUMNS or ("stamp" in keys and k.islower()))
            ]
            if own:
                logger.warning(
                    "%s: kept with the entries, but not interpreted: %s", path, ", ".join(own)
                )
            return keys, {key: role for key, role in named if role in _GRAMMAR}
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
    return [], {}


def _read_grammar(record: dict[str, Any], grammar: dict[str, str], lang: Any) -> Iterator[str]:
    """Moves an article, a gender and a plural to where entries have them.

    Yields the keys whose cells say no such thing, and stay.
    """
    lang = lang.lower() if isinstance(lang, str) else None
    own, lemma = conventions(lang), record.get("lemma")
    if not isinstance(lemma, str):
        return
    label = own.label(record["pos"], "pos") if isinstance(record.get("pos"), str) else None
    term = Term(lemma, label.pos or None if label else record.get("pos"))
    if label:
        term = annotated(term, record["pos"], lang, "pos") or term
    if term.pos in (None, "NOUN") and not isinstance(lemma, _Quoted):
        split = split_term(lemma, lang, term.pos)
        if split.genders and not (split.extra or split.feminine):
            term = split
    for key, role in grammar.items():
        cell = str(record.get(key) or "")
        is_blank = cell in BLANKS and (role == "gender" or cell not in own.items("same plural"))
        bare = replace(term, genders=()) if role == "gender" else term
        found = term if is_blank else annotated(bare, cell, lang, role)
        if found and (
            is_blank
            or (found.genders if role == "gender" else found.plurals)
            or cell.lower() in own.articles
        ):
            term = found
            record.pop(key, None)
        else:
            yield key
    record["lemma"] = str(term.word)
    if term.pos:
        record["pos"] = term.pos
    if term.genders:
        said = record.get("features") or {}
        if isinstance(said, str):
            said = {name: sorted(values) for name, values in parse_morph(clean_morph(said)).items()}
        record["features"] = (
            {**said, "Gender": list(term.genders)} if isinstance(said, dict) else said
        )
    if term.plurals and isinstance(forms := record.get("forms") or [], list):
        plurals = (spelled_out(term.word, plural, lang) for plural in term.plurals)
        record["forms"] = [*({"form": form, "morph": own.plural_cell} for form in plurals), *forms]


class _Quoted(str):
    """A lemma that was written as JSON, and is to be taken as it is."""


def _key(cell: str) -> str | None:
    name = column_name(cell)
    if name in _COLUMNS or name in _OTHER_NAMES:
        return _OTHER_NAMES.get(name, name)
    return str(_value("lemma", cell)) if cell else None


def _heading(key: str) -> str:
    is_plain = _is_plain(key) and ";" not in key and _key(key) == key
    return key if is_plain and heading(key).role not in _GRAMMAR else _as_json(key)


def _record(keys: list[str | None], cells: list[str]) -> dict[str, Any]:
    record = {}
    for index, cell in enumerate(cells):
        key = keys[index] if index < len(keys) else None
        if cell and key is None:
            raise DefaulterError(f"column {index + 1} holds {cell[:40]!r} but has no name")
        if cell and key is not None:
            value = record[key] = _value(key, cell)
            if key == "lemma" and isinstance(value, str) and value != cell:
                record[key] = _Quoted(value)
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
    if key == "lemma" and not text.isalpha() and _has_gender(text):
        return _as_json(value)
    if key == "features" and _is_plain(text):
        return text  # An entry reads its features from a UD string.
    if _is_plain(text) and dump_json(_value(key, text)) == dump_json(value):
        return text
    return _as_json(value)


def _has_gender(lemma: str) -> bool:
    """Whether reading might take an article or a mark off it."""
    try:
        return any(split_term(lemma, lang, "NOUN").genders for lang in (None, *bundled()))
    except DefaulterError:
        return True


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
