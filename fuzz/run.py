"""Fuzzes the project's parsers with atheris (`pip install atheris`; Linux or macOS).

usage: python fuzz/run.py FOLDER [PARSER ...] [--seconds 15]

A finding is an exception other than DefaulterError, or an input that takes seconds. The first
input of each goes to FOLDER/findings/PARSER/. Once it is mended, shorten it and make it a
test of that parser. A second run into the same folder goes on from the first.
"""

import argparse
import logging
import multiprocessing
import os
import signal
import sys
import tempfile
import time
import traceback
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["spacy_defaulter"]):
    from parsers import PARSERS, SIGNS

PATIENCE = 3


class TooSlow(BaseException):
    """No `except Exception` may swallow it."""


def interrupt(*_):
    raise TooSlow


def fuzz(name, folder, seconds):
    parser = PARSERS[name]
    corpus, findings = folder / "corpus" / name, folder / "findings" / name
    corpus.mkdir(parents=True, exist_ok=True)
    scratch = Path(tempfile.mkdtemp(dir=folder))
    for number, sample in enumerate(parser.samples):
        (corpus / f"sample-{number}").write_bytes(sample)
        parser.run(sample, scratch)
    places, runs, end = set(), 0, time.process_time() + seconds

    def attempt(content):
        nonlocal runs
        runs += 1
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
            parser.run(content, scratch)
        except (Exception, TooSlow) as error:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            frames = traceback.extract_tb(error.__traceback__)
            last = ([f for f in frames if "spacy_defaulter" in f.filename] or frames)[-1]
            place = f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
            if place not in places:
                places.add(place)
                findings.mkdir(parents=True, exist_ok=True)
                (findings / place).write_bytes(content)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        # libFuzzer's own limit counts the wall clock.
        if time.process_time() > end:
            print(f"{name}: {runs} inputs", *sorted(places), sep="\n  ", flush=True)
            os._exit(bool(places))

    signal.signal(signal.SIGVTALRM, interrupt)
    options = [f"-dict={folder / 'signs.dict'}", f"-artifact_prefix={folder / name}-"]
    with (folder / f"{name}.log").open("w") as log:
        os.dup2(log.fileno(), sys.stderr.fileno())
    atheris.Setup([sys.argv[0], str(corpus), *options], attempt)
    atheris.Fuzz()


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("folder", type=Path)
    arguments.add_argument("parsers", nargs="*", help=", ".join(PARSERS))
    arguments.add_argument("--seconds", type=float, default=15, help="of CPU, for each parser")
    given = arguments.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    escaped = ("".join(f"\\x{byte:02x}" for byte in sign) for sign in SIGNS)
    (given.folder / "signs.dict").write_text("".join(f'"{sign}"\n' for sign in escaped))
    logging.disable()
    warnings.simplefilter("ignore")
    failed = []
    for name in given.parsers or PARSERS:
        # libFuzzer runs once in a process, and forking saves instrumenting the code again.
        process = multiprocessing.get_context("fork").Process(
            target=fuzz, args=(name, given.folder, given.seconds)
        )
        process.start()
        process.join()
        if process.exitcode:
            failed.append(name)
    sys.exit(f"Findings in {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
