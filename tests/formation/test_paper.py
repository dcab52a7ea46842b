"""The analysis examples of the LMT paper, §4 and §5."""

import pytest

GERMAN = "stellen/VERB darstellbar/ADJ"


def test_darstellbarkeiten_has_both_structures(analyses):
    found = [h for h in analyses("de", GERMAN, "Darstellbarkeiten") if h.pos == "NOUN"]
    assert [(h.structure, h.penalty) for h in found[:2]] == [
        ("[darstellbar+keit]", 1),
        ("[[[dar+stell]+bar]+keit]", 2),
    ]
    for h in found[:2]:
        assert (h.lemma, h.pos, h.morph) == ("darstellbarkeit", "NOUN", "Gender=Fem|Number=Plur")
        assert (h.base, h.semantics, h.complements) == ("darstellbar", "property", ("noun_object",))


@pytest.mark.parametrize(
    ("words", "word"),
    [("Nachbar/NOUN", "Nachbarkeit"), ("langsam/ADJ", "Langsämkeit")],
    ids=["no adjective", "umlaut"],
)
def test_conditions_of_keit(analyses, words, word):
    assert not [h for h in analyses("de", words, word) if h.source == "derivation"]


def test_scarce_ity_comes_before_scar_city(analyses):
    found = analyses("en", "scarce/ADJ scar/NOUN city/NOUN", "scarcity")
    structures = [h.structure for h in found]
    assert structures[0] == "[scarce+ity]"
    assert "[scar+city]" in structures


def test_affirmativement(analyses):
    best = analyses("fr", "affirmer/VERB", "affirmativement")[0]
    assert (best.structure, best.pos, best.semantics) == ("[[affirmer+tif]+ment]", "ADV", "manner")
    assert best.base == "affirmatif"


def test_untenehmerische_has_a_dummy_base(analyses):
    best = analyses("de", "Vater/NOUN", "untenehmerische")[0]
    assert (best.structure, best.penalty, best.source) == ("[dummynoun+isch]", 10, "dummy")
    assert (best.lemma, best.pos, best.semantics) == ("untenehmerisch", "ADJ", "property")
    assert best.base == "untenehmer"


def test_umlaut_alone_marks_a_plural(analyses):
    best = analyses("de", "Mutter/NOUN/Gender=Fem", "Mütter")[0]
    assert (best.lemma, best.rule) == ("Mutter", "umlaut")
    assert best.morph == "Case=Acc,Gen,Nom|Gender=Fem|Number=Plur"


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(
    ("word", "lemma", "pos", "structure"),
    [
        ("admirable", "admirable", "ADJ", "[admirer+able]"),
        ("admirables", "admirable", "ADJ", "[admirer+able]"),
        ("admirateur", "admirateur", "NOUN", "[admirer+ateur]"),
        ("admiratrice", "admiratrice", "NOUN", "[admirer+atrice]"),
        ("admiratrices", "admiratrice", "NOUN", "[admirer+atrice]"),
        ("admiratif", "admiratif", "ADJ", "[admirer+tif]"),
        ("admirative", "admiratif", "ADJ", "[admirer+tif]"),
        ("admirons", "admirer", "VERB", "[admirer]"),
    ],
)
def test_words_related_to_admirativement(analyses, thorough, word, lemma, pos, structure):
    found = analyses("fr", "admirativement/ADV", word, thorough=thorough)
    assert found[0].source == "related"
    assert (lemma, pos, structure) in [(h.lemma, h.pos, h.structure) for h in found[:2]]


@pytest.mark.parametrize(
    ("words", "relative"),
    [
        ("admirativement/ADV admirateur/NOUN", "admirativement"),
        ("admirateur/NOUN admirablement/ADV", "admirateur"),
        ("admirablement/ADV", "admirablement"),
    ],
)
def test_the_nearest_relative_comes_first(analyses, words, relative):
    part = analyses("fr", words, "admiratif")[0]
    while part.parts:
        part = part.parts[0]
    assert part.lemma == relative


def test_a_nearly_unambiguous_inflection_has_a_dummy_base(analyses):
    best = analyses("fr", "", "glorfèrent")[0]
    assert (best.lemma, best.structure, best.penalty) == ("glorfer", "[dummyverb]", 10)
    assert best.base is None
    assert "[dummyverb]" not in [h.structure for h in analyses("fr", "", "glorfons")]
