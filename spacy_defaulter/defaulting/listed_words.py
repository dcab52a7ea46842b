"""The probabilities of tags for the words of a list, which have no context but each other."""

from collections.abc import Sequence

import numpy as np

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, UPPER, case_of, fold, with_case

# A list in which so many words have one case is not telling anything by it.
_UNIFORM_CASE = 0.95
_SHORTEST_LIST = 3
# The training text counts as so many words of the list in estimating the list's categories.
_PRIOR_WORDS = 50
_ROUNDS = 10


def spellings(words: Sequence[str]) -> list[str]:
    """The words as they are analysed: in lower case, if the list is all in capitals."""
    capitals = sum(case_of(word) == UPPER for word in words)
    if len(words) >= _SHORTEST_LIST and capitals >= _UNIFORM_CASE * len(words):
        return [fold(word) for word in words]
    return list(words)


def is_lower_case(words: Sequence[str]) -> bool:
    return sum(case_of(word) == LOWER for word in words) >= _UNIFORM_CASE * len(words)


def tag_probabilities(guesser: Guesser, word: str, pos: str | None, caseless: bool) -> np.ndarray:
    """With `caseless`, a word in lower case may be of a category that is always capitalised."""
    row = guesser.belief(word).row
    capitalised = guesser.pack.manifest.get("capitalised", ())
    if case_of(word) != LOWER or not capitalised:
        return row
    if pos in capitalised:
        return guesser.belief(with_case(word, TITLE)).row
    if pos or not caseless or "NOUN" not in capitalised:
        return row
    share = _capital_share(guesser, word)
    return (1 - share) * row + share * guesser.belief(with_case(word, TITLE)).row


def _capital_share(guesser: Guesser, word: str) -> float:
    """How likely it is that a text would capitalise the word."""
    findings = guesser.ranker.findings(word)
    seen = guesser.pack.vocabulary.readings(fold(word))
    if seen:
        counts = guesser.pack.vocabulary.counts
        nouns = sum(counts[row] for row in seen if row.pos in ("NOUN", "PROPN"))
        return nouns / sum(counts[row] for row in seen)
    votes = {True: 0.01, False: 0.01}
    for rank, h in enumerate(findings.hypotheses[:6]):
        votes[h.pos in ("NOUN", "PROPN")] += 0.4**rank
    share = votes[True] / sum(votes.values())
    capitals = guesser.pack.lists.usage(fold(word)).capitals
    return (share + 3 * (capitals - 1) / 5) / 4 if capitals else share


def category_odds(guesser: Guesser, shares: np.ndarray) -> dict[str, float]:
    """How much commoner each category is in the list than among a text's unknown words.

    `shares` is words by categories. A list of terms has few names, and a list of verbs few nouns;
    expectation maximisation finds that out (Saerens, Latinne and Decaestecker 2002).
    """
    categories, vocabulary = guesser.tagset.categories, guesser.pack.vocabulary
    prior = np.ones(len(categories))
    for rows in vocabulary.by_key.values():
        if len(rows) == 1 and vocabulary.counts[rows[0]] == 1 and rows[0].pos in categories:
            prior[categories.index(rows[0].pos)] += 1
    prior /= prior.sum()
    odds = np.ones(len(categories))
    for _ in range(_ROUNDS):
        adapted = shares * odds + 1e-12
        counts = (adapted / adapted.sum(1, keepdims=True)).sum(0)
        odds = (counts + _PRIOR_WORDS * prior) / (len(shares) + _PRIOR_WORDS) / prior
    return dict(zip(categories, odds.tolist(), strict=True))
