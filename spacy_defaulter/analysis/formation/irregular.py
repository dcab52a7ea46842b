"""Forms whose inflection no ending strips: it is inside the word, or listed with the base."""

from collections.abc import Iterator
from dataclasses import replace

from spacy_defaulter.analysis.formation.affix import COMBINING, DERIVATION, INFLECTION
from spacy_defaulter.analysis.formation.index import AffixIndex, Split, Variant
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.analysis.formation.search import LONGEST_WORD, Search
from spacy_defaulter.analysis.formation.structures import affixed
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import override
from spacy_defaulter.lexicon.spelling import fold

_SHORTEST_FORM = 3
# Stands in for the share of an inflection that no table of endings has.
_LISTED_FORM = -0.5
# A particle, an infix and a listed verb hardly ever meet by accident.
_INFIXED = 5.5


class IrregularForms:
    def __init__(self, formation: Formation) -> None:
        self.prefixes: dict[str, list[Variant]] = {}
        for variant in formation.variants(DERIVATION, COMBINING):
            if variant.affix.prefix and not variant.affix.suffix and not variant.affix.pos:
                self.prefixes.setdefault(variant.affix.prefix, []).append(variant)
        self.longest = max(map(len, self.prefixes), default=0)
        inflecting = list(formation.variants(INFLECTION))
        self.infixes = {
            infix: _Inflections([v for v in inflecting if v.affix.infix == infix])
            for infix in sorted({variant.affix.infix for variant in inflecting} - {""})
        }
        self.outer = _Inflections([v for v in inflecting if not v.affix.infix])

    def hypotheses(self, search: Search) -> Iterator[Hypothesis]:
        key = search.word.key
        if len(key) > LONGEST_WORD:
            return
        if not search.lemmas(key):
            yield from self.outer.of_listed(search, key)
        for cut in range(1, min(self.longest, len(key) - _SHORTEST_FORM) + 1):
            for variant in self.prefixes.get(key[:cut], ()):
                rest = key[cut:].removeprefix("-")
                start = key[: len(key) - len(rest)]
                for form in _listed_forms(search, variant, rest):
                    yield _prefixed(search, variant, start, form)
                if variant.affix.separable and variant.pos in ("", "VERB"):
                    yield from self._infixed(search, variant, rest)

    def _infixed(self, search: Search, particle: Variant, rest: str) -> Iterator[Hypothesis]:
        """hoch-ge-laden, ab-zu-holen"""
        start = particle.affix.prefix
        for infix, inflections in self.infixes.items():
            if rest.startswith(infix):
                yield from inflections.of_listed(search, start + rest[len(infix) :])
                for form in inflections.of_listed(search, rest[len(infix) :]):
                    whole = _prefixed(search, particle, start, form)
                    yield replace(whole, plausibility=whole.plausibility + _INFIXED)


class _Inflections:
    """Rules that make a form of their base, and no new word."""

    def __init__(self, variants: list[Variant]) -> None:
        self.index = AffixIndex(variants)
        self.categories = sorted({pos for v in variants for pos in v.affix.base_pos})

    def of_listed(self, search: Search, text: str) -> Iterator[Hypothesis]:
        for pos in self.categories:
            for split in self.index.splits(text, pos):
                if base := search.listed(split.base, split.base_pos):
                    affix = split.variant.affix
                    yield replace(
                        base,
                        morph=override(base.morph, affix.morph),
                        rule=affix.form,
                        plausibility=base.plausibility + split.weight,
                    )


def _listed_forms(search: Search, prefix: Variant, key: str) -> Iterator[Hypothesis]:
    """ver+ging, ab+geladen"""
    for listing in search.forms(key):
        lemma = fold(listing.lemma)
        if (
            lemma != key
            and listing.pos in prefix.affix.base_pos
            and prefix.pos in ("", listing.pos)
            and prefix.affix.accepts(lemma)
        ):
            yield search.as_part(key, listing, listing.pos, listing.morph)


def _prefixed(search: Search, prefix: Variant, start: str, form: Hypothesis) -> Hypothesis:
    split = Split(fold(form.lemma), (form.pos,), prefix, 0.0, False)
    hypothesis = affixed(
        prefix.affix,
        form,
        start + split.base,
        form.pos,
        source=DERIVATION,
        penalty=max(1, prefix.affix.penalty),
        plausibility=search.on_listed(split, form) + _LISTED_FORM,
    )
    support = search.support(hypothesis.lemma, form.pos, form.morph)
    return replace(hypothesis, plausibility=hypothesis.plausibility + support)
