"""The log odds that a structure is right, from a log-linear model over cues.

A pack stores its weights under these cues, so the meaning of one must never change.
"""

from math import log

from spacy_defaulter.core.affixes import AffixSplit
from spacy_defaulter.core.buffers import Ints
from spacy_defaulter.core.hashing import (
    CueTable,
    Scorer,
    clamp,
    hash_ending,
    hash_letters,
    hash_text,
    magnitude,
    mix,
)
from spacy_defaulter.core.marks import (
    IN_DERIVATIONS,
    IN_ENTRIES,
    IN_LIST,
    IN_TEXT,
    IS_FORM,
    IS_LEMMA,
    IS_LOWER,
    IS_NOMINAL_FORM,
    IS_OPEN_LEMMA,
    PROPN,
    ZIPF_STEPS,
    is_listed,
    zipf_of,
)
from spacy_defaulter.core.structure import Citation, Structure

# Word lists keep a rarer form's frequency only if some source lists the form.
_RAREST_UNLISTED = 6
# A user's entry has no frequency, but is as sure as a word of the training text, which has this.
_ZIPF_OF_ENTRIES = 12


def _frequency_of(marks: int) -> int:
    zipf = zipf_of(marks)
    if marks & IN_ENTRIES:
        return max(zipf, _ZIPF_OF_ENTRIES)
    return zipf if is_listed(marks) or zipf >= _RAREST_UNLISTED else 0


def _standing_of(marks: int) -> int:
    """From 0 for a spelling that was never seen to 6 for a lemma of the training text."""
    if not marks & IS_LEMMA:
        return 2 if marks & IS_FORM else 1 if _frequency_of(marks) else 0
    if marks & (IN_TEXT | IN_ENTRIES):
        return 6
    return 5 if marks & IN_LIST else 4 if marks & IN_DERIVATIONS else 3


def _traits_of(marks: int) -> int:
    return (marks & IS_FORM != 0) + 2 * (marks & IS_NOMINAL_FORM != 0) + 4 * (marks & IS_LOWER != 0)


def _share_step(share: float) -> int:
    """Half a unit of log odds each."""
    step: int = int(2 * log(share / (1.01 - share)) + 20)
    return step


