"""Guesses the form of a cell with few or no examples from the proportions between other cells."""

from collections import Counter
from collections.abc import Collection, Mapping
from functools import cache

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.paradigms.examples.features import atoms

_MOST_DIFFERENCES = 4
_MOST_PROPORTIONS = 400

_Step = tuple[frozenset[str], frozenset[str]]


class Analogy:
    """As *hablaría* is to *hablarían*, so is *hablaba* to the form that is asked for."""

    def __init__(self, known: Collection[str]) -> None:
        self.known = known
        self._proportions = cache(self._find_proportions)
        self._pairs = cache(self._find_pairs)

    def votes(self, forms: Mapping[str, str], tags: str) -> Counter[str]:
        """`forms` are one lemma's, by their tags. That of `tags` itself is not used."""
        votes: Counter[str] = Counter()
        for first, second, third in self._proportions(tags):
            if first in forms and second in forms and third in forms:
                a, b, c = forms[first], forms[second], forms[third]
                kept = shared_length(a, b)
                if c.endswith(a[kept:]):
                    votes[c[: len(c) - len(a) + kept] + b[kept:]] += 1
        return votes

    def _find_pairs(self) -> dict[_Step, list[tuple[str, str]]]:
        pairs: dict[_Step, list[tuple[str, str]]] = {}
        for first in self.known:
            for second in self.known:
                step = _step(first, second)
                if 0 < len(step[0]) + len(step[1]) <= _MOST_DIFFERENCES:
                    pairs.setdefault(step, []).append((first, second))
        return pairs

    def _find_proportions(self, tags: str) -> list[tuple[str, str, str]]:
        return [
            (first, second, third)
            for third in self.known
            for first, second in self._pairs().get(_step(third, tags), ())
            if tags not in (first, second)
        ][:_MOST_PROPORTIONS]


def _step(before: str, after: str) -> _Step:
    old, new = frozenset(atoms(before)), frozenset(atoms(after))
    return old - new, new - old
