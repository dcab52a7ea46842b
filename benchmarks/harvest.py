"""Measures the time and memory of `harvest` on texts of growing size.

usage: python benchmarks/harvest.py DATA [--lang de] [--words 1000000 10000000] [--workers 1]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from long_text import write_text

from spacy_defaulter.lexicon.entries import iterate_entries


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
    parser.add_argument("--least-zipf", type=float, default=1, help="leaves out rarer words")
    parser.add_argument("--workers", type=int, default=1)
    given = parser.parse_args()
    print("| Words | Distinct unknown words | Entries | CPU seconds | Peak MB |")
    for size in given.words:
        with tempfile.TemporaryDirectory() as folder:
            text, output = Path(folder) / "text.txt", Path(folder) / "entries.jsonl"
            write_text(text, given.data, given.lang, size, given.least_zipf)
            seconds, megabytes = measure(given.lang, text, output, given.workers)
            forms = [len(entry.words) for entry in iterate_entries(output)]
        cells = (f"{n:,.0f}" for n in (size, sum(forms), len(forms), seconds, megabytes))
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
