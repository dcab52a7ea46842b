"""Which of a host's labels each of the pack's tags stands for."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from spacy_defaulter.features.morph import parse_morph, unite
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.ranking.tagset import Tagset

# How much less a tag fits a label, in nats, for each feature on which they disagree, that the
# label lacks, and that only the label has.
_CONFLICT, _LACK, _EXTRA = 8.0, 4.0, 1.0
# How often an annotation is taken to be wrong, where the host's scores cannot be had.
_DOUBT = 0.1


class Scheme:
    """A feature that only one side has in a category makes no difference."""

    def __init__(self, ours: Tagset, theirs: Tagset) -> None:
        self.theirs = theirs
        tags, self._labels, self._fits = _links(ours, theirs)
        #: For each tag the host's category, or -1 if it has no such category.
        self.category_of = np.full(len(ours.tags), -1)
        self.category_of[tags] = theirs.category_of[self._labels]
        #: For each label a number for what belongs to the lemma: a noun's gender, but not a name's.
        genders = [inherent(pos, morph) if pos == "NOUN" else "" for pos, morph in theirs.tags]
        self.gender_of = np.unique(genders, return_inverse=True)[1]
        self.has_case = np.array(["Case" in parse_morph(morph) for _, morph in theirs.tags])
        self._counts = np.bincount(tags, minlength=len(ours.tags))
        self._starts = np.cumsum(self._counts) - self._counts
        self.assumed = lru_cache(maxsize=1024)(self._assumed)

    def links(self, tags: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each label that one of these tags stands for: which tag, the label, and its fit."""
        counts = self._counts[tags]
        which = np.repeat(np.arange(len(tags)), counts)
        links = np.arange(len(which)) + (self._starts[tags] - np.cumsum(counts) + counts)[which]
        return which, self._labels[links], self._fits[links]

    def _assumed(self, pos: str, morph: str) -> tuple[int, np.ndarray]:
        """The label of an annotation, or -1; and each label's probability, going by that alone."""
        sizes = np.bincount(self.theirs.category_of)
        row = (_DOUBT / len(sizes) / sizes[self.theirs.category_of]).astype(np.float32)
        if (own := self.theirs.by_category.get(pos)) is None:
            return -1, row
        distances = np.array([_missed(morph, self.theirs.tags[label][1]) for label in own])
        # A tagger that is wrong is mostly wrong in one feature.
        odds = (distances == distances.min()) + _DOUBT**2 * (distances == distances.min() + 1)
        row[own] += (1 - _DOUBT) * odds / odds.sum()
        return self.theirs.index.get((pos, morph), own[odds.argmax()]), row


def _missed(given: str, label: str) -> int:
    """How many of some features a label does not have."""
    return len(parse_morph(given).items() - parse_morph(label).items())


def _links(ours: Tagset, theirs: Tagset) -> tuple[np.ndarray, ...]:
    """Each tag with the labels that are no further from it than a conflict beyond the nearest."""
    if ours is theirs:
        return np.arange(len(ours.tags)), np.arange(len(ours.tags)), np.ones(len(ours.tags))
    links = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
    for pos in ours.by_category.keys() & theirs.by_category.keys():
        rows, columns = ours.by_category[pos], theirs.by_category[pos]
        far = _distances([ours.tags[i][1] for i in rows], [theirs.tags[i][1] for i in columns])
        far -= far.min(1, keepdims=True)
        tags, labels = np.nonzero(far < _CONFLICT)
        links.append((rows[tags], columns[labels], np.exp(-far[tags, labels])))
    joined = [np.concatenate(part) for part in zip(*links, strict=True)]
    order = np.argsort(joined[0], kind="stable")
    return tuple(part[order] for part in joined)


def _distances(ours: Sequence[str], theirs: Sequence[str]) -> np.ndarray:
    distances = np.zeros((len(ours), len(theirs)))
    for name in unite(ours).keys() & unite(theirs).keys():
        (a, in_a), (b, in_b) = _values(ours, name), _values(theirs, name)
        distances += np.array([[_distance(x, y) for y in b] for x in a])[np.ix_(in_a, in_b)]
    return distances


def _values(morphs: Sequence[str], name: str) -> tuple[list[frozenset[str] | None], list[int]]:
    """The distinct values of a feature, and which of them each tag has."""
    ids: dict[frozenset[str] | None, int] = {}
    indices = [ids.setdefault(parse_morph(morph).get(name), len(ids)) for morph in morphs]
    return list(ids), indices


def _distance(ours: frozenset[str] | None, theirs: frozenset[str] | None) -> float:
    if ours == theirs:
        return 0.0
    if ours is None:
        return _EXTRA
    return _LACK if theirs is None or ours & theirs else _CONFLICT
