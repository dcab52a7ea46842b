import subprocess

import pytest
import spacy
import srsly
from spacy.lookups import Lookups

from spacy_defaulter.defaulting.exporting import export
from spacy_defaulter.errors import DefaulterError

ENTRIES = [
    {"lang": "de", "lemma": "Knurz", "pos": "NOUN", "features": "Gender=Neut", "like": "Haus"},
    {"lemma": "blorpen", "pos": "VERB"},
    {"lemma": "abblorpen", "pos": "VERB"},
    {"lemma": "E-Glorfigkeit", "pos": "NOUN", "status": "proposed"},
    {"lemma": "Schnurps", "pos": "NOUN", "status": "rejected"},
]


@pytest.fixture
def exported(tmp_path):
    def run(to, name):
        srsly.write_jsonl(tmp_path / "lexicon.jsonl", ENTRIES)
        assert export(tmp_path / "lexicon.jsonl", to, tmp_path / name) == 4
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
    assert {"Knurz\tKnürzern\tN;DAT;NEUT;PL", "blorpen\tblorptest\tV;IND;PST;2;SG"} <= set(rows)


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