class Plausibility:
    scorer: Scorer
    #: How often a list of derivations has each affix, spelling and base; empty without a list.
    counted: CueTable
    counts: Ints

    def __init__(self, scorer: Scorer, counted: CueTable, counts: Ints) -> None:
        self.scorer = scorer
        self.counted = counted
        self.counts = counts

    def _count(self, name: int) -> int:
        place = self.counted.place(name)
        return self.counts[place] if place >= 0 else 0

    def of_split(self, whole: Citation, split: AffixSplit) -> float:
        scorer, variant, marks = self.scorer, split.variant, split.marks
        rule, rewrite, size = variant.rule, variant.rewrite, len(split.base)
        listed = split.listed()
        side = 4 if rule.is_open else (len(rule.prefix) > 0) + 2 * (len(rule.suffix) > 0)
        # A language's own weights and the shared ones must not be mixed, so their cues differ.
        is_own = len(self.counts) > 0 and not rule.is_users
        kind = 16 * is_own + 2 * side + (listed != 0)
        standing, zipf = _standing_of(marks), _frequency_of(marks)
        own_zipf = _frequency_of(whole.marks)
        joint = min(len(rewrite.add) - len(rule.suffix), 5) + 6 * (variant.needs != 0)
        gives = 2 if whole.marks & split.categories else 1 if whole.marks & IS_LEMMA else 0
        scorer.add(200, kind, split.support, split.strength)
        scorer.add(201, kind, standing, _traits_of(marks))
        scorer.add(202, kind, standing, min(size, 10))
        scorer.add(203, kind, standing, (zipf + 2) // ZIPF_STEPS)
        scorer.add(204, kind, min(len(rewrite.strip), 5), joint)
        scorer.add(205, kind, min(len(rule.prefix) + len(rule.suffix), 6), rule.is_learned)
        scorer.add(206, kind, whole.is_capitalised, (listed == 1 << PROPN) + (marks & IS_LOWER))
        scorer.add(207, kind, gives, _standing_of(whole.marks))
        scorer.add(208, kind, standing, clamp(len(whole.lemma) - size, -2, 7))
        if own_zipf >= _RAREST_UNLISTED:
            scorer.add(209, kind, zipf > 0, clamp((zipf - own_zipf + 41) // 2, 16, 24))
        if is_own:
            self._of_language(whole, split, kind)
        else:
            scorer.add(210, kind, _share_step(variant.reliability))
            scorer.add(211, kind, _share_step(variant.trust))
            scorer.add(212, kind, variant.rank, rule.dummy_length > 0)
        return scorer.take()

    def _of_language(self, whole: Citation, split: AffixSplit, kind: int) -> None:
        """What only a language's own list of derivations can teach."""
        scorer, variant, text, base = self.scorer, split.variant, whole.lemma, split.base
        rule, form, listed = variant.rule, variant.rule.form, kind & 1
        categories, standing = split.marks & IS_OPEN_LEMMA, _standing_of(split.marks)
        uses = magnitude(self._count(variant.name) - split.own_spelling)
        siblings = min(self._count(hash_text(base)) - split.own_base, 5)
        ending = hash_ending(base, 3)
        scorer.add(220, rule.name, listed, split.categories)
        scorer.add(221, variant.name)
        scorer.add(222, kind, uses, variant.rank)
        scorer.add(223, kind, siblings, split.marks & IN_DERIVATIONS)
        scorer.add(224, form, whole.is_capitalised)
        scorer.add(225, rule.name, whole.marks & IS_OPEN_LEMMA)
        scorer.add(226, form, hash_ending(base, 2))
        scorer.add(227, form, ending)
        scorer.add(228, kind, ending)
        scorer.add(229, form, categories)
        scorer.add(230, form, standing, siblings > 0)
        scorer.add(231, kind, whole.marks & IS_OPEN_LEMMA, categories)
        scorer.add(241, variant.change, listed)
        scorer.add(242, variant.change, ending)
        scorer.add(243, kind, split.backing)
        if rule.suffix:
            end = len(text) - len(rule.suffix)
            scorer.add(232, variant.name, hash_letters(text, end - 1, end))
            scorer.add(233, form, hash_letters(text, end - 2, end))
            scorer.add(234, form, hash_ending(base, 4))
            scorer.add(235, listed, hash_letters(text, 0, min(3, len(text))))
            scorer.add(236, form, hash_letters(text, 0, 2))
        else:
            scorer.add(237, form, hash_letters(base, 0, min(2, len(base))))
            scorer.add(238, form, hash_ending(text, 4))
            scorer.add(239, listed, hash_ending(text, 5))
            scorer.add(240, form, "-" in text)

    def of_modifier(self, part: Structure) -> float:
        """The share of a compound's first part. Its `cue` tells how it is linked."""
        scorer, standing = self.scorer, _standing_of(part.marks)
        size = min(len(part.lemma), 9)
        scorer.add(260, part.source, part.cue)
        scorer.add(261, part.source, size)
        scorer.add(262, part.source, standing, _frequency_of(part.marks) // ZIPF_STEPS)
        scorer.add(263, part.source, part.pos, min(size, 5))
        return scorer.take()

    def of_head(self, whole: Citation, head: Structure, kind: int) -> float:
        """The share of a compound's last part, in a kind of compound."""
        scorer, zipf = self.scorer, _frequency_of(head.marks)
        size, own_zipf = min(len(head.lemma), 9), _frequency_of(whole.marks)
        scorer.add(270, kind, size)
        scorer.add(271, _standing_of(head.marks), zipf // ZIPF_STEPS)
        scorer.add(272, kind, head.pos)
        scorer.add(273, mix(head.pos, head.pos == PROPN and whole.is_capitalised), min(size, 5))
        scorer.add(274, head.marks & IS_NOMINAL_FORM, head.marks & IS_OPEN_LEMMA == 1 << head.pos)
        if own_zipf:
            scorer.add(275, own_zipf // ZIPF_STEPS, zipf > own_zipf)
        return scorer.take()
