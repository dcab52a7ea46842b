"""Measures each command's processor time and memory at a usual input, and at ten times that.

usage: python benchmarks/growth.py DATA [--dictionary freedict-deu-eng.index] [--only JOB ...]

Each job also runs on an input of size 1, so that starting up can be told from the work.
"""

import argparse
import json
import multiprocessing
import os
import random
import subprocess
import sys
import tempfile
from functools import cache
from itertools import cycle
from pathlib import Path

# Name: the usual size, its unit, the kind of input, and the command.
JOBS = {
    "guess": (300, "words", "words", "guess de --file IN"),
    "analyze": (100, "words", "words", "analyze de --file IN"),
    "correct": (30, "words", "typos", "correct de --file IN"),
    "inflect": (1000, "rows", "questions", "inflect de --file IN"),
    "inflect --learn": (300, "examples", "examples", "inflect de --file IN --learn IN"),
    "templates": (1000, "items", "templates", "templates IN"),
    "tag": (4000, "words", "text", "tag de IN"),
    "tag, one endless line": (4000, "words", "line", "tag de IN"),
    "tag, one endless word": (100_000, "characters", "word", "tag de IN"),
    "evaluate": (4000, "words", "conllu", "evaluate de IN"),
    "train": (2000, "words", "conllu", "train de IN -o OUT --corpus-only --epochs 2"),
    "default": (200, "words", "words", "default de IN -o OUT"),
    "harvest": (4000, "words", "text", "harvest de IN -o OUT --workers 1"),
    "guess --lexicon": (5000, "entries", "entries", "guess de Zwurbelung --lexicon IN"),
    "review, until it listens": (1000, "entries", "entries", "review IN --no-browser --port 0"),
    "merge": (5000, "entries", "entries", "merge IN OUT"),
    "convert": (5000, "entries", "entries", "convert IN -o OUT.xlsx"),
    "export": (1000, "entries", "entries", "export IN --to hunspell -o OUT"),
    "transfer": (30, "words", "words", "transfer de en --file IN --dictionary BOOK"),
}


@cache
def nouns():
    """Nouns of the pack's word lists that its training text lacks, in a fixed random order."""
    from spacy_defaulter.pack import Pack

    pack = Pack.find("de")
    keys = sorted(key for key in pack.lists.keys(least_zipf=0) if key not in pack.vocabulary)
    random.Random(0).shuffle(keys)
    rows = (row for key in keys for row in pack.lists.lookup(key)[:1])
    return list({row.lemma: row for row in rows if row.pos == "NOUN" and row.lemma}.values())


def sentences(data, size):
    """Training sentences in which every other noun is a new one, so that none comes twice."""
    from spacy_defaulter.formats.conllu import Sentence
    from spacy_defaulter.formats.corpus import corpus_files, read_corpus

    files = corpus_files([data / "ud" / "de" / "train"])
    new, turns = iter(nouns()), cycle([True, False])

    def drawn(word):
        if word.pos == "NOUN" and next(turns):
            noun = next(new)
            return word._replace(form=noun.form, lemma=noun.lemma)
        return word

    for sentence in cycle(s for file in files for s in read_corpus(file, "de")):
        if size <= 0:
            return
        yield Sentence([drawn(word) for word in sentence.words[:size]])
        size -= len(sentence.words)


def lines_of(kind, size, data):
    from spacy_defaulter.formats.conllu import format_conllu

    rows = nouns()[:size]
    match kind:
        case "words":
            return [row.form for row in rows]
        case "typos":
            return [row.form[:2] + row.form[3:] for row in rows]
        case "questions":
            return [f"{row.lemma}\t\tN;DAT;PL" for row in rows]
        case "entries":
            return [json.dumps({"lang": "de", "lemma": row.lemma, "pos": "NOUN"}) for row in rows]
        case "examples":
            return (data / "inflection/de/train.tsv").read_text("utf-8").splitlines()[:size]
        case "templates":
            items = (f"item{n} = (N !<agr num> = pl <id> = {n})." for n in range(size))
            return ["N: (<pos> = NOUN <agr num> = sg <head agr> = <agr>).", *items]
        case "conllu":
            return map(format_conllu, sentences(data, size))
        case "text":
            texts = ([w.form + " " * w.space_after for w in s.words] for s in sentences(data, size))
            return ("".join(text) + "\n" for text in texts)
        case "line":
            words = (word for sentence in sentences(data, size) for word in sentence.words)
            return [" ".join(word.form for word in words if word.pos != "PUNCT")]
        case "word":
            return [("zwurbel-!" * size)[:size]]


def write_input(path, kind, size, data):
    lines = [f"{line}\n" for line in lines_of(kind, size, data)]
    if len(lines) < size and kind not in ("conllu", "text", "line", "word"):
        raise ValueError(f"there are only {len(lines)} {kind}")
    path.write_text("".join(lines), "utf-8")


def measure(arguments):
    """Processor seconds, and the peak of resident megabytes."""
    command = [sys.executable, "-m", "spacy_defaulter", *arguments]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    last, is_stopped = b"", False
    for last in process.stdout:
        if arguments[0] == "review" and b"http://" in last:
            process.terminate()
            is_stopped = True
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode and not is_stopped:
        sys.exit(f"{arguments[0]} failed: {last.decode()}")
    unit = 1 << 20 if sys.platform == "darwin" else 1 << 10
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / unit


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--dictionary", default="/usr/share/dictd/freedict-deu-eng.index")
    parser.add_argument("--only", nargs="+", choices=JOBS, default=JOBS, metavar="JOB")
    given = parser.parse_args()
    print("| Job | Usual input | Seconds: size 1, usual, tenfold | Ratio | MB: the same three |")
    print("|---|---|---|---|---|")
    # A child's peak of memory starts at its parent's, so another process makes the inputs.
    with multiprocessing.get_context("spawn").Pool(1) as writer:
        for name in given.only:
            usual, unit, kind, command = JOBS[name]
            results = []
            for size in (1, usual, 10 * usual):
                with tempfile.TemporaryDirectory() as folder:
                    places = {word: f"{folder}/{word}" for word in ("IN", "OUT", "OUT.xlsx")}
                    places["BOOK"] = given.dictionary
                    writer.apply(write_input, (Path(places["IN"]), kind, size, given.data))
                    results.append(measure([places.get(word, word) for word in command.split()]))
            (_, small, large), megabytes = zip(*results, strict=True)
            times = ", ".join(f"{seconds:.1f}" for seconds, _ in results)
            sizes = ", ".join(f"{peak:.0f}" for peak in megabytes)
            cells = (name, f"{usual:,} {unit}", times, f"{large / small:.1f}", sizes)
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
