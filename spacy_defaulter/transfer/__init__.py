"""Transfer: proposed translations for words that a bilingual dictionary lacks."""

from spacy_defaulter.transfer.transferer import Transfer, Transferer, transfer

__all__ = ["Transfer", "Transferer", "transfer"]
