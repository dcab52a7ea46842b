import pytest

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pack import Pack


def test_entries_and_endings_are_built_in_and_another_pack_reuses_the_lists(cli, gold, tmp_path):
    lexicon, endings = tmp_path / "lexicon.jsonl", tmp_path / "endings.tsv"
    lexicon.write_text(
        '{"lemma": "жужник", "pos": "NOUN"}\n'
        '{"lemma": "шушник", "pos": "NOUN", "status": "rejected"}\n',
        "utf-8",
    )
    endings.write_text("ово\tADV\n", "utf-8")
    first, second = tmp_path / "first", tmp_path / "second"
    for options in (
        ("-o", first, "--lexicon", lexicon, "--endings", endings),
        ("-o", second, "--pack", first),
    ):
        status, _, messages = cli("train", "qaa", gold, "--epochs", 1, *options)
        assert status == 0, messages
        built = Pack.load(options[1])
        assert {row.lemma for row in built.lists.lookup("жужники")} == {"жужник"}
        assert not built.lists.lookup("шушник")
    assert [line.pos for line in Pack.load(first).endings.by_ending["ово"]] == ["ADV"]


@pytest.mark.parametrize(("options", "cause"), [
    (["qaa", "--corpus-only"], "reuses no pack"),
    (["qab"], "is for 'qaa'"),
])  # fmt: skip
def test_a_pack_that_cannot_be_reused(cli, gold, pack, tmp_path, options, cause):
    status, _, message = cli("train", *options, gold, "--pack", pack, "-o", tmp_path / "new")
    assert (status, cause in message, list(tmp_path.iterdir())) == (1, True, [])


def test_derivations_teach_affixes_and_a_seed_fixes_the_weights(cli, gold, tmp_path):
    lemmas = {line.split("\t")[2] for line in gold.read_text("utf-8").splitlines() if line}
    verbs = sorted(lemma for lemma in lemmas if lemma.endswith("ать"))
    rows = (f"{verb}\t{verb[:-2]}тель\tV:N\t-тель\n" for verb in verbs[1:])
    (tmp_path / "derivations.tsv").write_text("".join(rows), "utf-8")
    networks = []
    for seed in (1, 1, 2):
        options = "--derivations", tmp_path / "derivations.tsv", "--epochs", 1, "--seed", seed
        status, _, messages = cli("train", "qaa", gold, "-o", tmp_path / "pack", *options)
        assert status == 0, messages
        networks.append(Pack.load(tmp_path / "pack").files["network.npz"])
    assert networks[0] == networks[1] != networks[2]
    best = Guesser.load("qaa", pack=tmp_path / "pack").analyze(f"{verbs[0][:-2]}тель")[0]
    assert (best.source, best.base) == ("derivation", verbs[0])
