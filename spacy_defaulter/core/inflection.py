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
from spacy_defaulter.core.automaton import Automaton
from spacy_defaulter.core.buffers import Ints
from spacy_defaulter.core.chooser import Chooser, Pick, Scheme
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import (
    AUX,
    IN_LIST,
    IN_TEXT,
    IS_FORM,
    LOWER,
    NOUN,
    PROPN,
    VERB,
    genders_of,
)
from spacy_defaulter.core.rewrite import Rewrite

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

    def __init__(
        self, number: int, scheme: Scheme, rewrite: Rewrite, uses: int, group: int
    ) -> None:
        self.number = number
        self.scheme = scheme
        self.rewrite = rewrite
        self.uses = uses
        self.group = group


class Undone:
    """A rule taken off a word, after `middle` was taken out at the place `at`."""

    lemma: str
    rule: CellRule
    middle: int
    at: int
    #: The lexicon's marks of the lemma, once they are looked up.
    marks: int

    def __init__(self, lemma: str, rule: CellRule, middle: int, at: int) -> None:
        self.lemma = lemma
        self.rule = rule
        self.middle = middle
        self.at = at
        self.marks = 0


class Unrolling:
    """Finds every rule that could have made a form."""

    #: The endings of forms. Those of number n have `rules[starts[n] : starts[n + 1]]`.
    endings: Automaton
    starts: Ints
    rules: list[CellRule]
    #: Letters inside a form: each as written, what stays of it, which kind it is, and its category.
    middles: list[Any]

    def __init__(
        self, endings: Automaton, starts: Ints, rules: list[CellRule], middles: list[Any]
    ) -> None:
        self.endings = endings
        self.starts = starts
        self.rules = rules
        self.middles = middles

    def undo(self, key: str) -> list[Undone]:
        found: list[Undone] = []
        self._strip(key, PLAIN, 0, -1, found)
        for middle in self.middles:
            written: str = middle[0]
            at: int = key.find(written)
            while 0 <= at < len(key) - 2:
                rest: str = key[:at] + middle[1] + key[at + len(written) :]
                self._strip(rest, middle[2], at, middle[3], found)
                at = key.find(written, at + 1)
        return found

    def _strip(self, key: str, middle: int, at: int, pos: int, found: list[Undone]) -> None:
        cursor = self.endings.start
        for end in range(len(key), -1, -1):
            ending = self.endings.number(cursor)
            if ending >= 0:
                for number in range(self.starts[ending], self.starts[ending + 1]):
                    rule: CellRule = self.rules[number]
                    if pos < 0 or rule.scheme.pos == pos:
                        lemma = rule.rewrite.undo(key)
                        if lemma:
                            found.append(Undone(lemma, rule, middle, at))
            cursor = self.endings.step(cursor, ord(key[end - 1])) if end else -1
            if cursor < 0:
                break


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
        others: list[Undone] = []
        commonest: float = 0.0
        is_explained: bool = False
        for undone in self.unrolling.undo(word.key):
            if undone.rule.scheme.pos == PROPN and word.case == LOWER:
                continue
            is_same = undone.lemma == word.key
            undone.marks = word.marks if is_same else self.layers.marks(undone.lemma)
            scheme = undone.rule.scheme
            if is_same and not undone.marks >> scheme.pos & 1 and scheme.holds_infix(word.key):
                continue
            # A listed word is no form of a lemma that nobody has ever seen.
            if undone.marks or word.is_thorough or not word.marks & (IS_FORM | IN_LIST | IN_TEXT):
                before = len(word.analyses)
                self._generated(word, undone)
                if len(word.analyses) == before:
                    others.append(undone)
                commonest = max(commonest, _expected(undone.rule))
        for analysis in word.analyses:
            is_explained = is_explained or analysis.is_of_listed()
        for undone in others:
            is_usual = _expected(undone.rule) * _RARER_RULE >= commonest
            self._analogous(word, undone, is_usual and (word.is_thorough or not is_explained))

    def _generated(self, word: WordType, undone: Undone) -> None:
        """Once without a fixed value, and once with each."""
        rule = undone.rule
        scheme = rule.scheme
        tails = self.chooser.tails(undone.lemma)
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
            place = self.pairs.place(
                pair_cue(pick.model.number, rule.number, len(self.unrolling.rules))
            )
            if place < 0 or (undone.middle != PLAIN and undone.at != pick.particle):
                continue
            middle = undone.middle + WITHOUT_AUGMENT * pick.is_bare
            middle += WITH_PARTICLE if pick.particle else 0
            fixed = given if given else pick.model.fixed
            first = len(word.analyses)
            self._add(word, GENERATED, undone, self.groups[place], fixed, middle)
            for index in range(first, len(word.analyses)):
                analysis: Analysis = word.analyses[index]
                analysis.pick = pick
                analysis.is_usual = fixed == usual.model.fixed

    def _analogous(self, word: WordType, undone: Undone, may_be_unlisted: bool) -> None:
        if (
            may_be_unlisted and len(undone.lemma) > 2
        ) or undone.marks >> undone.rule.scheme.pos & 1:
            middle = undone.middle + (WITH_PARTICLE if undone.at else 0)
            self._add(word, ANALOGOUS, undone, undone.rule.group, 0, middle)

    def _add(
        self,
        word: WordType,
        kind: int,
        undone: Undone,
        group: int,
        fixed: int,
        middle: int,
    ) -> None:
        own, marks = undone.rule.scheme.pos, undone.marks
        is_auxiliary = marks >> AUX & 1 != 0
        if own == AUX and not is_auxiliary:
            return
        for turn in range(
            2 if own == VERB and is_auxiliary and self.verbs_serve_auxiliaries else 1
        ):
            pos = AUX if turn else own
            number = ((group * 32 + pos) * 256 + fixed) * 16 + middle
            if number not in self.cell_sets:
                self.cell_sets[number] = self.make_cells(group, pos, fixed, middle)
            cells: CellSet | None = self.cell_sets[number]
            if cells is not None:
                analysis = Analysis(kind, undone.lemma, marks, pos, cells)
                analysis.genders = undone.rule.scheme.genders[fixed]
                analysis.rewrite = undone.rule.rewrite
                analysis.uses = undone.rule.uses
                word.analyses.append(analysis)


def _expected(rule: CellRule) -> float:
    odds: float = rule.uses
    for _ in range(min(len(rule.rewrite.add) + len(rule.rewrite.new), 6)):
        odds *= _PER_LETTER
    return odds
