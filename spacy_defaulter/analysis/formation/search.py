"""The search for a word's bases, which the sources share so that nothing is looked up twice."""

from dataclasses import replace
from typing import NamedTuple

from spacy_defaulter.analysis.formation import plausibility as odds
from spacy_defaulter.analysis.formation.affix import ANY, COMBINING, DERIVATION
from spacy_defaulter.analysis.formation.index import AffixIndex, Split
from spacy_defaulter.analysis.formation.lookups import Lookups
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.analysis.formation.structures import (
    affixed,
    inflected,
    order,
)
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Inflection, Word
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import SAME
from spacy_defaulter.lexicon.spelling import fold

LONGEST_WORD = 80
_SHORTEST_DERIVED = 5
_UNSEEN_CATEGORY_SHARE = 0.01


class Effort(NamedTuple):
    """The bounds of the search for one word."""

    thorough: bool
    #: How many pairs of stem and category are tried, and the least share that they need.
    citations: int
    share: float
    #: Under how many affixes the search goes on, at each depth, and how many words it may split.
    widths: tuple[int, ...]
    steps: int
    #: How many analyses of each word are kept.
    beam: int
    #: The least product of reliability and trust for which an unusual adjustment is tried.
    worth: float
    #: The least trust in an affix for which more affixes are looked for under it.
    trust: float


THOROUGH = Effort(True, 30, 0.0, (8, 4, 3, 2, 1, 1), 400, 8, 0.0, 0.02)
QUICK = Effort(False, 5, 0.02, (2, 2, 1), 10, 2, 0.01, 0.25)


class Citation(NamedTuple):
    """A stem read as one category."""

    text: str
    inflection: Inflection


class Searches:
    """Hands every source the same search for the same word."""

    def __init__(self, formation: Formation, lexicon: Lexicon, effort: Effort) -> None:
        self.formation = formation
        self.lexicon = lexicon
        self.effort = effort
        self.index = AffixIndex(
            variant
            for variant in formation.variants(DERIVATION, COMBINING)
            if variant.record.reliability * variant.record.trust >= effort.worth
            or variant.adjustment in variant.affix.usual
        )
        self.initial_forms = {
            affix.prefix for affix in formation.with_role(COMBINING) if not affix.suffix
        }
        self.variable = {
            affix.form: affix.variable for affix in formation.affixes.values() if affix.variable
        }
        self._latest: Search | None = None

    def of(self, word: Word) -> "Search":
        search = self._latest
        if search is None or search.word is not word:
            search = self._latest = Search(self, word)
        return search


