"""A log-linear model that chooses one of a few options, each described by strings."""

import gzip
import math
from collections.abc import Iterable, Sequence

import numpy as np
import srsly

Options = Sequence[Sequence[str]]

_STEPS = 250
_RATE = 0.2
_PULLS = (50.0, 10.0)


def shares_of(scores: Sequence[float]) -> list[float]:
    best = max(scores)
    odds = [math.exp(score - best) for score in scores]
    total = sum(odds)
    return [value / total for value in odds]


class ChoiceModel:
    def __init__(self, weights: dict[str, float] | None = None) -> None:
        self.weights = weights or {}

    def probabilities(self, options: Options) -> list[float]:
        return shares_of([self.score(option) for option in options])

    def score(self, names: Iterable[str]) -> float:
        return sum(filter(None, map(self.weights.get, names)))

    def to_bytes(self) -> bytes:
        return gzip.compress(srsly.json_dumps(self.weights).encode("utf-8"), mtime=0)

    @classmethod
    def from_bytes(cls, data: bytes) -> "ChoiceModel":
        return cls(srsly.json_loads(gzip.decompress(data).decode("utf-8")))

    @classmethod
    def fit_tuned(cls, examples: Sequence[tuple[Options, int]]) -> "ChoiceModel":
        """With the pull to zero under which each half of the examples best predicts the other.

        A treebank with many wrong labels needs a stronger one.
        """
        halves = examples[: len(examples) // 2], examples[len(examples) // 2 :]

        def errors(l2: float) -> int:
            models = (cls.fit(half, l2) for half in reversed(halves))
            return sum(
                int(np.argmax(model.probabilities(options))) != right
                for model, half in zip(models, halves, strict=True)
                for options, right in half
            )

        return cls.fit(examples, min(_PULLS, key=errors))

    @classmethod
    def fit(cls, examples: Sequence[tuple[Options, int]], l2: float = 50.0) -> "ChoiceModel":
        """Learns from options and the index of the right one, by AdaGrad on all at once."""
        examples = [example for example in examples if len(example[0]) > 1]
        if not examples:
            return cls()
        options = [option for choice, _ in examples for option in choice]
        ids: dict[str, int] = {}
        columns = np.array([ids.setdefault(name, len(ids)) for o in options for name in o], int)
        rows = np.repeat(np.arange(len(options)), [len(option) for option in options])
        sizes = np.array([len(choice) for choice, _ in examples])
        starts = np.cumsum(sizes) - sizes
        right = starts + [index for _, index in examples]
        weights, squares = np.zeros(len(ids)), np.full(len(ids), 1e-2)
        # Rare strings are pulled to zero harder, so that general ones explain what they can.
        pull = l2 / np.sqrt(np.bincount(columns))
        mean = np.zeros(len(ids))
        for step in range(_STEPS):
            scores = np.bincount(rows, weights[columns], len(options))
            odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
            errors = odds / np.repeat(np.add.reduceat(odds, starts), sizes)
            errors[right] -= 1
            gradient = np.bincount(columns, errors[rows], len(ids)) + pull * weights
            squares += gradient**2
            weights -= _RATE * gradient / np.sqrt(squares)
            # The weights swing around their best values, so the later steps are averaged.
            if step >= _STEPS // 2:
                mean += weights / (_STEPS - _STEPS // 2)
        rounded = zip(ids, mean.round(2).tolist(), strict=True)
        return cls({name: weight for name, weight in rounded if abs(weight) >= 0.02})
