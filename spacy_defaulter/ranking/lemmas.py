"""Chooses a word's lemma once its tag is chosen, and spells it."""

import math
import re
from collections import Counter
from collections.abc import Collection

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import Pattern, find_pattern, shared_length
from spacy_defaulter.lexicon.spelling import TITLE, UPPER, case_of, fold, plain, with_case
from spacy_defaulter.ranking.choice import ChoiceModel
from spacy_defaulter.ranking.evidence import Findings

# A word in capitals that is no longer than this is taken for an acronym.
_ACRONYM_LENGTH = 4
_INFIX_ALONE = re.compile(r"\*\w\w+\*>\*\*")
_NAMED_RULES = ("lexicon", "compound", "spelling")

#: For a pack without weights: the lemma of the hypothesis with the lowest penalty.
BY_PENALTY = ChoiceModel({"first of 0": 4.0})


def lemma_options(
    findings: Findings, pos: str, morph: str, lexicon: Lexicon
) -> dict[str, list[str]]:
    """Each candidate lemma, folded, with the strings that describe it to the model."""
    return {
        lemma: [*names, *of_features(pos, morph, pattern)]
        for lemma, (names, pattern) in lemma_candidates(findings, pos, lexicon).items()
    }


def of_features(pos: str, morph: str, pattern: Pattern | None) -> list[str]:
    """The strings that depend on the features. Their score is shared by many words."""
    if pattern is None:
        return []
    same = pattern == Pattern()
    return [
        *(f"{pos} {feature} {pattern}" for feature in morph.split("|")),
        *(f"{pos} {feature} same {same}" for feature in morph.split("|")),
        f"{pos} {morph} {pattern}",
        f"{pos} {morph} same {same}",
    ]


def lemma_candidates(
    findings: Findings, pos: str, lexicon: Lexicon
) -> dict[str, tuple[list[str], Pattern | None]]:
    """Each lemma with the strings that hold whatever the features, and with its pattern."""
    word, key = findings.word, findings.word.key
    support: dict[str, list[str]] = {key: []}
    best_share = max(
        (stem.inflections[pos].share for stem in word.stems if pos in stem.inflections), default=1
    )
    for stem in word.stems:
        if pos in stem.inflections:
            rank = min(int(1.5 * math.log2(best_share / stem.inflections[pos].share) + 0.99), 12)
            # An infix, as in auszurollen, does not show in the ending that the shares go by.
            if _INFIX_ALONE.fullmatch(stem.inflections[pos].pattern):
                rank = 0
            support.setdefault(stem.text, []).extend(f"rank over {n}" for n in range(rank + 1))
    firsts: set[str] = set()
    for h in findings.hypotheses:
        if h.pos != pos and h.source != "lexicon":
            continue
        names = support.setdefault(fold(h.lemma), [])
        if h.pos == pos:
            names += f"{h.source} {pos}", f"{h.source} penalty {h.penalty}"
            names.append(f"{h.source} {h.rule}" if h.source in _NAMED_RULES else "")
            if h.source not in firsts:
                names += f"first {h.source}", f"first {h.source} {pos}", f"first of {len(firsts)}"
                firsts.add(h.source)
        else:
            names += f"listed as {h.pos} not {pos}", f"listed otherwise {h.rule}"
    if _has_infinitive_infix(findings, pos):
        del support[key]
    case, zipf = case_of(word.text), lexicon.frequency(key)
    listed = Counter(fold(row.lemma) for row in lexicon.lookup(key) if row.pos == pos)
    is_plain = key.isalpha()
    options = {}
    patterns = {}
    # Lists and treebanks from before 1996 have Anschluß, even as the lemma of Anschlüsse.
    keeps_ss = "ss" in key and "ß" not in key and pos != "VERB" and case != UPPER
    for lemma, names in support.items():
        if keeps_ss and "ß" in lemma and lemma.replace("ß", "ss") in support:
            continue
        pattern, same = find_pattern(key, lemma), lemma == key
        gain = "same" if same else max(-2, min(2, round(lexicon.frequency(lemma) - zipf)))
        if any(name.startswith("spelling") for name in names):
            # What a correction changes says nothing about inflection.
            options[lemma] = list(dict.fromkeys(name for name in names if name))
            options[lemma] += f"respelled {case}", f"respelled {bool(listed)} {gain}"
            continue
        patterns[lemma] = pattern
        cited = lexicon.lemmas(lemma)
        options[lemma] = [
            f"listings {min(listed[lemma], 3)} of {min(listed.total(), 3)}",
            f"listings {pos} {lemma in listed} {bool(listed)} {same}",
            f"cited {any(row.pos == pos for row in cited)} {bool(cited)} {same}",
            f"cited capitals {sorted({case_of(row.lemma) for row in cited})} {case} {same}",
            f"length {min(len(lemma), 5)} {same}",
            f"letters {is_plain} {case} {same}",
            f"zipf {int(lexicon.frequency(lemma))} {same}",
            *(f"{name} {same}" for name in dict.fromkeys(names) if name),
            *(name for name in dict.fromkeys(names) if name),
            *(f"lemma {pos} {row.pos} {row.origin}" for row in cited[:4]),
            *(f"{pos} {pattern} -{key[-length:]}" for length in (2, 3, 4)),
            *(f"{pos} ends -{lemma[-length:]}" for length in (1, 2, 3, 4)),
            f"{pos} {pattern}",
            f"{pos} {case} same {same}",
            f"{pos} change {pattern.old} {pattern.new} {pattern.at_front}",
            f"{pos} used {lexicon.frequency(lemma) > 0} {zipf > 0} {gain}",
        ]
    return {lemma: (names, patterns.get(lemma)) for lemma, names in options.items()}


def _has_infinitive_infix(findings: Findings, pos: str) -> bool:
    """Whether a best structure takes one out. Nearly every other infinitive is its own lemma."""
    stems = {
        stem.text
        for stem in findings.word.stems
        if (found := stem.inflections.get(pos))
        and found.morph == "VerbForm=Inf"
        and _INFIX_ALONE.fullmatch(found.pattern)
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
