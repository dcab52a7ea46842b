"""Lemma patterns: how a form is rewritten into its lemma.

A pattern is `FORM>LEMMA`, in which each `*` stands for letters that stay. `*en>*` strips an
ending, `ge*t>*en` also a prefix, `*ü*er>*u*` undoes an umlaut, and `*` alone changes nothing.
"""

from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.errors import DefaulterError

SAME = "*"
# A stem change touches the last syllable or the one before it, as in Mütter.
_CHANGE_REACH = 4


class Pattern(NamedTuple):
    strip: str = ""
    add: str = ""
    #: One further change, at the very front or inside the stem.
    old: str = ""
    new: str = ""
    at_front: bool = False

    def __str__(self) -> str:
        if not self.old:
            return f"*{self.strip}>*{self.add}" if self.strip or self.add else SAME
        front = "" if self.at_front else "*"
        return f"{front}{self.old}*{self.strip}>{front}{self.new}*{self.add}"

    def apply(self, form: str) -> list[str]:
        """The lemmas that it makes of a form: several only if an infix occurs more than once."""
        strip, add, old, new, at_front = self
        if not form.endswith(strip):
            return []
        body = form[: len(form) - len(strip)]
        if not old:
            return [body + add] if body or add else []
        if at_front:
            fits = body.startswith(old) and len(body) > len(old)
            return [new + body[len(old) :] + add] if fits else []
        if new:
            at = body.rfind(old, max(0, len(body) - len(old) - _CHANGE_REACH), len(body) - 1)
            return [body[:at] + new + body[at + len(old) :] + add] if at >= 0 else []
        lemmas: list[str] = []
        at = body.find(old, 1, len(body) - 1)
        while at > 0 and len(lemmas) < 2:
            lemmas.append(body[:at] + body[at + len(old) :] + add)
            at = body.find(old, at + 1, len(body) - 1)
        return lemmas


@lru_cache(maxsize=1 << 14)
def parse_pattern(text: str) -> Pattern:
    if text == SAME:
        return Pattern()
    match [side.split("*") for side in text.split(">")]:
        case [["", strip], ["", add]]:
            return Pattern(strip, add)
        case [[old, strip], [new, add]] if old:
            return Pattern(strip, add, old, new, at_front=True)
        case [["", old, strip], ["", new, add]] if old:
            return Pattern(strip, add, old, new)
    raise DefaulterError(f"{text!r} is no lemma pattern; write one like *, *dt>*den or ge*t>*en")


@lru_cache(maxsize=1 << 12)
def find_pattern(form: str, lemma: str) -> Pattern:
    """The shortest pattern that rewrites the form into the lemma."""
    same = shared_length(form, lemma)
    best = Pattern(form[same:], lemma[same:])
    if not best.add or len(best.strip) < 2:
        return best
    cost = len(best.strip) + len(best.add)
    for cut, put in ((1, 1), (2, 0), (1, 0), (0, 1), (2, 1), (1, 2), (2, 2), (3, 0)):
        run = shared_length(form[same + cut :], lemma[same + put :])
        strip, add = form[same + cut + run :], lemma[same + put + run :]
        new_cost = cut + put + len(strip) + len(add)
        # One shared letter is often chance, unless the change is small and a suffix follows.
        least_run = 1 if cut + put == 1 or (cut + put == 2 and strip) else 2
        if run < least_run or new_cost >= cost:
            continue
        start, end = same, same + cut
        if put == 0 and cut > 1:
            # In gegrüßt the infix is ge, although the first letter that differs is the e.
            while start > 0 and form[start - 1] == form[end - 1]:
                start, end = start - 1, end - 1
            old, new = form[start:end], ""
        else:
            # A letter that comes or goes is named with the one before it: oo>o.
            start -= 0 if cut and put else min(start, 1)
            old, new = form[start:end], lemma[start : same + put]
        pattern = Pattern(strip, add, old, new, at_front=start == 0 and not new)
        if old and lemma in pattern.apply(form):
            best, cost = pattern, new_cost
    return best
