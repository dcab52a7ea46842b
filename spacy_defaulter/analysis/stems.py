"""Step one of every analysis: take the inflection off."""

from collections.abc import Iterable
from operator import attrgetter

from spacy_defaulter.analysis.hypothesis import Inflection, Stem, Word
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.inflections import Inflections, Rule
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import SAME, Pattern, name_of
from spacy_defaulter.lexicon.spelling import fold

_MOST_UNLISTED = 6
_MOST_STEMS = 10
_LEAST_SHARE = 0.002
_UNINFLECTED = {pos: Inflection(pos, "", SAME, _LEAST_SHARE / 2) for pos in OPEN_CATEGORIES}
_share = attrgetter("share")

Steps = list[tuple[Pattern, dict[str, Inflection]]]


def steps_of(rules: Iterable[Rule]) -> Steps:
    """Each pattern once, with the categories that it narrows a word to."""
    steps: dict[Pattern, dict[str, Inflection]] = {}
    for pattern, pos, morph, share in rules:
        steps.setdefault(pattern, {})[pos] = Inflection(pos, morph, name_of(pattern), share)
    return list(steps.items())


def strip(key: str, steps: Steps) -> dict[str, dict[str, Inflection]]:
    """Each stem that the steps make of a word. The word itself can have any open category."""
    stems: dict[str, dict[str, Inflection]] = {}
    size = len(key)
    for pattern, inflections in steps:
        ending, added, old, _, _ = pattern
        if (kept := size - len(ending)) > 1 and key.endswith(ending) and old in key:
            for text in pattern.apply(key) if old else (key[:kept] + added,):
                stems[text] = inflections | stems[text] if text in stems else inflections
    stems[key] = _UNINFLECTED | stems.get(key, {})
    return stems


def uninflected(text: str) -> Word:
    key = fold(text)
    return Word(text, key, (Stem(key, _UNINFLECTED),))


class Stemmer:
    """Keeps a word's likeliest stems, and less likely ones that a lexicon lists.

    A suffix with less than the share `tried` is not tried at all.
    """

    def __init__(self, inflections: Inflections, lexicon: Lexicon, tried: float = 0.0) -> None:
        self.inflections = inflections
        self.lexicon = lexicon
        self.tried = tried
        # The table's endings bound this cache.
        self._steps: dict[str, Steps] = {}

    def word(self, text: str) -> Word:
        key = fold(text)
        ending = self.inflections.ending_of(key)
        if ending not in self._steps:
            rules = self.inflections.rules(ending)
            # A change inside the stem seldom fits by chance, however rare it is.
            self._steps[ending] = steps_of(r for r in rules if r.share >= self.tried or r[0].old)
        stems: list[Stem] = []
        for rank, (stem, inflections) in enumerate(strip(key, self._steps[ending]).items()):
            if stem == key or (
                len(stems) < _MOST_STEMS
                and (
                    (
                        rank < _MOST_UNLISTED
                        and max(map(_share, inflections.values())) >= _LEAST_SHARE
                    )
                    or self._is_listed(stem, inflections)
                )
            ):
                stems.append(Stem(stem, inflections))
        return Word(text, key, tuple(stems))

    def _is_listed(self, stem: str, inflections: dict[str, Inflection]) -> bool:
        lemmas = self.lexicon.lemmas(stem)
        return bool(lemmas) and any(listing.pos in inflections for listing in lemmas)
