"""Results depend on neither batches, order, the cache, threads nor compilation."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy

from spacy_defaulter.core import UNCOMPILED
from spacy_defaulter.ranking import ranker

TEXTS = {
    "de": [
        "Die Zwurbelung der Quittenbäume misslang, weil du sie abzublorpen versuchtest.",
        *("", " ", "Ein knurziges Tier.\n\nEs blorft und yeetet im HAUS."),
        "Der sehr untenehmerische Vater hat die Darstellbarkeiten heruntergeladen.",
        *(" ".join(f"Der {a}{b}orf blorft." for b in "lmnrw") for a in "BDFGKPST"),
    ],
    "es": ["Tú conoces la traduccion y estás explicándoselo a los blorfadores 🙂."],
}
ANNOTATE = """
import json, sys, spacy
from spacy_defaulter.core import IS_COMPILED

found = []
for lang, texts in json.load(sys.stdin).items():
    nlp = spacy.blank(lang)
    guesser = nlp.add_pipe("unk_guesser").guesser
    for t in (token for doc in nlp.pipe(texts) for token in doc):
        found.append([t.text, t.lemma_, t.pos_, str(t.morph), t._.unk_guesses])
        found.append([guesser.guess(t.text), guesser.guess(t.text, every=True)])
        found.append([[h.structure, h.penalty] for h in guesser.analyze(t.text)])
print(json.dumps([IS_COMPILED, found]))
"""


@pytest.fixture(scope="module")
def german(tmp_path_factory):
    """Makes a new pipeline, which has entries and endings too."""
    folder = tmp_path_factory.mktemp("user")
    (folder / "lexicon").write_text('{"lemma": "yeeten", "pos": "VERB"}')
    (folder / "endings").write_text("worf\tNOUN\tGender=Neut")

    def make():
        nlp = spacy.blank("de")
        nlp.add_pipe("unk_guesser", config={path.name: str(path) for path in folder.iterdir()})
        return nlp

    return make


@pytest.fixture(scope="module")
def expected(german):
    return results(map(german(), TEXTS["de"]))


def results(docs):
    return [[(t.lemma_, t.pos_, str(t.morph), t._.unk_guesses) for t in doc] for doc in docs]


@pytest.fixture
def small_cache(monkeypatch):
    monkeypatch.setattr(ranker, "_CAPACITY", 30)
    monkeypatch.setattr(ranker, "_BLOCK", 4)


@pytest.mark.parametrize(("step", "batch_size"), [(1, 1000), (-1, 3)])
def test_batches_order_and_a_second_pass(german, expected, step, batch_size):
    nlp = german()
    for _ in range(2):
        assert results(nlp.pipe(TEXTS["de"][::step], batch_size=batch_size))[::step] == expected


@pytest.mark.parametrize("batch_size", [1, 1000])
def test_a_cache_that_overflows(german, expected, small_cache, batch_size):
    assert results(german().pipe(TEXTS["de"] * 2, batch_size=batch_size)) == expected * 2


def test_several_threads(german, expected, small_cache):
    nlp, interval = german(), sys.getswitchinterval()
    guesser = nlp.get_pipe("unk_guesser").guesser
    words = ["Quittenbäume", "abzublorpen", "Darstellbarkeiten", "knurziges"]

    def ask(guesser):
        return [(guesser.guess(w), guesser.guess(w, every=True), guesser.analyze(w)) for w in words]

    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(lambda text: (nlp(text), ask(guesser)), TEXTS["de"] * 2))
    finally:
        sys.setswitchinterval(interval)
    assert results(doc for doc, _ in found) == expected * 2
    assert [answers for _, answers in found] == [ask(guesser)] * len(found)


@pytest.mark.outside(module="spacy_defaulter.core._compiled")
def test_compiled_and_uncompiled():
    def annotate(**environment):
        inherited = {name: value for name, value in os.environ.items() if name != UNCOMPILED}
        texts = json.dumps({lang: texts[:6] for lang, texts in TEXTS.items()})
        command, env = [sys.executable, "-c", ANNOTATE], inherited | environment
        return json.loads(subprocess.check_output(command, input=texts, text=True, env=env))

    (is_compiled, compiled), (is_too, uncompiled) = annotate(), annotate(**{UNCOMPILED: "1"})
    assert (is_compiled, is_too) == (True, False)
    assert compiled == uncompiled
