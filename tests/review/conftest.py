import json
from dataclasses import replace
from functools import cache

import pytest

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.lexicon.entries import write_entries

# Lemma, category, gender, level, confidence and count. The last four are set, not guessed, so
# that the order and the filters do not depend on the pack.
WORDS = [
    ("Zwurbelung", "NOUN", "Fem", 1, 0.99, 9),
    ("zwurbeln", "VERB", None, 2, 0.6, 3),
    ("Glorb", "NOUN", "Masc", 2, 0.5, 8),
    ("glorbig", "ADJ", None, 1, 0.96, 1),
]


@pytest.fixture(scope="session")
def defaulter_of():
    return cache(Defaulter.load)


@pytest.fixture(scope="session")
def proposals(defaulter_of):
    defaulter, entries = defaulter_of("de"), []
    for lemma, pos, gender, level, confidence, count in WORDS:
        entry = defaulter.revise(defaulter.default(lemma, pos), lemma=lemma, gender=gender)
        del entry.extra["typed"]
        entry.extra |= {"count": count, "examples": [f"Da steht {lemma} im Text."]}
        other = [{"lemma": lemma, "pos": "PROPN", "confidence": 0.01}]
        entries.append(replace(entry, level=level, confidence=confidence, alternatives=other))
    return entries


@pytest.fixture
def path(proposals, tmp_path):
    """Four proposed entries. The list has them as Glorb, zwurbeln, Zwurbelung, glorbig."""
    write_entries(proposals, tmp_path / "entries.jsonl")
    return tmp_path / "entries.jsonl"


@pytest.fixture
def on_disk(path):
    """A key of each entry that the file has now, by lemma."""

    def read(key):
        entries = map(json.loads, path.read_text("utf-8").splitlines())
        return {entry["lemma"]: entry.get(key) for entry in entries}

    return read


@pytest.fixture
def shared_packs(defaulter_of, monkeypatch):
    """Saves loading a pack for every test."""
    monkeypatch.setattr(Defaulter, "load", lambda lang, **settings: defaulter_of(lang))
