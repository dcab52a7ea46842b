"""The shallow analysis that the ranker sees of every new word."""

from spacy_defaulter.analysis.skim.skimmer import Skimmer

__all__ = ["Skimmer"]
