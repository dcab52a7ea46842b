"""How a form is made from its lemma: a prefix, a change of the root's vowel, an ending."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.core.marks import LOWER, TITLE, shared_length, with_case
from spacy_defaulter.core.rewrite import VOWELS, Rewrite, syllables_within
from spacy_defaulter.errors import DefaulterError

_LAST_GROUP = re.compile(f"((?:.*[^{VOWELS}])?)([{VOWELS}]+)([^{VOWELS}]*)")
VOWELS_AND_CODA = re.compile(f"([{VOWELS}]+)([^{VOWELS}]+)")
_NOTATION = re.compile(r"(?:([^+]*)\+)?(?:\(([^>]*)>([^)]*)\))?([^>]*)>([^>]*)")

#: Pairs such as `("gee", "geë")`: how the start of a form is spelled where a prefix meets the root.
Respellings = Sequence[tuple[str, str]]


class Rule(NamedTuple):
    """The root is the lemma without `strip`; its last vowels, `old`, become `new`."""

    strip: str = ""
    add: str = ""
    old: str = ""
    new: str = ""
    prefix: str = ""

    def apply(self, lemma: str, respellings: Respellings = ()) -> str | None:
        """The form, with the lemma's capitals, or None if the lemma has not the shape for it."""
        key = lemma.lower()
        if not (form := _rewrite(self).apply(key)):
            return None
        if key != lemma:
            same = min(shared_length(key, form), len(key) - len(self.strip)) * (
                len(key) == len(lemma)
            )
            form = with_case(lemma[:same] + form[same:], TITLE if lemma[0].isupper() else LOWER)
            form = form.upper() if self.old and lemma.isupper() else form
        return respell(self.prefix + form, respellings) if self.prefix else form

    def __str__(self) -> str:
        prefix = f"{self.prefix}+" if self.prefix else ""
        change = f"({self.old}>{self.new})" if self.old else ""
        return f"{prefix}{change}{self.strip}>{self.add}".replace(" ", "_")


@lru_cache(maxsize=65_536)
def _rewrite(rule: Rule) -> Rewrite:
    return Rewrite(rule.strip, rule.add, rule.old, rule.new, 0)


@lru_cache(maxsize=65_536)
def parse_rule(text: str) -> Rule:
    match = _NOTATION.fullmatch(text.replace("_", " "))
    if not match:
        raise DefaulterError(f"{text!r} is not a rule such as ge+(i>u)en>en")
    prefix, old, new, strip, add = match.groups("")
    return Rule(strip, add, old, new, prefix)


def rule_between(lemma: str, form: str, ending: int = 0) -> Rule:
    """The rule without a prefix that leads from a lemma to a form, both in lower case.

    The lemma's last `ending` letters are not part of its root.
    """
    start = shared_length(lemma, form)
    if start < len(lemma):
        group = start
        while group and lemma[group - 1] in VOWELS:
            group -= 1
        old = VOWELS_AND_CODA.match(lemma, group, len(lemma) - ending)
        new = VOWELS_AND_CODA.match(form, group)
        if old and new and old[1] != new[1] and (coda := shared_length(old[2], new[2])):
            return Rule(lemma[old.end(1) + coda :], form[new.end(1) + coda :], old[1], new[1])
    # A doubled letter stays in the rule, so that `stopped` is no model for `walk`.
    if start and form[start : start + 1] == form[start - 1]:
        start -= 1
    return Rule(lemma[start:], form[start:])


def split_root(root: str) -> tuple[str, str, str]:
    """What comes before the last vowels, those vowels, and what follows them."""
    match = _LAST_GROUP.fullmatch(root)
    return (match[1], match[2], match[3]) if match else (root, "", "")


def count_syllables(word: str) -> int:
    return syllables_within(word, 0, len(word))


def respell(form: str, respellings: Respellings) -> str:
    for before, after in respellings:
        if form.startswith(before):
            return after + form[len(before) :]
    return form
