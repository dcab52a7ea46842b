import catalogue

from spacy_defaulter import registry
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.guesser import Guesser


class Formulas:
    def hypotheses(self, word):
        if word.key == "h2so4":
            yield Hypothesis(word.key, "NOUN", "", 1, "[H2+SO4]", "compound")


def test_a_registered_source_is_asked(monkeypatch):
    monkeypatch.setattr(catalogue, "REGISTRY", dict(catalogue.REGISTRY))
    registry.sources.register("formulas", func=lambda lexicon: Formulas())
    assert Guesser.load("en").guess("H2SO4", "NOUN")[0]["structure"] == "[H2+SO4]"
