"""The syntagms of a user's entries: lemmas of several words, and explicit patterns."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.notation import Parser
from spacy_defaulter.grammar.patterns import Pattern, Rule
from spacy_defaulter.grammar.scanning import Symbol, Symbols, scan
from spacy_defaulter.grammar.spellings import inflected_word
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import has_letter, plain

KEY = "syntagms"


def has_syntagms(entry: Entry) -> bool:
    return entry.status != "rejected" and (KEY in entry.extra or len(entry.lemma.split()) > 1)


def add_entries(
    grammar: Grammar, entries: Iterable[Entry], guesser: Callable[[], Guesser | None]
) -> None:
    """Their rules outrank the grammar's. The guesser is asked for only if a phrase needs it."""
    inflections = cache(partial(_inflections, cache(guesser)))
    rules: list[Rule] = []
    for entry in filter(has_syntagms, entries):
        result = Word("", " ".join(plain(entry.lemma).split()), entry.pos, entry.morph)
        if patterns := list(_patterns(entry)):
            rules += [
                rule for symbols in patterns for rule in _explicit(grammar, entry, result, symbols)
            ]
        elif " " in result.lemma:
            inflected = partial(_inflected, entry, inflections)
            rules += grammar.phrase(result, entry.path, entry.line, inflected)
    grammar.rules[:0] = rules
    grammar.check()


def _patterns(entry: Entry) -> Iterator[list[Symbol]]:
    given = entry.extra.get(KEY) or []
    texts = [given] if isinstance(given, str) else given
    if not isinstance(texts, list) or not all(isinstance(t, str) and t.strip() for t in texts):
        raise entry.error(f'"{KEY}" must be a pattern or a list of patterns, each of them a text')
    for text in texts:
        yield list(scan(text, entry.path, entry.line))


def _explicit(grammar: Grammar, entry: Entry, result: Word, symbols: list[Symbol]) -> list[Rule]:
    """A whole syntagm, or else a pattern whose result is the entry."""
    depth = 0
    for symbol in symbols:
        depth += (symbol.text == "[") - (symbol.text == "]")
        if symbol.text == "=" and not depth:
            return Parser(
                Symbols(symbols, entry.path, grammar.macros), grammar.contractions
            ).rules()
    return grammar.entry_rules(result, symbols, entry.path, entry.line)


def _inflected(
    entry: Entry, inflections: Callable[[str, str], tuple[set[str], set[str]]], word: str
) -> Pattern:
    """A word of a phrase, in the entry's own forms and in those of the word alone."""
    lemmas, forms = inflections(word, entry.pos)
    words = plain(entry.lemma).split()
    listed = (form.split() for form, _ in entry.forms)
    pairs = (
        pair for form in listed if len(form) == len(words) for pair in zip(words, form, strict=True)
    )
    return inflected_word(word, lemmas, forms | {form for cited, form in pairs if cited == word})


def _inflections(
    get_guesser: Callable[[], Guesser | None], word: str, pos: str
) -> tuple[set[str], set[str]]:
    """A word's lemmas, as it may be inflected in the phrase, and forms that a tagger may miss."""
    guesser = get_guesser()
    if guesser is None or not has_letter(word):
        return set(), set()
    readings = guesser.guess(word)
    lemmas = {reading["lemma"] for reading in readings if reading["pos"] not in VERBS}
    cited = {(word, pos), *((r["lemma"], r["pos"]) for r in readings[:1] if r["pos"] == "ADJ")}
    tables = [guesser.inflector.paradigm(*lemma) for lemma in cited]
    return lemmas, {form for table in tables for form, _ in table.forms if " " not in form}
