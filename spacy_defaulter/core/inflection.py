"""The paradigms run backwards: undo each rule, and ask whether that lemma's paradigm has it."""

from typing import Any

from spacy_defaulter.core.analysis import (
    ANALOGOUS,
    GENERATED,
    Analysis,
    CellSet,
    FormSource,
    WordType,
)
from spacy_defaulter.core.automaton import Automaton, automaton_of, in_automaton_order
from spacy_defaulter.core.buffers import Ints
from spacy_defaulter.core.chooser import Chooser, Pick, Scheme
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import (
    AUX,
    IN_LIST,
    IN_TEXT,
    IS_FORM,
    IS_LEMMA,
    LOWER,
    NOUN,
    PROPN,
    VERB,
    genders_of,
)
from spacy_defaulter.core.rewrite import Rewrite, after_last_vowel, has_at

#: What stood before the root, or between it and a particle.
PLAIN, AUGMENTED, INFIXED = range(3)
#: Added to that when the lemma takes no augment, and when it has a separable particle.
WITHOUT_AUGMENT, WITH_PARTICLE = 4, 8
# A rule that the lemma's paradigm lacks is tried if it is not this much rarer than the commonest
# that fits. Each letter of its ending makes chance so much less likely.
_RARER_RULE, _PER_LETTER = 300, 6


def pair_cue(model: int, rule: int, rules: int) -> int:
    """A different number for each pair. The odd factor spreads them over a hash table."""
    return (model * rules + rule) * 0x2C1B3C6D & 0x7FFFFFFF


class CellRule:
    """A rule that some paradigms of a category have."""

    number: int
    scheme: Scheme
    rewrite: Rewrite
    #: How many listed lemmas have it, and the group of all the cells that it serves.
    uses: int
    group: int
    #: In proportion to how often it is right where it fits.
    expected: float

    def __init__(
        self, number: int, scheme: Scheme, rewrite: Rewrite, uses: int, group: int
    ) -> None:
        self.number = number
        self.scheme = scheme
        self.rewrite = rewrite
        self.uses = uses
        self.group = group
        self.expected = uses
        for _ in range(min(len(rewrite.add) + len(rewrite.new), 6)):
            self.expected *= _PER_LETTER


class Way:
    """The rules of different categories that rewrite alike, and so leave the same lemma."""

    rewrite: Rewrite
    rules: list[CellRule]
    #: The last letter of the vowels that it puts into the root, or 0.
    vowel: int

    def __init__(self, rules: list[CellRule]) -> None:
        self.rewrite = rules[0].rewrite
        self.rules = rules
        new = self.rewrite.new
        self.vowel = ord(new[len(new) - 1]) if new else 0


class Undone:
    """Rules taken off a word, after `middle` was taken out at the place `at`."""

    lemma: str
    rules: list[CellRule]
    middle: int
    at: int
    #: The lexicon's marks of the lemma.
    marks: int

    def __init__(self, lemma: str, rules: list[CellRule], middle: int, at: int, marks: int) -> None:
        self.lemma = lemma
        self.rules = rules
        self.middle = middle
        self.at = at
        self.marks = marks


class Unrolling:
    """Finds every rule that could have made a form."""

    #: The endings of forms, and the ways that lead to each.
    endings: Automaton
    ways: list[list[Way]]
    rule_count: int
    #: Letters inside a form: each as written, what stays of it, which kind it is, and its category.
    middles: list[Any]

    def __init__(self, rules: list[CellRule], middles: list[Any]) -> None:
        by_ending: dict[str, dict[Any, list[CellRule]]] = {}
        for rule in rules:
            change = rule.rewrite.strip, rule.rewrite.old, rule.rewrite.new
            by_ending.setdefault(rule.rewrite.add, {}).setdefault(change, []).append(rule)
        endings = in_automaton_order(by_ending)
        self.endings = automaton_of(endings)
        self.ways = [[Way(alike) for alike in by_ending[ending].values()] for ending in endings]
        self.rule_count = len(rules)
        self.middles = middles

    def undo(self, key: str, layers: Layers | None = None, wanted: int = 0) -> list[Undone]:
        """With marks if there are `layers`. Any lemma but the key must have a `wanted` one."""
        found: list[Undone] = []
        self._strip(key, PLAIN, 0, -1, layers, wanted, found)
        for middle in self.middles:
            written: str = middle[0]
            for at in range(len(key) - 2):
                if has_at(key, written, at):
                    rest: str = key[:at] + middle[1] + key[at + len(written) :]
                    self._strip(rest, middle[2], at, middle[3], layers, wanted, found)
        return found

    def _strip(
        self,
        key: str,
        middle: int,
        at: int,
        pos: int,
        layers: Layers | None,
        wanted: int,
        found: list[Undone],
    ) -> None:
        cursor = self.endings.start
        end = len(key)
        while cursor >= 0:
            ending = self.endings.number(cursor)
            last = after_last_vowel(key, end) if ending >= 0 else 0
            vowel: int = ord(key[last - 1]) if 0 < last < end else -1
            ways: list[Way] = self.ways[ending] if ending >= 0 else []
            for way in ways:
                if way.vowel and way.vowel != vowel:
                    continue
                rules = way.rules if pos < 0 else _of_category(way.rules, pos)
                if not rules:
                    continue
                # Most lemmas fail the look-up, so a string is made only where that needs one.
                lemma = way.rewrite.undo(key) if way.vowel else key
                marks: int = 0
                if layers is not None and way.vowel:
                    marks = layers.marks(lemma)
                elif layers is not None:
                    marks = layers.marks_within(key, 0, end, way.rewrite.strip)
                if not wanted or marks & wanted or (middle == PLAIN and way.rewrite.is_idle):
                    lemma = lemma if way.vowel else way.rewrite.undo(key)
                    if lemma:
                        found.append(Undone(lemma, rules, middle, at, marks))
            end -= 1
            cursor = self.endings.step(cursor, ord(key[end])) if end >= 0 else -1


