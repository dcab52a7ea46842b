import catalogue
import pytest
import spacy

from spacy_defaulter import registry
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.guesser import Guesser


class Formulas:
    def hypotheses(self, word):
        if word.key == "h2so4":
            yield Hypothesis(word.key, "NOUN", "", 1, "[H2+SO4]", "compound")


class Doubling:
    """The example in CONTRIBUTING."""

    def __init__(self, lexicon):
        self.lexicon = lexicon

    def hypotheses(self, word):
        half = word.key[: len(word.key) // 2]
        if word.key == half * 2:
            for row in self.lexicon.lookup(half):
                yield Hypothesis(word.key, row.pos, "", 1, f"[{half}*2]", "derivation")


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setattr(catalogue, "REGISTRY", dict(catalogue.REGISTRY))
    registry.sources.register("formulas", func=lambda lexicon: Formulas())
    registry.sources.register("doubling", func=Doubling)


def test_a_registered_source_is_asked():
    assert Guesser.load("en").guess("H2SO4", "NOUN")[0]["structure"] == "[H2+SO4]"


def test_it_explains_a_word_wherever_that_is_read():
    nlp = spacy.blank("en")
    guesser = nlp.add_pipe("unk_guesser").guesser
    readings = [
        guesser.guess("coffeecoffee")[0],
        guesser.guess("coffeecoffee", every=True)[0],
        nlp("I want a coffeecoffee now.")[3]._.unk_guesses[0],
    ]
    assert guesser.analyze("coffeecoffee")[0].structure == "[coffee*2]"
    assert {(r["structure"], r["penalty"], r["source"]) for r in readings} == {
        ("[coffee*2]", 1, "derivation")
    }
