from pathlib import Path

import pytest

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.summary import summary
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.word_list import read_word_list
from spacy_defaulter.lexicon.entries import Entry, read_entries, write_entries


def forms_of(entry, feature=""):
    return {form for form, morph in entry.forms if feature in morph}


@pytest.mark.parametrize(("lang", "word", "lemma", "gender", "level", "base"), [
    ("de", "Jahren", "Jahr", "Neut", 0, None),
    ("de", "Gurkenhäuser", "Gurkenhaus", "Neut", 1, "Haus"),
    ("de", "Darstellbarkeiten", "Darstellbarkeit", "Fem", 1, "darstellbar"),
    ("de", "Glorfigkeiten", "Glorfigkeit", "Fem", 2, None),
    ("nl", "verging", "vergaan", None, 1, "gaan"),
    ("nl", "glorfiteiten", "glorfiteit", "Com", 2, None),
])  # fmt: skip
def test_levels(defaulter, lang, word, lemma, gender, level, base):
    entry = defaulter(lang).default(word)
    assert (entry.lemma, entry.features.get("Gender")) == (lemma, gender)
    assert (entry.level, entry.base, entry.words) == (level, base, [word])
    assert {word, lemma} <= forms_of(entry)
    assert {"source", "structure", "penalty", "paradigm"} <= entry.extra.keys()
    assert entry.extra["structure"] in {h.structure for h in defaulter(lang).guesser.analyze(lemma)}


@pytest.mark.parametrize(("lang", "verb", "participle", "wrong"), [
    ("nl", "vergaan", "vergaan", "gevergaan"),
    ("nl", "blorpen", "geblorpt", "blorpt"),
    ("nl", "verblorpen", "verblorpt", "geverblorpt"),
    ("de", "vergehen", "vergangen", "gevergangen"),
    ("de", "blorpen", "geblorpt", "blorpt"),
    ("de", "verblorpen", "verblorpt", "geverblorpt"),
])  # fmt: skip
def test_a_prefix_displaces_ge(defaulter, lang, verb, participle, wrong):
    participles = forms_of(defaulter(lang).default(verb, "VERB"), "VerbForm=Part")
    assert participle in participles
    assert wrong not in participles


def test_forms_of_a_lemma_make_one_entry(defaulter):
    [entry] = defaulter("de").default_all(["Blorpung", "Blorpungen", "Blorpung"])
    assert (entry.lemma, entry.words) == ("Blorpung", ["Blorpung", "Blorpungen"])


@pytest.mark.parametrize("case", [str.lower, str.upper])
def test_a_list_in_one_case(defaulter, case):
    entries = defaulter("de").default_all(map(case, ["Wärmepumpen", "Glorfigkeit", "unzerlegbar"]))
    assert [entry.lemma for entry in entries] == ["Wärmepumpe", "Glorfigkeit", "unzerlegbar"]


@pytest.mark.parametrize("word", ["😀", "слово", "a" * 1_000, "=1+1", "-", "ad hoc", "İ", "42"])
def test_any_word_gets_an_entry_that_can_be_read_again(defaulter, word):
    entry = defaulter("de").default(word)
    assert Entry.from_json(entry.to_json()).words == [word]


def test_a_users_entry_is_of_level_0_and_a_base(tmp_path):
    write_entries([Entry("Knurzel", "NOUN", features={"Gender": "Neut"})], tmp_path / "own.jsonl")
    defaulter = Defaulter.load("de", lexicon=tmp_path / "own.jsonl")
    found = map(defaulter.default, ("Knurzel", "Gartenknurzel"))
    assert [(e.level, e.base, e.features["Gender"]) for e in found] == [
        (0, None, "Neut"),
        (1, "Knurzel", "Neut"),
    ]


@pytest.mark.parametrize(("table", "level", "features"), [
    ('<control> = "compound"', 1, {"Gender": "Neut"}),
    ("<control> = none", 2, {"Gender": "Neut"}),
    ("<standard morph Animacy> = Inan", 1, {"Animacy": "Inan", "Gender": "Neut"}),
    ('<control> = "prefix" <conversion gurken- morph Gender> = Fem', 1, {"Gender": "Fem"}),
])  # fmt: skip
def test_the_users_tables_count(defaulter, tmp_path, table, level, features):
    (tmp_path / "own.tpl").write_text(f"NOUN = ({table}).")
    own = Defaulter(defaulter("de").guesser, tmp_path / "own.tpl")
    entry = own.default("Gurkenhaus", "NOUN")
    assert (entry.level, entry.features) == (level, features)


@pytest.mark.parametrize(
    "line", ["NOUN = (<control> = guess).", "NOUN = (<x> = y).", "N = (<a> = b)."]
)
def test_a_faulty_table_names_its_line(defaulter, tmp_path, line):
    (tmp_path / "own.tpl").write_text(f"\n{line}")
    with pytest.raises(DefaulterError, match=r"own\.tpl:2: "):
        Defaulter(defaulter("de").guesser, tmp_path / "own.tpl")


