"""Decides what each token gets, given what it has."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from spacy.tokens import Doc
from spacy.vocab import Vocab

from spacy_defaulter.core.choosing import ANY_CATEGORY
from spacy_defaulter.core.word_types import IS_DICTATED, IS_SPACE, IS_UNKNOWN
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pipeline.arbiter import Arbiter
from spacy_defaulter.pipeline.batch import SETS, Batch
from spacy_defaulter.pipeline.host import Host
from spacy_defaulter.pipeline.labels import CATEGORY_BITS, POS_IDS, POS_NAMES, Labels, Morphs
from spacy_defaulter.pipeline.obeying import obey

# Documents are taken together until they have so many tokens.
_BATCH_TOKENS = 10_000
# So many tokens at once get a row of all tags.
_BLOCK = 1024


class Annotator:
    """Serves the documents of one vocabulary. `places` are tokens of a batch."""

    def __init__(
        self,
        guesser: Guesser,
        host: Host,
        vocab: Vocab,
        *,
        overwrite: bool,
        upstream_weight: float,
        fill_known: bool,
        sets: Sequence[str] = SETS,
    ) -> None:
        self.guesser = guesser
        self.host = host
        self.vocab = vocab
        self.overwrite = overwrite
        self.upstream_weight = upstream_weight
        self.fill_known = fill_known
        self.sets = sets
        self.morphs = Morphs(vocab)
        self.ours = Labels(guesser.tagset, self.morphs)

    @cached_property
    def arbiter(self) -> Arbiter:
        settings = self.upstream_weight, self.overwrite, self.sets
        return Arbiter(self.guesser, self.host, self.morphs, *settings)

    def annotate(self, docs: Sequence[Doc]) -> None:
        for group in _groups(docs):
            with self.guesser.ranker.lock:
                batch = Batch(group, self.guesser.ranker.types)
                batch.forget_guesses()
                self._annotate(batch)
            if self.sets:
                batch.write(self.sets)

    def _annotate(self, batch: Batch) -> None:
        is_space, is_open = batch.are(IS_SPACE), batch.are(IS_UNKNOWN | IS_DICTATED)
        categories, is_hosts = self._categories(batch), is_open & (batch.pos != 0)
        is_contested = (categories == 0) | is_hosts
        if is_hosts.any():
            self.arbiter.annotate(batch, np.flatnonzero(is_hosts))
        places = np.flatnonzero(is_contested & ~is_hosts)
        for start in range(0, len(places), _BLOCK):
            some = places[start : start + _BLOCK]
            rows = self.guesser.ranker.probabilities(batch.line, batch.in_line[some])
            obey(self.guesser, batch, some, rows, self.ours, self.overwrite)
        categories[is_contested] = ANY_CATEGORY
        wanted = is_open & ~is_contested
        if self.fill_known:
            blanks = np.flatnonzero(is_space & (batch.pos == 0))
            batch.pos[blanks] = POS_IDS["SPACE"]
            blanks = blanks[batch.lemma[blanks] == 0]
            batch.lemma[blanks] = batch.orth[blanks]
            wanted |= ~is_space & ((batch.pos == 0) | (batch.morph == 0))
        self._tag(batch, np.flatnonzero(wanted), categories)
        self._lemmatise(
            batch, np.flatnonzero(~is_space if self.fill_known else batch.are(IS_UNKNOWN))
        )

    def _categories(self, batch: Batch) -> np.ndarray:
        """The bits of those that the ranker may give a blank token; 0 if `obey` must choose."""
        is_dictated = batch.are(IS_DICTATED)
        categories = np.full(len(batch.types), ANY_CATEGORY, np.int32)
        for index in set(batch.type_of[is_dictated].tolist()):
            said = batch.types[index].dictated
            is_filled = self.fill_known or said.categories != ANY_CATEGORY
            categories[index] = said.categories if said.is_exact and is_filled else 0
        return categories[batch.type_of] * ~(is_dictated & (batch.morph | batch.lemma != 0))

    def _tag(self, batch: Batch, places: np.ndarray, categories: np.ndarray) -> None:
        """Fills what tokens lack by the pack alone, within the category that they have."""
        given, is_unknown = batch.pos[places], batch.kinds[places] & IS_UNKNOWN != 0
        allowed = np.where(given == 0, categories[places], CATEGORY_BITS[given]).astype(np.int32)
        tags, lemmas, readings = self.guesser.ranker.decide(
            batch.line, batch.in_line[places], allowed
        )
        batch.mark_unknown(places[is_unknown], readings)
        if self.overwrite and self.upstream_weight < 1:
            batch.morph[places[is_unknown]] = 0
        found = tags >= 0
        batch.pos[places[found]] = self.ours.pos[tags[found]]
        lacks = batch.morph[places] == 0
        batch.morph[places[lacks]] = np.where(found, self.ours.morph(tags), self.morphs.key(""))[
            lacks
        ]
        lacks &= found & (batch.lemma[places] == 0)
        # Strings are added each time, since a memory zone may have freed them.
        keys = {lemma: self.vocab.strings.add(lemma) for lemma in set(lemmas)}
        batch.lemma[places[lacks]] = np.fromiter(map(keys.__getitem__, lemmas), np.uint64)[lacks]

    def _lemmatise(self, batch: Batch, places: np.ndarray) -> None:
        places = places[batch.lemma[places] == 0]
        firsts, which = batch.distinct(places)
        lemmas = map(self.guesser.lemma, batch.words(firsts), *self._tags(batch, firsts))
        batch.lemma[places] = np.fromiter(map(self.vocab.strings.add, lemmas), np.uint64)[which]

    def _tags(self, batch: Batch, places: np.ndarray) -> tuple[Iterator[str], Iterator[str]]:
        return (
            map(POS_NAMES.__getitem__, batch.pos[places].tolist()),
            map(self.morphs.__getitem__, batch.morph[places].tolist()),
        )


def _groups(docs: Sequence[Doc]) -> Iterator[list[Doc]]:
    group: list[Doc] = []
    size = 0
    for doc in filter(len, docs):
        group.append(doc)
        size += len(doc)
        if size >= _BATCH_TOKENS:
            yield group
            group, size = [], 0
    if group:
        yield group
