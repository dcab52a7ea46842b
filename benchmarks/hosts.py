"""What the component gives after a trained pipeline, on the unknown words of the dev files.

usage: python benchmarks/hosts.py DATA [PIPELINE...] [--small LANG WORK] [--weight W]

DATA holds ud/LANG/train/ and ud/LANG/dev.conllu. A PIPELINE is a name or a folder. With --small,
spaCy's morphologizer and trainable lemmatizer are trained on the treebank, and kept in WORK.
"""

import argparse
import subprocess
import sys
from collections import Counter
from pathlib import Path
from time import process_time

import spacy
from spacy.tokens import Doc

from spacy_defaulter.formats.conllu import Row
from spacy_defaulter.ranking.accuracy import is_oov, verdicts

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


def sentences(path: Path) -> list[list[list[str]]]:
    """The columns as they are, with the XPOS and the treebank's own lemmas."""
    blocks = path.read_text("utf-8").strip().split("\n\n")
    rows = ((line.split("\t") for line in block.split("\n")) for block in blocks)
    return [[row for row in block if row[0].isdigit()] for block in rows]


def judged(rows: list[list[str]], docs: list[Doc]) -> list[Counter]:
    found = []
    for row, token in zip(rows, (token for doc in docs for token in doc), strict=True):
        right = verdicts(Row(row[1], row[2], row[3]), Row(token.text, token.lemma_, token.pos_))
        gold, got = set(row[5].split("|")) - {"_"}, set(str(token.morph).split("|")) - {""}
        features = {"shared": 2 * len(gold & got), "stated": len(gold) + len(got)}
        found.append(Counter(right, xpos=row[4] == token.tag_, tagged=bool(token.tag), **features))
    return found


def figures(words: list[Counter]) -> str:
    total = sum(words, Counter())
    shares = [total["upos"] / len(words), total["shared"] / total["stated"]]
    shares += [total["lemma"] / len(words), *[total["xpos"] / len(words)] * bool(total["xpos"])]
    return " / ".join(f"{100 * share:.1f}" for share in shares)


def measure(pipeline: str | Path, data: Path, config: dict) -> str:
    nlp = spacy.load(pipeline)
    treebank = data / "ud" / nlp.lang
    training = (s for file in (treebank / "train").glob("*.conllu") for s in sentences(file))
    seen = {row[1].lower() for sentence in training for row in sentence}
    gold = sentences(treebank / "dev.conllu")
    rows = [row for sentence in gold for row in sentence]
    start = process_time()
    docs = list(nlp.pipe(Doc(nlp.vocab, [row[1] for row in sentence]) for sentence in gold))
    alone, before = process_time() - start, judged(rows, docs)
    component = nlp.add_pipe("unk_guesser", config=config)
    # Loading is not counted. The sample that teaches it the host's fine tags is.
    nlp("Blorf")
    start = process_time()
    docs = list(component.pipe(docs, batch_size=nlp.batch_size))
    added, after = process_time() - start, judged(rows, docs)
    pairs = list(zip(before, after, strict=True))
    changes = Counter(b[name] - a[name] for a, b in pairs for name in ("upos", "lemma"))
    unknown = [pair for pair, row in zip(pairs, rows, strict=True) if is_oov(row[1], seen)]
    cells = [figures(list(side)) for side in zip(*unknown, strict=True)]
    cells += [f"{changes[1]}, {changes[-1]}", sum(a["tagged"] > b["tagged"] for a, b in pairs)]
    name = f"`{nlp.lang}_{nlp.meta['name']}`"
    return " | ".join(map(str, ["", name, *cells, f"{1 + added / alone:.2f}", ""])).strip()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("pipelines", nargs="*")
    parser.add_argument("--small", nargs=2, action="append", default=[], metavar=("LANG", "WORK"))
    parser.add_argument("--weight", type=float, help="the upstream_weight, instead of the default")
    options = parser.parse_intermixed_args()
    config = {} if options.weight is None else {"upstream_weight": options.weight}
    treebanks = options.data / "ud"
    small = [train_host(lang, treebanks / lang, Path(work, lang)) for lang, work in options.small]
    print("| Host | Alone | With the component | Fixed, broken | `tag_` emptied | Time |")
    print("|---|---|---|---|---|---|")
    for pipeline in [*options.pipelines, *small]:
        print(measure(pipeline, options.data, config), flush=True)


if __name__ == "__main__":
    main()
