"""Lists of derivations, and the word-formation rules that a pack is built with."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.rules import LANGUAGES
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import OPEN_CATEGORIES, parse_upos
from spacy_defaulter.formats.rows import read_rows
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.training.affix_learning import Example, learn

_UNIMORPH_CATEGORIES = {"N": "NOUN", "V": "VERB", "U": "", "": ""}
_COLUMNS = ("base", "derived", "derived word", "categories", "affix", "word", "morphemes", "kind")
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
    for number, cells in read_rows(path, header=_COLUMNS):
        if len(cells) == 4 and cells[2].count(":") == 1:
            base, derived, categories, affix = cells
            try:
                base_pos, pos = map(_upos, categories.split(":"))
            except DefaulterError as error:
                raise error.at(path, number) from None
            derivations.append(Derivation(base, derived, base_pos, pos, affix))
        elif len(cells) == 3 and cells[2].isdigit():
            morphemes = cells[1].split(_MORPHEME_BOUNDARY)
            if cells[2] == _DERIVED_ONLY and len(morphemes) == 2:
                segmented.append((cells[0], morphemes[0], morphemes[1]))
        else:
            expected = "base, derived word, categories (such as V:N) and affix, separated by tabs"
            raise DefaulterError(f"expected {expected}", path, number)
    return [*derivations, *_from_segments(segmented)]


def _upos(category: str) -> str:
    known = _UNIMORPH_CATEGORIES.get(category.strip().upper())
    return parse_upos(category) if known is None else known


def _from_segments(words: list[tuple[str, str, str]]) -> Iterator[Derivation]:
    """A segmentation does not say which morpheme is the affix: it is the one with more uses."""
    firsts = Counter(first for _, first, _ in words)
    seconds = Counter(second for _, _, second in words)
    for word, first, second in words:
        if firsts[first] > seconds[second]:
            yield Derivation(second, word, "", "", f"{first}-")
        else:
            yield Derivation(first, word, "", "", f"-{second}")


def language_formation(lang: str) -> Formation:
    """The rules that come with the package; none for a language that has no table."""
    path = LANGUAGES / lang / "affixes.tpl"
    return Formation().overlay_file(path) if lang.isalpha() and path.exists() else Formation()


def learn_formation(
    derivations: Iterable[Derivation], lexicon: Lexicon, given: Formation | None = None
) -> Formation:
    """The given rules and those that the derivations show besides, each with its reliability."""
    examples = [example for row in derivations for example in _examples(row, lexicon)]
    return learn(examples, lexicon, given or Formation())


def _examples(row: Derivation, lexicon: Lexicon) -> Iterator[Example]:
    """The lexicon supplies the categories that a row leaves out."""
    base, derived, affix = fold(row.base), fold(row.derived), fold(row.affix)
    if base != derived and affix.count("-") == 1 and affix.replace("-", "").isalpha():
        base_pos = row.base_pos or _category(base, lexicon) or "NOUN"
        pos = row.pos or _category(derived, lexicon) or (base_pos if affix[-1] == "-" else "")
        if pos:
            yield Example(base, derived, base_pos, pos, affix)


def _category(lemma: str, lexicon: Lexicon) -> str:
    return next((x.pos for x in lexicon.lemmas(lemma) if x.pos in OPEN_CATEGORIES), "")
