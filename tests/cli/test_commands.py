import json
import subprocess
import sys

import pytest

from spacy_defaulter.features.morph import parse_morph

GOLD = """\
# sent_id = 1
1\tThe\tthe\tDET\t_\tDefinite=Def|PronType=Art\t_\t_\t_\t_
2\tsnorfs\tsnorf\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_
3\tblorfified\tblorf\tADV\t_\t_\t_\t_\t_\t_
4\tus\twe\tPRON\t_\t_\t_\t_\t_\t_

"""


@pytest.fixture
def gold(tmp_path):
    (tmp_path / "gold.conllu").write_text(GOLD)
    return tmp_path / "gold.conllu"


def words(conllu):
    return [line.split("\t") for line in conllu.splitlines() if "\t" in line]


def test_guess_json(cli):
    status, out, _ = cli("guess", "de", "Zwurbelungen", "Haus", "--json")
    new, old = map(json.loads, out.splitlines())
    assert (status, new["word"], new["known"], old["known"]) == (0, "Zwurbelungen", False, True)
    best = new["readings"][0]
    assert (best["lemma"], best["morph"]) == (
        "Zwurbelung",
        "Case=Acc,Dat,Gen,Nom|Gender=Fem|Number=Plur",
    )
    assert old["readings"][0]["source"] == "lexicon"


def test_the_fallback_noun_has_every_feature_open(cli):
    [reading] = json.loads(cli("guess", "de", "ქართული", "--json")[1])["readings"]
    features = parse_morph(reading["morph"])
    assert (reading["pos"], reading["source"]) == ("NOUN", "fallback")
    assert [len(features[name]) for name in ("Case", "Gender", "Number")] == [4, 3, 2]


def test_guess_from_a_word_list_with_categories(cli, tmp_path):
    (tmp_path / "words.txt").write_text("blorfs\tVERB\nblorfs\n")
    _, out, _ = cli("guess", "en", "--file", tmp_path / "words.txt")
    assert [line.split()[:3] for line in out.splitlines()[1:3]] == [
        ["blorfs", "blorf", "VERB"],
        ["blorfs", "blorf", "NOUN"],
    ]


def test_tag_text(cli, tmp_path):
    (tmp_path / "text.txt").write_text("The snorfs\nslept. They woke.\n\nA heading\n")
    _, out, _ = cli("tag", "en", tmp_path / "text.txt")
    texts = [line for line in out.splitlines() if line.startswith("# text")]
    assert [line for line in out.splitlines() if "sent_id" in line][-1] == "# sent_id = 3"
    assert texts == ["# text = The snorfs slept.", "# text = They woke.", "# text = A heading"]
    assert words(out)[1][:6] == ["2", "snorfs", "snorf", "NOUN", "_", "Number=Plur"]


def test_tag_keeps_words_and_ignores_labels(cli, gold, tmp_path):
    assert cli("tag", "en", gold, "-o", tmp_path / "out.conllu")[:2] == (0, "")
    tagged = (tmp_path / "out.conllu").read_text()
    assert [row[1] for row in words(tagged)] == [row[1] for row in words(GOLD)]
    assert (words(tagged)[2][3], tagged.splitlines()[0]) == ("VERB", "# sent_id = 1")


def test_evaluate_json(cli, gold):
    scores = json.loads(cli("evaluate", "en", gold, "--json")[1])
    assert scores["oov"] == {"n": 2, "upos": 50.0, "tag": 50.0, "lemma": 50.0}
    assert scores["all"] == {"n": 4, "upos": 75.0, "tag": 50.0, "lemma": 75.0}


def test_evaluate_table_and_errors(cli, gold):
    lines = cli("evaluate", "en", gold, "--errors")[1].splitlines()
    assert ["NOUN", "1", "100.0", "100.0", "100.0"] in [line.split() for line in lines]
    assert lines[-1].startswith("blorfified\tblorf ADV _\tblorfify VERB")


def test_evaluate_a_model_before_and_after(cli, gold, tmp_path):
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("attribute_ruler").add([[{"LOWER": "snorfs"}]], {"POS": "INTJ"})
    nlp.to_disk(tmp_path / "model")
    out = cli("evaluate", "en", gold, "--model", tmp_path / "model", "--upstream-weight", 0.1)[1]
    assert out.splitlines()[2].split()[:5] == ["unknown", "2", "0.0", "->", "50.0"]


def test_evaluate_warns_of_training_text(cli, tmp_path):
    rows = (f"{n}\tw{n}\tw\tNOUN\t_\t_\t_\t_\t_\t_\n" for n in range(1, 10))
    (tmp_path / "a.conllu").write_text("".join(rows) + "\n")
    cli("train", "xx", tmp_path / "a.conllu", "-o", tmp_path / "pack")
    assert "overlap" in cli("evaluate", "xx", tmp_path / "a.conllu", "--pack", tmp_path / "pack")[2]


@pytest.mark.parametrize(("arguments", "cause"), [
    (["guess", "tlh", "word"], "'tlh'"),
    (["guess", "de"], "--file"),
    (["guess", "de", "Wort", "--pack", "nowhere"], "nowhere: "),
    (["guess", "de", "Wort", "--lexicon", "nowhere"], "nowhere: "),
    (["tag", "tlh", "nowhere"], "'tlh'"),
    (["tag", "de", "nowhere"], "nowhere: "),
    (["tag", "de", "x", "--model", "nowhere"], "nowhere: "),
    (["train", "de", "nowhere", "-o", "pack"], "nowhere: "),
    (["build", "tlh", "data", "-o", "pack"], "'tlh'"),
])  # fmt: skip
def test_bad_input(cli, arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, err = cli(*arguments)
    assert (status, out, cause in err) == (1, "", True)
    assert not list(tmp_path.iterdir())


def test_a_malformed_line_leaves_no_output(cli, gold, tmp_path):
    gold.write_text(GOLD + "1\tbroken\n")
    status, _, err = cli("tag", "en", gold, "-o", tmp_path / "out.conllu")
    assert (status, f"{gold}:7: " in err) == (1, True)
    assert list(tmp_path.iterdir()) == [gold]


def test_as_a_module():
    command = [sys.executable, "-m", "spacy_defaulter", "guess", "fr", "blorfité", "--json"]
    assert json.loads(subprocess.check_output(command))["readings"][0]["pos"] == "NOUN"
