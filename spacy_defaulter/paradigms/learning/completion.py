"""Fills every cell of a lemma from its labelled forms, its other forms and its ending."""

from collections.abc import Collection
from itertools import islice

from spacy_defaulter.paradigms.learning.counts import EndingCounts, suffixes
from spacy_defaulter.paradigms.learning.evidence import Examples
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import DERIVED, LEMMA, PREDICTED, Category, Cell, Cells

_MOST_VARIANTS = 2
# The share of belief that goes to the scheme's regular form before any counts.
_REGULAR = 0.3
# The probability of a rule whose ending is known but whose change of the root is not.
_NEW_CHANGE = 0.002
_OBSERVED = 3.0


class Completer:
    def __init__(self, category: Category) -> None:
        self.category = category
        self.rules = {name: EndingCounts[Rule]() for name in category.cells}
        self.endings: dict[str, set[tuple[str, str]]] = {name: set() for name in category.cells}
        self.fixed = EndingCounts[str]()

    def learn(self, known: Cells, fixed: str, examples: Examples) -> None:
        """Counts the labelled cells of a completed lemma."""
        category = self.category
        if fixed and known[category.fixed_source]:
            self.fixed.add(suffixes(known[category.fixed_source][0]), fixed)
        for name, forms in {**examples.observed, **examples.listed}.items():
            cell = category.cells[name]
            if cell.mode != DERIVED and (source := known[cell.sources[-1]]):
                rule = category.rule(source[0], forms[0])
                self.rules[name].add(self._contexts(cell, known), rule)
                self.endings[name].add(rule[:2])

    def complete(
        self, lemma: str, fixed: str, examples: Examples, attested: Collection[str]
    ) -> Cells:
        """The forms of all cells in lower case, with the lemma and the fixed feature's value."""
        category = self.category
        known: Cells = {LEMMA: (lemma.lower(),)}
        for name in category.order:
            if name == category.fixed:
                source = known[category.fixed_source] or known[LEMMA]
                known[name] = (fixed or self.fixed.best(suffixes(source[0])) or "",)
                continue
            cell = category.cells[name]
            forms = category.derive(name, known)
            listed = examples.listed.get(name)
            if cell.mode == DERIVED:
                if listed and not any(form in listed or form in attested for form in forms):
                    forms = listed[:1]
            elif listed:
                forms = listed[:_MOST_VARIANTS]
            elif forms:
                forms = self._choose(cell, forms, known, examples.observed.get(name, ()), attested)
            known[name] = forms
        return known

    def _choose(
        self,
        cell: Cell,
        regular: tuple[str, ...],
        known: Cells,
        observed: tuple[str, ...],
        attested: Collection[str],
    ) -> tuple[str, ...]:
        if regular[0] in observed or (cell.mode != PREDICTED and regular[0] in attested):
            return regular
        category, counts = self.category, self.rules[cell.name]
        source, lemma = known[cell.sources[-1]][0], known[LEMMA][0]
        contexts = self._contexts(cell, known)
        shape = category.shapes.get(cell.name)
        found = sorted(filter(shape.search, attested) if shape else attested)
        candidates = dict.fromkeys((regular[0], *observed, *found))
        if cell.mode == PREDICTED:
            likely = (
                rule.apply(source, category.respellings) for rule in counts.likely(contexts, 2)
            )
            candidates.update(dict.fromkeys(islice(filter(None, likely), 4)))
        if len(candidates) == 1:
            return regular
        # The more forms a list has of a lemma, the less likely it is to lack the right one.
        reward = 20 * max(len(attested), 1) ** 1.5

        def score(form: str) -> float:
            rule = category.rule(source, form)
            belief = (1 - _REGULAR) * counts.probability(contexts, rule)
            if form == regular[0]:
                belief += _REGULAR if cell.rewrites or cell.mode != PREDICTED else 1e-9
            elif form in observed:
                belief = max(belief, _NEW_CHANGE * 5)
            elif not belief and rule.old and rule[:2] in self.endings[cell.name]:
                belief = _NEW_CHANGE
            if form in observed:
                return belief * reward * _OBSERVED
            # The lemma is always attested, which says little about this cell.
            return belief * (reward if form in attested else reward**0.5 if form == lemma else 1)

        best = max(candidates, key=score)
        return regular if best == regular[0] else (best,)

    def _contexts(self, cell: Cell, known: Cells) -> list[str]:
        fixed = self.category.fixed
        condition = known[fixed][0] if fixed in cell.sources else ""
        return suffixes(known[cell.sources[-1]][0], condition)
