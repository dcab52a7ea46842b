import json

import pytest

from spacy_defaulter.transfer import Transferer

DICTIONARIES = {
    "fr-en": """lire VERB read, laver VERB wash, aboyer VERB bark, licencier VERB dismiss,
        tomber VERB fall, danser VERB dance, enfant NOUN child, livre NOUN book, chien NOUN dog,
        ouvrier NOUN worker, robot NOUN robot, rapide ADJ quick, admirativement ADV admiringly,
        composition NOUN composition, musical ADJ musical""",
    "de-en": """ausschalten VERB turn off, parken VERB park, lesen VERB read, malen VERB paint,
        Licht NOUN light, Auto NOUN car, Vater NOUN father, Kind NOUN child, Buch NOUN book,
        sehr ADV very, schnell ADJ quick, essen VERB eat, Apfel NOUN apple""",
    "nl-fr": """wassen VERB laver, lezen VERB lire, auto NOUN voiture, kind NOUN enfant,
        boek NOUN livre, gelukkig ADJ heureux, vrouw NOUN femme, klein ADJ petit""",
}


@pytest.mark.parametrize(
    ("pair", "phrase", "first"),
    [
        ("fr-en", "la lecture de l'enfant", "the child's reading"),
        ("fr-en", "la lecture de l’enfant", "the child's reading"),
        ("fr-en", "la lecture du livre", "reading the book"),
        ("fr-en", "la lecture rapide des livres", "reading the books quickly"),
        ("fr-en", "la lecture des danseuses", "the dancers' reading"),
        ("fr-en", "la lecture des enfants", "the children's reading"),
        ("fr-en", "l'aboiement des chiens", "the dogs' barking"),
        ("fr-en", "le licenciement de l'ouvrier", "dismissing the worker"),
        ("fr-en", "la chute du livre", "the book's falling"),
        ("fr-en", "un livre lavable", "a washable book"),
        (
            "fr-en",
            "l'admirable admirateur admiratif et l'admirable admiratrice admirative",
            "the admirable admiring admirer and the admirable admiring admirer",
        ),
        ("fr-en", "Les admiratrices de Sting", "the admirers of Sting"),
        (
            "fr-en",
            "Les admirables compositions musicales des Beatles",
            "the admirable musical compositions of the Beatles",
        ),
        ("de-en", "ausschaltbare Lichter", "lights that can be turned off"),
        ("de-en", "ein parkbares Auto", "a parkable car"),
        ("de-en", "ein essbarer Apfel", "an eatable apple"),
        ("de-en", "Der sehr untenehmerische Vater", "the very untenehmerische father"),
        ("de-en", "das Malen", "painting"),
        ("de-en", "das Lesen des Kindes", "the child's reading"),
        ("de-en", "das schnelle Lesen der Bücher", "reading the books quickly"),
        ("nl-fr", "de wasbare auto's", "les voitures lavables"),
        ("nl-fr", "een kleine ongelukkige vrouw", "une petite femme malheureuse"),
        ("nl-fr", "het lezen van het boek", "la lecture du livre"),
    ],
)
def test_first_candidate(texts, pair, phrase, first):
    assert texts(pair, DICTIONARIES[pair], phrase)[0] == first


@pytest.mark.parametrize(
    "phrase", ["l'enfant lit le livre", "la lecture du xqzt", "la lecture de", "de la", "le " * 40]
)
def test_what_is_no_noun_phrase_gets_nothing(texts, phrase):
    assert texts("fr-en", DICTIONARIES["fr-en"], phrase) == []


def test_a_gerund_in_the_dictionary_is_one(texts):
    dictionary = "lecture NOUN reading, livre NOUN book"
    assert texts("fr-en", dictionary, "la lecture du livre")[0] == "reading the book"


def test_another_term_in_the_dictionary_stays_a_noun(texts):
    dictionary = "lecture NOUN perusal, lire VERB read, livre NOUN book"
    assert texts("fr-en", dictionary, "la lecture du livre")[0] == "the perusal of the book"


@pytest.mark.parametrize(
    ("verb", "noun", "first"),
    [
        ("", "", "reading the robot"),
        ("", "animate=yes", "the robot's reading"),
        ("subject=any|object=none", "", "the robot's reading"),
        ("object=animate", "animate=yes", "reading the robot"),
        ("object=animate", "", "the reading of the robot"),
    ],
)
def test_fields_of_the_dictionary(texts, verb, noun, first):
    dictionary = f"lire VERB read\t{verb}, robot NOUN robot\t{noun}"
    assert texts("fr-en", dictionary, "la lecture du robot")[0] == first


def test_an_entry_overrides_the_list_of_animate_nouns(glossary, tmp_path):
    lexicon = tmp_path / "lexicon.jsonl"
    lexicon.write_text(json.dumps({"lemma": "enfant", "pos": "NOUN", "animate": False}))
    transferer = Transferer.load("fr", "en", glossary(DICTIONARIES["fr-en"]), lexicon=lexicon)
    assert transferer.transfer("la lecture de l'enfant")[0].text == "reading the child"
