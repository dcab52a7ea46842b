"""From documents to entries for their terms."""

from spacy_defaulter.terms.extraction import extract_terms

__all__ = ["extract_terms"]
