"""Parses a short noun phrase: a determiner, adjectives, a noun, and one more such phrase."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.transfer.patterns import HEAD
from spacy_defaulter.transfer.rendering import COPIED, Rendering
from spacy_defaulter.transfer.rules import Determiner
from spacy_defaulter.transfer.target import Piece
from spacy_defaulter.transfer.words import Candidate, Words

MOST_WORDS = 12
_LONGEST_TERM = 4
_NAME_COST = 1.0
#: Keeps a noun that could be an adjective from taking its neighbour's place.
_CATEGORY_COST = 2.0


class Modifier(NamedTuple):
    word: str
    adjectives: list[Candidate]
    adverbs: tuple[list[Candidate], ...] = ()


class Tree(NamedTuple):
    word: str
    nouns: list[Candidate]
    determiners: tuple[Determiner, ...]
    #: The nearest to the noun first.
    modifiers: tuple[Modifier, ...]
    structure: str
    cost: float
    #: The translations of the preposition and the conjunction, and the phrases after them.
    link: str = ""
    complement: "Tree | None" = None
    conjunction: str = ""
    conjunct: "Tree | None" = None

    @property
    def penalty(self) -> int:
        """The sum over its words' structures."""
        words = self.nouns[0], *(modifier.adjectives[0] for modifier in self.modifiers)
        others = filter(None, (self.complement, self.conjunct))
        return sum(word.reading.penalty for word in words) + sum(tree.penalty for tree in others)


