"""The user has the last word, without retraining."""

import json

import pytest
from spacy.tokens import Doc


def entries(*rows):
    return "\n".join(map(json.dumps, rows))


def test_an_entry_gives_all_its_forms(pipeline):
    nlp = pipeline("en", lexicon=entries({"lemma": "yeet", "pos": "VERB"}))
    for token in (nlp("the yeets")[1], nlp("She yeeted it")[1], nlp("Yeeting")[0]):
        assert (token.lemma_, token.pos_, token._.is_unk, token._.unk_guesses) == (
            "yeet", "VERB", False, [],
        )  # fmt: skip


def test_listed_forms_override_the_paradigm(pipeline):
    past = {"form": "yote", "morph": "Tense=Past|VerbForm=Fin"}
    nlp = pipeline("en", lexicon=entries({"lemma": "yeet", "pos": "VERB", "forms": [past]}))
    assert nlp("She yote it")[1].lemma_ == "yeet"
    assert nlp("She yeets it")[1]._.inflect_as("Tense=Past") == "yote"


def test_the_entrys_gender_wins_and_context_gives_the_case(pipeline):
    entry = {"lemma": "Zwurbelung", "pos": "NOUN", "features": {"Gender": "Neut"}}
    token = pipeline("de", lexicon=entries(entry))("Wir sprechen von dem Zwurbelung.")[4]
    assert str(token.morph) == "Case=Dat|Gender=Neut|Number=Sing"


def test_rejected_entries_are_not_used(pipeline):
    nlp = pipeline("en", lexicon=entries({"lemma": "yeet", "pos": "ADV", "status": "rejected"}))
    assert nlp("They yeet it")[1]._.is_unk


@pytest.mark.parametrize(("force", "text", "lemma", "pos"), [
    (False, "I read the book", "tome", "NOUN"),
    (False, "We want to book a room", "book", "VERB"),
    (True, "We want to book a room", "tome", "NOUN"),
])  # fmt: skip
def test_a_form_that_the_training_text_has_too(pipeline, force, text, lemma, pos):
    forms = [{"form": "book", "morph": "Number=Sing"}]
    entry = {"lemma": "tome", "pos": "NOUN", "forms": forms, "force": force}
    token = pipeline("en", lexicon=entries(entry))(text)[3]
    assert (token.lemma_, token.pos_) == (lemma, pos)


@pytest.mark.parametrize(("overwrite", "pos"), [(True, "VERB"), (False, "NOUN")])
def test_an_entry_replaces_annotation_if_it_may(pipeline, overwrite, pos):
    nlp = pipeline("en", lexicon=entries({"lemma": "yeet", "pos": "VERB"}), overwrite=overwrite)
    assert nlp(Doc(nlp.vocab, ["yeets"], pos=["NOUN"]))[0].pos_ == pos


@pytest.mark.parametrize(("lang", "table", "text", "lemma", "pos", "feature"), [
    ("nl", "iteit\tNOUN", "wij glorfiteiten", "glorfiteit", "NOUN", "Number=Plur"),
    ("nl", "iteit\tNOUN\tGender=Neut", "de glorfiteit", "glorfiteit", "NOUN", "Gender=Neut"),
    ("nl", "eit\tNOUN\nfiteit\tADJ\t_", "de glorfiteit", "glorfiteit", "ADJ", "Degree=Pos"),
    ("nl", "dt\tVERB\tTense=Pres\t_\t*t>*en", "de blordt", "blorden", "VERB", "Tense=Pres"),
    ("en", "-tion\tVERB", "the blorftioned", "blorftion", "VERB", "Tense=Past"),
    ("en", "ly\tINTJ", "ran blorfly", "blorfly", "INTJ", None),
    ("de", "urz\tNOUN\tNEUTER", "der Knurz", "Knurz", "NOUN", "Gender=Neut"),
    ("de", "urz\tNOUN\tN_PLURAL !Gender=Masc", "die Knurzen", "Knurz", "NOUN", "Gender=Masc"),
])  # fmt: skip
def test_an_endings_line_beats_pack_and_context(pipeline, lang, table, text, lemma, pos, feature):
    token = pipeline(lang, endings=table)(text)[1]
    assert (token.lemma_, token.pos_, token._.is_unk) == (lemma, pos, True)
    assert feature is None or feature in token.morph
    assert [reading["source"] for reading in token._.unk_guesses] == ["ending"]


