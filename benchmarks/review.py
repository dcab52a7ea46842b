"""Times the review page in Chromium with a large file of entries.

usage: python benchmarks/review.py [LANG] [--entries 50000] [--decisions 30]
"""

import argparse
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.formats.jsonl import dump_json

DEFAULTED = 1000
FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]
# Timed inside the page, so that the driver's own delays do not count.
FIRST_ENTRY = """new MutationObserver(() => {
  if (document.querySelector("article")) window.opened ??= performance.now();
}).observe(document, {childList: true, subtree: true})"""
PRESS = """async ([key, shiftKey]) => {
  const $ = (selector) => document.querySelector(selector);
  const article = $("article"), start = performance.now();
  const when = (test) => new Promise((done) => {
    const observer = new MutationObserver(() => test() && (observer.disconnect(), done()));
    observer.observe(document.body, {childList: true, subtree: true});
  });
  const elapsed = () => performance.now() - start;
  const frame = () => new Promise(requestAnimationFrame);
  const times = [
    when(() => $("article") !== article).then(frame).then(elapsed),
    when(() => $("#saved.saving")).then(() => when(() => $("#saved.saved"))).then(elapsed),
  ];
  document.body.dispatchEvent(new KeyboardEvent("keydown", {key, shiftKey, bubbles: true}));
  return Promise.all(times);
}"""


def write_file(path, lang, size):
    """Defaults a sample of the pack's words, and repeats it until the file has this size."""
    defaulter = Defaulter.load(lang)
    guesser, chance = defaulter.guesser, random.Random(0)
    unknown = [key for key in guesser.pack.lists.keys(2.0) if not guesser.is_known(key)]
    sample = defaulter.default_all(chance.sample(sorted(unknown), DEFAULTED))
    with path.open("w", encoding="utf-8") as out:
        for number in range(size):
            data = sample[number % len(sample)].to_json()
            data["count"] = int(chance.paretovariate(1))
            out.write(dump_json(data) + "\n")


def plain_write(path):
    """Seconds that the disk needs for a file of this size."""
    data, start = path.read_bytes(), time.perf_counter()
    with path.with_suffix(".copy").open("wb") as out:
        out.write(data)
        out.flush()
        os.fsync(out.fileno())
    return time.perf_counter() - start


def report(name, times):
    print(f"{name:42}median {statistics.median(times):6.0f} ms   worst {max(times):6.0f} ms")


def measure(page, url, decisions):
    page.set_default_timeout(600_000)
    page.add_init_script(FIRST_ENTRY)
    opened = []
    for _ in range(5):
        page.goto(url)
        page.wait_for_selector("article")
        opened.append(page.evaluate("window.opened"))
    report("opening the page", opened)
    shown, saved = zip(*(page.evaluate(PRESS, ["a", False]) for _ in range(decisions)), strict=True)
    report("accepting: the next entry is drawn", shown)
    report("accepting: it is on disk", saved)
    page.select_option("[name=pos]", "NOUN")
    page.wait_for_selector("[data-gender]")
    page.wait_for_selector("#list:not(:has(.accepted))")
    report("another gender: saved and drawn", [page.evaluate(PRESS, ["g", 0])[0] for _ in range(9)])
    page.reload()
    page.wait_for_selector("article")
    report("accepting all: it is on disk", [page.evaluate(PRESS, ["A", True])[1]])
    report("undoing that: it is on disk", [page.evaluate(PRESS, ["u", False])[1]])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lang", nargs="?", default="de")
    parser.add_argument("--entries", type=int, default=50_000)
    parser.add_argument("--decisions", type=int, default=30)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        path = Path(folder, "entries.jsonl")
        write_file(path, given.lang, given.entries)
        print(f"{given.entries} entries, {path.stat().st_size / 1e6:.0f} MB")
        report("writing and syncing a copy", [1000 * plain_write(path) for _ in range(3)])
        command = ["-m", "spacy_defaulter", "review", path, "--port", "0", "--no-browser"]
        start = time.perf_counter()
        with subprocess.Popen([sys.executable, *command], stderr=subprocess.PIPE) as server:
            try:
                url = re.search(r"http\S+", server.stderr.readline().decode())[0]
                report("starting the command", [1000 * (time.perf_counter() - start)])
                chromium = shutil.which("chromium")
                browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
                measure(browser.new_page(), url, given.decisions)
            finally:
                server.kill()


if __name__ == "__main__":
    main()
