"""Chooses a word's lemma once its tag is chosen, and spells it."""

import math
import re
import sys
from collections.abc import Collection, Mapping
from functools import lru_cache

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY
from spacy_defaulter.analysis.skim.infix import INFIXED
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import Pattern, find_pattern, name_of, shared_length
from spacy_defaulter.lexicon.spelling import TITLE, UPPER, case_of, fold, plain, with_case
from spacy_defaulter.ranking.choice import ChoiceModel
from spacy_defaulter.ranking.evidence import Findings

# A word in capitals that is no longer than this is taken for an acronym.
_ACRONYM_LENGTH = 4
_RANKS = [f"rank over {rank}" for rank in range(13)]
# For strings that many words share.
_shared = lru_cache(maxsize=1024)
_is_infix = _shared(re.compile(r"\*\w\w+\*>\*\*").fullmatch)
_NAMED_RULES = ("lexicon", "compound", "spelling")

#: For a pack without weights: the lemma of the hypothesis with the lowest penalty.
BY_PENALTY = ChoiceModel({"first of 0": 4.0})


def lemma_options(
    findings: Findings, pos: str, morph: str, lexicon: Lexicon
) -> dict[str, list[str]]:
    """Each candidate lemma, folded, with the strings that describe it to the model."""
    candidates = lemma_candidates(findings, pos, lemma_support(findings, pos), lexicon)
    return {
        lemma: [*names, *of_features(pos, morph, pattern)]
        for lemma, (names, pattern) in candidates.items()
    }


def of_features(pos: str, morph: str, pattern: Pattern | None) -> list[str]:
    """The strings that depend on the features. Their score is shared by many words."""
    features = morph.split("|")
    if pattern is None:
        return [f"respelled {feature}" for feature in features]
    same = pattern == Pattern()
    return [
        *(f"{pos} {feature} {pattern}" for feature in features),
        *(f"{pos} {feature} same {same}" for feature in features),
        f"{pos} {morph} {pattern}",
        f"{pos} {morph} same {same}",
    ]


def lemma_support(findings: Findings, pos: str) -> dict[str, list[str]]:
    """Each candidate lemma, folded, with what proposed it."""
    word = findings.word
    support: dict[str, list[str]] = {word.key: []}
    steps = [(stem.text, stem.inflections[pos]) for stem in word.stems if pos in stem.inflections]
    best_share = max([step.share for _, step in steps], default=1)
    for text, step in steps:
        rank = min(int(1.5 * math.log2(best_share / step.share) + 0.99), len(_RANKS) - 1)
        # An infix, as in auszurollen, does not show in the ending that the shares go by.
        support[text] = _RANKS[: 1 if _is_infix(step.pattern) else rank + 1]
    firsts: set[str] = set()
    for h in findings.hypotheses:
        if h.pos == pos:
            place = None if h.source in firsts else len(firsts)
            firsts.add(h.source)
            rule = h.rule if h.source in _NAMED_RULES else None
            names = _of_source(h.source, pos, h.penalty, rule, place)
        elif h.source == "lexicon":
            names = f"listed as {h.pos} not {pos}", f"listed otherwise {h.rule}"
        else:
            continue
        support.setdefault(fold(h.lemma), []).extend(names)
    if len(support) > 1 and _has_infinitive_infix(findings, pos):
        del support[word.key]
    # Lists and treebanks from before 1996 have Anschluß, even as the lemma of Anschlüsse.
    if "ss" in word.key and "ß" not in word.key and pos != "VERB" and case_of(word.text) != UPPER:
        for old in [lemma for lemma in support if "ß" in lemma]:
            if old.replace("ß", "ss") in support:
                del support[old]
    return support


def lemma_candidates(
    findings: Findings, pos: str, support: Mapping[str, list[str]], lexicon: Lexicon
) -> dict[str, tuple[list[str], Pattern | None]]:
    """Each lemma with the strings that hold whatever the features, and with its pattern."""
    word = findings.word
    key, case, zipf = word.key, case_of(word.text), lexicon.frequency(word.key)
    listed = [fold(row.lemma) for row in lexicon.lookup(key) if row.pos == pos]
    candidates: dict[str, tuple[list[str], Pattern | None]] = {}
    for lemma, names in support.items():
        same, own_zipf = lemma == key, lexicon.frequency(lemma)
        gain = "same" if same else max(-2, min(2, round(own_zipf - zipf)))
        if f"spelling {pos}" in names:
            # What a correction changes says nothing about inflection.
            respelled = f"respelled {case}", f"respelled {bool(listed)} {gain}"
            rule = next(h.rule for h in findings.hypotheses if h.source == "spelling")
            details = case, f"{zipf > 0} {gain}", f"length {min(len(key), 10) // 2}", pos
            names = [*dict.fromkeys(names), *respelled, *(f"respelled {rule} {d}" for d in details)]
            candidates[lemma] = names, None
            continue
        pattern = find_pattern(key, lemma)
        cited = [(row.pos, row.origin, case_of(row.lemma)) for row in lexicon.lemmas(lemma)]
        after, ends = f"{pos} {name_of(pattern)} -", f"{pos} ends -"
        names = [
            *_of_listings(pos, min(listed.count(lemma), 3), min(len(listed), 3), same),
            *_of_citations(pos, tuple(cited), case, same),
            *_of_letters(pos, min(len(lemma), 5), key.isalpha(), case, same),
            *_of_use(pos, int(own_zipf), own_zipf > 0, zipf > 0, gain),
            *_of_support(tuple(names), same),
            *_of_pattern(pos, pattern),
            *(after + key[-2:], after + key[-3:], after + key[-4:]),
            *(ends + lemma[-1:], ends + lemma[-2:], ends + lemma[-3:], ends + lemma[-4:]),
        ]
        candidates[lemma] = names, pattern
    return candidates


