"""A language's syntagms, with what they need to know about its words."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter import languages
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, override, parse_morph
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.grammar.loops import check_for_loops
from spacy_defaulter.grammar.notation import Parser
from spacy_defaulter.grammar.patterns import Element, Pattern, Rule, elements, tests
from spacy_defaulter.grammar.scanning import Symbol, Symbols, statements
from spacy_defaulter.grammar.spellings import inflected_word
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.phrases import Agreement, Shape
from spacy_defaulter.paradigms.selection import fits, without

_COMMON = Path(__file__).with_name("common.txt")
_FILE = "syntagms.txt"


@dataclass(frozen=True)
class Inference:
    """What follows for a word that passes one of the tests."""

    tests: tuple[Element, ...]
    lemma: str
    pos: str
    morph: str

    @cached_property
    def _keys(self) -> frozenset[str]:
        return frozenset().union(*(test.keys for test in self.tests))

    def applies(self, word: Word) -> bool:
        """Unlike a pattern, it needs the features that it tests to be there."""
        if self._keys.isdisjoint((word.form, word.lemma, word.pos, "")):
            return False
        return any(t.describes(word) and fits(word.morph, t.restrictions.fixed) for t in self.tests)


class Schema(NamedTuple):
    """The pattern for those lemmas of several words that have a certain shape."""

    categories: frozenset[str]
    shape: re.Pattern[str]
    symbols: list[Symbol]
    #: The features that the head must have.
    fixed: str
    #: Whether it is a bundled language's own, which the inflector follows too.
    is_bundled: bool


def _as_written(word: str) -> Pattern:
    return inflected_word(word, (), ())


class Grammar:
    """What is read later comes first, so that a user's text outranks the language's."""

    def __init__(self) -> None:
        self.rules: list[Rule] = []
        #: The values that a verb of one word has, whatever its tagger says.
        self.unmarked = ""
        #: Features that steer the rules, and that no reading shows.
        self.internal: frozenset[str] = frozenset()
        self.words: list[Word] = []
        self.assumptions: list[Inference] = []
        self.corrections: list[Inference] = []
        self.alternatives: list[Inference] = []
        self.defaults: list[Inference] = []
        self.lemma_shapes: list[tuple[re.Pattern[str], str]] = []
        self.respellings: list[tuple[re.Pattern[str], str]] = []
        self.contractions: dict[str, str] = {}
        self.macros: dict[str, list[Symbol]] = {}
        self.agreements: list[Agreement] = []
        #: What a term of several words may look like.
        self.terms: list[Pattern] = []
        self._schemas: list[Schema] = []
        self._own_schemas = self._own_rules = 0

    @classmethod
    def load(cls, lang: str) -> "Grammar":
        """The bundled grammar. A language without one can still have users' phrases."""
        grammar = cls()
        for path in (_COMMON, languages.FOLDER / lang / _FILE):
            if path.is_file():
                grammar.read(read_text(path), path)
        return grammar

    def read(self, text: str, path: StrPath | None = None) -> "Grammar":
        self._own_schemas = self._own_rules = 0
        for symbols in statements(text, path, list(_STATEMENTS)):
            keyword, name = symbols[0].text, symbols[1:2]
            if keyword == "define" and name and name[0].kind == "macro":
                symbols[1] = name[0]._replace(kind="defined")
            reader = Symbols(symbols, path, self.macros)
            reader.need(keyword)
            _STATEMENTS[keyword](self, reader)
            reader.finish()
        self.check()
        return self

    def check(self) -> None:
        check_for_loops(self.rules, self.unmarked)

    def marked(self, word: Word) -> frozenset[str]:
        """The features in which a verb differs from a verb of one word."""
        if word.pos not in VERBS:
            return frozenset()
        has = parse_morph(word.morph)
        return frozenset(n for n, v in parse_morph(self.unmarked).items() if has.get(n, v) != v)

    def completed(self, word: Word) -> Word:
        """A verb with the unmarked value of each feature that it does not mark."""
        if word.pos not in VERBS:
            return word
        return word._replace(morph=override(self.unmarked, word.morph))

    def shown(self, morph: str) -> str:
        unmarked = parse_morph(self.unmarked)
        features = parse_morph(without(morph, self.internal))
        return format_morph({name: v for name, v in features.items() if unmarked.get(name) != v})

    def phrase(
        self,
        result: Word,
        path: StrPath | None,
        line: int | None,
        inflected: Callable[[str], Pattern] = _as_written,
    ) -> list[Rule]:
        """The rules for a lemma of several words, by the first schema that fits it."""
        for categories, shape, symbols, _, is_bundled in self._schemas:
            if result.pos in categories and (match := shape.fullmatch(result.lemma)):
                rules = self.entry_rules(
                    result, symbols, path, line, match.groupdict(""), inflected
                )
                is_noun = is_bundled and result.pos in ("NOUN", "PROPN")
                return [replace(rule, generates=not is_noun) for rule in rules]
        raise DefaulterError(f"no schema fits the {result.pos} {result.lemma!r}", path, line)

    def shape(self, lemma: str, pos: str) -> Shape | None:
        """The head of a lemma of several words, and the words that may agree with it.

        Only a language's own schemas tell; without them, its paradigms know better.
        """
        for schema in self._schemas:
            if pos in schema.categories and (match := schema.shape.fullmatch(lemma)):
                return self._shape(schema, match) if schema.is_bundled else None
        return None

    def _shape(self, schema: Schema, match: re.Match[str]) -> Shape | None:
        head, free = None, set[int]()
        for before, part in pairwise([Symbol("mark", "=", None), *schema.symbols]):
            if part.kind == "slot" and match[name := part.text.strip("{}")]:
                start = match.string[: match.start(name)].count(" ")
                free.update(range(start, start + len(match[name].split())))
                head = start if before.text == "+" else head
        if head is None:
            return None
        words = tuple(match.string.split())
        return Shape(words, head, schema.fixed, frozenset(free), tuple(self.agreements))

    def entry_rules(
        self,
        result: Word,
        pattern: Iterable[Symbol],
        path: StrPath | None,
        line: int | None,
        slots: dict[str, str] | None = None,
        inflected: Callable[[str], Pattern] | None = None,
    ) -> list[Rule]:
        """The rules of a pattern whose result is this lemma, with all the agreeing features."""
        head = [("text", f'"{result.lemma}"'), ("mark", ":"), ("name", result.pos)]
        head += [("mark", "["), ("mark", "*")]
        for name, values in parse_morph(result.morph).items():
            head += [("name", name), ("mark", "="), ("name", ",".join(values))]
        head += [("mark", "]"), ("mark", "="), *(symbol[:2] for symbol in pattern)]
        symbols = Symbols([Symbol(kind, text, line) for kind, text in head], path, self.macros)
        return Parser(symbols, self.contractions, slots, inflected).rules()

    def _add(self, rules: list[Rule]) -> None:
        self.rules[self._own_rules : self._own_rules] = rules
        self._own_rules += len(rules)

    def _syntagm(self, symbols: Symbols) -> None:
        self._add(Parser(symbols, self.contractions).rules())

    def _bound(self, symbols: Symbols) -> None:
        self._add(Parser(symbols, self.contractions).rules(is_bound=True))

    def _phrases(self, symbols: Symbols) -> None:
        _, pos, morph = Parser(symbols, {}).unpaired_result()
        if not pos:
            raise symbols.error("the phrases need a category, as in: phrases VERB")
        while symbols.next.kind != "end":
            line = symbols.next.line
            lemma = " ".join(symbols.read("text", "a phrase in quotes").split())
            self._add(self.phrase(Word("", lemma, pos, morph), symbols.path, line))

    def _schema(self, symbols: Symbols) -> None:
        categories = frozenset(test.pos for test in Parser(symbols, {}).test())
        shape = symbols.regex(symbols.read("text", "a regular expression in quotes"))
        symbols.need("=")
        pattern, line = symbols.items[symbols.at : -1], symbols.next.line
        # A trial shows a fault on the schema's line, and not on that of its first phrase.
        slots = dict.fromkeys(shape.groupindex, "x")
        rule, *_ = self.entry_rules(
            Word("", "x", "X"), pattern, symbols.path, line, slots, _as_written
        )
        heads = (e for e in elements(rule.pattern) if e.displacement == "+")
        fixed = next((head.restrictions.fixed for head in heads), "")
        schema = Schema(
            categories,
            shape,
            pattern,
            fixed,
            Path(symbols.path or "").is_relative_to(languages.FOLDER),
        )
        symbols.at += len(pattern)
        self._schemas.insert(self._own_schemas, schema)
        self._own_schemas += 1

    def _agree(self, symbols: Symbols) -> None:
        takes_each = bool(symbols.take("each"))
        for test in Parser(symbols, {}).test():
            own = test.restrictions
            if not (test.pos and own.agreeing):
                raise symbols.error("name a category and what agrees, as in ADJ[Gender Number]")
            self.agreements.append(
                Agreement(test.pos, own.agreeing, own.fixed, test.lemmas, takes_each)
            )

    def _term(self, symbols: Symbols) -> None:
        pattern = Parser(symbols, {}).pattern()
        has_context = any(s.text in ("after", "before") and s.kind == "name" for s in symbols.items)
        if has_context or any(test.lemmas or test.lemma_shape for test in tests(pattern)):
            raise symbols.error("a term's pattern tests only its own words' forms and tags")
        self.terms.append(pattern)

    def _define(self, symbols: Symbols) -> None:
        name = symbols.read("defined", "a name such as $adverb")
        symbols.need("=")
        self.macros[name] = symbols.items[symbols.at : -1]
        symbols.at = len(symbols.items) - 1

    def _unmarked(self, symbols: Symbols) -> None:
        self.unmarked = override(self.unmarked, Parser(symbols, {}).unpaired_result()[2])

    def _internal(self, symbols: Symbols) -> None:
        while symbols.next.kind != "end":
            self.internal |= {symbols.read("name", "a feature")}

    def _word(self, symbols: Symbols) -> None:
        form = symbols.read("text", "a word form in quotes")
        symbols.need("=")
        word = Word(fold(form), *Parser(symbols, {}).unpaired_result())
        if not (word.lemma and word.pos):
            raise symbols.error("a word needs its lemma and category, as in will:AUX")
        self.words.append(word)

    def _inference(self, symbols: Symbols) -> Inference:
        parser = Parser(symbols, {})
        tests = parser.test()
        symbols.need("=")
        return Inference(tests, *parser.unpaired_result())

    def _lemma(self, symbols: Symbols) -> None:
        shape = symbols.regex(symbols.read("text", "a regular expression in quotes"))
        if not shape.groups:
            raise symbols.error("the regular expression needs groups that make the plain lemma")
        symbols.need("=")
        self.lemma_shapes.append((shape, Parser(symbols, {}).unpaired_result()[2]))

    def _spell(self, symbols: Symbols) -> None:
        source = symbols.read("text", "a regular expression in quotes")
        symbols.need("=")
        replacement = symbols.read("text", "a replacement in quotes")
        self.respellings.append((symbols.regex(source, replacement), replacement))

    def _contraction(self, symbols: Symbols) -> None:
        form = symbols.read("text", "a word form in quotes")
        symbols.need("=")
        self.contractions[fold(form)] = symbols.read("text", "its words in quotes")


def shape_of(lang: str, lemma: str, pos: str) -> Shape | None:
    """By the bundled grammar, which is read when the first phrase needs it."""
    return _bundled(lang).shape(lemma, pos)


_bundled = cache(Grammar.load)

_STATEMENTS: dict[str, Callable[[Grammar, Symbols], None]] = {
    "syntagm": Grammar._syntagm,
    "bound": Grammar._bound,
    "phrases": Grammar._phrases,
    "schema": Grammar._schema,
    "agree": Grammar._agree,
    "term": Grammar._term,
    "define": Grammar._define,
    "unmarked": Grammar._unmarked,
    "internal": Grammar._internal,
    "word": Grammar._word,
    "assume": lambda grammar, symbols: grammar.assumptions.append(grammar._inference(symbols)),
    "correct": lambda grammar, symbols: grammar.corrections.append(grammar._inference(symbols)),
    "also": lambda grammar, symbols: grammar.alternatives.append(grammar._inference(symbols)),
    "default": lambda grammar, symbols: grammar.defaults.append(grammar._inference(symbols)),
    "lemma": Grammar._lemma,
    "spell": Grammar._spell,
    "contraction": Grammar._contraction,
}
