"""Measures inflection: learned from examples alone, and from a pack with a user's lexicon."""

import argparse
import time
from pathlib import Path
from statistics import mean

from long_text import invented_entries

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.paradigms.examples import ExampleLearner, read_examples

LANGUAGES = ["de", "en", "es", "fr", "nl", "ro"]
HELD_OUT = 1000
ENTRIES = 100_000


def learning(data: Path, languages: list[str], files: list[str], split: bool) -> None:
    for name in files:
        accuracies = []
        for lang in languages:
            folder = data / "inflection" / lang
            train = read_examples(folder / name)
            if split:
                test = read_examples(folder / "train.tsv")[-HELD_OUT:]
                held_out = set(test)
                train = [row for row in train if row not in held_out]
            else:
                test = read_examples(folder / "dev.tsv")
            start = time.process_time()
            learner = ExampleLearner(train)
            seconds = time.process_time() - start
            accuracies.append(
                100 * mean(learner.inflect(w, tags) == form for w, form, tags in test)
            )
            print(f"{name}\t{lang}\t{accuracies[-1]:.1f}%\t{seconds:.0f} s", flush=True)
        print(f"{name}\tmean\t{mean(accuracies):.1f}%")


def large_lexicon(lang: str, packs: Path | None) -> None:
    pack = Guesser.load(lang, pack=packs and packs / lang).pack
    entries = list(invented_entries(pack, ENTRIES))
    start = time.process_time()
    listings = Inflector(pack.paradigms, pack.lexicon, entries).user_listings
    loading = time.process_time() - start
    others = [x.form.lower() for x in pack.vocabulary]
    own = [entry.lemma.lower() for entry in entries[:2000]]
    times = []
    for keys in (others, own, own):
        start = time.process_time()
        for key in keys:
            listings.lookup(key)
        times.append(1e6 * (time.process_time() - start) / len(keys))
    print(
        f"{lang}\tindexing {loading:.1f} s\tother words {times[0]:.0f} µs\t"
        f"an entry's word: first {times[1]:.0f} µs, again {times[2]:.0f} µs",
        flush=True,
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--languages", nargs="+", default=LANGUAGES)
    parser.add_argument("--train", nargs="+", default=["train-100.tsv", "train.tsv"])
    parser.add_argument("--split", action="store_true", help="test on the end of train.tsv")
    parser.add_argument("--lexicon", action="store_true", help="time 100,000 entries instead")
    parser.add_argument("--packs", type=Path, help="a folder of packs to use for the bundled ones")
    arguments = parser.parse_args()
    if arguments.lexicon:
        for language in arguments.languages:
            large_lexicon(language, arguments.packs)
    else:
        learning(arguments.data, arguments.languages, arguments.train, arguments.split)
