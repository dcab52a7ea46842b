"""The notation for how a base's spelling changes before a suffix."""

from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.core.rewrite import Rewrite
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.spelling import fold

DOUBLE = "&"
# A stem change reaches the last full syllable (Mutter, mütterlich) and no further.
_STEM_CHANGE_REACH = 6


class Adjustment(NamedTuple):
    """`y>i`: the base ends in `ending`, and `joint` stands for that before the suffix.

    A leading `&` on either side repeats the letter before it, so `>&` turns big into bigg.
    """

    ending: str
    joint: str

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> "Adjustment":
        sides = fold(text).split(">")
        if len(sides) != 2 or any(DOUBLE in side[1:] for side in sides):
            raise DefaulterError(f'{text!r} is not a spelling adjustment such as "y>i"')
        return Adjustment(*sides)

    def __str__(self) -> str:
        return f"{self.ending}>{self.joint}"

    def rewrite(self, suffix: str = "", stem_change: tuple[str, str] = ("", "")) -> Rewrite:
        """From a base to its form with the suffix."""
        ending, joint = self.ending.lstrip(DOUBLE), self.joint.lstrip(DOUBLE)
        rewrite = Rewrite(ending, joint + suffix, *stem_change, _STEM_CHANGE_REACH)
        rewrite.double(ending != self.ending, joint != self.joint)
        return rewrite

    def apply(self, base: str) -> str:
        """The base as it is spelled before the suffix; nothing unless it ends as required."""
        return self.rewrite().apply(base)


UNCHANGED = Adjustment("", "")
