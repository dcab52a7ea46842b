"""What spaCy may do to the components, their documents and their tokenizer."""

import pickle

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from spacy.training import Example

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.pipeline.streaming import whole_corpus
from spacy_defaulter.pipeline.tokenizer import with_plain_tokenizer

TEXT = "Blorf Quux Zwurbel hat den alten Text gelesen"


@pytest.fixture(scope="module")
def nlp():
    nlp = spacy.blank("de")
    nlp.add_pipe("unk_guesser")
    nlp.add_pipe("syntagms")
    return nlp


def units(doc):
    return [
        (span.text, [doc[i].text for i in reading["words"]], len(reading["aliens"]))
        for span in doc.spans["syntagms"]
        for reading in span._.syntagm_readings[:1]
    ]


def merged(doc, *ranges):
    with doc.retokenize() as retokenizer:
        for start, end in ranges:
            retokenizer.merge(doc[start:end])
    return doc


@pytest.mark.parametrize(("ranges", "unit"), [
    ([(0, 3)], ("hat den alten Text gelesen", ["hat", "gelesen"], 3)),
    ([(0, 3), (4, 7)], ("hat den alten Text gelesen", ["hat", "gelesen"], 1)),
    ([(2, 5)], ("Zwurbel hat den alten Text gelesen", ["Zwurbel hat den", "gelesen"], 2)),
])  # fmt: skip
def test_units_stay_on_their_words_after_merging(nlp, ranges, unit):
    stored = merged(nlp(TEXT), *ranges).to_bytes()
    binned = DocBin(store_user_data=True, docs=[merged(nlp(TEXT), *ranges)]).get_docs(nlp.vocab)
    for doc in merged(nlp(TEXT), *ranges), Doc(nlp.vocab).from_bytes(stored), *binned:
        assert units(doc) == [unit]
    assert units(Doc.from_docs([nlp("Ja"), merged(nlp(TEXT), *ranges)])) == [unit]


def test_a_merged_token_has_no_guesses(nlp):
    doc = merged(nlp(TEXT), (0, 2))
    assert [(t._.is_unk, bool(t._.unk_guesses)) for t in doc[:2]] == [(False, False), (True, True)]
    doc[0]._.is_unk = True
    assert (doc[0]._.is_unk, doc[0]._.unk_guesses) == (True, [])


def test_joined_documents(nlp):
    docs = [nlp(TEXT), nlp("Sie hat es gesehen")]
    assert units(Doc.from_docs(docs)) == units(docs[0]) + units(docs[1])


@spacy.registry.readers("tests.endless.v1")
def endless():
    return lambda nlp: iter(lambda: Example.from_dict(nlp.make_doc("a"), {"pos": ["X"]}), None)


def test_a_streamed_corpus_is_read_whole_or_refused(tmp_path):
    nlp = spacy.blank("xx")
    docs = [Doc(nlp.vocab, ["a"], pos=["X"]) for _ in range(120)]
    DocBin(docs=docs).to_disk(tmp_path / "train.spacy")
    nlp.config["training"]["max_epochs"] = -1
    nlp.config["paths"]["train"] = nlp.config["paths"]["dev"] = str(tmp_path / "train.spacy")
    sample = [Example(doc, doc) for doc in docs[:100]]
    assert len(list(whole_corpus(nlp, sample))) == 120
    nlp.config["corpora"]["train"] = {"@readers": "tests.endless.v1"}
    with pytest.raises(DefaulterError, match="max_epochs = -1"):
        nlp.add_pipe("unk_guesser").initialize(lambda: sample)


@pytest.mark.parametrize(("lang", "words"), [
    ("fr", "les grands-pères des étudiant·e·s , dit -il"),
    ("fr", "les étudiant(e)s et les élu.e.s ."),
    ("de", "die Kund:innen und Lehrer*innen und Bürger/-innen ."),
    ("es", "los alumnos/as ."),
    ("en", "a blorf - snorf of the author(s) ."),
])  # fmt: skip
def test_words_are_kept_whole(lang, words):
    text = words.replace(" -il", "-il").replace(" - ", "-").replace(" .", ".")
    doc = with_plain_tokenizer(spacy.blank(lang), keep_words=True)(text)
    assert ([token.text for token in doc], doc.text) == (words.split(), text)


def test_the_tokenizer_is_saved_with_its_pipeline(tmp_path):
    nlp = with_plain_tokenizer(spacy.blank("de"), keep_words=True)
    nlp.tokenizer.add_special_case("ab", [{"ORTH": "a"}, {"ORTH": "b"}])
    nlp.to_disk(tmp_path)
    loaded = spacy.load(tmp_path)
    for copy in loaded, with_plain_tokenizer(spacy.load(tmp_path)), pickle.loads(pickle.dumps(nlp)):
        assert [t.text for t in copy("Kund:innen ab")] == ["Kund:innen", "a", "b"]
