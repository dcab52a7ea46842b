"""Expands a lemma with features into words, by reading the rules from result to pattern."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product, takewhile
from typing import TypeAlias

from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.patterns import Element, Pattern, Rule
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import compare, without
from spacy_defaulter.syntagms.aliens import Gap

Pieces: TypeAlias = tuple[Word | Gap, ...]
#: The forms of a lemma in a category that contradict none of the features, the best first.
WordForms: TypeAlias = Callable[[str, str, str], Sequence[Word]]


class Expander:
    """A goal is a `Word` without a form."""

    def __init__(self, grammar: Grammar, word_forms: WordForms) -> None:
        self.grammar = grammar
        self._word_forms = word_forms
        self._general = [rule for rule in grammar.rules if not rule.lemma]
        self._by_lemma: dict[str, list[Rule]] = defaultdict(list)
        for rule in grammar.rules:
            self._by_lemma[fold(rule.lemma)].append(rule)
        self._joining = [
            rule
            for rule in self._general
            if any(element.displacement == p.JOINED for element in p.elements(rule.pattern))
        ]
        self._not_on_words = grammar.internal.union(parse_morph(grammar.unmarked))

    def category(self, lemma: str) -> str:
        """That of the grammar's own syntagms for a lemma, if it has any."""
        return next((rule.pos for rule in self._by_lemma.get(fold(lemma), ())), "")

    def expansions(self, goal: Word, path: tuple[Word, ...] = ()) -> Iterator[Pieces]:
        """By the lemma's own syntagms, then as one word, then by the other rules in their order."""
        goal = self.grammar.completed(goal)
        if goal in path:
            return
        path = (*path, goal)
        for rule in (*self._by_lemma.get(fold(goal.lemma), ()), *self._joining):
            if rule.generates:
                yield from self._by_rule(rule, goal, path)
        if not self.grammar.marked(goal):
            forms = self._forms(goal)
            # What a rule has not split is written as one word, where the inflector allows both.
            whole = [word for word in forms if word.form.count(" ") == goal.lemma.count(" ")]
            yield from ((word,) for word in (whole or forms)[:1])
        for rule in self._general:
            if rule not in self._joining:
                yield from self._by_rule(rule, goal, path)

    def _forms(self, goal: Word) -> Sequence[Word]:
        morph = without(goal.morph, self._not_on_words) if goal.pos in VERBS else goal.morph
        listed = [word for word in self.grammar.words if word[1:3] == goal[1:3]]
        if listed:
            return [word for word in listed if not compare(word.morph, morph)[0]]
        return self._word_forms(goal.lemma, goal.pos, morph)

    def _by_rule(self, rule: Rule, goal: Word, path: tuple[Word, ...]) -> Iterator[Pieces]:
        marked = self.grammar.marked(goal)
        agreed = rule.agreed(goal.morph, marked)
        particle = self._particle(goal) if rule in self._joining else ""
        if agreed is None or particle is None or rule.pos not in ("", goal.pos):
            return
        head = goal._replace(lemma="" if rule.lemma else goal.lemma[len(particle) :])
        needed = marked.difference(parse_morph(rule.restrictions.fixed))
        for plan in _plans(rule.pattern, partial(_can_stand, head, particle, agreed)):
            own = [part for part in plan if isinstance(part, Element)]
            has_head = rule.lemma or any(e.displacement == p.REPLACER for e in own)
            # A marked feature that no element takes would silently be lost.
            taken = {name for e in own for name in parse_morph(e.restrictions.shared(agreed))}
            if has_head and needed <= taken:
                ways = (self._pieces(part, head, agreed, path) for part in plan)
                found = list(takewhile(bool, ways))
                if len(found) == len(plan):
                    yield tuple(piece for pieces in found for piece in pieces)

    def _particle(self, goal: Word) -> str | None:
        """The beginning of the lemma that the inflector puts behind a finite verb."""
        if goal.pos != "VERB" or " " in goal.lemma:
            return None
        forms = self._word_forms(goal.lemma, goal.pos, "VerbForm=Fin")
        particle = forms[0].form.partition(" ")[2] if forms else ""
        return particle if particle and goal.lemma.startswith(particle) else None

    def _pieces(self, part: Pattern, head: Word, agreed: str, path: tuple[Word, ...]) -> Pieces:
        """The first way to say a part of a plan; none if it cannot be said."""
        if not isinstance(part, Element) or part.displacement in p.ALIENS:
            return (Gap(part, self._filling(part, agreed)),)
        morph = part.restrictions.demand(agreed) or ""
        is_head = part.displacement == p.REPLACER
        if is_head and head.lemma:
            return next(self.expansions(head._replace(morph=morph), path), ())
        if part.lemmas and morph:
            goal = Word("", part.text, part.pos or (head.pos if is_head else ""), morph)
            return next(self.expansions(goal, path), ())
        return (Word(part.text, part.text, part.pos, morph),)

    def _filling(self, pattern: Pattern, agreed: str) -> tuple[Word, ...] | None:
        """The obligatory aliens that the pattern itself spells out."""
        match pattern:
            case Element(text=text, pos=pos):
                morph = pattern.restrictions.demand(agreed)
                return (Word(text, text, pos, morph),) if text and morph is not None else None
            case p.Series(parts):
                fillings = [self._filling(part, agreed) for part in parts]
                return None if None in fillings else tuple(w for f in fillings for w in f or ())
            case p.Choice(options):
                fillings = [self._filling(option, agreed) for option in options]
                return next((filling for filling in fillings if filling is not None), None)
        return ()


def _plans(pattern: Pattern, can_stand: Callable[[Element], bool]) -> Iterator[tuple[Pattern, ...]]:
    """Each way through the choices: a row of elements, and of parts that have aliens only."""
    if all(element.displacement in p.ALIENS for element in p.elements(pattern)):
        yield (pattern,)
        return
    match pattern:
        case p.Series(parts):
            for plans in product(*(_plans(part, can_stand) for part in parts)):
                yield tuple(part for plan in plans for part in plan)
        case p.Choice(options):
            for option in options:
                yield from _plans(option, can_stand)
        case p.Repeat(part):
            yield ()
            yield from _plans(part, can_stand)
        case Element() if can_stand(pattern):
            yield (pattern,)


def _can_stand(head: Word, particle: str, agreed: str, element: Element) -> bool:
    """`head` has the replacer's lemma, unless the pattern is to name it."""
    morph = element.restrictions.demand(agreed)
    if morph is None:
        return False
    if element.displacement == p.JOINED and particle:
        return fold(particle) in element.keys
    if element.displacement == p.REPLACER and head.lemma:
        # A rule for main verbs, such as the one that adds "do", must not expand an auxiliary.
        word = Word("", fold(head.lemma), head.pos, morph)
        return element.pos in ("", head.pos) and element.describes(word)
    return bool(element.text)
