"""The spelling under which words are looked up."""

import re
import unicodedata
from typing import Any

from spacy_defaulter.core.marks import LOWER, TITLE, UPPER, case_of, with_case

__all__ = ["LOWER", "TITLE", "UPPER", "case_of", "fold", "has_letter", "plain", "with_case"]

# Variants that never tell two words apart: apostrophes, hyphens, dots, invisible marks, the
# cedilla letters that older keyboards give for the comma letters, and the ligatures of print.
_VARIANTS: dict[int, Any] = {
    **str.maketrans("’‘ʼ‐‑‧⋅şţŞŢ", "'''--··șțȘȚ", "\u00ad\u200b\u2060\ufeff"),
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)},
}
_SPELLED_OUT = {
    **{letter: (bare, bare + "e") for letter, bare in zip("äöüø", "aouo", strict=True)},
    **{"å": ("a", "aa"), "ß": ("ss",), "œ": ("oe",), "æ": ("ae",), "ł": ("l",), "ı": ("i",)},
}
# Latin letters that are composed already, and no variants, need no further look.
_BEYOND_PLAIN = re.compile("[^\x00-\xac\xae-\u015d\u0164-\u024f]")
# A word that is cut short, an address, a Roman numeral, or digits that end in no word.
_CODE = re.compile(
    r"-\S+|\S+-|\S*[./@]\S*|(?=..)X{0,3}(IX|IV|V?I{0,3})|(?=\S*[^\W\d_])\S*\d[\W\d]*[^\W\d]{0,2}\W*"
)


def plain(word: str) -> str:
    """The word with composed accents and without typographic variants."""
    if word.isascii() or not _BEYOND_PLAIN.search(word):
        return word
    composed = unicodedata.normalize("NFC", word).translate(_VARIANTS)
    # A lone surrogate is a legal Python string, but no trie can hold it.
    return composed.encode("utf-8", "replace").decode("utf-8") or word


def fold(word: str) -> str:
    """The plain spelling in lower case."""
    return word.lower() if word.isascii() else plain(word).lower()


def unaccented_spellings(letter: str) -> tuple[str, ...]:
    """How a letter is typed on a keyboard that lacks it, the usual way first."""
    bare = "".join(c for c in unicodedata.normalize("NFD", letter) if not unicodedata.combining(c))
    return _SPELLED_OUT.get(letter) or ((bare,) if len(bare) == 1 and bare != letter else ())


def without_accents(word: str) -> str:
    return "".join(
        with_case(typed[0], case_of(c)) if (typed := unaccented_spellings(c.lower())) else c
        for c in plain(word)
    )


def bare(word: str) -> str:
    """Without combining accents, and letter for letter: *ß* stays."""
    return "".join(unicodedata.normalize("NFD", letter)[0] for letter in word)


def has_letter(word: str) -> bool:
    return any(map(str.isalpha, word))


def is_code(word: str) -> bool:
    """Whether it is a fragment, a code or a dotted abbreviation: *Be-*, *1a*, *Abs.*"""
    return (word.isupper() or not word.isalpha()) and _CODE.fullmatch(word) is not None
