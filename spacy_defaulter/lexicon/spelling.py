"""The spelling under which words are looked up."""

import unicodedata

# Variants that never tell two words apart: apostrophes, hyphens, invisible marks, and the
# cedilla letters that older keyboards give for the comma letters.
_VARIANTS = str.maketrans("’ʼ‐‑şţŞŢ", "''--șțȘȚ", "\u00ad\u200b\u2060\ufeff")


def plain(word: str) -> str:
    """The word with composed accents and without typographic variants."""
    if word.isascii():
        return word
    composed = unicodedata.normalize("NFC", word).translate(_VARIANTS)
    # A lone surrogate is a legal Python string, but no trie can hold it.
    return composed.encode("utf-8", "replace").decode("utf-8") or word


def fold(word: str) -> str:
    """The plain spelling in lower case."""
    return word.lower() if word.isascii() else plain(word).lower()


def has_letter(word: str) -> bool:
    return any(map(str.isalpha, word))


LOWER, TITLE, UPPER = range(3)


def case_of(word: str) -> int:
    """`UPPER` for a word in capitals, `TITLE` for any other that begins with one, or `LOWER`."""
    if not word[:1].isupper():
        return LOWER
    return UPPER if len(word) > 1 and word.isupper() else TITLE


def with_case(key: str, case: int) -> str:
    if case == LOWER:
        return key
    return key.upper() if case == UPPER else key[:1].upper() + key[1:]
