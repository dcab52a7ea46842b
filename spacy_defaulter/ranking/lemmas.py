"""Chooses a word's lemma once its tag is chosen, and spells it."""

import math
from collections.abc import Collection

from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.patterns import find_pattern, shared_length
from spacy_defaulter.lexicon.spelling import TITLE, UPPER, case_of, fold, plain, with_case
from spacy_defaulter.ranking.choice import ChoiceModel
from spacy_defaulter.ranking.evidence import Findings

# A word in capitals that is no longer than this is taken for an acronym.
_ACRONYM_LENGTH = 4

#: For a pack without weights: the lemma of the hypothesis with the lowest penalty.
BY_PENALTY = ChoiceModel({"first of 0": 4.0})


def lemma_options(
    findings: Findings, pos: str, morph: str, lexicon: Lexicon
) -> dict[str, list[str]]:
    """Each candidate lemma, folded, with the strings that describe it to the model."""
    word, key = findings.word, findings.word.key
    support: dict[str, list[str]] = {key: []}
    best_share = max(
        (stem.inflections[pos].share for stem in word.stems if pos in stem.inflections), default=1
    )
    for stem in word.stems:
        if pos in stem.inflections:
            rank = min(int(1.5 * math.log2(best_share / stem.inflections[pos].share) + 0.99), 12)
            support.setdefault(stem.text, []).extend(f"rank over {n}" for n in range(rank + 1))
    firsts: set[str] = set()
    for h in findings.hypotheses:
        if h.pos != pos and h.source != "lexicon":
            continue
        names = support.setdefault(fold(h.lemma), [])
        if h.pos == pos:
            names += f"{h.source} {pos}", f"{h.source} penalty {h.penalty}"
            names.append(f"{h.source} {h.rule}" if h.source in ("lexicon", "compound") else "")
            if h.source not in firsts:
                names += f"first {h.source}", f"first {h.source} {pos}", f"first of {len(firsts)}"
                firsts.add(h.source)
        else:
            names += f"listed as {h.pos} not {pos}", f"listed otherwise {h.rule}"
    case, zipf = case_of(word.text), lexicon.frequency(key)
    options = {}
    for lemma, names in support.items():
        pattern, same = find_pattern(key, lemma), lemma == key
        gain = "same" if same else max(-2, min(2, round(lexicon.frequency(lemma) - zipf)))
        options[lemma] = [
            *(f"{name} {same}" for name in dict.fromkeys(names) if name),
            *(name for name in dict.fromkeys(names) if name),
            *(f"lemma {pos} {row.pos} {row.origin}" for row in lexicon.lemmas(lemma)[:4]),
            *(f"{pos} {pattern} -{key[-length:]}" for length in (2, 3, 4)),
            *(f"{pos} ends -{lemma[-length:]}" for length in (1, 2, 3, 4)),
            *(f"{pos} {feature} {pattern}" for feature in morph.split("|")),
            *(f"{pos} {feature} same {same}" for feature in morph.split("|")),
            f"{pos} {pattern}",
            f"{pos} {morph} {pattern}",
            f"{pos} {morph} same {same}",
            f"{pos} {case} same {same}",
            f"{pos} change {pattern.old} {pattern.new} {pattern.at_front}",
            f"{pos} used {lexicon.frequency(lemma) > 0} {zipf > 0} {gain}",
        ]
    return options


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
