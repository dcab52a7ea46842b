import pytest

from spacy_defaulter.paradigms import Corrector


@pytest.mark.parametrize(("lang", "word", "form", "kind"), [
    ("fr", "dnaserons", "danserons", "root"),
    ("fr", "Dnaserons", "Danserons", "root"),
    ("fr", "dnaserrons", "danserons", "root"),
    ("fr", "danseronz", "danserons", "ending"),
    ("fr", "chevals", "chevaux", "ending"),
    ("en", "goed", "went", "ending"),
    ("en", "carryed", "carried", "ending"),
    ("en", "wlaked", "walked", "root"),
    ("de", "Hauser", "Häuser", "root"),
])  # fmt: skip
def test_best_correction(inflector, lang, word, form, kind):
    corrector = Corrector(inflector(lang))
    assert not corrector.is_word(word)
    assert corrector.correct(word)[0][:2] == (form, kind)


def test_recovery_of_an_ending_is_complete(inflector):
    made = inflector("fr")
    offered = {correction.form for correction in Corrector(made).correct("dansxxxx", None)}
    assert offered >= {form for form, _ in made.paradigm("danser").forms}


@pytest.mark.parametrize(("word", "form"), [
    ("yeteing", "yeeting"), ("yeeitng", "yeeting"), ("eeted", "yeeted"), ("bilce", "blice"),
])  # fmt: skip
def test_the_users_words_are_right_and_are_offered(inflector, word, form):
    blouse = {
        "lemma": "blouse",
        "pos": "NOUN",
        "forms": [{"form": "blice", "morph": "Number=Plur"}],
    }
    corrector = Corrector(inflector("en", {"lemma": "yeet", "pos": "VERB"}, blouse))
    assert corrector.is_word(form)
    assert corrector.correct(word)[0].form == form


def test_a_form_that_only_a_paradigm_has_is_a_word(inflector):
    assert Corrector(inflector("fr")).is_word("dansassions")
