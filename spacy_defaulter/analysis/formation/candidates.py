"""Every base that a citation form could have under its outermost affix."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from spacy_defaulter.analysis.formation.affix import ANY, COMBINING, DERIVATION, LEARNED, Affix
from spacy_defaulter.analysis.formation.index import AffixIndex, Variant
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.lexicon.patterns import shared_length

_ANY_CATEGORY = "X"
_SHORTEST_ROOT = 3
_LONGEST_JOINT = 3


class Candidate(NamedTuple):
    base: str
    #: The affix as `Affix.form` spells it.
    form: str
    #: Whether a written rule gives this spelling, and not only a learned one.
    written: bool


class Candidates:
    """Ignores categories, since the word's own is not known and the lists' are not complete."""

    def __init__(self, formation: Formation, endings: Sequence[str]) -> None:
        self.endings = endings
        self.rules: dict[str, list[Affix]] = {}
        for affix in formation.with_role(DERIVATION, COMBINING):
            self.rules.setdefault(affix.form, []).append(affix)
        open_rules = {
            name: replace(affix, pos=(_ANY_CATEGORY,), base_length=_shortest_base(affix))
            for name, affix in formation.affixes.items()
        }
        variants = {
            (v.affix.name, v.adjustment): Variant(open_rules[v.affix.name], v.adjustment, v.record)
            for v in formation.variants(DERIVATION, COMBINING)
        }
        self.index = AffixIndex(variants.values())

    def by_rule(self, text: str) -> list[Candidate]:
        written: dict[tuple[str, str], bool] = {}
        for split in self.index.splits(text, _ANY_CATEGORY):
            affix, adjustment = split.variant[:2]
            if split.base != text and not written.get((split.base, affix.form)):
                written[split.base, affix.form] = LEARNED not in affix.name and (
                    adjustment in affix.usual or adjustment in affix.also
                )
        return [Candidate(*pair, is_written) for pair, is_written in written.items()]

    def by_lexicon(self, text: str, is_lemma: Callable[[str], bool]) -> Iterator[Candidate]:
        """Listed lemmas that differ from what precedes a suffix in a way that no rule has."""
        lemmas: dict[int, list[str]] = {}
        for cut in range(_SHORTEST_ROOT, len(text)):
            if (form := f"-{text[cut:]}") not in self.rules:
                continue
            for end in range(max(_SHORTEST_ROOT, cut - _LONGEST_JOINT), cut + 1):
                if end not in lemmas:
                    bases = (text[:end] + ending for ending in self.endings)
                    lemmas[end] = [base for base in bases if base != text and is_lemma(base)]
                yield from (Candidate(base, form, False) for base in lemmas[end])


def _shortest_base(affix: Affix) -> int:
    """A rule asks for a long base to avoid accidents, which the model tells better: mini+map."""
    return affix.base_length if ANY in affix.form else min(affix.base_length, _SHORTEST_ROOT)


def root_of(text: str, form: str, base: str) -> str:
    """What remains of a word without its affix."""
    prefix, hyphen, suffix = form.partition("-")
    if not hyphen:
        return text
    start = len(prefix) if text.startswith(prefix) else len(text) - len(base)
    return text[start : len(text) - len(suffix)].strip("-")


def change_of(base: str, root: str) -> str:
    """As in `y>i`. Where the stem changes, `~` stands for the letters that stay: `a~en>ä~`."""
    same = shared_length(base, root)
    ending, joint = base[same:], root[same:]
    if not ending and joint == base[-1:]:
        return ">&"
    if kept := shared_length(ending[1:], joint[1:]):
        return f"{ending[0]}~{ending[1 + kept :]}>{joint[0]}~{joint[1 + kept :]}"
    return f"{ending}>{joint}"
