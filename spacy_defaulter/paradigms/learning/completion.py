"""Fills every cell of a lemma from its labelled forms, its other forms and its ending."""

from collections.abc import Collection
from itertools import islice

from spacy_defaulter.paradigms.learning.counts import EndingCounts, suffixes
from spacy_defaulter.paradigms.learning.evidence import NEARLY_ALL_FORMS, Examples
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import DERIVED, LEMMA, PREDICTED, Category, Cell, Cells

_MOST_VARIANTS = 2
# What is added to the probability of the form that the cell's own rewrites give.
_REGULAR = 0.4
# The probability of any change of the root, relative to the same ending without it.
_NEW_CHANGE = 0.03
# A form that the treebank labels counts this much more than one that a list merely has.
_OBSERVED = 3.0
_LEAST_OBSERVED = 0.01
# What is left of the regular form's score where the lists have a rival and not it.
_UNATTESTED = 0.2


class Completer:
    def __init__(self, category: Category) -> None:
        self.category = category
        self.rules = {name: EndingCounts[Rule]() for name in category.cells}
        derived = [c for c in category.cells.values() if c.mode == DERIVED and c.rewrites]
        self._dependents = {n: [c for c in derived if c.sources == (n,)] for n in category.cells}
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
            elif forms and cell.mode == PREDICTED and not cell.rewrites:
                forms = examples.observed.get(name, ())[:1] or self._predict(cell, known, attested)
            elif forms:
                forms = self._choose(cell, forms, known, examples.observed.get(name, ()), attested)
            known[name] = forms
        return known

    def _predict(self, cell: Cell, known: Cells, attested: Collection[str]) -> tuple[str, ...]:
        """For a cell that has no regular form: the likeliest rule, an attested result first."""
        counts, source = self.rules[cell.name], known[cell.sources[-1]][0]
        if not counts.totals:
            return ()
        contexts = self._contexts(cell, known)
        made = ((rule, rule.apply(source)) for rule in dict.fromkeys(counts.likely(contexts, 3)))
        options = list(islice(((rule, form) for rule, form in made if form), 3))
        if len(options) > 1:
            options.sort(key=lambda o: (o[1] not in attested, -counts.probability(contexts, o[0])))
        return (options[0][1],) if options else ()

    def _choose(
        self,
        cell: Cell,
        regular: tuple[str, ...],
        known: Cells,
        observed: tuple[str, ...],
        attested: Collection[str],
    ) -> tuple[str, ...]:
        if regular[0] in observed or not (observed or attested or cell.mode == PREDICTED):
            return regular
        if (
            not observed
            and cell.mode != PREDICTED
            and self._is_attested(cell, regular[0], attested)
        ):
            return regular
        category, counts = self.category, self.rules[cell.name]
        source, lemma = known[cell.sources[-1]][0], known[LEMMA][0]
        contexts = self._contexts(cell, known)
        shape = category.shapes.get(cell.name)
        found = sorted(filter(shape.search, attested) if shape else attested)
        candidates = dict.fromkeys((regular[0], *observed, *found))
        if cell.mode == PREDICTED:
            rules = dict.fromkeys(counts.likely(contexts, 2))
            likely = (rule.apply(source, category.respellings) for rule in rules)
            candidates.update(dict.fromkeys(islice(filter(None, likely), 4)))
        elif len(attested) >= NEARLY_ALL_FORMS:
            # A list that gives each form one lemma lacks those that are also other words.
            rules = dict.fromkeys(counts.likely(contexts[:4], 12))
            likely = (rule.apply(source, category.respellings) for rule in rules)
            candidates.update(
                (f, None) for f in likely if f and self._is_attested(cell, f, attested)
            )
        if len(candidates) == 1:
            return regular
        # The more forms a list has of a lemma, the less likely it is to lack the right one.
        reward = 20 * max(len(attested), 1) ** 1.5

        def score(form: str) -> float:
            rule = category.rule(source, form)
            belief = counts.probability(contexts, rule)
            if rule.old:
                belief += _NEW_CHANGE * counts.probability(contexts, Rule(rule.strip, rule.add))
            if form == regular[0]:
                belief += _REGULAR
            if form in observed:
                return max(belief, _LEAST_OBSERVED) * reward * _OBSERVED
            if belief and self._is_attested(cell, form, attested):
                return belief * reward
            if form == regular[0] and cell.mode != PREDICTED and form != lemma:
                return belief * _UNATTESTED
            # The lemma is always attested, which says little about this cell.
            return belief * (reward**0.5 if form == lemma else 1)

        best = max(candidates, key=score)
        return regular if best == regular[0] else (best,)

    def _is_attested(self, cell: Cell, form: str, attested: Collection[str]) -> bool:
        """Whether the lemma has this form or, in a nearly full list, two that follow from it."""
        if form in attested or len(attested) < NEARLY_ALL_FORMS:
            return form in attested
        known = {cell.name: (form,)}
        derived = (other.derive(known)[0] for other in self._dependents[cell.name])
        return sum(other in attested for other in derived) > 1

    def _contexts(self, cell: Cell, known: Cells) -> list[str]:
        fixed = self.category.fixed
        condition = known[fixed][0] if fixed in cell.sources else ""
        return suffixes(known[cell.sources[-1]][0], condition)
