"""Brings the forms of one lemma together. A lemma gains by each other word that it explains."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, groupby

import numpy as np

from spacy_defaulter.defaulting.candidates import Candidate, Key, Sighting, reweighed
from spacy_defaulter.lexicon.spelling import fold

# The odds that a lemma gains from one other word that is certainly its form. Listed words often
# share a spelling with some other lemma's form; two new words hardly do so by chance.
_LISTED_GAIN, _UNLISTED_GAIN = 5.0, 200.0
# So much counts a word that the lemma's paradigm lacks, or the same word with other capitals.
_WEAK = 0.05


def pool(sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """The words of each lemma and category, which becomes the first of each word's candidates."""
    # Most lemmas have one word, and a list for each would take more memory than the words do.
    hashes = np.sort(np.fromiter((hash(c.key) for s in sightings for c in s.candidates), np.int64))
    shared = set(hashes[1:][hashes[1:] == hashes[:-1]].tolist())
    support: dict[Key, list[tuple[Sighting, float]]] = defaultdict(list)
    for sighting in sightings:
        for c in sighting.candidates:
            if hash(key := c.key) in shared:
                support[key].append((sighting, c.probability * (1 if c.fits else _WEAK)))
    groups: dict[Key, list[Sighting]] = defaultdict(list)
    for sighting in sightings:
        odds = [_odds(sighting, c, support.get(c.key, ())) for c in sighting.candidates]
        if max(odds) > 1:
            sighting.candidates = reweighed(sighting.candidates, odds)
        groups[sighting.candidates[0].key].append(sighting)
    return list(groups.values())


def share_doubts(groups: Sequence[Sequence[Sighting]]) -> None:
    """An entry that is merged alone takes the occurrences of a doubtful one with the same forms."""
    rivals: dict[Key, list[Sighting]] = defaultdict(list)
    for _, spellings in groupby(sorted(chain.from_iterable(groups), key=_form), _form):
        alike = list(spellings)
        keys = {c.key for s in alike for c in s.candidates if c.fits or c is s.candidates[0]}
        for sighting in alike:
            for key in keys - {sighting.candidates[0].key}:
                rivals[key].append(sighting)
    for group in groups:
        if others := rivals.get(group[0].candidates[0].key):
            doubt = sum(s.count * (1 - s.candidates[0].probability) for s in others)
            trust = 1 - doubt / sum(s.count for s in (*group, *others))
            for sighting in group:
                sighting.trust = trust


def _form(sighting: Sighting) -> str:
    return fold(sighting.word)


def _odds(
    sighting: Sighting, candidate: Candidate, support: Sequence[tuple[Sighting, float]]
) -> float:
    if not support:
        return 1.0
    key = fold(sighting.word)
    others = sum(
        share * (_WEAK if fold(other.word) == key else 1)
        for other, share in support
        if other is not sighting
    )
    gain = _LISTED_GAIN if sighting.is_listed else _UNLISTED_GAIN
    return 1 + gain * others * (1 if candidate.fits else _WEAK)
