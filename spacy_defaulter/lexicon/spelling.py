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
    return plain(word).lower()


def has_letter(word: str) -> bool:
    return any(map(str.isalpha, word))