class Search(Lookups):
    def __init__(self, searches: Searches, word: Word) -> None:
        super().__init__(searches.lexicon)
        self.word = word
        self.effort = searches.effort
        self._index = searches.index
        self._initial_forms = searches.initial_forms
        self._variable = searches.variable
        self.lower_case = word.text == word.text.lower()
        self._steps = 0
        self._has_simple_derivation = False
        self._zipf = self.frequency(word.key)
        self._splits: dict[tuple[str, str], list[Split]] = {}
        self._derived: dict[tuple[str, str], list[Hypothesis]] = {}
        #: The first parts of compounds, by their letters and the category of the head.
        self.modifiers: dict[tuple[str, str], tuple[Hypothesis, int] | None] = {}
        self.dummies: list[Hypothesis] | None = None
        # A listed plural is no derivation from its singular.
        self.singulars = {
            fold(listing.lemma)
            for listing in self.forms(word.key)
            if listing.pos == "NOUN" and "Number=Plur" in listing.morph
        } - {word.key}
        self.citations = self._citations() if len(word.key) <= LONGEST_WORD else []
        self._attested = (
            bool(self.lemmas(word.key)),
            any(inflection.pos in self.lemmas(text) for text, inflection in self.citations),
        )

    def _citations(self) -> list[Citation]:
        citations = []
        for stem in self.word.stems:
            citations += [
                Citation(stem.text, inflection)
                for pos, inflection in stem.inflections.items()
                if pos in OPEN_CATEGORIES and inflection.share >= self.effort.share
            ]
        citations.sort(key=lambda citation: -citation.inflection.share)
        del citations[self.effort.citations :]
        # A suffix may know better than the endings what category the word itself has.
        key = self.word.key
        own = next((stem.inflections for stem in self.word.stems if stem.text == key), {})
        taken = {citation.inflection.pos for citation in citations if citation.text == key}
        for pos in OPEN_CATEGORIES:
            if pos not in taken and pos != "PROPN":
                unseen = Inflection(pos, "", SAME, _UNSEEN_CATEGORY_SHARE)
                if self.effort.thorough or pos in self.lemmas(key):
                    citations.append(Citation(key, own.get(pos, unseen)))
        return citations

    def on_listed(self, split: Split, base: Hypothesis) -> float:
        """The plausibility of a split with this base."""
        plausibility = odds.of_listed(split, base, self.lower_case)
        if self._zipf:
            plausibility -= odds.RARER_COST * max(0.0, self._zipf - self.frequency(split.base))
        return plausibility - odds.INFLECTED_COST * (split.base in self._inflected)

    def unlisted(self, split: Split) -> float:
        """The plausibility of a split whose base is not listed."""
        seen = bool(self.lemmas(split.base)) or self.frequency(split.base) > 0
        return odds.of_unlisted(split, seen)

    def form(self, citation: Hypothesis, inflection: Inflection) -> Hypothesis:
        """The word as a form of a citation form that a rule has made."""
        variable = self._variable.get(citation.rule, ())
        support = self.support(citation.lemma, citation.pos, citation.morph)
        if inflection.pattern == SAME:
            support += odds.of_citation_form(inflection, *self._attested)
        return inflected(citation, inflection, support, variable)

    def splits(self, text: str, pos: str) -> list[Split]:
        found = self._splits.get((text, pos))
        if found is None:
            found = self._splits[text, pos] = [
                split
                for split in self._index.splits(text, pos)
                if (text != self.word.key or split.base not in self.singulars)
                # Only a conversion leaves the word as it is.
                and (split.base != text or "-" not in split.variant.affix.form)
            ]
        return found

    def derived(self, text: str, pos: str, depth: int = 0) -> list[Hypothesis]:
        """The best derivations of a citation form from a listed base."""
        if (text, pos) in self._derived:
            return self._derived[text, pos]
        # Entered at once, so that no word is derived from itself.
        self._derived[text, pos] = []
        self._steps += 1
        splits = self.splits(text, pos)
        found = [
            self._apply(split, base, text, pos)
            for split in splits
            if (base := self.listed(split.base, split.base_pos) or self._bound(split))
        ]
        if depth == 0 and any(h.plausibility > odds.SOUND for h in found):
            self._has_simple_derivation = True
        effort = self.effort
        if depth < len(effort.widths) and (
            effort.thorough or not (found or self._has_simple_derivation)
        ):
            for split, base_pos in self._promising(splits, text)[: effort.widths[depth]]:
                if self._steps < effort.steps:
                    bases = self.derived(split.base, base_pos, depth + 1)
                    found += [self._apply(split, base, text, pos) for base in bases]
        best: dict[tuple[str, ...], Hypothesis] = {}
        for hypothesis in sorted(found, key=order):
            if hypothesis.penalty < DUMMY_PENALTY and len(best) < self.effort.beam:
                best.setdefault((hypothesis.morph, *_history(hypothesis)), hypothesis)
        self._derived[text, pos] = list(best.values())
        return self._derived[text, pos]

    def suffixed(self, text: str, pos: str) -> list[Hypothesis]:
        """The best derivation by one suffix, if there is any."""
        found = [
            self._apply(split, base, text, pos)
            for split in self.splits(text, pos)
            if split.variant.affix.suffix
            and split.variant.record.trust >= self.effort.trust
            and (base := self.listed(split.base, split.base_pos))
        ]
        return sorted(found, key=order)[:1]

    def _promising(self, splits: list[Split], text: str) -> list[tuple[Split, str]]:
        """Bases that may be derived in turn: first the listed, then those of trusted affixes."""
        promising = []
        for split in splits:
            affix, record = split.variant.affix, split.variant.record
            if len(split.base) < _SHORTEST_DERIVED or split.base == text:
                continue
            if listed := self.listed(split.base, split.base_pos):
                promising.append((1 + record.reliability, split, listed.pos))
            elif not split.stem_changed and (
                record.trust >= self.effort.trust or (affix.prefix and affix.dummy_length)
            ):
                promising += [(record.trust, split, pos) for pos in split.base_pos]
        promising.sort(key=lambda item: -item[0])
        return [(split, pos) for _, split, pos in promising if pos != "PROPN"]

    def _bound(self, split: Split) -> Hypothesis | None:
        """An initial combining form as the base of a final one: bio+logie."""
        affix = split.variant.affix
        if affix.role != COMBINING or not affix.suffix or split.base not in self._initial_forms:
            return None
        base = split.base
        return Hypothesis(base, "X", "", 0, f"[{base}]", DERIVATION, plausibility=odds.PART)

    def _apply(self, split: Split, base: Hypothesis, text: str, pos: str) -> Hypothesis:
        affix = split.variant.affix
        if affix.prefix.startswith(ANY):
            affix = replace(affix, prefix=text.removesuffix(split.base).rstrip("-"))
        plausibility = self.on_listed(split, base)
        if base.parts:
            # The base's own structure can speak against it, but not make it likelier than a word.
            doubt = min(0.0, base.plausibility - odds.SOUND)
            if whole := self.listed(split.base, split.base_pos):
                plausibility = self.on_listed(split, whole) + doubt - odds.MARGIN
            else:
                plausibility = self.unlisted(split) + doubt + odds.DERIVED_BASE
        penalty = base.penalty + affix.penalty
        return affixed(
            affix, base, text, pos, source=DERIVATION, penalty=penalty, plausibility=plausibility
        )


def _history(hypothesis: Hypothesis) -> list[str]:
    """Its affixes and bases. Structures that differ only in a base's category are the same."""
    if not hypothesis.parts:
        return [hypothesis.lemma.lower()]
    return [hypothesis.rule, *_history(hypothesis.parts[0])]
