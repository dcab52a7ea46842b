"""What stays the host's whatever the pack thinks: tokens that are no words, and conventions."""

import re
from functools import cache

from spacy_defaulter import languages
from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.analysis import LETTERS, WordType
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.features.morph import subsumes
from spacy_defaulter.formats.tables import read_table

#: Web and mail addresses.
ADDRESS = re.compile(r"://|^www\.|\S@\w[\w-]")
# A code may be a first part, as in CO2-Werte. Full stops belong only to an abbreviation.
_LETTERS = r"[^\W\d_]+"
_WORD = rf"(?:\w[\w.]*-)*{_LETTERS}(?:['·]{_LETTERS})*(?:'|\.(?:{_LETTERS}\.)*)?"


def is_word(word: WordType, lang: str) -> bool:
    """Not a path, a section number, a code or a cut-off first part."""
    if len(word.text) > MAX_WORD_LENGTH:
        return False
    return word.look == LETTERS or bool(_word_shape(lang).fullmatch(word.text))


@cache
def _word_shape(lang: str) -> re.Pattern[str]:
    return re.compile(f"{_WORD}{inclusive_ending(lang)}?")


@cache
def inclusive_ending(lang: str) -> str:
    """A regular expression for what spellings such as *Kund:innen* add to a word."""
    endings = [row[0] for row in _table(lang, "inclusive.tsv", "ending", "example")]
    return f"(?i:{'|'.join(endings) or '(?!)'})"


def is_convention(lang: str, one: Tag, other: Tag) -> bool:
    """Whether the language's treebanks differ on which of these tags a word has."""
    return any(
        (a[0], b[0]) == (pos, other_pos) and subsumes(features, a[1])
        for pos, features, other_pos in _table(
            lang, "conventions.tsv", "UPOS", "features", "other UPOS"
        )
        for a, b in ((one, other), (other, one))
    )


@cache
def _table(lang: str, name: str, *columns: str) -> list[list[str]]:
    path = languages.FOLDER / lang / name
    return [row for _, row in read_table(path, columns)] if path.is_file() else []
