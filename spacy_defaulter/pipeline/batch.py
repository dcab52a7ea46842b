"""The tokens of some documents laid end to end, as arrays that are read and written at once."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
from spacy.attrs import IDX, LEMMA, MORPH, ORTH, POS, SENT_START  # type: ignore[import-not-found]
from spacy.tokens import Doc, Token

from spacy_defaulter.core.tagger import REACH
from spacy_defaulter.core.word_types import IS_EMPTY_LINE, IS_OPENER, IS_SPACE, IS_STOP, WordTypes
from spacy_defaulter.pipeline.extensions import GUESSED_LENGTH
from spacy_defaulter.ranking.ranker import Line

#: The annotation that is written, by the names of the setting `sets`.
SETS = ("pos", "morph", "lemma")
_LABELS: list[Any] = [POS, MORPH, LEMMA]
_COLUMNS: list[Any] = [*_LABELS, ORTH, SENT_START, IDX]
_EXTENSIONS = (("._.", "is_unk"), ("._.", "unk_guesses"), ("._.", GUESSED_LENGTH))
_ODD = np.uint64(0x9E3779B97F4A7C15)


class Batch:
    """A token's place is its index among all."""

    def __init__(self, docs: Sequence[Doc], types: WordTypes) -> None:
        self.docs = docs
        self.starts = [0, *accumulate(map(len, docs))]
        self._columns = np.concatenate([doc.to_array(_COLUMNS) for doc in docs])
        #: The first three are spaCy's numbers, 0 where there is no annotation.
        self.pos, self.morph, self.lemma, self.orth, opens, self._offsets = self._columns.T
        self.doc_of = np.repeat(np.arange(len(docs)), np.diff(self.starts))
        orths, self.type_of = np.unique(self.orth, return_inverse=True)
        strings: Any = docs[0].vocab.strings
        self.texts: list[str] = list(map(strings.__getitem__, orths.tolist()))
        self.types = types.all(self.texts)
        self.kinds = np.array([word.flags for word in self.types], np.uint8)[self.type_of]
        self._lay_out(opens == 1)

    def _lay_out(self, opens: np.ndarray) -> None:
        """Puts the words in a line, without white space and with a gap between sentences.

        A sentence ends where the document says so, at an empty line, and as in `sentence_lengths`.
        """
        words = np.flatnonzero(~self.are(IS_SPACE))
        paragraph = (np.cumsum(opens | self.are(IS_EMPTY_LINE)) + self.doc_of)[words]
        begins = np.ones(len(words), bool)
        begins[1:] = paragraph[1:] != paragraph[:-1]
        begins[1:] |= (self.are(IS_STOP)[words] & ~begins)[:-1] & self.are(IS_OPENER)[words[1:]]
        self.in_line = np.zeros(len(self.kinds), np.intp)
        self.in_line[words] = np.arange(len(words)) + REACH * np.cumsum(begins)
        self.line = Line(self.types, np.full(self.in_line.max() + REACH + 1, -1))
        self.line.types[self.in_line[words]] = self.type_of[words]

    def are(self, kinds: int) -> np.ndarray:
        return self.kinds & kinds != 0

    def words(self, places: np.ndarray) -> list[str]:
        return list(map(self.texts.__getitem__, self.type_of[places].tolist()))

    def distinct(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """One of these tokens for each word with its tag, and which of them stands for each."""
        # Both are hashes of 64 bits already, so that their mixture is as safe as spaCy's own.
        keys = self.orth[places] * _ODD + self.morph[places] * _ODD * _ODD + self.pos[places]
        distinct, which = np.unique(keys, return_inverse=True)
        examples = np.empty(len(distinct), np.intp)
        examples[which] = places
        return examples, which

    def in_docs(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The numbers of their documents, and their indices there."""
        return self.doc_of[places], places - np.take(self.starts, self.doc_of[places])

    def token(self, place: int) -> Token:
        number = self.doc_of[place]
        return self.docs[number][int(place) - self.starts[number]]

    def forget_guesses(self) -> None:
        for doc in self.docs:
            if data := doc.user_data:
                for key in [k for k in data if isinstance(k, tuple) and k[:2] in _EXTENSIONS]:
                    del data[key]

    def mark_unknown(self, places: np.ndarray, guesses: Iterable[object]) -> None:
        offsets, numbers = self._offsets[places].tolist(), self.doc_of[places].tolist()
        lengths = map(len, self.words(places))
        for offset, number, length, readings in zip(
            offsets, numbers, lengths, guesses, strict=True
        ):
            data: dict[Any, Any] = self.docs[number].user_data
            data["._.", "is_unk", offset, None] = True
            data["._.", "unk_guesses", offset, None] = readings
            data["._.", GUESSED_LENGTH, offset, None] = length

    def write(self, sets: Sequence[str]) -> None:
        columns = [column for column, name in enumerate(SETS) if name in sets]
        names: Any = [_LABELS[column] for column in columns]
        labels: Any = self._columns.take(columns, 1)
        for doc, (start, end) in zip(self.docs, pairwise(self.starts), strict=True):
            doc.from_array(names, labels[start:end])
