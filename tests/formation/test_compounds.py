import pytest

from spacy_defaulter.analysis.formation import Formation

GERMAN = """Holz/NOUN/Gender=Neut Wurm/NOUN/Gender=Masc
Arbeit/NOUN/Gender=Fem Zimmer/NOUN/Gender=Neut Tür/NOUN/Gender=Fem waschen/VERB
Maschine/NOUN/Gender=Fem Schule/NOUN/Gender=Fem"""
DUTCH = "zon/NOUN/Gender=Com paneel/NOUN/Gender=Neut"


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(
    ("word", "structure", "lemma", "morph", "rule"),
    [
        ("Holzwurm", "[Holz+Wurm]", "holzwurm", "Gender=Masc", "both-listed"),
        ("Holztür", "[Holz+Tür]", "holztür", "Gender=Fem", "both-listed"),
        ("Arbeitszimmer", "[Arbeit+Zimmer]", "arbeitszimmer", "Gender=Neut", "both-listed"),
        ("Schultür", "[Schule+Tür]", "schultür", "Gender=Fem", "both-listed"),
        ("Waschmaschine", "[waschen+Maschine]", "waschmaschine", "Gender=Fem", "both-listed"),
        ("Schulzimmertür", "[[Schule+Zimmer]+Tür]", "schulzimmertür", "Gender=Fem", "both-listed"),
        ("Glorfwurm", "[glorf+Wurm]", "glorfwurm", "Gender=Masc", "head-only"),
        ("EU-Wurm", "[eu+Wurm]", "eu-wurm", "Gender=Masc", "hyphen"),
    ],
)
def test_german_compound(analyses, thorough, word, structure, lemma, morph, rule):
    best = analyses("de", GERMAN, word, thorough=thorough)[0]
    assert (best.structure, best.lemma, best.morph, best.rule) == (structure, lemma, morph, rule)


@pytest.mark.parametrize("thorough", [True, False])
def test_a_head_may_be_derived(analyses, thorough):
    best = analyses("nl", DUTCH, "zonnepaneeltje", thorough=thorough)[0]
    assert (best.structure, best.lemma) == ("[zon+[paneel+tje]]", "zonnepaneeltje")
    assert (best.morph, best.base) == ("Gender=Neut", "zonnepaneel")


@pytest.mark.parametrize(
    ("frequent", "structure"), [("wach stube", "[Wach+Stube]"), ("wachs tube", "[Wachs+Tube]")]
)
def test_frequencies_decide_between_splits(analyses, frequent, structure):
    words = "Wach/NOUN Wachs/NOUN Stube/NOUN Tube/NOUN"
    assert (
        analyses("de", words, "Wachstube", frequencies=dict.fromkeys(frequent.split(), 4.5))[
            0
        ].structure
        == structure
    )


def test_french_has_hyphenated_compounds_only(analyses):
    words = "wagon/NOUN lit/NOUN/Gender=Masc"
    assert analyses("fr", words, "wagon-lit")[0].structure == "[wagon+lit]"
    assert "compound" not in [h.source for h in analyses("fr", words, "wagonlit")]


@pytest.mark.parametrize(("word", "rule"), [("kivitalo", "both-listed"), ("puutalo", "head-only")])
def test_a_language_without_rules_has_compounds(analyses, word, rule):
    words = "kivi/NOUN talo/NOUN"
    best = analyses("fi", words, word, formation=Formation())[0]
    assert (best.parts[-1].lemma, best.rule) == ("talo", rule)


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize("pos", ["NOUN", "VERB", "ADJ", "ADV", "PROPN"])
@pytest.mark.parametrize("lang", ["de", "en", "es", "fr", "nl", "ro", "fi"])
def test_a_head_of_any_open_category_may_follow_a_hyphen(analyses, lang, pos, thorough):
    best = analyses(lang, f"blick/{pos}", "glorf-blick", thorough=thorough)[0]
    assert (best.structure, best.pos, best.penalty) == ("[glorf+blick]", pos, 1)
