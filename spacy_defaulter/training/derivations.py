"""Lists of derivations, and the word-formation rules that a pack is built with."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.rows import read_rows

_UNIMORPH_CATEGORIES = {"N": "NOUN", "V": "VERB", "U": ""}
_MORPHEME_BOUNDARY = " @@"
_DERIVED_ONLY = "010"


class Derivation(NamedTuple):
    """`affix` is written `un-` or `-ness`. Categories are UPOS, and empty where unknown."""

    base: str
    derived: str
    base_pos: str
    pos: str
    affix: str


def is_held_out(derived_word: str) -> bool:
    """Whether the word is in the fifth that is set aside for measuring."""
    return hashlib.md5(derived_word.encode(), usedforsecurity=False).digest()[1] % 5 == 0


def read_derivations(path: str | Path) -> list[Derivation]:
    """Reads UniMorph derivations, or the derived words of two morphemes in a segmentation file."""
    derivations = []
    segmented = []
    for number, cells in read_rows(path):
        if len(cells) == 4 and cells[2].count(":") == 1:
            base, derived, categories, affix = cells
            base_pos, pos = (_UNIMORPH_CATEGORIES.get(c, c) for c in categories.split(":"))
            derivations.append(Derivation(base, derived, base_pos, pos, affix))
        elif len(cells) == 3 and cells[2].isdigit():
            morphemes = cells[1].split(_MORPHEME_BOUNDARY)
            if cells[2] == _DERIVED_ONLY and len(morphemes) == 2:
                segmented.append((cells[0], morphemes[0], morphemes[1]))
        else:
            expected = "base, derived word, categories (such as V:N) and affix, separated by tabs"
            raise DefaulterError(f"expected {expected}", path, number)
    return [*derivations, *_from_segments(segmented)]


def _from_segments(words: list[tuple[str, str, str]]) -> Iterator[Derivation]:
    """A segmentation does not say which morpheme is the affix: it is the one with more uses."""
    firsts = Counter(first for _, first, _ in words)
    seconds = Counter(second for _, _, second in words)
    for word, first, second in words:
        if firsts[first] > seconds[second]:
            yield Derivation(second, word, "", "", f"{first}-")
        else:
            yield Derivation(first, word, "", "", f"-{second}")
