"""The probabilities of tags for the words of a list, which have no context but each other."""

from collections import Counter
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from spacy_defaulter.defaulting.candidates import Sighting, reweighed
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, UPPER, case_of, fold, with_case

# A list in which so many words have one case is not telling anything by it.
_UNIFORM_CASE = 0.95
_SHORTEST_LIST = 3
# The odds in a usual word list, against those in a text. They count as so many of a list's words.
_EXPECTED = {"NOUN": 1.0, "VERB": 1.0, "ADJ": 1.0, "ADV": 1.0, "PROPN": 0.4}
_CLOSED, _CITED = 0.1, 2.0
_PRIOR_WORDS = 30
_MOST_ODDS = 5.0
_ROUNDS = 10

T = TypeVar("T")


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
    seen = guesser.pack.vocabulary.readings(fold(word))
    if seen:
        counts = guesser.pack.vocabulary.counts
        nouns = sum(counts[row] for row in seen if row.pos in ("NOUN", "PROPN"))
        return nouns / sum(counts[row] for row in seen)
    votes = {True: 0.01, False: 0.01}
    for rank, h in enumerate(guesser.hypotheses(word)[:6]):
        votes[h.pos in ("NOUN", "PROPN")] += 0.4**rank
    share = votes[True] / sum(votes.values())
    capitals = guesser.pack.lists.usage(fold(word)).capitals
    return (share + 3 * (capitals - 1) / 5) / 4 if capitals else share


def adapt(guesser: Guesser, sightings: Sequence[Sighting]) -> None:
    """Weighs the candidates by what the list is like.

    A list of terms has fewer names than a text has, and more citation forms.
    """
    open_words = [s for s in sightings if s.pos is None and not guesser.is_known(s.word)]
    rare = [
        rows[0]
        for rows in guesser.pack.vocabulary.by_key.values()
        if len(rows) == 1 and guesser.pack.vocabulary.counts[rows[0]] == 1
    ]
    if not (open_words and rare):
        return
    by_category = _odds(
        [[(c.pos, c.probability) for c in s.candidates] for s in open_words],
        Counter(row.pos for row in rare),
        {pos: _EXPECTED.get(pos, _CLOSED) for pos in guesser.tagset.categories},
    )
    by_citation = _odds(
        [[(c.key[0] == fold(s.word), c.probability) for c in s.candidates] for s in open_words],
        Counter(fold(row.form) == fold(row.lemma) for row in rare),
        {True: _CITED, False: 1.0},
    )
    for s in open_words:
        odds = [by_category[c.pos] * by_citation[c.key[0] == fold(s.word)] for c in s.candidates]
        s.candidates = reweighed(s.candidates, odds)


def _odds(
    words: list[list[tuple[T, float]]], in_text: Counter[T], expected: dict[T, float]
) -> dict[T, float]:
    """How much commoner each class is in the list than among a text's rare words.

    It is found by expectation maximisation (Saerens, Latinne and Decaestecker 2002).
    """
    classes = list(expected)
    shares = np.zeros((len(words), len(classes)))
    for row, candidates in zip(shares, words, strict=True):
        for label, probability in candidates:
            row[classes.index(label)] += probability
    prior = np.array([in_text[label] + 1.0 for label in classes])
    prior /= prior.sum()
    odds = np.array(list(expected.values()))
    assumed = prior * odds / (prior @ odds)
    for _ in range(_ROUNDS):
        adapted = shares * odds + 1e-12
        counts = (adapted / adapted.sum(1, keepdims=True)).sum(0)
        odds = (counts + _PRIOR_WORDS * assumed) / (len(words) + _PRIOR_WORDS) / prior
        odds = np.minimum(odds, _MOST_ODDS * np.array(list(expected.values())))
    return dict(zip(classes, odds.tolist(), strict=True))
