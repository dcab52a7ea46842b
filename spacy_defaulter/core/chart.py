"""The chart of a sentence's words and units, and the matching of syntagms' automata in it.

It is filled from the last word to the first, so when rules are tried at a word, all the units
that begin further on are known, and any of them can be an element.
"""

from typing import Any

#: What becomes of an element.
REPLACER, ABSORBED, JOINED, IN_FRONT, BEHIND = "+", "-", "&", "<", ">"
# These bound the work at each word, which keeps the time linear whatever the text.
_MAX_WIDTH = 60
_MAX_UNITS_AT_A_WORD = 64
_MAX_STEPS = 2000


def element_describes(element: Any, form: str, lemma: str, pos: str, morph: str) -> bool:
    """Whether a word matches an element of a pattern, restrictions aside."""
    is_lexical: bool = len(element.forms) + len(element.lemmas) > 0
    if is_lexical and form not in element.forms and lemma not in element.lemmas:
        return False
    wanted: str = element.pos
    if wanted and wanted != pos:
        # Taggers disagree on which verbs are auxiliaries, so only a bare AUX insists.
        any_verb: bool = wanted == "VERB" or (wanted == "AUX" and is_lexical)
        if not (any_verb and pos in ("VERB", "AUX")):
            return False
    if element.form_shape and not element.form_shape.fullmatch(form):
        return False
    if element.lemma_shape and not element.lemma_shape.fullmatch(lemma):
        return False
    return not _any_accepts(element.excluded, form, lemma, pos, morph)


def _any_accepts(elements: Any, form: str, lemma: str, pos: str, morph: str) -> bool:
    for element in elements:
        if element_describes(element, form, lemma, pos, morph):  # noqa: SIM102
            if element.restrictions.offer(morph) is not None:
                return True
    return False


class WordClass:
    """Readings that no rule tells apart, shown by one of them. It remembers how it has matched."""

    form: str
    lemma: str
    pos: str
    morph: str
    marked: Any
    #: For each rule that it can begin: its number, its first state, and its pivots' number or -1.
    rules: list[Any]
    #: The numbers of the sets of pivots that it belongs to.
    pivots: list[int]
    steps: dict[Any, list[Any]]
    contexts: dict[Any, bool]

    def __init__(self, word: Any, marked: Any, pivots: list[int]) -> None:
        self.form, self.lemma, self.pos, self.morph = word
        self.marked = marked
        self.rules = []
        self.pivots = pivots
        self.steps = {}
        self.contexts = {}

    def ways_on(self, state: Any) -> list[Any]:
        """Each is a displacement, the next state, and the features to agree on."""
        found: list[Any] | None = self.steps.get(state)
        if found is not None:
            return found
        found = []
        for element, target in state.elements:
            if not element_describes(element, self.form, self.lemma, self.pos, self.morph):
                continue
            # "Any word but these" would otherwise pass over a unit that has one of them.
            is_open = element.excluded and not element.pos
            if self.form or not (is_open and element.displacement in (IN_FRONT, BEHIND)):
                offer = element.restrictions.offer(self.morph, self.marked)
                if offer is not None and (element.displacement, target, offer) not in found:
                    found.append((element.displacement, target, offer))
        self.steps[state] = found
        return found

    def fulfils(self, context: Any) -> bool:
        if context not in self.contexts:
            options = context.options
            self.contexts[context] = _any_accepts(
                options, self.form, self.lemma, self.pos, self.morph
            )
        return self.contexts[context]


class ChartItem:
    """A word or a unit. It ends after its last element, which may be an alien."""

    kind: WordClass
    #: Folded, and empty for a unit; and the lemma as it is spelled and folded.
    form: str
    lemma: str
    key: str
    penalty: int
    end: int
    words: Any
    head: int
    #: The sum of its free rules' places in the grammar; each bound one explains a little more.
    rank: int
    is_free: bool
    fronted: Any

    def __init__(self, reading: Any, end: int, words: Any, head: int) -> None:
        self.kind, self.form, self.lemma, self.key, self.penalty = reading
        self.end = end
        self.words = words
        self.head = head
        self.rank = 0
        self.is_free = False
        self.fronted = ()


