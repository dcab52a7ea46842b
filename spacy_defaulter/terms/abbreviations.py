"""Abbreviations that a text defines in brackets, by the method of Schwartz and Hearst (2003)."""

from collections.abc import Iterator, Sequence

from spacy_defaulter.lexicon.spelling import bare, fold
from spacy_defaulter.terms.matching import LONGEST

_MOST_LETTERS = 10
# A long form is so many times as long. A shorter word has the letters by chance.
_SHORTENING = 3


def is_abbreviation(word: str) -> bool:
    return len(word) <= _MOST_LETTERS and sum(map(str.isupper, word)) > 1 and word[0].isalnum()


def without_plural(word: str) -> str:
    """An *s* after the capitals is an ending: *SMEs*, *NGO's*."""
    rest = word.removesuffix("s").removesuffix("'")
    return rest if len(rest) > 1 and rest.isupper() else word


def definitions(words: Sequence[str]) -> Iterator[tuple[int, int, int]]:
    """The place of each defined abbreviation, and the start and end of its long form."""
    for opening in (place for place, word in enumerate(words) if word == "(" and place):
        inside = list(words[opening + 1 : opening + LONGEST + 2])
        if len(inside) > 1 and inside[1] in (")", ";", ",") and is_abbreviation(inside[0]):
            start = max(0, opening - LONGEST)
            if size := _long_form(inside[0], words[start:opening]):
                yield opening + 1, opening - size, opening
        elif ")" in inside and is_abbreviation(words[opening - 1]):
            size = inside.index(")")
            if size and _long_form(words[opening - 1], inside[:size]) == size:
                yield opening - 1, opening + 1, opening + 1 + size


def _long_form(short: str, words: Sequence[str]) -> int:
    """The fewest last words that have the letters in order, the first of them as their initial."""
    letters = [letter for letter in bare(fold(without_plural(short))) if letter.isalnum()]
    initials = [bare(fold(word))[0] for word in words if len(word) > 3]
    sizes = []
    for size in range(1, min(len(words), 2 * len(letters) + 1) + 1):
        if not words[-size][0].isalnum():
            break
        text = bare(fold(" ".join(words[-size:])))
        rest = iter(text[1:])
        if (
            text[0] == letters[0]
            and len(text) >= _SHORTENING * len(letters)
            and all(x in rest for x in letters[1:])
        ):
            sizes.append(size)
    # "cord compression" has the letters of CCC too, but not as initials.
    if initials[-len(letters) :] == letters:
        sizes = [
            n for n in sizes if sum(len(word) > 3 for word in words[-n:]) >= len(letters)
        ] or sizes
    return sizes[0] if sizes else 0
