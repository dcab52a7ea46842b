"""Brings the forms of one lemma together, and weighs each word's candidates by all the words."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from spacy_defaulter.defaulting.candidates import Candidate, Key, Sighting
from spacy_defaulter.defaulting.odds import ODDS, Cues, logarithm
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.spelling import fold

# A lemma that is merely possible for another word is telling, and a third word adds little.
_ROOT, _MOST_SUPPORT = 1 / 3, 1.5
# An entry for a lemma that nobody has seen costs a review. So its one word joins another entry, if
# that is at least so likely in comparison.
_NEARLY = 0.5

Support = Sequence[tuple[Sighting, Candidate]]


def pool(sightings: Sequence[Sighting], bias: Mapping[str, float] = {}) -> list[list[Sighting]]:
    """The words of each lemma and category, which becomes the first of each word's candidates.

    `bias` says how much commoner each category is among these words than among a text's.
    """
    # Most lemmas have one word, and a list for each would take more memory than the words do.
    hashes = np.sort(np.fromiter((hash(c.key) for s in sightings for c in s.candidates), np.int64))
    shared = set(hashes[1:][hashes[1:] == hashes[:-1]].tolist())
    support: dict[Key, list[tuple[Sighting, Candidate]]] = defaultdict(list)
    for s in sightings:
        for c in s.candidates:
            if hash(key := c.key) in shared:
                support[key].append((s, c))
    groups: dict[Key, list[Sighting]] = defaultdict(list)
    for s in sightings:
        # What a user's table says is not weighed again.
        if s.candidates[0].reason:
            cues = [_cues(s, c, support.get(c.key, ()), bias) for c in s.candidates]
            shares = ODDS.shares(s, [*s.candidates, None], [*cues, _cues_of_none(s)])
            found = (c._replace(probability=p) for c, p in zip(s.candidates, shares, strict=False))
            s.candidates = sorted(found, key=lambda c: -c.probability)
        groups[s.candidates[0].key].append(s)
    for key, [s, *others] in list(groups.items()):
        first = s.candidates[0]
        if others or s.is_listed or key[0] == fold(s.word):
            continue
        rivals = (c for c in s.candidates[1:] if c.fits and c.key in groups)
        if (rival := next(rivals, None)) and rival.probability >= _NEARLY * first.probability:
            s.candidates.sort(key=lambda other: other is not rival)
            groups[rival.key] += groups.pop(key)
    return list(groups.values())


def _cues(s: Sighting, c: Candidate, support: Support, bias: Mapping[str, float]) -> Cues:
    key, ranker = fold(s.word), logarithm(c.probability)
    shape = "cited" if c.key[0] == key else "inflected" if c.fits else "odd"
    pos = c.pos if c.pos in OPEN_CATEGORIES else "closed"
    cues = {
        f"{s.setting} ranker": ranker,
        "ranker, seen again": ranker * (s.count > 1),
        f"{s.setting} {pos}": 1,
        f"{pos} {c.reason}": 1,
        f"{shape} {c.reason}": 1,
        f"{s.setting} bias": bias.get(c.pos, 0.0),
        f"capitals {s.capitals}": s.capitals >= 0 and c.lemma[0].isupper(),
    }
    if not c.probability:
        cues[f"{pos} beside a plain compound"] = 1
    for other, own in (pair for pair in support if pair[0] is not s):
        words = key, fold(other.word)
        how = "odd" if not (c.fits and own.fits) else "lemma" if c.key[0] in words else "form"
        how = "spelling" if words[0] == words[1] else how
        # Listed words often share a spelling by chance; two new words hardly do.
        for name in (
            f"other {how}, {'listed' if s.is_listed else 'new'}",
            f"other {how}, {shape} {pos}",
        ):
            cues[name] = min(cues.get(name, 0) + own.probability**_ROOT, _MOST_SUPPORT)
    return cues


def _cues_of_none(s: Sighting) -> Cues:
    """That no candidate is right."""
    first = s.candidates[0]
    return {
        "none": 1,
        f"none {s.setting}": 1,
        f"none {first.reason}": 1,
        f"none {first.pos}": first.pos in OPEN_CATEGORIES,
        f"none, category given, {first.reason}": bool(s.pos),
        "none, doubt": logarithm(max(0, 1 - first.probability)),
    }
