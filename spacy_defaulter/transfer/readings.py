"""A source word's readings, with the dictionary's headwords as bases, each at a cost."""

from collections.abc import Iterator
from dataclasses import replace
from math import exp, log

from spacy_defaulter.analysis.formation import describe
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.analysis import UNCHANGED, Analysis
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import ADJ, ADV, CATEGORIES, IS_OPEN_LEMMA, NOUN, VERB
from spacy_defaulter.core.related import RELATED_PENALTY
from spacy_defaulter.core.structure import Citation
from spacy_defaulter.features.morph import format_morph, unite
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.listing import Listings
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.ranking.cells import every_cell
from spacy_defaulter.transfer.dictionary import Dictionary
from spacy_defaulter.transfer.pair import Pair

ACTION = "action"
# Costs are on the scale of penalties. They were chosen on the benchmark's half for rules.
_PER_LEMMA_DOUBT = 0.45
_PER_STRUCTURE_DOUBT = 0.3
_PER_PENALTY = 1.0
_RAREST_LEMMA = 1e-4
_LEAST_ODDS = -8.0
_LEAST_SHARE = 0.001
_INFLECTED_COST = 0.0
_CONVERSION_ODDS = 2.0
_RELATED_ODDS = 0.0
_RELATED_SHARE = 0.0
_RELATED_COST = 0.0
_COMPOUND_COST = 0.0
_SOUND = 0.0
#: For a structure that shows only when the pack's words are left out.
_UNCONFIRMED_COST = 0.7
#: For a compound that has the cut of a derivation: most suffixes were words once.
_AFFIX_AS_PART_COST = 3.0
#: A word's own derivative says as much of its meaning as its base does.
_DERIVATIVE_BONUS = 2.6


