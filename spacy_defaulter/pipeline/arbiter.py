"""Annotates the unknown words and the user's words that a host has tagged already."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import compress, groupby
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.analysis import LETTERS, WordType
from spacy_defaulter.core.word_types import IS_DICTATED, IS_UNKNOWN
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.conventions import ADDRESS, is_convention, is_word
from spacy_defaulter.pipeline.fine_tags import FineTags
from spacy_defaulter.pipeline.host import Host
from spacy_defaulter.pipeline.host_lemmas import lemma_stays
from spacy_defaulter.pipeline.labels import POS_IDS, POS_NAMES, Labels, Morphs
from spacy_defaulter.pipeline.obeying import obey
from spacy_defaulter.pipeline.scheme import Scheme
from spacy_defaulter.pipeline.weighing import Verdicts, weigh
from spacy_defaulter.ranking.readings import Reading

# So many tokens at once get a row of all labels.
_BLOCK = 1024
_CACHED_VERDICTS = 10_000
# A function word has no paradigm to go by, and treebanks class them each in their own way. So a
# host that is this sure of such a category, which the pack allows, keeps its whole answer.
_FUNCTION_WORDS, _SURE = ("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"), 0.9
# Nor does the form of a word speak for one of these rather than for a function word.
_UNINFLECTED = ("ADP", "ADV", "CCONJ", "INTJ", "PART", "SCONJ")
# To a host an address is a word with a strange ending. A pack that alone is this sure of its
# category has learned a rule from its treebank.
_RULE = 0.75
# Enough to order the cells that only the user knows of.
_HEARD = 1e-9


class Choice(NamedTuple):
    """The best label of one of a token's categories, as in `Verdicts`, and the category's total."""

    token: int
    label: int
    probability: float
    tag: int
    total: float


class Opinions(NamedTuple):
    """The host's label for each token, or -1; and the probabilities of all its labels."""

    answers: np.ndarray
    rows: np.ndarray


