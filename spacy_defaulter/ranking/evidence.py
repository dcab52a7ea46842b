"""What is known of a word type, as strings. The network has a vector for each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, Protocol

from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH, Analyzer
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word
from spacy_defaulter.analysis.skim.head import SOUND_HEAD
from spacy_defaulter.analysis.spelling import FAR_SLIP, NEAR_SLIP, STRETCHED
from spacy_defaulter.lexicon.listing import INFERRED, Listings, inherent
from spacy_defaulter.lexicon.patterns import pattern_name
from spacy_defaulter.lexicon.spelling import LOWER, case_of, fold, has_letter, plain, with_case
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import Usage

#: The training text says enough about a word that it has this often; it is not analysed.
FREQUENT = 8
_BEST_OF_A_SOURCE = 3
_VOICES = 5
_THIRD_OF_A_RUN = re.compile(r"(.)(?=\1\1)")
# For strings that many words share.
_shared = lru_cache(maxsize=2048)


class Lists(Listings, Protocol):
    def usage(self, key: str) -> Usage: ...


class Findings(NamedTuple):
    word: Word
    hypotheses: list[Hypothesis]


class Witness:
    """Gathers the evidence on a word from its form, the lexicons and its hypotheses."""

    def __init__(self, analyzer: Analyzer, vocabulary: Vocabulary, lists: Lists) -> None:
        self.analyzer = analyzer
        self.vocabulary = vocabulary
        self.lists = lists

    def examine(self, text: str) -> Findings:
        word = self._word(text)
        return Findings(word, self.analyzer.hypotheses(word))

    def evidence(self, findings: Findings) -> list[str]:
        """A string may occur more than once, and counts once."""
        word, hypotheses = findings
        case = case_of(word.text)
        meant = self._meant(word, hypotheses, case)
        if meant and meant.base:
            restored = replace(self._word(meant.base), text=with_case(meant.base, case))
            evidence = self._evidence(restored, self.analyzer.hypotheses(restored))
            evidence += self._of_respelling(word.key, meant, case)
            spellings = [h for h in hypotheses if h.source == "spelling"]
            evidence += _of_hypotheses(spellings, word.key, case)
            return evidence
        return self._evidence(word, hypotheses)

    def _word(self, text: str) -> Word:
        key = fold(text)
        if self.vocabulary.count(key) >= FREQUENT or not has_letter(key):
            return Word(text, key, ())
        return self.analyzer.word(text)

    def _evidence(self, word: Word, hypotheses: Sequence[Hypothesis]) -> list[str]:
        key, spelling = word.key, plain(word.text[-MAX_WORD_LENGTH:])
        case = case_of(spelling)
        evidence = _of_form(spelling, case)
        evidence += self._of_training_text(key, case)
        if word.stems:
            evidence += self._of_lists(key, case)
            evidence += _of_stems(word)
            evidence += _of_hypotheses(hypotheses, key, case)
            evidence += _of_gender(hypotheses)
        evidence += self._of_usage(key, case)
        return evidence

    def _meant(self, word: Word, hypotheses: Sequence[Hypothesis], case: int) -> Hypothesis | None:
        """The spelling that is sure enough for the word to be examined as if it were typed so."""
        for meant in hypotheses:
            if meant.source == "spelling" and not self.analyzer.lexicon.lookup(word.key):
                # Many a name is one slip away from a word.
                return None if case != LOWER and meant.rule in (NEAR_SLIP, FAR_SLIP) else meant
        return None

    def _of_respelling(self, key: str, meant: Hypothesis, case: int) -> list[str]:
        """Several strings, to be heard beside all those of the word that was meant."""
        zipf = self.lists.frequency(key)
        details = (
            *(
                case,
                meant.pos,
                f"tag {meant.pos} {meant.morph}",
                f"length {min(len(key), 10) // 2}",
            ),
            *(f"zipf {int(zipf)}", f"meant {int(meant.plausibility)}", f"used {zipf > 0} {case}"),
        )
        kind = "slip" if meant.rule in (NEAR_SLIP, FAR_SLIP, STRETCHED) else "variant"
        return [f"respelled {name} {detail}" for name in (meant.rule, kind) for detail in details]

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

    def _of_usage(self, key: str, case: int) -> tuple[str, ...]:
        zipf, capitals, cluster, affixes, impressions = self.lists.usage(key)
        return (
            _of_counts(int(zipf * 1.5), capitals, case)
            + _of_cluster(cluster)
            + _of_affixes(affixes)
            + _of_impressions(impressions, case)
        )

    def _of_lists(self, key: str, case: int) -> list[str]:
        listings = self.lists.lookup(key)
        kinds = sorted({(row.pos, case_of(row.form) > 0) for row in listings})
        evidence = [f"listed only {kinds} {case}"]
        inflected = set()
        for form, lemma, pos, morph, origin in listings:
            evidence += _of_listing(origin, pos, morph, case_of(form), case)
            if origin == INFERRED or pos != "PROPN":
                inflected.add((fold(lemma), pos))
        zipf = self.lists.frequency(key) if inflected else 0
        for lemma, pos in sorted(inflected):
            of_lemma = zipf if lemma == key else self.lists.frequency(lemma)
            evidence.append(f"listed {pos} {pattern_name(key, lemma)}")
            evidence.append(f"listed lemma {pos} {int(of_lemma)} {lemma == key}")
            if lemma != key and zipf:
                evidence.append(f"ratio {pos} {max(-4, min(round(2 * (zipf - of_lemma)), 3))}")
        return evidence


@_shared
def _of_counts(zipf: int, capitals: int, case: int) -> tuple[str, ...]:
    return f"zipf {zipf} {case}", f"capitals {capitals} {case}"


@_shared
def _of_cluster(cluster: int) -> tuple[str, ...]:
    return tuple(f"cluster {bits} {cluster % (1 << bits)}" for bits in (4, 6, 9, 16) if cluster)


@_shared
def _of_affixes(affixes: int) -> tuple[str, ...]:
    return tuple(f"affix {bit}" for bit in range(affixes.bit_length()) if affixes >> bit & 1)


@_shared
def _of_impressions(impressions: tuple[str, str], case: int) -> tuple[str, ...]:
    own, other = (labels.split() for labels in impressions[:: 1 if case == LOWER else -1])
    return (
        *(f"teacher {label} {case}" for label in own),
        *(f"teacher other {label} {case > 0}" for label in other[1:2]),
        *(f"teacher {label} {other[0]} {case}" for label in own[:1]),
    )


@_shared
def _of_listing(origin: str, pos: str, morph: str, listed_case: int, case: int) -> tuple[str, ...]:
    listed = f"listed {origin} {pos} {listed_case} {case}"
    return (listed, f"listed tag {pos} {morph}") if morph else (listed,)


class _Shapes(dict[int, str]):
    """A table for `str.translate`. The alphabets in use bound it."""

    def __missing__(self, code: int) -> str:
        c = chr(code)
        self[code] = "X" if c.isupper() else "x" if c.isalpha() else "d" if c.isdigit() else c
        return self[code]


_SHAPES = _Shapes()


def _of_form(spelling: str, case: int) -> list[str]:
    key = spelling.lower()
    size = len(key)
    return [
        *_of_shape(spelling.translate(_SHAPES), size, case),
        f"case {case} -{key[-2:]}",
        *("-" + key[-1:], "-" + key[-2:], "-" + key[-3:], "-" + key[-4:], "-" + key[-5:])[:size],
        *(key[:1] + "-", key[:2] + "-", key[:3] + "-")[:size],
    ]


@_shared
def _of_shape(shape: str, size: int, case: int) -> tuple[str, ...]:
    return (
        "shape " + _THIRD_OF_A_RUN.sub("", shape)[:8],
        f"length {size if size < 6 else min(size, 18) // 3 * 3}",
        f"case {case}",
        *[f"has {mark}" for mark in "d-.'/@" if mark in shape],
    )


def _of_stems(word: Word) -> list[str]:
    evidence = []
    shares: dict[str, float] = {}
    for stem in word.stems:
        for pos, inflection in stem.inflections.items():
            shares[pos] = shares.get(pos, 0.0) + inflection.share
            if inflection.share > 0.15:
                evidence.append(f"inflects {pos} {inflection.pattern}")
    return evidence + [f"share {pos} {int(share**0.5 * 5)}" for pos, share in shares.items()]


def _of_hypotheses(hypotheses: Sequence[Hypothesis], key: str, case: int) -> list[str]:
    if not hypotheses:
        return ["no hypothesis"]
    by_source: dict[str, list[Hypothesis]] = {}
    for hypothesis in hypotheses:
        by_source.setdefault(hypothesis.source, []).append(hypothesis)
    evidence = [f"best {hypotheses[0].source} {hypotheses[0].pos} {case}"]
    # What a word is made of matters less once it is listed itself.
    listed = "lexicon" in by_source
    for source, found in by_source.items():
        best = found[0]
        evidence.append(f"{source} best {best.pos} {best.penalty} {listed} {case}")
        for h in found if source == "lexicon" else found[:_BEST_OF_A_SOURCE]:
            if source != "ending":
                evidence.append(f"{source} {h.pos} {pattern_name(key, fold(h.lemma))}")
            elif h.plausibility < 0.3 * best.plausibility:
                break
            trust = h.rule if source == "lexicon" else h is best
            evidence += _of_hypothesis(source, h.rule, h.pos, h.morph, trust)
    return evidence


def _of_gender(hypotheses: Sequence[Hypothesis]) -> tuple[str, ...]:
    """The gender of the likeliest noun that is listed, or has a listed head or base."""
    lemma, genders = None, set()
    for h in hypotheses:
        if h.penalty > SOUND_HEAD:
            break
        if h.pos != "NOUN" or lemma not in (None, h.lemma) or h.rule.endswith(INFERRED):
            continue
        # Several values are an ending's guess, not a list's word.
        if (gender := inherent(h.pos, h.morph)) and "," not in gender:
            lemma = h.lemma
            genders.add(gender)
    return _of_genders(" ".join(sorted(genders))) if genders else ()


@_shared
def _of_genders(genders: str) -> tuple[str, ...]:
    """Several strings, to be heard over a word's last letters where no article shows a gender."""
    return tuple(f"noun {genders} {voice}" for voice in range(_VOICES))


@_shared
def _of_hypothesis(source: str, rule: str, pos: str, morph: str, trust: object) -> tuple[str, ...]:
    return (
        f"{source} {rule} {pos}",
        f"{source} tag {pos} {morph}",
        *[f"{source} {trust} {pos} {feature}" for feature in morph.split("|")],
    )
