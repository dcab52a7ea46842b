import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import subsumes

KEYS = ["lemma", "pos", "morph", "confidence", "penalty", "structure", "source"]


@pytest.mark.parametrize(("lang", "sentence", "index", "lemma", "pos", "features"), [
    ("de", "Die Darstellbarkeiten enden.", 1, "Darstellbarkeit", "NOUN", "Gender=Fem|Number=Plur"),
    ("de", "Er hat den Text verzwurbelt.", 4, "verzwurbeln", "VERB", "VerbForm=Part"),
    ("nl", "Wij bespreken de glorfiteiten.", 3, "glorfiteit", "NOUN", "Number=Plur"),
    ("fr", "Ils blorfisaient la salle.", 1, "blorfiser", "VERB", "Number=Plur|Tense=Imp"),
    ("en", "She blorfified the report.", 1, "blorfify", "VERB", "Tense=Past"),
    ("es", "Vimos las blorfaciones del año.", 2, "blorfación", "NOUN", "Gender=Fem|Number=Plur"),
    ("ro", "Ei blorfizează raportul.", 1, "blorfiza", "VERB", "Tense=Pres"),
])  # fmt: skip
def test_unknown_word_in_a_blank_pipeline(pipeline, lang, sentence, index, lemma, pos, features):
    doc = pipeline(lang)(sentence)
    token = doc[index]
    assert (token._.is_unk, token.lemma_, token.pos_) == (True, lemma, pos)
    assert subsumes(features, str(token.morph))
    best = token._.unk_guesses[0]
    assert list(best) == KEYS
    assert (best["lemma"], best["pos"], best["morph"]) == (lemma, pos, str(token.morph))
    assert all(t.pos_ and t.lemma_ and t.has_morph() for t in doc)


def test_dummy_base_in_context(german):
    best = german("Der sehr untenehmerische Vater")[2]._.unk_guesses[0]
    assert (best["pos"], best["lemma"]) == ("ADJ", "untenehmerisch")
    assert (best["structure"], best["penalty"], best["source"]) == ("[dummynoun+isch]", 10, "dummy")


def test_derivation_in_context(german):
    best = german("Die Unzerlegbarkeiten überzeugen.")[1]._.unk_guesses[0]
    assert best["source"] == "derivation"
    assert 1 <= best["penalty"] <= 9


@pytest.mark.parametrize(("lang", "text", "structure", "source"), [
    ("de", "Die Blorfbücher stehen.", "[blorf+Buch]", "compound"),
    ("de", "Die Pilzhäuser stehen.", "[Pilz+Haus]", "compound"),  # no compound of User
    ("en", "She yeeted it.", "[*", "ending"),
    ("en", "Two flurbs met.", "[*", "ending"),  # no compound of flu and rb
])  # fmt: skip
def test_the_structure_supports_the_reading(pipeline, lang, text, structure, source):
    best = pipeline(lang)(text)[1]._.unk_guesses[0]
    assert (best["structure"][: len(structure)], best["source"]) == (structure, source)
    last = best["structure"].strip("[]*").split("+")[-1].lower()
    assert best["lemma"].endswith(last) or text.split()[1].endswith(last)


def test_context_chooses(pipeline):
    nlp = pipeline("en")
    assert [nlp(text)[2].pos_ for text in ("I saw blorfs there.", "He often blorfs it.")] == [
        "NOUN",
        "VERB",
    ]


@pytest.mark.parametrize("word", ["Haus", "HAUS", "zum", "1234", "?!", "🙂"])
def test_known_words_and_tokens_without_a_letter(german, word):
    token = german(word)[0]
    assert (token._.is_unk, token._.unk_guesses) == (False, [])


def test_a_listed_word_is_still_unknown(german):
    token = german("Die Kuckucksuhr tickt.")[1]
    assert token._.is_unk
    assert token._.unk_guesses[0]["source"] == "lexicon"


@pytest.mark.parametrize(("setting", "least", "most"), [(1, 1, 1), (2, 2, 2), (None, 5, 7)])
def test_max_categories(pipeline, setting, least, most):
    readings = pipeline("en", max_categories=setting)("They blorf it.")[1]._.unk_guesses
    assert least <= len({reading["pos"] for reading in readings}) == len(readings) <= most
    assert sum(reading["confidence"] for reading in readings) <= 1.001


def test_fill_known_off(pipeline):
    doc = pipeline("en", fill_known=False)("The blorfs sleep.")
    assert [bool(token.pos_) for token in doc[:2]] == [False, True]


def test_filling_agrees_with_what_is_there(german):
    doc = german(Doc(german.vocab, ["das", "Haus"], pos=["PRON", ""], lemmas=["", "Heim"]))
    assert [(token.pos_, token.lemma_) for token in doc] == [("PRON", "der"), ("NOUN", "Heim")]


