"""The command, on the bundled German pack."""

import json


def analyses(cli, *arguments):
    status, out, _ = cli("analyze", "de", "--json", *arguments)
    assert not status
    return json.loads(out)["analyses"]


def test_json_has_the_structures_in_order(cli):
    found = analyses(cli, "Darstellbarkeiten")
    assert [a["penalty"] for a in found] == sorted(a["penalty"] for a in found)
    first = next(a for a in found if a["base"])
    assert (first["structure"], first["penalty"]) == ("[darstellbar+keit]", 1)
    assert (first["lemma"], first["pos"], first["base"]) == (
        "Darstellbarkeit",
        "NOUN",
        "darstellbar",
    )
    assert (first["semantics"], first["complements"]) == ("property", ["noun_object"])
    assert ("[[[dar+stell]+bar]+keit]", 2) in [(a["structure"], a["penalty"]) for a in found]


def test_a_known_word_is_whole_first(cli):
    first = analyses(cli, "Mutter")[0]
    assert (first["structure"], first["penalty"], first["base"]) == ("[Mutter]", 0, None)


def test_an_unlisted_base_is_reconstructed(cli):
    (first,) = analyses(cli, "untenehmerische", "--limit", 1)
    assert (first["structure"], first["base"]) == ("[dummynoun+isch]", "Untenehmer")


def test_the_tree_shows_bases_and_affixes(cli, tmp_path):
    lexicon = tmp_path / "lexicon.jsonl"
    lexicon.write_text('{"lemma": "glorfen", "pos": "VERB"}\n')
    _, out, _ = cli("analyze", "de", "Glorfbarkeit", "--lexicon", lexicon, "--limit", 1)
    word, structure, _, *parts = out.splitlines()
    assert (word, structure) == ("Glorfbarkeit", "└── [[glorf+bar]+keit]  penalty 2, derivation")
    assert parts == [
        "    ├── glorfbar  ADJ",
        "    │   ├── glorfen  VERB",
        "    │   └── -bar",
        "    └── -keit",
    ]


def test_a_malformed_rule_is_an_error(cli, tmp_path):
    path = tmp_path / "mine.tpl"
    path.write_text("\n-keit = (<penalty> = much).\n")
    status, out, err = cli("analyze", "de", "Haus", "--templates", path)
    assert (status, out) == (1, "")
    assert "mine.tpl:2: -keit: <penalty>" in err


def test_an_inflected_form_is_not_taken_for_a_derivation(cli):
    first = analyses(cli, "Unzerlegbarkeiten")[0]
    assert (first["structure"], first["lemma"]) == ("[[un+zerlegbar]+keit]", "Unzerlegbarkeit")
