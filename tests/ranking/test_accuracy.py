import pytest

from spacy_defaulter.ranking.accuracy import is_oov, lemma_is_right


@pytest.mark.parametrize(("form", "gold", "predicted", "right"), [
    ("Häuser", "Haus", "haus", True),
    ("Häuser", "Haus", "Häuser", False),
    ("opleidingsploegen", "opleiding_ploeg", "opleidingsploeg", True),
    ("kinderfietsen", "kind_fiets", "kinderfiets", True),
    ("opleidingsploegen", "opleiding_ploeg", "ploeg", False),
    ("neemt", "mee_nemen", "nemen", True),
    ("fällt", "fallen|fällen", "fällen", True),
    ("word", "word", "", False),
])  # fmt: skip
def test_lemma(form, gold, predicted, right):
    assert lemma_is_right(form, gold, predicted) == right


@pytest.mark.parametrize(
    ("form", "unknown"), [("DOG", False), ("cat", True), ("3.5", False), ("3D", True)]
)
def test_unknown(form, unknown):
    assert is_oov(form, {"dog"}) == unknown
