import pytest

from spacy_defaulter.analysis.formation import Formation

GERMAN = """Holz/NOUN/Gender=Neut Wurm/NOUN/Gender=Masc Würmer<Wurm/NOUN/Gender=Masc|Number=Plur
Arbeit/NOUN/Gender=Fem Zimmer/NOUN/Gender=Neut Tür/NOUN/Gender=Fem waschen/VERB
Maschine/NOUN/Gender=Fem Schule/NOUN/Gender=Fem"""
DUTCH = "zon/NOUN/Gender=Com paneel/NOUN/Gender=Neut"


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(
    ("word", "structure", "lemma", "morph", "rule"),
    [
        ("Holzwürmer", "[Holz+Wurm]", "holzwurm", "Gender=Masc|Number=Plur", "both-listed"),
        ("Holztüren", "[Holz+Tür]", "holztür", "Gender=Fem|Number=Plur", "both-listed"),
        ("Arbeitszimmer", "[Arbeit+Zimmer]", "arbeitszimmer", "Gender=Neut", "both-listed"),
        ("Schultür", "[Schule+Tür]", "schultür", "Gender=Fem", "both-listed"),
        ("Waschmaschine", "[waschen+Maschine]", "waschmaschine", "Gender=Fem", "both-listed"),
        ("Schulzimmertür", "[[Schule+Zimmer]+Tür]", "schulzimmertür", "Gender=Fem", "both-listed"),
        ("Glorfwürmer", "[glorf+Wurm]", "glorfwurm", "Gender=Masc|Number=Plur", "head-only"),
        ("EU-Würmer", "[eu+Wurm]", "eu-wurm", "Gender=Masc|Number=Plur", "hyphen"),
    ],
)
def test_german_compound(analyses, thorough, word, structure, lemma, morph, rule):
    best = analyses("de", GERMAN, word, thorough=thorough)[0]
    assert (best.structure, best.lemma, best.morph, best.rule) == (structure, lemma, morph, rule)


@pytest.mark.parametrize("thorough", [True, False])
def test_a_head_may_be_derived(analyses, thorough):
    best = analyses("nl", DUTCH, "zonnepaneeltjes", thorough=thorough)[0]
    assert (best.structure, best.lemma) == ("[zon+[paneel+tje]]", "zonnepaneeltje")
    assert (best.morph, best.base) == ("Gender=Neut|Number=Plur", "zonnepaneel")


@pytest.mark.parametrize(
    ("frequent", "structure"), [("stau", "[Stau+Becken]"), ("staub", "[Staub+Ecke]")]
)
def test_frequencies_decide_between_splits(analyses, frequent, structure):
    words = "Stau/NOUN Staub/NOUN Becken/NOUN Ecken<Ecke/NOUN"
    assert (
        analyses("de", words, "Staubecken", frequencies={frequent: 4.5})[0].structure == structure
    )


def test_french_has_hyphenated_compounds_only(analyses):
    words = "wagon/NOUN lit/NOUN/Gender=Masc"
    assert analyses("fr", words, "wagon-lit")[0].structure == "[wagon+lit]"
    assert "compound" not in [h.source for h in analyses("fr", words, "wagonlit")]


@pytest.mark.parametrize(
    ("word", "rule"), [("kivitalossa", "both-listed"), ("puutalossa", "head-only")]
)
def test_a_language_without_rules_has_compounds(analyses, word, rule):
    words = "kivi/NOUN talossa<talo/NOUN/Case=Ine"
    best = analyses("fi", words, word, formation=Formation())[0]
    assert (best.lemma, best.morph, best.rule) == (word.removesuffix("ssa"), "Case=Ine", rule)
