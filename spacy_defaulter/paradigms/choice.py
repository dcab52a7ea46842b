"""A lemma's paradigm with its forms: the one that the core chooses, or one that fits a wish."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from spacy_defaulter.core import chooser
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import Category, Cells
from spacy_defaulter.paradigms.table import Paradigm, Paradigms, Rules

REGULAR = "regular"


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

    @cached_property
    def core(self) -> chooser.Chooser:
        return self.paradigms.index.chooser(self.paradigms.listed.layer, self.lexicon.layers)

    def choose(self, lemma: str, category: Category, fixed: str) -> Choice:
        """`fixed` is the value of the category's fixed feature, if it is known."""
        if pick := self.pick(lemma, category, fixed):
            paradigm = self.paradigms.paradigm(category.pos, pick.model.name)
            paradigm = paradigm.without_augment(category.augment) if pick.is_bare else paradigm
            if cells := paradigm.apply(lemma[pick.particle :], category.respellings):
                return Choice(paradigm, pick.particle, cells)
        particle, prefixed = self._affixes(lemma, category)
        base = lemma[particle:]
        cells = category.complete(base, {}, fixed)
        paradigm = Paradigm(REGULAR, fixed, rules_of(category, base, cells))
        if prefixed:
            paradigm = paradigm.without_augment(category.augment)
            cells = paradigm.apply(base) or cells
        return Choice(paradigm, particle, cells)

    def best(
        self, lemma: str, category: Category, start: Choice, merits: Mapping[str, float]
    ) -> Choice:
        """Of some paradigms by name, the best that the lemma could have, or else `start`.

        Of equals it is the most like `start`, and then the largest.
        """
        own, base = start.paradigm.rules.items(), lemma[start.particle :]
        for merit in sorted(set(merits.values()), reverse=True):
            names = (n for n in self.paradigms.hierarchy[category.pos] if merits.get(n) == merit)
            equals = (self.paradigms.paradigm(category.pos, name) for name in names)
            for paradigm in sorted(equals, key=lambda p: -len(own & p.rules.items())):
                if cells := paradigm.apply(base, category.respellings):
                    return Choice(paradigm, start.particle, cells)
        return start

    def like(self, lemma: str, category: Category, start: Choice, model: Paradigm) -> Choice:
        """The model's paradigm or, if the lemma has other vowels, the nearest to it."""
        has_augment = any(rule.prefix for rules in start.paradigm.rules.values() for rule in rules)
        if category.augment and not has_augment and self._affixes(lemma, category)[1]:
            model = model.without_augment(category.augment)
        if cells := model.apply(lemma[start.particle :], category.respellings):
            return Choice(model, start.particle, cells)

        def likeness(paradigm: Paradigm) -> float:
            pairs = ((rules, model.rules[name]) for name, rules in paradigm.rules.items())
            return sum(_likeness(a[0], b[0]) + (len(a) == len(b)) / 4 for a, b in pairs if a and b)

        least = likeness(start.paradigm)
        merits = ((p.name, likeness(p)) for p in self.paradigms.paradigms(category.pos))
        found = self.best(lemma, category, start, {name: m for name, m in merits if m > least})
        rules = {
            name: tuple(_with_change_of(found.paradigm.rules[name], rule) for rule in variants)
            for name, variants in model.rules.items()
        }
        adapted = model._replace(rules=rules)
        if cells := adapted.apply(lemma[start.particle :], category.respellings):
            return Choice(adapted, start.particle, cells)
        return found._replace(paradigm=found.paradigm._replace(fixed=model.fixed))

    def pick(self, lemma: str, category: Category, fixed: str) -> chooser.Pick | None:
        """None if no paradigm fits the lemma, which then gets the cells' own rewrites."""
        index, key = self.paradigms.index, fold(lemma)
        values, scheme = index.values[category.pos], index.schemes[category.pos]
        given = values.index(fixed) if fixed in values else 0
        pick = self.core.choose(key, self.core.tails(key), scheme, given, lemma[:1].isupper())
        if pick and given and pick.model.fixed != given and category.is_governed:
            # The listed word of another gender is only a homonym.
            return self.core.choose(key, [], scheme, given, lemma[:1].isupper())
        return pick

    def _affixes(self, lemma: str, category: Category) -> tuple[int, int]:
        """The lengths of an unlisted base's particle and of the inseparable prefix after that."""
        return divmod(
            self.core.affixes(fold(lemma), self.paradigms.index.schemes[category.pos]), 256
        )


def rules_of(category: Category, lemma: str, cells: Cells) -> Rules:
    return {name: tuple(category.rule(lemma, f) for f in forms) for name, forms in cells.items()}


def _with_change_of(others: tuple[Rule, ...], rule: Rule) -> Rule:
    """The rule's ending with the vowels of another paradigm, as `ö` for `ä`."""
    other = others[0] if others and rule.old and others[0].strip == rule.strip else Rule()
    return rule._replace(old=other.old, new=other.new)


def _likeness(a: Rule, b: Rule) -> float:
    same_ending = a.add[-2:] == b.add[-2:]
    return (
        2 * same_ending + (a.add == b.add) + (bool(a.old) == bool(b.old)) + (a.prefix == b.prefix)
    )
