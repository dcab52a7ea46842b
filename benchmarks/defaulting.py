"""Measures `default` on the unknown words of the dev files, and `harvest` on their text.

usage: python benchmarks/defaulting.py DATA [LANG...] [--part list|lower|harvest] [--models DIR]

The harvest part scores the entries as a list's are. It then prints how many are merged, how many of
those are right, and what merging changes in the counts of right UPOS, tags and lemmas: of unknown
words, then of all; in a blank pipeline, then after the language's released model in DIR.
"""

import argparse
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import spacy
import srsly

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.defaulting.merging import merge
from spacy_defaulter.features import parse_morph
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.lexicon.entries import read_entries
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.pipeline.evaluation import compare
from spacy_defaulter.pipeline.running import blank, tag_words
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


def score_harvest(defaulter, sentences, dev, arguments, calibration, totals):
    """Accuracy on the dev file before and after merging what was harvested from its words."""
    lang, seen = defaulter.guesser.lang, defaulter.guesser.pack.vocabulary.words()
    entries, gold = list(harvest(defaulter, dev)), unknown_words(defaulter, sentences)
    cells = [score_entries(entries, gold, calibration)]
    models = sorted(arguments.models.glob(f"{lang}_core_*_[ms][dm]")) if arguments.models else []
    with tempfile.TemporaryDirectory() as folder:
        lexicon = Path(folder) / "lexicon.jsonl"
        merge(entries, lexicon, min_confidence=arguments.min_confidence)
        merged = read_entries(lexicon)
        right = sum(is_sound(entry, gold) for entry in merged)
        totals.update(merged=len(merged), right=right)
        cells += [f"{len(merged)} of {len(entries)}", f"{100 * right / len(merged):.1f}"]
        for name, model in zip(("blank", "host"), [None, *map(str, models)], strict=False):
            nlp = spacy.load(model, exclude=["ner", "parser"]) if model else blank(lang)
            before, after = (scored(nlp, own, sentences, seen) for own in (None, str(lexicon)))
            for part in ("oov", "all"):
                old, new = getattr(before, part).right, getattr(after, part).right
                cells.append(" / ".join(f"{new[m] - old[m]:+}" for m in MEASURES))
                totals.update({f"{name} {part} {m}": new[m] - old[m] for m in MEASURES})
    return " | ".join(cells)


def scored(nlp, lexicon, sentences, seen):
    nlp.add_pipe("unk_guesser", config={"lexicon": lexicon})
    scores = compare(sentences, tag_words(nlp, sentences), seen)
    nlp.remove_pipe("unk_guesser")
    return scores


def is_sound(entry, gold):
    """Whether an occurrence has its lemma, its category, and its gender if that is bound."""
    rows = [row for word in entry.words for row in matching(entry, gold[word])]
    if entry.pos != "NOUN" or "Gender" not in entry.features or entry.rival_genders():
        return bool(rows)
    # The forms have the gender that the treebank would give them, also in a Romanian plural.
    return any(
        unify_morphs(inherent("NOUN", row.morph), inherent("NOUN", morph)) is not None
        for row in rows
        for form, morph in entry.forms
        if fold(form) == fold(row.form)
    )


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
    parser.add_argument("--models", type=Path)
    arguments = parser.parse_args()
    calibration, totals = defaultdict(list), Counter()
    for lang in arguments.langs or bundled_languages():
        defaulter = Defaulter.load(lang)
        dev = arguments.data / "ud" / lang / "dev.conllu"
        sentences = list(read_conllu(dev))
        if arguments.part == "harvest":
            cells = score_harvest(defaulter, sentences, dev, arguments, calibration, totals)
        else:
            gold = unknown_words(defaulter, sentences, CATEGORIES)
            if arguments.part == "lower":
                gold = {word.lower(): rows for word, rows in reversed(gold.items())}
            cells = score_entries(defaulter.default_all(gold), gold, calibration)
        print(f"| {lang} | {cells} |", flush=True)
    print(", ".join(f"{name} {number}" for name, number in totals.items()))
    print_calibration(calibration)


if __name__ == "__main__":
    main()
