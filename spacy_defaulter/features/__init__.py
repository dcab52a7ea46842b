"""Feature structures, default unification and templates."""

from spacy_defaulter.features.morph import (
    format_morph,
    override,
    parse_morph,
    subsumes,
    unify_morphs,
)
from spacy_defaulter.features.nodes import Reentrancy
from spacy_defaulter.features.structure import NIL, TOP, FeatureStructure
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.upos import OPEN_CATEGORIES, UPOS, parse_upos

__all__ = [
    "NIL",
    "OPEN_CATEGORIES",
    "TOP",
    "UPOS",
    "FeatureStructure",
    "Reentrancy",
    "Templates",
    "format_morph",
    "override",
    "parse_morph",
    "parse_upos",
    "subsumes",
    "unify_morphs",
]
