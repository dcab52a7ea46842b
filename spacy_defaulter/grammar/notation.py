"""Reads the notation of one syntagm, `RESULT = PATTERN`. docs/syntagms.md describes it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import product
from typing import Any

from spacy_defaulter.features.morph import format_morph, override
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.patterns import Choice, Element, Pattern, Restrictions, Rule, Series
from spacy_defaulter.grammar.scanning import Symbols
from spacy_defaulter.grammar.spellings import word_form
from spacy_defaulter.grammar.words import EDGE
from spacy_defaulter.lexicon.spelling import fold

_CATEGORIES = UPOS | {EDGE}
_PAIRED_CHOICE = "the choice"
_MAX_DEPTH = 30
_MAX_RULES = 1000


class Parser:
    """`slots` gives the words of a phrase's named part as written, or as patterns that inflect."""

    def __init__(
        self,
        symbols: Symbols,
        contractions: Mapping[str, str],
        slots: Mapping[str, str] | None = None,
        inflected: Callable[[str], Pattern] | None = None,
    ) -> None:
        self.symbols = symbols
        self.contractions = contractions
        self.slots = slots or {}
        self.inflected = inflected
        # The lengths of the paired lists that were met, and the position to take in each.
        self._lists: list[tuple[str, int]] = []
        self._positions: dict[str, int] = {}
        self._depth = 0

    def rules(self, is_bound: bool = False) -> list[Rule]:
        """The rest of the statement: one rule for each position in its paired lists."""
        start = self.symbols.at
        first, of_result = self._rule(is_bound)
        partners, lengths = self._pairs(first, self._lists[:of_result], self._lists[of_result:])
        rules = [first]
        for positions in list(product(*map(range, lengths.values())))[1:]:
            chosen = dict(zip(lengths, positions, strict=True))
            self._positions = chosen | {name: chosen[key] for name, key in partners.items()}
            self.symbols.at = start
            rules.append(self._rule(is_bound)[0])
        return rules

    def _rule(self, is_bound: bool) -> tuple[Rule, int]:
        symbols = self.symbols
        line = symbols.next.line
        lemma, pos, restrictions = self.result()
        of_result = len(self._lists)
        symbols.need("=")
        rule = Rule(lemma, pos, restrictions, self._choice(), is_bound, symbols.path, line)
        symbols.finish()
        if p.most_replacers(rule.pattern) > 1:
            raise rule.error("only one element can replace the unit; mark just one with +")
        if not p.fewest(rule.pattern, (p.REPLACER, p.ABSORBED, p.JOINED)):
            raise rule.error("the pattern needs no word of its own, so it could rewrite for ever")
        if any(element.is_pivot for element in p.elements(rule.pattern)):
            self._check_pivot(rule)
        return rule, of_result

    def _check_pivot(self, rule: Rule) -> None:
        if not p.pivots(rule.pattern):
            raise rule.error("the pivot, marked with ^, must be an obligatory word form or lemma")

    def _pairs(
        self, rule: Rule, of_result: list[tuple[str, int]], of_pattern: list[tuple[str, int]]
    ) -> tuple[dict[str, str], dict[str, int]]:
        """The partner in the pattern of each list of the result, and the partners' lengths."""
        lengths: dict[str, int] = {}
        for name, length in of_pattern:
            if lengths.setdefault(name, length) != length:
                raise rule.error(f"the pattern has lists of different lengths for {name}")
        partners = {}
        for name, length in of_result:
            partner = partners[name] = name if name in lengths else _PAIRED_CHOICE
            if partner not in lengths:
                raise rule.error(f"the result's list for {name} has no partner in the pattern")
            if lengths[partner] != length:
                raise rule.error(
                    f"paired lists must be equally long: {name} has {length} values in the "
                    f"result, and {partner} {lengths[partner]} in the pattern"
                )
        for name in lengths.keys() - partners.values():
            raise rule.error(f"the pattern's list for {name} has no partner in the result")
        if math.prod(lengths.values()) > _MAX_RULES:
            raise rule.error(f"the paired lists combine in more than {_MAX_RULES} ways")
        return partners, lengths

    def result(self) -> tuple[str, str, Restrictions]:
        """A lemma, a category and restrictions, of which any may be missing."""
        lemma = pos = ""
        if self.symbols.next.text in _CATEGORIES:
            pos = self._category()
        elif self.symbols.next.kind in ("name", "text"):
            lemma = self.symbols.read(self.symbols.next.kind, "a lemma")
            lemma = "" if lemma == "NULL" else " ".join(lemma.replace("_", " ").split())
        if self.symbols.take(":"):
            pos = self._category()
        return lemma, pos, self._restrictions()

    def unpaired_result(self) -> tuple[str, str, str]:
        lemma, pos, restrictions = self.result()
        if self._lists or restrictions.agreeing or restrictions.rest:
            raise self.symbols.error("only fixed values, as in Tense=Past, can stand here")
        return lemma, pos, restrictions.fixed

    def test(self) -> tuple[Element, ...]:
        """One element, or a choice between single ones."""
        return self._single_words(self._item())

    def pattern(self) -> Pattern:
        """The rest of a statement that has no result."""
        return self._choice()

    def _single_words(self, pattern: Pattern) -> tuple[Element, ...]:
        if isinstance(pattern, Element):
            return (pattern,)
        if not isinstance(pattern, Choice):
            raise self.symbols.error("only single words, or a choice of them, can be tested here")
        first, *others = pattern.options
        if isinstance(first, Element) and not first.text.isalnum():
            others = [other for other in others if not isinstance(other, Series)]
        return tuple(e for option in (first, *others) for e in self._single_words(option))

    def _choice(self) -> Pattern:
        options = [self._series()]
        separator = self.symbols.next.text
        while separator in ("|", "/") and self.symbols.take(separator):
            options.append(self._series())
        if separator == "/":
            return options[self._position(_PAIRED_CHOICE, len(options))]
        return options[0] if len(options) == 1 else Choice(tuple(options))

    def _position(self, name: str, length: int) -> int:
        self._lists.append((name, length))
        return self._positions.get(name, 0)

    def _series(self) -> Pattern:
        parts = [self._item()]
        while self.symbols.next.text not in ("|", "/", ")", "=", ""):
            parts.append(self._item())
        return parts[0] if len(parts) == 1 else Series(tuple(parts))

    def _item(self) -> Pattern:
        symbols = self.symbols
        said: dict[str, Any] = {}
        if symbols.take("^"):
            said["is_pivot"] = True
        if displacement := symbols.take(*p.DISPLACEMENTS):
            said["displacement"] = displacement
        pattern = self._atom()
        if symbols.take(":"):
            said["pos"] = self._category()
        if symbols.next.text == "[":
            said["restrictions"] = self._restrictions()
        pattern = _with(pattern, said) if said else pattern
        if symbols.take("?"):
            return p.Repeat(pattern, 1)
        if symbols.next.text.startswith("*"):
            if not p.fewest(pattern):
                raise symbols.error("what is repeated may be empty, so it could repeat for ever")
            limit = symbols.read("mark", "*")[1:]
            return p.Repeat(pattern, int(limit) if limit else None)
        return pattern

    def _atom(self) -> Pattern:
        symbols = self.symbols
        kind, text, _ = symbols.next
        if text in ("(", "!"):
            return self._nested()
        if kind == "shape":
            what, _, source = symbols.read(kind, "").partition("~")
            shape = symbols.regex(source[1:-1])
            return Element(form_shape=shape) if what == "form" else Element(lemma_shape=shape)
        if kind == "text":
            text = symbols.read(kind, "")
            if not text.strip():
                raise symbols.error("a word form cannot be empty")
            if self.slots and text[0] + text[-1] == "{}":
                text = self._slot(text[1:-1])
            return _series([word_form(word, self.contractions) for word in text.split()])
        if kind == "slot":
            words = self._slot(symbols.read(kind, "")).split()
            return _series([self._inflected(word) for word in words])
        symbols.read("name", "a word form in quotes, a lemma, a category or a choice")
        if text in ("after", "before") and symbols.next.text == "(":
            return p.Context(text == "after", self._single_words(self._nested()))
        if text in _CATEGORIES:
            return Element(pos=text)
        if text.isupper() and len(text) > 1:
            raise symbols.error(f"{text} is no category; write a lemma in lower case")
        lemma = text.replace("_", " ")
        return Element(lemma, lemmas=frozenset({fold(lemma)}))

    def _nested(self) -> Pattern:
        self._depth += 1
        if self._depth > _MAX_DEPTH:
            raise self.symbols.error(f"the pattern is nested too deeply; the limit is {_MAX_DEPTH}")
        pattern: Pattern
        if self.symbols.take("(", "!") == "!":
            pattern = Element(excluded=self._single_words(self._atom()))
        else:
            pattern = self._choice()
            self.symbols.need(")")
        self._depth -= 1
        return pattern

    def _slot(self, name: str) -> str:
        if name not in self.slots:
            raise self.symbols.error(f"{{{name}}} names no part of a phrase")
        return self.slots[name]

    def _inflected(self, word: str) -> Pattern:
        if self.inflected is None or fold(word) in self.contractions:
            return word_form(word, self.contractions)
        return self.inflected(word)

    def _category(self) -> str:
        if self.symbols.next.text not in _CATEGORIES:
            raise self.symbols.expected("a category such as VERB")
        return self.symbols.read("name", "")

    def _restrictions(self) -> Restrictions:
        symbols = self.symbols
        if not symbols.take("["):
            return Restrictions()
        fixed: dict[str, list[str]] = {}
        agreeing, rest = set(), False
        while not symbols.take("]"):
            if mark := symbols.take("*", "|"):
                rest = rest or mark == "*"
                continue
            name = symbols.read("name", "a feature or ']'")
            if not symbols.take("="):
                agreeing.add(name)
            elif name in fixed:
                raise symbols.error(f"{name} is given a value twice")
            else:
                fixed[name] = self._values(name)
        return Restrictions(format_morph(fixed), frozenset(agreeing), rest)

    def _values(self, name: str) -> list[str]:
        sets = [[self.symbols.read("name", f"a value of {name}")]]
        while separator := self.symbols.take(",", "/"):
            if separator == "/":
                sets.append([])
            sets[-1].append(self.symbols.read("name", f"a value of {name}"))
        return sets[self._position(name, len(sets)) if len(sets) > 1 else 0]


def _series(parts: list[Pattern]) -> Pattern:
    return parts[0] if len(parts) == 1 else Series(tuple(parts))


def _with(pattern: Pattern, said: dict[str, Any]) -> Pattern:
    """What is said of a group holds for each of its elements."""
    match pattern:
        case Element(restrictions=own):
            if pattern.forms and not pattern.text:
                return pattern  # The front of a word that a tokenizer has cut.
            if outer := said.get("restrictions"):
                fixed = override(outer.fixed, own.fixed)
                both = Restrictions(fixed, own.agreeing | outer.agreeing, own.rest or outer.rest)
                said = {**said, "restrictions": both}
            return replace(pattern, **said)
        case Series(parts):
            return Series(tuple(_with(part, said) for part in parts))
        case Choice(options):
            return Choice(tuple(_with(option, said) for option in options))
        case p.Repeat(part, limit):
            return p.Repeat(_with(part, said), limit)
    return pattern
