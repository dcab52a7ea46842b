"""Reads and writes UD feature strings, such as `Case=Acc,Nom|Number=Sing`."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from types import MappingProxyType

from spacy_defaulter.errors import DefaulterError

CACHE_SIZE = 16_384

# Looser than UD's own rule, because treebanks and spaCy models do not all keep to that.
_NAME = re.compile(r"[^\s=|,;]+")
_VALUE = re.compile(r"[^\s=|,;]+")


@lru_cache(maxsize=CACHE_SIZE)
def parse_morph(text: str) -> Mapping[str, frozenset[str]]:
    """The values of each feature, read-only. `""` and `"_"` have no features."""
    features: dict[str, frozenset[str]] = {}
    if text.strip() in ("", "_"):
        return MappingProxyType(features)
    for feature in text.split("|"):
        name, values = _parse_feature(feature)
        if not values:
            raise DefaulterError(
                f"malformed feature {feature.strip()!r} in {text.strip()!r}; "
                "write features as in Case=Acc,Nom|Number=Sing"
            )
        if features.setdefault(name, values) != values:
            raise DefaulterError(
                f"{name} is given twice in {text.strip()!r}; separate its values with commas"
            )
    return MappingProxyType(features)


@lru_cache(maxsize=CACHE_SIZE)
def _parse_feature(feature: str) -> tuple[str, frozenset[str]]:
    """A malformed one has no values."""
    name, _, listed = (part.strip() for part in feature.partition("="))
    values = frozenset(value.strip() for value in listed.split(","))
    is_whole = _NAME.fullmatch(name) and all(map(_VALUE.fullmatch, values))
    return name, values if is_whole else frozenset()


def format_morph(features: Mapping[str, str | Iterable[str]]) -> str:
    """The feature string, in UD's order. A feature without values is left out."""
    return _format_features(
        tuple(
            (name, values if isinstance(values, str) else frozenset(values))
            for name, values in features.items()
            if values
        )
    )


@lru_cache(maxsize=CACHE_SIZE)
def _format_features(features: tuple[tuple[str, str | frozenset[str]], ...]) -> str:
    by_name = dict(features)
    return "|".join(f"{name}={format_values(by_name[name])}" for name in in_order(by_name))


def format_values(values: str | Iterable[str]) -> str:
    return ",".join(in_order(set(values.split(",") if isinstance(values, str) else values)))


def in_order(names: Iterable[str]) -> list[str]:
    """UD sorts without regard to case, so `Number` comes before `NumType`."""
    return sorted(names, key=lambda name: (name.lower(), name))
