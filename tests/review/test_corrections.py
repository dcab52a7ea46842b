"""A correction holds: on the page, in `revise`, and in a file that is merged."""

import random
from dataclasses import replace

import pytest

from spacy_defaulter.defaulting.merging import merge
from spacy_defaulter.defaulting.proposals import write_proposals
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Form, read_entries, write_entries
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.review.desk import Correction, Desk
from spacy_defaulter.review.rows import Filter

pytestmark = pytest.mark.usefixtures("shared_packs")

SINGULAR, GENITIVE = "Case=Nom|Number=Sing", "Case=Gen|Number=Sing"
PLURAL = "Case=Nom|Number=Plur"


@pytest.fixture
def proposal(defaulter_of):
    """Gives the proposal that a pack might make of a word, whatever the bundled one makes."""

    def make(word, lemma=None, pos="NOUN", lang="de", **stated):
        defaulter = defaulter_of(lang)
        entry = defaulter.revise(defaulter.default(word, pos), lemma=lemma or word, **stated)
        extra = {key: v for key, v in entry.extra.items() if key not in ("typed", "like")}
        return replace(entry, confidence=0.7, alternatives=[], extra={**extra, "count": 2})

    return make


@pytest.fixture
def desk_with(tmp_path):
    def make(*entries):
        write_entries(entries, tmp_path / "entries.jsonl")
        return Desk(tmp_path / "entries.jsonl")

    return make


def correct(desk, key=0, **typed):
    return desk.correct(key, desk.card(key)["version"], Correction(**typed))


def stored(desk):
    return read_entries(desk.store.path)


def texts(entry, feature=""):
    return {form for form, morph in entry.forms if feature in morph}


def cells(card):
    rows = (row for table in card["tables"] for row in table["rows"])
    return {c["features"]: c["forms"] for row in rows for c in row["cells"] if c}


@pytest.mark.parametrize(("lemma", "wrong", "right"), [
    ("Orden", "Örden", "Orden"),
    ("Wagen", "Wägen", "Wagen"),
    ("Bogen", "Bogen", "Bögen"),
    ("Glorb", "Glorbata", "Glorbe"),
    ("Glorb", "Glorbe", "Glorbata"),
])  # fmt: skip
def test_a_deleted_plural_goes_from_every_case(proposal, desk_with, lemma, wrong, right):
    entry = proposal(lemma, gender="Masc", forms=[(right, PLURAL), (wrong, PLURAL)])
    assert wrong in texts(entry, "Case=Gen|Gender=Masc|Number=Plur")
    desk = desk_with(entry)
    correct(desk, cell=PLURAL, forms=right)
    assert texts(stored(desk)[0], "Plur") <= {right, right + "n"}


@pytest.mark.parametrize(("word", "was", "steps", "lemma", "forms"), [
    ("Independent", {"like": "Mensch"},
     [{"gender": "Neut"}, {"cell": PLURAL, "forms": "Independents"}],
     "Independent", "Independent Independents"),
    ("Tisch", {}, [{"gender": "Fem"}], "Tisch", "Tisch Tischen"),
    ("Tisches", {"lemma": "Tisch"}, [{"gender": "Fem"}], "Tisch", "Tisch Tischen"),
    ("Glorb", {}, [{"gender": "Fem"}, {"like": "Haus"}], "Glorb", "Glorb Glörber Glörbern"),
    ("Peferktion", {}, [{"lemma": "Perfektion"}], "Perfektion", "Perfektion Perfektionen"),
    ("Peferktionen", {"lemma": "Peferktion"}, [{"lemma": "Perfektion"}],
     "Perfektion", "Perfektion Perfektionen"),
    ("Peferktion", {}, [{"cell": SINGULAR, "forms": "Perfektion"}],
     "Perfektion", "Perfektion Perfektionen"),
    ("Peferktion", {}, [{"cell": SINGULAR, "forms": "Perfektion"}, {"lemma": "Infektion"}],
     "Infektion", "Infektion Infektionen"),
])  # fmt: skip
def test_all_forms_follow(proposal, desk_with, word, was, steps, lemma, forms):
    desk = desk_with(proposal(word, **was))
    for step in steps:
        correct(desk, **step)
    [entry] = stored(desk)
    assert (entry.lemma, texts(entry) - {"Independentes"}) == (lemma, set(forms.split()))


