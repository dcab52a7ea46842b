"""The categories of Universal Dependencies."""

from functools import lru_cache

from spacy_defaulter.errors import DefaulterError

_PLAIN_NAMES = {
    "adjective": "ADJ",
    "adposition": "ADP",
    "preposition": "ADP",
    "postposition": "ADP",
    "adverb": "ADV",
    "auxiliary": "AUX",
    "coordinating conjunction": "CCONJ",
    "conj": "CCONJ",  # Its tag before UD 2.
    "determiner": "DET",
    "interjection": "INTJ",
    "noun": "NOUN",
    "numeral": "NUM",
    "particle": "PART",
    "pronoun": "PRON",
    "proper noun": "PROPN",
    "punctuation": "PUNCT",
    "subordinating conjunction": "SCONJ",
    "symbol": "SYM",
    "verb": "VERB",
    "other": "X",
}

UPOS = frozenset(_PLAIN_NAMES.values())
OPEN_CATEGORIES = ("NOUN", "PROPN", "VERB", "ADJ", "ADV")


@lru_cache(maxsize=64)
def parse_upos(text: str) -> str:
    """The category that a tag in any case, or its plain name, stands for."""
    name = " ".join(text.replace("_", " ").replace("-", " ").split())
    category = _PLAIN_NAMES.get(name.lower(), name.upper())
    if category not in UPOS:
        choices = ", ".join(sorted(UPOS))
        raise DefaulterError(f"{text.strip()!r} is not a part of speech; use one of {choices}")
    return category
