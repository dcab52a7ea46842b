import gzip
import json
from dataclasses import replace

import pytest
import spacy
from spacy.tokens import DocBin

from spacy_defaulter.defaulting import documents, harvesting
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import write_entries

SENTENCES = [
    "Das Knurz liegt auf dem Tisch.",
    "Die Farbe des Knurzes gefällt mir.",
    "Er kauft ein kleines Knurz.",
]


@pytest.fixture
def found(defaulter, tmp_path):
    def run(text, **options):
        (tmp_path / "text.txt").write_text(text, "utf-8")
        return list(harvest(defaulter("de"), tmp_path / "text.txt", **options))

    return run


def test_occurrences_and_forms_are_pooled(found):
    first, *rest = found(" ".join(SENTENCES))
    assert (first.lemma, first.pos, first.features) == ("Knurz", "NOUN", {"Gender": "Neut"})
    assert (first.words, first.extra["count"]) == (["Knurz", "Knurzes"], 3)
    assert sorted(first.extra["examples"]) == SENTENCES
    assert all(entry.extra["count"] == 1 for entry in rest)


@pytest.mark.parametrize(("text", "gender"), [
    ("Er sieht den Blorp. Der Blorp ist neu. Wir haben einen Blorp.", "Masc"),
    ("Er sieht das Blorp. Das Blorp ist neu. Wir haben ein neues Blorp.", "Neut"),
    ("Er sieht eine Blorp. Die Blorp ist neu. Wir haben eine neue Blorp.", "Fem"),
])  # fmt: skip
def test_context_tells_the_gender(found, text, gender):
    first = found(f"{text} Es gibt viele Blorps und zwei Blorpen.")[0]
    assert (first.lemma, first.features) == ("Blorp", {"Gender": gender})


def test_an_unreviewed_entry_takes_no_known_word(defaulter, tmp_path):
    entry = defaulter("en").default("partie", "NOUN")
    write_entries([replace(entry, lemma="partie", forms=[])], tmp_path / "own.jsonl")
    nlp = spacy.blank("en")
    nlp.add_pipe("unk_guesser", config={"lexicon": str(tmp_path / "own.jsonl")})
    assert nlp("We had big parties.")[3].lemma_ == "party"


def test_every_format_gives_the_same_entries(defaulter, found, tmp_path):
    expected = found("\n\n".join(SENTENCES))
    docs = list(spacy.blank("de").pipe(SENTENCES))
    rows = (
        [
            f"{t.i + 1}\t{t.text}" + "\t_" * 7 + ("\t_" if t.whitespace_ else "\tSpaceAfter=No")
            for t in doc
        ]
        for doc in docs
    )
    files = {
        "a.txt": "\r\n\r\n".join(SENTENCES).encode("utf-16"),
        "a.jsonl": "".join(json.dumps({"text": text}) + "\n" for text in SENTENCES).encode(),
        "a.conllu": "".join("\n".join(lines) + "\n\n" for lines in rows).encode(),
        "a.spacy": DocBin(docs=docs).to_bytes(),
    }
    for name, content in files.items():
        folder = tmp_path / name.replace(".", "-")
        folder.mkdir()
        (folder / f"{name}.gz").write_bytes(gzip.compress(content))
        (folder / "picture.png").write_bytes(b"\0")
        (tmp_path / name).write_bytes(content)
        for path in (tmp_path / name, folder):
            assert list(harvest(defaulter("de"), path)) == expected, path


@pytest.mark.parametrize(("options", "left_out"), [
    ({}, set()),
    ({"min_count": 2}, {"Blorpinski", "Regeirung"}),
    ({"drop_names": True}, {"Blorpinski"}),
    ({"drop_typos": True}, {"Regeirung"}),
])  # fmt: skip
def test_filters(found, options, left_out):
    text = " ".join([*SENTENCES, "Herr Peter Blorpinski lobt die neue Regeirung."])
    words = {word for entry in found(text, **options) for word in entry.words}
    assert {"Knurz", "Blorpinski", "Regeirung"} - words == left_out


