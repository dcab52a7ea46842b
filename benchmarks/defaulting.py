"""Measures `default` on the unknown words of the dev files, and `harvest` on their text.

usage: python benchmarks/defaulting.py DATA [LANG...] [--part list|lower|harvest]

The harvest part prints counts of right UPOS, tags and lemmas: of unknown words, then of all.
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


def score_list(defaulter, gold, calibration):
    """Each distinct word is judged by its first occurrence."""
    n = Counter()
    for entry in defaulter.default_all(gold):
        calibrate(calibration, entry, gold)
        for word in entry.words:
            right = matching(entry, gold[word][:1])
            n["words"] += 1
            n["right"] += bool(right)
            genders = parse_morph(right[0].morph).get("Gender") if right else None
            if genders and entry.pos == "NOUN":
                n["nouns"] += 1
                n["gender"] += entry.features.get("Gender") in genders
    gender = f"{100 * n['gender'] / n['nouns']:.1f} of {n['nouns']}" if n["nouns"] else "-"
    return f"{n['words']} | {100 * n['right'] / n['words']:.1f} | {gender}"


def score_harvest(defaulter, sentences, dev, thresholds, calibration):
    """Accuracy on the dev file before and after merging what was harvested from its words."""
    lang, seen = defaulter.guesser.lang, defaulter.guesser.pack.vocabulary.words()
    entries = list(harvest(defaulter, dev))
    gold = unknown_words(defaulter, sentences)
    for entry in entries:
        calibrate(calibration, entry, gold)
    for least in (None, *thresholds):
        with tempfile.TemporaryDirectory() as folder:
            lexicon = Path(folder) / "lexicon.jsonl"
            merged = merge(entries, lexicon, min_confidence=least).added
            nlp, _ = make_pipeline(lang, lexicon=lexicon)
            report = compare(sentences, tag_words(nlp, sentences), seen)
        right = (f"{report.oov.right[measure]}" for measure in MEASURES)
        everywhere = (f"{report.all.right[measure]}" for measure in MEASURES)
        cells = (
            f"{merged} of {len(entries)}",
            report.oov.words,
            *right,
            report.all.words,
            *everywhere,
        )
        print(f"| {lang} | {least or 'before'} | {' | '.join(map(str, cells))} |", flush=True)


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
    parser.add_argument("--min-confidence", type=float, nargs="+", default=[default_confidence()])
    arguments = parser.parse_args()
    calibration = defaultdict(list)
    for lang in arguments.langs or bundled_languages():
        defaulter = Defaulter.load(lang)
        dev = arguments.data / "ud" / lang / "dev.conllu"
        sentences = list(read_conllu(dev))
        if arguments.part == "harvest":
            score_harvest(defaulter, sentences, dev, arguments.min_confidence, calibration)
            continue
        gold = unknown_words(defaulter, sentences, CATEGORIES)
        if arguments.part == "lower":
            gold = {word.lower(): rows for word, rows in reversed(gold.items())}
        print(f"| {lang} | {score_list(defaulter, gold, calibration)} |", flush=True)
    print_calibration(calibration)


if __name__ == "__main__":
    main()
