"""Learns affix rules, their spelling adjustments and their reliability from derivations."""

from collections import Counter, defaultdict
from typing import NamedTuple

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.adjustment import DOUBLE, UNCHANGED, Adjustment
from spacy_defaulter.analysis.formation.affix import (
    COMBINING,
    DERIVATION,
    LEARNED,
    MORPH,
    Affix,
)
from spacy_defaulter.analysis.formation.variants import (
    Record,
    Records,
    expected_record,
    index_of,
    variants_of,
    with_expected,
)
from spacy_defaulter.core.affixes import (
    AffixRule,
    AffixSplit,
    AffixVariant,
    Splitter,
    bits_of_categories,
)
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.spelling import fold

_LEAST_USES = 3
# An affix this long is seldom there by accident, so one use is enough.
_TELLING_LENGTH = 4
# The same holds for an adjustment this short.
_SLIGHT_ADJUSTMENT = 4
_LONGEST_ADJUSTMENT = 5
_USUAL_FEATURE = 0.8
_LEAST_TRUST = 0.2
_SHORTEST_TRUSTED = 3
_DUMMY_LENGTH = "4"
# How many examples the expectation for a rule counts for, against its real ones.
_PRIOR_WEIGHT = 1.5
_LOWEST = 0.001


class Example(NamedTuple):
    """A derivation, folded, with both categories known."""

    base: str
    derived: str
    base_pos: str
    pos: str
    affix: str


class _Trials:
    """Tries every spelling of every rule, however little it is trusted so far."""

    def __init__(self, formation: Formation, lexicon: Lexicon) -> None:
        self.spellings: dict[AffixVariant, tuple[Affix, Adjustment]] = {}
        for affix in formation.with_role(DERIVATION, COMBINING):
            rule = AffixRule(affix, False)
            for adjustment, pos in with_expected(affix, formation.records.get(affix.name, {})):
                for variant in variants_of(rule, adjustment, pos, Record(1, 1)):
                    self.spellings[variant] = affix, adjustment
        self.splitter = Splitter(index_of(self.spellings), lexicon.layers, True)

    def splits(self, word: str, pos: str) -> list[AffixSplit]:
        return self.splitter.split(word, bits_of_categories([pos]), True)


def learn(examples: list[Example], lexicon: Lexicon, given: Formation) -> Formation:
    trials = _Trials(given, lexicon)
    unexplained: dict[tuple[str, str], list[Example]] = defaultdict(list)
    for example in examples:
        if not any(
            split.base == example.base
            and split.base_categories() & bits_of_categories([example.base_pos])
            and not split.variant.rule.is_open
            for split in trials.splits(example.derived, example.pos)
        ):
            unexplained[example.affix, _result(example)].append(example)
    affixes = dict(given.affixes)
    adjustments: dict[str, list[Adjustment]] = defaultdict(list)
    for (form, _), group in sorted(unexplained.items()):
        rules = [a for a in given.with_role(DERIVATION, COMBINING) if fold(a.form) == form]
        by_rule: dict[Affix | None, list[Example]] = defaultdict(list)
        for example in group:
            fitting = (rule for rule in rules if example.base_pos in rule.bases_for(example.pos))
            by_rule[next(fitting, None)].append(example)
        for rule, covered in by_rule.items():
            spellings = _adjustments(covered)
            if rule is None and (rule := _new_rule(covered, spellings, rules, lexicon)):
                affixes.setdefault(rule.name, rule)
            if rule is not None:
                adjustments[rule.name] += spellings
    records = {name: dict(known) for name, known in given.records.items()}
    for name, learned in adjustments.items():
        for adjustment in learned:
            expected = expected_record(affixes[name], adjustment)
            if all(adjustment != known for known, _ in records.setdefault(name, {})):
                records[name][adjustment, ""] = expected
    formation = Formation(affixes.values(), records)
    formation.records.update(_measure(formation, examples, lexicon))
    trusted = {(a.form, pos) for a in given.affixes.values() if a.dummy_length for pos in a.pos}
    for name, affix in affixes.items():
        if trusted.isdisjoint((affix.form, pos) for pos in affix.pos) and _earns_dummy(
            affix, formation.records.get(name, {})
        ):
            values = {**affix.values, "dummy": frozenset([_DUMMY_LENGTH])}
            formation.affixes[name] = Affix.from_values(name, values)
    return formation


def _result(example: Example) -> str:
    """The category that the affix gives; none for a prefix that leaves the base's own."""
    return "" if example.affix.endswith("-") and example.base_pos == example.pos else example.pos


def _earns_dummy(affix: Affix, records: Records) -> bool:
    """The list has only derived words, so it flatters an affix that many simple words end in."""
    shortest = _SHORTEST_TRUSTED + (not affix.suffix)
    return (
        "dummy" not in affix.values
        and len(affix.prefix + affix.suffix) >= shortest - (not affix.is_learned)
        and any(record.trust >= _LEAST_TRUST for record in records.values())
    )


