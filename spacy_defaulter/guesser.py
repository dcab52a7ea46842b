"""A pack and the user's additions at work. The component and every command go through it."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from spacy_defaulter import registry
from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH, Analyzer
from spacy_defaulter.analysis.endings import UserEndings
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.skim import Skimmer
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, parse_morph, subsumes, unify_morphs
from spacy_defaulter.features.upos import OPEN_CATEGORIES, parse_upos
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import USER, inherent
from spacy_defaulter.lexicon.spelling import fold, has_letter
from spacy_defaulter.pack import Pack
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.ranking.evidence import Findings, Witness
from spacy_defaulter.ranking.lemmas import spell_lemma
from spacy_defaulter.ranking.ranker import Ranker
from spacy_defaulter.ranking.readings import Reading, explain, make_reading
from spacy_defaulter.ranking.tagset import Belief, Commitment
from spacy_defaulter.features.morph import unite
from spacy_defaulter.user import FilePath, UserData

_CACHED_LEMMAS, _CACHED_FINDINGS, _CACHE_SIZE = 30_000, 1_500, 10_000
# Out of context, a value stays open if its tag has this share of the category's probability.
_OPEN_SHARE = 0.05


def check_max_categories(value: object) -> None:
    if value is not None and (isinstance(value, bool) or not isinstance(value, int) or value < 1):
        raise DefaulterError(f"max_categories must be 1 or more, or null for all; got {value!r}")


class Guesser:
    def __init__(
        self, pack: Pack, user: UserData | None = None, *, max_categories: int | None = 2
    ) -> None:
        check_max_categories(max_categories)
        self.pack = pack
        self.lang = pack.lang
        self.user = user or UserData()
        self.max_categories = max_categories
        self.entries = [entry for entry in self.user.entries if entry.status != "rejected"]
        self.forced = {(fold(entry.lemma), entry.pos) for entry in self.entries if entry.force}
        statuses = [(e.status == "proposed", (fold(e.lemma), e.pos)) for e in self.entries]
        self._unreviewed = {key for is_new, key in statuses if is_new}
        self._unreviewed -= self.forced | {key for is_new, key in statuses if not is_new}
        self.inflector = Inflector(pack.paradigms, pack.lexicon, self.entries)
        self.user_listings = self.inflector.user_listings
        parts = (self.user_listings, *pack.lexicon.parts) if self.entries else pack.lexicon.parts
        self.lexicon = Lexicon(*parts)
        self.formation = self.user.formation(pack)
        self.user_endings = UserEndings(self.user.endings, pack.inflections)
        witness = Witness(self._rankers_analyzer(), pack.vocabulary, pack.lists)
        # An entry, an affix or a source that the pack was built without may bear on any word.
        is_extended = self.entries or self.user.templates or registry.sources.get_all()
        precomputed = None if is_extended else pack.precomputed
        self.ranker = Ranker(witness, pack.network, pack.lemmas, precomputed)
        self.tagset = self.ranker.tagset
        self.findings = lru_cache(_CACHED_FINDINGS)(self._findings)
        self.is_known = lru_cache(_CACHE_SIZE)(self._is_known)
        self.dictated = lru_cache(_CACHE_SIZE)(self._dictated)
        self.lemma = lru_cache(_CACHED_LEMMAS)(self._lemma)
        self._reading = lru_cache(_CACHE_SIZE)(self._make_reading)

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

    def _analyzer(self, thorough: bool) -> Analyzer:
        pack = self.pack
        nouns = unite(list({word.morph for word in pack.vocabulary if word.pos == "NOUN"}))
        open_features = format_morph({k: values for k, values in nouns.items() if len(values) > 1})
        tables = pack.inflections, pack.endings, self.formation
        analyzer = Analyzer.from_tables(self.lexicon, *tables, open_features, thorough=thorough)
        return analyzer.without(pack.manifest.get("without", ()))

    def _rankers_analyzer(self) -> Analyzer:
        pack = self.pack
        # The weights of format 1 were learned from the deeper analysis, and penalties need it too.
        if pack.manifest["format"] == 1 or not pack.network:
            return self._explainer.analyzer
        tables = pack.inflections, pack.endings, self.formation
        return Skimmer(self.lexicon, *tables, pack.manifest.get("without", ()))

    @cached_property
    def _explainer(self) -> Witness:
        return Witness(self._analyzer(thorough=False), self.pack.vocabulary, self.pack.lists)

    def _findings(self, word: str) -> Findings:
        """The hypotheses that can explain a word's readings."""
        return self._explainer.examine(word)

    @cached_property
    def analyzer(self) -> Analyzer:
        return self._analyzer(thorough=True)

    def analyze(self, word: str) -> list[Hypothesis]:
        """Every structure of a word, known or not, the lowest penalty first."""
        found: dict[tuple[str, ...], Hypothesis] = {}
        users = [h for h in self.dictated(word) if h.source == "ending"]
        for h in sorted([*users, *self.analyzer.analyze(word)], key=lambda h: h.penalty):
            found.setdefault((h.structure, fold(h.lemma), h.pos), h)
        return list(found.values())

    def inflect_as(self, word: str, lemma: str, pos: str, morph: str, wanted: str) -> str | None:
        """Another form of a word. What the word's annotation lacks is guessed."""
        if not has_letter(word) or len(word) > MAX_WORD_LENGTH:
            return None
        if not (lemma and pos):
            best = self.guess(word, pos or None)[0]
            lemma, pos, morph = lemma or best["lemma"], best["pos"], morph or best["morph"]
        return self.inflector.inflect_as(lemma, pos, morph, wanted)

    def _is_known(self, word: str) -> bool:
        key = fold(word)
        return (
            key in self.pack.vocabulary
            or key in self.user.known
            or not has_letter(key)
            or bool(self.user_listings.lookup(key))
        )

    def _dictated(self, word: str) -> list[Hypothesis]:
        """What the user's entries say of a word, or else the user's endings of an unknown one."""
        if not (self.entries or self.user.endings):
            return []
        listings = self.user_listings.lookup(fold(word))
        forced = [row for row in listings if (fold(row.lemma), row.pos) in self.forced]
        if listings:
            return [
                Hypothesis(row.lemma, row.pos, row.morph, 0, f"[{row.lemma}]", "lexicon", USER)
                for row in forced or listings
            ]
        if not self.user.endings or self.is_known(word) or len(word) > MAX_WORD_LENGTH:
            return []
        return list(self.user_endings.hypotheses(self.findings(word).word))

    def binding(self, word: str, pos: str) -> list[Hypothesis]:
        """What the user dictates for a word to which context alone would give this category."""
        dictated = self.dictated(word)
        if not dictated or fold(word) not in self.pack.vocabulary:
            return dictated
        forced = (fold(dictated[0].lemma), dictated[0].pos) in self.forced
        return [h for h in dictated if forced or h.pos == pos]

    def belief(self, word: str) -> Belief:
        """The probabilities of a word's tags out of context."""
        return Belief(self.tagset, self.ranker.out_of_context([word])[0])

    def guess(self, word: str, pos: str | None = None) -> list[Reading]:
        """A word's readings out of context, best first; with `pos`, that category's alone."""
        belief = self.belief(word)
        if pos is not None:
            pos = parse_upos(pos)
            given = Belief(self.tagset, self.tagset.given(belief.row, pos))
            return [self.reading(word, given, pos, in_context=False)]
        findings = self.findings(word)
        if not (findings.hypotheses or self.dictated(word) or self.is_known(word)):
            fallback = self._explainer.analyzer.fallback(findings.word)
            lemma = self.spell(word, fallback.lemma, "NOUN")
            return [make_reading(lemma, fallback.morph, belief.commit("NOUN").agreeing, fallback)]
        return self.readings(word, belief, in_context=False)

    def readings(self, word: str, belief: Belief, *, in_context: bool = True) -> list[Reading]:
        """One reading for each kept category."""
        ranked = belief.ranked()
        seen = {reading.pos for reading in self.pack.vocabulary.readings(fold(word))}
        if seen and not in_context:
            seen.update(h.pos for h in self.dictated(word))
            ranked = [pos for pos in ranked if pos in seen] or ranked[:1]
        elif self.max_categories is None:
            ranked = [pos for rank, pos in enumerate(ranked) if self.keeps(pos, rank)]
        binding = self.binding(word, ranked[0])
        if binding:
            return self.obey(word, belief, binding, in_context)[: self.max_categories]
        kept = ranked[: self.max_categories]
        return [self.reading(word, belief, pos, in_context=in_context) for pos in kept]

    def keeps(self, pos: str, rank: int) -> bool:
        """Whether an unknown word gets a reading for the category that has this rank, from 0."""
        if self.max_categories is None:
            return pos in OPEN_CATEGORIES or rank < 2
        return rank < self.max_categories

    def reading(self, word: str, belief: Belief, pos: str, *, in_context: bool = True) -> Reading:
        """The best reading of one category."""
        binding = [h for h in self.dictated(word) if h.pos == pos]
        if binding:
            return self.obey(word, belief, binding, in_context)[0]
        morph, confidence, total = belief.commit(pos)
        lemma = self.lemma(word, pos, morph)
        if in_context or not total:
            return self.explained(word, lemma, pos, morph, confidence)
        opened, confidence = self._open_features(word, belief, pos, morph)
        return {**self.explained(word, lemma, pos, morph, confidence), "morph": opened}

    def explained(self, word: str, lemma: str, pos: str, morph: str, confidence: float) -> Reading:
        """A reading with the hypothesis that supports it."""
        reading = self._reading(word, lemma, pos, morph).copy()
        reading["confidence"] = round(min(confidence, 1.0), 3)
        return reading

    def _open_features(self, word: str, belief: Belief, pos: str, best: str) -> tuple[str, float]:
        """The best tag joined with those that the word's form leaves open, and their probability.

        Such a tag has the same lemma and feature names, and is likely or in the lemma's paradigm.
        """
        lemma, names = self.lemma(word, pos, best), parse_morph(best).keys()
        tags = belief.tags_of(pos)
        least = _OPEN_SHARE * sum(tags.values())
        cells = []
        if pos in OPEN_CATEGORIES and has_letter(lemma) and len(word) <= MAX_WORD_LENGTH:
            table = self.inflector.paradigm(lemma, pos, inherent(pos, best))
            cells = [slot.morph for slot in table.slots if fold(slot.form) == fold(word)]
        alike = {
            morph: probability
            for morph, probability in tags.items()
            if parse_morph(morph).keys() == names
            and (
                any(subsumes(cell, morph) for cell in cells if cell)
                or (probability >= least and self.lemma(word, pos, morph) == lemma)
            )
        }
        morph = format_morph(unite([best, *alike]))
        return morph, sum(
            p for tag, p in tags.items() if tag in alike or (morph and subsumes(morph, tag))
        )

    def choose(
        self, word: str, belief: Belief, hypotheses: Sequence[Hypothesis]
    ) -> tuple[str, str, str]:
        """The lemma, category and features of the first reading that `obey` gives."""
        choices = ((h, self._commit(belief, h)) for h in hypotheses)
        h, best = max(choices, key=lambda pair: pair[1].agreeing * (pair[0].plausibility or 1))
        return self._users_lemma(word, h), h.pos, best.morph

    def _commit(self, belief: Belief, h: Hypothesis) -> Commitment:
        # A paradigm has features that a treebank leaves unsaid, such as the gender of *inutile*
        # or of a name. Until a person has seen the entry, only a noun insists on them.
        if h.pos != "NOUN" and (fold(h.lemma), h.pos) in self._unreviewed:
            free = belief.commit(h.pos)
            if free.agreeing and unify_morphs(free.morph, h.morph) is not None:
                return free
        return belief.commit(h.pos, h.morph)

    def _users_lemma(self, word: str, h: Hypothesis) -> str:
        return h.lemma if h.rule == USER else self.spell(word, h.lemma, h.pos)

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
                readings[h.pos] = make_reading(self._users_lemma(word, h), morph, share, h)
        return list(readings.values())

    def _make_reading(self, word: str, lemma: str, pos: str, morph: str) -> Reading:
        if self.ranker.remembered(fold(word), pos, morph):
            reason = Hypothesis(lemma, pos, morph, 0, f"[{lemma}]", "lexicon")
        else:
            reason = explain(self.findings(word), lemma, pos, morph)
        return make_reading(lemma, morph, 0.0, reason)

    def _lemma(self, word: str, pos: str, morph: str) -> str:
        remembered = self.ranker.remembered(fold(word), pos, morph)
        if remembered:
            return remembered.lemma
        if not has_letter(word) or len(word) > MAX_WORD_LENGTH:
            return word
        stored, tag = self.ranker.precomputed, self.tagset.index.get((pos, morph))
        if stored and tag is not None and (lemma := stored.lemma(word, tag)):
            return lemma
        scores = self.ranker.lemma_scores(word, pos, morph)
        return self.spell(word, max(scores, key=scores.__getitem__), pos)

    def spell(self, word: str, lemma: str, pos: str) -> str:
        """A folded lemma of a word, with its capitals."""
        capitalised = self.pack.manifest.get("capitalised", ())
        return spell_lemma(
            word, fold(lemma), pos, self.ranker.witness.analyzer.lexicon, capitalised
        )


def _restore(files: dict[str, bytes], user: UserData, max_categories: int | None) -> Guesser:
    return Guesser(Pack.from_files(files), user, max_categories=max_categories)
