"""No token makes the search raise or stall."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter import Guesser
from spacy_defaulter.features.upos import parse_upos

LANGUAGES = ["de", "en", "es", "fr", "nl", "ro"]
# Each of these would take years if every way of cutting it were tried.
REPEATED = [
    "ge",
    "zu",
    "un",
    "ver",
    "re",
    "anti",
    "ung",
    "heit",
    "ation",
    "se",
    "lo",
    "me",
    "a-",
    "e",
]
AWKWARD = [
    *("", " ", "\0", "\n", "-", "'", "--a--", "a b", "\u00ad", "\u0301", "a\u0301" * 60),
    *("\ud800", "ab\udfffen", "🙂en", "a" * 100, "a" * 101, "a" * 10_000, "haus" * 25),
    # Their other case is longer.
    *("İ", "İSTANBULİEN", "İ" * 99, "Aİb-İen", "ǅen", "ß" * 99, "ﬃ" * 40, "ŉ"),
    *(part * (90 // len(part)) + end for part in REPEATED for end in ("", "ieren")),
    *("dá" + "selo" * 20, "comprar" + "me" * 40),
]
PIECES = st.sampled_from([*REPEATED, "İ", "ß", "'", " ", "\ud800", "é", "Haus", "1", "."])


def check(guesser, word):
    readings = (
        *guesser.guess(word),
        *guesser.guess(word, every=True),
        *guesser.guess(word, "VERB"),
    )
    assert len(readings) >= 3
    assert all(parse_upos(r["pos"]) and 0 <= r["confidence"] <= 1 for r in readings)
    assert all(r["lemma"] for r in readings) or not word
    penalties = [h.penalty for h in guesser.analyze(word)]
    assert penalties == sorted(penalties) != []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_awkward_tokens(bundled, lang):
    for word in AWKWARD:
        check(bundled(lang), word)


@pytest.mark.parametrize("lang", LANGUAGES)
@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text(st.characters(exclude_categories=())) | st.lists(PIECES, max_size=40).map("".join))
def test_any_text(bundled, lang, word):
    check(bundled(lang), word)


def test_awkward_tokens_beside_the_users_data(tmp_path):
    lexicon, endings = tmp_path / "mine.jsonl", tmp_path / "endings.tsv"
    lexicon.write_text(
        '{"lemma": "İstanbulen", "pos": "VERB"}\n{"lemma": "a b", "pos": "X"}', "utf-8"
    )
    endings.write_text("en\tVERB\ne\tNOUN,INTJ\n")
    guesser = Guesser.load("de", lexicon=lexicon, endings=endings)
    for word in (*AWKWARD, "İstanbulen", "İstanbult"):
        check(guesser, word)
