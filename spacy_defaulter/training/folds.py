"""Shows the ranker each sentence as new text: with a lexicon made from the other sentences."""

import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from spacy_defaulter.lexicon.listing import FUNCTION_WORDS, Listing
from spacy_defaulter.lexicon.spelling import fold, has_letter, without_accents
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.ranking.choice import Options
from spacy_defaulter.ranking.evidence import Findings, Witness
from spacy_defaulter.ranking.lemmas import lemma_options
from spacy_defaulter.ranking.network import ABSENT, EDGE, Tag
from spacy_defaulter.ranking.sentences import sentence_lengths
from spacy_defaulter.training.corpus import TrainingSentence
from spacy_defaulter.training.network import Sample

FOLDS = 10
# For each view, how far after a sentence's own fold those of its lexicon lie.
_LEXICON_FOLDS = (range(1, FOLDS), range(2, FOLDS, 2))
_GAP_EVERY = 5
_MOST_EVIDENCE = 40_000
_MOST_TAGS = 1500
_MOST_LEMMA_EXAMPLES = 40_000
# In the second view one sentence in so many is a heading in capitals, and one is typed without
# accents. Half of the headings are both.
_CAPITALS_EVERY, _UNACCENTED_EVERY = 30, 20
# With more text than this, a second view costs more time than it gains.
_ONE_VIEW_FROM = 300_000


def count_views(text: Sequence[TrainingSentence]) -> int:
    return 2 if sum(len(sentence.words) for sentence in text) < _ONE_VIEW_FROM else 1


class WithGaps:
    """Word lists that lack some families of words.

    Nearly every regular word of a treebank is listed, so without gaps the ranker would learn that
    an unlisted word is a name or a typing error. A user's terms are neither.
    """

    def __init__(self, lists: WordLists, seed: int) -> None:
        self.lists = lists
        self.seed = seed

    def _has(self, key: str) -> bool:
        if zlib.crc32(key[:4].encode(), self.seed) % _GAP_EVERY > 0:
            return True
        # Nobody coins function words.
        return any(row.origin == FUNCTION_WORDS for row in self.lists.lookup(key))

    def begins(self, prefix: str) -> bool:
        return self.lists.begins(prefix)

    def lookup(self, key: str) -> Sequence[Listing]:
        listings = self.lists.lookup(key)
        return listings if listings and self._has(key) else ()

    def frequency(self, key: str) -> float:
        return self.lists.frequency(key) if self._has(key) else 0.0

    def usage(self, key: str) -> Usage:
        return self.lists.usage(key) if self._has(key) else Usage()


class Examples:
    """What the network and the lemma model learn from.

    In the first view a sentence has the treebank's words and a lexicon of nine folds. In the
    second it has a tokenizer's tokens, a lexicon of four and lists with gaps, so that more
    words are unknown.
    """

    def __init__(
        self,
        text: Sequence[TrainingSentence],
        make_witnesses: Callable[[list[list[TrainingSentence]]], list[Witness]],
        advance: Callable[[], None],
    ) -> None:
        tags = Counter(w[2:4] for s in text for w in (*s.words, *s.tokens) if w.pos)
        self.tags: list[Tag] = sorted(tag for tag, _ in tags.most_common(_MOST_TAGS))
        self.lemmas: list[tuple[Options, int]] = []
        self._tag_ids = {tag: index for index, tag in enumerate(self.tags)}
        self._ids = {EDGE: 0, ABSENT: 1}
        self._types: list[np.ndarray] = []
        self._seen_lemmas: set[Listing] = set()
        self._views: dict[tuple[int, int], list[Sample]] = {}
        # Whole runs of sentences, so that a text's names and terms are new together.
        folds = [index * FOLDS // len(text) for index in range(len(text))]
        views = count_views(text)
        for number in range(FOLDS):
            texts = [
                [s for s, f in zip(text, folds, strict=True) if (f - number) % FOLDS in steps]
                for steps in _LEXICON_FOLDS[:views]
            ]
            for view, witness in enumerate(make_witnesses(texts)):
                cache: dict[str, tuple[Findings, np.ndarray]] = {}
                for index in (index for index, f in enumerate(folds) if f == number):
                    as_tokens = view == 1 or (views == 1 and index % 2 == 1)
                    words = text[index].tokens if as_tokens else text[index].words
                    if as_tokens and index % _CAPITALS_EVERY == 1:
                        words = [word._replace(form=word.form.upper()) for word in words]
                    if as_tokens and index % _UNACCENTED_EVERY == 1:
                        words = [w._replace(form=without_accents(w.form)) for w in words]
                    samples = self._samples(words, text[index].treebank, witness, cache)
                    for part, sample in enumerate(samples):
                        self._views.setdefault((index, part), []).append(sample)
                advance()
        self.evidence = self._prune()
        self.samples = [self._views[key] for key in sorted(self._views)]

    def _samples(
        self,
        words: Sequence[Listing],
        treebank: int,
        witness: Witness,
        cache: dict[str, tuple[Findings, np.ndarray]],
    ) -> Iterator[Sample]:
        unknown = []
        for word in words:
            if word.form not in cache:
                findings = witness.examine(word.form)
                names = dict.fromkeys(witness.evidence(findings))
                ids = [self._ids.setdefault(name, len(self._ids)) for name in names]
                cache[word.form] = findings, np.array(ids, np.int32)
                self._types.append(cache[word.form][1])
            findings = cache[word.form][0]
            unknown.append(has_letter(word.form) and findings.word.key not in witness.vocabulary)
            if findings.word.stems and word.pos and word.lemma:
                self._add_lemma(word, findings, witness)
        start = 0
        for length in sentence_lengths([word.form for word in words]):
            part = words[start : start + length]
            evidence = [cache[word.form][1] for word in part]
            yield Sample(
                np.concatenate(evidence),
                np.array([len(ids) for ids in evidence]),
                np.array([self._tag_ids.get(word[2:4], -1) for word in part]),
                np.array(unknown[start : start + length]),
                treebank,
            )
            start += length

    def _add_lemma(self, word: Listing, findings: Findings, witness: Witness) -> None:
        remembered = any(r.pos == word.pos for r in witness.vocabulary.readings(findings.word.key))
        if remembered or word in self._seen_lemmas or len(self.lemmas) >= _MOST_LEMMA_EXAMPLES:
            return
        self._seen_lemmas.add(word)
        options = lemma_options(findings, word.pos, word.morph, witness.analyzer.lexicon)
        if fold(word.lemma) in options:
            self.lemmas.append((list(options.values()), list(options).index(fold(word.lemma))))

    def _prune(self) -> list[str]:
        """Drops the rarest evidence, and numbers the rest anew."""
        counts = np.bincount(np.concatenate(self._types), minlength=len(self._ids))
        counts[[self._ids[EDGE], self._ids[ABSENT]]] = counts.max() + 3
        kept = np.argsort(-counts, kind="stable")[:_MOST_EVIDENCE]
        kept = kept[counts[kept] > 2]
        new_ids = np.full(len(counts), -1, np.int32)
        new_ids[kept] = np.arange(len(kept))
        for sample in (sample for views in self._views.values() for sample in views):
            ids = new_ids[sample.ids]
            owners = np.repeat(np.arange(len(sample.counts)), sample.counts)
            sample.ids = ids[ids >= 0]
            sample.counts = np.bincount(owners[ids >= 0], minlength=len(sample.counts))
        names = list(self._ids)
        return [names[index] for index in kept]