class Arbiter:
    """`places` are tokens of a batch. A host with no tagger to ask has the pack's own labels."""

    def __init__(
        self,
        guesser: Guesser,
        host: Host,
        morphs: Morphs,
        weight: float,
        overwrite: bool,
        sets: Sequence[str],
    ) -> None:
        self.guesser = guesser
        self.host = host
        self.morphs = morphs
        self.weight = weight
        self.overwrite = overwrite
        self.sets = sets
        self.tagset = host.tagset or guesser.tagset
        self.labels = Labels(self.tagset, morphs)
        self.scheme = Scheme(guesser.tagset, self.tagset)
        self.fine_tags = FineTags(host, morphs.vocab, guesser.pack)
        self._lemma_stays = lru_cache(_CACHED_VERDICTS)(partial(lemma_stays, guesser))

    def annotate(self, batch: Batch, places: np.ndarray) -> None:
        pos, morph = batch.pos[places], batch.morph[places]
        is_users = batch.kinds[places] & IS_DICTATED != 0
        words = map(self.guesser.ranker.word, batch.words(places[is_users]))
        is_users[np.flatnonzero(is_users)] = [not self.guesser.dictation.yields(w) for w in words]
        for annotate, own in (self._guess, places[~is_users]), (self._obey, places[is_users]):
            for start in range(0, len(own), _BLOCK):
                annotate(batch, own[start : start + _BLOCK])
        is_moved = batch.pos[places] != pos
        if "pos" not in self.sets:
            # Another category's features would contradict the one that stays.
            batch.pos[places], batch.morph[places[is_moved]] = pos, morph[is_moved]
        is_changed = batch.pos[places] != pos
        if "morph" in self.sets:
            is_changed |= (batch.morph[places] != morph) & (morph != 0)
        changed = places[is_changed]
        for place, tag in zip(changed.tolist(), self._tags(batch, changed), strict=True):
            self.fine_tags.retag(batch.token(place), tag)

    def _tags(self, batch: Batch, places: np.ndarray) -> list[Tag]:
        numbers = zip(batch.pos[places].tolist(), batch.morph[places].tolist(), strict=True)
        return [(POS_NAMES[pos], self.morphs[morph]) for pos, morph in numbers]

    def _opinions(self, batch: Batch, places: np.ndarray) -> Opinions:
        assumed = [self.scheme.assumed(*tag) for tag in self._tags(batch, places)]
        answers = np.array([label for label, _ in assumed])
        if not self.host.tagger:
            return Opinions(answers, np.array([row for _, row in assumed]))
        rows = self.host.beliefs(batch.docs, *batch.in_docs(places))
        # There are no scores, or they are not those of the answer, which a rule has changed.
        for token in np.flatnonzero(rows[np.arange(len(rows)), answers] <= rows.max(1) / 2):
            rows[token] = assumed[token][1]
        return Opinions(answers, rows)

    def _weigh(
        self,
        batch: Batch,
        places: np.ndarray,
        theirs: Opinions,
        weights: np.ndarray,
        most: int | None,
    ) -> Verdicts:
        options = self.guesser.ranker.options(batch.line, batch.in_line[places])
        return weigh(
            self.scheme, options, theirs.rows, np.maximum(theirs.answers, 0), weights, most
        )

    def _obey(self, batch: Batch, places: np.ndarray) -> None:
        theirs = self._opinions(batch, places)
        verdicts = self._weigh(batch, places, theirs, np.full(len(places), self.weight), None)
        rows = theirs.rows * _HEARD
        rows[verdicts.tokens, verdicts.labels] += verdicts.probabilities
        obey(self.guesser, batch, places, rows, self.labels, self.overwrite)

    def _guess(self, batch: Batch, places: np.ndarray) -> None:
        words = [batch.types[index] for index in batch.type_of[places].tolist()]
        theirs = self._opinions(batch, places)
        weights = np.array([0 if _is_address(word) else self.weight for word in words])
        verdicts = self._weigh(batch, places, theirs, weights, self.guesser.max_categories)
        best, totals = verdicts.best(self.tagset.category_of)
        order = np.lexsort((-totals, best.tokens))
        choices = map(Choice._make, zip(*(c[order].tolist() for c in (*best, totals)), strict=True))
        tokens = zip(places.tolist(), words, groupby(choices, itemgetter(0)), strict=True)
        guesses = [self._settle(batch, at, word, theirs, [*own]) for at, word, (_, own) in tokens]
        is_unknown = batch.kinds[places] & IS_UNKNOWN != 0
        batch.mark_unknown(places[is_unknown], list(compress(guesses, is_unknown)))

    def _settle(
        self, batch: Batch, place: int, word: WordType, theirs: Opinions, ranked: list[Choice]
    ) -> list[Reading]:
        """Annotates an unknown word, and gives its readings."""
        tags, pos = self.tagset.tags, POS_NAMES[int(batch.pos[place])]
        own = next((choice for choice in ranked if tags[choice.label][0] == pos), None)
        best, answer = ranked[0], theirs.answers[ranked[0].token]
        if own and best.label != answer and self.weight:
            is_allowed = own.tag >= 0 or tags[best.label][0] in _UNINFLECTED
            if pos in _FUNCTION_WORDS and is_allowed and self._is_sure(theirs, own):
                best = own._replace(label=answer) if batch.morph[place] else own
            elif best is not own and self._stays(batch, place, own, best):
                best = own
            if best is not ranked[0]:
                ranked = [best, *(choice for choice in ranked if choice is not own)]
        readings, is_plain = self._readings(word, ranked), is_word(word, self.guesser.lang)
        is_ours = is_plain or (best.total >= _RULE and _is_address(word))
        if not (is_ours and own and self.overwrite and self.weight < 1):
            batch.morph[place] = batch.morph[place] or self.morphs.key(
                tags[own.label][1] if own else ""
            )
            if not (is_plain or batch.lemma[place]):
                batch.lemma[place] = batch.orth[place]
            return readings
        if best.label != answer or not batch.morph[place]:
            batch.pos[place] = POS_IDS[tags[best.label][0]]
            batch.morph[place] = self.morphs.key(tags[best.label][1])
        strings = self.morphs.vocab.strings
        given, ours = strings[int(batch.lemma[place])], readings[0]["lemma"]
        if given != ours:
            # A changed category needs a new lemma.
            is_heard = given and self.weight and tags[best.label][0] == pos
            if is_heard and (best.tag < 0 or self._lemma_stays(word.text, best.tag, ours, given)):
                readings[0]["lemma"] = given
            else:
                batch.lemma[place] = strings.add(ours)
        return readings

    def _is_sure(self, theirs: Opinions, own: Choice) -> bool:
        labels = self.tagset.by_category[self.tagset.tags[own.label][0]]
        return bool(theirs.rows[own.token, labels].sum() >= _SURE)

    def _stays(self, batch: Batch, place: int, own: Choice, best: Choice) -> bool:
        """Whether the host keeps a category that lost: by convention, or by its other tagger."""
        tags, labels = self.guesser.tagset.tags, self.tagset.tags
        cells = (tags[c.tag] if c.tag >= 0 else labels[c.label] for c in (own, best))
        token = batch.token(place)
        # A tokenizer may leave a cut-off first part without its hyphen.
        is_cut_off = token.pos_ == "X" and token.doc[token.i + 1 : token.i + 2].text == "-"
        if is_cut_off or is_convention(self.guesser.lang, *cells):
            return True
        odds = self.fine_tags.odds(token, labels[own.label], labels[best.label])
        return own.total * odds**self.weight > best.total

    def _readings(self, word: WordType, ranked: list[Choice]) -> list[Reading]:
        guesser, readings = self.guesser, list[Reading]()
        for _, label, probability, tag, _ in ranked:
            pos, morph = self.tagset.tags[label]
            if not readings or (tag >= 0 and guesser.keeps(pos, len(readings))):
                cell = guesser.tagset.tags[tag][1] if tag >= 0 else morph
                readings.append(guesser.explained(word.text, pos, cell, probability))
                readings[-1]["morph"] = morph
            if len(readings) == guesser.max_categories:
                break
        return readings


def _is_address(word: WordType) -> bool:
    return word.look != LETTERS and bool(ADDRESS.search(word.text))
