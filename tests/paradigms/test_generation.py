import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.unimorph import from_unimorph, to_unimorph


def distinct(forms):
    return " ".join(dict.fromkeys(form for form, _ in forms))


@pytest.mark.parametrize(("lang", "lemma", "features", "form"), [
    ("de", "Haus", "Number=Plur", "Häuser"),
    ("de", "Haus", "N;DAT;PL", "Häusern"),
    ("de", "Baumhaus", "Number=Plur", "Baumhäuser"),
    ("de", "blorben", "V.PTCP;PST", "geblorbt"),
    ("de", "verblorben", "V.PTCP;PST", "verblorbt"),
    ("de", "anblorben", "V.PTCP;PST", "angeblorbt"),
    ("de", "angeln", "V.PTCP;PST", "geangelt"),
    ("de", "ankommen", "Tense=Past", "kam an"),
    ("de", "anerkennen", "Tense=Pres|VerbForm=Part", "anerkennend"),
    ("de", "vergehen", "V.PTCP;PST", "vergangen"),
    ("de", "gut", "Degree=Cmp", "besser"),
    ("nl", "vergaan", "Tense=Past", "verging"),
    ("nl", "vergaan", "V.PTCP;PST", "vergaan"),
    ("nl", "blorpen", "V.PTCP;PST", "geblorpt"),
    ("nl", "verblorpen", "V.PTCP;PST", "verblorpt"),
    ("nl", "eindigen", "V.PTCP;PST", "geëindigd"),
    ("nl", "werken", "Person=1", "werk"),
    ("en", "yeet", "Tense=Past", "yeeted"),
    ("en", "spling", "V;PST", "splinged"),
    ("en", "resing", "V;PST", "resang"),
    ("en", "sing along", "V;PST", "sang along"),
    ("es", "soltar", "V;SBJV;PRS;3;PL", "suelten"),
    ("es", "soltar", "V;SBJV;PRS;1;PL", "soltemos"),
    ("es", "hablarse", "V;IND;PRS;1;PL", "nos hablamos"),
    ("fr", "s'amuser", "V;IND;PRS;1;SG", "m'amuse"),
    ("fr", "reprendre", "V;IND;PST;3;PL;PFV", "reprirent"),
    ("ro", "tren", "Case=Gen|Definite=Def|Number=Plur", "trenurilor"),
])  # fmt: skip
def test_best_form(inflector, lang, lemma, features, form):
    assert inflector(lang).inflect(lemma, features)[0].form == form


@pytest.mark.parametrize(("lang", "lemma", "features", "forms"), [
    ("en", "be", "Mood=Ind", "am are is was were"),
    ("de", "sein", "Mood=Ind|Tense=Pres", "bin bist ist sind seid"),
    ("de", "wissen", "Mood=Ind|Tense=Pres", "weiß weißt wissen wisst"),
    ("nl", "zijn", "Mood=Ind", "ben bent is zijn was waren"),
    ("fr", "être", "Mood=Sub|Tense=Pres", "sois soit soyons soyez soient"),
    ("fr", "avoir", "Mood=Sub|Tense=Pres", "aie aies ait ayons ayez aient"),
    ("fr", "falloir", "Mood=Ind", "faut fallait fallut faudra"),
    ("es", "ir", "Mood=Ind|Tense=Past", "fui fuiste fue fuimos fuisteis fueron"),
    ("ro", "fi", "Mood=Sub", "fiu fii fie fim fiți"),
])  # fmt: skip
def test_irregular_verbs(inflector, lang, lemma, features, forms):
    found = inflector(lang).inflect(lemma, features, "AUX")
    assert {form for form, _ in found} == set(forms.split())


def test_an_unknown_noun_goes_by_its_ending(inflector):
    table = inflector("de").paradigm("Zwurbelung")
    assert (table.features, distinct(table.forms)) == ("Gender=Fem", "Zwurbelung Zwurbelungen")
    assert table.name == "Übung"


@pytest.mark.parametrize(("lang", "lemma", "pos", "form", "morph"), [
    ("nl", "vergaan", "VERB", "verging", "Number=Sing|Tense=Past|VerbForm=Fin"),
    ("nl", "boek", "NOUN", "boeken", "Number=Plur"),
    ("ro", "tren", "NOUN", "tren", "Definite=Ind|Gender=Masc|Number=Sing"),
    ("ro", "tren", "NOUN", "trenuri", "Definite=Ind|Gender=Fem|Number=Plur"),
])  # fmt: skip
def test_cells_have_the_treebanks_features(inflector, lang, lemma, pos, form, morph):
    assert [m for f, m in inflector(lang).paradigm(lemma, pos).forms if f == form] == [morph]


