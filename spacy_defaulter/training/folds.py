"""Shows the ranker each sentence as new text: with a lexicon made from the other sentences."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.cells import Cells
from spacy_defaulter.analysis.morphology import Tables
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.listing import FUNCTION_WORDS, Listing
from spacy_defaulter.lexicon.spelling import without_accents
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.training.corpus import TrainingSentence, vocabulary_of
from spacy_defaulter.training.paradigms import learn_paradigms

FOLDS = 10
# For each view, how far after a sentence's own fold those of its lexicon lie.
_LEXICON_FOLDS = (range(1, FOLDS), range(2, FOLDS, 2))
_GAP_EVERY = 5
# In the second view one sentence in so many is a heading in capitals, and one is typed without
# accents. Half of the headings are both.
_CAPITALS_EVERY, _UNACCENTED_EVERY = 30, 20
# With more text than this, a second view costs more time than it gains.
_ONE_VIEW_FROM = 300_000


class View(NamedTuple):
    """The sentences of one fold, by their index, and the tables that they are analysed with."""

    fold: int
    tables: Tables
    sentences: list[tuple[int, list[Listing]]]


def count_views(text: Sequence[TrainingSentence]) -> int:
    return 2 if sum(len(sentence.words) for sentence in text) < _ONE_VIEW_FROM else 1


def families(lists: WordLists) -> np.ndarray:
    """A number for each form's first letters, which its relatives share. A long word has more of
    them, so that it can be hidden while its parts stay. Nobody coins function
    words, so theirs is -1."""
    numbers = [zlib.crc32(key[: 7 if len(key) > 8 else 4].encode()) >> 1 for key in lists.keys()]  # noqa: SIM118
    return np.where(lists.having(FUNCTION_WORDS), -1, np.array(numbers, np.int64))


def views_of(
    text: Sequence[TrainingSentence],
    origins: Sequence[int],
    whole: Tables,
    endings_of: Callable[[Vocabulary], EndingsTable],
    learns_paradigms: bool,
) -> Iterator[View]:
    """`origins` has, for each sentence, the index of the real one that it is or was made from.

    In the first view a sentence has the treebank's words and a lexicon of nine folds. In the second
    it has a tokenizer's tokens and a lexicon of four, and the word lists lack some families of
    words. Nearly every regular word of a treebank is listed, so without such gaps the ranker would
    learn that an unlisted word is a name or a typing error. A user's terms are neither.
    """
    size = max(origins) + 1
    # Whole runs of sentences, so that a text's names and terms are new together.
    folds = [origin * FOLDS // size for origin in origins]
    count = count_views(text[:size])
    of_lists, of_roots = families(whole.lists), families(whole.roots)
    roots = list(whole.roots.keys())
    # A root that only the text has is known where its sentence is.
    from_text = {
        number: key
        for number, key in enumerate(roots)
        if key in whole.vocabulary.by_lemma and not whole.lists.lookup(key)
    }
    for fold in range(FOLDS):
        tables = whole
        for view, steps in enumerate(_LEXICON_FOLDS[:count]):
            others = [
                s for s, f in zip(text[:size], folds, strict=False) if (f - fold) % FOLDS in steps
            ]
            vocabulary = vocabulary_of(others)
            if not view:
                tables = tables._replace(endings=endings_of(vocabulary))
            if learns_paradigms and not view:
                paradigms = learn_paradigms((), (word for s in others for word in s.words), lang="")
                cells = Cells(whole.cells.tags, whole.vocabulary, paradigms)
                tables = tables._replace(cells=cells, roots=paradigms.listed)
            elif learns_paradigms:
                hidden = [key not in vocabulary.by_lemma for key in tables.roots.keys()]  # noqa: SIM118
                tables = tables._replace(roots=tables.roots.hiding(hidden))
            else:
                unseen = _gaps(of_roots, fold) & bool(view)
                unseen[[n for n, key in from_text.items() if key not in vocabulary.by_lemma]] = True
                unseen[
                    [whole.roots.layer.find(k) for k in vocabulary.by_lemma if k in whole.roots]
                ] = False
                tables = tables._replace(roots=whole.roots.hiding(unseen))
            if view:
                tables = tables._replace(lists=whole.lists.hiding(_gaps(of_lists, fold)))
            own = (index for index, f in enumerate(folds) if f == fold)
            sentences = [
                (i, _shown(text[i], i, view == 1 or (count == 1 and i % 2 == 1))) for i in own
            ]
            yield View(fold, tables._replace(vocabulary=vocabulary), sentences)


def _gaps(numbers: np.ndarray, fold: int) -> np.ndarray:
    return (numbers >= 0) & ((numbers >> fold) % _GAP_EVERY == 0)


def _shown(sentence: TrainingSentence, index: int, as_tokens: bool) -> list[Listing]:
    words = sentence.tokens if as_tokens else sentence.words
    if as_tokens and index % _CAPITALS_EVERY == 1:
        words = [word._replace(form=word.form.upper()) for word in words]
    if as_tokens and index % _UNACCENTED_EVERY == 1:
        words = [word._replace(form=without_accents(word.form)) for word in words]
    return words
