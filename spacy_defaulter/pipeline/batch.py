"""The tokens of some documents laid end to end, as arrays that are read and written at once."""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
from spacy.attrs import IDX, LEMMA, MORPH, ORTH, POS, SENT_START  # type: ignore[import-not-found]
from spacy.tokens import Doc, Token

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pipeline.user_data import LazyUserData
from spacy_defaulter.ranking.network import REACH
from spacy_defaulter.ranking.sentences import is_stop, may_open

#: What a word type is, as bits.
UNKNOWN, DICTATED, SPACE, _EMPTY_LINE, _STOP, _OPENER = (1 << bit for bit in range(6))

_LABELS: list[Any] = [POS, MORPH, LEMMA]
_COLUMNS: list[Any] = [*_LABELS, ORTH, SENT_START, IDX]
_EXTENSIONS = (("._.", "is_unk"), ("._.", "unk_guesses"))
_NEIGHBOURS = np.arange(-REACH, REACH + 1)
_ODD = np.uint64(0x9E3779B97F4A7C15)


class WordType(NamedTuple):
    text: str
    kind: int
    #: The tag that it has in any context, or -1.
    settled: int


def word_type(text: str, guesser: Guesser) -> WordType:
    if text.isspace():
        return WordType(text, SPACE | _EMPTY_LINE * (text.count("\n") > 1), -1)
    kind = (
        UNKNOWN * (not guesser.is_known(text))
        | DICTATED * bool(guesser.dictated(text))
        | _STOP * is_stop(text)
        | _OPENER * may_open(text)
    )
    return WordType(text, kind, -1 if kind & (UNKNOWN | DICTATED) else guesser.ranker.settled(text))


class Batch:
    """A token's place is its index among all. `describe` is given each word type's number."""

    def __init__(self, docs: Sequence[Doc], describe: Callable[[int], WordType]) -> None:
        self.docs = docs
        self.starts = [0, *accumulate(map(len, docs))]
        self._columns = np.concatenate([doc.to_array(_COLUMNS) for doc in docs])
        #: The first three are spaCy's numbers, 0 where there is no annotation.
        self.pos, self.morph, self.lemma, self.orth, opens, self._offsets = self._columns.T
        self.doc_of = np.repeat(np.arange(len(docs)), np.diff(self.starts))
        orths, self.type_of = np.unique(self.orth, return_inverse=True)
        self.types, kinds, settled = zip(*map(describe, orths.tolist()), strict=True)
        self.kinds = np.array(kinds, np.uint8)[self.type_of]
        self.settled = np.array(settled)[self.type_of]
        self._lay_out(opens == 1)

    def _lay_out(self, opens: np.ndarray) -> None:
        """Puts the words in a line, without white space and with a gap between sentences.

        A sentence ends where the document says so, at an empty line, and as in `sentence_lengths`.
        """
        words = np.flatnonzero(~self.are(SPACE))
        paragraph = (np.cumsum(opens | self.are(_EMPTY_LINE)) + self.doc_of)[words]
        begins = np.ones(len(words), bool)
        begins[1:] = paragraph[1:] != paragraph[:-1]
        begins[1:] |= (self.are(_STOP)[words] & ~begins)[:-1] & self.are(_OPENER)[words[1:]]
        self._in_line = np.zeros(len(self.kinds), np.intp)
        self._in_line[words] = np.arange(len(words)) + REACH * np.cumsum(begins)
        self._line = np.full(self._in_line.max() + REACH + 1, -1)
        self._line[self._in_line[words]] = self.type_of[words]

    def are(self, kinds: int) -> np.ndarray:
        return self.kinds & kinds != 0

    def windows(self, places: np.ndarray) -> np.ndarray:
        """For each of these tokens, its own and its neighbours' types; -1 is past an edge."""
        return self._line[self._in_line[places, None] + _NEIGHBOURS]

    def words(self, places: np.ndarray) -> list[str]:
        return list(map(self.types.__getitem__, self.type_of[places].tolist()))

    def distinct(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """One of these tokens for each word with its tag, and which of them stands for each."""
        # Both are hashes of 64 bits already, so that their mixture is as safe as spaCy's own.
        keys = self.orth[places] * _ODD + self.morph[places] * _ODD * _ODD + self.pos[places]
        distinct, which = np.unique(keys, return_inverse=True)
        examples = np.empty(len(distinct), np.intp)
        examples[which] = places
        return examples, which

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
        for offset, number, readings in zip(offsets, numbers, guesses, strict=True):
            data: dict[Any, Any] = self.docs[number].user_data
            if type(data) is not LazyUserData:
                data = self.docs[number].user_data = LazyUserData(data)
            data["._.", "is_unk", offset, None] = True
            data["._.", "unk_guesses", offset, None] = readings

    def write(self) -> None:
        labels: Any = self._columns[:, : len(_LABELS)]
        for doc, (start, end) in zip(self.docs, pairwise(self.starts), strict=True):
            doc.from_array(_LABELS, labels[start:end])
