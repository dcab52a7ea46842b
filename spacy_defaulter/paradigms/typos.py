"""Typing errors: the words one slip away, and how likely each slip is."""

import unicodedata
from collections.abc import Iterator
from functools import cache

from spacy_defaulter.paradigms.rules import VOWELS

# A cost is on the Zipf scale: a slip that costs 1 more needs a word ten times as frequent.
# Leaving a letter out or swapping two can happen in one way, a stray letter in dozens.
_ACCENT = 0.0
_MISSING = _SWAP = _DOUBLED = 1.0
_VOWEL = 2.1
_STRAY = 2.4
ONE_SLIP = _STRAY


@cache
def bare(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]


def slips(key: str, alphabet: str) -> Iterator[tuple[str, float]]:
    """Every string of which this one could be a mistyping by one letter, with the cost."""
    for i in range(len(key) + 1):
        start, rest = key[:i], key[i:]
        for letter in alphabet:
            yield start + letter + rest, _MISSING
        if not rest:
            break
        typed, after = rest[0], rest[1:]
        yield start + after, _DOUBLED if start[-1:] == typed else _STRAY
        if after and after[0] != typed:
            yield start + after[0] + typed + after[1:], _SWAP
        for letter in alphabet:
            if letter != typed:
                yield start + letter + after, _confusion(typed, letter)


@cache
def _confusion(typed: str, meant: str) -> float:
    if bare(typed) == bare(meant):
        return _ACCENT
    return _VOWEL if typed in VOWELS and meant in VOWELS else _STRAY


def distance(a: str, b: str) -> int:
    """Levenshtein's distance, with a swap of neighbours counting as one edit."""
    rows = [list(range(len(b) + 1))]
    for i, x in enumerate(a):
        row = [i + 1]
        for j, y in enumerate(b):
            cost = min(rows[-1][j + 1] + 1, row[j] + 1, rows[-1][j] + (x != y))
            if i and j and x == b[j - 1] and y == a[i - 1]:
                cost = min(cost, rows[-2][j - 1] + 1)
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]
