"""What earlier releases stored still opens whole. Never change the files under `stored/`."""

from pathlib import Path

import pytest
import spacy

from spacy_defaulter import Guesser
from spacy_defaulter.lexicon.entries import read_entries

FIRST, SECOND = (Path(__file__).parent / "stored" / name for name in "12")
ENTRIES = [
    {
        "lang": "nl",
        "words": ["verging"],
        "lemma": "vergaan",
        "pos": "VERB",
        "features": {},
        "level": 1,
        "base": "gaan",
        "confidence": 0.93,
        "status": "proposed",
        "forms": [{"form": "verging", "morph": "Number=Sing|Tense=Past|VerbForm=Fin"}],
        "alternatives": [{"lemma": "verging", "pos": "NOUN", "confidence": 0.05}],
        "count": 3,
        "examples": ["Het schip verging."],
    },
    {
        "lang": "nl",
        "lemma": "café",
        "pos": "NOUN",
        "features": {"Gender": "Neut"},
        "force": True,
        "note": "=kept",
    },
    {"lemma": "blorp", "pos": "ADJ", "status": "rejected"},
]


@pytest.mark.parametrize("suffix", ["jsonl", "csv", "xlsx"])
def test_entries(suffix):
    assert [entry.to_json() for entry in read_entries(FIRST / f"entries.{suffix}")] == ENTRIES


@pytest.mark.parametrize(("folder", "known"), [(FIRST, "лумуники"), (SECOND, "будагоники")])
def test_a_pack(folder, known):
    guesser = Guesser.load("xx", pack=folder / "pipeline/unk_guesser/pack")
    best = guesser.guess("жужует")[0]
    assert (best["lemma"], best["pos"], best["morph"]) == ("жужуать", "VERB", "Tense=Pres")
    assert guesser.analyze(known)[0].source == "lexicon"
    assert guesser.inflect_as("жужуник", "жужуник", "NOUN", "", "Number=Plur") == "жужуники"


def test_a_pipeline_with_its_weights_and_the_users_data():
    nlp = spacy.load(FIRST / "pipeline")
    doc = nlp("та жужуники жужует ту жорники . жужуще хрюх")
    assert [(doc[i].lemma_, str(doc[i].morph), doc[i]._.is_unk) for i in (1, 4, 6)] == [
        ("жужуник", "Case=Nom|Number=Plur", True),
        ("жорник", "Case=Acc|Number=Plur", False),
        ("жужуще", "Degree=Cmp", True),
    ]
    assert not doc[7]._.is_unk
    doc = nlp("фыр фыр ту та")
    units = doc.spans["syntagms"]
    assert [unit._.syntagm_readings[0]["lemma"] for unit in units] == ["фыр фыр", "ту-та"]


def test_a_pipeline_with_a_pack_of_the_second_format():
    doc = spacy.load(SECOND / "pipeline")("та жужуники жужует ту будагоники .")
    assert [(doc[i].lemma_, str(doc[i].morph), doc[i]._.is_unk) for i in (1, 2, 4)] == [
        ("жужуник", "Case=Nom|Number=Plur", True),
        ("жужуать", "Tense=Pres", True),
        ("будагоник", "Case=Acc|Number=Plur", False),
    ]
