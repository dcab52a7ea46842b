"""What the user's entries and endings say of a word. It outranks the pack."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from spacy_defaulter.analysis.endings import users_hypotheses
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.analysis import STATED, Analysis, CellSet, WordType
from spacy_defaulter.core.choosing import ANY_CATEGORY
from spacy_defaulter.core.marks import CATEGORIES, gender_bits
from spacy_defaulter.core.options import HOPELESS
from spacy_defaulter.core.structure import LEXICON, Structure
from spacy_defaulter.core.word_types import IS_DICTATED, IS_UNKNOWN
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.listing import USER, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.dictionary import Dictionary
from spacy_defaulter.paradigms.selection import without
from spacy_defaulter.ranking.readings import Reading, make_reading
from spacy_defaulter.ranking.tagset import Belief, Commitment
from spacy_defaulter.user import UserData

# Enough for context to order the tags, and too little to change a known word's category.
_HEARD = HOPELESS
# Among categories that are all the user's, context can make up for one that the pack doubts.
_ALLOWED = 0.02


class Claim(NamedTuple):
    """What the user says of a form, for any lemma."""

    pos: int
    morphs: tuple[str, ...]
    cells: CellSet | None
    genders: int
    #: Whether each tag of `cells` can be written as it is.
    is_exact: bool


class Dictated(NamedTuple):
    """A word type's `dictated`."""

    #: Each with its lemma as the user spells it.
    claims: list[tuple[str, Claim]]
    #: The bits of the categories that the word may have.
    categories: int
    #: Whether the ranker's choice within those is the user's. Otherwise `obey` must choose.
    is_exact: bool
    #: Those of the endings. An entry's are spelled out only when they are asked for.
    hypotheses: list[Hypothesis] | None = None
    #: The entries, if they are all guesses that nobody has reviewed.
    guesses: Sequence[Entry] = ()