@pytest.mark.parametrize(("lang", "word", "lemma", "pos", "new_pos", "new_lemma"), [
    ("de", "Wartens", "Warten", "NOUN", "VERB", "warten"),
    ("de", "Glorbens", "Glorben", "NOUN", "VERB", "glorben"),
    ("de", "eingespeist", "eingespeist", "ADJ", "VERB", "einspeisen"),
    ("de", "glorbig", "glorbig", "ADJ", "NOUN", "Glorbig"),
    ("de", "Gurkenhäuser", "Gurkenhäuser", "PROPN", "NOUN", "Gurkenhaus"),
    ("en", "Blorf", "Blorf", "PROPN", "VERB", "blorf"),
    ("en", "blorf", "blorf", "NOUN", "PROPN", "Blorf"),
    ("fr", "glorfe", "glorfe", "NOUN", "VERB", "glorfer"),
])  # fmt: skip
def test_a_lemma_has_its_categorys_shape(
    proposal, defaulter_of, lang, word, lemma, pos, new_pos, new_lemma
):
    entry = defaulter_of(lang).revise(proposal(word, lemma, pos, lang), pos=new_pos)
    assert (entry.lemma, entry.pos, entry.forms[0].form) == (new_lemma, new_pos, new_lemma)


@pytest.mark.parametrize("name", ["e.csv", "e.xlsx", "e.jsonl"])
@pytest.mark.parametrize(("word", "edit", "written", "lemma", "gender", "forms"), [
    ("Grundfächer", {"lemma": "Grundfach"}, None,
     "Grundfach", "Neut", "Grundfach Grundfächer Grundfächern"),
    ("Tisch", {"features": {"Gender": "Fem"}}, None, "Tisch", "Fem", "Tisch Tischen"),
    ("Tisch", {"features": {"Gender": "Fem"}}, "Tischata", "Tisch", "Fem", "Tisch Tischata"),
    ("Glorb", {"pos": "ADV"}, None, "glorb", None, "glorb"),
])  # fmt: skip
def test_an_edited_file_is_defaulted_again_when_it_is_merged(
    proposal, tmp_path, name, word, edit, written, lemma, gender, forms
):
    path, lexicon = tmp_path / name, tmp_path / "lexicon.jsonl"
    write_proposals([proposal(word, gender="Masc")], path)
    [entry] = read_entries(path)
    plural = "Case=Nom|Gender=Masc|Number=Plur"
    own = [Form(written, f.morph) if written and f.morph == plural else f for f in entry.forms]
    write_entries([replace(entry, status="accepted", forms=own, **edit)], path)
    [note] = merge(path, lexicon).notes
    [entry] = read_entries(lexicon)
    assert (entry.lemma, entry.features.get("Gender")) == (lemma, gender)
    # Packs differ in the variants of the genitive and dative.
    assert texts(entry) - {f"{lemma}{end}" for end in ("s", "es", "e")} == set(forms.split())
    assert "Gender=Masc" not in str(entry.forms)
    assert f"{lemma} ({entry.pos}) was edited" in note
    assert merge(path, lexicon).unchanged == 1


def test_forms_that_alone_were_edited_stay_as_they_are(proposal, tmp_path):
    entry = proposal("Glorb", gender="Masc")
    forms = [Form("Glorbata", f.morph) if "Plur" in f.morph else f for f in entry.forms]
    merge([replace(entry, status="accepted", forms=forms)], tmp_path / "lexicon.jsonl")
    assert read_entries(tmp_path / "lexicon.jsonl")[0].forms == forms


def test_without_a_pack_an_edited_lemma_is_named(proposal, tmp_path):
    entry = replace(proposal("Glorb"), lang="fi", lemma="Knurz", status="accepted")
    [note] = merge([entry], tmp_path / "lexicon.jsonl").notes
    assert "--pack" in note


def test_entries_that_become_one_word_are_joined(proposal, desk_with, tmp_path):
    wrong, right = proposal("Grundfächer", gender="Masc"), proposal("Grundfach", gender="Neut")
    desk = desk_with(right, wrong, proposal("Glorb"))
    before = desk.store.path.read_bytes()
    reply = correct(desk, 1, lemma="Grundfach", pos="NOUN")
    merge([right, replace(wrong, lemma="Grundfach", status="accepted")], tmp_path / "own.jsonl")
    [merged], [shown, _] = read_entries(tmp_path / "own.jsonl"), stored(desk)
    for entry in (merged, shown):
        assert (entry.words, entry.extra["count"]) == (["Grundfach", "Grundfächer"], 4)
        assert (entry.features, texts(entry, "Nom|")) == ({"Gender": "Neut"}, set(entry.words))
    assert (reply["joined"], merged.status) == (0, "accepted")
    desk.undo(reply["step"])
    assert desk.store.path.read_bytes() == before


@pytest.mark.parametrize(("like", "message"), [("Xyzzq", "no known"), ("gehen", "is VERB")])
def test_a_wrong_model_changes_nothing(proposal, desk_with, like, message):
    desk = desk_with(proposal("Glorb"))
    before = desk.store.path.read_bytes()
    with pytest.raises(DefaulterError, match=message):
        correct(desk, like=like)
    assert desk.store.path.read_bytes() == before


