"""Text as people type and paste it is analysed like its plain spelling, and is never changed."""

import pickle
import unicodedata
from functools import cache

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.pipeline.tokenizer import with_plain_tokenizer

SEEDED = settings(max_examples=60, derandomize=True, deadline=None, database=None)
# Letters and signs that the analysis treats specially, and others whose case or length is odd.
PIECES = st.sampled_from([
    *"-'’‘ʼ‑._*;>+/|#=  \t\n\0\xa0\xad\u200b\u2060\ufeff\u0301\u0327\u0344İıǅßﬁΣ²Ⅷ٣\uffff",
    *("ge", "un", "en", "ung", "tion", "s", "E", "haus", "blorf", "hat", "a", "ne", "pas", "to"),
])  # fmt: skip
TEXTS = st.lists(PIECES | st.characters(exclude_categories=["Cs"]), max_size=20).map("".join)


@cache
def both_components(lang):
    nlp = spacy.blank(lang)
    nlp.add_pipe("unk_guesser")
    nlp.add_pipe("syntagms")
    return nlp


@cache
def plain_tokenizer(lang):
    return with_plain_tokenizer(spacy.blank(lang)).tokenizer


def decomposed(text):
    return unicodedata.normalize("NFD", text)


def analysis(doc):
    words = [(t.lemma_, t.pos_, str(t.morph), t._.is_unk, t._.unk_guesses) for t in doc]
    return words, [(s.start, s.end, s._.syntagm_readings) for s in doc.spans["syntagms"]]


@pytest.mark.parametrize(("lang", "text"), [
    ("de", decomposed("Die Blörfhäuser wären zerknürzt worden.")),
    ("de", "Die Zwur\xadbe\xadlun\xadgen wur\xadden ge\xadblorft."),
    ("fr", decomposed("Il a été blorfisé à côté du théâtre.")),
    ("fr", "Aujourd’hui l’homme n’a pas blorfisé."),
    ("en", "She hasn’t blorfified O’Blorf’s snorf."),
    ("nl", "De glorfa is ge\xadblorfd."),
    ("ro", "Ei şi-au blorfizat ştiinţa şi Blorfaţiile."),
    ("ro", decomposed("Blorfaţiile au fost ştiute.")),
])  # fmt: skip
def test_a_variant_is_analysed_like_the_plain_spelling(lang, text):
    nlp = both_components(lang)
    assert text != plain(text)
    doc = nlp(text)
    assert doc.text == text
    assert any(token._.is_unk for token in doc)
    assert analysis(doc) == analysis(nlp(plain(text)))


@pytest.mark.parametrize(("lang", "text"), [
    ("fr", decomposed("Le sous-préfet aime la sécurité.")),
    ("fr", "Le vice-pré\xadsident  arrive aujourd‘hui à l‘école.\n"),
    ("nl", "Twee glorfa’s."),
    ("ro", decomposed("Și-a luat o casă.")),
    ("en", "Today‘s café\u200b. Itʼs well‑known."),
])  # fmt: skip
def test_the_plain_tokenizer_cuts_where_spacy_alone_does_not(lang, text):
    alone = both_components(lang).tokenizer
    expected = [token.text for token in alone(plain(text))]
    assert [plain(token.text) for token in alone(text)] != expected
    doc = plain_tokenizer(lang)(text)
    assert (doc.text, [plain(token.text) for token in doc]) == (text, expected)


def test_an_overlong_run_stays_one_token():
    run = "!" * 1001
    doc = plain_tokenizer("en")(f"So {run} then.")
    assert [token.text for token in doc] == ["So", run, "then", "."]


def test_a_pipeline_with_the_plain_tokenizer_is_saved_and_pickled(tmp_path):
    nlp, text = with_plain_tokenizer(spacy.blank("nl")), decomposed("België.")
    assert len(pickle.loads(pickle.dumps(nlp))(text)) == 2
    nlp.to_disk(tmp_path)
    assert len(spacy.load(tmp_path)(text)) == 2


def test_tag_keeps_the_spelling_but_composes_accents(cli, tmp_path):
    text = "Il aime la blor\xadfité."
    (tmp_path / "text").write_text(decomposed(text), "utf-8")
    _, comment, *lines = cli("tag", "fr", tmp_path / "text")[1].splitlines()
    assert comment == f"# text = {text}"
    assert lines[3].split("\t")[1:4] == ["blor\xadfité", "blorfité", "NOUN"]


@settings(SEEDED, max_examples=300)
@given(TEXTS)
def test_the_plain_tokenizer_keeps_any_text(text):
    assert plain_tokenizer("fr")(text).text == text


@pytest.mark.parametrize("lang", bundled_languages())
@SEEDED
@given(st.lists(TEXTS.filter(bool), max_size=4))
def test_any_words_are_annotated(lang, words):
    nlp = both_components(lang)
    doc = nlp(Doc(nlp.vocab, words))
    assert [token.text for token in doc] == words
    for token in doc:
        assert token.pos_ and token.lemma_
        assert token._.is_unk == bool(token._.unk_guesses)
        assert all(0 <= reading["confidence"] <= 1 for reading in token._.unk_guesses)
        assert token._.inflect_as("Number=Plur") != ""
