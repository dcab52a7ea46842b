"""Train spaCy's morphologizer and trainable lemmatizer, then measure what the guesser adds.

usage: python benchmarks/hosts.py DATA WORK [LANG...] [--model PIPELINE] [--weight W]

DATA holds ud/LANG/train/ and ud/LANG/dev.conllu. Trained pipelines are kept in WORK and reused.
With --model, that pipeline is measured instead.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

MEASURES = ("upos", "tag", "lemma")
STEPS = 2400


def run(module: str, *arguments: object) -> str:
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def train_host(lang: str, treebank: Path, work: Path, steps: int = STEPS) -> Path:
    """spaCy's efficiency config without vectors; the best model by the dev file is kept."""
    if not (work / "done").exists():
        for part, source in (("train", treebank / "train"), ("dev", treebank / "dev.conllu")):
            (work / part).mkdir(parents=True, exist_ok=True)
            run("spacy", "convert", source, work / part, "--converter", "conllu", "-n", 10)
        config = work / "config.cfg"
        components = "morphologizer,trainable_lemmatizer"
        run("spacy", "init", "config", config, "-l", lang, "-p", components, "--force")
        paths = ("--paths.train", work / "train", "--paths.dev", work / "dev")
        run("spacy", "train", config, "-o", work, *paths, "--training.max_steps", steps)
        (work / "done").touch()
    return work / "model-best"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "fr"])
    parser.add_argument("--model")
    parser.add_argument("--weight", help="the upstream_weight, instead of the default")
    options = parser.parse_intermixed_args()
    settings = ["--json", *(["--upstream-weight", options.weight] if options.weight else [])]
    print("| Language | Words | Measure | spaCy | With the guesser | Errors removed |")
    print("|---|---|---|---|---|---|")
    for lang in options.langs:
        treebank = options.data / "ud" / lang
        host = options.model or train_host(lang, treebank, options.work / lang)
        gold = treebank / "dev.conllu"
        after = json.loads(
            run("spacy_defaulter", "evaluate", lang, gold, "--model", host, *settings)
        )
        for words in ("oov", "all"):
            for measure in MEASURES:
                old, new = after["before"][words][measure], after[words][measure]
                removed = (new - old) / (100 - old)
                print(f"| {lang} | {words} | {measure} | {old} | {new} | {removed:.0%} |")


if __name__ == "__main__":
    main()
