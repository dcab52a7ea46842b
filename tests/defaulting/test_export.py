import subprocess

import pytest
import spacy
import srsly
from spacy.lookups import Lookups
from translate.storage.tbx import tbxfile

from spacy_defaulter.defaulting.exporting import export
from spacy_defaulter.errors import DefaulterError

ENTRIES = [
    {"lang": "de", "lemma": "Knurz", "pos": "NOUN", "features": "Gender=Neut", "like": "Haus"},
    {"lemma": "blorpen", "pos": "VERB"},
    {"lemma": "abblorpen", "pos": "VERB"},
    {"lemma": "E-Glorfigkeit", "pos": "NOUN", "status": "proposed"},
    {"lemma": "Schnurps", "pos": "NOUN", "status": "rejected"},
]
TERMS = [
    {"lang": "de", "lemma": "klinische Prüfung", "pos": "NOUN", "examples": ["<b> & \x01 ]]>"]},
    {"lemma": "Blorpgesetz", "pos": "NOUN", "like": "Gesetz"},
    {"lemma": "KP", "pos": "PROPN", "expansion": "klinische Prüfung"},
    {"lemma": "1,2-Diol", "pos": "X", "words": ["#a=>b\\", "§"]},
]


@pytest.fixture
def exported(tmp_path):
    def run(to, name, entries=ENTRIES):
        srsly.write_jsonl(tmp_path / "lexicon.jsonl", entries)
        kept = [entry for entry in entries if entry.get("status") != "rejected"]
        assert export(tmp_path / "lexicon.jsonl", to, tmp_path / name) == len(kept)
        return tmp_path / name

    return run


def test_spacys_lemmatizer_loads_the_lookups(exported):
    nlp = spacy.blank("de")
    lookups = Lookups().from_disk(exported("lookups", "tables"))
    nlp.add_pipe("lemmatizer", config={"mode": "lookup"}).initialize(lookups=lookups)
    lemmas = [token.lemma_ for token in nlp("Geblorpt Knürzern abgeblorpt Schnurpse")]
    assert lemmas == ["blorpen", "Knurz", "abblorpen", "Schnurpse"]


@pytest.mark.parametrize(
    ("name", "read"), [("a.jsonl", srsly.read_jsonl), ("a.json", srsly.read_json)]
)
def test_spacys_attribute_ruler_loads_the_patterns(exported, name, read):
    nlp = spacy.blank("de")
    nlp.add_pipe("attribute_ruler").add_patterns(read(exported("attribute-ruler", name)))
    assert [(t.lemma_, t.pos_, str(t.morph)) for t in nlp("Knürzer Schnurps")] == [
        ("Knurz", "NOUN", "Case=Acc,Gen,Nom|Gender=Neut|Number=Plur"),
        ("", "", ""),
    ]


def test_unimorph(exported):
    rows = exported("unimorph", "de.tsv").read_text("utf-8").splitlines()
    assert {"Knurz\tKnürzern\tN;DAT;PL", "blorpen\tblorptest\tV;IND;PST;2;SG"} <= set(rows)


@pytest.mark.parametrize(("lang", "lemma", "form", "tags"), [
    ("en", "take", "taken", "V;V.PTCP;PST"),
    ("en", "take", "took", "V;PST"),
    ("en", "take", "takes", "V;3;SG;PRS"),
    ("fr", "prendre", "pris", "V.PTCP;PST"),
    ("ro", "lucra", "lucrat", "V.PTCP;PST"),
    ("es", "hablar", "hablara", "V;SBJV;PST;1;SG;LGSPEC1"),
])  # fmt: skip
def test_unimorph_has_the_tags_of_the_languages_file(exported, lang, lemma, form, tags):
    text = exported("unimorph", "a", [{"lang": lang, "lemma": lemma, "pos": "VERB"}]).read_text(
        "utf-8"
    )
    assert [row for row in text.splitlines() if row.endswith(f"\t{tags}")] == [
        f"{lemma}\t{form}\t{tags}"
    ]
    assert "PASS" not in text


def test_translate_toolkit_reads_the_termbase(exported):
    units = tbxfile.parsestring(exported("tbx", "a.tbx", TERMS).read_bytes()).units
    assert [unit.source for unit in units] == ["klinische Prüfung", "Blorpgesetz", "1,2-Diol"]
    assert [[(n.get("type"), n.text) for n in tig] for tig in units[0].xmlelement.iter("tig")] == [
        [
            (None, "klinische Prüfung"),
            ("partOfSpeech", "noun"),
            ("termType", "fullForm"),
            ("grammaticalGender", "feminine"),
            ("context", "<b> &   ]]>"),
        ],
        [(None, "KP"), ("partOfSpeech", "properNoun"), ("termType", "acronym")],
    ]


@pytest.mark.parametrize(("to", "name", "start", "end"), [
    ("stemmer-override", "a.txt", "blorpgesetz, ", "blorpgesetzen => blorpgesetz"),
    ("stemmer-override", "a.tsv", "blorpgesetzen\t", "\tblorpgesetz"),
    ("synonyms", "a.txt", "klinische prüfung, klinischer prüfung, ", "prüfungen, kp, kps"),
    ("synonyms", "a.txt", "1\\,2-diol, ", ", \\#a\\=>b\\\\"),
])  # fmt: skip
def test_lines_for_search_engines(exported, to, name, start, end):
    lines = exported(to, name, TERMS).read_text("utf-8").splitlines()
    assert [line[-len(end) :] for line in lines if line.startswith(start)] == [end]


def test_stemmer_overrides_say_what_they_cannot_hold(exported, caplog):
    assert "diol" not in exported("stemmer-override", "a.txt", TERMS).read_text("utf-8")
    assert "1,2-diol" in caplog.text


@pytest.mark.outside("hunspell")
def test_hunspell_knows_the_forms_and_their_stems(exported):
    dictionary = exported("hunspell", "terms")

    def hunspell(option, text):
        command = ["hunspell", "-i", "utf-8", "-d", dictionary, option]
        return subprocess.run(
            command, input=text, capture_output=True, encoding="utf-8", check=True
        ).stdout

    text = (
        "Knurzes Knürzern blorptest geblorpt abgeblorpt E-Glorfigkeiten Schnurps geblorpen Knurzs"
    )
    assert hunspell("-l", text).split() == ["Schnurps", "geblorpen", "Knurzs"]
    assert hunspell("-s", "Knurzes geblorpt").split() == ["Knurzes", "Knurz", "geblorpt", "blorpen"]


@pytest.mark.parametrize(("to", "output", "cause"), [
    ("xml", "out", "unknown format"),
    ("unimorph", "out", "--lang"),
    ("unimorph", "lexicon.jsonl", "the lexicon itself"),
])  # fmt: skip
def test_bad_requests(tmp_path, to, output, cause):
    srsly.write_jsonl(tmp_path / "lexicon.jsonl", ENTRIES[1:])
    with pytest.raises(DefaulterError, match=cause):
        export(tmp_path / "lexicon.jsonl", to, tmp_path / output)
