"""Sets up the search for the listed word that another spelling stands for."""

from collections.abc import Iterable

from spacy_defaulter.core.respelling import Respeller
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import unaccented_spellings


def respeller(lexicon: Lexicon, alphabet: Iterable[str]) -> Respeller:
    """Only the accents of the alphabet's letters are restored."""
    return Respeller(lexicon.layers, {c: list(unaccented_spellings(c)) for c in alphabet})