@pytest.mark.parametrize(("text", "features"), [
    ("Wir wollen blorfieren", "VerbForm=Inf"),
    ("Ja wir blorfieren", "Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin"),
])  # fmt: skip
def test_an_ending_keeps_the_cells_of_a_form_apart(pipeline, text, features):
    assert str(pipeline("de", endings="ieren\tVERB")(text)[2].morph) == features


def test_context_chooses_between_an_endings_two_categories(pipeline):
    nlp = pipeline("en", endings="orf\tNOUN\norf\tVERB")
    assert [nlp(text)[2].pos_ for text in ("I will blorf it", "See the blorf")] == ["VERB", "NOUN"]


def test_endings_leave_known_words_alone(pipeline):
    assert pipeline("en", endings="ouse\tADV")("the house")[1].pos_ == "NOUN"


def test_the_users_templates_serve_entries_endings_and_affixes(pipeline):
    nlp = pipeline(
        "de",
        templates="STOFF: (NEUTER).\n-omat = (MAKES_NOUN STOFF <base pos> = NOUN).",
        endings="azol\tNOUN\tSTOFF !Gender=Masc",
        lexicon=entries({"lemma": "Zwurbelung", "pos": "NOUN", "template": "STOFF"}),
    )
    assert nlp("die Zwurbelung")[1].morph.get("Gender") == ["Neut"]
    assert nlp("die Blorfazol")[1].morph.get("Gender") == ["Masc"]
    best = nlp.get_pipe("unk_guesser").guesser.analyze("Tischomat")[0]
    assert (best.structure, "Gender=Neut" in best.morph) == ("[Tisch+omat]", True)


def test_an_undefined_template_names_its_line(pipeline):
    with pytest.raises(ValueError, match=r"endings:2: .*STOF"):
        pipeline("de", endings="ung\tNOUN\nazol\tNOUN\tSTOF")("Wort")


@pytest.mark.parametrize(
    ("status", "force", "gender"),
    [("proposed", False, []), ("accepted", False, ["Masc"]), ("proposed", True, ["Masc"])],
)
def test_an_unreviewed_entry_adds_no_features_unless_forced(pipeline, status, force, gender):
    entry = {"lemma": "inutile", "pos": "ADJ", "status": status, "force": force}
    token = pipeline("fr", lexicon=entries(entry))("C'est un effort inutile.")[4]
    assert (token.pos_, token.morph.get("Gender"), token._.is_unk) == ("ADJ", gender, False)


DOUBT = {"alternatives": [{"features": {"Gender": "Fem"}, "confidence": 0.3}]}


@pytest.mark.parametrize("is_tagged", [False, True])
@pytest.mark.parametrize(("keys", "gender"), [
    (DOUBT, "Fem"),
    ({}, "Masc"),
    ({**DOUBT, "status": "accepted"}, "Masc"),
    ({**DOUBT, "typed": {"gender": "Masc"}}, "Masc"),
])  # fmt: skip
def test_context_and_host_overrule_only_a_doubtful_gender(pipeline, keys, gender, is_tagged):
    entry = {"lemma": "Apotheke", "pos": "NOUN", "features": "Gender=Masc", "status": "proposed"}
    nlp = pipeline("de", lexicon=entries({**entry, "confidence": 0.99, **keys}))
    tags = {"pos": ["DET", "NOUN"], "morphs": ["", "Case=Nom|Gender=Fem|Number=Sing"]}
    token = nlp(Doc(nlp.vocab, ["eine", "Apotheke"], **(tags if is_tagged else {})))[1]
    assert (token.lemma_, token.morph.get("Gender"), token._.is_unk) == (
        "Apotheke",
        [gender],
        False,
    )


@pytest.mark.parametrize(("status", "number"), [("proposed", "Plur"), ("accepted", "Sing")])
def test_context_overrules_a_guessed_plural(pipeline, status, number):
    entry = {"lemma": "Gartenzwurbler", "pos": "NOUN", "features": "Gender=Masc", "like": "Park"}
    nlp = pipeline("de", lexicon=entries({**entry, "status": status}))
    assert nlp("Die beiden Gartenzwurbler sind da.")[2].morph.get("Number") == [number]


def test_an_unreviewed_entry_leaves_a_name_of_its_spelling_alone(pipeline):
    entry = {"lemma": "blorf", "pos": "NOUN", "status": "proposed", "words": ["blorf"]}
    doc = pipeline("en", lexicon=entries(entry))("I met Mr. Blorf and we will blorf it")
    assert [doc[3].pos_, doc[7].pos_] == ["PROPN", "NOUN"]
