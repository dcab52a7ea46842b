"""Expands a lemma with features into words, by reading the rules from result to pattern."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from typing import TypeAlias

from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import compare, without
from spacy_defaulter.syntagms import patterns as p
from spacy_defaulter.syntagms.aliens import Gap
from spacy_defaulter.syntagms.grammar import Grammar
from spacy_defaulter.syntagms.patterns import Element, Pattern, Rule
from spacy_defaulter.syntagms.words import VERBS, Word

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
        agreed = rule.restrictions.offer(goal.morph, self.grammar.marked(goal))
        if agreed is None or (rule.pos and rule.pos != goal.pos):
            return
        if rule not in self._joining:
            head = goal._replace(lemma="") if rule.lemma else goal
            if rule.lemma or p.most_replacers(rule.pattern):
                yield from self._pieces(rule.pattern, head, "", agreed, path)
        elif (particle := self._particle(goal)) is not None:
            head = goal._replace(lemma=goal.lemma[len(particle) :])
            yield from self._pieces(rule.pattern, head, particle, agreed, path)

    def _particle(self, goal: Word) -> str | None:
        """The beginning of the lemma that the inflector puts behind the verb."""
        for word in self._forms(goal)[:1]:
            _, space, particle = word.form.partition(" ")
            if space and " " not in goal.lemma and goal.lemma.startswith(particle):
                return particle
        return None

    def _pieces(
        self, pattern: Pattern, head: Word, particle: str, agreed: str, path: tuple[Word, ...]
    ) -> Iterator[Pieces]:
        """`head` has the replacer's lemma, unless the pattern names it."""
        if all(element.displacement in p.ALIENS for element in p.elements(pattern)):
            yield (Gap(pattern, self._filling(pattern, agreed)),)
            return
        match pattern:
            case p.Series(parts):
                # The first way to say each part is enough, since the parts agree already.
                ways = (next(self._pieces(x, head, particle, agreed, path), None) for x in parts)
                found = list(takewhile(lambda way: way is not None, ways))
                if len(found) == len(parts):
                    yield tuple(piece for way in found for piece in way or ())
            case p.Choice(options):
                for option in options:
                    yield from self._pieces(option, head, particle, agreed, path)
            case p.Repeat():
                yield ()
            case Element():
                yield from self._element(pattern, head, particle, agreed, path)

    def _element(
        self, element: Element, head: Word, particle: str, agreed: str, path: tuple[Word, ...]
    ) -> Iterator[Pieces]:
        morph = element.restrictions.demand(agreed)
        if morph is None:
            return
        if element.displacement == p.JOINED and particle:
            if element.describes(Word(particle, particle, element.pos)):
                yield (Word(particle, particle, element.pos),)
        elif element.displacement == p.REPLACER and head.lemma:
            # A rule for main verbs, such as the one that adds "do", must not expand an auxiliary.
            is_described = element.describes(Word("", fold(head.lemma), head.pos, morph))
            if is_described and element.pos in ("", head.pos):
                yield from self.expansions(head._replace(morph=morph), path)
        elif element.lemmas and morph:
            pos = element.pos or (head.pos if element.displacement == p.REPLACER else "")
            yield from self.expansions(Word("", element.text, pos, morph), path)
        elif element.text:
            yield (Word(element.text, element.text, element.pos, morph),)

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
