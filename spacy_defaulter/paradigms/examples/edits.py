"""What inflection does to one word, in three parts that recur independently."""

import re
from collections.abc import Collection
from typing import NamedTuple

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.core.rewrite import VOWELS
from spacy_defaulter.paradigms.rules import VOWELS_AND_CODA, split_root

_CONSONANTS = re.compile(f"[^{VOWELS}]*")

Pair = tuple[str, str]
SAME: Pair = ("", "")
DOUBLE: Pair = ("", "2")
SINGLE: Pair = ("2", "")


class Edit(NamedTuple):
    #: What the lemma loses at its end, and what the form gains there.
    ending: Pair
    #: The root's last vowels, before and after.
    vowels: Pair = SAME
    #: The root's last consonants, before and after, or `DOUBLE` or `SINGLE`.
    coda: Pair = SAME

    def root(self, word: str) -> str:
        return word[: len(word) - len(self.ending[0])]

    def apply(self, word: str) -> str | None:
        if not word.endswith(self.ending[0]):
            return None
        root = self.root(word)
        if self.vowels != SAME or self.coda != SAME:
            onset, vowels, coda = split_root(root)
            changed = _changed_coda(coda, self.coda) if coda else None
            if changed is None or self.vowels[0] not in ("", vowels):
                return None
            root = onset + (self.vowels[1] or vowels) + changed
        return root + self.ending[1]


def _changed_coda(coda: str, change: Pair) -> str | None:
    if change == DOUBLE:
        return coda + coda if len(coda) == 1 else None
    if change == SINGLE:
        return coda[:-1] if coda[-2:] == coda[-1] * 2 else None
    return coda[: len(coda) - len(change[0])] + change[1] if coda.endswith(change[0]) else None


def edit_between(word: str, form: str, endings: Collection[str] = ()) -> Edit:
    """`endings` are those of citation forms, whose vowels are not the root's."""
    start = group = shared_length(word, form)
    literal = Edit((word[start:], form[start:]))
    while group and word[group - 1] in VOWELS:
        group -= 1
    vowels, rest, new_rest = SAME, word[start:], form[start:]
    last = word[start - 1 : start]
    old, new = VOWELS_AND_CODA.match(word, group), VOWELS_AND_CODA.match(form, group)
    if rest and old and new and old[1] != new[1]:
        kept = shared_length(old[2], new[2])
        is_final = old.end() == len(word)
        is_ending = is_final and word[group:] in endings
        if (kept or (not is_final and old[1][0] in new[1])) and not is_ending:
            vowels, last = (old[1], new[1]), old[2][kept - 1 : kept] if kept else ""
            rest, new_rest = word[old.end(1) + kept :], form[new.end(1) + kept :]
    lost, gained = (len(m[0]) if (m := _CONSONANTS.match(t)) else 0 for t in (rest, new_rest))
    options = []
    if last and last not in VOWELS and new_rest[:1] == last and not lost:
        options.append(Edit((rest, new_rest[1:]), vowels, DOUBLE))
    if last and last not in VOWELS and rest[:1] == last:
        options.append(Edit((rest[1:], new_rest), vowels, SINGLE))
    if 0 < lost <= min(gained, 2) and (len(rest) > lost or len(new_rest) == lost + 1):
        coda = (rest[:lost], new_rest[:lost])
        options.append(Edit((rest[lost:], new_rest[lost:]), vowels, coda))
    options.append(Edit((rest, new_rest), vowels))
    return next((edit for edit in options if edit.apply(word) == form), literal)
