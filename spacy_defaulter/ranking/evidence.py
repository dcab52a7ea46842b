"""What is known of a word type, as strings. The network has a vector for each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH, Analyzer
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word
from spacy_defaulter.analysis.spelling import FAR_SLIP, NEAR_SLIP
from spacy_defaulter.lexicon.listing import INFERRED, Listings
from spacy_defaulter.lexicon.patterns import find_pattern
from spacy_defaulter.lexicon.spelling import LOWER, case_of, fold, has_letter, plain, with_case
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import Usage

#: The training text says enough about a word that it has this often; it is not analysed.
FREQUENT = 8
_BEST_OF_A_SOURCE = 3
_RUNS = re.compile(r"(.)\1\1+")


class Lists(Listings, Protocol):
    def usage(self, key: str) -> Usage: ...


class Findings(NamedTuple):
    word: Word
    hypotheses: list[Hypothesis]
    evidence: list[str]


class Witness:
    """Gathers the evidence on a word from its form, the lexicons and its hypotheses."""

    def __init__(self, analyzer: Analyzer, vocabulary: Vocabulary, lists: Lists) -> None:
        self.analyzer = analyzer
        self.vocabulary = vocabulary
        self.lists = lists

    def examine(self, text: str) -> Findings:
        word = self._word(text)
        hypotheses = self.analyzer.hypotheses(word)
        case = case_of(text)
        meant = self._meant(word, hypotheses, case)
        if meant and meant.base:
            restored = replace(self._word(meant.base), text=with_case(meant.base, case))
            evidence = self._evidence(restored, self.analyzer.hypotheses(restored))
            evidence += f"respelled {meant.rule} {case}", f"respelled {meant.rule} {meant.pos}"
            spellings = [h for h in hypotheses if h.source == "spelling"]
            evidence += _of_hypotheses(spellings, word.key, case)
        else:
            evidence = self._evidence(word, hypotheses)
        return Findings(word, hypotheses, list(dict.fromkeys(evidence)))

    def _word(self, text: str) -> Word:
        key = fold(text)
        if self.vocabulary.count(key) >= FREQUENT or not has_letter(key):
            return Word(text, key, ())
        return self.analyzer.word(text)

    def _evidence(self, word: Word, hypotheses: Sequence[Hypothesis]) -> list[str]:
        key, spelling = word.key, plain(word.text[-MAX_WORD_LENGTH:])
        case = case_of(spelling)
        evidence = [*_of_form(spelling), *self._of_training_text(key, case)]
        if word.stems:
            evidence += self._of_lists(key, case)
            evidence += _of_stems(word)
            evidence += _of_hypotheses(hypotheses, key, case)
        evidence += self._of_usage(key, case)
        return evidence

    def _meant(self, word: Word, hypotheses: Sequence[Hypothesis], case: int) -> Hypothesis | None:
        """The spelling that is sure enough for the word to be examined as if it were typed so."""
        meant = next((h for h in hypotheses if h.source == "spelling"), None)
        if not meant or self.analyzer.lexicon.lookup(word.key):
            return None
        # Many a name is one slip away from a word.
        return None if case != LOWER and meant.rule in (NEAR_SLIP, FAR_SLIP) else meant

    def _of_training_text(self, key: str, case: int) -> Iterator[str]:
        readings = self.vocabulary.readings(key)
        if not readings:
            yield f"unknown {case}"
            return
        counts = self.vocabulary.counts
        total = sum(counts[reading] for reading in readings)
        alike = [reading for reading in readings if case_of(reading.form) == case]
        yield f"known {min(total.bit_length(), 5)} {bool(alike)}"
        if total > 2:
            yield f"word {key}"
        usual = [r for r in alike or readings if counts[r] >= 0.02 * total][:8] or readings[:1]
        yield f"known as {usual[0].pos} {usual[0].morph}"
        yield f"known only {sorted({reading.pos for reading in usual})} {case} {bool(alike)}"
        for reading in usual:
            yield f"known {reading.pos} {bool(alike)}"
            yield f"known tag {reading.pos} {reading.morph}"
            yield from (f"known {feature}" for feature in reading.morph.split("|"))

    def _of_usage(self, key: str, case: int) -> Iterator[str]:
        zipf, capitals, cluster, affixes, impressions = self.lists.usage(key)
        yield f"zipf {int(zipf * 1.5)} {case}"
        yield f"capitals {capitals} {case}"
        if cluster:
            yield from (f"cluster {bits} {cluster % (1 << bits)}" for bits in (4, 6, 9, 16))
        yield from (f"affix {bit}" for bit in range(affixes.bit_length()) if affixes >> bit & 1)
        own, other = (labels.split() for labels in impressions[:: 1 if case == LOWER else -1])
        yield from (f"teacher {label} {case}" for label in own)
        yield from (f"teacher other {label} {case > 0}" for label in other[1:2])
        if own:
            yield f"teacher {own[0]} {other[0]} {case}"

    def _of_lists(self, key: str, case: int) -> Iterator[str]:
        listings = self.lists.lookup(key)
        kinds = sorted({(row.pos, case_of(row.form) > 0) for row in listings})
        yield f"listed only {kinds} {case}"
        for row in listings:
            yield f"listed {row.origin} {row.pos} {case_of(row.form)} {case}"
            if row.morph:
                yield f"listed tag {row.pos} {row.morph}"
            if row.origin == INFERRED or row.pos != "PROPN":
                lemma = fold(row.lemma)
                yield f"listed {row.pos} {find_pattern(key, lemma)}"
                yield f"listed lemma {row.pos} {int(self.lists.frequency(lemma))} {lemma == key}"
                if lemma != key and (zipf := self.lists.frequency(key)):
                    ratio = round(2 * (zipf - self.lists.frequency(lemma)))
                    yield f"ratio {row.pos} {max(-4, min(ratio, 3))}"


def _of_form(spelling: str) -> Iterator[str]:
    key = spelling.lower()
    shape = "".join(
        "X" if c.isupper() else "x" if c.isalpha() else "d" if c.isdigit() else c for c in spelling
    )
    yield "shape " + _RUNS.sub(r"\1\1", shape)[:8]
    yield f"length {len(key) if len(key) < 6 else min(len(key), 18) // 3 * 3}"
    yield f"case {case_of(spelling)}"
    yield f"case {case_of(spelling)} -{key[-2:]}"
    yield from (f"-{key[-length:]}" for length in range(1, min(len(key), 5) + 1))
    yield from (f"{key[:length]}-" for length in range(1, min(len(key), 3) + 1))
    yield from (f"has {mark}" for mark in "d-.'/@" if mark in shape)


def _of_stems(word: Word) -> Iterator[str]:
    shares: dict[str, float] = {}
    for stem in word.stems:
        for pos, inflection in stem.inflections.items():
            shares[pos] = shares.get(pos, 0.0) + inflection.share
            if inflection.share > 0.15:
                yield f"inflects {pos} {inflection.pattern}"
    yield from (f"share {pos} {int(share**0.5 * 5)}" for pos, share in shares.items())


def _of_hypotheses(hypotheses: Sequence[Hypothesis], key: str, case: int) -> Iterator[str]:
    by_source: dict[str, list[Hypothesis]] = {}
    for hypothesis in hypotheses:
        by_source.setdefault(hypothesis.source, []).append(hypothesis)
    yield (
        f"best {hypotheses[0].source} {hypotheses[0].pos} {case}" if hypotheses else "no hypothesis"
    )
    # What a word is made of matters less once it is listed itself.
    listed = "lexicon" in by_source
    for source, found in by_source.items():
        best = found[0]
        yield f"{source} best {best.pos} {best.penalty} {listed} {case}"
        for h in found if source == "lexicon" else found[:_BEST_OF_A_SOURCE]:
            if source == "ending" and h.plausibility < 0.3 * best.plausibility:
                break
            yield f"{source} {h.rule} {h.pos}"
            yield f"{source} tag {h.pos} {h.morph}"
            if source != "ending":
                yield f"{source} {h.pos} {find_pattern(key, fold(h.lemma))}"
            trust = h.rule if source == "lexicon" else h is best
            yield from (f"{source} {trust} {h.pos} {feature}" for feature in h.morph.split("|"))
