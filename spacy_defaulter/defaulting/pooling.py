"""Brings the forms of one lemma together. A lemma gains by each other word that it explains."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from spacy_defaulter.defaulting.candidates import Candidate, Key, Sighting, reweighed
from spacy_defaulter.lexicon.spelling import fold

# The odds that a lemma gains from one other word that is certainly its form. Listed words often
# share a spelling with some other lemma's form; two new words hardly do so by chance.
_LISTED_GAIN, _UNLISTED_GAIN = 5.0, 200.0
# So much counts a word that the lemma's paradigm lacks, or the same word with other capitals.
_WEAK = 0.05


def pool(sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """The words of each lemma and category, which becomes the first of each word's candidates."""
    support: dict[Key, list[tuple[Sighting, float]]] = defaultdict(list)
    for sighting in sightings:
        for c in sighting.candidates:
            support[c.key].append((sighting, c.probability * (1 if c.fits else _WEAK)))
    groups: dict[Key, list[Sighting]] = defaultdict(list)
    for sighting in sightings:
        odds = [_odds(sighting, c, support[c.key]) for c in sighting.candidates]
        sighting.candidates = reweighed(sighting.candidates, odds)
        groups[sighting.candidates[0].key].append(sighting)
    return list(groups.values())


def share_doubts(groups: Sequence[Sequence[Sighting]]) -> None:
    """An entry that is merged alone takes the occurrences of a doubtful one with the same forms."""
    by_form: dict[str, list[Sighting]] = defaultdict(list)
    for sighting in chain.from_iterable(groups):
        by_form[fold(sighting.word)].append(sighting)
    forms: dict[Key, set[str]] = {group[0].candidates[0].key: set() for group in groups}
    for form, sightings in by_form.items():
        for rank, c in chain.from_iterable(enumerate(s.candidates) for s in sightings):
            if (c.fits or not rank) and c.key in forms:
                forms[c.key].add(form)
    for group, (key, own) in zip(groups, forms.items(), strict=True):
        rivals = [s for form in sorted(own) for s in by_form[form] if s.candidates[0].key != key]
        doubt = sum(s.count * (1 - s.candidates[0].probability) for s in rivals)
        trust = 1 - doubt / sum(s.count for s in (*group, *rivals))
        for sighting in group if rivals else ():
            sighting.trust = trust


def _odds(sighting: Sighting, candidate: Candidate, support: list[tuple[Sighting, float]]) -> float:
    if len(support) == 1:
        return 1.0
    key = fold(sighting.word)
    others = sum(
        share * (_WEAK if fold(other.word) == key else 1)
        for other, share in support
        if other is not sighting
    )
    gain = _LISTED_GAIN if sighting.is_listed else _UNLISTED_GAIN
    return 1 + gain * others * (1 if candidate.fits else _WEAK)
