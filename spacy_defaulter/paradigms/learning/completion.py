"""Fills every cell of a lemma from its labelled forms, its other forms and its ending."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import islice
from typing import NamedTuple

from spacy_defaulter.paradigms.learning.counts import EndingCounts, suffixes
from spacy_defaulter.paradigms.learning.evidence import NEARLY_ALL_FORMS, Evidence, Examples
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import (
    ATTESTED,
    DERIVED,
    LEMMA,
    PREDICTED,
    Category,
    Cell,
    Cells,
)

_MOST_VARIANTS = 2
# A form that is attested without a label counts if it is among this many of the likeliest.
_RIVALS = 3
# What is added to the probability of the form that the cell's own rewrites give.
_REGULAR = 0.4
# The probability of any change of the root, relative to the same ending without it.
_NEW_CHANGE = 0.03
# A form that the treebank labels counts this much more than one that a list merely has.
_OBSERVED = 3.0
_LEAST_OBSERVED = 0.01
# What is left of the regular form's score where the lists have a rival and not it.
_UNATTESTED = 0.2

Forms = tuple[str, ...]


class Word(NamedTuple):
    """What is known of a lemma with one value of the fixed feature."""

    lemma: str
    fixed: str
    examples: Examples
    #: Its other forms, whatever their cell.
    attested: Collection[str] = ()


class Completer:
    def __init__(self, category: Category, evidence: Evidence) -> None:
        self.category = category
        self.evidence = evidence
        # By a lemma's last two letters and a rule, how many labelled plurals have it.
        self._plurals: Counter[tuple[str, Rule]] = Counter()
        self.rules = {name: EndingCounts[Rule]() for name in category.cells}
        derived = [c for c in category.cells.values() if c.mode == DERIVED and c.rewrites]
        self._dependents = {n: [c for c in derived if c.sources == (n,)] for n in category.cells}
        self.fixed = EndingCounts[str]()

    def learn(self, words: Sequence[Word]) -> None:
        """Counts the labelled forms cell by cell, so that a cell's source can be predicted."""
        category = self.category
        sources = {source for name in category.order for source in category.sources(name)}
        tables: list[Cells] = [{LEMMA: (word.lemma.lower(),)} for word in words]
        for name in category.order:
            for word, known in zip(words, tables, strict=True):
                self._count(name, word, known)
            for word, known in zip(words, tables, strict=True) if name in sources else ():
                known[name] = self._fill(name, word, known)

    def complete(self, word: Word) -> Cells:
        """The forms of all cells in lower case, with the lemma and the fixed feature's value."""
        known: Cells = {LEMMA: (word.lemma.lower(),)}
        for name in self.category.order:
            known[name] = self._fill(name, word, known)
        return known

    def _count(self, name: str, word: Word, known: Cells) -> None:
        category = self.category
        if name == category.fixed:
            if word.fixed and (source := known[category.fixed_source]):
                self.fixed.add(suffixes(source[0]), word.fixed)
        elif forms := word.examples.listed.get(name) or word.examples.observed.get(name):
            cell = category.cells[name]
            if cell.mode != DERIVED and (source := known[cell.sources[-1]]):
                rule = category.rule(source[0], forms[0])
                self.rules[name].add(self._contexts(cell, known), rule)
                for form in forms if self._is_plain_plural(cell) else ():
                    self._plurals[source[0][-2:], category.rule(source[0], form)] += 1

    def _fill(self, name: str, word: Word, known: Cells) -> tuple[str, ...]:
        category, attested = self.category, word.attested
        if name == category.fixed:
            source = known[category.fixed_source] or known[LEMMA]
            return (word.fixed or self.fixed.best(suffixes(source[0])) or "",)
        cell = category.cells[name]
        listed, observed = word.examples.listed.get(name), word.examples.observed.get(name, ())
        if cell.mode == PREDICTED and not cell.rewrites and not listed:
            return observed or self._predict(cell, known, word)
        forms = category.derive(name, known)
        if cell.mode == DERIVED:
            is_wrong = listed and not any(form in listed or form in attested for form in forms)
            return listed[:1] if listed and is_wrong else forms
        if not cell.rewrites and cell.sources == (LEMMA,):
            # Only a list can say that the citation cell has more than the lemma, or another form.
            own = forms if word.examples.is_typical else ()
            return tuple(dict.fromkeys((*own, *(listed or ())))) or forms
        if listed:
            return self._in_order(cell, listed, forms, word)[:_MOST_VARIANTS]
        # A text may be Swiss, and write ss for the lemma's ß.
        observed = tuple(form for form in observed if not _is_respelled(form, forms))
        if (
            forms
            and not observed
            and (plural := self._learned_plural(cell, forms[0], word)) != forms[0]
        ):
            return (plural, *(form for form in forms if form in attested))[:_MOST_VARIANTS]
        return forms and self._choose(cell, forms, known, observed, attested)

    def _in_order(self, cell: Cell, listed: Forms, regular: Forms, word: Word) -> Forms:
        """A list's variants in the lemma's spelling, and a clearly commoner plural first."""
        first, *others = [form for form in listed if not _is_respelled(form, regular)] or regular
        if not (others and self.category.is_plural(cell.name)):
            return first, *others
        # The frequency of a form that other cells have too says nothing of this one.
        cells = (forms for forms in word.examples.listed.values() if set(forms) != set(listed))
        shared = {word.lemma.lower(), *(form for forms in cells for form in forms)}
        best = self.evidence.commoner(first, set(others) - shared)
        return tuple(dict.fromkeys([best, first, *others]))

    def _learned_plural(self, cell: Cell, regular: str, word: Word) -> str:
        """An unlabelled form that is commoner than the regular plural, and ends as the plurals
        of other such lemmas do: epithelia, beside epitheliums."""
        key = word.lemma.lower()
        if not self._is_plain_plural(cell) or set(word.attested) <= {regular}:
            return regular
        rule, seen = self.category.rule, self._plurals
        others = {form for form in word.attested if seen[key[-2:], rule(key, form)] > 1}
        return self.evidence.commoner(regular, others)

    def _is_plain_plural(self, cell: Cell) -> bool:
        is_plain = cell.mode == ATTESTED and cell.sources == (LEMMA,)
        return is_plain and self.category.is_plural(cell.name)

    def _predict(self, cell: Cell, known: Cells, word: Word) -> tuple[str, ...]:
        """For a cell that has no regular form: the likeliest rule, an attested result first."""
        best: tuple[str, ...] = ()
        for source in known[cell.sources[-1]][:1]:
            for rank, rule in enumerate(self.rules[cell.name].ranked(self._contexts(cell, known))):
                if best and rank >= _RIVALS:
                    break
                if form := rule.apply(source):
                    if form in word.attested and form not in word.examples.labelled:
                        return (form,)
                    best = best or (form,)
        return best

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

    def _contexts(self, cell: Cell, known: Cells) -> Sequence[str]:
        fixed = self.category.fixed
        condition = known[fixed][0] if fixed in cell.sources else ""
        return suffixes(known[cell.sources[-1]][0], condition)


def _is_respelled(form: str, regular: Forms) -> bool:
    """Whether it is a regular form, with a letter that has no capital written out."""
    return form not in regular and any(form == other.casefold() for other in regular)
