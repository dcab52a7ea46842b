"""Accuracy and calibration on the unknown words of the dev files.

usage: python benchmarks/tagging.py DATA [LANG...] [--packs FOLDER] [--plot FILE]
"""

import argparse
from pathlib import Path

import numpy as np
from spacy.tokens import Doc

from spacy_defaulter.formats.conllu import Row, read_conllu
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pack import BUNDLED, bundled_languages
from spacy_defaulter.paradigms.selection import compare
from spacy_defaulter.pipeline.running import make_pipeline
from spacy_defaulter.ranking.accuracy import MEASURES, is_oov, verdicts

BINS = 10
TAG, CONFIDENCE = MEASURES.index("tag"), -1


def is_generated(inflector, word, reading):
    """Whether `inflect` gives the word for the reading's lemma and tag; NaN if it is not asked."""
    pos, morph = reading["pos"], reading.get("morph", "")
    if pos not in ("NOUN", "VERB", "ADJ") or reading.get("source", "spelling") == "spelling":
        return np.nan
    slots = inflector.paradigm(reading["lemma"], pos, inherent(pos, morph)).slots
    return any(fold(s.form) == fold(word) and not compare(s.selectors, morph)[0] for s in slots)


def judge(lang, pack, dev):
    """A row for each unknown word: the three verdicts, that of the top two, whether its
    paradigm has it, and the confidence."""
    nlp, component = make_pipeline(lang, pack=pack)
    seen, sentences = component.guesser.pack.vocabulary.words(), list(read_conllu(dev))
    docs = nlp.pipe(Doc(nlp.vocab, [word.form for word in s.words]) for s in sentences)
    rows = []
    for sentence, doc in zip(sentences, docs, strict=True):
        for gold, token in zip(sentence.words, doc, strict=True):
            if is_oov(gold.form, seen):
                right = verdicts(gold, Row(gold.form, token.lemma_, token.pos_, str(token.morph)))
                # Another spelling of a known word has no readings, and counts as sure.
                readings = token._.unk_guesses or [{"pos": token.pos_, "confidence": 1.0}]
                is_kept = any(reading["pos"] == gold.pos for reading in readings)
                is_form = is_generated(component.guesser.inflector, gold.form, readings[0])
                rows.append(
                    [*map(right.get, MEASURES), is_kept, is_form, readings[0]["confidence"]]
                )
    return np.array(rows, float)


def bins(rows):
    """The size, mean confidence and accuracy of each bin that has words."""
    numbers = np.minimum(rows[:, CONFIDENCE] * BINS, BINS - 1).astype(int)
    groups = (rows[numbers == number] for number in np.unique(numbers))
    return np.array([(len(g), g[:, CONFIDENCE].mean(), g[:, TAG].mean()) for g in groups]).T


def report(name, rows):
    *accuracies, top_two, forms = (f"{100 * x:.1f}" for x in np.nanmean(rows[:, :CONFIDENCE], 0))
    sizes, confidence, accuracy = bins(rows)
    error = np.average(abs(confidence - accuracy), weights=sizes)
    cells = name, f"{len(rows):,}", " / ".join(accuracies), top_two, forms, f"{error:.3f}"
    print(f"| {' | '.join(cells)} |", flush=True)


def plot(rows, path):
    from matplotlib.figure import Figure

    sizes, confidence, accuracy = bins(rows)
    figure = Figure((4.6, 4.2), layout="constrained")
    axes = figure.subplots()
    axes.plot([0, 1], [0, 1], color="0.7", linestyle="--")
    axes.plot(confidence, accuracy, marker="o")
    for size, *point in zip(sizes, confidence, accuracy, strict=True):
        axes.annotate(f"{size:,.0f}", point, (-7, 4), textcoords="offset points", ha="right")
    axes.set(xlabel="Confidence of the best reading", ylabel="Share with the right whole tag")
    figure.savefig(path, dpi=110)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*", default=bundled_languages())
    parser.add_argument("--packs", type=Path, default=BUNDLED, help="has a pack for each language")
    parser.add_argument("--plot", type=Path, help="where to draw the reliability diagram")
    given = parser.parse_intermixed_args()
    print("| Language | Words | UPOS / tag / lemma | Top two | Generated | Calibration error |")
    print("|---|---|---|---|---|---|")
    judged = []
    for lang in given.langs:
        judged.append(judge(lang, given.packs / lang, given.data / "ud" / lang / "dev.conllu"))
        report(lang, judged[-1])
    report("all", np.vstack(judged))
    if given.plot:
        plot(np.vstack(judged), given.plot)


if __name__ == "__main__":
    main()
