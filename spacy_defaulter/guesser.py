"""A pack and the user's additions at work. The component and every command go through it."""

from functools import partial
from typing import Any

from spacy_defaulter.analysis.hypothesis import FALLBACK_PENALTY, Hypothesis
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core import warn_if_uncompiled
from spacy_defaulter.core.analysis import Analysis
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.reading import reason_of
from spacy_defaulter.core.structure import ENDING, FALLBACK
from spacy_defaulter.core.word_types import IS_UNKNOWN
from spacy_defaulter.dictation import Dictation
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, unite
from spacy_defaulter.features.upos import OPEN_CATEGORIES, parse_upos
from spacy_defaulter.grammar.grammar import shape_of
from spacy_defaulter.lexicon.spelling import fold, has_letter, plain
from spacy_defaulter.pack import Pack
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.ranking.cells import every_cell, open_features, with_listed_lemmas
from spacy_defaulter.ranking.ranker import Ranker
from spacy_defaulter.ranking.readings import Reading, make_reading
from spacy_defaulter.ranking.tagset import Belief
from spacy_defaulter.user import FilePath, UserData


def check_max_categories(value: object) -> None:
    if value is not None and (isinstance(value, bool) or not isinstance(value, int) or value < 1):
        raise DefaulterError(f"max_categories must be 1 or more, or null for all; got {value!r}")


