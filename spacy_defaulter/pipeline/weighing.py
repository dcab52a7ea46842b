"""The one rule after a host: it chooses among a word's options, and yields where its answer is
impossible or far less likely.

Both sides' probabilities are multiplied, each to the power of its weight: first those of the
categories, then those of a noun's genders, and then those of the cells. How the numbers were
chosen is in docs/results/tagging.md.
"""

from typing import NamedTuple

import numpy as np

from spacy_defaulter.pipeline.scheme import Scheme

# The host's own category and cell start so far ahead, in nats for each unit of its weight.
_HEAD_START, _CELL_START = 2.0, 1.0
# What a category has that the form does not allow.
_IMPOSSIBLE = 1e-4
#: What is left to a label that a host rules out. Hosts are too sure of words that they never saw.
RULED_OUT = 1e-3
# Among a lemma's cells the odds of the host's weight count so many times more: those depend on
# context, of which it sees more. That matters most for a word that has a case.
_CELLS, _CASED_CELLS = 1.2, 3.0

Options = tuple[np.ndarray, np.ndarray, np.ndarray]


class Verdicts(NamedTuple):
    """The labels that some tokens can have, in the order of the tokens and then of the labels."""

    tokens: np.ndarray
    labels: np.ndarray
    probabilities: np.ndarray
    #: The pack's tag that speaks most for the label, or -1 if only the host does.
    tags: np.ndarray

    def best(self, category_of: np.ndarray) -> tuple["Verdicts", np.ndarray]:
        """The best label of each category, and the probability of that category."""
        keys = self.tokens * len(category_of) + category_of[self.labels]
        best, totals = _best(keys, self.probabilities)
        return Verdicts(*(column[best] for column in self)), totals


def weigh(
    scheme: Scheme,
    options: Options,
    theirs: np.ndarray,
    answers: np.ndarray,
    weights: np.ndarray,
    most: int | None = None,
) -> Verdicts:
    """`options` are as the ranker gives them. `theirs` has the host's probabilities, tokens by
    labels, and `answers` the label that it gave each token. Only so many categories are
    gone into, at `most`, and the host's."""
    totals = _categories(scheme, options, theirs, answers, weights)
    if most and most < totals.shape[1]:
        is_kept = totals >= np.sort(totals)[:, -most, None]
        is_kept[np.arange(len(answers)), scheme.theirs.category_of[answers]] = True
        kept = is_kept[options[0], scheme.category_of[options[1]]]
        options = options[0][kept], options[1][kept], options[2][kept]
    tokens, labels, support, tags = _labels(scheme, options, answers)
    heard, weight = theirs[tokens, labels] + RULED_OUT, weights[tokens]
    category = tokens * totals.shape[1] + scheme.theirs.category_of[labels]
    gender = category * (scheme.gender_of.max() + 1) + scheme.gender_of[labels]
    factor = np.where(scheme.has_case[answers[tokens]], _CASED_CELLS, _CELLS)
    context = factor * weight / (factor * weight + 1 - weight)
    cells = support ** (1 - context) * heard**context
    cells *= np.exp(context * _CELL_START * (labels == answers[tokens]))
    odds = _sums(gender, support) ** (1 - weight) * _sums(gender, heard) ** weight
    odds *= cells / _sums(gender, cells)
    return Verdicts(tokens, labels, totals.ravel()[category] * odds / _sums(category, odds), tags)


def _categories(
    scheme: Scheme, options: Options, theirs: np.ndarray, answers: np.ndarray, weights: np.ndarray
) -> np.ndarray:
    """Tokens by the host's categories."""
    (tokens, tags, chances), weight = options, weights[:, None]
    # The last column takes the categories that the host lacks.
    ours = np.zeros((len(answers), len(scheme.theirs.categories) + 1))
    np.add.at(ours, (tokens, scheme.category_of[tags]), chances.astype(float))
    given = np.arange(len(answers)), scheme.theirs.category_of[answers]
    ours[given] += _IMPOSSIBLE
    totals = ours[:, :-1] ** (1 - weight) * (scheme.theirs.totals(theirs) + RULED_OUT) ** weight
    totals[given] *= np.exp(weights * _HEAD_START)
    totals *= ours[:, :-1] > 0
    return totals / totals.sum(1, keepdims=True)


def _labels(scheme: Scheme, options: Options, answers: np.ndarray) -> tuple[np.ndarray, ...]:
    """As `Verdicts`, by the pack alone. A category that only the host allows has its answer."""
    tokens, tags, chances = options
    is_alone = np.ones(len(answers), bool)
    is_alone[tokens[scheme.category_of[tags] == scheme.theirs.category_of[answers][tokens]]] = False
    alone, (which, labels, fits) = np.flatnonzero(is_alone), scheme.links(tags)
    tokens, labels = np.append(tokens[which], alone), np.append(labels, answers[alone])
    support = np.append(chances[which] * fits, np.ones(len(alone)))
    tags = np.append(tags[which], np.full(len(alone), -1))
    best, support = _best(tokens * len(scheme.theirs.tags) + labels, support)
    return tokens[best], labels[best], support, tags[best]


def _sums(groups: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each value, the sum of its group."""
    return np.bincount(groups, values)[groups]


def _best(keys: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each distinct key, the index of its greatest value, and the sum of its values."""
    order = np.argsort(keys, kind="stable")
    keys, values = keys[order], values[order]
    is_first = np.append(True, keys[1:] != keys[:-1])
    starts = np.flatnonzero(is_first)
    is_best = values == np.maximum.reduceat(values, starts)[np.cumsum(is_first) - 1]
    best = np.minimum.reduceat(np.where(is_best, order, len(order)), starts)
    return best, np.add.reduceat(values, starts)
