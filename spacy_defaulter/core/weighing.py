"""How likely each analysis of a word is out of context. A pack has a weight for each cue."""

from math import exp

from spacy_defaulter.core.analysis import GENERATED, UNCHANGED, Analysis, WordType
from spacy_defaulter.core.hashing import Scorer, clamp, hash_ending, magnitude, mix
from spacy_defaulter.core.layers import CAPITALS, Layer
from spacy_defaulter.core.marks import (
    IN_ENTRIES,
    IN_LIST,
    IN_TEXT,
    IS_CAPITALISED,
    IS_FORM,
    IS_LEMMA,
    IS_LOWER,
    PROPN,
    ZIPF_STEPS,
    genders_of,
    zipf_of,
)
from spacy_defaulter.core.structure import (
    COMPOUND,
    DUMMY_PENALTY,
    FALLBACK_PENALTY,
    LEXICON,
    Structure,
)

#: Without weights, a step of penalty costs this much, and each kind of analysis after the first.
_PER_PENALTY, _PER_KIND = 1.0, (0.0, 3.0, 0.0, 0.5, 0.0, 2.0)
#: A lemma that is listed only with other capitals costs, and a list that has the very form gains.
_OTHER_CASE, _PER_LIST = 2.0, 1.5
# A cue's first number says what it is about. These are those of this module.
_KIND, _SOURCE, _LEMMA, _LISTS, _RULE, _PARADIGM, _RESPELLED, _RIVALS = range(100, 180, 10)