@pytest.mark.parametrize(("lemma", "said", "forms"), [
    ("Zwaus", {"like": "Haus"}, "Zwaus Zwauses Zwäuser Zwäusern"),
    ("Zwerb", {"like": "Haus"}, "Zwerb Zwerbes Zwerber Zwerbern"),
    ("Zwaum", {"forms": [("Zwäume", "Number=Plur")]}, "Zwaum Zwaums Zwäume Zwäumen"),
    ("Hund", {"forms": [("Hundata", "Number=Plur")]}, "Hund Hunds Hundata"),
    ("Leute", {"features": "Number=Plur"}, "Leute Leuten"),
])  # fmt: skip
def test_what_the_user_says_steers_the_paradigm(inflector, lemma, said, forms):
    assert distinct(inflector("de").paradigm(lemma, "NOUN", **said).forms) == forms


def test_a_given_form_carries_over_to_the_cells_that_follow_from_it(inflector):
    table = inflector("de").paradigm("blorben", "VERB", forms=[("blirp", "V;IND;PST;3;SG")])
    assert distinct(table.select("Mood=Ind|Tense=Past")) == "blirp blirpst blirpen blirpt"


@pytest.mark.parametrize(("current", "wanted", "form"), [
    ("Case=Dat|Gender=Neut|Number=Sing", "Number=Plur", "Häusern"),
    ("Case=Gen|Gender=Neut|Number=Plur", "Number=Sing", "Hauses"),
    ("", "N;PL", "Häuser"),
    ("Case=Nom|Number=Sing", "Tense=Past", None),
    ("Case=Nom|Number=Sing", "Gender=Fem", None),
])  # fmt: skip
def test_a_token_keeps_the_features_that_are_not_asked_for(inflector, current, wanted, form):
    assert inflector("de").inflect_as("Haus", "NOUN", current, wanted) == form


@pytest.mark.parametrize(("features", "named"), [
    ("Case=Abl|Number=Plur", "has Case=Abl$"),
    ("N;PLURAL", "'PLURAL'"),
    ("Case=Dat|Number", "'Number'"),
])  # fmt: skip
def test_features_that_no_cell_has_are_named(inflector, features, named):
    with pytest.raises(DefaulterError, match=named):
        inflector("de").inflect("Haus", features)


def test_a_best_guess_is_always_a_form(inflector):
    assert inflector("de").best_guess("Haus", "N;IN+ESS;PL;XYZ") == "Häuser"


@pytest.mark.parametrize(("tags", "pos", "morph"), [
    ("N;DAT/GEN;PL;DEF", "NOUN", "Case=Dat,Gen|Definite=Def|Number=Plur"),
    ("V;IND;PST;1;PL;IPFV", "VERB", "Mood=Ind|Number=Plur|Person=1|Tense=Imp|VerbForm=Fin"),
    ("V.PTCP;PST", "VERB", "Tense=Past|VerbForm=Part"),
    ("ADJ;CMPR", "ADJ", "Degree=Cmp"),
])  # fmt: skip
def test_unimorph_both_ways(tags, pos, morph):
    assert from_unimorph(tags) == (pos, morph)
    assert to_unimorph(pos, morph) == tags


@pytest.mark.parametrize(("tags", "morph"), [
    ("N;NOM(PL)", "Case=Nom|Number=Plur"),
    ("N;ACC(PL;PSS(1,SG))", "Case=Acc|Number=Plur"),
    ("V;PRS;NOM(1,PL,INCL);ACC(3,SG)", "Clusivity=In|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin"),
])  # fmt: skip
def test_nested_unimorph_tags_give_the_words_own_features(tags, morph):
    assert from_unimorph(tags)[1] == morph


def test_unimorph_tags_are_spelled_as_in_its_own_files():
    past = "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"
    assert to_unimorph("VERB", past) == "V;IND;PST;3;SG"
    assert to_unimorph("VERB", past, has_imperfect=True) == "V;IND;PST;3;SG;PFV"
    assert to_unimorph("NOUN", "Case=Acc,Nom") == "N;NOM/ACC"
