"""After taggers that were trained on a few sentences, with a scheme of their own."""

import json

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
TAG_MAP = {"DT": "DET", "NN": "NOUN", "VB": "VERB", "PR": "PRON", "RB": "ADV", "JJ": "ADJ"}
TEXT = "they blorfified the dog"
ENCODER = {
    "@architectures": "spacy.HashEmbedCNN.v2",
    **{"width": 32, "depth": 1, "embed_size": 200, "window_size": 1, "maxout_pieces": 2},
    **{"subword_features": True, "pretrained_vectors": None},
}
LISTENER = {"@architectures": "spacy.Tok2VecListener.v1", "width": 32, "upstream": "*"}


def train(*components, shared=True):
    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("en")
    if shared:
        nlp.add_pipe("tok2vec", config={"model": ENCODER})
    for name in components:
        model = {"@architectures": "spacy.Tagger.v2", "tok2vec": LISTENER if shared else ENCODER}
        nlp.add_pipe(name, config={"label_smoothing": 0.1, "model": model})
    examples = []
    for sentence in SENTENCES:
        words, tags, pos, morphs = zip(*(word.split("/") for word in sentence.split()), strict=True)
        gold = Doc(nlp.vocab, list(words), tags=list(tags), pos=list(pos), morphs=list(morphs))
        examples.append(Example(Doc(nlp.vocab, list(words)), gold))
    optimizer = nlp.initialize(lambda: examples)
    for _ in range(60):
        nlp.update(examples, sgd=optimizer)
    if "morphologizer" not in components:
        ruler = nlp.add_pipe("attribute_ruler")
        for fine, pos in TAG_MAP.items():
            ruler.add([[{"TAG": fine}]], {"POS": pos})
    assert nlp(TEXT)[1].pos_ == "ADV"
    return nlp


def labels(token):
    return token.lemma_, token.pos_, token.tag_, str(token.morph)


@pytest.fixture(scope="module")
def trained():
    return train("tagger", "morphologizer")


@pytest.fixture
def host(trained):
    yield trained
    for name in trained.pipe_names[3:]:
        trained.remove_pipe(name)


@pytest.mark.parametrize(("components", "shared", "tag", "morph"), [
    (["morphologizer"], True, "", "VerbForm=Fin"),
    (["tagger"], True, "VB", ""),
    (["tagger", "morphologizer"], True, "VB", "VerbForm=Fin"),
    (["tagger", "morphologizer"], False, "VB", "VerbForm=Fin"),
])  # fmt: skip
def test_an_impossible_answer_changes_within_the_hosts_scheme(
    pipeline, components, shared, tag, morph
):
    nlp = pipeline("en", train(*components, shared=shared))
    doc = nlp(TEXT)
    assert labels(doc[1]) == ("blorfify", "VERB", tag, morph)
    assert doc[3].pos_ == "NOUN"
    best = doc[1]._.unk_guesses[0]
    assert (best["lemma"], best["pos"], best["morph"]) == ("blorfify", "VERB", morph)


@pytest.mark.parametrize(("config", "expected"), [
    ({"upstream_weight": 1}, ("ADV", "RB", "")),
    ({"overwrite": False}, ("ADV", "RB", "")),
    ({"known": TEXT}, ("ADV", "RB", "")),
    ({"upstream_weight": 0}, ("VERB", "VB", "VerbForm=Fin")),
    ({"sets": ["pos"]}, ("VERB", "VB", "")),
    ({"sets": ["morph"]}, ("ADV", "RB", "")),
    ({"lexicon": '{"lemma": "blorfified", "pos": "NOUN"}'}, ("NOUN", "NN", "Number=Sing")),
])  # fmt: skip
def test_settings(pipeline, host, config, expected):
    assert labels(pipeline("en", host, **config)(TEXT)[1])[1:] == expected


def test_lemmas_alone_are_the_best_ones(pipeline, host):
    assert labels(pipeline("en", host, sets=["lemma"])(TEXT)[1]) == ("blorfify", "ADV", "RB", "")
    doc = pipeline("en", sets=["lemma"])("The dogs blorfified it")
    assert [labels(token) for token in doc[1:3]] == [("dog", "", "", ""), ("blorfify", "", "", "")]


def test_a_disabled_tagger_is_no_host(pipeline, host):
    nlp = pipeline("en", host)
    with nlp.select_pipes(enable="unk_guesser"):
        assert "Tense=Past" in nlp(TEXT)[1].morph


def test_after_doc_cleaner(pipeline, host):
    host.add_pipe("doc_cleaner")
    assert labels(pipeline("en", host)(TEXT)[1]) == ("blorfify", "VERB", "VB", "VerbForm=Fin")


def test_no_encoder_sees_a_document_twice(pipeline, monkeypatch):
    nlp, seen = pipeline("en", train("morphologizer", shared=False)), []
    encoder = nlp.get_pipe("morphologizer").model.get_ref("tok2vec")
    forward = encoder._func
    monkeypatch.setattr(encoder, "_func", lambda *a, **k: seen.append(a[1]) or forward(*a, **k))
    assert (nlp(TEXT)[1].pos_, len(seen)) == ("VERB", 1)


def test_a_sourced_component_asks_each_pipelines_own_tagger(pipeline, host):
    old, new = pipeline("en", host), train("tagger")
    new.add_pipe("unk_guesser", source=old)
    assert [str(nlp(TEXT)[1].morph) for nlp in (new, old, new)] == ["", "VerbForm=Fin", ""]


