"""Finds every legal grouping of a sentence's words.

The chart is filled from the last word to the first, so when rules are tried at a word, all the
units that begin further on are known, and any of them can be an element.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from spacy_defaulter.features.morph import subsumes, unify_morphs
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.syntagms import patterns as p
from spacy_defaulter.syntagms.automaton import State, compile_pattern
from spacy_defaulter.syntagms.grammar import Grammar
from spacy_defaulter.syntagms.patterns import Context, Rule
from spacy_defaulter.syntagms.readings import Reader
from spacy_defaulter.syntagms.units import Unit
from spacy_defaulter.syntagms.words import EDGE, Word

# These bound the work at each word, which keeps the time linear whatever the text.
MAX_WIDTH = 60
_MAX_UNITS_AT_A_WORD = 64
_MAX_STEPS = 2000
_CACHE_SIZE = 50_000
_SHORTEST_VERB = 3


class _Type:
    """A reading of a word or unit. It remembers how it has matched, since text repeats itself."""

    __slots__ = ("contexts", "marked", "pivots", "rules", "steps", "word")

    def __init__(self, word: Word, marked: frozenset[str], rules: list[int], pivots: list[str]):
        self.word, self.marked, self.rules, self.pivots = word, marked, rules, pivots
        self.steps: dict[State, list[tuple[str, State, str]]] = {}
        self.contexts: dict[Context, bool] = {}

    def learn(self, state: State) -> list[tuple[str, State, str]]:
        """Each way on from a state: a displacement, the next state, the features to agree on."""
        found = []
        for element, target in state.elements:
            is_alien = element.displacement in p.ALIENS
            is_open = element.excluded and not element.pos
            # "Any word but these" would otherwise pass over a unit that has one of them.
            if element.describes(self.word) and (self.word.form or not (is_alien and is_open)):
                offer = element.restrictions.offer(self.word.morph, self.marked)
                if offer is not None:
                    found.append((element.displacement, target, offer))
        steps = self.steps[state] = list(dict.fromkeys(found))
        return steps

    def fulfils(self, context: Context) -> bool:
        if context not in self.contexts:
            self.contexts[context] = any(option.accepts(self.word) for option in context.options)
        return self.contexts[context]


@dataclass(eq=False, slots=True)
class _Item:
    """A word or a unit in the chart. It ends after its last element, which may be an alien."""

    type: _Type
    end: int
    words: tuple[int, ...]
    head: int
    lemma: str
    penalty: int = 0
    #: The sum of its free rules' places in the grammar; each bound one explains a little more.
    rank: int = 0
    is_free: bool = False
    fronted: tuple[int, ...] = ()


_Parts = tuple[tuple[str, _Item], ...]
_Readings = list[tuple[_Type, str, int]]


class Recogniser:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._reader = Reader(grammar)
        self._pivots = [p.pivots(rule.pattern) for rule in grammar.rules]
        self._all_pivots = frozenset().union(*self._pivots)
        self._by_first_word: dict[str, set[int]] = defaultdict(set)
        self._particles: set[str] = set()
        for number, rule in enumerate(grammar.rules):
            for element in p.first_elements(rule.pattern):
                for key in element.keys:
                    self._by_first_word[key].add(number)
            if not rule.lemma:
                joined = (e for e in p.elements(rule.pattern) if e.displacement == p.JOINED)
                self._particles.update(form for element in joined for form in element.forms)
        self._start = cache(lambda number: compile_pattern(grammar.rules[number].pattern))
        self._type = lru_cache(_CACHE_SIZE)(self._make_type)
        self._readings = lru_cache(_CACHE_SIZE)(self._make_readings)
        self._shown = lru_cache(_CACHE_SIZE)(grammar.shown)
        self._edge = self._type(Word("", "", EDGE))

    def units(self, sentence: Sequence[tuple[Word, ...]]) -> list[Unit]:
        """All units, the best first. Each word comes with its readings, the likeliest first."""
        chart: list[list[_Item]] = [[] for _ in range(len(sentence) + 1)]
        readings = [self._readings(word) for word in sentence]
        # Both the word before the first and the one after the last are found at its end.
        types = [*(word[0][0] for word in readings), self._edge]
        nearest: dict[str, int] = {}
        found: list[tuple[int, _Item]] = []
        for at in reversed(range(len(sentence))):
            begins_rules = False
            for kind, lemma, penalty in readings[at]:
                chart[at].append(_Item(kind, at + 1, (at,), at, lemma, penalty))
                begins_rules = begins_rules or bool(kind.rules)
                for key in kind.pivots:
                    nearest[key] = at
            if begins_rules:
                units = self._units_at(at, chart, types, nearest)
                chart[at] += units
                found += [(at, unit) for unit in units if unit.is_free]
        found.sort(key=lambda pair: _preference(*pair))
        distinct: list[Unit] = []
        better: dict[tuple, list[str]] = defaultdict(list)
        for _, item in found:
            _, _, pos, morph = item.type.word
            morph, rivals = self._shown(morph), better[item.lemma, item.words]
            # A second guess that only says less than the first is no reading of its own.
            if morph in rivals or (item.penalty and any(subsumes(morph, x) for x in rivals)):
                continue
            rivals.append(morph)
            distinct.append(Unit(item.lemma, pos, morph, item.words, item.fronted, item.head))
        return distinct

    def _make_readings(self, tagged: tuple[Word, ...]) -> _Readings:
        found: dict[Word, tuple[str, int]] = {}
        for place, word in enumerate(tagged):
            spelled = dictionary_lemma(word.form, word.lemma, word.pos)
            for reading, penalty in self._reader.readings(word).items():
                lemma = spelled if fold(spelled) == reading.lemma else reading.lemma
                found.setdefault(reading, (lemma, penalty + bool(place)))
        return [(self._type(reading), *about) for reading, about in found.items()]

    def _make_type(self, word: Word) -> _Type:
        keys = {word.form, word.lemma, word.pos, ""}
        numbers = sorted({n for key in keys for n in self._by_first_word.get(key, ())})
        kind = _Type(word, self.grammar.marked(word), [], list(keys & self._all_pivots))
        for number in numbers:
            start = self._start(number)
            if start.contexts or kind.learn(start):
                kind.rules.append(number)
            else:
                del kind.steps[start]
        return kind

    def _units_at(
        self, at: int, chart: list[list[_Item]], types: list[_Type], nearest: dict[str, int]
    ) -> list[_Item]:
        units: dict[tuple, _Item] = {}
        agenda, limit = list(chart[at]), at + MAX_WIDTH
        for first in agenda:
            for number in first.type.rules:
                pivots = self._pivots[number]
                if pivots and all(nearest.get(key, limit) >= limit for key in pivots):
                    continue
                for end, agreed, parts in _matches(self._start(number), first, at, chart, types):
                    unit = self._unit(number, end, agreed, parts, types)
                    key = (unit.type.word, end, unit.words, unit.is_free)
                    rival = units.get(key)
                    if rival is None and len(units) == _MAX_UNITS_AT_A_WORD:
                        return list(units.values())
                    if rival is None or (unit.penalty, unit.rank) < (rival.penalty, rival.rank):
                        units[key] = unit
                        agenda.append(unit)
                        nearest.update(dict.fromkeys(unit.type.pivots, at))
        return list(units.values())

    def _unit(self, number: int, end: int, agreed: str, parts: _Parts, types: list[_Type]) -> _Item:
        rule: Rule = self.grammar.rules[number]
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
                head, lemma, pos = item.head, item.lemma, item.type.word.pos
            elif displacement == p.JOINED:
                particle += item.type.word.form
        if particle and head >= 0:
            lemma = particle + self._without_particle(lemma, types[head].word.form, particle)
        lemma = rule.lemma or lemma
        word = self.grammar.completed(Word("", fold(lemma), rule.pos or pos, rule.features(agreed)))
        head = words[0] if head < 0 else head
        return _Item(self._type(word), end, words, head, lemma, penalty, rank, is_free, fronted)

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


def _matches(
    start: State, first: _Item, at: int, chart: list[list[_Item]], types: list[_Type]
) -> Iterator[tuple[int, str, _Parts]]:
    """The end, the agreed features and the parts of each match that begins with `first`."""
    todo: list[tuple[State, int, str, _Parts]] = [(start, at, "", ())]
    seen, limit = set(), at + MAX_WIDTH
    for task in todo:
        if task in seen:
            continue
        seen.add(task)
        state, place, agreed, parts = task
        if state.is_final:
            yield place, agreed, parts
        for context, target in state.contexts:
            if types[place - context.looks_back].fulfils(context):
                todo.append((target, place, agreed, parts))
        if not state.elements or len(todo) > _MAX_STEPS:
            continue
        for item in chart[place] if place > at else (first,):
            steps = item.type.steps.get(state)
            for displacement, target, offer in item.type.learn(state) if steps is None else steps:
                # An alien is taken for what its tagger says, or the gaps would let any word in.
                if displacement in p.ALIENS and not _may_be_alien(item, types[place]):
                    continue
                both = unify_morphs(agreed, offer) if agreed and offer else agreed or offer
                if both is not None and item.end <= limit:
                    more = parts if displacement == p.BEHIND else (*parts, (displacement, item))
                    todo.append((target, item.end, both, more))


def _may_be_alien(item: _Item, tagged: _Type) -> bool:
    return item.type is tagged or item.is_free


def _preference(start: int, item: _Item) -> tuple[int, ...]:
    """Most words, likeliest readings, fewest aliens inside, most outside, earliest rules."""
    words = item.words
    return -len(words), item.penalty, words[-1] - words[0], start - item.end, item.rank, start
