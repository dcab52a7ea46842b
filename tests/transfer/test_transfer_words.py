import pytest

ADMIRINGLY = "admirativement ADV admiringly"


@pytest.mark.parametrize(
    ("pair", "dictionary", "word", "first"),
    [
        ("fr-en", "lent ADJ slow", "lentement", "slowly"),
        ("fr-en", "danser VERB to dance", "danseuses", "dancers"),
        ("fr-en", "laver VERB wash", "lavables", "washable"),
        ("fr-en", "laver VERB wash", "relavait", "rewashed"),
        ("fr-en", "ouvrir VERB open, boîte NOUN can", "ouvre-boîtes", "can openers"),
        ("fr-en", "enfant NOUN child", "enfants", "children"),
        ("de-en", "einsam ADJ lonely", "Einsamkeit", "loneliness"),
        ("de-en", "parken VERB park", "parkbar", "parkable"),
        ("de-en", "ausschalten VERB turn off", "ausschaltbar", "that can be turned off"),
        ("de-en", "darstellen VERB represent", "Darstellbarkeiten", "representabilities"),
        ("de-en", "lesen VERB read", "unlesbar", "unreadable"),
        ("de-en", "einsam ADJ lonely", "einsamste", "loneliest"),
        ("de-en", "Haus NOUN house, Tür NOUN door", "Haustüren", "house doors"),
        (
            "de-en",
            "Haus NOUN house, Tür NOUN door, Schlüssel NOUN key",
            "Haustürschlüssel",
            "house door key",
        ),
        ("de-en", "Regierung NOUN government", "EU-Regierung", "EU government"),
        ("nl-fr", "gelukkig ADJ heureux", "ongelukkig", "malheureux"),
        ("nl-fr", "juist ADJ correct", "onjuist", "incorrect"),
        ("nl-fr", "gelukkig ADJ heureux", "ongelukkiger", "plus malheureux"),
        ("nl-fr", "wassen VERB laver", "wasbaar", "lavable"),
        ("nl-fr", "wandelen VERB se promener", "wandelaars", "promeneurs"),
        ("nl-fr", "huis NOUN maison, deur NOUN porte", "huisdeuren", "portes de maison"),
        ("nl-fr", "water NOUN eau, fles NOUN bouteille", "waterfles", "bouteille d'eau"),
        # Example (10) of the LMT paper
        ("fr-en", ADMIRINGLY, "admirable", "admirable"),
        ("fr-en", ADMIRINGLY, "admirateur", "admirer"),
        ("fr-en", ADMIRINGLY, "admiratif", "admiring"),
        ("fr-en", ADMIRINGLY, "admiratrice", "admirer"),
        ("fr-en", ADMIRINGLY, "admirative", "admiring"),
    ],
)
def test_first_candidate(load, pair, dictionary, word, first):
    best = load(pair, dictionary).transfer(word)[0]
    assert (best.text, best.kind != "copied") == (first, True)


@pytest.mark.parametrize(
    ("pair", "dictionary", "word", "candidate"),
    [
        ("fr-en", "affirmer VERB assert", "affirmativement", "in an asserting manner"),
        ("de-en", "schalten VERB switch", "ausschaltbar", "that can be switched off"),
        ("de-en", "ausschalten VERB turn off", "Ausschaltbarkeit", "ability to be turned off"),
        ("de-en", "lesen VERB read", "unlesbar", "that cannot be read"),
        ("nl-fr", "huis NOUN maison", "huisjes", "petites maisons"),
        ("fr-en", "exact ADJ correct", "exactitude", "exactitude"),
        (
            "nl-fr",
            "vermaard ADJ célèbre, beroemd ADJ célèbre, beroemdheid NOUN gloire",
            "vermaardheid",
            "gloire",
        ),
    ],
)
def test_among_the_candidates(texts, pair, dictionary, word, candidate):
    assert candidate in texts(pair, dictionary, word)


def test_a_phrasal_verb_takes_no_suffix(texts):
    assert texts("de-en", "ausschalten VERB turn off", "ausschaltbar") == ["that can be turned off"]


def test_a_cognate_comes_behind_the_users_term(texts):
    assert texts("fr-en", "affirmer VERB assert", "affirmation")[:2] == ["assertion", "affirmation"]


def test_a_words_own_derivative_says_more_than_its_base(texts):
    dictionary = "vangen VERB attraper, vervanging NOUN remplacement"
    assert "remplacer" in texts("nl-fr", dictionary, "vervangen")[:2]


def test_an_untagged_name_is_no_verb(texts, dictd):
    index = dictd([("leiden", "Leiden\nLeyde\n"), ("leiden", "leiden\nconduire\n")])
    found = texts("nl-fr", index, "verleiden")
    assert ("conduire" in found, "Leyde" in found) == (True, False)


def test_a_candidate_has_its_reason(load):
    best = load("fr-en", "lent ADJ slow").transfer("lentement")[0]
    assert (best.structure, best.penalty, best.kind) == ("[lent+ment]", 1, "attested")
    assert best.reason == "lent = slow; -ment: {base +ly}"


@pytest.mark.parametrize(
    ("word", "attested", "coined"),
    [("ongelukkig", "malheureux", "inheureux"), ("onjuist", "incorrect", "malcorrect")],
)
def test_the_lexicon_ranks_prefixes(load, word, attested, coined):
    transfers = load("nl-fr", "gelukkig ADJ heureux, juist ADJ correct").transfer(word)
    words = [(t.text, t.coined) for t in transfers if t.kind != "phrase"]
    assert (words[0], (coined, True) in words) == ((attested, False), True)
    assert [t.penalty for t in transfers] == sorted(t.penalty for t in transfers)


def test_an_attested_word_of_a_later_sense_comes_before_a_coined_one(load):
    senses = ", ".join(f"einsam ADJ {word}" for word in ("glorfy", "blorfy", "zorfy", "lonely"))
    transfers = load("de-en", senses).transfer("Einsamkeit")
    assert [(t.text, t.coined) for t in transfers[:2]] == [
        ("loneliness", False),
        ("glorfiness", True),
    ]


def test_the_dictionary_is_a_lexicon_of_bases(load):
    best = load("de-en", "glorfen VERB blorf").transfer("glorfbare")[0]
    assert (best.text, best.structure, best.kind) == ("blorfable", "[glorf+bar]", "coined")


@pytest.mark.parametrize("word", ["untenehmerische", "Untenehmerischen"])
def test_a_dummy_base_is_passed_through(load, word):
    (only,) = load("de-en", "Vater NOUN father").transfer(word)
    assert (only.text, only.kind, only.penalty) == (word, "copied", 10)


@pytest.mark.parametrize("word", ["xqzt", "maison", "1234", "", "a" * 5000, "chou-fleur"])
def test_nothing_is_invented(texts, word):
    assert texts("fr-en", "lent ADJ slow", word) == []


def test_a_headword_gets_its_own_translations(load):
    transfers = load("fr-en", "lent ADJ slow, lentement ADV gently").transfer("lentement")
    assert [(t.text, t.kind, t.penalty) for t in transfers] == [("gently", "dictionary", 0)]


def test_a_category_narrows_the_readings(load):
    transferer = load("fr-en", "danser VERB dance")
    assert transferer.transfer("danseur", "ADJ")[0].text == "dancing"
    assert transferer.transfer("danseur", "NOUN")[0].text == "dancer"
