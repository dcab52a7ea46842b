"""Units of several words. One description serves to recognise and to generate them."""

from spacy_defaulter.grammar.words import Word
from spacy_defaulter.syntagms.generator import Generator

__all__ = ["Generator", "Word"]
