"""A kill or a full disk leaves the old output or the new one, whole."""

import os
import random
import shutil
import signal
from types import SimpleNamespace

import pytest

from spacy_defaulter.formats.output import open_output, output_folder
from spacy_defaulter.lexicon.entries import Entry, read_entries, write_entries
from spacy_defaulter.pack import Pack


def merging(folder, name):
    # Enough lines to fill the buffer before the end; a workbook is slower, and written at once.
    numbers = range(20 if name.endswith(".xlsx") else 400)
    write_entries([Entry(f"new{n}", "NOUN") for n in numbers], folder / "entries.jsonl")
    output = folder / "old" / name
    write_entries([Entry(f"old{n}", "VERB") for n in numbers], output)
    return ["merge", folder / "entries.jsonl"], read_entries


def training(folder, name):
    rows = ("Dogs\tdog\tNOUN\t_\tNumber=Plur\t2\tnsubj", "barked\tbark\tVERB\t_\t_\t0\troot")
    corpus = folder / "corpus.conllu"
    corpus.write_text("".join(f"{n}\t{row}\t_\t_\n" for n, row in enumerate(rows, 1)) + "\n")
    (folder / "old" / name).mkdir(parents=True)
    (folder / "old" / name / "pack.json").write_text('{"format": 1, "lang": "qaa", "files": []}')

    def read(path):
        return Pack.load(path).manifest, sorted(os.listdir(path))  # noqa: PTH208

    return ["train", "qaa", corpus, "--epochs", 1, "-o"], read


JOBS = {"lexicon.jsonl": merging, "lexicon.xlsx": merging, "pack": training}


@pytest.fixture(params=JOBS)
def job(request, victim, tmp_path):
    """`attempt(**faults)` starts from the old output, and says what it is afterwards."""
    arguments, read = JOBS[request.param](tmp_path, request.param)
    output = tmp_path / "out" / request.param

    def attempt(**faults):
        shutil.rmtree(output.parent, ignore_errors=True)
        shutil.copytree(tmp_path / "old", output.parent)
        return victim.run(*arguments, output, **faults), read(output)

    undisturbed, new = attempt(moment=None)
    assert undisturbed.status == 0, undisturbed.messages
    files = [output] if output.is_file() else output.iterdir()
    return SimpleNamespace(
        attempt=attempt,
        again=lambda: (victim.run(*arguments, output).status, read(output)),
        output=output,
        old=read(tmp_path / "old" / request.param),
        new=new,
        steps=undisturbed.steps,
        size=max(file.stat().st_size for file in files),
    )


def leftovers(folder):
    """Empty ones hold nothing half-written, and go once they are old."""
    found = (path for top in folder.glob("*.tmp") for path in (top, *top.rglob("*")))
    return [path for path in found if path.is_file() and path.stat().st_size]


def test_killed_at_random_moments(job):
    chance, last = random.Random(0), len(job.steps) - 1
    # Most steps are writes, so every other kind gets a turn too.
    kinds = [[n for n, step in enumerate(job.steps) if step == k] for k in sorted(set(job.steps))]
    moments = {last, *map(chance.choice, kinds), *chance.sample(range(last), 5)}
    results, tidied = [], False
    for moment in sorted(moments):
        ended, result = job.attempt(moment=moment)
        assert ended.status == -signal.SIGKILL
        assert result in (job.old, job.new), f"killed at {moment}, {job.steps[moment]}"
        results.append(result)
        if leftovers(job.output.parent) and not tidied:
            assert job.again() == (0, job.new)
            tidied = not leftovers(job.output.parent)
    assert (results[0], results[-1], tidied) == (job.old, job.new, True)


def test_on_a_full_disk(job):
    for room in (0, *random.Random(0).sample(range(job.size * 9 // 10), 3)):
        ended, result = job.attempt(room=room)
        assert (ended.status, result) == (1, job.old)
        assert "Traceback" not in ended.messages
        assert ended.messages.splitlines()[-1].startswith(f"{job.output}: cannot be written: ")
        assert not list(job.output.parent.glob("*.tmp"))


def test_a_living_writer_is_left_alone(tmp_path):
    with output_folder(tmp_path / "pack") as slow, open_output(tmp_path / "file") as stream:
        (slow / "slow").write_text("slow")
        print("slow", file=stream, flush=True)
        with output_folder(tmp_path / "pack"), open_output(tmp_path / "file"):
            pass
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["file", "pack", "slow"]
    assert (tmp_path / "file").read_text() == "slow\n"
