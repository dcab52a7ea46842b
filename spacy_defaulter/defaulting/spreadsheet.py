"""Takes entries to a spreadsheet for editing, and back."""

from spacy_defaulter.formats.sheet import check_sheet_name
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import read_entries, write_entries


def convert(source: StrPath, target: StrPath | None, *, lang: str | None = None) -> int:
    """Writes the entries of `source` in the format that `target` is named for, and counts them.

    The formats are `.csv`, `.tsv`, `.xlsx` and, for any other name, JSON Lines.
    """
    check_sheet_name(target)
    entries = read_entries(source, lang)
    write_entries(entries, target)
    return len(entries)
