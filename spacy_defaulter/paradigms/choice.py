"""Chooses the paradigm of a lemma: its own, its base's or head's, or its ending's."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.rules import Rule, count_syllables
from spacy_defaulter.paradigms.scheme import Category, Cells
from spacy_defaulter.paradigms.table import Paradigm, Paradigms, Root, Rules

REGULAR = "regular"
# A listed word of this length at the end of another is taken for its head without more proof.
TELLING_HEAD = 5
TELLING_BASE = 6
_LONGEST_LEMMA = 100


class Choice(NamedTuple):
    paradigm: Paradigm
    #: The length of the separable particle.
    particle: int
    #: The forms of what follows the particle.
    cells: Cells


class Chooser:
    def __init__(self, paradigms: Paradigms, lexicon: Lexicon) -> None:
        self.paradigms = paradigms
        self.lexicon = lexicon

    def choose(self, lemma: str, category: Category, fixed: str) -> Choice:
        """`fixed` is the value of the category's fixed feature, if it is known."""
        for paradigm, particle in self._candidates(lemma, category, fixed):
            if cells := paradigm.apply(lemma[particle:], category.respellings):
                return Choice(paradigm, particle, cells)
        particle, prefixed = _affixes(fold(lemma), category)
        base = lemma[particle:]
        cells = category.complete(base, {}, fixed)
        paradigm = Paradigm(REGULAR, fixed, rules_of(category, base, cells))
        if prefixed:
            paradigm = paradigm.without_augment(category.augment)
            cells = paradigm.apply(base) or cells
        return Choice(paradigm, particle, cells)

    def best(
        self, lemma: str, category: Category, start: Choice, merit: Callable[[Choice], float]
    ) -> Choice:
        """The best paradigm that the lemma could have; of equals, the most like `start`."""

        def score(choice: Choice) -> tuple[float, int]:
            rules = choice.paradigm.rules
            return merit(choice), sum(rules[n] == r for n, r in start.paradigm.rules.items())

        return max((start, *self._applicable(lemma, category, start)), key=score)

    def like(self, lemma: str, category: Category, start: Choice, model: Paradigm) -> Choice:
        """The model's paradigm or, if the lemma has other vowels, the nearest to it."""
        has_augment = any(rule.prefix for rules in start.paradigm.rules.values() for rule in rules)
        if category.augment and not has_augment and _affixes(fold(lemma), category)[1]:
            model = model.without_augment(category.augment)
        if cells := model.apply(lemma[start.particle :], category.respellings):
            return Choice(model, start.particle, cells)

        def likeness(choice: Choice) -> float:
            pairs = ((rules, model.rules[name]) for name, rules in choice.paradigm.rules.items())
            return sum(_likeness(a[0], b[0]) + (len(a) == len(b)) / 4 for a, b in pairs if a and b)

        found = self.best(lemma, category, start, likeness)
        rules = {
            name: tuple(_with_change_of(found.paradigm.rules[name], rule) for rule in variants)
            for name, variants in model.rules.items()
        }
        adapted = model._replace(rules=rules)
        if cells := adapted.apply(lemma[start.particle :], category.respellings):
            return Choice(adapted, start.particle, cells)
        return found._replace(paradigm=found.paradigm._replace(fixed=model.fixed))

    def _applicable(self, lemma: str, category: Category, start: Choice) -> Iterator[Choice]:
        base = lemma[start.particle :]
        for paradigm in self.paradigms.paradigms(category.pos):
            if cells := paradigm.apply(base, category.respellings):
                yield Choice(paradigm, start.particle, cells)

    def _candidates(
        self, lemma: str, category: Category, fixed: str
    ) -> Iterator[tuple[Paradigm, int]]:
        key = fold(lemma)
        yield from self._listed(key, category, fixed, lemma[:1].isupper())
        if len(key) == len(lemma) <= _LONGEST_LEMMA:
            yield from self._inherited(key, category, fixed)
        particle, prefixed = _affixes(key, category)
        for given in dict.fromkeys((fixed, "")):
            for name in self.paradigms.guesses(category.pos, given, key[particle + prefixed :]):
                paradigm = self.paradigms.paradigm(category.pos, name)
                yield paradigm.without_augment(category.augment) if prefixed else paradigm, particle

    def _listed(
        self, key: str, category: Category, fixed: str, capital: bool = False
    ) -> Iterator[tuple[Paradigm, int]]:
        def misfit(root: Root) -> tuple[bool, bool]:
            node = self.paradigms.hierarchy[root.pos].get(root.paradigm)
            return bool(fixed and node and node.fixed != fixed), root.capital != capital

        for root in sorted(self.paradigms.roots(key, category.pos), key=misfit):
            yield self.paradigms.paradigm(root.pos, root.paradigm), root.particle

    def _inherited(
        self, key: str, category: Category, fixed: str
    ) -> Iterator[tuple[Paradigm, int]]:
        for split in category.splits(key):
            for paradigm, particle in self._listed(key[split.length :], category, fixed):
                if split.separable:
                    yield paradigm, split.length + particle
                else:
                    yield paradigm.without_augment(category.augment), 0
        for start in range(2, len(key) - 2):
            modifier, head = key[:start], key[start:]
            if not (category.prefixes or category.compounds or modifier.endswith("-")):
                continue
            for paradigm, _ in self._listed(head, category, fixed):
                if fixed in ("", paradigm.fixed) and self._is_head(modifier, head, category):
                    separable = category.particles and self.lexicon.lookup(modifier)
                    yield paradigm, start if separable else 0

    def _is_head(self, modifier: str, head: str, category: Category) -> bool:
        if modifier.endswith("-"):
            return True
        if not count_syllables(modifier):
            return False
        if len(head) >= (TELLING_HEAD if category.compounds else TELLING_BASE):
            return True
        # Up to two letters may link the modifier to the head.
        words = (modifier[: len(modifier) - link] for link in range(3 if len(head) > 3 else 1))
        return any(len(word) > 3 and self.lexicon.lookup(word) for word in words)


def rules_of(category: Category, lemma: str, cells: Cells) -> Rules:
    return {name: tuple(category.rule(lemma, f) for f in forms) for name, forms in cells.items()}


def _affixes(key: str, category: Category) -> tuple[int, int]:
    """The lengths of an unlisted base's particle and of the inseparable prefix after that."""
    particle = 0
    while category.augment:
        rest = key[particle:]
        splits = (s for s in category.splits(rest) if count_syllables(rest[s.length :]) > 1)
        split = next(splits, None)
        if split is None or particle > _LONGEST_LEMMA:
            break
        if not split.separable:
            return particle, split.length
        particle += split.length
    return particle, 0


def _with_change_of(others: tuple[Rule, ...], rule: Rule) -> Rule:
    """The rule's ending with the vowels of another paradigm, as `ö` for `ä`."""
    other = others[0] if others and rule.old and others[0].strip == rule.strip else Rule()
    return rule._replace(old=other.old, new=other.new)


def _likeness(a: Rule, b: Rule) -> float:
    same_ending = a.add[-2:] == b.add[-2:]
    return (
        2 * same_ending + (a.add == b.add) + (bool(a.old) == bool(b.old)) + (a.prefix == b.prefix)
    )
