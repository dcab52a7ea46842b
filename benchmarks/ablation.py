"""Accuracy on unknown words without each source of analyses.

usage: python benchmarks/ablation.py DATA [LANG...] [--epochs N]

Each row is a pack trained anew without that source, with the bundled word lists and tables;
"penalties alone" is the full pack without its weights. Each is measured twice: as it is, and with
the dev file's unknown words hidden from its lists, together with all other forms of their lemmas.
"""

import argparse
import tempfile
from pathlib import Path

import srsly

from spacy_defaulter import pack
from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pipeline.evaluation import evaluate
from spacy_defaulter.pipeline.running import make_pipeline
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.bundled import read_treebanks
from spacy_defaulter.training.packs import Settings, write_pack
from spacy_defaulter.training.treebanks import knowledge_of

DERIVED = ("derivation", "related", "dummy")
ROWS = {
    "Everything": (),
    "Without endings tables": ("ending",),
    "Without derivations, relatives and dummy bases": DERIVED,
    "Without compounds": ("compound",),
    "Without respellings": ("spelling",),
    "Without all four": ("ending", *DERIVED, "compound", "spelling"),
}


def families(base: pack.Pack, gold: Path) -> tuple[list[bool], list[bool]]:
    """For each listed form and each root, whether it is of an unknown word's lemma."""
    words = [word for sentence in read_conllu(gold) for word in sentence.words]
    unknown = [word for word in words if fold(word.form) not in base.vocabulary]
    keys = {fold(word.form) for word in unknown}
    lemmas = {fold(word.lemma) for word in unknown}
    lemmas.update(fold(row.lemma) for key in keys for row in base.lists.lookup(key))
    keys |= lemmas
    forms = [
        key in keys or any(fold(row.lemma) in lemmas for row in base.lists.lookup(key))
        for key in base.lists.keys()  # noqa: SIM118
    ]
    # A lemma that the training text has stays known.
    unseen = keys - base.vocabulary.by_lemma.keys()
    return forms, [key in unseen for key in base.tables.roots.keys()]  # noqa: SIM118


def report(lang: str, name: str, folder: Path, gold: Path, hidden: tuple) -> None:
    nlp, component = make_pipeline(lang, pack=folder)
    scores = [evaluate(nlp, component, gold).oov.percentages()]
    own = component.guesser.pack
    lists, roots = own.lists.hiding(hidden[0]), own.tables.roots.hiding(hidden[1])
    own.tables = own.tables._replace(lists=lists, roots=roots)
    nlp, component = make_pipeline(lang, pack=folder)
    component._guesser = Guesser(own)
    scores.append(evaluate(nlp, component, gold).oov.percentages())
    cells = (f"{s['upos']} / {s['tag']} / {s['lemma']}" for s in scores)
    print(f"| {lang} | {name} | {' | '.join(cells)} |", flush=True)


def drop_weights(folder: Path) -> None:
    manifest = srsly.read_json(folder / pack.MANIFEST)
    manifest["files"] = [f for f in manifest["files"] if f not in (pack.NETWORK, pack.WEIGHTS)]
    srsly.write_json(folder / pack.MANIFEST, manifest)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "fr"])
    parser.add_argument("--epochs", type=int, default=8)
    options = parser.parse_intermixed_args()
    print("| Language | Pack | With the lists | Words that no list has |\n|---|---|---|---|")
    for lang in options.langs:
        gold = options.data / "ud" / lang / "dev.conllu"
        text, knowledge = read_treebanks(lang, options.data), knowledge_of(lang, corpus_only=False)
        hidden = families(pack.Pack.find(lang), gold)
        for name, without in ROWS.items():
            with tempfile.TemporaryDirectory() as scratch:
                folder, settings = Path(scratch), Settings(options.epochs, without=without)
                write_pack(folder, lang, text, knowledge, settings, Progress())
                report(lang, name, folder, gold, hidden)
                if not without:
                    drop_weights(folder)
                    report(lang, "Penalties alone, no weights", folder, gold, hidden)


if __name__ == "__main__":
    main()