def test_overwrite_off_only_completes(pipeline):
    nlp = pipeline("en", overwrite=False)
    token = nlp(Doc(nlp.vocab, ["They", "blorfified", "it"], pos=["", "ADJ", ""]))[1]
    assert (token.pos_, str(token.morph), token._.is_unk) == ("ADJ", "Degree=Pos", True)
    assert token._.unk_guesses


def test_known_setting(pipeline):
    nlp = pipeline("en", known="Blorfified\n")
    token = nlp(Doc(nlp.vocab, ["They", "blorfified", "it"], pos=["", "X", ""]))[1]
    assert (token._.is_unk, token.pos_) == (False, "X")


def test_a_second_run_forgets_the_first(pipeline):
    doc = pipeline("en")("The blorf sleeps.")
    again = pipeline("en", known="blorf").get_pipe("unk_guesser")(doc)
    assert (again[1]._.is_unk, again[1]._.unk_guesses) == (False, [])


def test_changing_a_reading_changes_no_other(german):
    german("Die Zwurbelung")[1]._.unk_guesses[0]["lemma"] = "changed"
    assert german("Die Zwurbelung")[1]._.unk_guesses[0]["lemma"] == "Zwurbelung"


@pytest.mark.parametrize(
    "text", ["", " \n\n ", "🙂🙂", "ქართული 漢字", "a" * 10_000, "İ ǅ ß\u0301", "-x-"]
)
def test_no_token_raises(german, text):
    assert all(token.pos_ and token.lemma_ for token in german(text))


def test_overlong_token_gets_the_fallback(german):
    assert german("zwurbel" * 1500)[0]._.unk_guesses[0]["source"] == "fallback"


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text(st.characters(exclude_categories=["Cs"]), max_size=30))
def test_any_unicode(german, text):
    doc = german(text)
    assert doc.text == text
    assert all(token.pos_ for token in doc)


@pytest.mark.parametrize(("config", "cause"), [
    ({"max_categories": 0}, "max_categories"),
    ({"upstream_weight": 1.5}, "upstream_weight"),
    ({"sets": ["tag"]}, "sets"),
    ({"overwrite": "perhaps"}, "overwrite"),
    ({"lexikon": "x"}, "lexikon"),
])  # fmt: skip
def test_bad_setting(config, cause):
    with pytest.raises(ValueError, match=cause):
        spacy.blank("de").add_pipe("unk_guesser", config=config)


@pytest.mark.parametrize(("lang", "config", "cause"), [
    ("it", {}, "'it'.*de, en, es, fr, nl, ro"),
    ("de", {"pack": "nowhere"}, "nowhere: there is no such pack"),
    ("de", {"lexicon": '{"lemma": "a", "pos": "NOUN"}\n{"lemma": "b"}'}, 'lexicon:2: .*"pos"'),
    ("de", {"lexicon": '{"lang": "nl", "lemma": "a", "pos": "X"}'}, "lexicon:1: .*'nl'"),
    ("de", {"endings": "ung\tNOUN\nbar\tADJX"}, "endings:2: .*ADJX"),
])  # fmt: skip
def test_bad_data(pipeline, lang, config, cause):
    with pytest.raises(DefaulterError, match=cause):
        pipeline(lang, **config)("Wort")


def test_errors_reach_the_pipelines_handler(pipeline):
    nlp, seen = pipeline("de", pack="nowhere"), []
    nlp.set_error_handler(lambda name, pipe, docs, error: seen.append(name))
    assert list(nlp.pipe(["Wort"])) == []
    assert seen == ["unk_guesser"]


@pytest.mark.parametrize(("text", "features", "form"), [
    ("Die Darstellbarkeiten überzeugen.", "Number=Sing", "Darstellbarkeit"),
    ("Die Zwurbelung überzeugt.", "Number=Plur", "Zwurbelungen"),
    ("Das Haus steht.", "Case=Dat|Number=Plur", "Häusern"),
    ("Das Haus steht.", "Tense=Past", None),
])  # fmt: skip
def test_inflect_as(german, text, features, form):
    assert german(text)[1]._.inflect_as(features) == form


def test_a_second_pipeline_on_one_vocabulary_leaves_the_first_alone(pipeline):
    entry = '{"lemma": "yeet", "pos": "VERB", "forms": [{"form": "%s", "morph": "Tense=Past"}]}'
    first = pipeline("en", lexicon=entry % "yote")
    before = first("They yeet")
    second = pipeline("en", spacy.blank("en", vocab=first.vocab), lexicon=entry % "yate")
    docs = [before, second("They yeet"), first("They yeet")]
    assert [doc[1]._.inflect_as("Tense=Past") for doc in docs] == ["yote", "yate", "yote"]


def test_context_chooses_among_a_known_words_tags(german):
    assert [t.pos_ for t in german("Der Mann, der kam.") if t.lower_ == "der"] == ["DET", "PRON"]
