"""Where word lists contradict each other, frequency and the paradigms decide."""

import pytest

from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, Listing
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.training.paradigms import learn_paradigms

PLURAL, PAST = "Number=Plur", "Tense=Past|VerbForm=Fin"
SECOND, THIRD = (f"Mood=Ind|Number=Sing|Person={n}|Tense=Pres|VerbForm=Fin" for n in (2, 3))
ORDER = "Mood=Imp|Number=Sing|Person=2|VerbForm=Fin"
# The more trusted list, and another.
LISTS = {
    "en": (
        f"""
        NOUN _ stratum strata={PLURAL}
        NOUN _ ovum ova={PLURAL}
        NOUN _ cambium cambiums cambia
        NOUN _ museum museums musea
        NOUN _ fungus funguses={PLURAL} fungi={PLURAL}
        NOUN _ campus campuses={PLURAL} campi={PLURAL}
        VERB _ set sets set={PAST} setting
        VERB _ subset subsets subsetted={PAST} subsetting
        VERB _ outdo out-did={PAST} outdid={PAST}
        """,
        "",
    ),
    "fr": (f"NOUN Gender=Masc eau-de-vie eaux-de-vie={PLURAL}", ""),
    "de": ("ADJ _ grußlos\nVERB _ holen holt holte geholt", ""),
    "ro": (
        f"""
        VERB _ juca joacă={THIRD} nu_juca={ORDER}|Polarity=Neg joacă={ORDER}
        VERB _ fugi fugi={SECOND} fuge={THIRD} fuge={ORDER}
        """,
        f"VERB _ fugi fugi={ORDER}",
    ),
}
TEXT = {"de": [Listing("grusslose", "grußlos", "ADJ", "Case=Nom|Gender=Fem|Number=Sing", CORPUS)]}
ZIPFS = {"cambia": 2, "museums": 4, "musea": 1, "fungi": 3, "campuses": 3, "campi": 1}
ZIPFS |= dict.fromkeys(["subset", "subsets", "subsetting"], 3)


@pytest.mark.parametrize(("lang", "lemma", "pos", "features", "form"), [
    ("en", "fungus", "NOUN", PLURAL, "fungi"),  # the commoner of two plurals
    ("en", "campus", "NOUN", PLURAL, "campuses"),
    ("en", "cambium", "NOUN", PLURAL, "cambia"),  # also without a label
    ("en", "museum", "NOUN", PLURAL, "museums"),
    ("en", "subset", "VERB", PAST, "subset"),  # the base's form, since nobody writes the other
    ("en", "outdo", "VERB", PAST, "outdid"),  # a form keeps its lemma's spelling
    ("de", "grußlos", "ADJ", "Case=Nom|Gender=Fem|Number=Sing", "grußlose"),
    ("de", "holen", "VERB", "VerbForm=Part", "geholt"),  # a bare participle is the past one
    ("fr", "eau-de-vie", "NOUN", PLURAL, "eaux-de-vie"),  # the head comes first
    ("ro", "juca", "VERB", ORDER, "joacă"),  # the negated form is another
    ("ro", "fugi", "VERB", ORDER, "fugi"),  # like the second person
])  # fmt: skip
def test_the_first_form(listings_of, lang, lemma, pos, features, form):
    first, second = LISTS[lang]
    listings = [*listings_of(first, "first"), *listings_of(second, "second")]
    paradigms = learn_paradigms(listings, TEXT.get(lang, ()), lang, ZIPFS)
    assert Inflector(paradigms, Lexicon()).inflect(lemma, features, pos)[0].form == form
