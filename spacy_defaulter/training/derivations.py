"""Lists of derivations, and the word-formation rules that a pack is built with."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.affix import COMBINING, DERIVATION
from spacy_defaulter.analysis.formation.base_model import LANGUAGES
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import OPEN_CATEGORIES, parse_upos
from spacy_defaulter.formats.rows import read_columns
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.training.affix_learning import Example, learn

_UNIMORPH_CATEGORIES = {"N": "NOUN", "V": "VERB", "U": "", "": ""}
_COLUMNS = (
    ("base", "word"),
    ("derived", "derived word", "morphemes"),
    ("categories", "kind"),
    ("affix",),
)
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


def read_derivations(path: str | Path, lang: str | None = None) -> list[Derivation]:
    """Reads UniMorph derivations, or the derived words of two morphemes in a segmentation file."""
    derivations = []
    segmented = []
    for number, cells in read_columns(path, lang, _COLUMNS):
        if len(cells) >= 4 and all(cells[:4]) and cells[2].count(":") == 1:
            base, derived, categories, affix = cells[:4]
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
    if not derivations and not segmented:
        raise DefaulterError("there are no derivations in this file", path)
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
    written = Formation().overlay_file(path) if lang.isalpha() and path.exists() else Formation()
    # They are no user's, so their penalties may give way.
    return Formation(written.affixes.values())


def learn_formation(
    derivations: Iterable[Derivation], lexicon: Lexicon, given: Formation | None = None
) -> Formation:
    """The given rules and those that the derivations show besides, each with its reliability."""
    given = given or Formation()
    by_affix: dict[str, list[Derivation]] = {}
    for row in derivations:
        base, derived, affix = fold(row.base).strip("-"), fold(row.derived), fold(row.affix)
        if base != derived and affix.count("-") == 1 and affix.replace("-", "").isalpha():
            by_affix.setdefault(affix, []).append(row._replace(base=base, derived=derived))
    examples = [
        example
        for affix, rows in by_affix.items()
        for example in _with_categories(affix, rows, lexicon, given)
    ]
    return learn(examples, lexicon, given)


def _with_categories(
    affix: str, rows: list[Derivation], lexicon: Lexicon, given: Formation
) -> Iterator[Example]:
    """Fills the categories that rows leave out from the given rules, or else from the lexicon."""
    rules = [rule for rule in given.with_role(DERIVATION, COMBINING) if rule.form == affix]
    ruled = [pos for rule in rules for pos in rule.pos]
    ruled_bases = [pos for rule in rules for pos in rule.base_pos]
    votes = Counter(pos for row in rows if not row.pos for pos in _categories(row.derived, lexicon))
    usual = ruled or [pos for pos, _ in votes.most_common(1)] or ["NOUN"]
    for base, derived, base_pos, pos, _ in rows:
        if not base_pos:
            listed = _categories(base, lexicon)
            base_pos = next((p for p in listed if p in ruled_bases), (*listed, "NOUN")[0])
        if not pos and affix.endswith("-") and not ruled:
            pos = base_pos
        elif not pos:
            pos = next((p for p in _categories(derived, lexicon) if p in usual), usual[0])
        yield Example(base, derived, base_pos, pos, affix)


def _categories(lemma: str, lexicon: Lexicon) -> list[str]:
    """Names count as nouns, as they do in lists of derivations."""
    listed = ("NOUN" if row.pos == "PROPN" else row.pos for row in lexicon.lemmas(lemma))
    return [pos for pos in dict.fromkeys(listed) if pos in OPEN_CATEGORIES]
