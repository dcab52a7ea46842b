"""A language pair: the transformations and lists in its file. docs/transfer.md has the paths."""

import re
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import override
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.items import Item
from spacy_defaulter.transfer.patterns import Operation, Pattern, Rewrite
from spacy_defaulter.transfer.rules import (
    COMPOUND,
    Cognates,
    Condition,
    Determiner,
    Grammar,
    Inflecting,
    Transformation,
)
from spacy_defaulter.transfer.senses import FIELDS, read_fields

FOLDER = Path(__file__).parent / "pairs"
_SHARED = "into"
_ANY_WORD = "*"


def supported_pairs() -> list[tuple[str, str]]:
    names = sorted(path.stem.split("-") for path in FOLDER.glob("*-*.tpl"))
    return [(source, target) for source, target in names if source != _SHARED]


class Pair:
    """`rules` is the user's file. It overrides the pair's, or defines a new pair."""

    def __init__(self, source: str, target: str, rules: StrPath | None = None) -> None:
        self.source, self.target = source, target
        self.transformations: list[Transformation] = []
        self.operations: dict[str, Operation] = {}
        self.inflections: list[Inflecting] = []
        #: Nouns that no rule derives, with their verbs and the suffix that stands for theirs.
        self.irregular: dict[str, tuple[str, str]] = {}
        self.determiners: dict[str, list[Determiner]] = {}
        self.grammar = Grammar({}, {}, {})
        self.placeholders: list[str] = []
        #: By category, what a dictionary puts around a translation.
        self.filler: dict[str, re.Pattern[str] | None] = {}
        self.joins: tuple[Rewrite, ...] = ()
        self.reflexive: re.Pattern[str] | None = None
        self.cognates: list[Cognates] = []
        self._fields: dict[tuple[str, str], str] = {}
        templates = _templates(source, target, rules)
        items = [Item(name, structure) for name, structure in templates.items.items()]
        # Patterns are checked against the operations, so those are read first.
        for item in sorted(items, key=lambda item: "operation" not in item.atoms("role")):
            try:
                self._add(item)
            except DefaulterError as error:
                place = templates.path_of(item.name), templates.line_of(item.name)
                raise DefaulterError(f"{item.name}: {error.cause}", *place) from None

    def fields(self, lemma: str, pos: str) -> str:
        """What the pair's lists say of a source word, over its category's defaults."""
        listed = self._fields.get((fold(lemma), pos), "")
        return override(self._fields.get((_ANY_WORD, pos), ""), listed)

    def _add(self, item: Item) -> None:
        readers = {
            "transformation": self._transformation,
            "operation": self._operation,
            "inflection": self._inflection,
            "irregular": self._irregular,
            "cognates": self._cognates,
            "fields": self._word_fields,
            "determiner": self._determiner,
            "phrases": self._phrases,
            "spelling": self._spelling,
        }
        role = item.atom("role") or "transformation"
        if role not in readers:
            raise DefaulterError(f"<role> is {role!r}; use one of {', '.join(readers)}")
        readers[role](item)
        item.check_paths()

    def _transformation(self, item: Item) -> None:
        form = item.name.partition("/")[0]
        affixes = frozenset(item.atoms("affix") or [form] * ("-" in form))
        outer = Condition(affixes, frozenset(item.atoms("semantics")), item.categories("pos"))
        inner = Condition(
            frozenset(item.atoms("inner affix")),
            frozenset(item.atoms("inner semantics")),
            item.categories("inner pos"),
        )
        patterns = (*item.patterns("make"), *item.patterns("find", may_coin=False))
        self._check(patterns, ("first", "last") if COMPOUND in affixes else ("base",))
        self.transformations.append(
            Transformation(
                item.name,
                outer,
                inner if any(inner) else None,
                item.categories("base pos"),
                item.expression("target"),
                patterns,
                item.number("penalty"),
            )
        )

    def _check(self, patterns: tuple[Pattern, ...], names: tuple[str, ...]) -> None:
        for slot in (slot for pattern in patterns for slot in pattern.slots):
            if slot.name not in names:
                raise DefaulterError(f"there is no slot {slot.name!r}; use {' or '.join(names)}")
            for name in slot.operations:
                self._require(name)

    def _require(self, operation: str) -> None:
        """An affix that has no item is simply attached."""
        if operation not in self.operations and not _is_affix(operation):
            raise DefaulterError(f"the operation {operation!r} is not defined")
        self.operations.setdefault(operation, Operation(operation))

    def _operation(self, item: Item) -> None:
        at_end = item.name.startswith("+")
        operation = self.operations[item.name] = Operation(
            item.name,
            item.rewrites("spelling", at_end=at_end),
            item.rewrites("also", at_end=at_end),
            item.pairs("except"),
            item.features("features"),
            item.atom("back") == "yes",
        )
        if _is_affix(item.name) == bool(operation.features or operation.back):
            raise DefaulterError(
                "an operation is an affix (+ness, un+), or has <features> or <back>"
            )

    def _inflection(self, item: Item) -> None:
        features = item.features("source"), item.features("target")
        self.inflections.append(Inflecting(item.categories("pos"), *features, item.atom("before")))

    def _irregular(self, item: Item) -> None:
        suffix = item.name.partition("/")[0]
        self.irregular |= {fold(noun): (verb, suffix) for noun, verb in item.pairs("words").items()}

    def _cognates(self, item: Item) -> None:
        endings = item.rewrites("endings", at_end=True)
        self.cognates.append(Cognates(item.categories("pos"), endings, item.pairs("letters")))

    def _word_fields(self, item: Item) -> None:
        fields = read_fields({name: item.atom(name) for name in FIELDS})
        words = item.words("words") or [_ANY_WORD]
        for key in ((fold(word), pos) for pos in item.categories("pos") for word in words):
            self._fields[key] = override(self._fields.get(key, ""), fields)

    def _determiner(self, item: Item) -> None:
        singular, *others = item.words("target") or [""]
        if len(others) not in (0, 2):
            raise DefaulterError("<target> takes one form, or a masculine, feminine and plural one")
        forms = [form.strip("_") for form in (singular, *(others or [singular] * 2))]
        determiner = Determiner(
            forms[0],
            forms[1],
            forms[2],
            tuple(map(clean_morph, item.words("agrees"))),
            item.atom("definite") == "yes",
            item.atom("genitive") == "yes",
        )
        for word in item.words("words"):
            self.determiners.setdefault(fold(word), []).append(determiner)

    def _phrases(self, item: Item) -> None:
        self.grammar = grammar = Grammar(
            item.pairs("links"),
            item.pairs("conjunctions"),
            item.pairs("contractions"),
            item.atom("adjectives_follow") == "yes",
            item.expression("behind"),
            item.atom("of"),
            item.atom("gerund").replace("none", ""),
            tuple(item.patterns("adverb")),
            item.rewrites("possessive", at_end=True),
            item.rewrites("plural_possessive", at_end=True),
        )
        self._check(grammar.adverb, ("base",))
        if grammar.gerund:
            self._require(grammar.gerund)

    def _spelling(self, item: Item) -> None:
        self.placeholders = item.words("placeholders")
        self.filler = {pos: item.expression(f"filler {pos}") for pos in ("NOUN", "VERB", "ADJ")}
        self.reflexive = item.expression("reflexive")
        self.joins = item.rewrites("joins", at_end=False)


def _is_affix(name: str) -> bool:
    form = name.partition("/")[0]
    return form.startswith("+") or form.endswith("+")


def _templates(source: str, target: str, rules: StrPath | None) -> Templates:
    pairs = supported_pairs()
    if rules is None and (source, target) not in pairs:
        raise DefaulterError(
            f"there are no transformations for {source} to {target}; the supported pairs are "
            f"{', '.join(map('-'.join, pairs))}. For another, write a file and name it with --rules"
        )
    bundled = {path.stem: path for path in FOLDER.glob("*.tpl")}
    names = ("common", f"{_SHARED}-{target}", f"{source}-{target}")
    templates = Templates()
    for path in filter(None, (*map(bundled.get, names), rules)):
        templates = Templates.read(path, source, inherited=templates)
    return templates
