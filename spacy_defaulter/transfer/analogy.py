"""How the dictionary translates the same derivation from a synonym of the base."""

from collections import Counter
from collections.abc import Iterator
from math import log

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.affix import DERIVATION, Affix
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.dictionary import Dictionary
from spacy_defaulter.transfer.rendering import ATTESTED, PHRASE, Rendering

_MOST_SYNONYMS = 12
_ANALOGY_COST = 1.0
#: In full for a synonym that shares none of its translations with the base.
_DISTANCE_COST = 0.9
_OTHER_AFFIX_COST = 0.3
_PER_SENSE = 0.15


class Analogy:
    """If *vermaard* and *beroemd* are both *célèbre*, *beroemdheid* translates *vermaardheid*."""

    def __init__(self, dictionary: Dictionary, formation: Formation) -> None:
        self.dictionary = dictionary
        self.affixes = [a for a in formation.with_role(DERIVATION) if a.prefix or a.suffix]

    def renderings(self, word: Hypothesis, semantics: str | None) -> Iterator[Rendering]:
        base = word.parts[0]
        affixes = [
            affix
            for affix in self.affixes
            if base.pos in affix.bases_for(word.pos)
            and (affix.form == word.rule or (semantics and affix.semantics == semantics))
        ]
        seen = {fold(word.lemma)}
        for synonym, distance in self._synonyms(base) if affixes else ():
            for affix in affixes:
                cost = _ANALOGY_COST + _DISTANCE_COST * distance
                cost += _OTHER_AFFIX_COST * (affix.form != word.rule)
                for model in sorted(_spellings(affix, synonym) - seen):
                    seen.add(model)
                    for rank, sense in enumerate(self.dictionary.senses(model, word.pos)):
                        yield Rendering.of(sense, cost + _PER_SENSE * log(1 + rank))._replace(
                            kind=PHRASE if " " in sense.translation else ATTESTED,
                            reasons=(f"like {sense.lemma} = {sense.translation}",),
                        )

    def _synonyms(self, base: Hypothesis) -> list[tuple[str, float]]:
        """The base itself and the words that share a translation, each with its distance."""
        own = self._translations(base.lemma, base.pos)
        shared = Counter(lemma for text in sorted(own) for lemma in self.dictionary.sources(text))
        found = []
        for lemma, _ in shared.most_common(3 * _MOST_SYNONYMS):
            other = self._translations(lemma, base.pos)
            if own & other:
                found.append((lemma, 1 - len(own & other) / len(own | other)))
        return sorted(found, key=lambda pair: pair[1])[:_MOST_SYNONYMS]

    def _translations(self, lemma: str, pos: str) -> set[str]:
        return {fold(sense.translation) for sense in self.dictionary.senses(lemma, pos)}


def _spellings(affix: Affix, base: str) -> set[str]:
    stems = (adjustment.apply(base) for adjustment in affix.usual + affix.also)
    return {affix.prefix + stem + affix.suffix for stem in stems if stem and affix.accepts(base)}
