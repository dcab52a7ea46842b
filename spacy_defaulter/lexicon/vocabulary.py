"""The words of a pack's annotated training text."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from sys import intern

from spacy_defaulter.core.layers import Layer
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.tables import read_table, write_table
from spacy_defaulter.lexicon.listing import CORPUS, Listing, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage, WordLists

_COLUMNS = ("form", "lemma", "UPOS", "features", "count", "contraction")
_WORDS_A_LETTER = 2000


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
    def alphabet(self) -> list[str]:
        """The language's own letters, without those of a few foreign names."""
        letters = Counter("".join(self.by_key))
        return sorted(c for c, n in letters.items() if n * _WORDS_A_LETTER > len(self.by_key))

    @cached_property
    def enclitics(self) -> tuple[list[str], list[str]]:
        """The forms of verbs that the text writes pronouns onto, and those pronouns."""
        verbs = [
            row for key in self.contractions for row in self.readings(key) if row.pos == "VERB"
        ]
        endings = {fold(row.form)[at:] for row in verbs for at in range(2, len(row.form) - 1)}
        features = {feature for row in verbs for feature in row.morph.split("|")}
        hosts = (f for f in features - {"VerbForm=Fin"} if f.startswith(("VerbForm=", "Mood=")))
        return sorted(hosts), sorted(
            key for key in endings if key.isalpha() and self._is(key, "PRON")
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

    @classmethod
    def read(cls, path: Path) -> "Vocabulary":
        counts, contractions = {}, []
        for line, (form, lemma, pos, morph, count, contraction) in read_table(path, _COLUMNS):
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
        return cls(counts, contractions)
