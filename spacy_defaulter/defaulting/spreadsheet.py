"""Takes entries to a spreadsheet for editing, and back."""

from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import read_entries, write_entries

_UNWRITABLE = (".xls", ".xlsm", ".ods", ".numbers")


def convert(source: StrPath, target: StrPath | None, *, lang: str | None = None) -> int:
    """Writes the entries of `source` in the format that `target` is named for, and counts them.

    The formats are `.csv`, `.tsv`, `.xlsx` and, for any other name, JSON Lines.
    """
    if target is not None and Path(target).suffix.lower() in _UNWRITABLE:
        raise DefaulterError("entries are written as .jsonl, .csv, .tsv or .xlsx", target)
    entries = read_entries(source, lang)
    write_entries(entries, target)
    return len(entries)
