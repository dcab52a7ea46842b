"""A user's own rules of inflection."""

from types import SimpleNamespace

import pytest

from spacy_defaulter.analysis.formation import WrittenInflections
from spacy_defaulter.features import Templates

RULES = """
-ge- = (<role> = inflection <base pos> = VERB <morph VerbForm> = Part <spelling usual> = "en>t").
-zu- = (<role> = inflection <base pos> = VERB <morph VerbForm> = Inf).
umlaut = (<role> = inflection <base pos> = NOUN <morph Number> = Plur
  <spelling stem> = "u>ü" <spelling stem_required> = yes).
"""


@pytest.mark.parametrize(
    ("words", "word", "expected"),
    [
        ("holen/VERB", "abzuholen", [("abholen", "[ab+hol]", "VerbForm=Inf", 1)]),
        ("abholen/VERB", "abgeholt", [("abholen", "[abholen]", "VerbForm=Part", 0)]),
        ("Mutter/NOUN/Gender=Fem", "mütter", [("Mutter", "[Mutter]", "Gender=Fem|Number=Plur", 0)]),
        ("Mutter/NOUN", "mutter", []),
        ("holen/VERB", "vergeholt", []),
    ],
)
def test_forms(rules, lexicon_of, words, word, expected):
    source = WrittenInflections(rules("de").overlay(Templates.parse(RULES)), lexicon_of(words))
    found = source.hypotheses(SimpleNamespace(text=word, key=word))
    assert [(h.lemma, h.structure, h.morph, h.penalty) for h in found] == expected
