"""What the user's entries and endings say of a word. It outranks the pack."""

from collections.abc import Callable, Sequence

from spacy_defaulter.analysis.endings import users_hypotheses
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.analysis import STATED, Analysis, WordType
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.options import HOPELESS
from spacy_defaulter.core.word_types import IS_DICTATED, IS_UNKNOWN
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.listing import USER
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.dictionary import Dictionary
from spacy_defaulter.ranking.readings import Reading, make_reading
from spacy_defaulter.ranking.tagset import Belief, Commitment
from spacy_defaulter.user import UserData

# Enough for context to order the tags, and too little to change a known word's category.
_HEARD = HOPELESS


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
        statuses = [(e.status == "proposed", (fold(e.lemma), e.pos)) for e in entries.entries]
        self._unreviewed = {key for is_new, key in statuses if is_new}
        self._unreviewed -= self.forced | {key for is_new, key in statuses if not is_new}

    def flags(self, word: WordType) -> int:
        """Notes a new word type's hypotheses: its entries', or else the endings' if it is unknown."""
        if listings := self.entries.lookup(word.key):
            forced = [row for row in listings if (fold(row.lemma), row.pos) in self.forced]
            word.dictated = [
                Hypothesis(row.lemma, row.pos, row.morph, 0, f"[{row.lemma}]", "lexicon", USER)
                for row in forced or listings
            ]
        if listings or word.key in self.user.known:
            return word.flags & ~IS_UNKNOWN | IS_DICTATED * bool(listings)
        if self.user.endings and word.flags & IS_UNKNOWN and word.is_wordlike:
            every = self.morphology.word(word.text, thorough=True)
            word.dictated = users_hypotheses(self.user.endings, every)
        return word.flags | IS_DICTATED * bool(word.dictated)

    def dictate(self, word: WordType) -> None:
        """Lets the ranker score the tags that the user allows."""
        for h in word.dictated:
            pos = CATEGORIES.index(h.pos)
            if label := self.morphology.tables.cells.label(pos, h.morph, False):
                word.analyses.append(Analysis(STATED, fold(h.lemma), 0, pos, label.cells))
                word.analyses[-1].probability = _HEARD

    def binding(self, word: WordType, pos: str) -> list[Hypothesis]:
        """What holds for a word to which context alone would give this category."""
        if not (word.dictated and word.count):
            return list(word.dictated or ())
        forced = (fold(word.dictated[0].lemma), word.dictated[0].pos) in self.forced
        return [h for h in word.dictated if forced or h.pos == pos]

    def obey(
        self, word: str, belief: Belief, hypotheses: Sequence[Hypothesis], in_context: bool = True
    ) -> list[Reading]:
        """Context chooses among the user's hypotheses, and fills in what they leave open."""
        choices = [(h, self._commit(belief, h)) for h in hypotheses]
        choices.sort(key=lambda choice: -choice[1].agreeing * (choice[0].plausibility or 1))
        allowed = sorted({i for h in hypotheses for i in belief.tagset.nearest(h.pos, h.morph)})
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
        # A paradigm has features that a treebank leaves unsaid, such as the gender of *inutile*
        # or of a name. Until a person has seen the entry, only a noun insists on them.
        if h.pos != "NOUN" and (fold(h.lemma), h.pos) in self._unreviewed:
            free = belief.commit(h.pos)
            if free.agreeing and unify_morphs(free.morph, h.morph) is not None:
                return free
        return belief.commit(h.pos, h.morph)
