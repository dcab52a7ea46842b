"""Unification on UD feature strings, cached because tagging repeats the same few."""

from functools import lru_cache

from spacy_defaulter.features.ud import CACHE_SIZE, format_morph, parse_morph

__all__ = ["format_morph", "override", "parse_morph", "subsumes", "unify_morphs"]


@lru_cache(maxsize=CACHE_SIZE)
def unify_morphs(a: str, b: str) -> str | None:
    merged = dict(parse_morph(a))
    for name, values in parse_morph(b).items():
        merged[name] = merged.get(name, values) & values
    return format_morph(merged) if all(merged.values()) else None


@lru_cache(maxsize=CACHE_SIZE)
def override(default: str, strict: str) -> str:
    return format_morph({**parse_morph(default), **parse_morph(strict)})


@lru_cache(maxsize=CACHE_SIZE)
def subsumes(general: str, specific: str) -> bool:
    known = parse_morph(specific)
    return all(name in known and known[name] <= v for name, v in parse_morph(general).items())