class Chart:
    """`make_unit` gives a match's item, and `unify` two sets of features as one, or None."""

    edge: WordClass
    make_unit: Any
    unify: Any
    #: Those that begin at each place. The first is the word as its tagger has it.
    items: list[list[ChartItem]]
    #: For each set of pivots, the nearest place that has one.
    nearest: dict[int, int]
    #: How many steps the matches have taken.
    work: int

    def __init__(self, edge: WordClass, make_unit: Any, unify: Any) -> None:
        self.edge = edge
        self.make_unit = make_unit
        self.unify = unify
        self.items = []
        self.nearest = {}
        self.work = 0

    def fill(self, sentence: Any) -> list[Any]:
        """The free units, each with its place. A word is a list of readings."""
        for at in range(len(sentence)):
            words: list[ChartItem] = []
            for reading in sentence[at]:
                words.append(ChartItem(reading, at + 1, (at,), at))
            self.items.append(words)
        found: list[Any] = []
        for at in range(len(sentence) - 1, -1, -1):
            here: list[ChartItem] = self.items[at]
            begins_rules: bool = False
            for item in here:
                begins_rules = begins_rules or len(item.kind.rules) > 0
                self._note(item, at)
            if begins_rules:
                for unit in self._units_at(at):
                    here.append(unit)
                    if unit.is_free:
                        found.append((at, unit))
        return found

    def _note(self, item: ChartItem, at: int) -> None:
        for pivots in item.kind.pivots:
            self.nearest[pivots] = at

    def _units_at(self, at: int) -> list[ChartItem]:
        units: dict[Any, ChartItem] = {}
        agenda: list[ChartItem] = list(self.items[at])
        limit = at + _MAX_WIDTH
        for first in agenda:
            for number, start, pivots in first.kind.rules:
                if pivots >= 0 and self.nearest.get(pivots, limit) >= limit:
                    continue
                for end, agreed, parts in self._matches(start, first, at):
                    unit: ChartItem = self.make_unit(number, end, agreed, parts, self.items)
                    key = (unit.kind, unit.key, end, unit.words, unit.is_free)
                    rival: ChartItem | None = units.get(key)
                    if rival is None and len(units) == _MAX_UNITS_AT_A_WORD:
                        return list(units.values())
                    if rival is None or (unit.penalty, unit.rank) < (rival.penalty, rival.rank):
                        units[key] = unit
                        agenda.append(unit)
                        self._note(unit, at)
        return list(units.values())

    def _matches(self, start: Any, first: ChartItem, at: int) -> list[Any]:
        """The end, the agreed features and the parts of each match that begins with `first`."""
        found: list[Any] = []
        todo: list[Any] = [(start, at, "", ())]
        seen: set[Any] = set()
        for task in todo:
            if task in seen:
                continue
            seen.add(task)
            state, agreed, parts = task[0], task[2], task[3]
            place: int = task[1]
            if state.is_final:
                found.append((place, agreed, parts))
            for context, target in state.contexts:
                if self._tagged(place - context.looks_back).fulfils(context):
                    todo.append((target, place, agreed, parts))
            if len(todo) > _MAX_STEPS or place == len(self.items) or not state.elements:
                continue
            here: list[ChartItem] = self.items[place]
            items: list[ChartItem] = here if place > at else [first]
            for item in items:
                for displacement, target, offer in item.kind.ways_on(state):
                    # An alien is taken for what its tagger says, or gaps would let any word in.
                    is_alien: bool = displacement in (IN_FRONT, BEHIND)
                    if is_alien and item is not here[0] and not item.is_free:
                        continue
                    both = self.unify(agreed, offer) if agreed and offer else agreed or offer
                    if both is not None and item.end <= at + _MAX_WIDTH:
                        more = parts if displacement == BEHIND else (*parts, (displacement, item))
                        todo.append((target, item.end, both, more))
        self.work += len(todo)
        return found

    def _tagged(self, place: int) -> WordClass:
        if not 0 <= place < len(self.items):
            return self.edge
        item: ChartItem = self.items[place][0]
        return item.kind
