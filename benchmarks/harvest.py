"""Measures `harvest` beside `tag` on real text, then its time and memory on texts of growing size.

usage: python benchmarks/harvest.py DATA [--lang de] [--words [N...]] [--workers 1]
       [--command terms] [--long-only]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from long_text import write_text

from spacy_defaulter.lexicon.entries import iterate_entries


def measure(*arguments):
    """CPU seconds of all processes, and the megabytes of the largest."""
    process = subprocess.Popen([sys.executable, "-m", "spacy_defaulter", *map(str, arguments)])
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{arguments[0]} failed")
    unit = 1 << 20 if sys.platform == "darwin" else 1 << 10
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / unit


def beside_tag(data, lang):
    """Both commands read all the language's text as one file, in one process."""
    with tempfile.TemporaryDirectory() as folder:
        text = Path(folder) / "text.txt"
        files = sorted((data / "text" / lang).glob("*.txt"))
        text.write_bytes(b"\n".join(file.read_bytes() for file in files))
        tag, _ = measure("tag", lang, text, "-o", Path(folder) / "tagged.conllu")
        own, _ = measure("harvest", lang, text, "-o", Path(folder) / "out.jsonl", "--workers", 1)
    return f"CPU seconds: tag {tag:.1f}, harvest {own:.1f}; {tag / own:.0%} of the speed"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--lang", default="de")
    parser.add_argument("--words", type=int, nargs="*", default=[10**6, 10**7])
    parser.add_argument("--least-zipf", type=float, default=1, help="leaves out rarer words")
    parser.add_argument("--command", choices=("harvest", "terms"), default="harvest")
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument("--long-only", action="store_true", help="leaves out the real text")
    given = parser.parse_args()
    if not given.long_only:
        print(beside_tag(given.data, given.lang), flush=True)
    print("| Words | Their spellings in entries | Entries | CPU seconds | Peak MB |")
    for size in given.words:
        with tempfile.TemporaryDirectory() as folder:
            text, output = Path(folder) / "text.txt", Path(folder) / "entries.jsonl"
            write_text(text, given.data, given.lang, size, given.least_zipf)
            options = "-o", output, "--workers", given.workers
            seconds, megabytes = measure(given.command, given.lang, text, *options)
            forms = [len(entry.words) for entry in iterate_entries(output)]
        cells = (f"{n:,.0f}" for n in (size, sum(forms), len(forms), seconds, megabytes))
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
