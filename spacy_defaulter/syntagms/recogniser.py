"""Finds every legal grouping of a sentence's words."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from spacy_defaulter.core.chart import Chart, ChartItem
from spacy_defaulter.features.morph import subsumes, unify_morphs
from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.words import EDGE, Word
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.syntagms.classes import CACHE_SIZE, Classes, Reading
from spacy_defaulter.syntagms.units import Unit

_SHORTEST_VERB = 3

_Parts = tuple[tuple[str, ChartItem], ...]


class Recogniser:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.classes = Classes(grammar)
        elements = (e for rule in grammar.rules if not rule.lemma for e in p.elements(rule.pattern))
        self._particles = {form for e in elements if e.displacement == p.JOINED for form in e.forms}
        self._shown = lru_cache(CACHE_SIZE)(grammar.shown)
        self._edge = self.classes.of(Word("", "", EDGE))

    def units(self, sentence: Sequence[tuple[Word, ...]]) -> list[Unit]:
        """All units, the best first. Each word comes with its readings, the likeliest first."""
        return self.units_of([self.classes.readings(word) for word in sentence])

    def units_of(self, sentence: list[list[Reading]]) -> list[Unit]:
        found = Chart(self._edge, self._unit, unify_morphs).fill(sentence)
        found.sort(key=lambda pair: _preference(*pair))
        distinct: list[Unit] = []
        better: dict[tuple, list[str]] = defaultdict(list)
        for _, item in found:
            morph, rivals = self._shown(item.kind.morph), better[item.lemma, item.words]
            # A second guess that only says less than the first is no reading of its own.
            if morph in rivals or (item.penalty and any(subsumes(morph, x) for x in rivals)):
                continue
            rivals.append(morph)
            unit = Unit(item.lemma, item.kind.pos, morph, item.words, item.fronted, item.head)
            distinct.append(unit)
        return distinct

    def _unit(
        self, number: int, end: int, agreed: str, parts: _Parts, chart: list[list[ChartItem]]
    ) -> ChartItem:
        rule = self.grammar.rules[number]
        words: tuple[int, ...] = ()
        fronted: tuple[int, ...] = ()
        penalty, rank, is_free = 0, -1 if rule.is_bound else number, not rule.is_bound
        head, lemma, pos, particle = -1, "", "X", ""
        for displacement, item in parts:
            if displacement == p.IN_FRONT:
                fronted += item.words
                continue
            words += item.words
            fronted += item.fronted
            penalty += item.penalty
            rank += item.rank
            is_free = is_free or item.is_free
            if displacement == p.REPLACER:
                head, lemma, pos = item.head, item.lemma, item.kind.pos
            elif displacement == p.JOINED:
                particle += item.form
        if particle and head >= 0:
            lemma = particle + self._without_particle(lemma, chart[head][0].form, particle)
        lemma = rule.lemma or lemma
        word = self.grammar.completed(Word("", fold(lemma), rule.pos or pos, rule.features(agreed)))
        head = words[0] if head < 0 else head
        unit = ChartItem((self.classes.of(word), "", lemma, word.lemma, penalty), end, words, head)
        unit.rank, unit.is_free, unit.fronted = rank, is_free, fronted
        return unit

    def _without_particle(self, lemma: str, form: str, found: str) -> str:
        """Some taggers put a particle that stands apart into the lemma, and not always this one."""
        for cut in reversed(range(1, len(lemma) - _SHORTEST_VERB + 1)):
            particle = lemma[:cut]
            # The form's first letter tells a particle from the beginning of the verb itself.
            is_other = particle in self._particles and lemma[cut] == form[:1]
            if (is_other or (particle == found and lemma[0] != form[:1])) and not form.startswith(
                particle
            ):
                return lemma[cut:]
        return lemma


def _preference(start: int, item: ChartItem) -> tuple[int, ...]:
    """Most words, likeliest readings, fewest aliens inside, most outside, earliest rules."""
    words = item.words
    return -len(words), item.penalty, words[-1] - words[0], start - item.end, item.rank, start
