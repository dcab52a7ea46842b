"""Word formation: derivations, compounds, related words and dummy bases."""

from spacy_defaulter.analysis.formation.description import describe
from spacy_defaulter.analysis.formation.inflections import WrittenInflections
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.structure import StructureSource

__all__ = ["Formation", "WrittenInflections", "describe", "sources"]


def sources(formation: Formation, layers: Layers) -> dict[str, StructureSource]:
    """The sources by name, in the order in which they are asked."""
    names = "derivation", "compound", "related", "dummy"
    return dict(zip(names, formation.tables.sources(layers), strict=True))