class Weigher:
    scorer: Scorer
    #: The word lists, which know how a form is used.
    lists: Layer
    is_trained: bool

    def __init__(self, scorer: Scorer, lists: Layer) -> None:
        self.scorer = scorer
        self.lists = lists
        self.is_trained = len(scorer.weights) > 0

    def weigh(self, word: WordType) -> None:
        """Sets each analysis's probability."""
        capitals = self.lists.usage(self.lists.find(word.key), CAPITALS)
        # The categories in which the form is listed, and in which a paradigm explains it.
        attested: int = 0
        explained: int = 0
        for analysis in word.analyses:
            if analysis.meant is None:
                attested |= (1 << analysis.pos) if analysis.count or analysis.origins else 0
                if analysis.kind == GENERATED and analysis.is_of_listed():
                    explained |= 1 << analysis.pos
        best: float = -1e9
        for analysis in word.analyses:
            self._describe(word, analysis, capitals, attested, explained)
            score = self.scorer.take()
            analysis.probability = score if self.is_trained else _by_penalty(analysis, word.case)
            best = max(best, analysis.probability)
        total: float = 0.0
        for analysis in word.analyses:
            analysis.probability = exp(max(analysis.probability - best, -40.0))
            total += analysis.probability
        for analysis in word.analyses:
            analysis.probability /= total

    def _describe(
        self, word: WordType, analysis: Analysis, capitals: int, attested: int, explained: int
    ) -> None:
        scorer = self.scorer
        pos = analysis.pos
        kind = analysis.kind + (8 if analysis.meant is not None else 0)
        is_same: int = analysis.lemma == word.key
        scorer.add(_KIND + 1, kind, pos, word.case * 2 + is_same)
        scorer.add(_KIND + 2, pos, word.case, capitals)
        scorer.add(_KIND + 3, kind * 32 + pos, word.look * 2 + word.is_wordlike, is_same)
        # How the rivals stand: in this category, and in any.
        rivals = (attested >> pos & 1) + 2 * (attested != 0)
        rivals += 4 * (explained >> pos & 1) + 8 * (explained != 0)
        if pos > PROPN and kind == UNCHANGED:
            # Every word has several of these, and few words are one, so little is said of them.
            scorer.add(_KIND + 6, pos, rivals, word.count > 0)
            scorer.add(_KIND + 7, pos, min(len(word.key), 6))
            scorer.add(_LEMMA + 6, pos, hash_ending(word.key, 2))
            return
        scorer.add(_KIND, kind, is_same)
        scorer.add(_KIND + 4, kind, min(len(analysis.lemma), 6), is_same)
        scorer.add(_KIND + 5, pos, analysis.cells.cues[0])
        share = 8 * analysis.count // word.count if word.count else 0
        standing = analysis.origins + (8 + min(share, 8) if analysis.count else 0)
        scorer.add(_LISTS, kind, standing, rivals)
        scorer.add(_LISTS + 1, kind * 32 + pos, min(standing, 8), rivals & 5)
        scorer.add(_LISTS + 2, kind, min(magnitude(word.count), 5), magnitude(analysis.count))
        self._of_lemma(word, analysis, kind, is_same)
        self._of_rivals(word, analysis, kind, is_same)
        self._of_rule(word, analysis, kind)
        if analysis.structure is not None:
            self._of_structure(analysis, analysis.structure, kind, rivals)
        if analysis.meant is not None:
            self._of_respelling(word, analysis.meant, rivals)

    def _of_lemma(self, word: WordType, analysis: Analysis, kind: int, is_same: int) -> None:
        scorer = self.scorer
        pos, marks = analysis.pos, analysis.marks
        listed = 2 * (marks >> pos & 1) + (marks & IS_LEMMA != 0)
        trust: int = (2 if marks & (IN_TEXT | IN_ENTRIES) else 0) + (marks & IN_LIST != 0)
        scorer.add(_LEMMA, kind, listed * 4 + trust, is_same)
        scorer.add(_LEMMA + 1, pos, listed * 4 + trust, is_same + 2 * (marks & IS_FORM != 0))
        scorer.add(_LEMMA + 2, pos, marks & IS_LEMMA, is_same)
        scorer.add(_LEMMA + 3, pos, marks & (IS_LOWER | IS_CAPITALISED), word.case)
        zipf, own = zipf_of(marks), zipf_of(word.marks)
        scorer.add(_LEMMA + 4, zipf // ZIPF_STEPS, listed, is_same)
        if not is_same:
            gain = clamp((zipf - own + 2) // ZIPF_STEPS, -3, 3)
            scorer.add(_LEMMA + 5, pos, gain, (zipf > 0) + 2 * (own > 0))
        lemma = analysis.lemma
        ending: int = 0
        for size in range(1, 5):
            ending = mix(ending, ord(lemma[len(lemma) - size])) if size <= len(lemma) else ending
            scorer.add(_LEMMA + 6, pos, ending)
            if analysis.genders and size > 1:
                scorer.add(_LEMMA + 7, analysis.genders, ending)
        if analysis.genders:
            scorer.add(_LEMMA + 8, kind, _agreement(analysis.genders, genders_of(marks)), listed)

    def _of_rivals(self, word: WordType, analysis: Analysis, kind: int, is_same: int) -> None:
        """How the lemma compares with the category's other generated lemmas."""
        own = analysis.structure
        penalty: int = FALLBACK_PENALTY
        zipf: int = -1
        built: Structure | None = None
        for other in word.analyses:
            if other.pos != analysis.pos or other.kind != GENERATED or other.meant is not None:
                continue
            if other.structure is not None and other.lemma != analysis.lemma:
                penalty = min(penalty, other.structure.penalty)
                zipf = max(zipf, zipf_of(other.marks) if other.is_of_listed() else -1)
                if other.structure.parts is not None and (
                    built is None or other.structure.plausibility > built.plausibility
                ):
                    built = other.structure
        if own is not None:
            self.scorer.add(_RIVALS, kind * 2 + is_same, _step(own.penalty), _step(penalty))
        if own is not None and built is not None and own.source != LEXICON:
            self._of_rival_structure(own, built)
        if zipf >= 0:
            lead = clamp((zipf_of(analysis.marks) - zipf) // 2, -4, 4)
            self.scorer.add(_RIVALS + 1, is_same, lead, analysis.is_of_listed())
            self.scorer.add(
                _RIVALS + 2, is_same, analysis.pos, analysis.marks & (IN_LIST | IN_TEXT)
            )

    def _of_rival_structure(self, own: Structure, rival: Structure) -> None:
        """Pilzhäuser is a form of Pilz+Haus, whose head begins before that of pilzhä+User."""
        lead = clamp(int(own.plausibility - rival.plausibility + 20), 16, 23)
        self.scorer.add(_RIVALS + 3, own.parts is not None, lead)
        earlier = clamp(_head_start(rival) - _head_start(own), -2, 2)
        self.scorer.add(_RIVALS + 4, own.source, rival.source, earlier)
        if own.source == rival.source == COMPOUND:
            self.scorer.add(_RIVALS + 5, own.cue, rival.cue, clamp(earlier, -1, 1))

    def _of_rule(self, word: WordType, analysis: Analysis, kind: int) -> None:
        scorer = self.scorer
        pos = analysis.pos
        rewrite = analysis.rewrite
        if rewrite is not None:
            rule = mix(rewrite.name, pos)
            scorer.add(_RULE, rule, kind)
            scorer.add(_RULE + 1, kind, magnitude(analysis.uses), min(len(rewrite.add), 6))
            scorer.add(_RULE + 2, kind, len(rewrite.old) > 0, analysis.is_of_listed())
            ending = hash_ending(word.key, len(rewrite.add))
            end = len(word.key) - len(rewrite.add)
            for size in range(1, 4):
                ending = mix(ending, ord(word.key[end - size])) if size <= end else ending
                scorer.add(_RULE + 3, rule, ending)
        pick = analysis.pick
        if pick is not None:
            how = pick.how * 2 + analysis.is_usual
            scorer.add(_PARADIGM, pos, how, min(pick.letters, 8))
            scorer.add(_PARADIGM + 1, how, magnitude(pick.model.size) // 2)
            scorer.add(_PARADIGM + 2, how, analysis.genders, pick.particle > 0)

    def _of_structure(
        self, analysis: Analysis, structure: Structure, kind: int, rivals: int
    ) -> None:
        scorer = self.scorer
        source = structure.source
        scorer.add(_SOURCE, source, kind, analysis.pos)
        scorer.add(_SOURCE + 1, source, structure.penalty, rivals >> 3)
        if source != LEXICON:
            scorer.add(_SOURCE + 2, source, clamp(int(structure.plausibility + 20), 12, 28))
            scorer.add(_SOURCE + 3, source, structure.cue, analysis.pos)
            scorer.add(_SOURCE + 4, source, _agreement(analysis.genders, structure.genders), kind)
        if source == COMPOUND and structure.parts is not None:
            head: Structure = structure.parts[len(structure.parts) - 1]
            scorer.add(_SOURCE + 5, structure.penalty, min(len(head.lemma), 8))
            scorer.add(_SOURCE + 6, zipf_of(head.marks) // ZIPF_STEPS, min(len(head.lemma), 5))

    def _of_respelling(self, word: WordType, meant: Structure, rivals: int) -> None:
        scorer = self.scorer
        scorer.add(_RESPELLED, meant.cue, word.case, rivals >> 1 & 5)
        scorer.add(_RESPELLED + 1, meant.cue, min(len(word.key), 10) // 2)
        zipf = zipf_of(word.marks)
        scorer.add(_RESPELLED + 2, meant.cue, (zipf_of(meant.marks) - zipf) // ZIPF_STEPS, zipf > 0)


def _head_start(structure: Structure) -> int:
    """0 for any but a compound."""
    parts = structure.parts
    if structure.source != COMPOUND or not parts:
        return 0
    return len(structure.lemma) - len(parts[len(parts) - 1].lemma)


def _step(penalty: int) -> int:
    """0 if listed, 1 if built of listed words, 2 if only in part, and 3 if only its end tells."""
    return 0 if not penalty else 1 if penalty < 5 else 2 if penalty <= DUMMY_PENALTY else 3


def _agreement(genders: int, given: int) -> int:
    """0 if one of them says nothing, 1 if they clash, 2 if they are the same, else 3."""
    if not (genders and given):
        return 0
    return 2 if genders == given else 3 if genders & given else 1


def _by_penalty(analysis: Analysis, case: int) -> float:
    cost: float = _PER_KIND[analysis.kind] + 0.5 * (analysis.genders != 0 and not analysis.is_usual)
    if analysis.structure is not None:
        cost += _PER_PENALTY * analysis.structure.penalty
        cost -= 0.1 * max(-4.0, min(analysis.structure.plausibility, 4.0))
        cost += 3 * (_agreement(analysis.genders, analysis.structure.genders) == 1)
    if analysis.meant is not None:
        cost += _PER_PENALTY * analysis.meant.penalty
    if analysis.marks & (IS_LOWER | IS_CAPITALISED) == (IS_LOWER if case else IS_CAPITALISED):
        cost += _OTHER_CASE
    cost -= _PER_LIST * magnitude(analysis.origins)
    return (
        2 * magnitude(analysis.count)
        + 0.05 * magnitude(analysis.uses)
        + 0.1 * analysis.cells.mass
        - cost
    )
