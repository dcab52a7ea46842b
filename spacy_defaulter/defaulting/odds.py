"""The defaulter's weights, which all languages share. `scripts/learn_odds.py` writes them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from spacy_defaulter import languages

TABLE = languages.FOLDER / "odds.tsv"
#: What speaks for an option: names of weights, each with how much of it there is.
Cues = Mapping[str, float]


class Odds:
    def __init__(self) -> None:
        rows = (line.split("\t") for line in TABLE.read_text("utf-8").splitlines()[1:])
        self.weights = {name: float(weight) for name, weight in rows}
        #: While the weights are learned: each choice's subject, its options and their cues.
        self.heard: list[tuple[Any, Sequence[Any], Sequence[Cues]]] | None = None

    def shares(self, subject: Any, options: Sequence[Any], cues: Sequence[Cues]) -> list[float]:
        """The probability of each option."""
        if self.heard is not None:
            self.heard.append((subject, options, cues))
        scores = [sum([self.weights.get(name, 0) * n for name, n in own.items()]) for own in cues]
        odds = [math.exp(score - max(scores)) for score in scores]
        return [value / sum(odds) for value in odds]


def logarithm(share: float) -> float:
    """No one witness rules an option out: less than one in a thousand counts as that."""
    return math.log(share + 0.001)


ODDS = Odds()
