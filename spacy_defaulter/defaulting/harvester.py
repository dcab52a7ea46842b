"""The steps of a harvest that run in the workers. Each depends on its batch alone."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain, zip_longest
from typing import Any

import numpy as np
from spacy.tokens import Doc

from spacy_defaulter.core.word_types import IS_SPACE, IS_UNKNOWN
from spacy_defaulter.defaulting.agreement import Agreement
from spacy_defaulter.defaulting.building import Builder
from spacy_defaulter.defaulting.candidates import Candidate, Proposer, Sighting, as_written
from spacy_defaulter.defaulting.documents import Passage
from spacy_defaulter.defaulting.examples import best_examples, sentences_around
from spacy_defaulter.defaulting.occurrences import UNIT, Occurrences, pack_rows
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import has_letter, is_code
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.running import blank

# A tokenizer remembers every word that it has seen, so it is replaced when it has so many.
_MOST_LEXEMES = 60_000
_EXTENT: list[Any] = ["IDX", "LENGTH"]

Counted = tuple[str, Occurrences, tuple[str, ...]]


class Harvester:
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        self.guesser = guesser
        self.tables = tables
        self.proposer = Proposer(guesser)
        self.builder = Builder(guesser, tables)
        self.agreement = Agreement(guesser, tables["NOUN"].telling)
        self._tokenizer: Any = None

    def __reduce__(self) -> tuple:
        return type(self), (self.guesser, self.tables)

    def count(self, passages: Sequence[Passage]) -> tuple[int, dict[str, int], list[Counted]]:
        """The number of tokens, that of each known word, and the unknown ones with examples."""
        texts = [" ".join(p.split()) if isinstance(p, str) else "".join(p) for p in passages]
        docs = self._docs(passages, texts)
        if not any(docs):
            return 0, {}, []
        ranker = self.guesser.ranker
        with ranker.lock:
            batch = Batch(docs, ranker.types)
            unknown = np.flatnonzero(batch.are(IS_UNKNOWN))
            found, numbers = self._occurrences(batch, unknown)
        counts = np.bincount(batch.type_of[~batch.are(IS_UNKNOWN)]).tolist()
        known = {
            word: n for word, n in zip(batch.texts, counts, strict=False) if n and has_letter(word)
        }
        examples = sentences_around(
            "".join(texts), *_in_sentences(batch, list(map(len, texts)), unknown)
        )
        return (
            len(batch.kinds),
            known,
            [
                (word, seen, best_examples(examples[n] for n in own))
                for (word, seen), own in zip(found, numbers, strict=True)
            ],
        )

    def _occurrences(
        self, batch: Batch, tokens: np.ndarray
    ) -> tuple[list[tuple[str, Occurrences]], list[list[int]]]:
        """The words of some tokens, and for each word which of those it is."""
        if not len(tokens):
            return [], []
        rows = self.guesser.ranker.probabilities(batch.line, batch.in_line[tokens])
        votes = self.agreement.votes(batch.line, batch.in_line[tokens], rows)
        places: dict[str, list[int]] = defaultdict(list)
        for number, index in enumerate(batch.type_of[tokens].tolist()):
            places[batch.types[index].text].append(number)
        order, counts = list(chain(*places.values())), list(map(len, places.values()))
        starts = np.cumsum(counts) - counts
        tags = pack_rows(np.add.reduceat(rows[order], starts), counts)
        genders = np.rint(UNIT * np.add.reduceat(votes[order], starts)).astype(int).tolist()
        # A full stop after which the sentence goes on belongs to the word.
        at = batch.in_line[tokens]
        stop = batch.texts.index(".") if "." in batch.texts else len(batch.texts)
        is_dotted = (batch.line.types[at + 1] == stop) & (batch.line.types[at + 2] >= 0)
        dotted = np.add.reduceat(1 * is_dotted[order], starts).tolist()
        seen = map(Occurrences, counts, tags, map(tuple, genders), dotted)
        return list(zip(places, seen, strict=True)), list(places.values())

    def sight(self, words: Sequence[tuple[str, Occurrences]]) -> list[Sighting]:
        """The words with their candidates, but without the examples, which the caller keeps."""
        # The text has been read, and the tokenizer's memory can serve the sightings.
        self._tokenizer = None
        width, proposer = len(self.guesser.tagset.tags), self.proposer
        totals = np.array([seen.genders for _, seen in words]) / UNIT
        evidence = self.agreement.evidence([word for word, _ in words], totals)
        return [
            Sighting(
                word,
                self._candidates(word, seen, seen.mean_row(width)),
                is_listed=proposer.is_listed(word),
                count=seen.number,
                genders=genders,
            )
            for (word, seen), genders in zip(words, evidence, strict=True)
        ]

    def _candidates(self, word: str, seen: Occurrences, row: np.ndarray) -> list[Candidate]:
        found = self.proposer.candidates(word, row)
        is_cut_short = seen.number > 1 and seen.dotted == seen.number
        return as_written(found, f"{word}.") if is_cut_short and not is_code(word) else found

    @rare_garbage_collection()
    def build(self, groups: Sequence[Sequence[Sighting]]) -> list[Entry]:
        entries = []
        for group in groups:
            forms = sorted(group, key=lambda sighting: -sighting.count)
            entry = self.builder.entry(forms)
            # One example of each form comes before a second of any.
            examples = chain.from_iterable(zip_longest(*(form.examples for form in forms)))
            entry.extra["count"] = sum(form.count for form in forms)
            entry.extra["examples"] = list(best_examples(filter(None, examples)))
            entries.append(entry)
        return entries

    def _new_tokenizer(self) -> Any:
        return blank(self.guesser.lang).tokenizer

    def _docs(self, passages: Sequence[Passage], texts: Sequence[str]) -> list[Doc]:
        if self._tokenizer is None or len(self._tokenizer.vocab) > _MOST_LEXEMES:
            self._tokenizer = self._new_tokenizer()
        return [
            self._tokenizer(text)
            if isinstance(passage, str)
            else Doc(
                self._tokenizer.vocab,
                [word[0] + word[1:].removesuffix(" ") for word in passage],
                [word[1:].endswith(" ") for word in passage],
            )
            for passage, text in zip(passages, texts, strict=True)
        ]


def extents(batch: Batch, sizes: Sequence[int]) -> tuple[np.ndarray, np.ndarray]:
    """Where each token starts and ends in the joined texts, which have these sizes."""
    starts, lengths = np.concatenate([doc.to_array(_EXTENT) for doc in batch.docs]).astype(int).T
    starts += (np.cumsum(sizes) - sizes)[batch.doc_of]
    return starts, starts + lengths


def _in_sentences(batch: Batch, sizes: Sequence[int], places: np.ndarray) -> list[np.ndarray]:
    """The arrays that `sentences_around` needs, without the tokens that are white space."""
    words = np.flatnonzero(~batch.are(IS_SPACE))
    begins = np.diff(batch.in_line[words], prepend=-1) != 1
    return [*(x[words] for x in extents(batch, sizes)), begins, np.searchsorted(words, places)]
