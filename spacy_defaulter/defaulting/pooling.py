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
# The probability of a lemma that only another word suggests.
_SUGGESTED = 0.01
_LIKELY = 0.5


def pool(sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """The words of each lemma and category, which becomes the first of each word's candidates."""
    _add_suggestions(sightings)
    support: dict[Key, list[tuple[Sighting, float]]] = defaultdict(list)
    for sighting in sightings:
        key = fold(sighting.word)
        for c in sighting.candidates:
            support[c.key].append((sighting, c.probability * (1 if key in c.forms else _WEAK)))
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
    for group in groups:
        key = group[0].candidates[0].key
        forms = {form for s in group for form in (fold(s.word), *s.candidates[0].forms)}
        rivals = [s for form in sorted(forms) for s in by_form.get(form, ())]
        rivals = [s for s in rivals if s.candidates[0].key != key]
        doubt = sum(s.count * (1 - s.candidates[0].probability) for s in rivals)
        trust = 1 - doubt / sum(s.count for s in (*group, *rivals))
        for sighting in group if rivals else ():
            sighting.trust = trust


def _odds(sighting: Sighting, candidate: Candidate, support: list[tuple[Sighting, float]]) -> float:
    key = fold(sighting.word)
    others = sum(
        share * (_WEAK if fold(other.word) == key else 1)
        for other, share in support
        if other is not sighting
    )
    gain = _LISTED_GAIN if sighting.is_listed else _UNLISTED_GAIN
    return 1 + gain * others * (1 if key in candidate.forms else _WEAK)


def _add_suggestions(sightings: Sequence[Sighting]) -> None:
    """Gives each word the likely lemmas of other words whose paradigms have it."""
    suggested: dict[str, dict[Key, Candidate]] = defaultdict(dict)
    for sighting in sightings:
        best, own = sighting.candidates[0], fold(sighting.word)
        for form in best.forms if best.probability >= _LIKELY else ():
            if form != own:
                suggested[form].setdefault(best.key, best)
    for sighting in sightings:
        keys = {c.key for c in sighting.candidates}
        new = [
            c._replace(morph="", probability=_SUGGESTED, is_misspelt=False)
            for key, c in suggested.get(fold(sighting.word), {}).items()
            if key not in keys and _may_be(sighting, c)
        ]
        if new:
            rest = max(1 - _SUGGESTED * len(new), _SUGGESTED)
            old = [c._replace(probability=c.probability * rest) for c in sighting.candidates]
            sighting.candidates = old + new


def _may_be(sighting: Sighting, candidate: Candidate) -> bool:
    if any(c.pos == candidate.pos for c in sighting.candidates):
        return True
    same_case = sighting.word[0].isupper() == candidate.lemma[0].isupper()
    return same_case and not sighting.pos and not sighting.is_listed
