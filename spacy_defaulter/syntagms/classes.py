"""Sorts readings into the classes that a grammar tells apart.

Rules name few words, so most nouns of one tag match alike, and are tried only once.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache

from spacy_defaulter.core.chart import WordClass
from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.automaton import compile_pattern
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.syntagms.readings import Reader

CACHE_SIZE = 50_000
#: A class, the folded form, the lemma as it is spelled and folded, and a penalty.
Reading = tuple[WordClass, str, str, str, int]


class Classes:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._reader = Reader(grammar)
        self._rules_by_key: dict[str, set[int]] = defaultdict(set)
        self._pivots_by_key: dict[str, set[int]] = defaultdict(set)
        self._pivots: list[int] = []
        numbers: dict[frozenset[str], int] = {frozenset(): -1}
        for number, rule in enumerate(grammar.rules):
            for element in p.first_elements(rule.pattern):
                for key in element.keys:
                    self._rules_by_key[key].add(number)
            pivots = p.pivots(rule.pattern)
            self._pivots.append(numbers.setdefault(pivots, number))
            for key in pivots:
                self._pivots_by_key[key].add(numbers[pivots])
        inferences = *grammar.assumptions, *grammar.corrections, *grammar.alternatives
        patterns = *(r.pattern for r in grammar.rules), *(p.Choice(i.tests) for i in inferences)
        tests = [test for pattern in patterns for test in p.tests(pattern)]
        self._named = {"", *(i.lemma for i in inferences)}.union(
            *(test.forms | test.lemmas for test in tests), *(word[:2] for word in grammar.words)
        )
        self._shaped = [test for test in tests if test.form_shape or test.lemma_shape]
        self._shapes = cache(self._shapes_for)
        self._start = cache(lambda number: compile_pattern(grammar.rules[number].pattern))
        self._classes: dict[tuple, WordClass] = {}
        self._readings: dict[tuple, list[tuple[WordClass, str | None, int]]] = {}

    def readings(self, tagged: Sequence[Word]) -> list[Reading]:
        """Of a word for which a tagger has these readings, the likeliest first."""
        if len(self._classes) + len(self._readings) > CACHE_SIZE:
            self._classes, self._readings = {}, {}
        found: dict[tuple[WordClass, str], Reading] = {}
        for place, word in enumerate(tagged):
            form, spelled = fold(word.form), dictionary_lemma(word.form, word.lemma, word.pos)
            folded = fold(spelled)
            own = folded or form
            traits = self._traits(form, own, word.pos, word.morph)
            if (readings := self._readings.get(traits)) is None:
                readings = self._readings[traits] = [
                    (self.of(reading), None if reading.lemma == own else reading.lemma, penalty)
                    for reading, penalty in self._reader.readings(word).items()
                ]
            for kind, other, penalty in readings:
                key = own if other is None else other
                reading = kind, form, spelled if key == folded else key, key, penalty + (place > 0)
                found.setdefault((kind, key), reading)
        return list(found.values())

    def of(self, word: Word) -> WordClass:
        """Of a folded reading, or of a unit."""
        traits = self._traits(*word)
        if (kind := self._classes.get(traits)) is None:
            keys = {word.form, word.lemma, word.pos, ""}
            pivots = [n for key in keys for n in self._pivots_by_key.get(key, ())]
            kind = WordClass(word, self.grammar.marked(word), pivots)
            for number in sorted({n for key in keys for n in self._rules_by_key.get(key, ())}):
                start = self._start(number)
                if start.contexts or kind.ways_on(start):
                    kind.rules.append((number, start, self._pivots[number]))
            self._classes[traits] = kind
        return kind

    def _traits(self, form: str, lemma: str, pos: str, morph: str) -> tuple:
        """All that the grammar can ask of a word."""
        named = self._named
        traits: list[object] = [form in named and form, lemma in named and lemma, pos, morph]
        for matches, is_of_form in self._shapes(pos):
            traits.append(matches(form if is_of_form else lemma) is None)
        return tuple(traits)

    def _shapes_for(self, pos: str) -> list[tuple[Callable[[str], object], bool]]:
        """The regular expressions for a category, and for those that inferences may make of it."""
        reached = {"", pos}
        for inference in (*self.grammar.corrections, *self.grammar.alternatives):
            if any(_may_test(test, reached) for test in inference.tests):
                reached.add(inference.pos)
        tests = [test for test in self._shaped if _may_test(test, reached)]
        shapes = {pair for t in tests for pair in ((t.form_shape, True), (t.lemma_shape, False))}
        return [(shape.fullmatch, is_of_form) for shape, is_of_form in shapes if shape]


def _may_test(test: p.Element, categories: set[str]) -> bool:
    return not categories.isdisjoint(VERBS if test.pos in VERBS else [test.pos])
