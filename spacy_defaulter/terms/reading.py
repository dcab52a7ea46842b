"""The steps of term extraction that run in the workers, beside those of a harvest."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.defaulting.candidates import Candidate
from spacy_defaulter.defaulting.documents import Passage
from spacy_defaulter.defaulting.harvester import Harvester, extents
from spacy_defaulter.defaulting.occurrences import Occurrences
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.paradigms.selection import only
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.tokenizer import PlainTokenizer
from spacy_defaulter.terms.abbreviations import definitions
from spacy_defaulter.terms.citing import Found, phrase_entry
from spacy_defaulter.terms.matching import Matcher

CONTENT = ("NOUN", "PROPN", "ADJ", "VERB", "X")
# For a language without patterns of its own.
_ANY_LANGUAGE = "term (ADJ | NOUN | PROPN)*2 (NOUN | PROPN) ADJ?"
# No address, number, formula or fragment; a capital by itself may be part of a term.
_WORD = re.compile(r"(?=.*[^\W\d_]{2})[^\W_]+(?:[-'][^\W_]+)*|[A-Z]\d*")
# So many tokens have their probabilities in memory at once.
_BLOCK = 4000
_KIND_OF_FORM = frozenset({"Tense", "VerbForm"})


class Stretch(NamedTuple):
    """A batch of text, with arrays that have a value for each token."""

    text: str
    #: The index of its word, and the number of its file.
    words: np.ndarray
    files: np.ndarray
    #: Whether a sentence begins with it.
    begins: np.ndarray
    #: As `Matcher.lengths` gives them; bit 0 marks a content word.
    matches: np.ndarray
    #: Where it is in the text.
    starts: np.ndarray
    ends: np.ndarray
    #: As `definitions` gives them.
    definitions: list[tuple[int, int, int]]

    def has_match(self, starts: np.ndarray, length: int) -> np.ndarray:
        return self.matches[starts] & 1 << (length - 1) > 0


class Makeup(NamedTuple):
    """What the morphology knows of a word."""

    #: What it has in common with its other forms inside a phrase.
    key: str
    #: The lemmas that it is derived or compounded from.
    roots: tuple[str, ...]
    has_combining_form: bool


class TermReader(Harvester):
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        super().__init__(guesser, tables)
        patterns = Grammar.load(guesser.lang).terms or Grammar().read(_ANY_LANGUAGE).terms
        self._matcher = Matcher(patterns, guesser.tagset.tags)
        self._is_content = np.array([pos in CONTENT for pos, _ in guesser.tagset.tags])
        self._combining = {
            name for name, a in guesser.formation.affixes.items() if a.role == "combining"
        }

    def read(
        self, passages: Sequence[tuple[int, Passage]]
    ) -> tuple[list[str], list[tuple[str, Occurrences]], Stretch] | None:
        """The words that the stretch numbers, and the occurrences of its content words."""
        # Given tokens are cut anew, since they may have parted a hyphenated word.
        texts = [" ".join("".join(passage).split()) for _, passage in passages]
        if not any(texts):
            return None
        ranker = self.guesser.ranker
        with ranker.lock:
            batch = Batch(self._docs(texts, texts), ranker.types)
            blocks = np.split(batch.in_line, range(_BLOCK, len(batch.in_line), _BLOCK))
            tags = np.concatenate([ranker.probabilities(batch.line, b).argmax(1) for b in blocks])
            words = list(map(plain, batch.texts))
            is_word = np.array([_WORD.fullmatch(word) is not None for word in words])
            defined = list(definitions([words[index] for index in batch.type_of.tolist()]))
            is_short = np.isin(batch.type_of, batch.type_of[[short for short, *_ in defined]])
            is_content = self._is_content[tags] & is_word[batch.type_of] | is_short
            found, _ = self._occurrences(batch, np.flatnonzero(is_content))
        begins = np.diff(batch.in_line, prepend=-1) != 1
        matches = self._matcher.lengths(words, batch.type_of, tags, begins) & 0xFE | is_content
        files = np.array([number for number, _ in passages], np.int32)[batch.doc_of]
        starts, ends = (column.astype(np.int32) for column in extents(batch, list(map(len, texts))))
        stretch = Stretch(
            "".join(texts), batch.type_of, files, begins, matches, starts, ends, defined
        )
        return words, found, stretch

    def makeups(self, words: Sequence[tuple[str, Candidate]]) -> list[Makeup]:
        found = []
        for word, candidate in words:
            parts = list(_parts(self.builder.origins.of(candidate.lemma, candidate.pos, ()).reason))
            roots = tuple(fold(part.lemma) for part in parts[1:])
            is_learned = any(part.rule in self._combining for part in parts)
            found.append(Makeup(self._key(word, candidate), roots, is_learned))
        return found

    def entries(self, terms: Sequence[Found]) -> list[Entry]:
        """Without what the caller knows: the spellings, the count, the examples and the score."""
        return [
            self.build([term.groups[term.text]])[0]
            if term.text in term.groups
            else phrase_entry(self.builder, term)
            for term in terms
        ]

    def _key(self, word: str, candidate: Candidate) -> str:
        """A *riding school* is no *ride school*, nor is a *lower leg* a *low leg*."""
        lemma, pos, morph = candidate[:3]
        if pos == "VERB" and ("VerbForm=Part" in morph or "VerbForm=Ger" in morph):
            kind = only(morph, _KIND_OF_FORM)
            lemma = self.guesser.inflector.inflect_as(lemma, pos, "", kind) or word
        elif "Degree=Cmp" in morph or "Degree=Sup" in morph:
            lemma += only(morph, frozenset({"Degree"}))
        return fold(lemma)

    def _new_tokenizer(self) -> Any:
        """It leaves hyphenated words whole."""
        wrapped = super()._new_tokenizer()
        if isinstance(wrapped, PlainTokenizer) and (find := wrapped.tokenizer.infix_finditer):
            wrapped.tokenizer.infix_finditer = lambda text: (m for m in find(text) if m[0] != "-")
        return wrapped


def _parts(whole: Hypothesis) -> Iterator[Hypothesis]:
    yield whole
    for part in whole.parts:
        yield from _parts(part)
