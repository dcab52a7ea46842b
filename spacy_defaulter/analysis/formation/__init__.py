"""Word formation: derivations, compounds, related words and dummy bases."""

from spacy_defaulter.analysis.formation.compound import Compound
from spacy_defaulter.analysis.formation.derivation import Derivation
from spacy_defaulter.analysis.formation.dummy import DummyBase
from spacy_defaulter.analysis.formation.preference import Preference, Preferred
from spacy_defaulter.analysis.formation.related import RelatedWord
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.analysis.formation.search import QUICK, THOROUGH, Searches
from spacy_defaulter.analysis.hypothesis import Source
from spacy_defaulter.lexicon.lexicon import Lexicon

__all__ = ["Formation", "sources"]


def sources(formation: Formation, lexicon: Lexicon, thorough: bool = True) -> dict[str, Source]:
    """The sources by name. Unless `thorough`, each gives only its best few hypotheses."""
    searches = Searches(formation, lexicon, THOROUGH if thorough else QUICK)
    found: dict[str, Source] = {
        "derivation": Derivation(searches),
        "compound": Compound(searches),
        "related": RelatedWord(searches),
        "dummy": DummyBase(searches),
    }
    if not (thorough and formation.base_model):
        return found
    preference = Preference(searches, formation.base_model, found)
    return {name: Preferred(preference, name) for name in found}
