"""Tags a gold text and compares."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from spacy.language import Language

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import Row, Sentence
from spacy_defaulter.formats.corpus import corpus_files, read_corpus
from spacy_defaulter.pipeline.running import tag_words
from spacy_defaulter.pipeline.unk_guesser import UnkGuesser
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.accuracy import Tally, is_oov, verdicts
from spacy_defaulter.training.corpus import fingerprints


class Mistake(NamedTuple):
    gold: Row
    predicted: Row
    context: str


@dataclass
class Report:
    oov: Tally = field(default_factory=Tally)
    all: Tally = field(default_factory=Tally)
    #: Unknown words by their gold category.
    by_category: dict[str, Tally] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)
    #: The pipeline without the component, if it has others.
    before: "Report | None" = None
    #: How many of the longer gold sentences the pack was trained on.
    overlap: int = 0

    def to_json(self, *, errors: bool = False) -> dict[str, Any]:
        data: dict[str, Any] = {
            "oov": self.oov.percentages(),
            "all": self.all.percentages(),
            "by_category": {pos: t.percentages() for pos, t in sorted(self.by_category.items())},
        }
        if self.before:
            data["before"] = self.before.to_json()
        if errors:
            data["errors"] = [
                {"word": g.form, "gold": _labels(g), "predicted": _labels(p), "context": context}
                for g, p, context in self.mistakes
            ]
        return data


def _labels(row: Row) -> dict[str, str]:
    return {"lemma": row.lemma, "pos": row.pos, "morph": row.morph}


def evaluate(
    nlp: Language,
    component: UnkGuesser,
    path: Path,
    *,
    together: int = 1,
    progress: Progress | None = None,
) -> Report:
    """Unknown words are those that the pack's training text lacks, whatever the user has added."""
    pack = component.guesser.pack
    gold = [s for file in corpus_files([path]) for s in read_corpus(file, pack.lang)]
    if not any(word.pos for sentence in gold for word in sentence.words):
        raise DefaulterError("no word has a UPOS to compare with", path)
    seen = pack.vocabulary.words()

    def run(name: str) -> Report:
        with (progress or Progress()).task(name, len(gold)) as advance:
            tagged = (advance() or sentence for sentence in tag_words(nlp, gold, together))
            return compare(gold, tagged, seen)

    report = run("Tagging")
    if len(nlp.pipe_names) > 1:
        with nlp.select_pipes(disable=component.name):
            report.before = run("Tagging without the guesser")
    if pack.sentences is not None:
        marks = list(fingerprints([word.form for word in sentence.words] for sentence in gold))
        report.overlap = int(np.isin(marks, pack.sentences).sum())
    return report


def compare(
    gold: Sequence[Sentence], predicted: Iterable[Sentence], seen: Container[str]
) -> Report:
    report = Report()
    for sentence, tagged in zip(gold, predicted, strict=True):
        for index, (word, guess) in enumerate(zip(sentence.words, tagged.words, strict=True)):
            report.all.add(word, guess)
            if is_oov(word.form, seen):
                report.oov.add(word, guess)
                report.by_category.setdefault(word.pos, Tally()).add(word, guess)
                if not all(verdicts(word, guess).values()):
                    around = sentence.words[max(0, index - 4) : index + 5]
                    report.mistakes.append(Mistake(word, guess, " ".join(w.form for w in around)))
    return report
