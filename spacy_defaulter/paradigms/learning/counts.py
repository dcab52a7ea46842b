"""What words with a given ending do, smoothed towards shorter endings."""

from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)

_LONGEST_ENDING = 6


@lru_cache(maxsize=1024)
def suffixes(word: str, condition: str = "") -> Sequence[str]:
    """The contexts of a word, from none to its longest ending, with its start marked."""
    word = f"^{word.lower()}"
    sizes = range(1, min(len(word), _LONGEST_ENDING) + 1)
    return ["", f"{condition}:", *(f"{condition}:{word[-size:]}" for size in sizes)]


class EndingCounts(Generic[T]):
    """Contexts are given as a chain, from the most general to the most specific."""

    def __init__(self) -> None:
        self.counts: dict[str, dict[T, float]] = {}
        self.totals: dict[str, float] = {}
        self._commonest: dict[str, list[T]] = {}
        self._ranked: dict[str, list[T]] = {}

    def add(self, contexts: Sequence[str], outcome: T, weight: float = 1.0) -> None:
        for context in contexts:
            counts = self.counts.setdefault(context, {})
            counts[outcome] = counts.get(outcome, 0.0) + weight
            self.totals[context] = self.totals.get(context, 0.0) + weight

    def probability(self, contexts: Sequence[str], outcome: T) -> float:
        """Witten and Bell's estimate."""
        probability = 0.0
        for context in contexts:
            counts = self.counts.get(context)
            if counts is None:
                break
            kinds = len(counts)
            seen = counts.get(outcome, 0.0)
            probability = (seen + kinds * probability) / (self.totals[context] + kinds)
        return probability

    def likely(self, contexts: Sequence[str], each: int) -> Iterator[T]:
        """The most frequent outcomes of each context, the most specific first, with repeats."""
        for context in reversed(contexts):
            if counts := self.counts.get(context):
                if context not in self._commonest:
                    self._commonest[context] = sorted(counts, key=lambda outcome: -counts[outcome])
                yield from self._commonest[context][:each]

    def ranked(self, contexts: Sequence[str]) -> list[T]:
        """The three most frequent outcomes of each context, the likeliest first."""
        longest = ""
        for context in contexts:
            if context not in self.counts:
                break
            longest = context
        if longest not in self._ranked:
            outcomes = dict.fromkeys(self.likely(contexts, 3))
            self._ranked[longest] = sorted(outcomes, key=lambda o: -self.probability(contexts, o))
        return self._ranked[longest]

    def best(self, contexts: Sequence[str]) -> T | None:
        return next(iter(self.ranked(contexts)), None)
