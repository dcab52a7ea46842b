"""The longest listed word at the end of a word: a compound's head, or the base of a prefix."""

import re
from collections.abc import Iterator

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.adjustment import UNCHANGED
from spacy_defaulter.analysis.formation.affix import COMBINING, COMPOUND, DERIVATION
from spacy_defaulter.analysis.hypothesis import Hypothesis, Stem, Word
from spacy_defaulter.features.morph import override
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import INFERRED, Listing, inherent
from spacy_defaulter.lexicon.patterns import shared_length
from spacy_defaulter.lexicon.spelling import fold

#: Up to this penalty, what stands before the head is accounted for.
SOUND_HEAD = 3
_PENALTIES = {"hyphen": 1, "symbol": 1, "prefix": 2, "modifier": 3, "short": 6, "alone": 8}
_SHORTEST_PART, _SHORTEST_LONE_HEAD, _LONGEST_HEAD = 3, 4, 30
_TELLING_LETTERS = 8
_MOST_STEMS, _LEAST_SHARE = 3, 0.02
_SEPARATED = re.compile(r".*[\W\d_]", re.DOTALL)


class LastPart:
    """A hypothesis's rule says what stands before the head."""

    def __init__(self, formation: Formation, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        affixes = formation.with_role(DERIVATION, COMBINING)
        self.prefixes = {affix.prefix for affix in affixes if not affix.suffix}
        rules = formation.with_role(COMPOUND)
        self.closed = formation.has_closed_compounds
        self.links = sorted({a for rule in rules for a in rule.usual + rule.also} - {UNCHANGED})

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        key = word.key
        # A stem's head must have all of the inflection.
        stems = [
            (min(shared_length(key, stem.text), len(stem.text) - _SHORTEST_PART), stem)
            for stem in word.stems[:_MOST_STEMS]
            if stem.text != key
        ]
        start = 0
        if not key.isalpha() and (separated := _SEPARATED.match(key)):
            start = separated.end()
            rule = "hyphen" if key[start - 1] == "-" else "symbol"
            if found := self._read(word, start, stems, rule):
                return iter(found)
        return iter(self._longest(word, start, stems))

    def after_symbol(self, word: Word) -> list[Hypothesis]:
        """The listed word that ends a path, or a list with slashes."""
        separated = _SEPARATED.match(word.key)
        return self._read(word, separated.end(), [], "symbol") if separated else []

    def _longest(self, word: Word, start: int, stems: list[tuple[int, Stem]]) -> list[Hypothesis]:
        key, lookup = word.key, self.lexicon.lookup
        lone: list[Hypothesis] = []
        for cut in range(max(start + 2, len(key) - _LONGEST_HEAD), len(key) - _SHORTEST_PART + 1):
            before, size = key[start:cut], len(key) - cut
            if before in self.prefixes:
                rule = "prefix"
            elif not (
                self.closed
                and cut - start >= _SHORTEST_PART
                and (lookup(key[cut:]) or self._has_lemma(cut, stems))
            ):
                continue
            elif self._is_modifier(before):
                is_short = min(size, len(before)) == _SHORTEST_PART
                rule = "short" if is_short else "modifier"
            elif lone or size < _SHORTEST_LONE_HEAD:
                continue
            else:
                rule = "alone"
            found = self._read(word, cut, stems, rule)
            if found and _PENALTIES[rule] <= SOUND_HEAD:
                return found
            if found and (not lone or found[0].penalty < lone[0].penalty):
                lone = found
        return lone

    def _has_lemma(self, cut: int, stems: list[tuple[int, Stem]]) -> bool:
        for last, stem in stems:  # noqa: SIM110 (a generator costs more than this)
            if cut <= last and self.lexicon.lookup(stem.text[cut:]):
                return True
        return False

    def _is_modifier(self, text: str) -> bool:
        if self.lexicon.lookup(text):
            return True
        return any(
            text.endswith(link.letters)
            and (base := link.restore(text.removesuffix(link.letters)))
            and len(base) >= _SHORTEST_PART
            and self.lexicon.lemmas(base)
            for link in self.links
        )

    def _read(
        self, word: Word, cut: int, stems: list[tuple[int, Stem]], rule: str
    ) -> list[Hypothesis]:
        """What follows the cut as a listed form, or else as a regular form of a listed lemma."""
        start, form = word.key[:cut], word.key[cut:]
        if len(form) < 2:
            return []
        inflections = {stem.text: stem.inflections for stem in word.stems}
        readings: dict[tuple[str, str], tuple[str, str, float]] = {}
        for _, lemma, pos, morph, origin in sorted(self.lexicon.lookup(form), key=_vagueness):
            lemma = start + fold(lemma)
            if pos in OPEN_CATEGORIES and (lemma, pos) not in readings:
                step = inflections.get(lemma, {}).get(pos)
                # A noun's listing may be that of one token, whose case says nothing of this one's.
                if step and (pos == "NOUN" or morph == inherent(pos, morph)):
                    morph = override(step.morph, inherent(pos, morph))
                readings[lemma, pos] = morph, origin, 1 + (step.share if step else 0)
        for last, stem in stems:
            for row in self.lexicon.lemmas(stem.text[cut:]) if cut <= last else ():
                step = stem.inflections.get(row.pos)
                if step and step.share >= _LEAST_SHARE:
                    morph = override(step.morph, inherent(row.pos, row.morph))
                    readings.setdefault((stem.text, row.pos), (morph, row.origin, step.share))
        penalty, size = _PENALTIES[rule], min(len(form), _TELLING_LETTERS) // 2
        return [
            Hypothesis(
                lemma,
                pos,
                morph,
                penalty,
                "",
                COMPOUND,
                f"{rule} {size} {origin == INFERRED}",
                base=form,
                plausibility=weight - (origin == INFERRED) - (pos == "PROPN"),
            )
            for (lemma, pos), (morph, origin, weight) in readings.items()
        ]


def _vagueness(listing: Listing) -> tuple[bool, bool]:
    return listing.origin == INFERRED, not inherent(listing.pos, listing.morph)