def test_revising_keeps_what_was_typed(defaulter):
    revise = defaulter("de").revise
    entry = revise(defaulter("de").default("Knurz"), pos="NOUN", gender="Neut")
    entry = revise(entry, like="Haus")
    assert (entry.features, forms_of(entry, "Nom|")) == ({"Gender": "Neut"}, {"Knurz", "Knürzer"})
    entry = revise(entry, like="", forms=[("Knurzis", "Case=Nom|Number=Plur")])
    entry = revise(entry, gender="Fem")
    assert (entry.features, forms_of(entry, "Nom|")) == ({"Gender": "Fem"}, {"Knurz", "Knurzis"})
    entry = revise(entry, pos="ADJ")
    assert (entry.lemma, entry.features, entry.extra["typed"]) == ("knurz", {}, {"pos": "ADJ"})


@pytest.mark.parametrize("name", ["entries.jsonl", "entries.csv"])
def test_a_second_run_keeps_decisions_and_edits(cli, tmp_path, name):
    words, output = tmp_path / "words.txt", tmp_path / name
    words.write_text("glorfiteiten\nblorpen\tVERB\nsnurfheid\nklarfisme\nfrobsel\tNOUN\n")
    assert cli("default", "nl", words, "-o", output)[0] == 0
    entries = read_entries(output)
    entries[0].status, entries[0].lemma = "accepted", "Glorfiteit"
    entries[1].status = "rejected"
    entries[2].features = {"Gender": "Neut"}
    entries[3].extra["note"] = "ask the author"
    write_entries(entries, output)
    words.write_text("glorfiteiten\nblorpen\tVERB\nsnurfheid\nwurmiteit\n")
    assert (
        "1 entries proposed (1 NOUN); 4 of yours kept"
        in cli("default", "nl", words, "-o", output)[2]
    )
    again = read_entries(output)
    assert [*again[:3], again[4]] == entries[:4]
    assert [entry.lemma for entry in again[3:]] == ["wurmiteit", "klarfisme"]


def test_a_rejected_word_is_not_proposed_again(cli, tmp_path):
    write_entries([Entry("glorfiteit", "NOUN", status="rejected")], tmp_path / "lexicon.jsonl")
    (tmp_path / "words.txt").write_text("glorfiteiten\n")
    status, out, err = cli(
        "default", "nl", tmp_path / "words.txt", "--lexicon", tmp_path / "lexicon.jsonl"
    )
    assert (status, out) == (0, "")
    assert "1 left out as rejected" in err


def test_a_broken_output_file_is_reported_and_left_alone(cli, tmp_path):
    (tmp_path / "words.txt").write_text("glorfiteiten\n")
    (tmp_path / "out.jsonl").write_text("{broken\n")
    status, _, err = cli("default", "nl", tmp_path / "words.txt", "-o", tmp_path / "out.jsonl")
    assert (status, (tmp_path / "out.jsonl").read_text()) == (1, "{broken\n")
    assert "out.jsonl:1: " in err


@pytest.mark.parametrize("word", ["vis", "muzeul", "personajului"])
def test_a_romanian_neuter_has_the_gender_of_its_singular(defaulter, word):
    assert defaulter("ro").default(word, "NOUN").features == {"Gender": "Masc"}


def test_plain_compounds_are_sure_and_an_invented_word_is_not(defaulter):
    words = read_word_list(Path(__file__).parents[2] / "assets/de/words.txt", "de")
    sure = {e.lemma for e in defaulter("de").default_all(words) if e.confidence >= 0.95}
    assert {"Netzentgelt", "Balkonkraftwerk", "Wärmepumpe", "Ladesäule"} <= sure
    assert "Knurz" not in sure


def test_a_gender_is_doubted_only_where_nothing_tells_it(defaulter):
    entries = defaulter("de").default_all([("Knurz", "NOUN"), "Darstellbarkeiten"])
    assert [bool(entry.rival_genders()) for entry in entries] == [True, False]


def test_no_chance_base_and_no_level_explains_a_word(defaulter, tmp_path):
    entry = defaulter("en").default("fiber", "NOUN")
    write_entries([entry], tmp_path / "own.jsonl")
    text = "\n".join(summary("en", tmp_path / "own.jsonl", tmp_path / "own.jsonl"))
    assert entry.base is None
    assert "1 found in the dictionary" in text


@pytest.mark.parametrize(("lang", "text", "lemma", "gender", "plural"), [
    ("de", "klinischen Prüfungen", "klinische Prüfung", "Fem", "klinische Prüfungen"),
    ("de", "Recht auf Löschung", "Recht auf Löschung", "Neut", "Rechte auf Löschung"),
    ("fr", "essais cliniques", "essai clinique", "Masc", "essais cliniques"),
    ("fr", "base de données", "base de données", "Fem", "bases de données"),
    ("fr", "personne morale", "personne morale", "Fem", "personnes morales"),
])  # fmt: skip
def test_a_term_of_several_words_takes_after_its_head(defaulter, lang, text, lemma, gender, plural):
    entry = defaulter(lang).default(text)
    assert (entry.lemma, entry.pos, entry.features) == (lemma, "NOUN", {"Gender": gender})
    assert plural in dict(entry.forms)
