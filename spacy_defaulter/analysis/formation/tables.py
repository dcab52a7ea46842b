"""A language's rules and weights, made ready for the sources."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from spacy_defaulter.analysis.formation.affix import COMBINING, COMPOUND, DERIVATION, Affix
from spacy_defaulter.analysis.formation.base_model import BaseModel
from spacy_defaulter.analysis.formation.variants import index_of, variants_of, with_expected
from spacy_defaulter.core.affixes import AffixRule, AffixVariant, Splitter, bits_of_categories
from spacy_defaulter.core.compound import Compounds
from spacy_defaulter.core.derivation import Derivations
from spacy_defaulter.core.dummy import DummyBases
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.core.plausibility import Plausibility
from spacy_defaulter.core.related import Kinship, Relatives
from spacy_defaulter.core.rewrite import Rewrite
from spacy_defaulter.features.upos import OPEN_CATEGORIES

if TYPE_CHECKING:
    from spacy_defaulter.analysis.formation.rules import Formation

_ANY_OPEN = frozenset(OPEN_CATEGORIES)
_JUXTAPOSITION = Affix.from_values(
    "juxtaposition", {"role": frozenset([COMPOUND]), "base pos": _ANY_OPEN, "pos": _ANY_OPEN}
)
# A rule asks for a long base to avoid accidents, which a language's own model tells better.
_SHORTEST_BASE = 3
# Stands for any root: it meets the conditions on a base's length.
_ROOT = "_" * 8


class Tables:
    def __init__(self, formation: "Formation", model: BaseModel) -> None:
        self.formation = formation
        self.model = model
        self._counted = CueTable(np.ascontiguousarray(model.counted, np.int32).data)
        self._counts = np.ascontiguousarray(model.counts, np.int32).data
        variants = self.variants(formation.with_role(DERIVATION, COMBINING))
        self.affixes = index_of(variants)
        self._initial_forms = {a.prefix for a in formation.with_role(COMBINING) if not a.suffix}
        suffixes = [v for v in variants if v.rule.suffix and not (v.rule.prefix or v.needs)]
        self._kinships = list(_kinships([v for v in suffixes if v.rank and v.rule.is_related]))
        free = {v.rule.name: v for v in suffixes if not (v.rule.is_users or v.rule.keeps_category)}
        self._free_suffixes = list(free.values()) if model.endings else []
        links = formation.with_role(COMPOUND) or [_JUXTAPOSITION] * formation.has_closed_compounds
        self._links = index_of(self.variants(links))
        self._closed = bits_of_categories({pos for a in links for pos in a.pos or a.base_pos})

    def variants(self, affixes: list[Affix]) -> list[AffixVariant]:
        variants: list[AffixVariant] = []
        for affix in affixes:
            rule = AffixRule(affix, affix.form in self.formation.overlaid)
            is_derivation = affix.role in (DERIVATION, COMBINING)
            if len(self.model.counts) and is_derivation and not (rule.is_users or rule.is_open):
                rule.base_length = min(rule.base_length, _SHORTEST_BASE)
                rule.allows_dummy = bool(affix.dummy_length) or "dummy" not in affix.values
            records = with_expected(affix, self.formation.records.get(affix.name, {}))
            for (adjustment, pos), record in records.items():
                variants += variants_of(rule, adjustment, pos, record)
        return variants

    def sources(self, layers: Layers) -> tuple[Derivations, Compounds, Relatives, DummyBases]:
        splitter = Splitter(self.affixes, layers, True)
        plausibility = Plausibility(self.model.weights.scorer(), self._counted, self._counts)
        derivations = Derivations(splitter, plausibility, self._initial_forms)
        derivations.free_suffixes = self._free_suffixes
        derivations.lost_endings = list(self.model.endings)
        return (
            derivations,
            Compounds(splitter, Splitter(self._links, layers, False), plausibility, self._closed),
            Relatives(splitter, plausibility, self._kinships),
            DummyBases(splitter, plausibility),
        )


def _kinships(suffixes: list[AffixVariant]) -> Iterator[Kinship]:
    suffixes = [variant for variant in suffixes if not variant.rule.keeps_category]
    for variant in suffixes:
        yield Kinship(variant, variant.rewrite, variant.categories, 1)
    # A second step leads only to adverbs, or the family would be too large to try.
    for second in dict.fromkeys(v.rule for v in suffixes if "ADV" in v.rule.affix.pos):
        for first in suffixes:
            base = _ROOT + first.rewrite.strip
            if first.categories & second.base_categories and not first.rewrite.form_doubles:
                for word in second.affix.attach(first.rewrite.apply(base)):
                    if shared_length(word, _ROOT) == len(_ROOT):
                        rewrite = Rewrite(first.rewrite.strip, word[len(_ROOT) :], "", "", 0)
                        yield Kinship(first, rewrite, second.categories, 2)
