"""What the network learns from: each token's evidence, and the tags that its analyses allow."""

from collections.abc import Iterator, Sequence

import numpy as np

from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.evidence import ABSENT, EDGE
from spacy_defaulter.core.options import OPTION_WIDTH, PRIOR, SCORE_STEPS, TAG, Options
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import has_letter
from spacy_defaulter.ranking.sentences import sentence_lengths
from spacy_defaulter.ranking.tagset import Tagset
from spacy_defaulter.training.corpus import TrainingSentence
from spacy_defaulter.training.folds import View
from spacy_defaulter.training.network import Sample

_MOST_CUES, _LEAST_TYPES = 40_000, 3
# Lower than in tagging: the words whose right analysis is unlikely teach the most about context.
_HOPELESS = 0.0002


class Examples:
    def __init__(self, text: Sequence[TrainingSentence], tagset: Tagset) -> None:
        self.text = text
        self.tagset = tagset
        self._options = Options(len(tagset.tags), _HOPELESS)
        self._types: list[np.ndarray] = []
        self._views: dict[tuple[int, int], list[Sample]] = {}

    def add(self, view: View, weights: Weights) -> None:
        """The weights must not have learned from this fold, or the network trusts them too far."""
        morphology = Morphology(view.tables, weights.scorer())
        types: dict[str, tuple[np.ndarray, np.ndarray, bool]] = {}
        for index, words in view.sentences:
            for form in (word.form for word in words if word.form not in types):
                word = morphology.word(form)
                self._options.settle(word)
                cues = np.unique(np.array(morphology.witness.evidence(word), np.int32))
                options = np.array(word.options, np.int32).reshape(-1, OPTION_WIDTH)
                types[form] = cues, options, has_letter(form) and not word.count
                self._types.append(cues)
            for part, sample in enumerate(
                self._samples(words, types, self.text[index].treebank, view.fold)
            ):
                self._views.setdefault((index, part), []).append(sample)

    def _samples(
        self,
        words: list[Listing],
        types: dict[str, tuple[np.ndarray, np.ndarray, bool]],
        treebank: int,
        fold: int,
    ) -> Iterator[Sample]:
        start = 0
        for length in sentence_lengths([word.form for word in words]):
            part = words[start : start + length]
            cues, options, unknown = zip(*(types[word.form] for word in part), strict=True)
            joined = np.concatenate(options)
            yield Sample(
                np.concatenate(cues),
                np.array(list(map(len, cues))),
                joined[:, TAG].copy(),
                (joined[:, PRIOR] / SCORE_STEPS).astype("f"),
                np.array(list(map(len, options))),
                np.array(list(map(self._target, part, options))),
                np.array([self.tagset.index.get(word[2:4], -1) for word in part]),
                np.array(unknown),
                treebank,
                fold,
            )
            start += length

    def _target(self, word: Listing, options: np.ndarray) -> int:
        """The word's tag or, if no analysis allows that, the nearest one of its category."""
        allowed, tag = options[:, TAG].tolist(), self.tagset.index.get(word[2:4], -1)
        if tag in allowed:
            return tag
        distances = self.tagset.distances(word.pos, word.morph)
        near = [(distances[t], -prior, t) for t, prior in options[:, :2].tolist() if t in distances]
        return min(near)[2] if near else -1

    def finish(self) -> tuple[np.ndarray, list[list[Sample]]]:
        """The cues that are not too rare, and each sentence in its views, with their numbers."""
        cues, counts = np.unique(np.concatenate(self._types), return_counts=True)
        commonest = np.argsort(-counts, kind="stable")[:_MOST_CUES]
        kept = np.union1d(cues[commonest[counts[commonest] >= _LEAST_TYPES]], [EDGE, ABSENT])
        for sample in (sample for views in self._views.values() for sample in views):
            ids = np.searchsorted(kept, sample.ids) % len(kept)
            is_kept = kept[ids] == sample.ids
            owners = np.repeat(np.arange(len(sample.counts)), sample.counts)
            sample.ids = ids[is_kept].astype(np.int32)
            sample.counts = np.bincount(owners[is_kept], minlength=len(sample.counts))
        return kept.astype(np.int32), [self._views[key] for key in sorted(self._views)]
