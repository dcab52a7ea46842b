"""A scheme's tags, and choices among them from a row of probabilities."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from spacy_defaulter.features.morph import format_morph, override, parse_morph, unify_morphs
from spacy_defaulter.ranking.network import Tag

# How far a tag is from some features: for each one that it contradicts, and each that it lacks.
_CONFLICT, _LACK = 10, 1


class Tagset:
    def __init__(self, tags: Sequence[Tag]) -> None:
        self.tags = list(tags)
        self.categories = sorted({pos for pos, _ in self.tags})
        self.category_of = np.array([self.categories.index(pos) for pos, _ in self.tags], int)
        self.membership = np.eye(len(self.categories), dtype=np.float32)[self.category_of]
        self.by_category = {
            pos: np.flatnonzero(self.category_of == index)
            for index, pos in enumerate(self.categories)
        }
        self.nearest = lru_cache(maxsize=4096)(self._nearest)

    def best(self, probabilities: np.ndarray) -> np.ndarray:
        """For each row, the best tag of the category that has the most probability."""
        categories = (probabilities @ self.membership).argmax(1)
        return (probabilities * (self.category_of == categories[:, None])).argmax(1)

    def ranked(self, row: np.ndarray) -> list[str]:
        """The categories, the likeliest first."""
        return [self.categories[i] for i in np.argsort(-(row @ self.membership), kind="stable")]

    def _nearest(self, pos: str, morph: str) -> np.ndarray:
        """The category's tags that agree best with some features."""
        indices = self.by_category.get(pos, np.zeros(0, int))
        distances = np.array([distance(morph, self.tags[index][1]) for index in indices])
        return indices[distances == distances.min()] if len(indices) else indices

    def commit(self, row: np.ndarray, pos: str, morph: str = "") -> tuple[str, float, float]:
        """The likeliest whole features that include `morph`.

        Also their probability, and that of all the tags that agree as well as they do.
        """
        indices = self.nearest(pos, morph)
        if not len(indices):
            return morph, 0.0, 0.0
        best = indices[row[indices].argmax()]
        return (
            with_features(self.tags[best][1], morph),
            float(row[best]),
            float(row[indices].sum()),
        )

    def features_of(self, pos: str) -> dict[str, frozenset[str]]:
        """Every feature that the category has, with every value."""
        return unite([self.tags[index][1] for index in self.by_category.get(pos, ())])


def unite(morphs: Sequence[str]) -> dict[str, frozenset[str]]:
    features: dict[str, frozenset[str]] = {}
    for morph in morphs:
        for name, values in parse_morph(morph).items():
            features[name] = features.get(name, values) | values
    return features


@lru_cache(maxsize=1 << 14)
def with_features(tag: str, morph: str) -> str:
    """`morph`, with the tag choosing from its sets of values and adding what it leaves unsaid."""
    chosen = parse_morph(tag)
    narrowed: Mapping[str, frozenset[str]] = {
        name: values & chosen.get(name, values) or values
        for name, values in parse_morph(morph).items()
    }
    return unify_morphs(tag, morph) or override(tag, format_morph(narrowed))


def distance(wanted: str, tag: str) -> int:
    has = parse_morph(tag)
    return sum(
        _LACK if name not in has else 0 if values & has[name] else _CONFLICT
        for name, values in parse_morph(wanted).items()
    )
