"""The probabilities of tags for the words of a list, which have no context but each other."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from spacy_defaulter.defaulting.candidates import Sighting, reweighed
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, UPPER, case_of, fold, with_case

# A list in which so many words have one case is not telling anything by it.
_UNIFORM_CASE = 0.95
_SHORTEST_LIST = 3
# The odds in a usual word list, against those in a text. They count as so many of a list's words.
_EXPECTED = {"NOUN": 1.0, "VERB": 1.0, "ADJ": 1.0, "ADV": 1.0, "PROPN": 0.4}
_CLOSED = 0.1
# Generated clauses about double the rare verbs that a ranker learns from, and so their odds.
_REAL_VERBS = 0.5
_PRIOR_WORDS = 30
_MOST_ODDS = 5.0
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
    row = _without_generated(guesser, guesser.belief(word).row)
    capitalised = guesser.pack.manifest.get("capitalised", ())
    if case_of(word) != LOWER or not capitalised:
        return row
    if pos in capitalised:
        return guesser.belief(with_case(word, TITLE)).row
    if pos or not caseless or "NOUN" not in capitalised:
        return row
    share = _capital_share(guesser, word)
    return (1 - share) * row + share * guesser.belief(with_case(word, TITLE)).row


def _without_generated(guesser: Guesser, row: np.ndarray) -> np.ndarray:
    verbs = guesser.pack.paradigms.category("VERB")
    if verbs and verbs.subjects:
        row[guesser.tagset.by_category.get("VERB", [])] *= _REAL_VERBS
    return row / row.sum()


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
    """Weighs the categories by how much commoner they are in the list than among a text's words.

    That is found by expectation maximisation (Saerens, Latinne and Decaestecker 2002).
    """
    words = [s for s in sightings if s.pos is None and not guesser.is_known(s.word)]
    if not words:
        return
    vocabulary, categories = guesser.pack.vocabulary, guesser.tagset.categories
    single = (rows[0] for rows in vocabulary.by_key.values() if len(rows) == 1)
    rare = Counter(row.pos for row in single if vocabulary.counts[row] == 1)
    prior = np.array([rare[pos] + 1.0 for pos in categories])
    prior /= prior.sum()
    shares = np.zeros((len(words), len(categories)))
    for row, sighting in zip(shares, words, strict=True):
        for c in sighting.candidates:
            row[categories.index(c.pos)] += c.probability
    odds = expected = np.array([_EXPECTED.get(pos, _CLOSED) for pos in categories])
    assumed = prior * odds / (prior @ odds)
    for _ in range(_ROUNDS):
        adapted = shares * odds + 1e-12
        counts = (adapted / adapted.sum(1, keepdims=True)).sum(0)
        odds = (counts + _PRIOR_WORDS * assumed) / (len(words) + _PRIOR_WORDS) / prior
        odds = np.minimum(odds, _MOST_ODDS * expected)
    by_category = dict(zip(categories, odds.tolist(), strict=True))
    for s in words:
        s.candidates = reweighed(s.candidates, [by_category[c.pos] for c in s.candidates])
