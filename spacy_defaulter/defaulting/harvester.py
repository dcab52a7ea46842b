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
from spacy_defaulter.defaulting.candidates import Proposer, Sighting
from spacy_defaulter.defaulting.documents import Passage
from spacy_defaulter.defaulting.examples import best_examples
from spacy_defaulter.defaulting.occurrences import UNIT, Occurrences, pack_rows
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.running import blank

# A tokenizer remembers every word that it has seen, so it is replaced when it has so many.
_MOST_LEXEMES = 60_000
_EXTENT: list[Any] = ["IDX", "LENGTH"]
# Such an entry is often a misreading, and changes the lemma of a word that was right before.
_TRUST_AGAINST_KNOWN = 0.9
# A text repeats its contexts, so their sum overstates the log odds.
_TEMPERING = 0.8
# An example has up to so many words and characters on each side.
_WORDS_AROUND, _LETTERS_AROUND = 14, 150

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
        return Harvester, (self.guesser, self.tables)

    def count(self, passages: Sequence[Passage]) -> tuple[int, list[Counted]]:
        """The number of tokens, and each unknown word with its occurrences and examples."""
        texts = [" ".join(p.split()) if isinstance(p, str) else "".join(p) for p in passages]
        docs = self._docs(passages, texts)
        if not any(docs):
            return 0, []
        ranker = self.guesser.ranker
        with ranker.lock:
            batch = Batch(docs, ranker.types)
            unknown = np.flatnonzero(batch.are(IS_UNKNOWN))
            if not len(unknown):
                return len(batch.kinds), []
            rows = ranker.probabilities(batch.line, batch.in_line[unknown])
            votes = self.agreement.votes(batch.line, batch.in_line[unknown], rows)
        places: dict[str, list[int]] = defaultdict(list)
        for number, index in enumerate(batch.type_of[unknown].tolist()):
            places[batch.types[index].text].append(number)
        order, counts = list(chain(*places.values())), list(map(len, places.values()))
        starts = np.cumsum(counts) - counts
        tags = pack_rows(np.add.reduceat(rows[order], starts), counts)
        genders = np.rint(UNIT * np.add.reduceat(votes[order], starts)).astype(int).tolist()
        examples = _examples(batch, "".join(texts), list(map(len, texts)), unknown)
        return len(batch.kinds), [
            (word, Occurrences(len(own), t, tuple(g)), best_examples(examples[n] for n in own))
            for (word, own), t, g in zip(places.items(), tags, genders, strict=True)
        ]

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
                proposer.candidates(word, seen.mean_row(width)),
                is_listed=proposer.is_listed(word),
                count=seen.number,
                genders=genders,
            )
            for (word, seen), genders in zip(words, evidence, strict=True)
        ]

    @rare_garbage_collection()
    def build(self, groups: Sequence[Sequence[Sighting]]) -> list[Entry]:
        entries = []
        for group in groups:
            forms = sorted(group, key=lambda sighting: -sighting.count)
            entry = self.builder.entry(forms)
            raw = entry.confidence or 0.0
            tempered = min(raw, raw**_TEMPERING / (raw**_TEMPERING + (1 - raw) ** _TEMPERING))
            trust = _TRUST_AGAINST_KNOWN if self._takes_known_word(entry) else 1.0
            entry.confidence = round(tempered * trust, 3)
            # One example of each form comes before a second of any.
            examples = chain.from_iterable(zip_longest(*(form.examples for form in forms)))
            entry.extra["count"] = sum(form.count for form in forms)
            entry.extra["examples"] = list(best_examples(filter(None, examples)))
            entries.append(entry)
        return entries

    def _takes_known_word(self, entry: Entry) -> bool:
        """Whether one of its forms has another lemma of its category in the training text."""
        readings, lemma = self.guesser.pack.vocabulary.readings, fold(entry.lemma)
        for form in map(fold, {form.form for form in entry.forms}):
            lemmas = {fold(r.lemma) for r in readings(form) if r.pos == entry.pos and r.lemma}
            if lemmas and lemma not in lemmas:
                return True
        return False

    def _docs(self, passages: Sequence[Passage], texts: Sequence[str]) -> list[Doc]:
        if self._tokenizer is None or len(self._tokenizer.vocab) > _MOST_LEXEMES:
            self._tokenizer = blank(self.guesser.lang).tokenizer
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


def _examples(batch: Batch, text: str, sizes: Sequence[int], places: np.ndarray) -> list[str]:
    """The sentence of each of these tokens, or its part around it. `sizes` are the documents'."""
    starts, lengths = np.concatenate([doc.to_array(_EXTENT) for doc in batch.docs]).astype(int).T
    starts += (np.cumsum(sizes) - sizes)[batch.doc_of]
    words = np.flatnonzero(~batch.are(IS_SPACE))
    starts, ends, own = starts[words], (starts + lengths)[words], np.searchsorted(words, places)
    gaps = np.flatnonzero(np.diff(batch.in_line[words], prepend=-1, append=-1) != 1)
    sentences = np.searchsorted(gaps, own, "right")
    first, last = gaps[sentences - 1], gaps[sentences] - 1
    left = np.maximum(starts[np.maximum(first, own - _WORDS_AROUND)], starts[own] - _LETTERS_AROUND)
    right = np.minimum(ends[np.minimum(last, own + _WORDS_AROUND)], starts[own] + _LETTERS_AROUND)
    columns = (
        column.tolist() for column in (left, right, left > starts[first], right < ends[last])
    )
    return [
        "… " * has_before + text[start:end] + " …" * has_after
        for start, end, has_before, has_after in zip(*columns, strict=True)
    ]
