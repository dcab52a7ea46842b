"""The words of a pack's annotated training text."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from sys import intern
from typing import Any, NamedTuple

import numpy as np
import srsly

from spacy_defaulter.core.layers import Layer
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.arrays import dump_index, text_array, text_of, whole
from spacy_defaulter.formats.tables import read_table, write_table
from spacy_defaulter.lexicon.listing import CORPUS, Listing, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage, WordLists

_COLUMNS = ("form", "lemma", "UPOS", "features", "count", "contraction")
_WORDS_A_LETTER = 2000
# Words that the text has no more often than this are like the unknown ones.
_RARE = 2


class Summary(NamedTuple):
    """What the search needs of the text besides its words."""

    #: For each category and features: how many words have them, and how many of those are rare
    #: and their own lemma.
    tags: list[tuple[str, str, int, int]]
    #: The language's own letters, without those of a few foreign names.
    alphabet: list[str]
    #: The forms of verbs that the text writes pronouns onto, and those pronouns.
    hosts: list[str]
    pronouns: list[str]


class Vocabulary:
    """Each form's readings, the most frequent first.

    `contractions` are the lower-case forms that the text has only as tokens of several words
    (zum, du). A tokenizer leaves them whole, so they are known.
    """

    def __init__(self, counts: Mapping[Listing, int], contractions: Iterable[str] = ()) -> None:
        self.counts = counts
        self.contractions = frozenset(contractions)
        self.size = sum(counts.values())
        self.by_key: dict[str, list[Listing]] = {}
        self.by_lemma: dict[str, list[Listing]] = {}
        # The lemmas bound this cache.
        self._with_implied: dict[str, list[Listing]] = {}
        for listing in sorted(counts, key=counts.__getitem__, reverse=True):
            self.by_key.setdefault(fold(listing.form), []).append(listing)
            self.by_lemma.setdefault(fold(listing.lemma), []).append(listing)

    def __contains__(self, key: str) -> bool:
        return key in self.by_key

    def __iter__(self) -> Iterator[Listing]:
        return iter(self.counts)

    def words(self) -> set[str]:
        """What accuracy on unknown words counts as seen: the words as written, in lower case."""
        return {listing.form.lower() for listing in self.counts} - self.contractions

    def readings(self, key: str) -> Sequence[Listing]:
        """The form's own occurrences."""
        return self.by_key.get(key, ())

    def lookup(self, key: str) -> Sequence[Listing]:
        """The form's occurrences, and the form as the lemma of other words."""
        own = self.by_key.get(key, ())
        if key not in self.by_lemma:
            return own
        if key in self._with_implied:
            return self._with_implied[key]
        cited = {listing.pos for listing in own if fold(listing.lemma) == key}
        implied: dict[str, Listing] = {}
        for _, lemma, pos, morph, _ in self.by_lemma[key]:
            if pos not in cited and pos not in implied:
                implied[pos] = Listing(lemma, lemma, pos, inherent(pos, morph), CORPUS)
        return self._with_implied.setdefault(key, [*own, *implied.values()])

    @cached_property
    def lists(self) -> WordLists:
        """With each reading's count. A lemma that occurs only inflected has 0."""
        keys = dict.fromkeys([*self.by_key, *self.by_lemma])
        counts = {row: self.counts.get(row, 0) for key in keys for row in self.lookup(key)}
        return WordLists.build(counts, {key: Usage(self.frequency(key)) for key in self.by_key})

    @property
    def layer(self) -> Layer:
        return self.lists.layer

    @cached_property
    def summary(self) -> Summary:
        words = Counter(row[2:4] for row in self)
        unchanged = Counter(
            row[2:4]
            for row, count in self.counts.items()
            if (count <= _RARE or row.pos == "PUNCT") and fold(row.lemma) in (fold(row.form), "")
        )
        letters = Counter("".join(self.by_key))
        verbs = [
            row for key in self.contractions for row in self.readings(key) if row.pos == "VERB"
        ]
        endings = {fold(row.form)[at:] for row in verbs for at in range(2, len(row.form) - 1)}
        features = {feature for row in verbs for feature in row.morph.split("|")}
        return Summary(
            [(*tag, count, unchanged[tag]) for tag, count in sorted(words.items())],
            sorted(c for c, n in letters.items() if n * _WORDS_A_LETTER > len(self.by_key)),
            sorted(f for f in features - {"VerbForm=Fin"} if f.startswith(("VerbForm=", "Mood="))),
            sorted(key for key in endings if key.isalpha() and self._is(key, "PRON")),
        )

    def _is(self, key: str, pos: str) -> bool:
        return any(reading.pos == pos for reading in self.readings(key))

    def count(self, key: str) -> int:
        readings = self.by_key.get(key)
        return sum(map(self.counts.__getitem__, readings)) if readings else 0

    def frequency(self, key: str) -> float:
        # One occurrence in a small text says little, so it counts for less.
        if key not in self.by_key:
            return 0.0
        return math.log10((self.count(key) - 0.9) / max(self.size, 10**5)) + 9

    def write(self, path: Path) -> None:
        rows = (
            (*listing[:4], count, "yes" if listing.form.lower() in self.contractions else "")
            for listing, count in sorted(self.counts.items())
        )
        write_table(path, _COLUMNS, rows)

    def index(self, table: bytes) -> bytes:
        """What a pack keeps beside the written table, so that tagging need not parse that."""
        summary = text_array(srsly.json_dumps(list(self.summary)))
        return dump_index({**self.lists.arrays, "summary": summary}, table)

    @staticmethod
    def read(path: Path, table: bytes | None = None) -> "Vocabulary":
        """`table` is the file's content, if it has been read already."""
        counts, contractions = {}, []
        rows = read_table(path, _COLUMNS, table)
        for line, (form, lemma, pos, morph, count, contraction) in rows:
            if not count.isdecimal() or int(count) == 0:
                raise DefaulterError(f"{count!r} is no count", path, line)
            try:
                pos = pos and parse_upos(pos)
                parse_morph(morph)
            except DefaulterError as error:
                raise error.at(path, line) from None
            lemma = form if lemma == form else intern(lemma)
            counts[Listing(form, lemma, intern(pos), intern(morph), CORPUS)] = int(count)
            if contraction:
                contractions.append(form.lower())
        return Vocabulary(counts, contractions)


class IndexedVocabulary(Vocabulary):
    """A pack's. Its table is parsed only when something asks for more than the index has."""

    def __init__(self, path: Path, table: bytes, index: dict[str, np.ndarray]) -> None:
        self._path, self._table = path, table
        tags, *others = srsly.json_loads(text_of(index.pop("summary")))
        self.summary = Summary([(pos, morph, n, m) for pos, morph, n, m in tags], *others)
        whole(np.array([0, *(count for row in tags for count in row[2:])]))
        for pos, morph, _, _ in tags:
            CATEGORIES.index(pos), parse_morph(morph)
        if not all(isinstance(text, str) and text for texts in others for text in texts) or any(
            len(letter) > 1 for letter in self.summary.alphabet
        ):
            raise ValueError("its summary is malformed")
        self.lists = WordLists.checked(index)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or "counts" in vars(self) or "_table" not in vars(self):
            raise AttributeError(name)
        vars(self).update(vars(Vocabulary.read(self._path, self._table)))
        return getattr(self, name)
