"""Decisions and corrections, and what becomes of the file."""

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Entry, read_entries, write_entries
from spacy_defaulter.review import store
from spacy_defaulter.review.desk import Correction, Desk
from spacy_defaulter.review.rows import Filter
from spacy_defaulter.review.store import Conflict

pytestmark = pytest.mark.usefixtures("shared_packs")

PLURAL, GENITIVE = "Case=Nom|Number=Plur", "Case=Gen|Number=Sing"
DATIVE_PLURAL = "Case=Dat|Number=Plur"


@pytest.fixture
def desk(path):
    return Desk(path)


def seen(desk, lemma):
    """The id and version by which the page names an entry."""
    [key] = [row[0] for row in desk.listing(Filter())["rows"] if row[1] == lemma]
    return key, desk.card(key)["version"]


def correct(desk, word, **typed):
    """The card after a correction, and the first form in each of its cells."""
    card = desk.correct(*seen(desk, word), Correction(**typed))["card"]
    rows = [row for table in card["tables"] for row in table["rows"]]
    return card, {c["features"]: c["forms"][0] for row in rows for c in row["cells"] if c}


def replace_text(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


@pytest.mark.parametrize(
    ("wanted", "lemmas"),
    [
        ({}, "Glorb zwurbeln Zwurbelung glorbig"),
        ({"search": " ZWURB"}, "zwurbeln Zwurbelung"),
        ({"search": "gezwurbelt"}, "zwurbeln"),
        ({"pos": "NOUN"}, "Glorb Zwurbelung"),
        ({"level": 1}, "Zwurbelung glorbig"),
        ({"level": 0}, ""),
        ({"at_least": 0.96}, "Zwurbelung glorbig"),
        ({"below": 0.6}, "Glorb"),
        ({"status": "accepted"}, ""),
    ],
)
def test_the_list_has_the_frequent_and_doubtful_first(desk, wanted, lemmas):
    assert [row[1] for row in desk.listing(Filter(**wanted))["rows"]] == lemmas.split()


def test_a_decision_changes_one_line_and_undo_restores_the_file(desk, path):
    before = path.read_text("utf-8")
    reply = desk.decide(*seen(desk, "Zwurbelung"), "rejected")
    assert reply["counts"] == {"proposed": 3, "accepted": 0, "rejected": 1}
    assert path.read_text("utf-8") == before.replace("proposed", "rejected", 1)
    desk.undo(reply["step"])
    assert path.read_text("utf-8") == before


def test_other_cells_follow_a_correction_and_typed_ones_stay(desk):
    card, forms = correct(desk, "Glorb", gender="Fem")
    assert (card["article"], forms[GENITIVE]) == ("die", "Glorb")
    _, forms = correct(desk, "Glorb", cell=PLURAL, forms="Glörber")
    assert forms[DATIVE_PLURAL] == "Glörbern"
    card, forms = correct(desk, "Glorb", gender="Neut")
    assert (card["article"], forms[GENITIVE][-1], forms[PLURAL]) == ("das", "s", "Glörber")
    _, forms = correct(desk, "Glorb", cell=PLURAL, forms="")
    assert forms[PLURAL] != "Glörber"


def test_inflects_like_a_known_word(desk):
    card, forms = correct(desk, "Glorb", like="Haus")
    assert (card["like"], forms[PLURAL], forms[DATIVE_PLURAL]) == ("Haus", "Glörber", "Glörbern")


def test_inflects_like_an_entry_that_was_just_corrected(desk):
    correct(desk, "Zwurbelung", cell=PLURAL, forms="Zwurbelungata")
    assert correct(desk, "Glorb", like="Zwurbelung")[1][PLURAL] == "Glorbata"


def test_another_category_brings_its_paradigm(desk, on_disk):
    _, forms = correct(desk, "glorbig", lemma="glorbigen", pos="VERB")
    assert forms["Tense=Past|VerbForm=Part"] == "geglorbigt"
    assert on_disk("count")["glorbigen"] == 1


def test_adding_a_word(desk, on_disk):
    added = desk.add("Kinderlampen")
    assert on_disk("status")["Kinderlampe"] == "proposed"
    assert desk.add("Kinderlampe") == {"card": added["card"]}
    desk.undo(added["step"])
    assert "Kinderlampe" not in on_disk("status")


def test_a_sentence_is_tagged_with_the_entries_as_they_stand(desk):
    def tagged():
        tokens = desk.tag("Die Glörber zwurbeln.")["tokens"]
        return [token["mark"] for token in tokens], tokens[1]["lemma"]

    correct(desk, "Glorb", cell=PLURAL, forms="Glorbe")
    assert tagged()[0] == ["", "unknown", "proposed", ""]
    correct(desk, "Glorb", cell=PLURAL, forms="Glörber")
    desk.decide(*seen(desk, "Glorb"), "accepted")
    desk.decide(*seen(desk, "zwurbeln"), "rejected")
    assert tagged() == (["", "accepted", "unknown", ""], "Glorb")


def test_an_edit_elsewhere_to_another_entry_is_kept(desk, path, on_disk):
    glorb = seen(desk, "Glorb")
    replace_text(path, '"count": 9', '"count": 9, "note": "mine"')
    desk.decide(*glorb, "accepted")
    assert (on_disk("note")["Zwurbelung"], on_disk("status")["Glorb"]) == ("mine", "accepted")


@pytest.mark.parametrize("edit", [('"proposed"', '"rejected"'), ('a": "Zwurbelung', 'a": "Zwurb')])
def test_an_edit_elsewhere_to_the_same_entry_is_not_overwritten(desk, path, edit):
    entry = seen(desk, "Zwurbelung")
    replace_text(path, *edit)
    edited = path.read_bytes()
    with pytest.raises(Conflict, match="elsewhere"):
        desk.decide(*entry, "accepted")
    assert path.read_bytes() == edited


def test_an_edit_in_the_middle_of_a_save_is_not_overwritten(desk, path, on_disk, monkeypatch):
    open_output = store.open_binary_output

    def open_while_an_editor_saves(name):
        replace_text(path, '"count": 9', '"count": 10')
        return open_output(name)

    monkeypatch.setattr(store, "open_binary_output", open_while_an_editor_saves)
    with pytest.raises(Conflict):
        desk.decide(*seen(desk, "Glorb"), "accepted")
    assert (on_disk("count")["Zwurbelung"], desk.state()["counts"]["accepted"]) == (10, 0)


def test_accepting_all_and_undoing_it_respect_changes_elsewhere(desk, path, on_disk):
    listing = desk.listing(Filter(pos="NOUN"))
    keys = [row[0] for row in listing["rows"]]
    replace_text(path, '"count": 9', '"count": 10')
    with pytest.raises(Conflict):
        desk.accept_all(keys, listing["revision"])
    step = desk.accept_all(keys, desk.state()["revision"])["step"]
    assert list(on_disk("status").values()) == ["accepted", "proposed", "accepted", "proposed"]
    replace_text(path, '"accepted"', '"rejected"')
    assert desk.undo(step)["kept"] == 1
    assert list(on_disk("status").values()) == ["rejected", "proposed", "proposed", "proposed"]


def test_a_line_that_breaks_stops_the_work_until_it_is_mended(desk, path, on_disk):
    glorb = seen(desk, "Glorb")
    replace_text(path, '"zwurbeln"]', '"zwurbeln"?')
    with pytest.raises(DefaulterError, match=r"entries.jsonl:2: not valid JSON"):
        desk.decide(*glorb, "accepted")
    replace_text(path, "?", "]")
    desk.decide(*glorb, "accepted")
    assert on_disk("status")["Glorb"] == "accepted"


def test_a_file_that_becomes_read_only_is_left_alone(desk, path):
    path.chmod(0o444)
    with pytest.raises(DefaulterError, match="read-only"):
        desk.decide(*seen(desk, "Glorb"), "accepted")
    assert desk.state()["counts"]["accepted"] == 0


@pytest.mark.parametrize("name", ["entries.csv", "entries.xlsx", "entries.jsonl.gz"])
def test_other_formats_keep_their_format(proposals, tmp_path, name):
    write_entries(proposals, tmp_path / name)
    desk = Desk(tmp_path / name)
    desk.decide(*seen(desk, "Zwurbelung"), "accepted")
    assert not (tmp_path / name).read_bytes().startswith(b"{")
    first, *others = read_entries(tmp_path / name)
    assert (first.status, others) == ("accepted", proposals[1:])


def test_a_file_saved_on_windows_with_entries_of_two_languages(tmp_path):
    lines = ['{"lemma":"Glörb","pos":"noun"}', '{"lemma":"yeet","pos":"VERB","lang":"en"}']
    path = tmp_path / "mine.jsonl"
    path.write_bytes("\r\n\r\n".join(lines).encode("utf-16"))
    desk = Desk(path, "de")
    assert desk.decide(*seen(desk, "Glörb"), "rejected")["counts"]["accepted"] == 0
    assert path.read_text("utf-8").splitlines() == [
        '{"lemma": "Glörb", "pos": "noun", "status": "rejected"}',
        lines[1],
    ]


def test_terms_come_by_their_score_and_agree_on_their_card(tmp_path):
    terms = [("Zwurbelung", 0.3, 90), ("blaues Glorb", 0.9, 1), ("Glorb", 0.5, 9)]
    entries = [
        Entry(lemma, "NOUN", "de", level=1, status="proposed", extra={"score": s, "count": n})
        for lemma, s, n in terms
    ]
    write_entries(entries, tmp_path / "terms.jsonl")
    desk = Desk(tmp_path / "terms.jsonl")
    assert [row[1] for row in desk.listing(Filter())["rows"]] == [
        "blaues Glorb",
        "Glorb",
        "Zwurbelung",
    ]
    card, cells = correct(desk, "blaues Glorb", like="Kind")
    assert (card["article"], cells[DATIVE_PLURAL]) == ("", "blauen Glorbern")
