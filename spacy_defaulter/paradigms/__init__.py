"""Paradigms: one entry gives all its forms, and any form leads back to its entry."""

from spacy_defaulter.paradigms.corrector import Correction, Corrector
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.inflector import Inflector
from spacy_defaulter.paradigms.table import Paradigms

__all__ = ["Correction", "Corrector", "FormTable", "Inflector", "Paradigms"]
