"""The user's dictionaries behind one lookup. They are also a lexicon of bases."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Protocol

from spacy_defaulter.core.marks import (
    ADJ,
    ADV,
    CATEGORIES,
    IS_LEMMA,
    IS_LOWER,
    NOUN,
    VERB,
    is_listed,
)
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.formats.dictd import find_index
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import INFERRED, USER, Listing, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.transfer.freedict import FreeDict
from spacy_defaulter.transfer.glossary import Glossary
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.transfer.senses import Sense

_CACHE_SIZE = 50_000
# A longer headword that the pack lacks is found through its parts. To list all would take seconds.
_LONGEST_UNLISTED = 12


class Book(Protocol):
    """One file of a dictionary."""

    def __iter__(self) -> Iterator[Sense]: ...

    def senses(self, key: str) -> list[Sense]: ...

    def unread(self) -> Iterable[str]:
        """The folded bases of a book that is too large to give all its senses."""
        ...


def open_book(path: StrPath, pair: Pair, columns: Sequence[str] = ()) -> Book:
    if index := find_index(path):
        return FreeDict(index, pair.placeholders)
    return Glossary(path, pair.source, pair.target, columns)


class Dictionary:
    """For each lemma and category, the first book that has it decides."""

    def __init__(self, books: Sequence[Book], pair: Pair, source: Lexicon, target: Lexicon) -> None:
        if not books:
            raise DefaulterError("name a dictionary")
        self.books = books
        for book in books:
            if isinstance(book, Glossary):
                book.check_direction(source, target)
        self.rejected = {r for book in books if isinstance(book, Glossary) for r in book.rejected}
        self._filler = pair.filler
        self._source = source
        self._target = target
        #: The target words that the dictionary uses, each with the senses that give it.
        self.terms: dict[str, list[Sense]] = {}
        for sense in (sense for book in books for sense in book):
            self.terms.setdefault(fold(self._bare(sense.translation, sense.pos)), []).append(sense)
        self._by_category = lru_cache(_CACHE_SIZE)(self._read)

    def senses(self, lemma: str, pos: str | None = None) -> list[Sense]:
        """Each has a category, and the translation is a bare citation form."""
        found = self._by_category(fold(lemma))
        if pos is None:
            return [sense for senses in found.values() for sense in senses]
        if pos in ("NOUN", "PROPN") and pos not in found:
            pos = "PROPN" if pos == "NOUN" else "NOUN"
        return found.get(pos, [])

    def sources(self, translation: str) -> list[str]:
        """The folded headwords that have this folded translation."""
        return list(dict.fromkeys(fold(sense.lemma) for sense in self.terms.get(translation, ())))

    @rare_garbage_collection()
    def headwords(self) -> WordLists:
        """As a layer of the source's lexicon."""
        keys = {fold(sense.lemma) for senses in self.terms.values() for sense in senses}
        listings = [listing for key in sorted(keys) for listing in self._listings(key)]
        unread = {key for book in self.books for key in book.unread()}
        listings += (listing for key in unread - keys for listing in self._presumed(key))
        usages = {key: Usage(self._source.frequency(key)) for key in keys}
        return WordLists.build(listings, usages)

    def _listings(self, key: str) -> Iterator[Listing]:
        for pos, (sense, *_) in self._by_category(key).items():
            genders = (inherent(pos, x.morph) for x in self._source.lemmas(key) if x.pos == pos)
            yield Listing(sense.lemma, sense.lemma, pos, next(filter(None, genders), ""), USER)

    def _presumed(self, key: str) -> list[Listing]:
        """An unread headword has the pack's categories, or any if the pack lacks it."""
        marks = self._source.layers.marks(key)
        if not marks & IS_LEMMA and (is_listed(marks) or len(key) > _LONGEST_UNLISTED):
            return []
        spelled = key if marks & IS_LOWER else key.capitalize()
        return [
            Listing(spelled, spelled, CATEGORIES[pos], "", USER)
            for pos in (NOUN, VERB, ADJ, ADV)
            if (marks >> pos & 1 if is_listed(marks) else pos != ADV)
        ]

    def _read(self, key: str) -> dict[str, list[Sense]]:
        found: dict[str, list[Sense]] = {}
        for book in self.books:
            own: dict[str, dict[str, Sense]] = {}
            for sense in book.senses(key):
                for pos in [sense.pos] if sense.pos else self._categories(sense):
                    text = self._bare(sense.translation, pos)
                    if (key, fold(text)) not in self.rejected:
                        bare = sense._replace(pos=pos, translation=text)
                        own.setdefault(pos, {}).setdefault(text, bare)
            for pos, senses in own.items():
                found.setdefault(pos, list(senses.values()))
        return found

    def _bare(self, text: str, pos: str) -> str:
        filler: re.Pattern[str] | None = self._filler.get(pos)
        return (filler and " ".join(filler.sub("", text).split())) or text

    def _categories(self, sense: Sense) -> list[str]:
        """For an untagged sense: the categories that both lexicons allow, or else either."""
        key, translation = fold(sense.lemma), sense.translation
        source = _categories_in(self._source, key)
        if sense.lemma[0].isupper() and translation[0].isupper():
            source = [pos for pos in source if pos != "VERB"] or ["PROPN"]
        target = _categories_in(self._target, fold(translation))
        if both := [pos for pos in source if pos in target]:
            return both
        if " " in translation:
            words = (_categories_in(self._target, word) for word in fold(translation).split())
            has_verb = any("VERB" in categories for categories in words)
            return [pos for pos in source if has_verb or pos != "VERB"]
        is_form = bool(self._source.lookup(key)) and not source
        return [pos for pos in target if not (is_form and pos in ("NOUN", "VERB"))] or source


def _categories_in(lexicon: Lexicon, key: str) -> list[str]:
    listings = [x for x in lexicon.lemmas(key) if x.pos in OPEN_CATEGORIES]
    trusted = [x for x in listings if x.origin != INFERRED] or listings
    return list(dict.fromkeys(x.pos for x in trusted))
