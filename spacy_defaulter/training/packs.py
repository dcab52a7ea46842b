"""Trains a pack from annotated text and whatever else is known of the language."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import srsly

from spacy_defaulter import pack
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.skim import Skimmer
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.formats.stored import file_ends
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.inflections import Inflections
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import LOWER, case_of
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.paradigms import Paradigms
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.choice import ChoiceModel
from spacy_defaulter.ranking.evidence import Witness
from spacy_defaulter.training.corpus import TrainingSentence, fingerprints, vocabulary_of
from spacy_defaulter.training.folds import FOLDS, Examples, WithGaps, count_views
from spacy_defaulter.training.network import train_network
from spacy_defaulter.training.paradigms import learn_paradigms
from spacy_defaulter.training.tables import Counts, learn_endings, learn_inflections

# Tokens to learn from in all. A small text is read more often, within these bounds.
_TOKENS = 1_800_000
_LEAST_EPOCHS, _MOST_EPOCHS = 12, 48


@dataclass
class Knowledge:
    """What a pack knows besides its training text."""

    lists: WordLists = field(default_factory=WordLists.build)
    formation: Formation = field(default_factory=Formation)
    #: Learned from the training text alone if there are none.
    paradigms: Paradigms | None = None
    #: Lines that override the learned ones.
    endings: EndingsTable = field(default_factory=EndingsTable)
    #: Files that go into the pack as they are, by name.
    files: dict[str, bytes] = field(default_factory=dict)
    credits: list[dict[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Settings:
    epochs: int | None = None
    seed: int = 0
    #: Sources of hypotheses to do without, for an ablation.
    without: tuple[str, ...] = ()


@rare_garbage_collection()
def write_pack(
    folder: Path,
    lang: str,
    text: Sequence[TrainingSentence],
    knowledge: Knowledge,
    settings: Settings,
    progress: Progress,
) -> None:
    """Fills an empty folder."""
    listed = Counts.of_lists(knowledge.lists)

    def tables(vocabulary: Vocabulary) -> tuple[Inflections, EndingsTable]:
        counts = Counts(vocabulary)
        endings = learn_endings(counts, listed).overridden_by(knowledge.endings)
        return learn_inflections(counts, listed), endings

    def make_witnesses(texts: list[list[TrainingSentence]]) -> list[Witness]:
        """A witness for each text, all with the tables of the first."""
        vocabularies = [vocabulary_of(sentences) for sentences in texts]
        learned = tables(vocabularies[0])
        witnesses = []
        for view, vocabulary in enumerate(vocabularies):
            lists = WithGaps(knowledge.lists, vocabulary.size) if view else knowledge.lists
            lexicon = Lexicon(vocabulary, lists)
            skimmer = Skimmer(lexicon, *learned, knowledge.formation, settings.without)
            witnesses.append(Witness(skimmer, vocabulary, lists))
        return witnesses

    with progress.task("Analysing the text", FOLDS * count_views(text)) as advance:
        examples = Examples(text, make_witnesses, advance)
    size = sum(len(sentence.words) for sentence in text)
    epochs = settings.epochs or min(max(_TOKENS // size, _LEAST_EPOCHS), _MOST_EPOCHS)
    with progress.task("Training the ranker", 2 * epochs + 1) as advance:
        network = train_network(
            examples.samples, examples.evidence, examples.tags, epochs, settings.seed, advance
        )
        lemmas = ChoiceModel.fit_tuned(examples.lemmas)
        advance()

    vocabulary = vocabulary_of(text)
    inflections, endings = tables(vocabulary)
    vocabulary.write(folder / pack.VOCABULARY)
    inflections.write(folder / pack.INFLECTIONS)
    endings.write(folder / pack.ENDINGS)
    knowledge.formation.write(folder)
    with progress.task("Writing the paradigms"):
        words = (word for sentence in text for word in sentence.words)
        (knowledge.paradigms or learn_paradigms((), words, lang="")).write(folder)
    sentences = sorted(set(fingerprints([w.form for w in s.words] for s in text)))
    files = {
        **knowledge.files,
        pack.WORD_LISTS: knowledge.lists.to_bytes(),
        pack.NETWORK: network.to_bytes(),
        pack.LEMMAS: lemmas.to_bytes(),
        pack.SENTENCES: np.array(sentences, "<u4").tobytes(),
    }
    pack.write_files(files, folder)
    written = pack.read_files(folder)
    manifest = {
        "format": pack.FORMAT,
        "lang": lang,
        "words": size,
        "capitalised": _capitalised(vocabulary),
        "without": list(settings.without),
        "sources": knowledge.credits,
        "files": list(written),
        "ends": file_ends(written),
    }
    srsly.write_json(folder / pack.MANIFEST, manifest)


def _capitalised(vocabulary: Vocabulary) -> list[str]:
    """The categories whose lemmas begin with a capital."""
    cases = Counter((word.pos, case_of(word.lemma) != LOWER) for word in vocabulary)
    return [pos for pos in OPEN_CATEGORIES if cases[pos, True] > cases[pos, False]]
