"""Chooses among a word's analyses, by the evidence on it and on its neighbours."""

from collections.abc import Iterator, Sequence
from threading import RLock
from typing import Any, NamedTuple

import numpy as np

from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.analysis import Analysis, WordType
from spacy_defaulter.core.buffers import ints_of
from spacy_defaulter.core.choosing import Decider
from spacy_defaulter.core.evidence import ABSENT, EDGE
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.options import HOPELESS, Options, analysis_with
from spacy_defaulter.core.tagger import PLACES, REACH, Tagger
from spacy_defaulter.core.word_types import ABSENT_SLOT, EDGE_SLOT, WordTypes
from spacy_defaulter.ranking.network import Network
from spacy_defaulter.ranking.tagset import Tagset

# The tagger's table takes 1.8 kB for each word type, and its analyses about as much.
_CAPACITY = 15_000
# So many tokens are weighed at once. All their neighbours fit the table.
_BLOCK = 2_000
# The first layer takes so many new word types at once, within the processor's cache.
_EMBEDDED = 96
# What a tag has that no analysis allows.
_IMPOSSIBLE = 1e-12
_WINDOW = np.arange(-REACH, REACH + 1)


class Line(NamedTuple):
    """Sentences laid end to end, with a window's reach between them."""

    words: Sequence[WordType]
    #: For each place the index of its word, or -1 in a gap.
    types: np.ndarray
    #: The slot that stands in the gaps.
    beyond: int = EDGE_SLOT


