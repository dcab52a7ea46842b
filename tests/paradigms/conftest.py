from functools import cache

import pytest

from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.training.paradigms import learn_paradigms

# A category, the lemma's own features, the lemma, and forms that a list has without any label.
WORDS = {
    "de": """
        NOUN Gender=Neut Haus Hauses Häuser=Case=Nom|Number=Plur Häusern
        NOUN Gender=Neut Kind Kindes Kinder=Case=Nom|Number=Plur
        NOUN Gender=Masc Baum Baums Bäume=Case=Nom|Number=Plur
        NOUN Gender=Masc Tag Tags Tage=Case=Nom|Number=Plur
        NOUN Gender=Masc Hund Hunds Hunde=Case=Nom|Number=Plur
        NOUN Gender=Fem Zeitung Zeitungen=Case=Nom|Number=Plur
        NOUN Gender=Fem Wohnung Wohnungen=Case=Nom|Number=Plur
        NOUN Gender=Fem Übung Übungen=Case=Nom|Number=Plur
        NOUN Gender=Masc Beamter Beamter=Case=Nom|Number=Sing Beamte=Case=Nom|Number=Sing
        PROPN _ Anna
        PROPN _ Karl
        PROPN _ Kurt
        PROPN _ Hans
        VERB _ machen macht machte gemacht
        VERB _ sagen sagt sagte gesagt
        VERB _ angeln angelt angelte geangelt
        ADJ _ klein kleine kleiner kleinste
    """,
    "nl": """
        VERB _ werken werk werkt werkte gewerkt
        VERB _ dopen doop doopt doopte gedoopt
        VERB _ slurpen slurp slurpt slurpte geslurpt
        VERB _ eindigen eindig eindigt eindigde geëindigd
        NOUN Gender=Neut boek boeken=Number=Plur boekje
        NOUN Gender=Com bal ballen=Number=Plur balletje
    """,
    "en": """
        VERB _ walk walks walked walking
        VERB _ stop stops stopped stopping
        VERB _ carry carries carried carrying
        VERB _ sing sings sang=Tense=Past|VerbForm=Fin sung=Tense=Past|VerbForm=Part singing
        NOUN _ cat cats
        NOUN _ physics
        ADJ _ tall taller tallest
    """,
    "fr": """
        VERB _ danser danse dansons dansera danserons
        NOUN Gender=Masc cheval chevaux
    """,
    "es": """
        VERB _ hablar habla hablo habló
        VERB _ cantar canta canto cantó
        VERB _ contar cuenta=Mood=Ind|Number=Sing|Person=3|Tense=Pres cuento
        VERB _ soltar suelta suelto soltó
    """,
    "ro": """
        VERB _ lucra lucrez lucrează lucrat
        NOUN Gender=Masc tren trenul trenuri trenurile
    """,
}


@pytest.fixture(scope="session")
def inflector(listings_of):
    """Makes the inflector of a miniature language, with some entries."""

    @cache
    def learned(lang):
        listings = listings_of(WORDS[lang])
        corpus = [listing for listing in listings if listing.form == listing.lemma]
        return learn_paradigms(listings, corpus, lang), Lexicon(WordLists.build(listings))

    def make(lang, *entries):
        return Inflector(*learned(lang), [Entry.from_json(entry) for entry in entries])

    return make