@_shared
def _of_source(
    source: str, pos: str, penalty: int, rule: str | None, place: int | None
) -> tuple[str, ...]:
    """`place` is that of the source, for its first hypothesis."""
    names = [f"{source} {pos}", f"{source} penalty {penalty}"]
    if rule is not None:
        names.append(f"{source} {rule}")
    if place is not None:
        names += f"first {source}", f"first {source} {pos}", f"first of {place}"
    return tuple(names)


@_shared
def _of_support(names: tuple[str, ...], same: bool) -> tuple[str, ...]:
    distinct = dict.fromkeys(names)
    return *[sys.intern(f"{name} {same}") for name in distinct], *distinct


@_shared
def _of_listings(pos: str, own: int, listed: int, same: bool) -> tuple[str, ...]:
    return f"listings {own} of {listed}", f"listings {pos} {own > 0} {listed > 0} {same}"


@_shared
def _of_citations(
    pos: str, cited: tuple[tuple[str, str, int], ...], case: int, same: bool
) -> tuple[str, ...]:
    """`cited` has the category, origin and case of each listing of the lemma."""
    return (
        f"cited {any(row[0] == pos for row in cited)} {bool(cited)} {same}",
        f"cited capitals {sorted({row[2] for row in cited})} {case} {same}",
        *(f"lemma {pos} {category} {origin}" for category, origin, _ in cited[:4]),
    )


@_shared
def _of_letters(pos: str, size: int, is_plain: bool, case: int, same: bool) -> tuple[str, ...]:
    return f"length {size} {same}", f"letters {is_plain} {case} {same}", f"{pos} {case} same {same}"


@_shared
def _of_use(
    pos: str, zipf: int, lemma_is_used: bool, is_used: bool, gain: int | str
) -> tuple[str, ...]:
    return f"zipf {zipf} {gain == 'same'}", f"{pos} used {lemma_is_used} {is_used} {gain}"


@_shared
def _of_pattern(pos: str, pattern: Pattern) -> tuple[str, ...]:
    return f"{pos} {pattern}", f"{pos} change {pattern.old} {pattern.new} {pattern.at_front}"


def _has_infinitive_infix(findings: Findings, pos: str) -> bool:
    """Whether a best structure takes one out. Nearly every other infinitive is its own lemma."""
    if pos != "VERB":
        return False
    if any(h.rule == INFIXED and h.pos == pos for h in findings.hypotheses):
        return True
    stems = {
        stem.text
        for stem in findings.word.stems
        if (found := stem.inflections.get(pos))
        and found.morph == "VerbForm=Inf"
        and _is_infix(found.pattern)
    }
    if not stems:
        return False
    built = [h for h in findings.hypotheses if h.pos == pos and h.penalty < DUMMY_PENALTY]
    best = {fold(h.lemma) for h in built if h.penalty == built[0].penalty}
    return bool(best & stems) and not (findings.word.key in best and built[0].penalty == 0)


def spell_lemma(
    text: str, lemma: str, pos: str, lexicon: Lexicon, capitalised: Collection[str]
) -> str:
    """Gives a folded lemma its capitals. `capitalised` has the categories that always get one."""
    text = plain(text)
    case, key = case_of(text), text.lower()
    same = shared_length(key, lemma) if len(key) == len(text) else 0
    as_typed = text[:same] + lemma[same:]
    if case != UPPER and text[1:] != key[1:]:
        # Capitals inside a word, as in iPhone and EU-Rat, are its own.
        return as_typed
    if pos == "PROPN" and case == TITLE:
        return with_case(lemma, TITLE)
    listed = [row.lemma for row in lexicon.lemmas(lemma) if row.pos == pos]
    if listed:
        return max(listed, key=listed.count)
    if pos not in ("NOUN", "VERB", "ADJ", "ADV") or (
        case == UPPER and len(text) <= _ACRONYM_LENGTH
    ):
        return as_typed if pos in ("PROPN", "NOUN", "X", "SYM", "NUM") else lemma
    return with_case(lemma, TITLE) if pos in capitalised else lemma
