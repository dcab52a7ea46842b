"""The sizes that docs/limits.md states: just within each, and just past it."""

import json

import pytest


def entry(lemma, **keys):
    return json.dumps({"lemma": lemma, "pos": "NOUN", **keys}) + "\n"


def nested_entry(depth):
    return entry("a", mine=json.loads("[" * (depth - 1) + "]" * (depth - 1)))


def chain_of_models(size):
    return "".join(entry(f"blorf{n}", like=f"blorf{n + 1}") for n in range(size + 1))


@pytest.mark.parametrize(("command", "content", "limit"), [
    ("guess en --file", lambda size: "a" * size, 1000),
    ("inflect en --file", lambda size: "a" * size + "\t\tN;PL", 1000),
    ("convert", lambda size: entry("a" * size), 1000),
    ("convert", nested_entry, 100),
    ("templates", lambda depth: f"A: {'(' * depth}<a> = b{')' * depth}.", 100),
    ("guess en blorf --lexicon", chain_of_models, 20),
])  # fmt: skip
def test_a_refusal_names_the_place_and_the_limit(cli, tmp_path, command, content, limit):
    path = tmp_path / "input"
    path.write_text(content(limit))
    assert cli(*command.split(), path)[0] == 0
    path.write_text(content(limit + 1))
    status, out, err = cli(*command.split(), path)
    assert (status, out) == (1, "")
    assert err.startswith(str(path)) and f"{limit:,}" in err.removeprefix(str(path))


@pytest.mark.parametrize(("length", "is_analysed"), [(100, True), (101, False)])
def test_an_overlong_word_gets_the_fallback(cli, length, is_analysed):
    word = ("blorf" * 30 + "ification")[-length:]
    best = json.loads(cli("guess", "en", word, "--json")[1])["readings"][0]
    assert (best["source"] != "fallback") == is_analysed


def test_an_overlong_line_is_refused(cli, tmp_path):
    (tmp_path / "text").write_text("Fine.\n" + "a" * 20_000_001)
    status, _, err = cli("tag", "en", tmp_path / "text")
    assert (status, "text:2: the line is longer than 20,000,000 characters" in err) == (1, True)