class Dictation:
    """`spell` gives a folded lemma of a word its capitals."""

    def __init__(
        self,
        user: UserData,
        entries: Dictionary,
        morphology: Morphology,
        spell: Callable[[str, str, str], str],
    ) -> None:
        self.user = user
        self.entries = entries
        self.morphology = morphology
        self.spell = spell
        self.forced = {(fold(e.lemma), e.pos) for e in entries.entries if e.force}
        self._cells = morphology.tables.cells
        self._claim = cache(self._make_claim)

    def flags(self, word: WordType) -> int:
        """Notes what a new word type's entries say, or else the endings if it is unknown."""
        if rows := self.entries.read(word.key, self._cells.of_group):
            forced = self.forced and [
                r for r in rows if (fold(r[0].lemma), r[0].pos) in self.forced
            ]
            claims, categories, is_exact = [], 0, True
            for entry, morphs in forced or rows:
                claim = self._claim(entry.pos, morphs, self._insists(entry.lemma, entry.pos))
                if entry.rival_genders():
                    open_morphs = tuple(without(m, frozenset({"Gender"})) for m in morphs)
                    claim = self._claim(entry.pos, open_morphs, False)._replace(morphs=claim.morphs)
                claims.append((entry.lemma, claim))
                categories |= 1 << claim.pos
                is_exact &= claim.is_exact
            guesses = [entry for entry, _ in rows] if all(_is_guess(e) for e, _ in rows) else []
            is_unseen = guesses and not any(_was_seen(word, entry) for entry in guesses)
            if word.count and is_unseen:
                return word.flags
            if (word.count and not forced) or is_unseen:
                categories = ANY_CATEGORY
            word.dictated = Dictated(claims, categories, is_exact or bool(guesses), None, guesses)
            return word.flags & ~IS_UNKNOWN | IS_DICTATED
        if word.key in self.user.known:
            return word.flags & ~IS_UNKNOWN
        if self.user.endings and word.flags & IS_UNKNOWN and word.is_wordlike:
            every = self.morphology.word(word.text, thorough=True)
            if found := users_hypotheses(self.user.endings, every):
                claims = [(h.lemma, self._claim(h.pos, h.cells or (h.morph,), True)) for h in found]
                categories = sum({1 << claim.pos for _, claim in claims})
                word.dictated = Dictated(claims, categories, False, found)
                return word.flags | IS_DICTATED
        return word.flags

    def _make_claim(self, pos: str, morphs: tuple[str, ...], insists: bool) -> Claim:
        number, morphs = CATEGORIES.index(pos), tuple(dict.fromkeys(morphs))
        exact = self._cells.stated(pos, morphs, wholly=insists)
        cells = exact or self._cells.stated(pos, morphs, wholly=False)
        cells = cells or self._cells.stated(pos, [""], wholly=False)
        return Claim(number, morphs, cells, gender_bits(inherent(pos, morphs[0])), bool(exact))

    def _insists(self, lemma: str, pos: str) -> bool:
        # A paradigm has features that a treebank leaves unsaid, such as the gender of *inutile*
        # or of a name. Until a person has seen the entry, only a noun insists on them.
        own = pos != "NOUN" and [e for e in self.entries.homonyms(lemma) if e.pos == pos]
        return not own or any(e.status != "proposed" or e.force for e in own)

    def dictate(self, word: WordType) -> None:
        """In the user's categories, the user's analyses take the place and odds of the pack's."""
        claims, categories, _, endings, guesses = word.dictated
        if guesses and self._advise(word):
            return
        odds = {claim.pos: 0.0 for _, claim in claims}
        kept = []
        for analysis in word.analyses:
            if analysis.pos in odds:
                odds[analysis.pos] += analysis.probability
            else:
                kept.append(analysis)
        least = _HEARD if categories == ANY_CATEGORY else _ALLOWED
        for lemma, (pos, _, cells, genders, _) in claims:
            if cells:
                analysis = Analysis(STATED, fold(lemma), 0, pos, cells)
                rivals = len(claims) if len(odds) == 1 else [c.pos for _, c in claims].count(pos)
                analysis.probability, analysis.genders = max(odds[pos] / rivals, least), genders
                if not endings:
                    analysis.spelled = lemma
                    analysis.structure = Structure(LEXICON, analysis.lemma, pos, 0)
                kept.append(analysis)
        word.analyses = kept or word.analyses

    def _advise(self, word: WordType) -> bool:
        """Guesses only narrow the pack's analyses down to their lemmas and their sure genders.

        The cells stay open, since the paradigm is a guess too. False if no analysis agrees.
        """
        agreeing: list[Analysis] = []
        for entry, (lemma, claim) in zip(word.dictated.guesses, word.dictated.claims, strict=True):
            own = [a for a in word.analyses if (a.lemma, a.pos) == (fold(lemma), claim.pos)]
            own = [a for a in own if a.probability >= HOPELESS]
            genders = gender_bits(inherent(entry.pos, entry.morph))
            if rivals := entry.rival_genders():
                _share_out(own, {gender_bits(f"Gender={g}"): p for g, p in rivals.items()}, genders)
            elif genders:
                own = [a for a in own if a.genders & genders] or [a for a in own if not a.genders]
                for a in (a for a in own if a.genders):
                    # A tag that leaves the gender unsaid would lose it.
                    a.cells = self._claim(entry.pos, a.cells.morphs, True).cells or a.cells
            if not own and not word.count:
                word.dictated = word.dictated._replace(guesses=())
                return False
            agreeing += own
            for analysis in own:
                analysis.spelled = lemma
        categories = {analysis.pos for analysis in agreeing}
        # The training text's own readings are no guesses.
        kept = [a for a in word.analyses if a in agreeing or a.pos not in categories or a.count]
        # To narrow a category down must not make it less likely.
        for pos in categories:
            before, after = (
                sum(a.probability for a in some if a.pos == pos) for some in (word.analyses, kept)
            )
            for analysis in (a for a in kept if a.pos == pos):
                analysis.probability *= before / after
        word.analyses = kept
        return True

    def hypotheses(self, word: WordType) -> list[Hypothesis]:
        if not word.dictated:
            return []
        return word.dictated.hypotheses or [
            Hypothesis(lemma, CATEGORIES[claim.pos], morph, 0, f"[{lemma}]", "lexicon", USER)
            for lemma, claim in word.dictated.claims
            for morph in claim.morphs
        ]

    def yields(self, word: WordType) -> bool:
        """Whether only the defaulter has spoken for a word, so that a host has its usual say."""
        guesses = word.dictated.guesses if word.dictated and not word.count else ()
        return bool(guesses) and all(entry.level is not None for entry in guesses)

    def binding(self, word: WordType, pos: str) -> list[Hypothesis]:
        """What holds for a word to which context alone would give this category."""
        is_free = word.dictated and word.dictated.categories == ANY_CATEGORY
        return [h for h in self.hypotheses(word) if h.pos == pos or not is_free]

    def obey(
        self, word: str, belief: Belief, hypotheses: Sequence[Hypothesis], in_context: bool = True
    ) -> list[Reading]:
        """Context chooses among the user's hypotheses, and fills in what they leave open."""
        choices = [(h, self._commit(belief, h)) for h in hypotheses]
        choices.sort(key=lambda choice: -choice[1].agreeing * (choice[0].plausibility or 1))
        tagset = belief.tagset
        tags = (tagset.nearest(h.pos, cell) for h in hypotheses for cell in h.cells or [h.morph])
        allowed = sorted({i for some in tags for i in some})
        total = float(belief.row[allowed].sum())
        readings: dict[str, Reading] = {}
        for h, (morph, confidence, agreeing) in choices:
            if h.pos not in readings:
                if not in_context:
                    morph, confidence = h.morph, agreeing
                share = min(confidence / total, 1) if total else 1
                readings[h.pos] = make_reading(self.lemma(word, h), morph, share, h)
        return list(readings.values())

    def lemma(self, word: str, h: Hypothesis) -> str:
        return h.lemma if h.rule == USER else self.spell(word, h.lemma, h.pos)

    def _commit(self, belief: Belief, h: Hypothesis) -> Commitment:
        own = [e for e in self.entries.homonyms(h.lemma) if e.pos == h.pos and h.rule == USER]
        is_guess = bool(own) and all(map(_is_guess, own))
        if is_guess or not self._insists(h.lemma, h.pos):
            free = belief.commit(h.pos)
            sure = h.morph
            if is_guess:
                sure = "" if own[0].rival_genders() else inherent(h.pos, h.morph)
            if free.agreeing and unify_morphs(free.morph, sure) is not None:
                return free
        each = [belief.commit(h.pos, cell) for cell in h.cells or [h.morph]]
        agreeing = {commitment.morph: commitment.agreeing for commitment in each}
        return max(each, key=lambda c: c.probability)._replace(agreeing=sum(agreeing.values()))


def _share_out(analyses: Sequence[Analysis], rivals: dict[int, float], best: int) -> None:
    """Gives each gender, by its bits, the share of the analyses' odds that the entry gave it."""
    shares = {**rivals, best: max(1 - sum(rivals.values()), *rivals.values())}
    total = sum(a.probability for a in analyses)
    masses = [sum(b.probability for b in analyses if b.genders == a.genders) for a in analyses]
    for a, mass in zip(analyses, masses, strict=True):
        a.probability = max(
            a.probability * total / mass * shares.get(a.genders, _ALLOWED), HOPELESS
        )


def _is_guess(entry: Entry) -> bool:
    is_touched = entry.force or entry.typed or (entry.level is None and entry.forms)
    return entry.status == "proposed" and not is_touched


def _was_seen(word: WordType, entry: Entry) -> bool:
    """A form that was only generated may well be another word, as *Album* beside *album* may."""
    if not entry.words or word.text in entry.words:
        return True
    return word.key in map(fold, entry.words) and word.text[0] == entry.lemma[0]
