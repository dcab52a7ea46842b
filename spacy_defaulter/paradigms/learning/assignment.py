"""Gives every lemma of one category its rules, inheriting from a base where that fits."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from spacy_defaulter.core.chooser import TELLING_BASE, TELLING_HEAD
from spacy_defaulter.paradigms.learning.completion import Completer, Word
from spacy_defaulter.paradigms.learning.evidence import Evidence, Examples
from spacy_defaulter.paradigms.rules import Rule, count_syllables
from spacy_defaulter.paradigms.scheme import Category, Cells, Split
from spacy_defaulter.paradigms.table import Paradigm

_MOST_TEACHERS = 20_000
_WELL_ATTESTED = 4
# From this frequency of a lemma on, running text has each of its few forms.
_IN_USE = 2.0

Signature = tuple[str, tuple[tuple[Rule, ...], ...]]


class Assignment(NamedTuple):
    lemma: str
    #: The value of the fixed feature, and the rules in the order of the category's cells.
    signature: Signature
    particle: int = 0
    #: Whether new words may be modelled on it.
    productive: bool = True
    inherited: bool = False


class Assigner:
    def __init__(self, category: Category, evidence: Evidence, models: dict[str, Cells]) -> None:
        self.category = category
        self.evidence = evidence
        self.models = models
        self.assigned: dict[str, list[Assignment]] = {}
        self._signatures: dict[Signature, Signature] = {}
        self.completer = Completer(category, evidence)
        if not category.is_regular:
            self._learn()
        for lemma, given in models.items():
            fixed = next(iter(evidence.examples(lemma, category)))
            cells = category.complete(lemma.lower(), given, fixed)
            if category.fixed and not fixed:
                guessed = self.completer.complete(Word(lemma, "", Examples(given)))
                fixed = guessed[category.fixed][0]
            self.assigned[lemma] = [self._own(lemma, fixed, cells)._replace(productive=False)]

    def _learn(self) -> None:
        category, evidence = self.category, self.evidence
        lemmas = [
            lemma
            for (lemma, pos), rows in evidence.tagged.items()
            if pos == category.pos and rows and lemma not in self.models and category.admits(lemma)
        ]
        teachers = lemmas[:: 1 + len(lemmas) // _MOST_TEACHERS]
        words = (word for lemma in teachers for word in self._words(lemma))
        self.completer.learn([word for word in words if word.examples.is_typical])

    def _words(self, lemma: str) -> Iterator[Word]:
        attested = self.evidence.attested.get(lemma, ())
        for fixed, examples in self.evidence.examples(lemma, self.category).items():
            yield Word(lemma, fixed, examples, attested)

    def propose(self, lemma: str) -> tuple[list[Assignment], set[str]]:
        """The lemma's homonyms, and their forms. Shorter lemmas must have been assigned."""
        homonyms, forms = [], set()
        for word in self._words(lemma):
            if self.category.fixed and not word.fixed and (head := self.head(lemma)):
                word = word._replace(fixed=head.signature[0])
            known = self.completer.complete(word)
            best = self._own(lemma, known.get(self.category.fixed, ("",))[0], known)
            own = {form for name in self.category.cells for form in known[name]}
            if self.category.prefixes:
                best, own = self._or_inherited(best, own, word.attested, word.examples)
            homonyms.append(best if word.examples.is_typical else best._replace(productive=False))
            forms |= own
        return homonyms, forms

    def regular(self, lemma: str) -> Assignment:
        """What the cells' rewrites alone give."""
        return self._own(lemma, "", self.category.complete(lemma.lower(), {}))

    def head(self, lemma: str) -> Assignment | None:
        """Of a compound, the last part that it would inflect as if it were not listed."""
        heads = (
            lemma[start:]
            for start in range(3, len(lemma) - TELLING_HEAD + 2)
            if len(lemma) - start >= TELLING_HEAD
            or any(lemma[:end] in self.assigned for end in range(max(start - 2, 4), start + 1))
        )
        spelled = (head.capitalize() if lemma[0].isupper() else head for head in heads)
        found = (self.assigned[head][0] for head in spelled if head in self.assigned)
        return next(found, None) if self.category.compounds else None

    def _own(self, lemma: str, fixed: str, cells: Cells) -> Assignment:
        category = self.category
        distinct = {cells[name] for name in category.cells}
        rules = {forms: tuple(category.rule(lemma, form) for form in forms) for forms in distinct}
        signature = (fixed, tuple(rules[cells[name]] for name in category.cells))
        productive = all(
            cells[name] and shape.search(cells[name][0])
            for name, shape in category.productive.items()
        )
        if category.augment and any(category.splits(lemma)):
            productive = False
        return Assignment(lemma, self._signatures.setdefault(signature, signature), 0, productive)

    def _or_inherited(
        self, own: Assignment, forms: set[str], attested: Collection[str], examples: Examples
    ) -> tuple[Assignment, set[str]]:
        """Whichever analysis explains the most forms; of equals, the one with a known base."""
        options = [(own, forms, 1)]
        for split, base, standing in self._bases(own.lemma):
            heir = self._inherit(own.lemma, split, base)
            heir_forms = self._forms(heir)
            if split.separable and len(attested) >= _WELL_ATTESTED:
                # Protestieren ends in a verb too, but only a particle has ge or zu behind it.
                joined = self._forms(self._inherit(own.lemma, Split(split.length, False), base))
                if (heir_forms - joined).isdisjoint(attested):
                    standing = 0
            if heir_forms:
                options.append((heir, heir_forms, standing))
        labelled = {**examples.observed, **examples.listed} if self.category.augment else {}

        if len(attested) < _WELL_ATTESTED and self.evidence.zipf(own.lemma) > _IN_USE:
            # Lists give subletted, which nobody writes.
            attested = [form for form in attested if self.evidence.zipf(form)]

        def merit(option: tuple[Assignment, set[str], int]) -> tuple[int, int, int]:
            # A participle without its augment looks like other forms, so only a label tells.
            agreeing = sum(self._has(option[0], name, found) for name, found in labelled.items())
            return agreeing, len(option[1].intersection(attested)), option[2]

        best = max(options, key=merit) if len(options) > 1 else options[0]
        return best[0], best[1]

    def _bases(self, lemma: str) -> Iterator[tuple[Split, Assignment, int]]:
        category = self.category
        for split in category.splits(lemma):
            base = lemma[split.length :]
            if base in self.assigned:
                yield split, self.assigned[base][0], 3
            elif category.augment and count_syllables(base) > 1:
                known = self.completer.complete(Word(base, "", Examples()))
                yield split, self._own(base, "", known), 2
        for length in range(1, len(lemma) - 2):
            base = lemma[length:]
            separable = bool(category.particles) and length > 2
            if base in self.models or (separable and base in self.assigned):
                standing = 2 if len(base) >= TELLING_BASE and length > 1 else 0
                yield Split(length, separable), self.assigned[base][0], standing

    def _inherit(self, lemma: str, split: Split, base: Assignment) -> Assignment:
        signature = base.signature
        if self.category.augment and not split.separable:
            rules = self._paradigm(signature).without_augment(self.category.augment).rules
            signature = (signature[0], tuple(rules.values()))
            signature = self._signatures.setdefault(signature, signature)
        particle = split.length + base.particle if split.separable else 0
        productive = base.productive and not self.category.augment
        return Assignment(lemma, signature, particle, productive, inherited=True)

    def _paradigm(self, signature: Signature) -> Paradigm:
        return Paradigm("", signature[0], dict(zip(self.category.cells, signature[1], strict=True)))

    def _has(self, assignment: Assignment, name: str, forms: tuple[str, ...]) -> bool:
        lemma, size = assignment.lemma.lower(), assignment.particle
        rules = self._paradigm(assignment.signature).rules[name]
        made = (rule.apply(lemma[size:], self.category.respellings) for rule in rules)
        return any(form and lemma[:size] + form in forms for form in made)

    def _forms(self, assignment: Assignment) -> set[str]:
        lemma, size = assignment.lemma.lower(), assignment.particle
        rules = {rule for variants in assignment.signature[1] for rule in variants}
        forms = [rule.apply(lemma[size:], self.category.respellings) for rule in rules]
        return {lemma[:size] + form for form in forms if form} if all(forms) else set()
