import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import USER, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms import Inflector, Paradigms

YEET = {"lemma": "yeet", "pos": "VERB"}
STARTS = ["", "", "an", "ver", "ge", "op", "re", "e", "se ", "zu"]
ENDS = {
    "de": ["en", "eln", "ieren", "kommen", "gehen", "sein", "haus", "ung", "el", ""],
    "nl": ["en", "gaan", "zijn", "heid", "ig", ""],
    "en": ["", "e", "y", "sing", "be", "man", " up"],
    "fr": ["er", "ir", "prendre", "aller", "al", "eux", ""],
    "es": ["ar", "er", "ir", "tener", "arse", "ón", "o", ""],
    "ro": ["a", "i", "e", "veni", "ă", "ie", "os", ""],
}
ROOTS = st.from_regex(r"([bfkpt][lr]?[aeiou]{1,2}[bdglmnpstz]{1,2}){1,2}", fullmatch=True)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(data=st.data())
@pytest.mark.parametrize("lang", ENDS)
def test_every_generated_form_analyses_back(inflector, lang, data):
    parts = (st.sampled_from(STARTS), ROOTS, st.sampled_from(ENDS[lang]))
    lemma = "".join(data.draw(st.tuples(*parts)))
    lemma = lemma.capitalize() if data.draw(st.booleans()) else lemma
    pos = data.draw(st.sampled_from(["NOUN", "VERB", "ADJ", "PROPN", "AUX", "ADV"]))
    made = inflector(lang, {"lemma": lemma, "pos": pos})
    for form, morph in made.paradigm(lemma, pos).forms:
        assert Listing(form, lemma, pos, morph, USER) in made.user_listings.lookup(fold(form))


@pytest.mark.parametrize(("entry", "word", "is_known"), [
    (YEET, "yeeted", True),
    (YEET, "yeeter", False),
    (YEET, "yate", False),
    ({**YEET, "status": "rejected"}, "yeet", False),
    ({**YEET, "forms": [{"form": "yote", "morph": "Tense=Past"}]}, "yote", True),
    ({**YEET, "forms": [{"form": "yote", "morph": "Tense=Past"}]}, "yeeted", False),
    ({**YEET, "forms": [{"form": "yote", "morph": "Tense=Past"}]}, "yeeting", True),
    ({**YEET, "forms": [{"form": "yeetin"}]}, "yeetin", True),
    ({**YEET, "roots": [{"root": "yot", "cells": "Tense=Past|VerbForm=Fin"}]}, "yot", True),
    ({"lemma": "spling", "pos": "VERB", "like": "sing"}, "splung", True),
    ({"lemma": "spling", "pos": "VERB", "like": "spling"}, "splinged", True),
])  # fmt: skip
def test_which_forms_an_entry_makes_known(inflector, entry, word, is_known):
    assert bool(inflector("en", entry).user_listings.lookup(word)) == is_known


def test_an_entry_can_be_the_model_of_another(inflector):
    model = {"lemma": "ox", "pos": "NOUN", "forms": [{"form": "oxen", "morph": "Number=Plur"}]}
    made = inflector("en", model, {"lemma": "vax", "pos": "NOUN", "like": "ox"})
    assert made.inflect("vax", "Number=Plur") == [("vaxen", "Number=Plur")]


def test_all_readings_are_returned_and_a_filter_keeps_the_longest_ending(inflector):
    listings = inflector("en", YEET, {"lemma": "yeeting", "pos": "NOUN"}).user_listings
    assert {reading.lemma for reading in listings.lookup("yeeting")} == {"yeet", "yeeting"}
    assert {reading.lemma for reading in listings.best("yeeting")} == {"yeet"}


def test_a_meaning_leads_to_its_synonyms(inflector):
    entries = [
        {**YEET, "meanings": ["throw"]},
        {"lemma": "lob", "pos": "VERB", "meanings": "throw"},
    ]
    made = inflector("en", *entries)
    tables = map(made.entry_paradigm, made.user_listings.synonyms("throw"))
    assert [table.select("Tense=Pres")[0].form for table in tables] == ["yeets", "lobs"]


def test_optional_keys_survive_a_round_trip():
    entry = {
        **YEET,
        "roots": [{"root": "yot", "cells": ["Tense=Past"], "pronunciation": "joʊt"}],
        "valency": ["obj"],
        "meanings": ["throw"],
        "pronunciation": "jiːt",
        "hyphenation": "yeet",
    }
    assert Entry.from_json(entry).to_json() == entry


@pytest.mark.parametrize("key", ["like", "roots", "meanings"])
def test_a_malformed_key_is_named(inflector, key):
    with pytest.raises(DefaulterError, match=f'"{key}" must be'):
        inflector("en", {**YEET, key: [3]})


def test_without_paradigms_the_lexicon_is_a_list_of_forms():
    entry = Entry.from_json({**YEET, "forms": [{"form": "yote", "morph": "Tense=Past"}]})
    made = Inflector(Paradigms(), Lexicon(), [entry])
    known = [word for word in ("yeet", "yote", "yeets") if made.user_listings.lookup(word)]
    assert known == ["yeet", "yote"]
    assert made.inflect("yeet", "Tense=Past") == [("yote", "Tense=Past")]


def test_without_paradigms_a_lemma_is_its_only_form():
    assert Inflector(Paradigms(), Lexicon()).paradigm("blorf").forms == [("blorf", "")]


def test_an_inflector_can_be_sent_to_another_process(inflector):
    copy = pickle.loads(pickle.dumps(inflector("en", YEET)))
    assert {reading.lemma for reading in copy.user_listings.lookup("yeets")} == {"yeet"}
