import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Entry, Form, read_entries, write_entries

# Format 1, which every later release must read.
FORMAT_1 = """\
{"lemma": "yeet", "pos": "VERB"}
{"lang": "nl", "words": ["verging"], "lemma": "vergaan", "pos": "VERB", "features": {}, \
"level": 1, "base": "gaan", "confidence": 0.35, "status": "proposed", \
"forms": [{"form": "verging", "morph": "Number=Sing|Tense=Past"}]}
{"lemma": "Größe", "pos": "NOUN", "base": null, "force": true, \
"forms": [{"form": "Größen", "morph": "", "rare": true}], "format": 1, "mine": {"a": [1e-12]}}
"""


@pytest.mark.parametrize("name", ["copy.jsonl", "copy.jsonl.gz", "copy.csv"])
def test_round_trip_keeps_everything_and_adds_nothing(tmp_path, name):
    path = tmp_path / "entries.jsonl"
    path.write_text(FORMAT_1, encoding="utf-8")
    write_entries(read_entries(path), tmp_path / name)
    write_entries(read_entries(tmp_path / name), path)
    assert path.read_text(encoding="utf-8") == FORMAT_1


def test_a_defaulted_entry_has_every_key():
    keys = "lang words lemma pos features level base confidence status forms"
    assert " ".join(Entry("yeet", "VERB", level=2).to_json()) == keys
    assert Entry("yeet", "VERB").to_json() == {"lemma": "yeet", "pos": "VERB"}


@pytest.mark.parametrize(
    ("given", "key", "value"),
    [
        ({}, "status", "accepted"),
        ({"status": "Rejected "}, "status", "rejected"),
        ({"pos": "noun"}, "pos", "NOUN"),
        ({"lemma": " cafe\u0301"}, "lemma", "café"),
        ({"features": "Gender=Fem|Case=Nom,Acc"}, "features", {"Case": "Acc,Nom", "Gender": "Fem"}),
        ({"features": {"Person": 3, "Case": ["Nom", "Acc"]}}, "morph", "Case=Acc,Nom|Person=3"),
        ({"forms": [{"form": "as"}]}, "forms", [Form("as", "")]),
    ],
)
def test_spellings(given, key, value):
    assert getattr(Entry.from_json({"lemma": "a", "pos": "X", **given}), key) == value


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"lemma": "a"', "not valid JSON"),
        ('{"lemma": "a"}', 'no "pos"'),
        ('["a"]', "must be an object"),
        ('{"lemma": "", "pos": "X"}', '"lemma" must be text'),
        ('{"lemma": "a", "pos": "NN"}', "not a part of speech"),
        ('{"lemma": "\\ud800", "pos": "X"}', "surrogate"),
        ('{"format": 2}', "format 2, which is newer"),
        *(
            (f'{{"lemma": "a", "pos": "X", {pair}}}', cause)
            for pair, cause in [
                ('"status": "ok"', "proposed, accepted or rejected"),
                ('"confidence": 93', "from 0 to 1"),
                ('"confidence": NaN', "NaN"),
                ('"level": 3', "0, 1 or 2"),
                ('"force": "no"', "true or false"),
                ('"words": "a"', "a list"),
                ('"forms": ["a"]', "an object"),
                ('"features": "Fem"', "malformed feature"),
                ('"mine": ' + "[" * 200 + "]" * 200, "nested"),
            ]
        ),
    ],
    ids=lambda value: value[-20:],
)
def test_malformed_entries_are_named_by_file_and_line(tmp_path, line, cause):
    path = tmp_path / "entries.jsonl"
    path.write_text(f'{{"lemma": "a", "pos": "X"}}\n\n{line}\n')
    with pytest.raises(DefaulterError, match=f"entries.jsonl:3: .*{cause}"):
        read_entries(path)


def test_an_entry_remembers_its_place(tmp_path):
    path = tmp_path / "entries.jsonl"
    path.write_text('\n{"lemma": "a", "pos": "X"}')
    assert str(read_entries(path)[0].error("odd")) == f"{path}:2: odd"


@pytest.mark.parametrize("line", ["# mine", "// mine", "```json"])
def test_a_comment_is_refused_since_merging_would_lose_it(tmp_path, line):
    path = tmp_path / "entries.jsonl"
    path.write_text(line + '\n{"lemma": "b", "pos": "X"}')
    with pytest.raises(DefaulterError, match=r"entries\.jsonl:1: .*no comments"):
        read_entries(path)


def test_a_broken_first_line_is_no_title(tmp_path):
    path = tmp_path / "entries.jsonl"
    path.write_text('lemma": "a"}\n{"lemma": "b", "pos": "X"}')
    with pytest.raises(DefaulterError, match=r"entries\.jsonl:1: "):
        read_entries(path)
