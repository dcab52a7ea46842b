"""Learns from derivations which of a word's candidate bases is the right one."""

import random
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.base_model import BaseModel
from spacy_defaulter.analysis.formation.candidates import Candidates, change_of, root_of
from spacy_defaulter.analysis.formation.cues import DERIVATIONS, Describer
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import INFERRED, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.training.derivations import Derivation

_LEAST_WORDS, _MOST_WORDS = 1_000, 30_000
_ENDINGS = 20
_EPOCHS = 4
_BATCH = 200
_RATE = 0.1
_PULL = 1.0
_MOST_WEIGHTS = 30_000


class Choice(NamedTuple):
    """A word's candidates: their cues by number, how many each has, and which are right."""

    cues: np.ndarray
    sizes: np.ndarray
    right: np.ndarray


@rare_garbage_collection()
def learn_base_model(
    derivations: Iterable[Derivation],
    lexicon: Lexicon,
    formation: Formation,
    listings: Iterable[Listing] = (),
) -> BaseModel | None:
    """None if the derivations are too few to beat the weights that all languages share.

    `listings` are what the lexicon was built from, if the derivations are among its sources.
    """
    model, names, choices = _choices(derivations, lexicon, formation, listings)
    return _weighed(model, names, choices) if len(choices) >= _LEAST_WORDS else None


def _weighed(model: BaseModel, names: list[str], choices: dict[str, Choice]) -> BaseModel:
    weights = _fit(list(choices.values()), len(names))
    strongest = np.argsort(-abs(weights), kind="stable")[:_MOST_WEIGHTS]
    model.weights = {names[i]: w for i in strongest if (w := round(float(weights[i]), 2))}
    return model


def _choices(
    derivations: Iterable[Derivation],
    lexicon: Lexicon,
    formation: Formation,
    listings: Iterable[Listing],
) -> tuple[BaseModel, list[str], dict[str, Choice]]:
    by_word: dict[str, list[Derivation]] = defaultdict(list)
    for row in derivations:
        by_word[row.derived].append(row)
    pairs = {
        word: sorted(
            {(fold(row.base).strip("-"), "".join(fold(row.affix).split())) for row in rows}
        )
        for word, rows in by_word.items()
    }
    model = _count(pairs)
    describer = Describer(Candidates(formation, model.endings), model)
    unlearned = _Unlearned(lexicon, by_word.values(), listings)
    numbers: dict[str, int] = defaultdict(lambda: len(numbers))
    choices = {}
    for word in random.Random(0).sample(sorted(pairs), min(len(pairs), _MOST_WORDS)):
        unlearned.leave_out(by_word[word])
        own = pairs[word]
        options = describer.describe(fold(word), word[:1].isupper(), unlearned, own)
        bases = {base for base, _ in own}
        right = [candidate.base in bases for candidate in options]
        cues = array("i", [numbers[cue] for cues in options.values() for cue in cues])
        # The last option, which has no cues, is that no candidate is right.
        sizes = [*map(len, options.values()), 0]
        choices[word] = Choice(np.array(cues), np.array(sizes), np.array([*right, not any(right)]))
    return model, list(numbers), choices


def _count(pairs: dict[str, list[tuple[str, str]]]) -> BaseModel:
    families: dict[str, list[str]] = defaultdict(list)
    uses: Counter[str] = Counter()
    endings: Counter[str] = Counter()
    for word, own in pairs.items():
        for base, form in own:
            change = change_of(base, root_of(fold(word), form, base))
            families[base].append(form)
            uses.update((form, f"{form} {change}"))
            if form.startswith("-") and "~" not in change:
                endings[change.partition(">")[0]] += 1
    return BaseModel(
        {base: " ".join(sorted(forms)) for base, forms in families.items()},
        dict(uses),
        [ending for ending, _ in endings.most_common(_ENDINGS)],
    )


class _Unlearned(Lexicon):
    """The lexicon as it would be without one word's rows, as it is for the words that users ask."""

    def __init__(
        self, lexicon: Lexicon, words: Iterable[list[Derivation]], listings: Iterable[Listing]
    ) -> None:
        super().__init__(*lexicon.parts)
        self.lexicon = lexicon
        self.mentions = Counter(lemma for rows in words for lemma in _lemmas(rows))
        self.given: set[str] = set()
        self.elsewhere: set[str] = set()
        for row in listings:
            if row.form == row.lemma:
                (self.given if row.origin == DERIVATIONS else self.elsewhere).add(fold(row.form))
        self.changed: dict[str, list[Listing]] = {}

    def leave_out(self, rows: list[Derivation]) -> None:
        alone = {lemma for lemma in _lemmas(rows) if self.mentions[lemma] == 1}
        self.changed = {key: self._without(key, alone) for key, _ in alone if key in self.given}

    def _without(self, key: str, alone: set[tuple[str, str]]) -> list[Listing]:
        kept, dropped = [], []
        for row in self.lexicon.lookup(key):
            # A row that has no category got an inferred one.
            given = (key, row.pos if row.origin == DERIVATIONS else "") in alone
            if given and row.origin in (DERIVATIONS, INFERRED) and fold(row.lemma) == key:
                dropped.append(row._replace(origin=INFERRED))
            else:
                kept.append(row)
        return kept + dropped if key in self.elsewhere else kept

    def lookup(self, key: str) -> list[Listing]:
        return self.changed[key] if key in self.changed else self.lexicon.lookup(key)


def _lemmas(rows: list[Derivation]) -> set[tuple[str, str]]:
    return {(fold(row.base), row.base_pos) for row in rows} | {
        (fold(row.derived), row.pos) for row in rows
    }


def _fit(choices: list[Choice], size: int) -> np.ndarray:
    """AdaGrad on the likelihood of all the right candidates together."""
    batches = []
    for start in range(0, len(choices), _BATCH):
        batch = choices[start : start + _BATCH]
        cues, sizes, right = (np.concatenate(column) for column in zip(*batch, strict=True))
        present, inverse = np.unique(cues, return_inverse=True)
        words = np.repeat(np.arange(len(batch)), [len(choice.sizes) for choice in batch])
        batches.append((present, inverse.astype(np.int32), sizes, right, words))
    weights, squares, occurrences = np.zeros(size), np.full(size, 0.1), np.zeros(size)
    for present, *_ in batches:
        occurrences[present] += 1
    for _ in range(_EPOCHS):
        for present, columns, sizes, right, words in batches:
            options = np.repeat(np.arange(len(sizes)), sizes)
            scores = np.bincount(options, weights[present][columns], len(sizes))
            odds = np.exp(np.clip(scores, -50, 50))
            errors = odds / np.bincount(words, odds)[words]
            errors -= odds * right / np.bincount(words, odds * right)[words]
            gradient = _PULL * weights[present] / occurrences[present]
            gradient += np.bincount(columns, errors[options], len(present))
            squares[present] += gradient**2
            weights[present] -= _RATE * gradient / np.sqrt(squares[present])
    return weights
