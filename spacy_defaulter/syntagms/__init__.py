"""Units of several words. One description serves to recognise and to generate them."""

from spacy_defaulter.syntagms.generator import Generator
from spacy_defaulter.syntagms.words import Word

__all__ = ["Generator", "Word"]
