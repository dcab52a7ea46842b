import pytest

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
