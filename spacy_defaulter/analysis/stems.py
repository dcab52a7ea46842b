"""Step one of every analysis: take the inflection off."""

from collections.abc import Iterable
from functools import lru_cache

from spacy_defaulter.analysis.hypothesis import Inflection, Stem, Word
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.inflections import Inflections, Rule
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import SAME, Pattern
from spacy_defaulter.lexicon.spelling import fold

_MOST_UNLISTED = 6
_MOST_STEMS = 10
_LEAST_SHARE = 0.002
_UNINFLECTED = {pos: Inflection(pos, "", SAME, _LEAST_SHARE / 2) for pos in OPEN_CATEGORIES}
_name = lru_cache(maxsize=1 << 12)(Pattern.__str__)

Steps = list[tuple[Pattern, dict[str, Inflection]]]


def steps_of(rules: Iterable[Rule]) -> Steps:
    """Each pattern once, with the categories that it narrows a word to."""
    steps: dict[Pattern, dict[str, Inflection]] = {}
    for pattern, pos, morph, share in rules:
        steps.setdefault(pattern, {})[pos] = Inflection(pos, morph, _name(pattern), share)
    return list(steps.items())


def strip(key: str, steps: Steps) -> dict[str, dict[str, Inflection]]:
    """Each stem that the steps make of a word. The word itself can have any open category."""
    stems: dict[str, dict[str, Inflection]] = {}
    for pattern, inflections in steps:
        if len(key) - len(pattern.strip) > 1:
            for text in pattern.apply(key):
                stems[text] = inflections | stems[text] if text in stems else inflections
    stems[key] = _UNINFLECTED | stems.get(key, {})
    return stems


class Stemmer:
    """Keeps a word's likeliest stems, and less likely ones that a lexicon lists."""

    def __init__(self, inflections: Inflections, lexicon: Lexicon) -> None:
        self.inflections = inflections
        self.lexicon = lexicon
        # The table's endings bound this cache.
        self._steps: dict[str, Steps] = {}

    def word(self, text: str) -> Word:
        key = fold(text)
        ending = self.inflections.ending_of(key)
        if ending not in self._steps:
            self._steps[ending] = steps_of(self.inflections.rules(ending))
        stems: list[Stem] = []
        for rank, (stem, inflections) in enumerate(strip(key, self._steps[ending]).items()):
            likely = rank < _MOST_UNLISTED and any(
                inflection.share >= _LEAST_SHARE for inflection in inflections.values()
            )
            if stem == key or (
                len(stems) < _MOST_STEMS and (likely or self._is_listed(stem, inflections))
            ):
                stems.append(Stem(stem, inflections))
        return Word(text, key, tuple(stems))

    def _is_listed(self, stem: str, inflections: dict[str, Inflection]) -> bool:
        lemmas = self.lexicon.lemmas(stem)
        return bool(lemmas) and any(listing.pos in inflections for listing in lemmas)
