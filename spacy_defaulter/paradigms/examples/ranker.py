"""A log-linear choice among candidates, over hashed features."""

import zlib
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

_BITS = 22
_SEED = 0
_RATE = 0.05
_LEAST_GRADIENT = 0.003
# Prior squared gradients: a feature that was seen once must not take a full step.
_DAMPING = 0.1


@lru_cache(maxsize=200_000)
def _code(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "replace"))


class Question(NamedTuple):
    """Every one of a candidate's `crossed` features is joined with every one of the context."""

    context: np.ndarray
    crossed: np.ndarray
    single: np.ndarray

    @classmethod
    def of(
        cls, context: Iterable[str], crossed: Sequence[list[str]], single: Sequence[list[str]]
    ) -> "Question":
        def codes(rows: Iterable[Iterable[str]]) -> np.ndarray:
            return np.array([list(map(_code, row)) for row in rows], dtype=np.uint32)

        return cls(codes([context])[0], codes(crossed), codes(single))

    def indices(self) -> np.ndarray:
        pairs = (self.crossed * np.uint32(0x9E3779B1))[:, :, None] + self.context
        joined = np.concatenate([pairs.reshape(len(pairs), -1), self.single], axis=1)
        return (joined * np.uint32(0x85EBCA6B)) >> np.uint32(32 - _BITS)


class Ranker:
    def __init__(self, lessons: Sequence[tuple[Question, Sequence[bool]]], epochs: int) -> None:
        """Each lesson says which of a question's candidates are right."""
        self.weights = np.zeros(1 << _BITS, dtype=np.float32)
        squares = np.full_like(self.weights, _DAMPING)
        summed = np.zeros_like(self.weights)
        random = np.random.default_rng(_SEED)
        for _ in range(epochs):
            for number in random.permutation(len(lessons)):
                question, right = lessons[number]
                indices = question.indices()
                scores = self.weights.take(indices).sum(axis=1)
                gradient = _softmax(scores) - _softmax(np.where(right, scores, -np.inf))
                active = np.abs(gradient) > _LEAST_GRADIENT
                if active.any():
                    touched = indices[active].ravel()
                    np.add.at(summed, touched, np.repeat(gradient[active], indices.shape[1]))
                    step = summed[touched]
                    summed[touched] = 0
                    squares[touched] += step * step
                    self.weights[touched] -= _RATE * step / np.sqrt(squares[touched])

    def best(self, question: Question) -> int:
        return int(self.weights.take(question.indices()).sum(axis=1).argmax())


def _softmax(scores: np.ndarray) -> np.ndarray:
    powers = np.exp(scores - scores.max())
    return (powers / powers.sum()).astype(np.float32)
