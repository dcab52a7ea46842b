"""What the contexts of a noun say of its gender."""

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.paradigms.selection import compare
from spacy_defaulter.ranking.tagset import Tagset

GENDER = "Gender"
_MODIFIERS = ("DET", "ADJ")
_FLOOR = 0.02
# The odds on a gender that no lexicon gives a modifier, if one gives it another.
_UNLISTED = 0.1
# So many determiners and adjectives before a noun are asked.
_REACH = 2
# The noun's own tag repeats the bias of its spelling in every context, so its modifiers count more.
_OWN_WEIGHT, _MODIFIER_WEIGHT = 0.5, 1.25


def gender_shares(tags: Mapping[str, float], telling: str) -> dict[str, float]:
    """The probability of each gender among the tags that have one and agree with `telling`."""
    shares: dict[str, float] = {}
    for morph, probability in tags.items():
        values = sorted(parse_morph(morph).get(GENDER, ()))
        if not compare(morph, telling)[0]:
            for value in values:
                shares[value] = shares.get(value, 0.0) + (probability + 1e-12) / len(values)
    total = sum(shares.values())
    return {gender: share / total for gender, share in shares.items()}


class Agreement:
    def __init__(self, tagset: Tagset, telling: str) -> None:
        shares = [gender_shares({morph: 1.0}, telling) for _, morph in tagset.tags]
        categories = np.array([pos for pos, _ in tagset.tags])
        self._is_noun, self._is_adjective = categories == "NOUN", categories == "ADJ"
        self.genders = sorted(
            {
                gender
                for tag, noun in zip(shares, self._is_noun, strict=True)
                if noun
                for gender in tag
            }
        )
        by_tag = np.array([[tag.get(g, 0.0) for g in self.genders] for tag in shares], np.float32)
        self._of_nouns = by_tag * self._is_noun[:, None]
        self._of_modifiers = by_tag * np.isin(categories, _MODIFIERS)[:, None]

    def of_modifiers(
        self, out_of_context: np.ndarray, listings: Iterable[Sequence[Listing]]
    ) -> np.ndarray:
        """The genders that words allow by themselves. In context they echo the noun's guess."""
        masses = out_of_context @ self._of_modifiers
        for row, listed in zip(masses, listings, strict=True):
            morphs = (parse_morph(x.morph) for x in listed if x.pos in _MODIFIERS)
            if allowed := {gender for morph in morphs for gender in morph.get(GENDER, ())}:
                row *= [1.0 if gender in allowed else _UNLISTED for gender in self.genders]
        return _logarithms(masses)

    def votes(self, rows: np.ndarray, alone: np.ndarray, lengths: Sequence[int]) -> np.ndarray:
        """For each token, as a noun: the weight of its context, then each gender's logarithm.

        `rows` has the tags' probabilities in context, and `alone` what `of_modifiers` gives.
        """
        masses = rows @ self._of_nouns
        # Conditional on being a noun, since an unknown noun often looks like a name at first.
        weights = masses.sum(1, keepdims=True) / (rows @ self._is_noun + 1e-12)[:, None]
        votes = _OWN_WEIGHT * weights * _logarithms(masses)
        said = _MODIFIER_WEIGHT * (rows @ self._of_modifiers).sum(1, keepdims=True) * alone
        positions = np.array([index for length in lengths for index in range(length)])
        reached = np.ones(len(rows))
        for distance in range(1, _REACH + 1):
            reached *= positions >= distance
            votes += reached[:, None] * np.roll(said, distance, 0)
            reached *= np.roll(rows @ self._is_adjective, distance)
        return np.hstack([weights, votes])

    def evidence(self, totals: Sequence[float], out_of_context: np.ndarray) -> dict[str, float]:
        """From a word's summed votes, how much its contexts add to what its form says."""
        weight, *votes = totals
        by_form = _logarithms((out_of_context @ self._of_nouns)[None])[0].tolist()
        # Contexts repeat themselves, so each further one counts for less.
        damping = math.sqrt(max(weight, 1.0))
        return {
            gender: round((vote - _OWN_WEIGHT * weight * prior) / damping, 2)
            for gender, vote, prior in zip(self.genders, votes, by_form, strict=True)
        }


def _logarithms(masses: np.ndarray) -> np.ndarray:
    return np.log(masses / (masses.sum(1, keepdims=True) + 1e-12) + _FLOOR)
