"""The tags that were kept for some unknown tokens, from which their readings can be built."""

import numpy as np

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.ranking.readings import Reading
from spacy_defaulter.ranking.tagset import Tagset


class KeptTags:
    """For each token the best tag of each of its likeliest categories, with its probability."""

    def __init__(
        self, guesser: Guesser, tagset: Tagset, words: list[str], rows: np.ndarray
    ) -> None:
        self.guesser = guesser
        self.tagset = tagset
        self.words = words
        ranked = np.argsort(-tagset.totals(rows), axis=1, kind="stable")
        kept = ranked[:, : guesser.max_categories].T
        self.tags = np.stack([tagset.best(rows, categories) for categories in kept], axis=1)
        self.probabilities = np.take_along_axis(rows, self.tags, 1)
        #: By token, a lemma of the host's that its first reading has instead of ours.
        self.lemmas: dict[int, str] = {}

    def readings(self, index: int) -> list[Reading]:
        word = self.words[index]
        return [self.guesser.explained(word, *choice) for choice in self._choices(index, 0.0)]

    def likely(self, index: int, least: float) -> list[tuple[str, str, str]]:
        return [choice[:3] for choice in self._choices(index, least)]

    def _choices(self, index: int, least: float) -> list[tuple[str, str, str, float]]:
        word, choices = self.words[index], []
        tags, probabilities = self.tags[index].tolist(), self.probabilities[index].tolist()
        for rank, (tag, probability) in enumerate(zip(tags, probabilities, strict=True)):
            pos, morph = self.tagset.tags[tag]
            if round(probability, 3) >= least and self.guesser.keeps(pos, rank):
                hosts = None if rank else self.lemmas.get(index)
                lemma = hosts or self.guesser.lemma(word, pos, morph)
                choices.append((lemma, pos, morph, probability))
        return choices
