"""Measures `terms` on ACTER, with its own weights and with weights that never saw the domain.

usage: python benchmarks/terms.py DATA [--cache FOLDER] [--without MEASURE...]

DATA/terms/LANG/DOMAIN has `texts/` and `terms.tsv`. Terms are compared as the text spells them, in
lower case. The last line has the weights that all domains together give.
"""

import argparse
import io
import pickle
from functools import cache
from pathlib import Path

import numpy as np

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import batched, document_files, passages
from spacy_defaulter.defaulting.workers import on_this_machine
from spacy_defaulter.progress import Progress
from spacy_defaulter.terms import scoring
from spacy_defaulter.terms.counting import Candidates
from spacy_defaulter.terms.extraction import abbreviation_links, read_words
from spacy_defaulter.terms.reading import TermReader
from spacy_defaulter.terms.spellings import spellings_of
from spacy_defaulter.terms.text import Text

NEWTON_STEPS = 8


def spelled(term):
    return " ".join(term.lower().replace("’", "'").replace("' ", "'").split())


@cache
def reader_of(lang):
    defaulter = Defaulter.load(lang)
    return TermReader(defaulter.guesser, defaulter.builder.tables)


def candidates_of(folder):
    """The measures of all candidates, their abbreviations, and the spellings of each."""
    reader, text = reader_of(folder.parent.name), Text(io.BytesIO())
    guesser = reader.guesser
    read = passages(document_files([folder / "texts"]), guesser.lang, "text", guesser.lexicon)
    with on_this_machine(reader, 1) as run:
        candidates = Candidates(text, read_words(guesser, run, batched(read), text, Progress()))
    found = spellings_of(text, candidates, np.arange(len(candidates.keys)))
    spellings = [[spelled(word) for word, _ in own.counts.most_common()] for own in found]
    return scoring.measures(candidates), abbreviation_links(text, candidates), spellings


class Corpus:
    def __init__(self, folder, cache_folder):
        self.lang, self.domain = folder.parts[-2:]
        path = cache_folder and cache_folder / f"{self.lang}-{self.domain}.pickle"
        found = pickle.loads(path.read_bytes()) if path and path.exists() else candidates_of(folder)
        if path:
            path.write_bytes(pickle.dumps(found))
        self.measures, self.links, self.spellings = found
        rows = (folder / "terms.tsv").read_text("utf-8").splitlines()
        self.gold = {spelled(row.split("\t")[0]) for row in rows if row}
        self.labels = [len(self.gold & set(own)) / len(set(own)) for own in self.spellings]

    def score(self, weights):
        """F1, the right ones among the first hundred, and the recall of terms of several words."""
        scores = scoring.scores(self.measures, self.links, weights)
        order = np.argsort(-scores, kind="stable")
        entries = [self.spellings[n] for n in order[: scoring.cut_off(scores[order])]]
        found, several = set().union(*entries), {term for term in self.gold if " " in term}
        return (
            200 * len(found & self.gold) / (len(found) + len(self.gold)),
            sum(not self.gold.isdisjoint(words[:3]) for words in entries[:100]),
            100 * len(found & several) / len(several),
        )


def fitted(corpora, names):
    """Logistic regression, with a weak pull towards zero."""
    rows = np.vstack([np.column_stack([c.measures[name] for name in names]) for c in corpora])
    labels, weights = np.concatenate([c.labels for c in corpora]), np.zeros(len(names))
    for _ in range(NEWTON_STEPS):
        p = 1 / (1 + np.exp(-rows @ weights))
        curvature = (rows.T * p * (1 - p)) @ rows + np.eye(len(names))
        weights += np.linalg.solve(curvature, rows.T @ (labels - p) - weights)
    return dict(zip(names, weights.round(2).tolist(), strict=True))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cache", type=Path, help="keeps the measures; empty it after a change")
    parser.add_argument("--without", nargs="*", default=[], choices=list(scoring.WEIGHTS))
    given = parser.parse_args()
    if given.cache:
        given.cache.mkdir(parents=True, exist_ok=True)
    corpora = [Corpus(folder, given.cache) for folder in sorted(given.data.glob("terms/*/*/"))]
    names = [name for name in scoring.WEIGHTS if name not in given.without]
    domains = {corpus.domain for corpus in corpora}
    unseen = {d: fitted([c for c in corpora if c.domain != d], names) for d in domains}
    print("| Language | Bundled weights | Leaving the domain out |")
    for lang in sorted({corpus.lang for corpus in corpora}):
        own = [
            (c.score(scoring.WEIGHTS), c.score(unseen[c.domain])) for c in corpora if c.lang == lang
        ]
        cells = ("{:.1f} / {:.0f} / {:.1f}".format(*means) for means in np.mean(own, axis=0))
        print(f"| {lang} | {' | '.join(cells)} |")
    print(fitted(corpora, names))


if __name__ == "__main__":
    main()
