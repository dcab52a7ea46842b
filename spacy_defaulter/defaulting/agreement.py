"""What the contexts of a noun say of its gender."""

from collections.abc import Sequence

import numpy as np

from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.paradigms.selection import compare
from spacy_defaulter.ranking.ranker import Line
from spacy_defaulter.ranking.tagset import Tagset

GENDER = "Gender"
# No one context rules a gender out.
_FLOOR = 0.02
# So many determiners and adjectives before a noun are asked.
_REACH = 2


def noun_genders(tagset: Tagset, telling: str) -> list[str]:
    """Those of the treebank, in the forms that agree with `telling`."""
    return sorted({g for pos, morph in tagset.tags if pos == "NOUN" for g in _told(morph, telling)})


def _told(morph: str, telling: str) -> frozenset[str]:
    return frozenset(() if compare(morph, telling)[0] else parse_morph(morph).get(GENDER, ()))


class Agreement:
    def __init__(self, guesser: Guesser, telling: str) -> None:
        self.ranker = guesser.ranker
        self.genders = noun_genders(guesser.tagset, telling)
        told = [_told(morph, telling) for _, morph in guesser.tagset.tags]
        shares = [[(g in own) / (len(own) or 1) for g in self.genders] for own in told]
        by_tag = np.array(shares, np.float32)
        categories = np.array([pos for pos, _ in guesser.tagset.tags])
        self._is_noun = (categories == "NOUN").astype(np.float32)
        self._is_adjective = (categories == "ADJ").astype(np.float32)
        self._of_nouns = by_tag * self._is_noun[:, None]
        self._of_modifiers = by_tag * np.isin(categories, ("DET", "ADJ"))[:, None]

    def votes(self, line: Line, places: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """For each place, as a noun: the weight of its context, then each gender's logarithm by
        its own tags, then that by its modifiers.

        `rows` has the probabilities of these places' tags.
        """
        masses = rows @ self._of_nouns
        # Conditional on being a noun, since an unknown noun often looks like a name at first.
        weights = masses.sum(1, keepdims=True) / (rows @ self._is_noun + 1e-12)[:, None]
        votes, reached = np.zeros_like(masses), np.ones(len(places))
        for distance in range(1, _REACH + 1) if self.genders else ():
            reached *= line.types[places - distance] >= 0
            asked = np.flatnonzero(reached > _FLOOR)
            before = places[asked] - distance
            modifiers = self.ranker.probabilities(line, before)
            # The genders that they allow by themselves: in context they echo the noun's guess.
            types, which = np.unique(line.types[before], return_inverse=True)
            alone = self.ranker.out_of_context([line.words[index].text for index in types])
            trust = reached[asked] * (modifiers @ self._of_modifiers).sum(1)
            votes[asked] += trust[:, None] * _logarithms(alone @ self._of_modifiers)[which]
            reached[asked] *= modifiers @ self._is_adjective
        return np.hstack([weights, weights * _logarithms(masses), votes])

    def evidence(self, words: Sequence[str], totals: np.ndarray) -> list[tuple[float, ...]]:
        """From words' summed votes, how much their contexts add to what their forms say."""
        weights, votes = totals[:, :1], totals[:, 1:].copy()
        by_form = _logarithms(self.ranker.out_of_context(words) @ self._of_nouns)
        votes[:, : len(self.genders)] -= weights * by_form
        # Contexts repeat themselves, so each further one counts for less.
        added = votes / np.sqrt(np.maximum(weights, 1))
        return list(map(tuple, added.round(2).tolist()))


def _logarithms(masses: np.ndarray) -> np.ndarray:
    return np.log(masses / (masses.sum(1, keepdims=True) + 1e-12) + _FLOOR)
