"""Categories and features as files spell them. A file has few distinct ones, hence the caches."""

from collections.abc import Iterable
from functools import lru_cache

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.features.upos import parse_upos

_INFLECTIONAL = {
    name.lower(): name
    for name in (
        *("Gender", "Animacy", "Number", "Case", "Definite", "Degree", "VerbForm", "Mood"),
        *("Tense", "Aspect", "Voice", "Polarity", "Person", "Polite", "Perfect", "Reflex"),
    )
}


@lru_cache(maxsize=256)
def clean_pos(text: str) -> str:
    """The UPOS tag, or the empty string for none."""
    return "" if text in ("", "_") else parse_upos(text)


@lru_cache(maxsize=16_384)
def clean_morph(text: str) -> str:
    """The features in UD's order and capitals, or the empty string for none."""
    features = [_with_capitals(*feature) for feature in parse_morph(text).items()]
    return format_morph(parse_morph("|".join(features)))


def _with_capitals(name: str, values: Iterable[str]) -> str:
    if name.lower() in _INFLECTIONAL:
        name = _INFLECTIONAL[name.lower()]
        values = (v.capitalize() if v.islower() or v.isupper() else v for v in values)
    return f"{name}={','.join(values)}"
