from functools import cache

import pytest
import spacy
import srsly

from spacy_defaulter import Guesser
from spacy_defaulter.syntagms import Generator

load = cache(Guesser.load)


@pytest.mark.parametrize(("lang", "lemma", "features", "forms"), [
    ("de", "klinische Prüfung", "Case=Dat|Number=Plur", "klinischen Prüfungen"),
    ("de", "klinische Prüfung", "Case=Gen|Number=Sing", "klinischer Prüfung/klinischen Prüfung"),
    ("de", "zuständige oberste Behörde", "Case=Gen|Number=Plur",
     "zuständiger oberster Behörden/zuständigen obersten Behörden"),
    ("de", "Verarbeitung privater Daten", "Case=Dat|Number=Plur", "Verarbeitungen privater Daten"),
    ("de", "Berliner Vertrag", "Case=Dat|Number=Plur", "Berliner Verträgen"),
    ("de", "blorpisches Knurz", "Case=Acc|Number=Sing", "blorpisches Knurz/blorpische Knurz"),
    ("en", "attorney general", "Number=Plur", "attorneys general"),
    ("en", "major general", "Number=Plur", "major generals"),
    ("en", "large bill of lading", "Number=Plur", "large bills of lading"),
    ("en", "field mouse", "Number=Plur", "field mice"),
    ("es", "ensayo clínico", "Number=Plur", "ensayos clínicos"),
    ("es", "primer ministro", "Number=Plur", "primeros ministros"),
    ("es", "ensayo bajo presión", "Number=Plur", "ensayos bajo presión"),
    ("fr", "essai clinique", "Number=Plur", "essais cliniques"),
    ("fr", "comité économique et social", "Number=Plur", "comités économiques et sociaux"),
    ("fr", "cheval de trait lourd", "Number=Plur", "chevaux de trait lourd"),
    ("fr", "État membre", "Number=Plur", "États membres"),
    ("fr", "droits de l'homme", "Number=Plur", "droits de l'homme"),
    ("nl", "klinisch onderzoek", "Number=Sing", "klinisch onderzoek/klinische onderzoek"),
    ("nl", "hof van beroep", "Number=Plur", "hoven van beroep"),
    ("ro", "studiu clinic", "Case=Gen|Definite=Def|Number=Plur", "studiilor clinice"),
    ("ro", "protecția datelor", "Case=Gen|Number=Sing", "protecției datelor"),
])  # fmt: skip
def test_the_head_inflects_and_its_modifiers_agree(lang, lemma, features, forms):
    found = [form for form, _ in load(lang).inflector.inflect(lemma, features)]
    # Dutch has diminutives too.
    assert found[: 1 + forms.count("/") if lang == "nl" else None] == forms.split("/")


def test_a_given_form_takes_its_cell():
    table = load("fr").inflector.paradigm("bateau école", forms=[("bateaux écoles", "Number=Plur")])
    assert [form for form, _ in table.forms] == ["bateau école", "bateaux écoles"]


@pytest.mark.parametrize("lemma", ["Be-", "1a", "Abs.", "B12"])
def test_a_fragment_or_code_has_no_paradigm(lemma):
    assert [form for form, _ in load("de").inflector.paradigm(lemma, "NOUN").forms] == [lemma]


@pytest.mark.parametrize(("lang", "lemma", "features", "text"), [
    ("de", "klinische Prüfung", "Case=Dat|Number=Plur", "Das gilt bei {} nicht."),
    ("en", "attorney general", "Number=Plur", "Two {} agreed."),
    ("fr", "essai clinique", "Number=Plur", "Les {} commencent."),
    ("ro", "protecția datelor", "Case=Gen|Number=Sing", "Legea {} este nouă."),
])  # fmt: skip
def test_syntagms_generate_and_find_an_entrys_forms(tmp_path, lang, lemma, features, text):
    lexicon = tmp_path / "lexicon.jsonl"
    srsly.write_jsonl(lexicon, [{"lemma": lemma, "pos": "NOUN"}])
    form = Generator.load(lang, lexicon=lexicon).generate(lemma, features)
    assert form == load(lang).inflector.inflect(lemma, features)[0].form
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser", config={"lexicon": str(lexicon)})
    nlp.add_pipe("syntagms")
    doc = nlp(text.format(form))
    spans = doc.spans["syntagms"]
    assert [(s.text, s._.syntagm_readings[0]["lemma"]) for s in spans] == [(form, lemma)]
