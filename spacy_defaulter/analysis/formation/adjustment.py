"""How a base's spelling changes before a suffix."""

from functools import lru_cache
from typing import NamedTuple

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

    @property
    def letters(self) -> str:
        """What every word with this adjustment has just before its suffix."""
        return self.joint.lstrip(DOUBLE)

    def restore(self, root: str) -> str | None:
        """The base, given what stands before `letters`."""
        return _swap(root, self.joint, self.ending)

    def apply(self, base: str) -> str | None:
        """The base as it is spelled before the suffix, if it ends as required."""
        ending = self.ending.lstrip(DOUBLE)
        if not base.endswith(ending):
            return None
        return _swap(base[: len(base) - len(ending)], self.ending, self.joint)

    def undo_within(self, root: str) -> str | None:
        """Read as a stem change such as `a>ä`: the root with its last `joint` changed back."""
        start = root.rfind(self.joint, max(0, len(root) - _STEM_CHANGE_REACH))
        if start < 0:
            return None
        return root[:start] + self.ending + root[start + len(self.joint) :]


def _swap(root: str, removed: str, added: str) -> str | None:
    if removed[:1] == DOUBLE:
        if len(root) < 2 or root[-1] != root[-2]:
            return None
        root = root[:-1]
    return root + root[-1:] + added[1:] if added[:1] == DOUBLE else root + added


UNCHANGED = Adjustment("", "")
