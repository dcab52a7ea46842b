"""Packs of formats 1 and 2 become packs of format 3, with all that their user put in."""

import json
import shutil
from pathlib import Path

import marisa_trie
import numpy as np
import pytest
import spacy

from spacy_defaulter import DefaulterError, Guesser, conversion
from spacy_defaulter.formats.arrays import dump_arrays, text_array
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.pack import FORMAT, Pack, read_files

STORED = Path(__file__).parent / "stored"
OLD = STORED / "2/pipeline/unk_guesser/pack"


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(OLD, tmp_path / "old")


def append(path, text):
    path.write_bytes(path.read_bytes() + text.encode())


def test_a_pipeline_that_is_saved_again_needs_no_conversion(tmp_path, monkeypatch):
    nlp = spacy.load(STORED / "1/pipeline")
    nlp.to_disk(tmp_path)
    monkeypatch.delattr(conversion, "convert")
    again = spacy.load(tmp_path)
    assert again.get_pipe("unk_guesser").guesser.pack.manifest["format"] == FORMAT
    before, after = (pipeline("та жужуники жужует ту жорники .") for pipeline in (nlp, again))
    assert [token._.unk_guesses for token in after] == [token._.unk_guesses for token in before]
    assert after[4].lemma_ == "жорник"


def test_the_users_edits_and_files_stay(old, tmp_path, caplog):
    append(old / "vocabulary.tsv", "люди\tчеловек\tNOUN\tCase=Nom|Number=Plur\t9\t\n")
    append(old / "paradigms.tsv", "# Checked.\n")
    append(old / "endings.tsv", "-ость\tNOUN\t\t\t\t0.90\n")
    manifest = json.loads((old / "pack.json").read_bytes())
    for name in ("LICENSE.md", "notes.txt"):
        (old / name).write_bytes(b"Mine.")
        manifest["files"].append(name)
    (old / "pack.json").write_text(json.dumps({**manifest, "sources": [{"name": "Mine"}]}))
    before = read_files(old)
    conversion._advise.cache_clear()
    Pack.load(old).save(tmp_path / "new")
    guesser = Guesser.load("xx", pack=tmp_path / "new")
    assert caplog.text.count("save the pipeline again") == 1
    assert read_files(old) == before
    texts = [name for name in before if name.endswith((".tsv", ".txt", ".md"))]
    assert [name for name in texts if guesser.pack.files[name] != before[name]] == []
    assert guesser.pack.manifest["sources"] == [{"name": "Mine"}]
    assert guesser.guess("люди")[0]["lemma"] == "человек"
    with pytest.raises(DefaulterError, match="has files already"):
        guesser.pack.save(old)


def test_paradigms_that_are_learned_anew_leave_the_old_tables_in_the_pack():
    files = Pack.load(OLD).files
    assert files["replaced/paradigms.tsv"] == (OLD / "paradigms.tsv").read_bytes()


@pytest.mark.parametrize(
    "name",
    ["paradigm-roots.marisa", "word-lists.npz", "network.npz", "lemmas.json.gz", "precomputed.npz"],
)
def test_a_truncated_file_is_named(old, name):
    (old / name).write_bytes((old / name).read_bytes()[:-30])
    with pytest.raises(DefaulterError, match="truncated") as caught:
        Pack.load(old)
    assert caught.value.path == old / name


# A form, its lemma, and the old pattern: strip, add, old, new, and whether those are in front.
FORMS = [
    ("haus", "haus", ("", "", "", "", False)),
    ("tage", "tag", ("e", "", "", "", False)),
    ("häuser", "haus", ("er", "", "ä", "a", False)),
    ("wälder", "wald", ("er", "", "ä", "a", False)),
    ("räder", "rad", ("er", "", "ä", "a", False)),
    ("gesagt", "sagen", ("t", "en", "ge", "", True)),
    ("abgesagt", "absagen", ("t", "en", "ge", "", False)),
    ("angeregt", "anregen", ("t", "en", "ge", "", False)),
    ("zugemacht", "zumachen", ("t", "en", "ge", "", False)),
]


@pytest.mark.parametrize("version", [1, 2])
def test_word_lists_keep_their_lemmas_and_usage(version):
    trie = marisa_trie.Trie([form for form, _, _ in FORMS])
    rows = sorted(FORMS, key=lambda row: trie.key_id(row[0]))
    patterns = sorted({pattern for _, _, pattern in FORMS})
    is_used = np.array([form == "tage" for form, _, _ in rows])
    usage = {"capitals": 6, "clusters": 77, "affixes": 5, "lower": 1, "title": 0}
    arrays = {
        "trie": np.frombuffer(trie.tobytes(), np.uint8),
        "records": np.array([patterns.index(pattern) for _, _, pattern in rows]),
        "starts": np.arange(len(patterns) + 1),
        "kinds_of": np.arange(len(patterns)),
        "kinds": text_array(json.dumps([[p, 0, 1, "X", "Foreign=Yes", "user"] for p in patterns])),
        "zipfs": 18 * is_used,
        "labels": text_array("\nNOUN:2"),
        **{name: n * is_used if version == 1 else np.array([n]) for name, n in usage.items()},
    }
    if version == 2:
        arrays["used"] = np.array([1 << trie.key_id("tage")], np.uint64)
    lists = WordLists.from_bytes(conversion._word_lists(dump_arrays(arrays)))
    for form, lemma, _ in FORMS:
        assert lists.lookup(form) == [Listing(form, lemma.title(), "X", "Foreign=Yes", "user")]
    assert lists.usage("tage") == Usage(4.5, 6, 77, 5, ("NOUN:2", ""))
    assert lists.usage("haus") == Usage()


@pytest.fixture(scope="module")
def morphology():
    return Guesser.load("xx", pack=OLD).morphology


@pytest.mark.parametrize(
    ("word", "evidence"),
    [
        ("Жужуник", ["shape Xxx", "length 6", "case 1", "case 1 -ик", "-ник", "жу-", "unknown 1"]),
        ("жужуник", ["zipf 0 0", "capitals 0 0", "listed only [] 0"]),
        ("3-й", ["shape d-x", "has d", "has -", "3--"]),
        ("та", ["word та", "known as DET ", "known only ['DET'] 0 True", "known DET True"]),
    ],
)
def test_old_evidence_becomes_the_cue_that_the_word_has_now(morphology, word, evidence):
    """Fails if a cue is made in another way, which would leave old networks deaf to it."""
    cues = morphology.witness.evidence(morphology.word(word))
    heard = {evidence[row] for cue, row in conversion._cues(evidence) if cue in cues}
    assert heard == set(evidence)
