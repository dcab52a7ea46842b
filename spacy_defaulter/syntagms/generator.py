"""Generates compound tenses and phrases, and places aliens in them."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.patterns import elements
from spacy_defaulter.grammar.words import LEAST_CONFIDENCE, VERBS, Word
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Form
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.paradigms.selection import compare, parse_request, preference
from spacy_defaulter.syntagms.aliens import Alien, place
from spacy_defaulter.syntagms.entries import add_entries
from spacy_defaulter.syntagms.expansion import Expander
from spacy_defaulter.syntagms.readings import Reader
from spacy_defaulter.user import FilePath

_CACHE_SIZE = 1024

Aliens = str | Iterable[str | Word]


class Generator:
    """The guesser inflects the single words, and tags the aliens that come without a category."""

    def __init__(self, guesser: Guesser, grammar: Grammar | None = None) -> None:
        if grammar is None:
            grammar = Grammar.load(guesser.lang)
            add_entries(grammar, guesser.entries, lambda: guesser)
        self._guesser = guesser
        self._grammar = grammar
        self._reader = Reader(grammar)
        self._expander = Expander(grammar, self._word_forms)
        self._paradigm = lru_cache(_CACHE_SIZE)(guesser.inflector.paradigm)
        self._features = grammar.internal.union(
            parse_morph(grammar.unmarked),
            *(rule.restrictions.named for rule in grammar.rules),
            *(e.restrictions.named for rule in grammar.rules for e in elements(rule.pattern)),
        )

    @classmethod
    def load(
        cls,
        lang: str,
        *,
        pack: FilePath = None,
        lexicon: FilePath = None,
        patterns: FilePath = None,
    ) -> "Generator":
        """The settings are those of the components."""
        guesser = Guesser.load(lang, pack=pack, lexicon=lexicon)
        grammar = Grammar.load(guesser.lang)
        if patterns is not None:
            grammar.read(read_text(patterns, lang), patterns)
        add_entries(grammar, guesser.entries, lambda: guesser)
        return cls(guesser, grammar)

    def generate(
        self,
        lemma: str,
        features: str = "",
        pos: str | None = None,
        *,
        before: Aliens = (),
        after: Aliens = (),
    ) -> str:
        """The lemma with these features, between the words `before` and `after` it.

        Those of them for which the unit has a place are moved inside it.
        """
        words = self.words(lemma, features, pos, before=before, after=after)
        return self._spelled(words)

    def words(
        self,
        lemma: str,
        features: str = "",
        pos: str | None = None,
        *,
        before: Aliens = (),
        after: Aliens = (),
    ) -> list[Word]:
        """The words of `generate` with their readings, before any elision."""
        return self._words(self._goal(lemma, features, pos), features, before, after)

    def _words(self, goal: Word, features: str, before: Aliens, after: Aliens) -> list[Word]:
        left, right = self._aliens(before), self._aliens(after)
        cause = f"no form of the {goal.pos} {goal.lemma!r} has {features}"
        for pieces in self._expander.expansions(goal):
            if (words := place(pieces, left, right)) is not None:
                return words
            cause = f"{goal.lemma!r} with {features} needs an alien before or after it"
        raise DefaulterError(cause)

    def _goal(self, lemma: str, features: str, pos: str | None) -> Word:
        lemma = " ".join(plain(lemma).split())
        if not lemma:
            raise DefaulterError("the lemma is empty")
        tagged, morph = parse_request(features)
        own = self._expander.category(lemma)
        pos = parse_upos(pos) if pos else tagged or own or self._category(lemma, morph)
        goal = Word("", lemma, "VERB" if pos in VERBS else pos, morph)
        for shape, implied in self._grammar.lemma_shapes:
            if goal.pos == "VERB" and (match := shape.fullmatch(lemma)):
                plain_lemma = lemma if own else "".join(match.groups(""))
                goal = goal._replace(lemma=plain_lemma, morph=override(implied, morph))
        slots = self._paradigm(goal.lemma, goal.pos).slots
        known = self._features.union(*(parse_morph(slot.selectors) for slot in slots))
        for name in sorted(parse_morph(morph).keys() - known):
            raise DefaulterError(f"no form of the {goal.pos} {lemma!r} has the feature {name}")
        for default in self._grammar.defaults:
            if default.applies(goal):
                goal = goal._replace(morph=override(default.morph, goal.morph))
        return goal

    def _category(self, lemma: str, morph: str) -> str:
        """Features that only the rules provide are those of a verb, whatever else the lemma is."""
        categories = self._guesser.inflector.categories(lemma)
        fitting = (pos for pos in categories if self._paradigm(lemma, pos).select(morph))
        return next(
            fitting, "VERB" if VERBS.intersection(categories) or " " in lemma else categories[0]
        )

    def _word_forms(self, lemma: str, pos: str, morph: str) -> Sequence[Word]:
        table = self._paradigm(lemma, pos or None)
        slots = [slot for slot in table.slots if not compare(slot.selectors, morph)[0]]
        slots.sort(key=lambda slot: preference(slot.selectors, morph, table.defaults))
        return [Word(slot.form, lemma, table.pos, slot.morph) for slot in slots]

    def _aliens(self, given: Aliens) -> list[Alien]:
        words: list[Word] = []
        for item in [given] if isinstance(given, str) else given:
            words += map(Word, item.split()) if isinstance(item, str) else [item]
        aliens: list[Alien] = []
        for word in words:
            guesses = [] if word.pos else self._guesser.guess(word.form)
            guesses[1:] = [g for g in guesses[1:] if g["confidence"] >= LEAST_CONFIDENCE]
            tagged = [Word(word.form, g["lemma"], g["pos"], g["morph"]) for g in guesses] or [word]
            aliens.append((tagged[0], [r for t in tagged for r in self._reader.readings(t)]))
        return aliens

    def _spelled(self, words: Sequence[Word]) -> str:
        text = " ".join(word.form for word in words)
        for shape, replacement in self._grammar.respellings:
            text = shape.sub(replacement, text)
        return text

    def _form(self, lemma: str, features: str, pos: str | None) -> Form:
        goal = self._goal(lemma, features, pos)
        text = self._spelled(self._words(goal, features, (), ()))
        return Form(text, self._grammar.shown(goal.morph))


def forms_of(guesser: Guesser, lemma: str, features: str, pos: str | None = None) -> list[Form]:
    """The inflector's forms or, where no single word has the features, the compound form."""
    try:
        forms = guesser.inflector.inflect(lemma, features, pos)
    except DefaulterError as error:
        generator = Generator(guesser)
        try:
            return [generator._form(lemma, features, pos)]
        except DefaulterError:
            raise error from None
    asked = parse_morph(parse_request(features)[1])
    if "Voice" in asked and "VerbForm" not in asked:
        # A participle can be asked for by its voice, but is seldom what is meant.
        with suppress(DefaulterError):
            return list(dict.fromkeys([Generator(guesser)._form(lemma, features, pos), *forms]))
    return forms
