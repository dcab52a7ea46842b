"""Learns how likely each analysis of a word is, out of context."""

import random
from collections.abc import Iterable, Sequence

from spacy_defaulter.analysis.choice import Choice, Weights, fit
from spacy_defaulter.analysis.morphology import Morphology, Tables
from spacy_defaulter.core.analysis import Analysis
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.tagset import Tagset

_PULL = 1.5
# More examples than this hardly change the weights.
_MOST_CHOICES = 45_000
_MOST_WEIGHTS = 30_000


def choices_of(tables: Tables, tagset: Tagset, words: Iterable[Listing]) -> list[Choice]:
    """For each distinct labelled word: its analyses, and which of them are right."""
    scorer = Weights().scorer()
    morphology = Morphology(tables, scorer)
    choices = []
    for word in dict.fromkeys(word for word in words if word.pos):
        scorer.heard = []
        analyses = morphology.word(word.form).analyses
        merits = [_merit(analysis, word, tagset) for analysis in analyses]
        if best := max(merits):
            choices.append(Choice.heard(scorer.heard, [merit == best for merit in merits]))
    return choices


def _merit(analysis: Analysis, word: Listing, tagset: Tagset) -> int:
    """Treebanks have wrong lemmas as well as wrong features, so either may be the right half."""
    if CATEGORIES[analysis.pos] != word.pos:
        return 0
    has_lemma = analysis.lemma == fold(word.lemma) or not word.lemma
    return 1 + has_lemma + analysis.cells.has(tagset.index.get(word[2:4], -1))


def learn_weights(choices: Sequence[Choice]) -> Weights:
    some = random.Random(0).sample(choices, min(len(choices), _MOST_CHOICES))
    return fit(some, _PULL, _MOST_WEIGHTS)
