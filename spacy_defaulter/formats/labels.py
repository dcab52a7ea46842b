"""Categories and features as files spell them. A file has few distinct ones, hence the caches."""

from functools import lru_cache

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.features.upos import parse_upos


@lru_cache(maxsize=256)
def clean_pos(text: str) -> str:
    """The UPOS tag, or the empty string for none."""
    return "" if text in ("", "_") else parse_upos(text)


@lru_cache(maxsize=16_384)
def clean_morph(text: str) -> str:
    """The features in UD's order, or the empty string for none."""
    return "" if text in ("", "_") else format_morph(parse_morph(text))
