"""After a tagger that was trained on a few sentences, with a scheme of its own."""

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example

# Word, fine tag, UPOS, features. This scheme has no Number, and marks every verb as finite.
SENTENCES = [
    "the/DT/DET/_ dog/NN/NOUN/_ saw/VB/VERB/VerbForm=Fin us/PR/PRON/_",
    "they/PR/PRON/_ saw/VB/VERB/VerbForm=Fin the/DT/DET/_ old/JJ/ADJ/_ dog/NN/NOUN/_",
    "they/PR/PRON/_ ran/VB/VERB/VerbForm=Fin fast/RB/ADV/_",
    # The host is taught a mistake, and comes to be fairly sure of it.
    "they/PR/PRON/_ blorfified/RB/ADV/_ the/DT/DET/_ dog/NN/NOUN/_",
]
TEXT = "they blorfified the dog"


def train(*components):
    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("en")
    for name in components:
        nlp.add_pipe(name, config={"label_smoothing": 0.1})
    examples = []
    for sentence in SENTENCES:
        words, tags, pos, morphs = zip(*(word.split("/") for word in sentence.split()), strict=True)
        gold = Doc(nlp.vocab, list(words), tags=list(tags), pos=list(pos), morphs=list(morphs))
        examples.append(Example(Doc(nlp.vocab, list(words)), gold))
    optimizer = nlp.initialize(lambda: examples)
    for _ in range(40):
        nlp.update(examples, sgd=optimizer)
    return nlp


@pytest.fixture(scope="module")
def trained():
    return train("tagger", "morphologizer")


@pytest.fixture
def host(trained):
    assert trained(TEXT)[1].pos_ == "ADV"
    yield trained
    for name in trained.pipe_names[2:]:
        trained.remove_pipe(name)


def test_good_evidence_changes_the_answer_within_the_hosts_features(pipeline, host):
    doc = pipeline("en", host)(TEXT)
    assert (doc[1].pos_, str(doc[1].morph), doc[1].lemma_) == ("VERB", "VerbForm=Fin", "blorfify")
    assert (doc[3].pos_, str(doc[3].morph), doc[3].tag_) == ("NOUN", "", "NN")


def test_a_changed_category_leaves_no_contradictory_tag(pipeline, host):
    assert pipeline("en", host)(TEXT)[1].tag_ == "VB"


@pytest.mark.parametrize("config", [{"upstream_weight": 1}, {"overwrite": False}, {"known": TEXT}])
def test_the_host_can_be_given_the_last_word(pipeline, host, config):
    token = pipeline("en", host, **config)(TEXT)[1]
    assert (token.pos_, token.tag_) == ("ADV", "RB")


def test_a_disabled_tagger_is_no_host(pipeline, host):
    nlp = pipeline("en", host)
    with nlp.select_pipes(enable="unk_guesser"):
        assert "Tense=Past" in nlp(TEXT)[1].morph


def test_a_tagger_with_an_attribute_ruler(pipeline):
    nlp = train("tagger")
    ruler = nlp.add_pipe("attribute_ruler")
    for fine, pos in {"DT": "DET", "NN": "NOUN", "VB": "VERB", "PR": "PRON", "RB": "ADV"}.items():
        ruler.add([[{"TAG": fine}]], {"POS": pos})
    assert nlp(TEXT)[1].pos_ == "ADV"
    token = pipeline("en", nlp)(TEXT)[1]
    assert (token.pos_, token.tag_, str(token.morph)) == ("VERB", "VB", "")


@pytest.mark.parametrize(("pos", "given", "lemma"), [
    ("ADV", "blorfified", "blorfify"),  # a changed category needs a changed lemma
    ("VERB", "blorfifi", "blorfify"),
    ("VERB", "Blorfify", "Blorfify"),  # the host's own spelling stays
])  # fmt: skip
def test_lemmas_of_an_earlier_component(pipeline, pos, given, lemma):
    nlp = pipeline("en")
    doc = Doc(nlp.vocab, TEXT.split(), pos=["", pos, "", ""], lemmas=["", given, "", ""])
    assert nlp(doc)[1].lemma_ == lemma
