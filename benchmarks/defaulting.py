"""Measures `default` on the unknown words of the dev files, and `harvest` on their text.

usage: python benchmarks/defaulting.py DATA [LANG...] [--part list|lower|harvest]

The harvest part scores the entries as a list's are, and then prints the right UPOS, tags and lemmas
with what merging changes in each count: of unknown words, then of all.
"""

import argparse
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import srsly

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.defaulting.merging import merge
from spacy_defaulter.features import parse_morph
from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.pipeline.evaluation import compare
from spacy_defaulter.pipeline.running import make_pipeline, tag_words
from spacy_defaulter.ranking.accuracy import MEASURES, is_oov, lemma_is_right

CATEGORIES = ("NOUN", "VERB", "ADJ")
BANDS = (0.0, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99)


def unknown_words(defaulter, sentences, categories=None):
    """Each unknown form with the gold rows of its occurrences."""
    seen = defaulter.guesser.pack.vocabulary.words()
    found = defaultdict(list)
    for sentence in sentences:
        for row in sentence.words:
            if is_oov(row.form, seen) and (categories is None or row.pos in categories):
                found[plain(row.form)].append(row)
    return found


def matching(entry, rows):
    return [r for r in rows if r.pos == entry.pos and lemma_is_right(r.form, r.lemma, entry.lemma)]


def score_entries(entries, gold, calibration):
    """Each distinct word is judged by its first occurrence."""
    n = Counter()
    for entry in entries:
        calibrate(calibration, entry, gold)
        for word in filter(gold.get, entry.words):
            right = matching(entry, gold[word][:1])
            n["words"] += 1
            n["right"] += bool(right)
            genders = parse_morph(right[0].morph).get("Gender") if right else None
            if genders and entry.pos == "NOUN":
                n["nouns"] += 1
                n["gender"] += entry.features.get("Gender") in genders
    gender = f"{100 * n['gender'] / n['nouns']:.1f} of {n['nouns']}" if n["nouns"] else "-"
    return f"{n['words']} | {100 * n['right'] / n['words']:.1f} | {gender}"


def score_harvest(defaulter, sentences, dev, least, calibration):
    """Accuracy on the dev file before and after merging what was harvested from its words."""
    lang, seen = defaulter.guesser.lang, defaulter.guesser.pack.vocabulary.words()
    entries = list(harvest(defaulter, dev))
    scores = score_entries(entries, unknown_words(defaulter, sentences), calibration)
    before = compare(sentences, tag_words(make_pipeline(lang)[0], sentences), seen)
    with tempfile.TemporaryDirectory() as folder:
        lexicon = Path(folder) / "lexicon.jsonl"
        merged = merge(entries, lexicon, min_confidence=least).added
        after = compare(
            sentences, tag_words(make_pipeline(lang, lexicon=lexicon)[0], sentences), seen
        )
    cells = [scores, f"{merged} of {len(entries)}"]
    for old, new in ((before.oov, after.oov), (before.all, after.all)):
        cells.append(str(old.words))
        cells += (f"{old.right[m]} {new.right[m] - old.right[m]:+}" for m in MEASURES)
    return " | ".join(cells)


def calibrate(calibration, entry, gold):
    """An entry is right if some occurrence of its words has its lemma and category."""
    band = max(least for least in BANDS if entry.confidence >= least)
    is_right = any(matching(entry, gold[word]) for word in entry.words)
    calibration[band].append((entry.confidence, is_right))


def print_calibration(calibration):
    print("| Confidence from | Entries | Mean confidence | Right |")
    for band, pairs in sorted(calibration.items()):
        stated, right = (100 * sum(column) / len(pairs) for column in zip(*pairs, strict=True))
        print(f"| {band} | {len(pairs)} | {stated:.1f} | {right:.1f} |")


def default_confidence():
    return srsly.read_yaml(Path(__file__).parents[1] / "project.yml")["vars"]["min_confidence"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*")
    parser.add_argument("--part", choices=("list", "lower", "harvest"), default="list")
    parser.add_argument("--min-confidence", type=float, default=default_confidence())
    arguments = parser.parse_args()
    calibration = defaultdict(list)
    for lang in arguments.langs or bundled_languages():
        defaulter = Defaulter.load(lang)
        dev = arguments.data / "ud" / lang / "dev.conllu"
        sentences = list(read_conllu(dev))
        if arguments.part == "harvest":
            cells = score_harvest(defaulter, sentences, dev, arguments.min_confidence, calibration)
        else:
            gold = unknown_words(defaulter, sentences, CATEGORIES)
            if arguments.part == "lower":
                gold = {word.lower(): rows for word, rows in reversed(gold.items())}
            cells = score_entries(defaulter.default_all(gold), gold, calibration)
        print(f"| {lang} | {cells} |", flush=True)
    print_calibration(calibration)


if __name__ == "__main__":
    main()