def test_a_verb_keeps_the_tag_that_the_map_gives_to_auxiliaries(pipeline):
    nlp, features = spacy.blank("ro"), "Mood=Ind|Number=Sing|Person=3|Tense=Imp|VerbForm=Fin"
    short = features.replace("VerbForm", "Variant=Short|VerbForm")
    tagger = nlp.add_pipe("tagger", config={"model": {"tok2vec": ENCODER}})
    ruler = nlp.add_pipe("attribute_ruler")
    tag_map = {"Vmii3s": ("AUX", features), "Vmii3s----y": ("VERB", short)}
    for fine in tag_map:
        tagger.add_label(fine)
    nlp.initialize()
    for fine, (pos, morph) in tag_map.items():
        ruler.add([[{"TAG": fine}]], {"POS": pos, "MORPH": morph})
    doc = Doc(nlp.vocab, ["Ea", "clocotea"], tags=["", "Vmii3s"])
    assert labels(pipeline("ro", nlp)(doc)[1]) == ("clocoti", "VERB", "Vmii3s", features)


def annotated(nlp, text, *given):
    """The last word but one, with an earlier component's lemma, category, fine tag and features."""
    doc = Doc(nlp.vocab, text.split())
    doc[-2].lemma_, doc[-2].pos_, doc[-2].tag_ = given[:3]
    doc[-2].set_morph(given[3] or "_")
    return nlp(doc)[-2]


NOUN = "Case={}|Gender={}|Number={}".format


@pytest.mark.parametrize(("text", "given", "expected"), [
    ("Du gräbst tief", ("gräbst", "ADV", "ADV", ""),
     ("graben", "VERB", "VERB", "Mood=Ind|Number=Sing|Person=2|Tense=Pres|VerbForm=Fin")),
    ("Wir kennen die Vertragsparteien .",
     ("Vertragsparteie", "NOUN", "NN", NOUN("Acc", "Fem", "Plur")),
     ("Vertragspartei", "NOUN", "NN", NOUN("Acc", "Fem", "Plur"))),
    ("Das sehen die Zwurbelungen .", ("Zwurbelung", "NOUN", "NN", NOUN("Nom", "Fem", "Plur")),
     ("Zwurbelung", "NOUN", "NN", NOUN("Nom", "Fem", "Plur"))),
    ("Wir kennen die Zwurbelungen .", ("Zwurbelung", "NOUN", "NN", NOUN("Acc", "Neut", "Plur")),
     ("Zwurbelung", "NOUN", "NN", NOUN("Acc", "Fem", "Plur"))),
])  # fmt: skip
def test_each_side_decides_what_it_knows(german, text, given, expected):
    assert labels(annotated(german, text, *given)) == expected


@pytest.mark.parametrize(("text", "given"), [
    ("in /etc liegt", ("/etc", "ADV", "ADV", "")),
    ("§ 21a gilt", ("21a", "VERB", "VVFIN", "")),
    ("die Nutzen- und", ("Nutzen", "X", "TRUNC", "")),
    ("die max_dateien sind", ("max_dateien", "X", "FM", "")),
    ("die index.html ist", ("index.html", "ADV", "ADV", "")),
    ("Er hat es verzwurbelt .", ("verzwurbelt", "ADJ", "ADJD", "Degree=Pos")),
])  # fmt: skip
def test_what_is_no_word_and_conventions_stay(german, text, given):
    token = annotated(german, text, *given)
    assert (labels(token), token._.is_unk) == (given, True)


@pytest.mark.parametrize(("pos", "given", "lemma"), [
    ("ADV", "blorfified", "blorfify"),  # a changed category needs a changed lemma
    ("VERB", "blorfifi", "blorfify"),
    ("VERB", "Blorfify", "Blorfify"),  # the host's own spelling stays
    ("VERB", "blorfify it", "blorfify it"),  # and so do the lemmas of attached pronouns
])  # fmt: skip
def test_lemmas_of_an_earlier_component(pipeline, pos, given, lemma):
    nlp = pipeline("en")
    doc = Doc(nlp.vocab, TEXT.split(), pos=["", pos, "", ""], lemmas=["", given, "", ""])
    assert nlp(doc)[1].lemma_ == lemma


def test_a_higher_weight_keeps_the_repairs_of_lemmas(pipeline):
    nlp = pipeline("en", upstream_weight=0.9)
    assert (
        annotated(nlp, "they blorfified it", "blorfifie", "VERB", "VBD", "Tense=Past").lemma_
        == "blorfify"
    )


def test_changes_are_listed_by_frequency(host, cli, tmp_path):
    host.to_disk(tmp_path / "host")
    (tmp_path / "text.txt").write_text(f"{TEXT}\n\n{TEXT}\n\nthey ran fast")
    command = "changes", "en", tmp_path / "text.txt", "--model", tmp_path / "host"
    assert list(map(json.loads, cli(*command, "--json")[1].splitlines())) == [
        {
            "word": "blorfified",
            "before": {"pos": "ADV", "tag": "RB", "morph": "_"},
            "after": {"pos": "VERB", "tag": "VB", "morph": "VerbForm=Fin"},
            "example": TEXT,
            "count": 2,
        }
    ]
    assert "2  blorfified  pos ADV -> VERB, tag RB -> VB, morph _ -> Verb" in cli(*command)[1]
    status, _, message = cli(*command, "--sets", "lemmas")
    assert (status, "sets must be" in message) == (1, True)