def _of_category(rules: list[CellRule], pos: int) -> list[CellRule]:
    for rule in rules:
        if rule.scheme.pos == pos:
            return [rule]
    return []


class Inflections(FormSource):
    """`make_cells` turns a group of cells, a category, a fixed value and a middle into a `CellSet`.

    `pairs` has the paradigms with their rules, and `groups` the cells that each such rule serves.
    """

    unrolling: Unrolling
    chooser: Chooser
    layers: Layers
    pairs: CueTable
    groups: Ints
    make_cells: Any
    cell_sets: dict[int, CellSet | None]
    #: Whether auxiliaries inflect as verbs do, having no cells of their own.
    verbs_serve_auxiliaries: bool

    def __init__(
        self,
        unrolling: Unrolling,
        chooser: Chooser,
        layers: Layers,
        pairs: CueTable,
        groups: Ints,
        make_cells: Any,
        cell_sets: dict[int, CellSet | None],
    ) -> None:
        self.unrolling = unrolling
        self.chooser = chooser
        self.layers = layers
        self.pairs = pairs
        self.groups = groups
        self.make_cells = make_cells
        self.cell_sets = cell_sets
        self.verbs_serve_auxiliaries = True

    def propose(self, word: WordType) -> None:
        if not word.is_wordlike:
            return
        # A listed word is no form of a lemma that nobody has ever seen, and a word of the training
        # text is none of a lemma that is not listed in that category.
        wanted: int = -1 if word.marks & (IS_FORM | IN_LIST | IN_TEXT) else 0
        wanted = 0 if word.is_thorough else IS_LEMMA if word.count else wanted
        others: list[Undone] = []
        rules: list[CellRule] = []
        commonest: float = 0.0
        for undone in self.unrolling.undo(word.key, self.layers, wanted):
            is_same = undone.lemma == word.key
            tails: list[int] | None = None
            for rule in undone.rules:
                pos = rule.scheme.pos
                if pos == PROPN and word.case == LOWER:
                    continue
                if not undone.marks >> pos & 1 and (
                    rule.scheme.holds_infix(word.key) if is_same else wanted == IS_LEMMA
                ):
                    continue
                tails = self.chooser.tails(undone.lemma) if tails is None else tails
                before = len(word.analyses)
                self._generated(word, undone, rule, tails)
                if len(word.analyses) == before:
                    others.append(undone)
                    rules.append(rule)
                commonest = max(commonest, rule.expected)
        is_explained: bool = False
        for analysis in word.analyses:
            is_explained = is_explained or analysis.is_of_listed()
        for index in range(len(others)):
            undone, rule = others[index], rules[index]
            is_usual = rule.expected * _RARER_RULE >= commonest and len(undone.lemma) > 2
            if undone.marks >> rule.scheme.pos & 1 or (
                is_usual and (word.is_thorough or not is_explained)
            ):
                middle = undone.middle + (WITH_PARTICLE if undone.at else 0)
                self._add(word, ANALOGOUS, undone, rule, rule.group, 0, middle)

    def _generated(self, word: WordType, undone: Undone, rule: CellRule, tails: list[int]) -> None:
        """Once without a fixed value, and once with each."""
        scheme = rule.scheme
        usual: Pick | None = None
        listed = genders_of(undone.marks) if scheme.pos == NOUN else 0
        for given in range(len(scheme.genders)):
            if given and listed and not listed & scheme.genders[given] and not word.is_thorough:
                continue
            pick = self.chooser.choose(undone.lemma, tails, scheme, given, scheme.is_capitalised)
            if pick is None:
                return
            if usual is None:
                usual = pick
            elif pick.model is usual.model and given == usual.model.fixed:
                continue
            pair = pair_cue(pick.model.number, rule.number, self.unrolling.rule_count)
            place = self.pairs.place(pair)
            if place < 0 or (undone.middle != PLAIN and undone.at != pick.particle):
                continue
            middle = undone.middle + WITHOUT_AUGMENT * pick.is_bare
            middle += WITH_PARTICLE if pick.particle else 0
            fixed = given if given else pick.model.fixed
            first = len(word.analyses)
            self._add(word, GENERATED, undone, rule, self.groups[place], fixed, middle)
            for index in range(first, len(word.analyses)):
                analysis: Analysis = word.analyses[index]
                analysis.pick = pick
                analysis.is_usual = fixed == usual.model.fixed

    def _add(
        self,
        word: WordType,
        kind: int,
        undone: Undone,
        rule: CellRule,
        group: int,
        fixed: int,
        middle: int,
    ) -> None:
        own, marks = rule.scheme.pos, undone.marks
        is_auxiliary = marks >> AUX & 1 != 0
        if own == AUX and not is_auxiliary:
            return
        for turn in range(
            2 if own == VERB and is_auxiliary and self.verbs_serve_auxiliaries else 1
        ):
            pos = AUX if turn else own
            number = ((group * 32 + pos) * 256 + fixed) * 16 + middle
            cells: CellSet | None = self.cell_sets.get(number)
            if cells is None and number not in self.cell_sets:
                cells = self.cell_sets[number] = self.make_cells(group, pos, fixed, middle)
            if cells is not None:
                analysis = Analysis(kind, undone.lemma, marks, pos, cells)
                analysis.genders = rule.scheme.genders[fixed]
                analysis.rewrite = rule.rewrite
                analysis.uses = rule.uses
                word.analyses.append(analysis)
