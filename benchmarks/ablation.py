"""Accuracy on unknown words without each mechanism of the analysis.

usage: python benchmarks/ablation.py DATA [LANG...] [--epochs N] [--without-lists]

Each row is a pack trained anew without that source of hypotheses, with the bundled word lists and
tables; "penalties alone" is the full pack without its weights.
"""

import argparse
import tempfile
from pathlib import Path

import srsly

from spacy_defaulter import pack
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.pipeline.evaluation import evaluate
from spacy_defaulter.pipeline.running import make_pipeline
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.corpus import read_training_text
from spacy_defaulter.training.harmonising import Harmoniser
from spacy_defaulter.training.packs import Settings, write_pack
from spacy_defaulter.training.treebanks import knowledge_of

ROWS = {
    "everything": (),
    "without endings": ("ending",),
    "without derivations and dummy bases": ("derivation",),
    "without compounds": ("compound",),
    "without respellings": ("spelling",),
    "without all four": ("ending", "derivation", "compound", "spelling"),
}


def report(lang: str, name: str, folder: Path, gold: Path) -> None:
    scores = evaluate(*make_pipeline(lang, pack=folder), gold).oov.percentages()
    print(
        f"| {lang} | {name} | {scores['upos']} / {scores['tag']} / {scores['lemma']} |", flush=True
    )


def drop_weights(folder: Path) -> None:
    manifest = srsly.read_json(folder / pack.MANIFEST)
    manifest["files"] = [f for f in manifest["files"] if f not in (pack.NETWORK, pack.LEMMAS)]
    srsly.write_json(folder / pack.MANIFEST, manifest)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*", default=pack.bundled_languages())
    parser.add_argument("--epochs", type=int, default=8)
    parser.add_argument("--without-lists", action="store_true")
    options = parser.parse_intermixed_args()
    for lang in options.langs:
        treebank = options.data / "ud" / lang
        text = read_training_text([treebank / "train"], lang, Harmoniser(lang))
        knowledge = knowledge_of(lang, corpus_only=False)
        if options.without_lists:
            knowledge.lists = WordLists.build()
        for name, without in ROWS.items():
            with tempfile.TemporaryDirectory() as scratch:
                folder = Path(scratch)
                settings = Settings(options.epochs, without=without)
                write_pack(folder, lang, text, knowledge, settings, Progress())
                report(lang, name, folder, treebank / "dev.conllu")
                if name == "everything":
                    drop_weights(folder)
                    report(lang, "penalties alone, no ranker", folder, treebank / "dev.conllu")


if __name__ == "__main__":
    main()
