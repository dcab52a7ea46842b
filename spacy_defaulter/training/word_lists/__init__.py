"""Reads the public lexicons and builds a pack's word lists from them."""

from spacy_defaulter.training.word_lists import (  # noqa: F401
    function_words,
    languagetool,
    names,
    packages,
    wiktionary,
)
from spacy_defaulter.training.word_lists.building import build_word_lists, read_listings

__all__ = ["build_word_lists", "read_listings"]
