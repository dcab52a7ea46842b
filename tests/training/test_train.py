import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import spacy

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import Contraction, Row, Sentence
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pack import Pack
from spacy_defaulter.training.corpus import prepare, vocabulary_of
from spacy_defaulter.training.harmonising import Harmoniser

CONFIG = Path(__file__).parents[2] / "configs" / "unk_guesser.cfg"
WEIGHTS = ("network.npz", "analyses.npz")


@pytest.fixture
def copy(pack, tmp_path):
    return shutil.copytree(pack, tmp_path / "pack")


def edit_manifest(pack, **changes):
    manifest = json.loads((pack / "pack.json").read_text())
    (pack / "pack.json").write_text(json.dumps({**manifest, **changes}))


def test_a_new_language_needs_only_a_treebank(cli, pack, gold):
    _, out, err = cli("evaluate", "qaa", gold, "--pack", pack, "--json")
    scores = json.loads(out)["oov"]
    assert scores["n"] > 80
    # The case shows only in the article, so this takes context too.
    assert min(scores["upos"], scores["tag"], scores["lemma"]) > 95
    assert "overlap" not in err


def test_learned_tables_are_readable(pack):
    assert "-к\tNOUN" in (pack / "endings.tsv").read_text("utf-8")
    assert "=>и" in (pack / "paradigms.tsv").read_text("utf-8")


def test_out_of_context_a_feature_stays_open(pack):
    best = Guesser.load("qaa", pack=pack).guess("жужуники")[0]
    assert (best["lemma"], best["morph"]) == ("жужуник", "Case=Acc,Nom|Number=Plur")


def test_learned_paradigms(pack):
    guesser = Guesser.load("qaa", pack=pack)
    assert guesser.inflect_as("жужуник", "жужуник", "NOUN", "", "Number=Plur") == "жужуники"


def test_without_weights_the_lowest_penalty_wins(copy):
    files = [name for name in Pack.load(copy).manifest["files"] if name not in WEIGHTS]
    edit_manifest(copy, files=files)
    best = Guesser.load("qaa", pack=copy).guess("жужует")[0]
    assert (best["lemma"], best["pos"], best["source"]) == ("жужуать", "VERB", "ending")


def test_with_nothing_an_unknown_word_is_a_noun(tmp_path):
    (tmp_path / "pack.json").write_text('{"format": 1, "lang": "xx", "files": []}')
    nlp = spacy.blank("xx")
    nlp.add_pipe("unk_guesser", config={"pack": str(tmp_path)})
    assert [(token.lemma_, token.pos_) for token in nlp("жужует")] == [("жужует", "NOUN")]


@pytest.mark.parametrize("name", ["network.npz", "word-lists.npz", "analyses.npz", "pack.json"])
def test_a_truncated_file_is_named(copy, name):
    (copy / name).write_bytes((copy / name).read_bytes()[:60])
    with pytest.raises(DefaulterError, match=name):
        Pack.load(copy)


@pytest.mark.parametrize(("changes", "cause"), [
    ({"format": 99}, "format 99.*upgrade"),
    ({"files": ["absent.tsv"]}, "absent.tsv: .*missing"),
    ({"files": ["../outside"]}, "inside the pack"),
    ({"lang": None}, "lang"),
])  # fmt: skip
def test_a_bad_manifest(copy, changes, cause):
    edit_manifest(copy, **changes)
    with pytest.raises(DefaulterError, match=cause):
        Pack.load(copy)


def test_a_malformed_line_leaves_the_old_pack(cli, copy, corpus, tmp_path):
    broken = tmp_path / "broken.conllu"
    broken.write_text("1\tword\tword\tNOUN\n\n")
    before = Pack.load(copy).files
    status, _, err = cli("train", "qaa", corpus, broken, "-o", copy)
    assert (status, f"{broken}:1: " in err) == (1, True)
    assert Pack.load(copy).files == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["broken.conllu", "pack"]


def test_only_a_pack_is_replaced(cli, corpus, tmp_path):
    (tmp_path / "thesis.txt").write_text("precious")
    status, _, err = cli("train", "qaa", corpus, "-o", tmp_path)
    assert (status, "is no pack" in err) == (1, True)
    assert (tmp_path / "thesis.txt").read_text() == "precious"


def test_one_sentence_is_enough_and_the_bundled_lists_help(cli, tmp_path):
    corpus = tmp_path / "one.conllu"
    corpus.write_text("1\tdogs\tdog\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\n")
    status, _, err = cli("train", "en", corpus, "-o", tmp_path / "pack")
    assert (status, "Training" in err) == (0, True)
    guesser = Guesser.load("en", pack=tmp_path / "pack")
    assert not guesser.is_known("geese")
    assert guesser.analyze("geese")[0].lemma == "goose"


def test_spacy_train_and_evaluate(corpus, gold, tmp_path):
    def run(*arguments):
        command = [sys.executable, "-m", "spacy", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    from spacy.cli import convert

    for path in (corpus, gold):
        convert(path, tmp_path, converter="conllu", file_type="spacy", silent=True)
    train, dev = tmp_path / "train.spacy", tmp_path / "gold.spacy"
    paths = ("--paths.train", train, "--paths.dev", dev)
    assert "OOV_POS_ACC" in run("train", CONFIG, "-o", tmp_path, "--nlp.lang", "xx", *paths)
    printed = run("evaluate", tmp_path / "model-best", dev, "-o", tmp_path / "scores.json")
    scores = json.loads((tmp_path / "scores.json").read_text())
    assert "OOV lemma" in printed
    assert min(scores[f"oov_{name}_acc"] for name in ("pos", "tag", "lemma")) > 0.95


@pytest.mark.parametrize(("treebank", "morph", "harmonised"), [
    ("de_pud", "Tense=Past", "VerbForm=Part"),
    ("de_pud", "", "VerbForm=Inf"),
    ("de_pud", "Mood=Ind|Tense=Past", "Mood=Ind|Tense=Past|VerbForm=Fin"),
    ("de_gsd", "", ""),
])  # fmt: skip
def test_sister_treebanks_are_harmonised(treebank, morph, harmonised):
    assert Harmoniser("de").morph(treebank, "VERB", morph) == harmonised


def test_a_contraction_is_known_but_is_no_word_of_the_text():
    words = [Row("zu", "zu", "ADP"), Row("dem", "der", "DET", "Case=Dat")]
    vocabulary = vocabulary_of([prepare(Sentence(words, [Contraction(0, 2, "zum")]))])
    assert vocabulary.readings("zum")[0][:4] == ("zum", "zu", "ADP", "Case=Dat")
    assert vocabulary.words() == {"zu", "dem"}
