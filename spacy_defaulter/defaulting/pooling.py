"""Brings the forms of one lemma together. A lemma gains by each other word that it explains."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from spacy_defaulter.defaulting.candidates import Candidate, Key, Sighting, reweighed
from spacy_defaulter.lexicon.spelling import fold

_ROUNDS = 3
# The odds that a lemma gains from one other word that is certainly its form.
_GAIN = 8.0
# The probability of a lemma that only another word suggests.
_SUGGESTED = 0.02
_LIKELY = 0.5


def pool(sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """The words of each lemma and category, which is now the first of each word's candidates."""
    keys = [fold(sighting.word) for sighting in sightings]
    alone = _with_suggestions(sightings, keys)
    current = alone
    for _ in range(_ROUNDS):
        support: dict[Key, dict[str, float]] = defaultdict(dict)
        for key, candidates in zip(keys, current, strict=True):
            for c in candidates:
                shares = support[c.key]
                shares[key] = max(shares.get(key, 0.0), c.probability)
        totals = {lemma: sum(shares.values()) for lemma, shares in support.items()}
        current = [
            reweighed(found, [1 + _GAIN * (totals[c.key] - support[c.key][key]) for c in found])
            for key, found in zip(keys, alone, strict=True)
        ]
    groups: dict[Key, list[Sighting]] = defaultdict(list)
    for sighting, candidates in zip(sightings, current, strict=True):
        groups[candidates[0].key].append(replace(sighting, candidates=candidates))
    return list(groups.values())


def _with_suggestions(sightings: Sequence[Sighting], keys: list[str]) -> list[list[Candidate]]:
    """Each word's candidates, and the likely lemmas of other words whose paradigms have it."""
    suggested: dict[str, dict[Key, Candidate]] = defaultdict(dict)
    for sighting in sightings:
        best = sighting.candidates[0]
        if best.probability >= _LIKELY:
            for form in best.forms:
                suggested[form].setdefault(best.key, best)
    found = []
    for key, sighting in zip(keys, sightings, strict=True):
        own = {c.key for c in sighting.candidates}
        categories = {c.pos for c in sighting.candidates}
        others = [
            c._replace(morph="", probability=_SUGGESTED)
            for lemma, c in suggested.get(key, {}).items()
            if lemma not in own and c.pos in categories
        ]
        rest = max(1 - _SUGGESTED * len(others), _SUGGESTED)
        kept = [c._replace(probability=c.probability * rest) for c in sighting.candidates]
        found.append(kept + others if others else sighting.candidates)
    return found
