from functools import cache
from pathlib import Path

import pytest
import srsly

from spacy_defaulter.defaulting import documents
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.terms import counting, extract_terms
from spacy_defaulter.terms.abbreviations import definitions

ASSETS = Path(__file__).parents[2] / "assets"
load = cache(Defaulter.load)


@cache
def terms_of(lang, **options):
    return {e.lemma: e for e in extract_terms(load(lang), ASSETS / lang / "manual.txt", **options)}


@pytest.mark.parametrize(("lang", "lemma", "gender", "count", "spelling"), [
    ("de", "klinische Prüfung", "Fem", 5, "Klinische Prüfungen"),
    ("de", "unerwünschtes Ereignis", "Neut", 3, "unerwünschten Ereignissen"),
    ("de", "Ethikkommission", "Fem", 3, "Ethik-Kommission"),
    ("en", "hair cell", None, 4, "hair-cell"),
    ("es", "ensayo clínico", "Masc", 4, "ensayos clínicos"),
    ("es", "reacción adversa", "Fem", 3, "reacciones adversas"),
    ("fr", "effet indésirable", "Masc", 3, "effets indésirables"),
    ("nl", "klinisch onderzoek", "Neut", 4, "klinische onderzoeken"),
    ("ro", "studiu clinic", "Masc", 5, "studiului clinic"),
    ("ro", "protecția datelor", "Fem", 2, "protecția datelor"),
])  # fmt: skip
def test_all_forms_are_one_entry_in_the_citation_form(lang, lemma, gender, count, spelling):
    entry = terms_of(lang)[lemma]
    assert (entry.features.get("Gender"), entry.extra["count"]) == (gender, count)
    assert [e for e in terms_of(lang).values() if spelling in e.words] == [entry]
    assert all(any(word in text for word in entry.words) for text in entry.extra["examples"])
    assert entry.forms == load(lang).guesser.inflector.paradigm(lemma, "NOUN").forms


@pytest.mark.parametrize(("lang", "short", "long"), [
    ("de", "AMG", "Arzneimittelgesetz"),
    ("en", "ABR", "auditory brainstem response"),
    ("ro", "ANM", "Agenția Națională a Medicamentului"),
])  # fmt: skip
def test_an_abbreviation_is_linked_to_its_term(lang, short, long):
    terms = terms_of(lang)
    assert (terms[short].extra["expansion"], terms[long].extra["abbreviation"]) == (long, short)
    assert terms[short].features == terms[long].features


def test_an_abbreviation_is_no_form_of_the_word_that_it_spells(tmp_path):
    text = "The common agricultural policy (CAP) has a cap. Two CAPs had caps. The cap is new."
    (tmp_path / "a.txt").write_text(text)
    found = {e.lemma: e.words for e in extract_terms(load("en"), tmp_path, top=20)}
    assert (found["CAP"], found["cap"]) == (["CAP", "CAPs"], ["cap", "caps"])


@pytest.mark.parametrize(("text", "long"), [
    ("the small and medium enterprises ( SMEs ) grow", "small and medium enterprises"),
    ("an ECG ( electrocardiogram ) shows", "electrocardiogram"),
    ("a chronic cord compression ( CCC ; see below )", "chronic cord compression"),
    ("los ficheros ( FHS )", None),
    ("the treaty . Rome ( TR )", None),
    ("a wind farm ( see ) (", None),
])  # fmt: skip
def test_definitions(text, long):
    words = text.split()
    assert [" ".join(words[a:b]) for _, a, b in definitions(words)] == [long] * bool(long)


def test_top_overrides_the_cut_off_and_the_best_come_first():
    assert list(terms_of("de", top=3)) == list(terms_of("de"))[:3]
    scores = [entry.extra["score"] for entry in terms_of("de", top=30).values()]
    assert len(terms_of("de")) < len(scores) == 30
    assert scores == sorted(scores, reverse=True)


def test_filters():
    assert min(entry.extra["count"] for entry in terms_of("es", min_count=3).values()) == 3
    names = terms_of("es").keys() - terms_of("es", drop_names=True).keys()
    assert names == {"AEM", "Agencia Europea de Medicamentos"}


def test_only_the_rarest_candidates_are_dropped_from_too_many(monkeypatch):
    monkeypatch.setattr(counting, "_MOST_CANDIDATES", 30)
    counts = {lemma: e.extra["count"] for lemma, e in terms_of("de", top=99).items()}
    assert (min(counts.values()), counts["klinische Prüfung"]) == (2, 5)


def test_processes_give_the_same_entries(monkeypatch, tmp_path):
    monkeypatch.setattr(documents, "BATCH_SIZE", 100)
    (tmp_path / "a.txt").write_text((ASSETS / "en/manual.txt").read_text().replace(". ", ".\n\n"))
    one, two = (list(extract_terms(load("en"), tmp_path, workers=n)) for n in (1, 2))
    assert one == two != []


@pytest.mark.parametrize(("text", "message"), [
    ("", "no words"),
    ("1 2 3 ( ) .", "no words"),
    ("der die das", "too short"),
    ("Das Knurz liegt auf dem Tisch.", "too short"),
])  # fmt: skip
def test_a_short_text_gives_no_terms_and_says_so(tmp_path, caplog, text, message):
    (tmp_path / "a.txt").write_text(text)
    assert list(extract_terms(load("de"), tmp_path / "a.txt")) == []
    assert message in caplog.text


@pytest.mark.parametrize(("lang", "warns"), [("de", False), ("en", True), ("nl", True)])
def test_another_language_gets_a_warning(caplog, lang, warns):
    list(extract_terms(load("de"), ASSETS / lang / "manual.txt"))
    assert ("another language" in caplog.text) == warns


@pytest.mark.parametrize("options", [{"top": 0}, {"min_count": 0}, {"workers": 0}])
def test_bad_options(options):
    with pytest.raises(DefaulterError, match="1 or more"):
        terms_of("de", **options)


def test_the_command_keeps_decisions(cli, tmp_path):
    output = tmp_path / "terms.jsonl"
    srsly.write_jsonl(output, [{"lemma": "hair cell", "pos": "NOUN", "status": "rejected"}])
    assert cli("terms", "en", ASSETS / "en/manual.txt", "-o", output)[0] == 0
    [entry] = [entry for entry in srsly.read_jsonl(output) if entry["lemma"] == "hair cell"]
    assert (entry["status"], entry["count"], "score" in entry) == ("rejected", 4, True)