@pytest.mark.parametrize(("word", "pos", "heading"), [
    ("wetten", "VERB", ("", "wetten", "VERB")),
    ("die Wallbox", "", ("die", "Wallbox", "NOUN")),
    ("das Glorb", "", ("das", "Glorb", "NOUN")),
    ("die Häuser", "", ("das", "Haus", "NOUN")),
])  # fmt: skip
def test_adding_takes_a_category_or_an_article(proposal, desk_with, word, pos, heading):
    desk = desk_with(proposal("Wette"))
    card = desk.add(word, pos)["card"]
    assert (card["article"], card["lemma"], card["pos"]) == heading
    assert desk.add(word, pos) == {"card": card}
    assert len(stored(desk)) == 2


def test_a_picked_alternative_is_a_choice_and_the_others_stay(proposal, desk_with):
    others = [{"pos": "PROPN", "confidence": 0.28}, {"pos": "X", "confidence": 0.02}]
    desk = desk_with(replace(proposal("Glorb"), alternatives=others))
    assert not desk.card(0)["is_chosen"]
    card = correct(desk, lemma="Glorb", pos="PROPN")["card"]
    assert (card["is_chosen"], card["confidence"]) == (True, 0.28)
    assert [(a["pos"], a["confidence"]) for a in card["alternatives"]] == [
        ("NOUN", 0.7),
        ("X", 0.02),
    ]


@pytest.mark.parametrize("search", ["missbrauch", "MISSBRÄUCHE", "mißbrauche"])
def test_the_search_ignores_accents(proposal, desk_with, search):
    desk = desk_with(proposal("Mißbrauch", like="Baum"), proposal("Glorb"))
    assert [row[1] for row in desk.listing(Filter(search))["rows"]] == ["Mißbrauch"]


def _step(chance, card, models):
    """A correction as the page would send it."""
    cell, forms = chance.choice(list(cells(card).items()) or [("", [])])
    steps = [
        {"pos": chance.choice(list(models))},
        {"lemma": card["lemma"][0] + "l" + card["lemma"][1:]},
    ]
    steps += [{"like": chance.choice(models[card["pos"]])}]
    steps += [{"gender": gender["value"]} for gender in card["genders"]]
    if forms:
        steps += [{"cell": cell, "forms": forms[-1]}, {"cell": cell, "forms": forms[0] + "x"}] * 2
        steps += [{"cell": cell, "forms": f"{forms[0]} / {forms[0]}q"}]
    return chance.choice(steps)


@pytest.mark.parametrize("lang", bundled_languages())
def test_after_any_corrections_the_entry_is_what_was_stated(defaulter_of, desk_with, lang, words=8):
    defaulter, chance = defaulter_of(lang), random.Random(lang)
    inflector, hierarchy = defaulter.guesser.inflector, defaulter.guesser.pack.paradigms.hierarchy
    models = {pos: list(hierarchy[pos])[:20] for pos in ("NOUN", "VERB", "ADJ")}
    for pos in chance.choices(list(models), k=words):
        desk = desk_with(defaulter.default(chance.choice(models[pos]), pos))
        card, typed, gender = desk.card(0), {}, None
        for _ in range(5):
            step, before = _step(chance, card, models), card
            card, [entry] = correct(desk, **step)["card"], stored(desk)
            shown, deleted = cells(card), set()
            if card["pos"] != before["pos"]:
                typed, gender = {}, None
            if "cell" in step:
                # Two places of the page may show one cell.
                plainest = desk.cards.paradigm(entry).table.plainest
                typed = {c: f for c, f in typed.items() if plainest(c) != plainest(step["cell"])}
                typed[step["cell"]] = step["forms"].split(" / ")
                deleted = set(cells(before)[step["cell"]]) - set(typed[step["cell"]])
            if card["lemma"] != before["lemma"]:
                # A cell that is the lemma's own goes with it.
                typed = {c: forms for c, forms in typed.items() if before["lemma"] not in forms}
            gender = step.get("gender", gender)
            trace = before["lemma"], step, entry.typed

            assert {c: set(shown[c]) for c in typed} == {c: set(f) for c, f in typed.items()}, trace
            assert all(card[key] == step[key] for key in step.keys() & card.keys()), trace
            assert gender in (None, card["gender"]), trace
            # What a cell had only as a copy of the corrected one has gone too.
            category = inflector.paradigms.category(entry.pos)
            alike = [c for c, forms in cells(before).items() if deleted.intersection(forms)]
            if len(alike) == 1 and before["lemma"] not in deleted:
                assert not deleted & texts(entry), trace
            assert entry.lemma in texts(entry), trace
            assert set(inflector.entry_paradigm(entry).forms) == set(entry.forms), trace
            if category.is_governed and not entry.typed.keys() & {"forms", "like"}:
                model = inflector.paradigms.hierarchy[entry.pos][entry.extra["paradigm"]]
                # No feminine paradigm of Romanian fits a lemma that ends in a consonant.
                usual = inflector.chooser.choose(entry.lemma, category, card["gender"]).paradigm
                assert model.fixed == card["gender"] or (lang, model.fixed) == (
                    "ro",
                    usual.fixed,
                ), trace