class Parser:
    def __init__(self, words: Words, pair: Pair) -> None:
        self.words = words
        self.determiners = pair.determiners
        self.grammar = pair.grammar

    def tokens(self, text: str) -> list[str]:
        """An elided function word is split off, and a term of the dictionary is kept whole."""
        tokens: list[str] = []
        for word in text.split():
            start, apostrophe, rest = word.partition("'")
            is_elided = rest and self._is_function_word(fold(start + apostrophe))
            tokens += [start + apostrophe, rest] if is_elided else [word]
        if len(tokens) > MOST_WORDS:
            return []
        merged = []
        while tokens:
            spans = (tokens[:n] for n in range(min(_LONGEST_TERM, len(tokens)), 1, -1))
            span = next((s for s in spans if self._is_term(s)), tokens[:1])
            merged.append(_spelled(span))
            del tokens[: len(span)]
        return merged

    def parse(self, tokens: list[str]) -> Tree | None:
        """The likeliest tree, if every word has a place in it and a translation."""
        for cut, token in enumerate(tokens):
            if conjunction := self.grammar.conjunctions.get(fold(token)):
                first, second = self.parse(tokens[:cut]), self.parse(tokens[cut + 1 :])
                if not (first and second):
                    return None
                structure = f"[{first.structure} {token} {second.structure}]"
                return first._replace(conjunction=conjunction, conjunct=second, structure=structure)
        return self._phrase(tokens, False)

    def _is_term(self, span: list[str]) -> bool:
        is_bare = not self._is_function_word(fold(span[0]))
        return is_bare and bool(self.words.dictionary.senses(_spelled(span), "NOUN"))

    def _is_function_word(self, key: str) -> bool:
        return (
            key in self.determiners or key in self.grammar.links or key in self.grammar.contractions
        )

    def _phrase(self, tokens: list[str], genitive: bool) -> Tree | None:
        known = self.determiners.get(fold(tokens[0]), []) if tokens else []
        determiners = [d for d in known if d.genitive == genitive] or known
        start = int(bool(determiners))
        ends = (n for n in range(start, len(tokens)) if self._is_function_word(fold(tokens[n])))
        end = next(ends, len(tokens))
        trees = self._groups(tokens[start:end], determiners)
        tree = min(trees, key=lambda tree: tree.cost, default=None)
        if tree is None:
            return None
        shown = [*tokens[:start], tree.structure]
        if rest := tokens[end:]:
            link, complement = self._complement(rest)
            if complement is None:
                return None
            tree = tree._replace(link=link, complement=complement)
            shown += [self._shown_link(rest[0]), complement.structure]
        return tree._replace(determiners=tuple(determiners), structure=_bracket(shown))

    def _shown_link(self, token: str) -> str:
        key = fold(token)
        link = self.grammar.contractions.get(key, key).partition("+")[0]
        return link if link in self.grammar.links else ""

    def _complement(self, tokens: list[str]) -> tuple[str, Tree | None]:
        key = fold(tokens[0])
        if contraction := self.grammar.contractions.get(key):
            tokens = [*contraction.split("+"), *tokens[1:]]
            key = tokens[0]
        if key in self.grammar.links:
            return self.grammar.links[key], self._phrase(tokens[1:], False)
        if any(determiner.genitive for determiner in self.determiners.get(key, ())):
            return self.grammar.of, self._phrase(tokens, True)
        return "", None

    def _groups(self, words: list[str], determiners: list[Determiner]) -> Iterator[Tree]:
        """A tree for each word that can be the noun."""
        if len(words) > 1 and all(word[0].isupper() and self._is_name(word) for word in words):
            words = [" ".join(words)]
        places = range(len(words)) if self.grammar.adjectives_follow else range(len(words))[-1:]
        for place in places:
            nouns = self._nouns(words[place])
            nouns = [noun for noun in nouns if _agrees(noun, determiners)] or nouns
            before, after = self._modifiers(words[:place]), self._modifiers(words[place + 1 :])
            if not nouns or before is None or after is None:
                continue
            chosen = [
                (words[place], nouns[0]),
                *((m.word, m.adjectives[0]) for m in before + after),
            ]
            cost = sum(candidate.cost + self._doubt(word, candidate) for word, candidate in chosen)
            shown = {word: c.reading.structure for word, c in chosen if c.reading.parts}
            structure = " ".join(shown.get(word, word) for word in words)
            yield Tree(words[place], nouns, (), (*after, *before[::-1]), structure, cost)

    def _doubt(self, word: str, candidate: Candidate) -> float:
        tags = self.words.source.belief(word).tags_of(candidate.reading.pos)
        return _CATEGORY_COST * (1 - sum(tags.values()))

    def _nouns(self, word: str) -> list[Candidate]:
        found = self.words.candidates(word, "NOUN")
        if word[0].isupper() and self._is_name(word):
            reading = Hypothesis(word, "PROPN", "", 0, f"[{word}]", "lexicon")
            name = Rendering((Piece(word, HEAD, "PROPN"),), "PROPN", COPIED)
            found = [*found, Candidate(reading, name, _NAME_COST)]
        return sorted(found, key=lambda candidate: candidate.cost)

    def _is_name(self, word: str) -> bool:
        source = self.words.source
        if " " in word:
            return True
        if self.words.dictionary.senses(word):
            return False
        if source.guess(word)[0]["pos"] == "PROPN":
            return True
        # Where common nouns have no capital, one with a capital and no translation is a name.
        translated = (c for c in self.words.candidates(word) if c.rendering.kind != COPIED)
        return not self.words.capitalises_nouns and not any(translated)

    def _modifiers(self, words: list[str]) -> list[Modifier] | None:
        modifiers = []
        adverbs: list[list[Candidate]] = []
        for number, word in enumerate(words, 1):
            adjectives = self.words.candidates(word, "ADJ")
            as_adverb = self.words.candidates(word, "ADV") if number < len(words) else []
            if as_adverb and (not adjectives or as_adverb[0].cost + 1 < adjectives[0].cost):
                adverbs.append(as_adverb)
            elif adjectives:
                modifiers.append(Modifier(word, adjectives, tuple(adverbs)))
                adverbs = []
            else:
                return None
        return modifiers


def _agrees(noun: Candidate, determiners: list[Determiner]) -> bool:
    wanted = (features for d in determiners for features in d.agrees or ("",))
    return any(unify_morphs(noun.reading.morph, features) is not None for features in wanted)


def _bracket(parts: list[str]) -> str:
    return f"[{' '.join(filter(None, parts))}]"


def _spelled(tokens: list[str]) -> str:
    return " ".join(tokens).replace("' ", "'")