class Guesser:
    def __init__(
        self, pack: Pack, user: UserData | None = None, *, max_categories: int | None = 2
    ) -> None:
        check_max_categories(max_categories)
        warn_if_uncompiled()
        self.pack = pack
        self.lang = pack.lang
        self.user = user or UserData()
        self.max_categories = max_categories
        self.entries = [entry for entry in self.user.entries if entry.status != "rejected"]
        shapes = partial(shape_of, pack.lang)
        self.inflector = Inflector(pack.paradigms, pack.lexicon, self.entries, shapes)
        self.user_listings = self.inflector.user_listings
        self.formation = self.user.formation(pack)
        tables = pack.tables._replace(formation=self.formation)
        overlay = [self.user_listings] if self.entries else []
        self.morphology = Morphology(tables, pack.weights.scorer(), overlay)
        self.lexicon = self.morphology.lexicon
        self.dictation = Dictation(self.user, self.user_listings, self.morphology, self.spell)
        user_has_words = self.entries or self.user.endings or self.user.known
        dictation = self.dictation if user_has_words else None
        self.ranker = Ranker(self.morphology, pack.network, max_categories, dictation)
        self.tagset = self.ranker.tagset

    @classmethod
    def load(
        cls,
        lang: str,
        *,
        pack: FilePath = None,
        lexicon: FilePath = None,
        endings: FilePath = None,
        templates: FilePath = None,
        known: FilePath = None,
        max_categories: int | None = 2,
    ) -> "Guesser":
        """The settings are those of the component."""
        found = Pack.find(lang, pack)
        user = UserData.read(
            found, lexicon=lexicon, endings=endings, templates=templates, known=known
        )
        return cls(found, user, max_categories=max_categories)

    def __reduce__(self) -> tuple:
        return _restore, (self.pack.files, self.user, self.max_categories)

    def analyze(self, word: str) -> list[Hypothesis]:
        """Every structure of a word, known or not, the lowest penalty first."""
        found: dict[tuple[str, ...], Hypothesis] = {}
        with self.ranker.lock:
            structures = [*self.dictated(word), *self.morphology.analyze(word)]
        if structures[0].source == "fallback":
            return [self._fallback(word)]
        for h in sorted(structures, key=lambda h: h.penalty):
            found.setdefault((h.structure, fold(h.lemma), h.pos), h)
        return list(found.values())

    def hypotheses(self, word: str) -> list[Hypothesis]:
        """The analyses that the ranker chooses among, the lowest penalty first."""
        found, describe = self.ranker.word(word), self.morphology.describer.hypothesis
        analyses = sorted(found.analyses, key=lambda a: (reason_of(a).penalty, -a.probability))
        return [describe(found, a) for a in analyses if reason_of(a).source != FALLBACK]

    def inflect_as(self, word: str, lemma: str, pos: str, morph: str, wanted: str) -> str | None:
        """Another form of a word. What the word's annotation lacks is guessed."""
        if not has_letter(word) or len(word) > MAX_WORD_LENGTH:
            return None
        if not (lemma and pos):
            best = self.guess(word, pos or None)[0]
            lemma, pos, morph = lemma or best["lemma"], best["pos"], morph or best["morph"]
        return self.inflector.inflect_as(lemma, pos, morph, wanted)

    def is_known(self, word: str) -> bool:
        with self.ranker.lock:
            return not self.ranker.types.word(word).flags & IS_UNKNOWN

    def dictated(self, word: str) -> list[Hypothesis]:
        """What the user's entries say of a word, or else the user's endings of an unknown one."""
        with self.ranker.lock:
            return self.dictation.hypotheses(self.ranker.types.word(word))

    def binding(self, word: str, pos: str) -> list[Hypothesis]:
        """What the user dictates for a word to which context alone would give this category."""
        return self.dictation.binding(self.ranker.word(word), pos)

    def belief(self, word: str) -> Belief:
        """The probabilities of a word's tags out of context."""
        return Belief(self.tagset, self.ranker.out_of_context([word])[0])

    def guess(self, word: str, pos: str | None = None, *, every: bool = False) -> list[Reading]:
        """A word's readings out of context, best first; with `pos`, that category's alone.

        With `every` there is one for each likely lemma, category and cell.
        """
        belief = self.belief(word)
        if pos is not None:
            pos = parse_upos(pos)
            belief = Belief(self.tagset, self.tagset.given(belief.row, pos))
        if every and (found := [r for r in self._every(word, belief) if pos in (None, r["pos"])]):
            return found
        if pos is not None:
            return [self.reading(word, belief, pos, in_context=False)]
        analyses = self.ranker.word(word).analyses
        is_unmatched = all(map(_is_unmatched, analyses))
        if is_unmatched and not (self.dictated(word) or self.is_known(word)):
            h = self._fallback(word)
            lemma = self.spell(word, h.lemma, h.pos)
            return [make_reading(lemma, h.morph, belief.commit(h.pos).agreeing, h)]
        return self.readings(word, belief, in_context=False)

    def _every(self, word: str, belief: Belief) -> list[Reading]:
        """The user's come first. They are all that a word has if the training text lacks it."""
        found, reader = self.ranker.word(word), self.morphology.reader
        users = [(h, belief.commit(h.pos, h.morph).agreeing) for h in self.dictated(word)]
        total = 1.0 if found.count else sum(share for _, share in users) or 1.0
        readings: list[Any] = [
            make_reading(self.dictation.lemma(word, h), h.morph, share / total, h)
            for h, share in sorted(users, key=lambda pair: -pair[1])
        ]
        if not self.binding(word, ""):
            said = {(fold(h.lemma), CATEGORIES.index(h.pos)) for h, _ in users}
            with self.ranker.lock:
                found = with_listed_lemmas(found, self.morphology.word(word, thorough=True))
            cells = every_cell(found, belief)
            readings += (
                reader.reading(found, *c) for c in cells if (c[0].lemma, c[0].pos) not in said
            )
            readings.sort(key=lambda reading: -reading["confidence"])
        return readings

    def _fallback(self, word: str) -> Hypothesis:
        """A noun with every feature open."""
        nouns = unite(morph for pos, morph in self.tagset.tags if pos == "NOUN")
        morph = format_morph({name: values for name, values in nouns.items() if len(values) > 1})
        return Hypothesis(fold(word), "NOUN", morph, FALLBACK_PENALTY, f"[{word}]", "fallback")

    def readings(self, word: str, belief: Belief, *, in_context: bool = True) -> list[Reading]:
        """One reading for each kept category."""
        found = self.ranker.word(word)
        possible = {CATEGORIES[a.pos] for a in found.analyses}
        if found.count and not in_context:
            possible = {CATEGORIES[a.pos] for a in found.analyses if a.count} or possible
            possible.update(h.pos for h in self.dictated(word))
        elif self.max_categories is None:
            possible.update(OPEN_CATEGORIES)
        ranked = [pos for pos in belief.ranked() if pos in possible] or belief.ranked()[:1]
        if binding := self.binding(word, ranked[0]):
            return self.dictation.obey(word, belief, binding, in_context)[: self.max_categories]
        kept = [pos for rank, pos in enumerate(ranked) if self.keeps(pos, rank)]
        return [self.reading(word, belief, pos, in_context=in_context) for pos in kept]

    def keeps(self, pos: str, rank: int) -> bool:
        """Whether an unknown word gets a reading for the category that has this rank, from 0."""
        if self.max_categories is None:
            return pos in OPEN_CATEGORIES or rank < 2
        return rank < self.max_categories

    def reading(self, word: str, belief: Belief, pos: str, *, in_context: bool = True) -> Reading:
        """The best reading of one category."""
        if binding := [h for h in self.dictated(word) if h.pos == pos]:
            return self.dictation.obey(word, belief, binding, in_context)[0]
        morph, confidence, total = belief.commit(pos)
        reading = self.explained(word, pos, morph, confidence)
        found, analysis = self.ranker.analysis(word, pos, morph)
        if analysis and total and not in_context:
            reading["morph"], confidence = open_features(found, analysis, belief, morph)
            reading["confidence"] = round(min(confidence, 1.0), 3)
        return reading

    def explained(self, word: str, pos: str, morph: str, confidence: float) -> Reading:
        """The reading of the analysis that has a tag. With none, the word is its own lemma."""
        found, analysis = self.ranker.analysis(word, pos, morph)
        if analysis is None:
            lemma = self.spell(word, word, pos)
            reason = Hypothesis(lemma, pos, morph, FALLBACK_PENALTY, f"[{lemma}]", "fallback")
            return make_reading(lemma, morph, confidence, reason)
        return self.morphology.reader.reading(found, analysis, morph, confidence)  # type: ignore[return-value]

    def lemma(self, word: str, pos: str, morph: str) -> str:
        found, analysis = self.ranker.analysis(word, pos, morph)
        return (
            self.morphology.reader.lemma(found, analysis)
            if analysis
            else self.spell(word, word, pos)
        )

    def spell(self, word: str, lemma: str, pos: str) -> str:
        """A lemma of a word, with its capitals."""
        category = CATEGORIES.index(pos if pos in CATEGORIES else "")
        return self.morphology.reader.spell(plain(word), fold(lemma), category)


def _is_unmatched(analysis: Analysis) -> bool:
    """An ending that a rule has put back matches the lemma of any word."""
    reason, rewrite = reason_of(analysis), analysis.rewrite
    if reason.source == ENDING and reason.rule and rewrite and not (rewrite.add or rewrite.new):
        return len(reason.rule.ending) <= len(rewrite.strip)
    return reason.source == FALLBACK


def _restore(files: dict[str, bytes], user: UserData, max_categories: int | None) -> Guesser:
    return Guesser(Pack.from_files(files), user, max_categories=max_categories)
