"""Rows of `sentences/LANG.txt`: a sentence and, if it has a unit, its words, lemma and features."""

from pathlib import Path

import pytest

ROWS = [
    pytest.param(path.stem, *line.split(" ; "), *[""] * (0 if " ; " in line else 3), id=line[:50])
    for path in sorted(Path(__file__).with_name("sentences").glob("??.txt"))
    for line in path.read_text("utf-8").splitlines()
]
MARKED = {"Aspect", "Modal", "Perfect", "Polarity", "Reflex", "Voice"}


@pytest.mark.parametrize(("lang", "sentence", "words", "lemma", "features"), ROWS)
@pytest.mark.parametrize("auxiliary", ["AUX", "VERB"])
def test_sentence(pipeline, tagged, units, auxiliary, lang, sentence, words, lemma, features):
    nlp = pipeline(lang)
    doc = tagged(nlp, sentence)
    for token in doc:
        if token.pos_ == "AUX":
            token.pos_ = auxiliary
    assert units(nlp(doc))[:1] == ([(words, lemma)] if words else [])
    for span in list(doc.spans["syntagms"])[:1]:
        found, wanted = set(span._.syntagm_readings[0]["morph"].split("|")), set(features.split())
        assert wanted <= found
        assert not {feature.split("=")[0] for feature in found - wanted} & MARKED


@pytest.mark.parametrize(
    ("lang", "sentence", "features"),
    [
        ("en", "She has signed .", "Perfect=Yes"),
        ("en", "She is signing .", "Aspect=Prog"),
        ("en", "It will not have been signed .", "Voice=Pass"),
        ("fr", "Il a déjà signé .", "Perfect=Yes"),
        ("es", "Ella está firmando .", "Aspect=Prog"),
        ("ro", "Ea va semna .", "Tense=Fut"),
        ("de", "Er hat das Buch gelesen .", "Perfect=Yes"),
        ("nl", "Hij heeft haar gebeld .", "Perfect=Yes"),
    ],
)
def test_a_tagger_without_features(pipeline, tagged, lang, sentence, features):
    doc = tagged(pipeline(lang), sentence)
    for token in doc:
        token.set_morph(None)
    (span,) = pipeline(lang)(doc).spans["syntagms"]
    assert features in span._.syntagm_readings[0]["morph"]
