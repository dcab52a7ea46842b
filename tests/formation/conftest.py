"""The bundled affix rules on miniature lexicons."""

from functools import cache

import pytest

from spacy_defaulter.analysis.formation import sources
from spacy_defaulter.analysis.hypothesis import Inflection, Stem, Word
from spacy_defaulter.analysis.lookup import Lookup
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing, ListingTable
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.training.derivations import language_formation

# The ending of a form, the ending of its stem, category, features and share.
INFLECTIONS = {
    "de": [("en", "", "NOUN", "Number=Plur", 0.5), ("e", "", "ADJ", "Case=Nom", 0.5)],
    "nl": [("s", "", "NOUN", "Number=Plur", 0.5)],
    "en": [("s", "", "NOUN", "Number=Plur", 0.5)],
    "fr": [
        ("s", "", "NOUN", "Number=Plur", 0.5),
        ("s", "", "ADJ", "Number=Plur", 0.3),
        ("ve", "f", "ADJ", "Gender=Fem", 0.5),
        ("ons", "er", "VERB", "Number=Plur|Person=1", 0.4),
        ("èrent", "er", "VERB", "Number=Plur|Person=3|Tense=Past", 0.99),
    ],
    "es": [("oras", "or", "NOUN", "Gender=Fem|Number=Plur", 0.5)],
}


def make_lexicon(words, frequencies=None):
    """From `lemma/POS`, `lemma/POS/features` and `form<lemma/POS/features`."""
    listings = []
    for item in words.split():
        spelled, pos, *morph = item.split("/")
        form, _, lemma = spelled.partition("<")
        listings.append(Listing(form, lemma or form, pos, *morph))
    return Lexicon(ListingTable(listings, frequencies))


def make_word(lang, text):
    key = fold(text)
    stems = {key: {pos: Inflection(pos, "", "*", 0.2) for pos in OPEN_CATEGORIES}}
    for ending, restored, pos, morph, share in INFLECTIONS.get(lang, ()):
        if key.endswith(ending):
            stem = stems.setdefault(key.removesuffix(ending) + restored, {})
            stem[pos] = Inflection(pos, morph, f"-{ending}+{restored}", share)
    return Word(text, key, tuple(Stem(*stem) for stem in stems.items()))


@pytest.fixture(scope="session")
def rules():
    return cache(language_formation)


@pytest.fixture(scope="session")
def lexicon_of():
    return make_lexicon


@pytest.fixture
def analyses(rules):
    """Every hypothesis for a word, best first, with only `words` in the lexicon."""

    def analyze(lang, words, text, *, formation=None, frequencies=None, thorough=True):
        lexicon = make_lexicon(words, frequencies) if isinstance(words, str) else words
        units = sources(formation or rules(lang), lexicon, thorough).values()
        word = make_word(lang, text)
        found = [h for unit in (Lookup(lexicon), *units) for h in unit.hypotheses(word)]
        return sorted(found, key=lambda h: (h.penalty, -h.plausibility))

    return analyze