class Readings:
    def __init__(self, source: Guesser, dictionary: Dictionary, pair: Pair) -> None:
        self._source = source
        self.dictionary = dictionary
        self.irregular = pair.irregular
        headwords = dictionary.headwords()
        overlay: list[Listings] = (
            [source.user_listings, headwords] if source.entries else [headwords]
        )
        self.morphology = Morphology(
            source.morphology.tables, source.pack.weights.scorer(), overlay
        )
        # The pack's lists hide structures: to them, a base that the dictionary lacks is no root.
        self._lexicons = self.morphology.lexicon.layers, Layers([headwords.layer])
        self._sources = [source.formation.tables.sources(layers) for layers in self._lexicons]

    def of(self, text: str) -> list[tuple[Hypothesis, float]]:
        """The lowest cost first."""
        found = []
        for whole, probability, is_listed in self._lemmas(text):
            own = [*self._irregular(whole), *[whole] * is_listed]
            weighed = [(h, float(h.penalty)) for h in own]
            if probability >= _RAREST_LEMMA or fold(whole.lemma) == fold(text):
                weighed += _weighed(
                    self._structures(fold(whole.lemma), whole.pos, text[0].isupper())
                )
            doubt = -_PER_LEMMA_DOUBT * log(probability + _LEAST_SHARE)
            doubt += _INFLECTED_COST * (fold(whole.lemma) != fold(text))
            found += [(replace(h, morph=whole.morph), cost + doubt) for h, cost in weighed]
        return sorted(found, key=lambda pair: pair[1])

    def _lemmas(self, text: str) -> list[tuple[Hypothesis, float, bool]]:
        """Each lemma and category with its probability, and whether it is listed."""
        word = self.morphology.word(text, thorough=True)
        if not word.is_wordlike:
            return []
        lemmas: dict[tuple[str, int], list[Analysis]] = {}
        for a in sorted(word.analyses, key=lambda a: (a.kind == UNCHANGED, -a.probability)):
            if not a.meant:
                lemmas.setdefault((a.lemma, a.pos), []).append(a)
        cells = every_cell(word, self._source.belief(text))
        found = []
        for (lemma, pos), analyses in lemmas.items():
            morphs = [morph for a, morph, _ in cells if (a.lemma, a.pos) == (lemma, pos)]
            # A noun's determiner may settle what its form leaves open.
            morphs = (morphs if pos == NOUN else morphs[:1]) or analyses[0].cells.morphs
            spelled = self.morphology.reader.lemma(word, analyses[0])
            whole = listed(spelled, CATEGORIES[pos], format_morph(unite(morphs)))
            is_listed = any(a.is_of_listed() for a in analyses)
            is_listed = is_listed or bool(self.dictionary.senses(lemma, whole.pos))
            found.append((whole, sum(a.probability for a in analyses), is_listed))
        # By conversion, a word as it stands may have any category.
        others = (pos for pos in (NOUN, VERB, ADJ, ADV) if (word.key, pos) not in lemmas)
        return found + [(listed(word.key, CATEGORIES[pos]), 0.0, False) for pos in others]

    def _structures(self, lemma: str, pos: str, has_capital: bool) -> list[tuple[Hypothesis, bool]]:
        """Each with whether the pack's words bear it out.

        No structure gives way to a likelier one here, whose base may have no translation.
        """
        found: dict[tuple[str, str], tuple[Hypothesis, bool]] = {}
        for layers, (derivations, compounds, relatives, _) in zip(
            self._lexicons, self._sources, strict=True
        ):
            whole = Citation(lemma, layers.marks(lemma), has_capital, True)
            whole.categories = 1 << CATEGORIES.index(pos) & IS_OPEN_LEMMA
            derivations.add_free_splits(whole)
            built = [
                *derivations.derive(whole),
                *compounds.compose(whole),
                *relatives.relate(whole),
            ]
            for structure in sorted(built, key=lambda structure: -structure.plausibility):
                structure.penalty = max(1, structure.penalty)
                h = describe(structure, self.morphology.lexicon)
                found.setdefault((h.structure, h.source), (h, layers is self._lexicons[0]))
        return list(found.values())

    def _irregular(self, whole: Hypothesis) -> Iterator[Hypothesis]:
        if whole.pos == "NOUN" and (origin := self.irregular.get(fold(whole.lemma))):
            verb, suffix = origin
            yield replace(
                whole,
                penalty=1,
                structure=f"[{verb}+{suffix.lstrip('-')}]",
                source="derivation",
                rule=suffix,
                base=verb,
                semantics=ACTION,
                parts=(listed(verb, "VERB"),),
            )


def listed(lemma: str, pos: str, morph: str = "") -> Hypothesis:
    return Hypothesis(lemma, pos, morph, 0, f"[{lemma}]", "lexicon")


def _weighed(structures: list[tuple[Hypothesis, bool]]) -> Iterator[tuple[Hypothesis, float]]:
    affixes = {h.rule for h, _ in structures if h.source == "derivation"}
    for h, is_confirmed in structures:
        cost = 1 + _PER_PENALTY * (h.penalty - 1) + _UNCONFIRMED_COST * (not is_confirmed)
        odds = h.plausibility
        if h.source == "derivation" and "-" not in h.rule:
            # No letters speak for a conversion or against it; its penalty says so already.
            odds = _CONVERSION_ODDS
        elif h.source == "related":
            odds = _RELATED_ODDS + _RELATED_SHARE * odds
            # The relative may be derived from the word itself, in one step.
            cost += _RELATED_COST - _DERIVATIVE_BONUS * (h.penalty == RELATED_PENALTY + 1)
        elif h.source == "compound":
            edges = {f"{fold(h.parts[0].lemma)}-", f"-{fold(h.parts[-1].lemma)}"}
            cost += _COMPOUND_COST + _AFFIX_AS_PART_COST * bool(edges & affixes)
        if odds >= _LEAST_ODDS:
            yield h, cost + _PER_STRUCTURE_DOUBT * log(1 + exp(_SOUND - odds))
