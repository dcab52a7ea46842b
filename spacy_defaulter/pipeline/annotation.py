"""Decides what each token gets, given what it has."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
from spacy.tokens import Doc
from spacy.vocab import Vocab

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.choosing import ANY_CATEGORY
from spacy_defaulter.core.word_types import IS_DICTATED, IS_SPACE, IS_UNKNOWN
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.host import Host, prefers_our_lemma
from spacy_defaulter.pipeline.labels import CATEGORY_BITS, POS_IDS, POS_NAMES, Labels, Morphs
from spacy_defaulter.ranking.tagset import Belief

# Documents are taken together until they have so many tokens.
_BATCH_TOKENS = 10_000
# So many tokens at once get a row of all tags.
_BLOCK = 1024
_CACHED_VERDICTS = 10_000

Scores = list[np.ndarray | None]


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
    ) -> None:
        self.guesser = guesser
        self.host = host
        self.vocab = vocab
        self.overwrite = overwrite
        self.upstream_weight = upstream_weight
        self.fill_known = fill_known
        self.morphs = Morphs(vocab)
        self.ours, self.hosts = (Labels(t, self.morphs) for t in (guesser.tagset, host.tagset))
        self._lemma_stays = lru_cache(_CACHED_VERDICTS)(self._weigh_lemma)

    def annotate(self, docs: Sequence[Doc]) -> None:
        for group in _groups(docs):
            with self.guesser.ranker.lock:
                batch = Batch(group, self.guesser.ranker.types)
                batch.forget_guesses()
                self._annotate(batch)
            batch.write()

    def _annotate(self, batch: Batch) -> None:
        is_space, is_open = batch.are(IS_SPACE), batch.are(IS_UNKNOWN | IS_DICTATED)
        # Where only the pack has a say, no row of all tags is needed.
        categories = self._categories(batch)
        is_contested = (categories == 0) | (is_open & (batch.pos != 0))
        scores = self.host.opinions(batch.docs, batch.doc_of[is_open & (batch.pos != 0)])
        places = np.flatnonzero(is_contested)
        for start in range(0, len(places), _BLOCK):
            self._mix(batch, places[start : start + _BLOCK], scores)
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
        """The bits of those that the ranker may give a blank token; 0 if `_obey` must choose."""
        is_dictated = batch.are(IS_DICTATED)
        categories = np.full(len(batch.types), ANY_CATEGORY, np.int32)
        for index in np.unique(batch.type_of[is_dictated]).tolist():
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

    def _mix(self, batch: Batch, places: np.ndarray, scores: Scores) -> None:
        """Annotates tokens on which the host or the user has a say too."""
        ours = self.guesser.ranker.probabilities(batch.line, batch.in_line[places])
        has_pos = batch.pos[places] != 0
        for is_hosts in (False, True):
            if (chosen := has_pos == is_hosts).any():
                rows = ours[chosen]
                if is_hosts:
                    rows = self._with_host(batch, places[chosen], rows, scores)
                self._decide(batch, places[chosen], rows, self.hosts if is_hosts else self.ours)

    def _with_host(
        self, batch: Batch, places: np.ndarray, rows: np.ndarray, scores: Scores
    ) -> np.ndarray:
        theirs = [
            None if (of_doc := scores[number]) is None else of_doc[place - batch.starts[number]]
            for place, number in zip(places.tolist(), batch.doc_of[places].tolist(), strict=True)
        ]
        given = list(zip(*self._tags(batch, places), strict=True))
        return self.host.mixed(rows, theirs, given, self.upstream_weight)

    def _decide(self, batch: Batch, places: np.ndarray, rows: np.ndarray, labels: Labels) -> None:
        is_users = batch.kinds[places] & IS_DICTATED != 0
        if is_users.any():
            self._obey(batch, places[is_users], rows[is_users], labels)
            places, rows = places[~is_users], rows[~is_users]
        words, tagset = batch.words(places), labels.tagset
        kept = np.argsort(-tagset.totals(rows), axis=1, kind="stable")[
            :, : self.guesser.max_categories
        ]
        tags = np.stack([tagset.best(rows, categories) for categories in kept.T], axis=1)
        best, shares = tags[:, 0], np.take_along_axis(rows, tags, 1).tolist()
        readings = [
            [
                self.guesser.explained(word, tagset.tags[tag][0], tagset.tags[tag][1], share)
                for rank, (tag, share) in enumerate(zip(own, confidences, strict=True))
                if self.guesser.keeps(tagset.tags[tag][0], rank)
            ]
            for word, own, confidences in zip(words, tags.tolist(), shares, strict=True)
        ]
        batch.mark_unknown(places, readings)
        if not self.overwrite or self.upstream_weight == 1:
            self._complete(batch, places, rows, best, labels)
            return
        pos, old_pos = labels.pos[best], batch.pos[places]
        is_changed = (old_pos != 0) & (old_pos != pos)
        for place, tag in zip(places[is_changed], best[is_changed], strict=True):
            self._change_fine_tag(batch, place, labels.tagset.tags[tag])
        # A changed category needs a new lemma; otherwise the host's counts as its tag does.
        stays = (batch.lemma[places] != 0) & ~is_changed
        for index in np.flatnonzero(stays).tolist():
            lemma = self.vocab.strings[int(batch.lemma[places[index]])]
            if self._lemma_stays(words[index], lemma, *labels.tagset.tags[best[index]]):
                readings[index][0]["lemma"] = lemma
            else:
                stays[index] = False
        batch.pos[places], batch.morph[places] = pos, labels.morph(best)
        batch.lemma[places[~stays]] = 0

    def _weigh_lemma(self, word: str, lemma: str, pos: str, morph: str) -> bool:
        theirs = fold(dictionary_lemma(word, lemma, pos))
        if theirs == fold(self.guesser.lemma(word, pos, morph)):
            return self.upstream_weight > 0
        ours = self.guesser.ranker.lemmas(word, pos, morph)
        return not prefers_our_lemma(ours, theirs, self.upstream_weight)

    def _obey(self, batch: Batch, places: np.ndarray, rows: np.ndarray, labels: Labels) -> None:
        """Annotates the words of the user's entries and endings."""
        guesser, tagset = self.guesser, labels.tagset
        likeliest = tagset.totals(rows).argmax(1).tolist()
        tokens = zip(places.tolist(), batch.words(places), rows, likeliest, strict=True)
        for place, word, row, category in tokens:
            belief, given = Belief(tagset, row), POS_NAMES[int(batch.pos[place])]
            binding = guesser.binding(word, given or tagset.categories[category])
            if not binding:
                continue
            if not guesser.is_known(word):
                batch.mark_unknown(np.array([place]), [guesser.readings(word, belief)])
            reading = guesser.dictation.obey(word, belief, binding)[0]
            lemma, pos, morph = reading["lemma"], reading["pos"], reading["morph"]
            if self.overwrite:
                if given not in ("", pos):
                    self._change_fine_tag(batch, place, (pos, morph))
                batch.morph[place] = batch.lemma[place] = 0
            elif given not in ("", pos):
                reading = guesser.reading(word, belief, given)
                lemma, pos, morph = reading["lemma"], given, reading["morph"]
            batch.pos[place] = POS_IDS[pos]
            if not batch.morph[place]:
                batch.morph[place] = self.morphs.key(morph)
            if not batch.lemma[place]:
                batch.lemma[place] = self.vocab.strings.add(lemma)

    def _change_fine_tag(self, batch: Batch, place: int, tag: Tag) -> None:
        token = batch.token(place)
        if token.tag:
            token.tag_ = self.host.fine_tag(token.tag_, token.pos_, tag)

    def _complete(
        self, batch: Batch, places: np.ndarray, rows: np.ndarray, tags: np.ndarray, labels: Labels
    ) -> None:
        """Fills what tokens lack from these tags, or from the best of the category they have."""
        given, lacks_morph = batch.pos[places], batch.morph[places] == 0
        lacks_pos, categories = given == 0, labels.category[given]
        if (bound := lacks_morph & ~lacks_pos).any():
            tags = tags.copy()
            tags[bound] = labels.tagset.best(rows[bound], categories[bound])
        batch.pos[places[lacks_pos]] = labels.pos[tags[lacks_pos]]
        batch.morph[places[lacks_morph]] = labels.morph(tags[lacks_morph])
        batch.morph[places[bound & (categories < 0)]] = self.morphs.key("")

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
