"""The outermost affix of a word's likeliest stems, on a listed base or on a dummy."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.affix import COMBINING, DERIVATION
from spacy_defaulter.analysis.formation.dummy import DUMMY
from spacy_defaulter.analysis.formation.index import AffixIndex
from spacy_defaulter.analysis.formation.structures import inflected_morph
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Word
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon

_MOST_CITATIONS, _LEAST_SHARE = 3, 0.03
# The least product of reliability and trust for an unusual adjustment, and trust for a dummy base.
_WORTH, _TRUST = 0.03, 0.1


class OuterAffix:
    """Suffixes and circumfixes. What follows a prefix is a head."""

    def __init__(self, formation: Formation, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.index = AffixIndex(
            variant
            for variant in formation.variants(DERIVATION, COMBINING)
            if variant.affix.suffix
            and (
                variant.record.reliability * variant.record.trust >= _WORTH
                or variant.adjustment in variant.affix.usual
            )
        )

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        citations = [
            (step.share, stem.text, pos, step)
            for stem in word.stems
            for pos, step in stem.inflections.items()
            if step.share >= _LEAST_SHARE and pos in OPEN_CATEGORIES and pos != "PROPN"
        ]
        citations.sort(reverse=True)
        for share, text, pos, step in citations[:_MOST_CITATIONS]:
            best, weight, is_listed = None, 0.0, False
            for split in self.index.splits(text, pos):
                affix, _, (reliability, trust), _ = split.variant
                if any(row.pos in split.base_pos for row in self.lexicon.lemmas(split.base)):
                    if not is_listed or reliability > weight:
                        best, weight, is_listed = affix, reliability, True
                elif not is_listed and affix.dummy_length and trust > max(weight, _TRUST):
                    best, weight = affix, trust
            if best:
                morph = inflected_morph(best.morph, step, best.variable)[0]
                penalty = max(1, best.penalty) if is_listed else DUMMY_PENALTY
                said = text, pos, morph, penalty, "", DERIVATION if is_listed else DUMMY, best.form
                yield Hypothesis(*said, plausibility=weight * share)
