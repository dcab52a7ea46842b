"""Spells analyses out as hypotheses, with strings where the search has numbers."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from spacy_defaulter.analysis import formation
from spacy_defaulter.analysis.cells import Cells
from spacy_defaulter.analysis.formation.ordering import BELIEVED, Shown, in_order
from spacy_defaulter.analysis.hypothesis import Hypothesis, Inflection, Stem, Word
from spacy_defaulter.core import structure as s
from spacy_defaulter.core.analysis import ANALOGOUS, UNCHANGED, Analysis, WordType
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.options import HOPELESS
from spacy_defaulter.core.reading import Reader, reason_of
from spacy_defaulter.core.respelling import RESPELLINGS
from spacy_defaulter.features.morph import format_morph, override, unite
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.patterns import find_pattern
from spacy_defaulter.lexicon.spelling import fold

# A lemma and category that is less likely than this is an accident, unless it is listed.
_WORTH_SHOWING = 0.003


class Describer:
    def __init__(self, reader: Reader, lexicon: Lexicon, cells: Cells) -> None:
        self.reader = reader
        self.lexicon = lexicon
        self.cells = cells

    def features(self, analysis: Analysis) -> str:
        """A feature that the form leaves open has a set of values."""
        return format_morph(unite(analysis.cells.morphs))

    def hypothesis(
        self, word: WordType, analysis: Analysis, structure: s.Structure | None = None
    ) -> Hypothesis:
        """With the structure that the analysis was scored with, unless another is given."""
        structure, morph = structure or reason_of(analysis), self.features(analysis)
        if isinstance(structure.rule, Hypothesis):
            return structure.rule
        if structure.parts:
            built = formation.describe(structure, self.lexicon)
            morph = override(built.morph, morph)
            if not analysis.genders & structure.genders:
                morph = override(morph, inherent(built.pos, built.morph))
            return replace(built, morph=morph)
        h = Hypothesis(
            self.reader.lemma(word, analysis) if structure.penalty == 0 else analysis.lemma,
            CATEGORIES[analysis.pos],
            morph,
            structure.penalty,
            self.reader.structure(word, analysis, structure),
            s.SOURCES[structure.source],
            plausibility=math.log(analysis.probability),
        )
        if structure.source == s.SPELLING:
            h.rule = RESPELLINGS[structure.cue] if structure.cue < len(RESPELLINGS) else "enclitics"
            h.base = structure.lemma
        elif structure.source == s.ENDING and (line := structure.rule):
            h.rule, h.inflection_class = f"-{line.ending}", line.inflection_class
            h.morph = override(line.morph, morph)
        return h

    def structures(
        self, word: WordType, searches: Iterable[Mapping[str, s.Citation]]
    ) -> list[Hypothesis]:
        """Of each likely lemma, all that these searches found; the lowest penalty first."""
        structures: dict[tuple[str, int], list[s.Structure]] = {}
        for found in (*(c.structures for some in searches for c in some.values()), word.given):
            for structure in found:
                structures.setdefault((structure.lemma, structure.pos), []).append(structure)
        described: list[Shown] = []
        chosen: list[Hypothesis] = []
        for analysis, probability in self._lemmas(word):
            own = reason_of(analysis)
            others = [] if analysis.meant else structures.get((analysis.lemma, analysis.pos), [])
            for structure in (own, *others):
                # The ranker may choose an unlikely analysis, so its structure is always here.
                is_built = structure is own and own.penalty <= s.DUMMY_PENALTY
                is_built &= analysis.probability >= HOPELESS
                is_believed = structure.lemma == word.key and structure.plausibility > BELIEVED
                is_derived = structure.source == s.DERIVATION
                is_likely = probability >= _WORTH_SHOWING or (is_believed and is_derived)
                if is_built or is_likely or own.source == s.LEXICON:
                    h = self.hypothesis(word, analysis, structure)
                    described.append(Shown(h, structure, probability))
                    chosen += [h] * is_built
        distinct: dict[tuple[str, ...], Hypothesis] = {}
        ordered = in_order(word.key, described)
        # One that the ranker may choose waits behind the first base, if it seemed an accident.
        least = next((h.penalty for h in ordered if h.base), 0)
        ordered += (replace(h, penalty=max(h.penalty, least)) for h in chosen if h.parts)
        ordered += chosen
        for h in ordered:
            if h.source != "fallback" or not distinct:
                name = h.structure, fold(h.lemma), h.pos
                # A first part before a hyphen may be a prefix too, and then the word has a base.
                if name not in distinct or (h.base and not distinct[name].base):
                    distinct[name] = h
        return sorted(distinct.values(), key=lambda h: h.penalty)

    def _lemmas(self, word: WordType) -> Iterator[tuple[Analysis, float]]:
        """The analyses, those with the most to say first, each with its lemma's probability."""
        totals: dict[tuple[str, int], float] = {}
        for a in word.analyses:
            totals[a.lemma, a.pos] = totals.get((a.lemma, a.pos), 0.0) + a.probability
        for a in sorted(word.analyses, key=lambda a: (a.kind == UNCHANGED, -a.probability)):
            yield a, totals[a.lemma, a.pos]

    def stemmed(self, word: WordType) -> Word:
        """The word with the lemmas that have been found so far, for a source outside the core."""
        stems = {word.key: {pos: Inflection(pos, "", "*", 0.0) for pos in OPEN_CATEGORIES}}
        found = [a for a in word.analyses if a.rewrite and not a.meant]
        total = sum(a.uses for a in found) or 1
        for a in sorted(found, key=lambda a: (a.kind != ANALOGOUS, a.is_usual)):
            pos, pattern = CATEGORIES[a.pos], str(find_pattern(word.key, a.lemma))
            stems.setdefault(a.lemma, {})[pos] = Inflection(
                pos, self.features(a), pattern, a.uses / total
            )
        order = sorted(stems, key=lambda lemma: -sum(i.share for i in stems[lemma].values()))
        return Word(word.text, word.key, tuple(Stem(lemma, stems[lemma]) for lemma in order))
