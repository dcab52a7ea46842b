from functools import cache
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc

from spacy_defaulter.syntagms import Generator

_SHORT = {
    "Inf": "VerbForm=Inf",
    "Ger": "VerbForm=Ger",
    "Part": "Tense=Past|VerbForm=Part",
    "Ing": "Tense=Pres|VerbForm=Part",
    "Fin": "VerbForm=Fin",
    "Sub": "Mood=Sub",
    **{tense: f"Mood=Ind|Tense={tense}|VerbForm=Fin" for tense in ("Pres", "Past", "Imp", "Fut")},
    "Cnd": "Mood=Cnd|Tense=Pres|VerbForm=Fin",
    **{gender: f"Gender={gender}" for gender in ("Masc", "Fem")},
    **{number: f"Number={number}" for number in ("Sing", "Plur")},
    **{f"{p}{n[0].lower()}": f"Number={n}|Person={p}" for p in "123" for n in ("Sing", "Plur")},
}


@cache
def _tags(lang):
    """The miniature tagger: rows of category, short features, and words as `form:lemma`."""
    tags = {}
    for line in (
        Path(__file__).with_name("sentences").joinpath(f"{lang}-words.txt").open(encoding="utf-8")
    ):
        pos, short, *words = line.split()
        pairs = (
            pair for name in short.split("+") if name != "_" for pair in _SHORT[name].split("|")
        )
        morph = dict(pair.split("=") for pair in pairs)
        for word in words:
            key, _, lemma = word.partition(":")
            tags[key] = (
                lemma or key.split("_")[0],
                pos,
                "|".join(map("=".join, sorted(morph.items()))),
            )
    return tags


@pytest.fixture(scope="session")
def tagged():
    """A document of words between spaces. `have_2` is the second "have" of the word table."""

    def make(nlp, text):
        keys = text.split(" ")
        tags = _tags(nlp.lang)
        rows = [
            tags.get(k) or tags.get(k.lower()) or (k, "NOUN" if k.isalpha() else "PUNCT", "")
            for k in keys
        ]
        lemmas, pos, morphs = map(list, zip(*rows, strict=True))
        return Doc(
            nlp.vocab, [key.split("_")[0] for key in keys], lemmas=lemmas, pos=pos, morphs=morphs
        )

    return make


@pytest.fixture(scope="session")
def pipeline():
    """A shared pipeline that has only `syntagms`."""

    @cache
    def make(lang, **config):
        nlp = spacy.blank(lang)
        nlp.add_pipe("syntagms", config=config)
        return nlp

    return make


@pytest.fixture(scope="session")
def generator():
    return cache(Generator.load)


@pytest.fixture(scope="session")
def units():
    """The words and lemma of each span's best reading."""

    def find(doc):
        best = [span._.syntagm_readings[0] for span in doc.spans["syntagms"]]
        return [(" ".join(doc[i].text for i in r["words"]), r["lemma"]) for r in best]

    return find
