"""A scheme's tags, and choices among them from a row of probabilities."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.features.morph import format_morph, override, parse_morph, unify_morphs

# How far a tag is from some features: for each one that it contradicts, and each that it lacks.
_CONFLICT, _LACK = 10, 1


class Tagset:
    def __init__(self, tags: Sequence[Tag]) -> None:
        self.tags = list(tags)
        self.index = {tag: index for index, tag in enumerate(self.tags)}
        self.categories = sorted({pos for pos, _ in self.tags})
        self.category_of = np.array([self.categories.index(pos) for pos, _ in self.tags], int)
        self.membership = np.eye(len(self.categories), dtype=np.float32)[self.category_of]
        self.by_category = {
            pos: np.flatnonzero(self.category_of == index)
            for index, pos in enumerate(self.categories)
        }
        self._runs = np.flatnonzero(np.diff(self.category_of, prepend=-1))
        self._is_sorted = bool((np.diff(self.category_of) >= 0).all())
        self.distances = lru_cache(maxsize=1024)(self._distances)
        self.nearest = lru_cache(maxsize=4096)(self._nearest)

    def totals(self, rows: np.ndarray) -> np.ndarray:
        """From tokens by tags to tokens by categories."""
        # A product of matrices may round a row differently in another batch.
        return np.add.reduceat(rows, self._runs, -1) if self._is_sorted else rows @ self.membership

    def best(self, rows: np.ndarray, categories: np.ndarray) -> np.ndarray:
        """For each row, the best tag of the category that has this index."""
        tags = rows.argmax(1)
        others = np.flatnonzero(self.category_of[tags] != categories)
        fits = self.category_of == categories[others, None]
        tags[others] = np.where(fits, rows[others], -np.inf).argmax(1)
        return tags

    def given(self, row: np.ndarray, pos: str) -> np.ndarray:
        """The probabilities once the category is certain."""
        indices = self.by_category.get(pos, np.empty(0, int))
        given = np.zeros_like(row)
        given[indices] = (row[indices] + 1e-30) / (row[indices] + 1e-30).sum()
        return given

    def _distances(self, pos: str, morph: str) -> dict[int, int]:
        """How far each of a category's tags is from some features."""
        indices = self.by_category.get(pos, np.zeros(0, int)).tolist()
        return {index: distance(morph, self.tags[index][1]) for index in indices}

    def _nearest(self, pos: str, morph: str) -> np.ndarray:
        """The category's tags that agree best with some features."""
        distances = self._distances(pos, morph)
        least = min(distances.values(), default=0)
        return np.array([index for index, far in distances.items() if far == least], int)


class Belief(NamedTuple):
    """How probable each tag of a scheme is for one word."""

    tagset: Tagset
    row: np.ndarray

    def ranked(self) -> list[str]:
        """The categories, the likeliest first."""
        order = np.argsort(-self.tagset.totals(self.row), kind="stable")
        return [self.tagset.categories[index] for index in order]

    def tags_of(self, pos: str) -> dict[str, float]:
        """The features of each of a category's tags, with its probability."""
        indices = self.tagset.by_category.get(pos, ())
        return {self.tagset.tags[index][1]: float(self.row[index]) for index in indices}

    def commit(self, pos: str, morph: str = "") -> "Commitment":
        """The likeliest whole features that include `morph`."""
        indices = self.tagset.nearest(pos, morph)
        if not len(indices):
            return Commitment(morph, 0.0, 0.0)
        shares = self.row[indices].tolist()
        best = self.tagset.tags[indices[shares.index(max(shares))]][1]
        return Commitment(with_features(best, morph), max(shares), sum(shares))


class Commitment(NamedTuple):
    morph: str
    probability: float
    #: That of all the tags that agree as well with what was asked for.
    agreeing: float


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
