"""A source word's readings, with the dictionary's headwords as bases, each at a cost."""

from collections.abc import Iterator
from dataclasses import replace
from math import exp, log

from spacy_defaulter.analysis.formation import describe
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.affixes import AffixSplit, bits_of_categories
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
_PER_LEMMA_DOUBT, _PER_STRUCTURE_DOUBT, _PER_PENALTY = 0.45, 0.45, 0.5
#: A less likely lemma costs no more than this one, and is not taken apart.
_RAREST_LEMMA = 0.001
#: The log odds below which a structure is an accident.
_LEAST_ODDS = -8.0
#: For reading a word as a form of another lemma, times the probability that it is one itself.
_HOMOGRAPH_COST = 2.5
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
        lexicons = self.morphology.lexicon.layers, Layers([headwords.layer])
        self._searches = [(layers, source.formation.tables.sources(layers)) for layers in lexicons]

    def of(self, text: str) -> list[tuple[Hypothesis, float]]:
        """The lowest cost first."""
        lemmas, key, has_capital = self._lemmas(text), fold(text), text[:1].isupper()
        as_lemma = sum(share for h, share, _ in lemmas if fold(h.lemma) == key)
        found = []
        for whole, probability, is_listed in lemmas:
            lemma = fold(whole.lemma)
            if self._is_diminutive(key, whole):
                continue
            weighed = [(h, 1.0) for h in self._irregular(whole)]
            if is_listed:
                weighed.append((whole, 0.0))
            if probability >= _RAREST_LEMMA or lemma == key:
                weighed += _weighed(self._structures(lemma, whole.pos, has_capital))
            doubt = -_PER_LEMMA_DOUBT * log(max(probability, _RAREST_LEMMA))
            doubt += _HOMOGRAPH_COST * as_lemma * (lemma != key)
            found += [(replace(h, morph=whole.morph), cost + doubt) for h, cost in weighed]
        return sorted(found, key=lambda pair: pair[1])

    def _is_diminutive(self, key: str, whole: Hypothesis) -> bool:
        """A treebank may file one under its base, but it does not mean the same."""
        if whole.pos != "NOUN" or fold(whole.lemma) == key:
            return False
        slots = self._source.inflector.paradigm(whole.lemma, whole.pos).slots
        cells = [slot.selectors for slot in slots if fold(slot.form) == key]
        return bool(cells) and all("Degree=Dim" in cell for cell in cells)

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
        said = {(fold(h.lemma), h.pos) for h in self._source.binding(text, "")}
        found = []
        for (lemma, pos), analyses in lemmas.items():
            morphs = [morph for a, morph, _ in cells if (a.lemma, a.pos) == (lemma, pos)]
            # A noun's determiner may settle what its form leaves open.
            morphs = (morphs if pos == NOUN else morphs[:1]) or analyses[0].cells.morphs
            spelled = self.morphology.reader.lemma(word, analyses[0])
            whole = listed(spelled, CATEGORIES[pos], format_morph(unite(morphs)))
            is_listed = any(a.is_of_listed() for a in analyses)
            is_listed = is_listed or bool(self.dictionary.senses(lemma, whole.pos))
            share = (lemma, whole.pos) in said if said else sum(a.probability for a in analyses)
            found.append((whole, share, is_listed))
        # By conversion, a word as it stands may have any category.
        others = (pos for pos in (NOUN, VERB, ADJ, ADV) if (word.key, pos) not in lemmas)
        return found + [(listed(word.key, CATEGORIES[pos]), 0.0, False) for pos in others]

    def _structures(self, lemma: str, pos: str, has_capital: bool) -> list[Hypothesis]:
        """None gives way to a likelier one here, whose base may have no translation."""
        found: dict[tuple, Hypothesis] = {}
        for layers, (derivations, compounds, relatives, _) in self._searches:
            whole = Citation(lemma, layers.marks(lemma), has_capital, True)
            whole.categories = 1 << CATEGORIES.index(pos) & IS_OPEN_LEMMA
            derivations.add_free_splits(whole)
            if layers is not self.morphology.lexicon.layers:
                # Of homonyms the search keeps one, and an unread headword's categories are guessed.
                for split in filter(AffixSplit.listed, derivations.splitter.of(whole)):
                    has = bits_of_categories({s.pos for s in self.dictionary.senses(split.base)})
                    split.marks &= has | ~IS_OPEN_LEMMA
            built = derivations.derive(whole) + compounds.compose(whole) + relatives.relate(whole)
            for structure in sorted(built, key=lambda structure: -structure.plausibility):
                structure.penalty = max(1, structure.penalty)
                h = describe(structure, self.morphology.lexicon)
                found.setdefault((h.structure, h.source, h.parts[0].lemma, h.parts[0].pos), h)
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


def _weighed(structures: list[Hypothesis]) -> Iterator[tuple[Hypothesis, float]]:
    affixes = {h.rule for h in structures if h.source == "derivation"}
    for h in structures:
        cost = 1 + _PER_PENALTY * (h.penalty - 1)
        if h.source == "compound":
            edges = {f"{fold(h.parts[0].lemma)}-", f"-{fold(h.parts[-1].lemma)}"}
            cost += _AFFIX_AS_PART_COST * bool(edges & affixes)
        if h.source == "related":
            # The relative may be derived from the word itself, in one step.
            yield h, cost - _DERIVATIVE_BONUS * (h.penalty == RELATED_PENALTY + 1)
        elif h.source == "derivation" and "-" not in h.rule:
            # No letters speak for a conversion or against it; its penalty says so already.
            yield h, cost
        elif h.plausibility >= _LEAST_ODDS:
            yield h, cost + _PER_STRUCTURE_DOUBT * log(1 + exp(-h.plausibility))
