"""Unification on UD feature strings, cached because tagging repeats the same few."""

from functools import lru_cache

from spacy_defaulter.features.structure import FeatureStructure
from spacy_defaulter.features.ud import CACHE_SIZE, format_morph, parse_morph

__all__ = ["format_morph", "override", "parse_morph", "subsumes", "unify_morphs"]

# Pairs of tags far outnumber tags, and their results are small.
_PAIR_CACHE_SIZE = 4 * CACHE_SIZE

_structure = lru_cache(maxsize=CACHE_SIZE)(FeatureStructure.from_morph)


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def unify_morphs(a: str, b: str) -> str | None:
    """The features of both, or `None` if they conflict. Sets of values intersect."""
    unified = _structure(a).unify(_structure(b))
    return unified.to_morph() if unified else None


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def override(default: str, strict: str) -> str:
    """`strict`, with each feature of `default` that it does not mention."""
    return _structure(default).default_unify(_structure(strict)).to_morph()


@lru_cache(maxsize=_PAIR_CACHE_SIZE)
def subsumes(general: str, specific: str) -> bool:
    """Whether `specific` has each feature of `general`, with the same values or fewer."""
    return _structure(general).subsumes(_structure(specific))
