"""The one log-linear model: it chooses among a few options, each described by cues."""

from array import array
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from spacy_defaulter.core.hashing import Scorer, hash_text
from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, real, whole

_BATCH = 100
# Few examples are read more often, so that the weights settle.
_LEAST_EPOCHS, _MOST_EPOCHS, _STEPS = 5, 100, 600
_RATE = 0.15
_SMALLEST_WEIGHT = 0.01


class Choice(NamedTuple):
    """The cues of all options end to end, how many each has, and which options are right."""

    cues: np.ndarray
    sizes: np.ndarray
    right: np.ndarray

    @classmethod
    def heard(cls, heard: Sequence[int], right: Sequence[bool]) -> "Choice":
        """From what a `Scorer` has heard."""
        numbers = np.asarray(array("i", heard))
        sizes = np.diff(np.flatnonzero(numbers < 0), prepend=-1) - 1
        return cls(numbers[numbers >= 0], sizes, np.array(right, bool))

    @classmethod
    def named(cls, options: Iterable[Iterable[str]], right: Sequence[bool]) -> "Choice":
        """From options that are described by strings."""
        return cls.heard([n for names in options for n in (*map(hash_text, names), -1)], right)


class Weights:
    def __init__(self, cues: ArrayLike = (), values: ArrayLike = ()) -> None:
        self.cues = np.array(cues, np.int32)
        # As they are stored, so that saving changes no result.
        self.values = np.array(values, np.float16).astype(np.float32)
        if len(self.cues) != len(self.values) or not np.isfinite(self.values).all():
            raise ValueError("the cues and their weights do not fit together")
        self._lookup: dict[int, float] | None = None

    def scorer(self) -> Scorer:
        return Scorer(self.cues.data, self.values.data)

    def score(self, names: Iterable[str]) -> float:
        """Of an option that is described by strings."""
        if self._lookup is None:
            self._lookup = dict(zip(self.cues.tolist(), self.values.tolist(), strict=True))
        return sum(self._lookup.get(hash_text(name), 0.0) for name in names)

    def probabilities(self, options: Iterable[Iterable[str]]) -> list[float]:
        scores = np.array([self.score(option) for option in options])
        odds = np.exp(scores - scores.max())
        return (odds / odds.sum()).tolist()

    def to_bytes(self) -> bytes:
        return dump_arrays({"cues": self.cues, "weights": self.values.astype(np.float16)})

    @classmethod
    def from_bytes(cls, data: bytes) -> "Weights":
        arrays = load_arrays(data)
        return cls(whole(arrays["cues"]), real(arrays["weights"]))


def fit(choices: Sequence[Choice], l2: float, most: int | None = None) -> Weights:
    """AdaGrad on the likelihood of each choice's right options together.

    An option without cues scores 0, and so can stand for "none of these". `l2` pulls the weights
    to zero. Only the `most` largest are kept.
    """
    choices = [choice for choice in choices if choice.right.any() and not choice.right.all()]
    if not choices:
        return Weights()
    random = np.random.default_rng(0)
    order = random.permutation(len(choices)).tolist()
    parts = [order[start : start + _BATCH] for start in range(0, len(order), _BATCH)]
    batches = [_batch([choices[index] for index in part]) for part in parts]
    cues, counts = np.unique(np.concatenate([batch[0] for batch in batches]), return_counts=True)
    places = [np.searchsorted(cues, batch[0]) for batch in batches]
    weights, squares, mean = np.zeros(len(cues)), np.full(len(cues), 0.1), np.zeros(len(cues))
    epochs = min(max(_STEPS // len(batches), _LEAST_EPOCHS), _MOST_EPOCHS)
    for epoch in range(epochs):
        for number in random.permutation(len(batches)):
            used, (_, columns, sizes, right, owners) = places[number], batches[number]
            options = np.repeat(np.arange(len(sizes)), sizes)
            own = weights[used]
            odds = np.exp(np.bincount(options, own[columns], len(sizes)).clip(-50, 50))
            errors = odds / np.bincount(owners, odds)[owners]
            errors -= odds * right / np.bincount(owners, odds * right)[owners]
            gradient = l2 * own / counts[used] + np.bincount(columns, errors[options], len(used))
            squares[used] += gradient**2
            weights[used] = own - _RATE * gradient / np.sqrt(squares[used])
        # The weights swing around their best values, so the later epochs are averaged.
        if epoch >= epochs // 2:
            mean += weights / (epochs - epochs // 2)
    kept = np.sort(np.argsort(-abs(mean), kind="stable")[:most])
    kept = kept[abs(mean[kept]) >= _SMALLEST_WEIGHT]
    return Weights(cues[kept], mean[kept])


def _batch(choices: Sequence[Choice]) -> tuple[np.ndarray, ...]:
    cues, sizes, right = (np.concatenate(column) for column in zip(*choices, strict=True))
    present, columns = np.unique(cues, return_inverse=True)
    owners = np.repeat(np.arange(len(choices)), [len(choice.sizes) for choice in choices])
    return present, columns.astype(np.int32), sizes, right, owners
