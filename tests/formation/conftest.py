"""The bundled affix rules on miniature lexicons, for citation forms."""

from functools import cache

import pytest

from spacy_defaulter.analysis.formation import describe, sources
from spacy_defaulter.core.marks import IS_OPEN_LEMMA
from spacy_defaulter.core.structure import Citation
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.training.derivations import language_formation


def make_lexicon(words, frequencies=None):
    """From `lemma/POS`, `lemma/POS/features` and `form<lemma/POS/features`."""
    listings = []
    for item in words.split():
        spelled, pos, *morph = item.split("/")
        form, _, lemma = spelled.partition("<")
        listings.append(Listing(form, lemma or form, pos, *morph))
    usages = {key: Usage(zipf) for key, zipf in (frequencies or {}).items()}
    return Lexicon(WordLists.build(listings, usages))


@pytest.fixture(scope="session")
def rules():
    return cache(language_formation)


@pytest.fixture(scope="session")
def lexicon_of():
    return make_lexicon


@pytest.fixture
def analyses(rules):
    """Every structure of a lemma, best first, with only `words` in the lexicon."""

    def analyze(lang, words, text, *, formation=None, frequencies=None, thorough=True, only=None):
        lexicon = make_lexicon(words, frequencies)
        key = fold(text)
        citation = Citation(key, lexicon.layers.marks(key), text[:1].isupper(), thorough)
        citation.categories = IS_OPEN_LEMMA
        for name, source in sources(formation or rules(lang), lexicon.layers).items():
            if only in (None, name):
                source.explain(citation)
        found = [describe(structure, lexicon) for structure in citation.structures]
        return sorted(found, key=lambda h: (h.penalty, -h.plausibility))

    return analyze
