"""A tagged text as numbers. It waits in a file, and is gone through once for each question."""

import pickle
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import IO

import numpy as np

from spacy_defaulter.terms.abbreviations import without_plural
from spacy_defaulter.terms.reading import Stretch


class Text:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._stretches = 0
        self.numbers: dict[str, int] = {}
        #: How often each word occurs, by its number.
        self.counts = np.zeros(0, int)
        #: The numbers of an abbreviation and of its long form's words.
        self.definitions: Counter[tuple[int, ...]] = Counter()

    def add(self, words: Sequence[str], stretch: Stretch) -> None:
        numbers = [self.numbers.setdefault(word, len(self.numbers)) for word in words]
        tokens = np.array(numbers, np.int32)[stretch.words]
        if len(self.numbers) > len(self.counts):
            self.counts = np.pad(self.counts, (0, len(self.numbers)))
        np.add.at(self.counts, tokens, 1)
        for short, start, end in stretch.definitions:
            self.definitions[(int(tokens[short]), *tokens[start:end].tolist())] += 1
            # A long form is a candidate whatever its words are.
            stretch.matches[start] |= 1 << (end - start - 1)
        pickle.dump(stretch._replace(words=tokens), self._file)
        self._stretches += 1

    def __iter__(self) -> Iterator[Stretch]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._stretches))

    def abbreviations(self) -> dict[str, str]:
        """The spellings of those that the text defines, each with its singular."""
        words = list(self.numbers)
        defined = {without_plural(words[short]) for short, *_ in self.definitions}
        return {w: own for w in words if not w.islower() and (own := without_plural(w)) in defined}
