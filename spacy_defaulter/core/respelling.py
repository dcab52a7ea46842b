"""Takes a word for a listed one without its accents, stretched or mistyped."""

import re

from spacy_defaulter.core.layers import POS, Layers
from spacy_defaulter.core.marks import NO_CATEGORY, PROPN, ZIPF_STEPS, X, zipf_of
from spacy_defaulter.core.slips import (
    DOUBLING,
    HELD_KEY,
    MISSING_LETTER,
    MISSING_VOWEL,
    NO_ACCENT,
    STRAY,
    SWAP,
    WRONG_VOWEL,
    Slips,
)
from spacy_defaulter.core.structure import DUMMY_PENALTY

RESPELLINGS = ("accents", "stretched", "optional", "near", "far")
ACCENTS, STRETCHED, OPTIONAL, NEAR_SLIP, FAR_SLIP = range(5)
# Missing accents are likelier than a derivation. A slip comes after every trusted suffix.
_VARIANT_PENALTY, _SLIP_PENALTY = 1, DUMMY_PENALTY + 1
_LONGEST_RESPELLED, _MOST_MEANT = 30, 2
# A slip needs a common word that is much commoner than what was typed: some eighteen times.
_COMMON_MEANT, _COMMONER_MEANT = 3 * ZIPF_STEPS, 5 * ZIPF_STEPS // 4
# A short new word is often one letter away from an old one, and must not be taken for it.
_SLIPS_FROM, _NEAR_FROM, _FAR_FROM, _SLIPS_UP_TO = 4, 5, 8, 14
_OPTIONAL_ENDING = re.compile(r"(?<=\w\w)(\(\w{1,3}\))+$")


class Meant:
    """A listed form, and which of `RESPELLINGS` leads to it."""

    key: str
    kind: int
    #: In the steps of the lexicon's marks.
    zipf: int
    penalty: int

    def __init__(self, key: str, kind: int, zipf: int) -> None:
        self.key = key
        self.kind = kind
        self.zipf = zipf
        self.penalty = _SLIP_PENALTY if kind >= NEAR_SLIP else _VARIANT_PENALTY


class Respeller:
    """`typed` says how each letter is typed on a keyboard that lacks it."""

    layers: Layers
    accents: Slips
    stretched: Slips
    near: Slips
    far: Slips
    farther: Slips

    def __init__(self, layers: Layers, typed: dict[str, list[str]]) -> None:
        self.layers = layers
        self.accents = Slips({NO_ACCENT: 0.0}, typed, 0, 0, 0)
        self.stretched = Slips({HELD_KEY: 0.0}, {}, 0, 0, 0)
        # The first letter is seldom wrong, and another last letter would be an inflection.
        self.near = Slips({SWAP: 0.0, DOUBLING: 0.0}, {}, 1, 1, 0)
        far = {STRAY: 0.0, MISSING_VOWEL: 0.0}
        self.far = Slips(far, {}, 1, 1, 1)
        self.farther = Slips({**far, MISSING_LETTER: 0.0, WRONG_VOWEL: 0.0}, {}, 1, 1, 1)

    def meant(self, key: str, is_lower: bool) -> list[Meant]:
        """The forms of the first kind of respelling that gives any, the commonest first."""
        if len(key) > _LONGEST_RESPELLED:
            return []
        zipf = zipf_of(self.layers.marks(key))
        if self._is_word(key):
            if zipf >= _COMMON_MEANT + _COMMONER_MEANT:
                return []
            return self._find(self.accents, key, ACCENTS, zipf + _COMMONER_MEANT + 1)
        found = self._find(self.accents, key, ACCENTS, 0)
        if not found and key.endswith(")"):
            bare: str = _OPTIONAL_ENDING.sub("", key)
            if self._is_word(bare):
                return [Meant(bare, OPTIONAL, zipf_of(self.layers.marks(bare)))]
            return self._find(self.accents, bare, OPTIONAL, 0)
        if not found and _has_run(key):
            found = self._find(self.stretched, key, STRETCHED, 0)
        if found or not _SLIPS_FROM <= len(key) <= _SLIPS_UP_TO or not key.isalpha():
            return found
        least = max(_COMMON_MEANT, zipf + _COMMONER_MEANT)
        # A misspelling that is in use is better attested, so it may be shorter and farther off.
        length: int = len(key) + (2 if zipf else 0)
        if length >= _NEAR_FROM:
            found = self._find(self.near, key, NEAR_SLIP, least)
        # Many a name is one letter away from a word.
        if not found and is_lower and length >= _FAR_FROM:
            found = self._find(self.farther if zipf else self.far, key, FAR_SLIP, least)
        return found

    def _find(self, slips: Slips, key: str, kind: int, least_zipf: int) -> list[Meant]:
        found: list[Meant] = []
        if kind == ACCENTS and not slips.stand_ins:
            return found
        for form in slips.listed(self.layers, key, least_zipf):
            if self._is_word(form) and (kind != FAR_SLIP or form.isalpha()):
                meant = Meant(form, kind, zipf_of(self.layers.marks(form)))
                at: int = 0
                while at < len(found) and found[at].zipf >= meant.zipf:
                    at += 1
                found.insert(at, meant)
        return found[:_MOST_MEANT] if len(found) > _MOST_MEANT else found

    def _is_word(self, key: str) -> bool:
        """Names are spelled in every way, so none is corrected to."""
        for layer in self.layers.parts:
            form = layer.find(key)
            for listing in range(layer.first(form), layer.end(form)):
                if layer.column(listing, POS) not in (PROPN, X, NO_CATEGORY):
                    return True
        return False


def _has_run(key: str) -> bool:
    for at in range(2, len(key)):  # noqa: SIM110 (a generator cannot be compiled)
        if key[at] == key[at - 1] == key[at - 2]:
            return True
    return False
