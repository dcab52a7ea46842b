"""Trains a pack from annotated text and whatever else is known of the language."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import srsly

from spacy_defaulter import pack
from spacy_defaulter.analysis.cells import Cells, all_tags
from spacy_defaulter.analysis.choice import Choice, Weights
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.morphology import Tables
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.formats.stored import file_ends
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import LOWER, case_of
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.paradigms import Inflector, Paradigms
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.tagset import Tagset
from spacy_defaulter.training.corpus import TrainingSentence, fingerprints, vocabulary_of
from spacy_defaulter.training.examples import Examples
from spacy_defaulter.training.folds import FOLDS, View, count_views, views_of
from spacy_defaulter.training.generating import generated_sentences
from spacy_defaulter.training.network import train_network
from spacy_defaulter.training.paradigms import learn_paradigms
from spacy_defaulter.training.tables import Counts, learn_endings
from spacy_defaulter.training.weighing import choices_of, learn_weights

# Tokens to learn from in all. A small text is read more often, within these bounds.
_TOKENS = 1_800_000
_LEAST_EPOCHS, _MOST_EPOCHS = 12, 48
_MOST_TAGS = 1500
# The verbs of generated sentences are at least this frequent.
_USUAL_VERB = 2.0
# The folds are weighed in so many groups, each by what the others teach.
_GROUPS = 3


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
    listed, vocabulary = Counts.of_lists(knowledge.lists), vocabulary_of(text)

    def endings_of(words: Vocabulary) -> EndingsTable:
        return learn_endings(Counts(words), listed).overridden_by(knowledge.endings)

    with progress.task("Learning the paradigms"):
        words = [word for sentence in text for word in sentence.words]
        paradigms = knowledge.paradigms or learn_paradigms((), words, lang="")
    seen = Counter(word[2:4] for word in (*words, *(w for s in text for w in s.tokens)))
    cells = Cells(all_tags(dict(seen.most_common(_MOST_TAGS)), paradigms), vocabulary, paradigms)
    known = vocabulary, knowledge.lists, paradigms.listed, cells, knowledge.formation
    tables = Tables(*known, endings_of(vocabulary), _capitalised(vocabulary), settings.without)
    made = list(generated_sentences(text, *_verbs(tables)))
    extended = [*text, *(sentence for _, sentence in made)]
    origins = [*range(len(text)), *(origin for origin, _ in made)]
    views = views_of(extended, origins, tables, endings_of, knowledge.paradigms is None)
    epochs = settings.epochs or min(max(_TOKENS // len(words), _LEAST_EPOCHS), _MOST_EPOCHS)
    with progress.task("Analysing the text", FOLDS * count_views(text)) as advance:
        weights, examples = _weigh(views, Examples(extended, Tagset(cells.tags)), advance)
    with progress.task("Training the ranker", 2 * epochs) as advance:
        cues, samples = examples.finish()
        network = train_network(samples, cues, cells.tags, epochs, settings.seed, advance)

    vocabulary.write(folder / pack.VOCABULARY)
    written_words = Vocabulary.read(folder / pack.VOCABULARY)
    tables.endings.write(folder / pack.ENDINGS)
    knowledge.formation.write(folder)
    paradigms.write(folder)
    sentences = sorted(set(fingerprints([w.form for w in s.words] for s in text)))
    files = {
        **knowledge.files,
        pack.VOCABULARY_INDEX: written_words.index((folder / pack.VOCABULARY).read_bytes()),
        pack.WORD_LISTS: knowledge.lists.to_bytes(),
        pack.NETWORK: network.to_bytes(),
        pack.WEIGHTS: weights.to_bytes(),
        pack.SENTENCES: np.array(sentences, "<u4").tobytes(),
    }
    pack.write_files(files, folder)
    written = pack.read_files(folder)
    manifest = {
        "format": pack.FORMAT,
        "lang": lang,
        "words": len(words),
        "capitalised": tables.capitalised,
        "without": list(settings.without),
        "sources": knowledge.credits,
        "files": list(written),
        "ends": file_ends(written),
    }
    srsly.write_json(folder / pack.MANIFEST, manifest)


def _verbs(tables: Tables) -> tuple[Inflector, list[str]]:
    """What inflects verbs, and the listed ones that are in use."""
    paradigms, lists = tables.cells.paradigms, tables.lists
    usual = (key for key in tables.roots.keys() if lists.frequency(key) >= _USUAL_VERB)  # noqa: SIM118
    verbs = [key for key in usual if paradigms.roots(key, "VERB")]
    return Inflector(paradigms, Lexicon(tables.vocabulary, lists)), verbs


def _weigh(
    views: Iterable[View], examples: Examples, advance: Callable[[], None]
) -> tuple[Weights, Examples]:
    """Learns the weights of analyses, and fills the network's examples."""
    kept: list[View] = []
    groups: list[list[Choice]] = [[] for _ in range(_GROUPS)]
    for view in views:
        words = (word for _, words in view.sentences for word in words)
        groups[view.fold % _GROUPS] += choices_of(view.tables, examples.tagset, words)
        kept.append(view)
        advance()
    for number, own in enumerate(groups):
        weights = learn_weights(
            [choice for group in groups if group is not own for choice in group]
        )
        for view in (view for view in kept if view.fold % _GROUPS == number):
            examples.add(view, weights)
    return learn_weights([choice for group in groups for choice in group]), examples


def _capitalised(vocabulary: Vocabulary) -> list[str]:
    """The categories whose lemmas begin with a capital."""
    cases = Counter((word.pos, case_of(word.lemma) != LOWER) for word in vocabulary)
    return [pos for pos in OPEN_CATEGORIES if cases[pos, True] > cases[pos, False]]
