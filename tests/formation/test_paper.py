"""The analysis examples of the LMT paper, §4 and §5."""

import pytest

GERMAN = "stellen/VERB darstellbar/ADJ"


def test_darstellbarkeit_has_both_structures(analyses):
    found = [h for h in analyses("de", GERMAN, "Darstellbarkeit") if h.pos == "NOUN"]
    assert [(h.structure, h.penalty) for h in found[:2]] == [
        ("[darstellbar+keit]", 1),
        ("[[[dar+stell]+bar]+keit]", 2),
    ]
    for h in found[:2]:
        assert (h.lemma, h.pos, h.morph) == ("darstellbarkeit", "NOUN", "Gender=Fem")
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


def test_untenehmerisch_has_a_dummy_base(analyses):
    best = analyses("de", "Vater/NOUN", "untenehmerisch")[0]
    assert (best.structure, best.penalty, best.source) == ("[dummynoun+isch]", 10, "dummy")
    assert (best.lemma, best.pos, best.semantics) == ("untenehmerisch", "ADJ", "property")
    assert best.base == "untenehmer"


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(
    ("word", "lemma", "pos", "structure"),
    [
        ("admirable", "admirable", "ADJ", "[admirer+able]"),
        ("admirateur", "admirateur", "NOUN", "[admirer+ateur]"),
        ("admiratrice", "admiratrice", "NOUN", "[admirer+atrice]"),
        ("admiratif", "admiratif", "ADJ", "[admirer+tif]"),
        ("admirer", "admirer", "VERB", "[admirer]"),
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