def _adjustment(example: Example) -> Adjustment | None:
    """What the base's end becomes, if the word has the affix and the change is a small one."""
    prefix, _, suffix = example.affix.partition("-")
    word, base = example.derived, example.base
    if not (word.startswith(prefix) and word.endswith(suffix)):
        return None
    stem = word[len(prefix) : len(word) - len(suffix)].strip("-")
    shared = shared_length(base, stem)
    ending, joint = base[shared:], stem[shared:]
    if shared < 2 or max(len(ending), len(joint)) > _LONGEST_ADJUSTMENT:
        return None
    if not all(side.isalpha() for side in (ending, joint) if side):
        return None
    if not ending and joint == base[-1]:
        joint = DOUBLE
    return Adjustment(ending, joint)


def _adjustments(examples: list[Example]) -> list[Adjustment]:
    """The most used first."""
    counts = Counter(filter(None, map(_adjustment, examples)))
    return [
        adjustment
        for adjustment, count in counts.most_common()
        if count > 1 or len(adjustment.ending + adjustment.joint) <= _SLIGHT_ADJUSTMENT
    ]


def _new_rule(
    examples: list[Example], spellings: list[Adjustment], homonyms: list[Affix], lexicon: Lexicon
) -> Affix | None:
    examples = [example for example in examples if _adjustment(example) in spellings]
    if not examples or (len(examples) < _LEAST_USES and len(examples[0].affix) <= _TELLING_LENGTH):
        return None
    form, pos = examples[0].affix, _result(examples[0])
    categories = Counter(example.base_pos for example in examples)
    base_pos = {category for category, count in categories.items() if count * 20 > len(examples)}
    values = {"base pos": frozenset(base_pos)}
    if not pos:
        values["base pos"] |= {"ADJ", "NOUN"} if base_pos != {"VERB"} else set()
    else:
        values["pos"] = frozenset([pos])
        values.update(_usual_features(examples, lexicon))
        if "NOUN" in base_pos:
            values["base pos"] |= {"PROPN"}
    if spellings[0] != UNCHANGED:
        values["spelling usual"] = frozenset([str(spellings[0])])
    for path in ("spelling stem", "base hide"):
        if atoms := next((rule.values[path] for rule in homonyms if path in rule.values), None):
            values[path] = atoms
    return Affix.from_values(f"{form}{LEARNED}{pos and '_'}{pos.lower()}", values)


def _usual_features(examples: list[Example], lexicon: Lexicon) -> dict[str, frozenset[str]]:
    """The gender that nearly all the listed words have."""
    counts = Counter(
        morph
        for example in examples
        for morph in {
            inherent(listing.pos, listing.morph)
            for listing in lexicon.lemmas(example.derived)
            if listing.pos == example.pos
        }
        if morph
    )
    for morph, count in counts.most_common(1):
        if count >= max(_LEAST_USES, _USUAL_FEATURE * counts.total()):
            return {MORPH + name: values for name, values in parse_morph(morph).items()}
    return {}


def _measure(formation: Formation, examples: list[Example], lexicon: Lexicon) -> dict[str, Records]:
    """Tries every rule on every derived word, and counts how often it finds a right base."""
    trials = _Trials(formation, lexicon)
    bases: dict[str, set[str]] = defaultdict(set)
    for example in examples:
        bases[example.derived].add(example.base)
    # For each variant: matches, right ones, matches with a listed base, right ones among those.
    counts: dict[tuple[Affix, Adjustment, str], list[int]] = defaultdict(lambda: [0, 0, 0, 0])
    for word, pos in dict.fromkeys((example.derived, example.pos) for example in examples):
        for split in trials.splits(word, pos if pos in OPEN_CATEGORIES else "NOUN"):
            right, keeps_stem = split.base in bases[word], not split.variant.rewrite.old
            affix, adjustment = trials.spellings[split.variant]
            count = counts[affix, adjustment, "" if affix.pos else pos]
            if keeps_stem:
                count[0] += 1
                count[1] += right
            if split.listed() and (right or keeps_stem):
                count[2] += 1
                count[3] += right
    records: dict[str, Records] = defaultdict(dict)
    for affix in formation.with_role(DERIVATION, COMBINING):
        known = with_expected(affix, formation.records.get(affix.name, {}))
        for (adjustment, only), expected in known.items():
            # A prefix may be sure on verbs and doubtful on nouns.
            for pos in [only] if only or affix.pos else affix.base_pos:
                matches, right_matches, on_listed, right_listed = counts[affix, adjustment, pos]
                records[affix.name][adjustment, pos] = Record(
                    _smoothed(right_listed, on_listed, expected.reliability),
                    _smoothed(right_matches, matches, expected.trust),
                )
    return records


def _smoothed(right: int, tried: int, expected: float) -> float:
    share = (right + _PRIOR_WEIGHT * expected) / (tried + _PRIOR_WEIGHT)
    return max(_LOWEST, float(f"{share:.3g}"))