def test_general_language_is_told_from_new_words(found):
    text = "Das Knurz liegt neben dem Schraubenzieher."
    assert {e.lemma: e.extra["general"] for e in found(text)} == {
        "Knurz": False,
        "Schraubenzieher": True,
    }
    assert [entry.lemma for entry in found(text, drop_general=True)] == ["Knurz"]


@pytest.mark.parametrize(("word", "lemma"), [
    ("Be-", "Be-"), ("1a", "1a"), ("Abs.", "Abs."), ("XIV", "XIV"), ("Unterabs", "Unterabs."),
])  # fmt: skip
def test_fragments_and_codes_get_no_paradigm(found, word, lemma):
    text = "Die Be- und Entladung regelt Anlage XIV in § 1a Abs. 2 Unterabs. 3 und Unterabs. 4."
    [entry] = [entry for entry in found(text) if word in entry.words]
    assert (entry.lemma, {form for form, _ in entry.forms}) == (lemma, {word, lemma})


def test_a_count_includes_the_known_forms(tmp_path):
    (tmp_path / "text.txt").write_text("Die Blorfigkeit gilt. Wir lesen Blorfigkeiten. " * 2)
    known = tmp_path / "known.txt"
    known.write_text("Blorfigkeit\n")
    entries = harvest(Defaulter.load("de", known=known), tmp_path / "text.txt")
    assert [(e.words, e.extra["count"]) for e in entries if e.pos == "NOUN"] == [
        (["Blorfigkeiten"], 4)
    ]


@pytest.mark.parametrize("text", ["", " \n\n", "der die das ."])
def test_a_text_without_unknown_words(found, text):
    assert found(text) == []


@pytest.mark.parametrize("line", ["{broken", '{"title": "Knurz"}'])
def test_a_broken_line_leaves_the_output_alone(cli, tmp_path, line):
    text, output = tmp_path / "text.jsonl", tmp_path / "out.jsonl"
    text.write_text(f'{{"text": "Das Knurz."}}\n{line}\n')
    output.write_text('{"lemma": "a",  "pos": "X"}\n')
    status, _, err = cli("harvest", "de", text, "-o", output)
    assert (status, output.read_text()) == (1, '{"lemma": "a",  "pos": "X"}\n')
    assert "text.jsonl:2: " in err


def test_a_text_without_line_ends_comes_in_bounded_batches(tmp_path):
    (tmp_path / "line.txt").write_text("ein Knurz " * 100_000)
    batches = list(documents.batches([tmp_path / "line.txt"], "de", "text"))
    assert max(len("".join(batch)) for batch in batches) < 1.2 * documents.BATCH_SIZE
    assert sum(passage.split().count("Knurz") for batch in batches for passage in batch) == 100_000


@pytest.fixture
def long_text(monkeypatch):
    """A text of many small batches."""
    monkeypatch.setattr(documents, "BATCH_SIZE", 100)
    monkeypatch.setattr(harvesting, "WORDS_AT_ONCE", 4)
    nouns = [
        onset + rest for onset in ("Kn", "Bl", "Schw", "Gr") for rest in ("urz", "orp", "anft")
    ]
    return "\n\n".join(text.replace("Knurz", noun) for text in SENTENCES for noun in nouns)


def test_processes_give_the_same_entries(found, long_text):
    assert found(long_text, workers=2) == found(long_text)


@pytest.mark.outside(module="distributed")
def test_a_cluster_that_loses_a_worker_gives_the_same_entries(found, long_text, monkeypatch):
    import psutil
    from distributed import Client, LocalCluster

    expected = found(long_text)
    whole = harvesting.batches
    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
        ) as cluster,
        Client(cluster) as client,
    ):
        lost = psutil.Process(cluster.workers[0].pid)

        def batches(*arguments):
            for number, batch in enumerate(whole(*arguments)):
                if number == 6:
                    lost.kill()
                yield batch

        monkeypatch.setattr(harvesting, "batches", batches)
        assert found(long_text, scheduler=client.scheduler.address) == expected
        assert not lost.is_running()


def test_a_malformed_address_is_an_error(found):
    with pytest.raises(DefaulterError, match="Dask"):
        found("Das Knurz.", scheduler="nonsense://127.0.0.1")
