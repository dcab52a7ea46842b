import json

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import read_entries, write_entries
from spacy_defaulter.transfer import transfer
from spacy_defaulter.transfer.pair import Pair

DUTCH = "gelukkig ADJ heureux, juist ADJ correct"


def test_json(cli, glossary):
    arguments = "lentement", "xqzt", "--dictionary", glossary("lent ADJ slow"), "--json"
    status, out, _ = cli("transfer", "fr", "en", *arguments, "--limit", 1)
    found, unfound = map(json.loads, out.splitlines())
    assert (status, found["word"], unfound) == (0, "lentement", {"word": "xqzt", "transfers": []})
    assert [(t["text"], t["structure"], t["penalty"]) for t in found["transfers"]] == [
        ("slowly", "[lent+ment]", 1)
    ]


def test_the_table_marks_a_coined_word(cli, glossary):
    _, out, _ = cli("transfer", "nl", "fr", "onjuist", "--dictionary", glossary(DUTCH))
    assert ["malcorrect", "coined"] in [line.split()[:2] for line in out.splitlines()]


@pytest.mark.parametrize(
    ("pair", "message"),
    [
        (("en", "fr"), "the supported pairs are de-en, fr-en, nl-fr"),
        (("fr", "en"), "d: no such file"),
    ],
)
def test_bad_input(cli, tmp_path, pair, message):
    status, out, err = cli("transfer", *pair, "mot", "--dictionary", tmp_path / "d")
    assert (status, out, message in err) == (1, "", True)


def test_a_new_pair_needs_no_code(glossary, tmp_path):
    rules = tmp_path / "es-en.tpl"
    rules.write_text('-mente = (<make> = "{base}-style").', "utf-8")
    transfers = transfer("es", "en", "lentamente", glossary("lento ADJ slow"), rules=rules)
    assert {"slowly", "slow-style"} <= {t.text for t in transfers}


def test_rules_override_a_transformation(glossary, tmp_path):
    rules = tmp_path / "mine.tpl"
    rules.write_text('manner = (<make> = "the {base} way").', "utf-8")
    transfers = transfer("fr", "en", "lentement", glossary("lent ADJ slow"), rules=rules)
    assert [t.text for t in transfers if t.pos == "ADV"] == ["the slow way"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ('<maek> = "{base}"', "there is no path <maek>"),
        ('<make> = "{stem}"', "there is no slot 'stem'"),
        ('<make> = "{base"', "do not match"),
        ('<make> = "{base gerundive}"', "the operation 'gerundive' is not defined"),
        ('<make> = "{base}" <target> = "("', "malformed regular expression"),
    ],
)
def test_faults_of_rules(tmp_path, rule, message):
    (tmp_path / "mine.tpl").write_text(f"# mine\n-x = ({rule}).", "utf-8")
    with pytest.raises(DefaulterError, match=rf"mine\.tpl:2: -x: .*{message}"):
        Pair("fr", "en", tmp_path / "mine.tpl")


def test_transfer_defaulting(cli, glossary, tmp_path):
    folder = tmp_path / "entries"
    words = "ongelukkig", "ongelukkige", "onjuist", "juist", "xqzt"
    command = "transfer", "nl", "fr", *words, "--dictionary", glossary(DUTCH), "--entries", folder
    assert cli(*command)[0] == 0
    source, target, pairs = (read_entries(folder / f"{n}.jsonl") for n in ("nl", "fr", "nl-fr"))
    assert [(e.lang, e.lemma, e.words) for e in source] == [
        ("nl", "ongelukkig", ["ongelukkig", "ongelukkige"]),
        ("nl", "onjuist", ["onjuist"]),
    ]
    assert [(e.lang, e.lemma) for e in target] == [("fr", "malheureux"), ("fr", "incorrect")]
    assert "malheureuses" in [form.form for form in target[0].forms]
    assert [e.extra["translation"] for e in pairs] == ["malheureux", "incorrect"]
    assert {e.status for e in (*source, *target, *pairs)} == {"proposed"}

    # A rerun keeps a correction and a decision.
    pairs[0].extra["translation"] = "triste"
    pairs[1].status = "rejected"
    write_entries(pairs, folder / "nl-fr.jsonl")
    cli(*command)
    merged = tmp_path / "pairs.jsonl"
    assert cli("merge", folder / "nl-fr.jsonl", merged, "--min-confidence", 0)[0] == 0

    # The merged entries are a dictionary.
    books = [merged, glossary(DUTCH)]
    assert [t.text for t in transfer("nl", "fr", "ongelukkig", books)] == ["triste"]
    remaining = [t.text for t in transfer("nl", "fr", "onjuist", books)]
    assert ("malcorrect" in remaining, "incorrect" in remaining) == (True, False)
