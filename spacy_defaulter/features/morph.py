"""Unification on UD feature strings, cached because tagging repeats the same few.

Such features are flat, so they need no graph. The tests hold this to `FeatureStructure`'s results.
"""

from collections.abc import Iterable
from functools import lru_cache

from spacy_defaulter.features.ud import CACHE_SIZE, format_morph, parse_morph

__all__ = ["format_morph", "override", "parse_morph", "subsumes", "unify_morphs", "unite"]

# Pairs of tags far outnumber tags, and their results are small.
_PAIR_CACHE_SIZE = 4 * CACHE_SIZE


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def unify_morphs(a: str, b: str) -> str | None:
    """The features of both, or `None` if they conflict. Sets of values intersect."""
    features = dict(parse_morph(a))
    for name, values in parse_morph(b).items():
        features[name] = values & features.get(name, values)
    return format_morph(features) if all(features.values()) else None


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def override(default: str, strict: str) -> str:
    """`strict`, with each feature of `default` that it does not mention."""
    return format_morph({**parse_morph(default), **parse_morph(strict)})


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def subsumes(general: str, specific: str) -> bool:
    """Whether `specific` has each feature of `general`, with the same values or fewer."""
    has = parse_morph(specific)
    return all(name in has and has[name] <= values for name, values in parse_morph(general).items())


def unite(morphs: Iterable[str]) -> dict[str, frozenset[str]]:
    """Each feature that any of them has, with all its values."""
    features: dict[str, frozenset[str]] = {}
    for morph in morphs:
        for name, values in parse_morph(morph).items():
            features[name] = features.get(name, values) | values
    return features