class Ranker:
    """`user` is as for `WordTypes`. Hold the `lock` while using the search or a `Line`."""

    def __init__(
        self, morphology: Morphology, network: Network, most: int | None, user: Any = None
    ) -> None:
        self.morphology = morphology
        self.network = network
        self.tagset = Tagset(network.tags)
        self.lock = RLock()
        options = Options(len(network.tags), HOPELESS)
        self.types = WordTypes(morphology.search, options, user, _CAPACITY)
        self._embedder = network.embedder()
        # Memory is taken only as the slots are filled.
        self._shares = np.empty((_CAPACITY + 2, PLACES, len(network.hidden_bias)), np.int16)
        self._vectors = np.empty((_EMBEDDED, network.rows.shape[1]), np.float32)
        for slot, cue in (EDGE_SLOT, EDGE), (ABSENT_SLOT, ABSENT):
            self._embedder.embed(ints_of([cue]), 1, self._vectors.ravel().data, 0)
            self._shares[slot] = network.shares(self._vectors[:1])[0]
        categories = np.array([CATEGORIES.index(pos) for pos, _ in network.tags], np.int32)
        arrays = self._shares.ravel(), self._shares[0, 0].copy(), *network.last_layer(), categories
        self._tagger = Tagger(*(array.data for array in arrays), network.trust)  # type: ignore[call-arg, arg-type]
        morphs = [morph for _, morph in network.tags]
        self._decider = Decider(self._tagger, morphology.reader, morphs, most or 0)

    def word(self, text: str) -> WordType:
        """With the analyses that context may choose from."""
        with self.lock:
            return self.types.analysed(self.types.word(text))

    def in_context(self, forms: Sequence[str], lengths: Sequence[int]) -> np.ndarray:
        """Tokens by tags, for sentences of these lengths laid end to end."""
        return self._of_sentences(forms, lengths, EDGE_SLOT)

    def out_of_context(self, forms: Sequence[str]) -> np.ndarray:
        return self._of_sentences(forms, [1] * len(forms), ABSENT_SLOT)

    def _of_sentences(
        self, forms: Sequence[str], lengths: Sequence[int], beyond: int
    ) -> np.ndarray:
        places = np.arange(len(forms)) + REACH * np.repeat(np.arange(1, len(lengths) + 1), lengths)
        types = np.full(len(forms) + REACH * (len(lengths) + 1), -1)
        types[places] = np.arange(len(forms))
        with self.lock:
            return self.probabilities(Line(self.types.all(list(forms)), types, beyond), places)

    def probabilities(self, line: Line, places: np.ndarray) -> np.ndarray:
        """Places by tags."""
        rows = np.full((len(places), len(self.tagset.tags)), _IMPOSSIBLE, np.float32)
        for part, words, slots, own in self._blocks(line, places):
            self._tagger.fill(words, slots, own, rows[part].ravel().data)
        return rows

    def options(self, line: Line, places: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The places' options end to end: which of the places, the tag, and its probability."""
        rows = self.probabilities(line, places).ravel()
        found = np.flatnonzero(rows > _IMPOSSIBLE)
        return *np.divmod(found, len(self.tagset.tags)), rows[found]

    def decide(
        self, line: Line, places: np.ndarray, allowed: np.ndarray
    ) -> tuple[np.ndarray, list[str], list[Any]]:
        """As `Decider.decide`: the tags, the lemmas, and the readings of the unknown words."""
        tags, lemmas, readings = np.empty(len(places), np.int32), [], []
        for part, words, slots, own in self._blocks(line, places):
            some = self._decider.decide(words, slots, own, allowed[part].data, tags[part].data)
            lemmas += some[0]
            readings += some[1]
        return tags, lemmas, readings

    def _blocks(self, line: Line, places: np.ndarray) -> Iterator[tuple[slice, Any, Any, Any]]:
        """Some of the places with their words, the slots around them, and their places in those."""
        for start in range(0, len(places), _BLOCK):
            part = slice(start, start + _BLOCK)
            first = places[start] - REACH
            types, own = line.types[first : places[part][-1] + REACH + 1], places[part] - first
            slots = np.zeros(len(line.words) + 1, np.int32)
            slots[types[own[:, None] + _WINDOW]] = 1
            needed = np.flatnonzero(slots[:-1])
            words = [line.words[index] for index in needed.tolist()]
            new = self.types.seat(words)
            for at in range(0, len(new), _EMBEDDED):
                self._write_shares(new[at : at + _EMBEDDED])
            slots[needed], slots[-1] = [word.slot for word in words], line.beyond
            tagged = [line.words[index] for index in types[own].tolist()]
            yield part, tagged, slots[types].data, own.astype(np.int32).data

    def _write_shares(self, words: list[WordType]) -> None:
        """Their slots follow each other."""
        vectors, first = self._vectors[: len(words)], words[0].slot
        self._embedder.embed_all(words, self.morphology.witness, vectors.ravel().data)
        self._shares[first : first + len(words)] = self.network.shares(vectors)

    def analysis(self, text: str, pos: str, morph: str) -> tuple[WordType, Analysis | None]:
        """The likeliest analysis of a category among those that agree best with some features."""
        word, tag = self.word(text), self.tagset.index.get((pos, morph), -1)
        if found := analysis_with(word, tag):
            return word, found
        ranked = self.analyses(word, pos, morph)
        return word, ranked[0][0] if ranked else None

    def analyses(self, word: WordType, pos: str, morph: str) -> list[tuple[Analysis, float]]:
        """A category's analyses with their probabilities given some features, the best first."""
        own = [a for a in word.analyses if CATEGORIES[a.pos] == pos]
        if not own:
            with self.lock:
                every = self.morphology.word(word.text, thorough=True).analyses
            own = [a for a in every if CATEGORIES[a.pos] == pos]
        distances = self.tagset.distances(pos, morph)
        misfits = [min(distances[tag] for tag in a.cells.tags) for a in own]
        fitting = [a for a, misfit in zip(own, misfits, strict=True) if misfit == min(misfits)]
        odds = np.array([a.probability / np.exp(a.cells.mass) for a in fitting])
        return sorted(zip(fitting, (odds / odds.sum()).tolist(), strict=True), key=lambda p: -p[1])

    def lemmas(self, text: str, pos: str, morph: str) -> dict[str, float]:
        """Folded lemmas with their probabilities, the likeliest first."""
        word, shares = self.word(text), dict[str, float]()
        for analysis, share in self.analyses(word, pos, morph):
            shares[analysis.lemma] = shares.get(analysis.lemma, 0.0) + share
        return dict(sorted(shares.items(), key=lambda pair: -pair[1])) or {word.key: 1.0}
