"""`guess(word, every=True)` and `guess --every`."""

import json

import pytest

from spacy_defaulter import Guesser
from spacy_defaulter.features.morph import subsumes

KEYS = ["lemma", "pos", "morph", "confidence", "penalty", "structure", "source"]


def has(readings, expected):
    lemma, pos, features = expected.split()
    return any(
        (r["lemma"], r["pos"]) == (lemma, pos) and subsumes(features, r["morph"]) for r in readings
    )


@pytest.mark.parametrize(("lang", "word", "expected"), [
    ("en", "ground", ["ground NOUN Number=Sing", "grind VERB Tense=Past"]),
    ("en", "saw", ["see VERB Tense=Past", "saw NOUN Number=Sing"]),
    ("en", "blorfs", ["blorf NOUN Number=Plur", "blorf VERB Person=3"]),
    ("de", "Zwurbelungen", ["Zwurbelung NOUN Case=Nom", "Zwurbelung NOUN Case=Dat"]),
    ("de", "macht", ["machen VERB Person=3", "machen VERB Number=Plur|Person=2"]),
    ("es", "fue", ["ir VERB Tense=Past", "ser AUX Tense=Past"]),
    ("fr", "portes", ["porte NOUN Number=Plur", "porter VERB Mood=Sub|Person=2"]),
    ("nl", "reed", ["rijden VERB Tense=Past"]),
    ("ro", "lucrezi", ["lucra VERB Number=Sing|Person=2"]),
])  # fmt: skip
def test_each_lemma_category_and_cell_once_and_the_best_first(bundled, lang, word, expected):
    readings = bundled(lang).guess(word, every=True)
    assert [reading for reading in expected if not has(readings, reading)] == []
    assert all(list(reading) == KEYS for reading in readings)
    assert len({(r["lemma"], r["pos"], r["morph"]) for r in readings}) == len(readings)
    confidences = [reading["confidence"] for reading in readings]
    assert confidences == sorted(confidences, reverse=True)
    assert sum(confidences) < 1.02


def test_max_categories_does_not_limit_them(bundled):
    one = Guesser.load("en", max_categories=1)
    assert one.guess("ground", every=True) == bundled("en").guess("ground", every=True)


@pytest.mark.parametrize(("word", "pos"), [("ground", "VERB"), ("blorfs", "NOUN"), ("the", "ADV")])
def test_a_given_category_has_all_the_readings(bundled, word, pos):
    assert {r["pos"] for r in bundled("en").guess(word, pos, every=True)} == {pos}


@pytest.mark.parametrize("word", ["ქართული", "?!", "a" * 200])
def test_a_word_that_nothing_explains_has_a_reading_too(bundled, word):
    assert {r["lemma"] for r in bundled("en").guess(word, every=True)} == {word}


@pytest.mark.parametrize(("entry", "word", "lemmas"), [
    ({"lemma": "yeet"}, "yeeted", {"yeet VERB"}),
    ({"lemma": "found"}, "found", {"found VERB", "find VERB"}),  # the training text has the form
    ({"lemma": "found", "force": True}, "found", {"found VERB"}),
])  # fmt: skip
def test_the_users_entries(tmp_path, entry, word, lemmas):
    (tmp_path / "mine.jsonl").write_text(json.dumps({**entry, "pos": "VERB"}))
    readings = Guesser.load("en", lexicon=tmp_path / "mine.jsonl").guess(word, "VERB", every=True)
    assert {f"{r['lemma']} {r['pos']}" for r in readings} == lemmas
    assert len({r["morph"] for r in readings if r["lemma"] == entry["lemma"]}) > 1


def test_the_command_gives_the_same(bundled, cli):
    status, out, _ = cli("guess", "en", "ground", "--every", "--max-categories", 1, "--json")
    readings = bundled("en").guess("ground", every=True)
    assert (status, json.loads(out)) == (0, {"word": "ground", "known": True, "readings": readings})
    assert len(cli("guess", "en", "ground", "--every")[1].splitlines()) == 1 + len(readings)
