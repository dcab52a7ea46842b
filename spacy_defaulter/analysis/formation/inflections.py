"""Forms that a user's rules of inflection make. A pack's own come from its paradigms."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Protocol

from spacy_defaulter.analysis.formation.affix import INFLECTION, Affix
from spacy_defaulter.analysis.formation.description import describe
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.analysis.formation.variants import index_of
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.core.affixes import Splitter, first_category, listed_part
from spacy_defaulter.core.marks import IS_LEMMA
from spacy_defaulter.core.structure import Citation
from spacy_defaulter.features.morph import override
from spacy_defaulter.lexicon.lexicon import Lexicon


class Spelled(Protocol):
    @property
    def key(self) -> str: ...


class WrittenInflections:
    def __init__(self, formation: Formation, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.particles = {a.prefix for a in formation.affixes.values() if a.separable}
        self.derivations = formation.tables.sources(lexicon.layers)[0]
        by_infix: dict[str, list[Affix]] = {}
        for affix in formation.with_role(INFLECTION):
            by_infix.setdefault(affix.infix, []).append(affix)
        self.splitters = {
            infix: Splitter(index_of(formation.tables.variants(affixes)), lexicon.layers, False)
            for infix, affixes in by_infix.items()
        }

    def hypotheses(self, word: Spelled) -> Iterator[Hypothesis]:
        key = word.key
        for infix, splitter in self.splitters.items():
            if not infix and not self.lexicon.lemmas(key):
                yield from self._forms(splitter, "", key)
            for particle in sorted(
                p for p in self.particles if infix and key.startswith(p + infix)
            ):
                rest = key[len(particle + infix) :]
                yield from self._forms(splitter, "", particle + rest)
                yield from self._forms(splitter, particle, rest)

    def _forms(self, splitter: Splitter, particle: str, text: str) -> Iterator[Hypothesis]:
        """The text as a form of a listed lemma, which takes the particle if there is one."""
        for split in splitter.split(text, IS_LEMMA, True):
            structures = [listed_part(split.base, first_category(split.listed()), split.marks)]
            if particle:
                whole = Citation(particle + split.base, 0, False, False)
                whole.categories = split.listed()
                self.derivations.explain(whole)
                structures = whole.structures
            affix = split.variant.rule.affix
            for lemma in (describe(structure, self.lexicon) for structure in structures):
                morph = override(lemma.morph, affix.morph)
                yield replace(lemma, morph=morph, rule=lemma.rule or affix.form)
