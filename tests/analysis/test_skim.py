"""The shallow analysis that the ranker sees."""

from functools import cache

import pytest

from spacy_defaulter.analysis.skim import Skimmer
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.pack import Pack


@cache
def german(*without):
    pack = Pack.find("de")
    return Skimmer(pack.lexicon, pack.inflections, pack.endings, pack.formation, without)


def found(word, *without):
    return {(h.source, h.lemma.lower(), h.pos) for h in german(*without).analyze(word)}


@pytest.mark.parametrize(("word", "expected"), [
    ("Häuser", ("lexicon", "haus", "NOUN")),
    ("Quittenbaumhäuser", ("compound", "quittenbaumhaus", "NOUN")),
    ("Blorfhäuser", ("compound", "blorfhaus", "NOUN")),
    ("USB-Häuser", ("compound", "usb-haus", "NOUN")),
    ("/etc/häuser", ("compound", "/etc/haus", "NOUN")),
    ("abzublorpen", ("derivation", "abblorpen", "VERB")),
    ("Zwurbelungen", ("dummy", "zwurbelung", "NOUN")),
    ("Zwurbelungen", ("ending", "zwurbelung", "NOUN")),
    ("Verwlatung", ("spelling", "verwaltung", "NOUN")),
])  # fmt: skip
def test_each_source(word, expected):
    assert expected in found(word)
    if expected[0] in ("compound", "ending", "spelling"):
        assert expected not in found(word, expected[0])


def test_a_head_counts_for_more_after_a_listed_word():
    [listed, *_], [unlisted, *_] = map(german().analyze, ["Quittenhäuser", "Blorfhäuser"])
    assert listed.penalty < unlisted.penalty
    assert "Gender=Neut" in listed.morph


def test_a_listed_word_is_not_taken_apart():
    assert {source for source, _, _ in found("Krankenhäuser")} == {"lexicon"}


def test_a_formula_is_not_inflected():
    assert found("a+b=blorfungen") == {("fallback", "a+b=blorfungen", "NOUN")}


def test_the_letters_of_a_particle_are_no_infix():
    assert ("derivation", "hinblorpen", "VERB") not in found("hinzublorpen")
    assert ("derivation", "hinzublorpen", "VERB") in found("hinzuzublorpen")


def test_a_head_has_its_listed_gender_and_not_the_case_of_one_token():
    best = german().analyze("Quittenstücke")[0]
    features = parse_morph(best.morph)
    assert features["Gender"] == {"Neut"}
    assert features["Case"] >= {"Nom", "Acc"}


def test_an_infix_before_a_listed_verb_rules_out_a_head():
    assert found("auszukommentieren") == {("derivation", "auskommentieren", "VERB")}
    assert ("compound", "aufzugskabine", "NOUN") in found("Aufzugskabinen")
