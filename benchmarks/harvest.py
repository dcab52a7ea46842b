"""Measures the time and memory of `harvest` on texts of growing size.

usage: python benchmarks/harvest.py DATA [--lang de] [--words 1000000 10000000] [--workers 1]

No free text of that size comes with the project, so one is made: training sentences whose nouns,
names, verbs and adjectives are drawn anew from the pack's word lists, by their real frequencies.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from collections import defaultdict
from itertools import accumulate
from pathlib import Path

from spacy_defaulter.formats.corpus import corpus_files, read_corpus
from spacy_defaulter.lexicon.entries import iterate_entries
from spacy_defaulter.pack import Pack

REPLACED = ("NOUN", "PROPN", "VERB", "ADJ")


def write_text(path, data, lang, size):
    lists = Pack.find(lang).lists
    forms = defaultdict(dict)
    for key in lists.keys(least_zipf=1):
        for row in lists.lookup(key)[:1]:
            forms[row.pos][row.form] = 10 ** lists.frequency(key)
    pools = {pos: (list(forms[pos]), list(accumulate(forms[pos].values()))) for pos in REPLACED}
    files = corpus_files([data / "ud" / lang / "train"])
    sentences = [sentence.words for file in files for sentence in read_corpus(file, lang)]
    chance = random.Random(0)

    def drawn(word):
        if word.pos not in pools:
            return word.form
        choices, weights = pools[word.pos]
        return chance.choices(choices, cum_weights=weights)[0]

    with path.open("w", encoding="utf-8") as text:
        while size > 0:
            words = chance.choice(sentences)
            text.write("".join(drawn(word) + " " * word.space_after for word in words) + "\n\n")
            size -= len(words)


def measure(lang, text, output, workers):
    """CPU seconds of all processes, and the megabytes of the largest."""
    command = ["-m", "spacy_defaulter", "harvest", lang, text, "-o", output, "--workers", workers]
    process = subprocess.Popen([sys.executable, *map(str, command)])
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit("harvest failed")
    unit = 1 << 20 if sys.platform == "darwin" else 1 << 10
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / unit


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--lang", default="de")
    parser.add_argument("--words", type=int, nargs="+", default=[10**6, 10**7])
    parser.add_argument("--workers", type=int, default=1)
    given = parser.parse_args()
    print("| Words | Distinct unknown words | Entries | CPU seconds | Peak MB |")
    for size in given.words:
        with tempfile.TemporaryDirectory() as folder:
            text, output = Path(folder) / "text.txt", Path(folder) / "entries.jsonl"
            write_text(text, given.data, given.lang, size)
            seconds, megabytes = measure(given.lang, text, output, given.workers)
            forms = [len(entry.words) for entry in iterate_entries(output)]
        cells = (f"{n:,.0f}" for n in (size, sum(forms), len(forms), seconds, megabytes))
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
