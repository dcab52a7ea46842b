"""Describes each candidate base by the strings that the base model weighs.

A pack's weights are stored under these strings, so the spelling of one must never change.
"""

from collections.abc import Collection
from typing import NamedTuple

from spacy_defaulter.analysis.formation.base_model import BaseModel
from spacy_defaulter.analysis.formation.candidates import Candidate, Candidates, change_of, root_of
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, INFERRED, USER
from spacy_defaulter.lexicon.spelling import fold

#: The origin of the listings that come from a list of derivations.
DERIVATIONS = "derivations"
# Word lists keep a rarer form's frequency only if some source lists the form.
_RAREST_UNLISTED = 1.5
_MOST_RIVALS = 6
_MOST_SIBLINGS = 6
_MOST_UNSEEN = 8


class Standing(NamedTuple):
    """What the lexicon says of a spelling."""

    #: `text`, `list` or `inferred` for a lemma; else `form`, `seen` or `unseen`.
    kind: str
    categories: str
    zipf: float
    marks: str

    @property
    def is_lemma(self) -> bool:
        return bool(self.categories)


_UNSEEN = Standing("unseen", "", 0.0, "")


def standing_of(key: str, lexicon: Lexicon) -> Standing:
    listings, zipf = lexicon.lookup(key), lexicon.frequency(key)
    if not listings:
        return Standing("seen", "", zipf, "") if zipf >= _RAREST_UNLISTED else _UNSEEN
    lemmas = [row for row in listings if fold(row.lemma) == key]
    if not lemmas:
        return Standing("form", "", zipf, listings[0].pos)
    origins = {row.origin for row in lemmas}
    tagged = [row for row in lemmas if row.origin != INFERRED]
    kind = (
        "text" if origins & {CORPUS, USER} else "list" if origins - {INFERRED, DERIVATIONS} else ""
    )
    marks = (
        "D" * (DERIVATIONS in origins)
        + "F" * (len(lemmas) < len(listings))
        + "C" * all(row.lemma[:1].isupper() for row in lemmas)
    )
    categories = "+".join(sorted({row.pos for row in tagged or lemmas}))
    return Standing(kind or "inferred", categories, zipf, marks)


def _is_lemma(key: str, lexicon: Lexicon) -> bool:
    return bool(lexicon.lookup(key) and lexicon.lemmas(key))


class _Option(NamedTuple):
    candidate: Candidate
    standing: Standing
    change: str
    uses: int
    siblings: list[str]


class Describer:
    def __init__(self, candidates: Candidates, model: BaseModel) -> None:
        self.candidates = candidates
        self.model = model

    def describe(
        self, text: str, capital: bool, lexicon: Lexicon, own: Collection[tuple[str, str]] = ()
    ) -> dict[Candidate, list[str]]:
        """`own` has the pairs of base and affix that the model counted for this very word."""
        options = self._options(text, lexicon, own)
        word = standing_of(text, lexicon)
        listed = sorted((o for o in options if o.standing.is_lemma), key=lambda o: -o.uses)
        rivals = [o for o in listed if o.uses][:_MOST_RIVALS]
        owned = [form for _, form in own]
        return {
            o.candidate: [
                *self._of_affix(o, text, capital, word, owned.count(o.candidate.form)),
                *_of_base(o, text, capital, word),
                *_of_rivals(o, rivals),
            ]
            for o in options
        }

    def _options(
        self, text: str, lexicon: Lexicon, own: Collection[tuple[str, str]]
    ) -> list[_Option]:
        found = {c[:2]: c for c in self.candidates.by_rule(text)}
        for c in self.candidates.by_lexicon(text, lambda key: _is_lemma(key, lexicon)):
            found.setdefault(c[:2], c)
        counted = [(form, change_of(base, root_of(text, form, base))) for base, form in own]
        standings: dict[str, Standing] = {}
        options: list[_Option] = []
        unseen: list[_Option] = []
        for candidate in found.values():
            base, form, written = candidate
            if base not in standings:
                standings[base] = standing_of(base, lexicon)
            standing = standings[base]
            change = change_of(base, root_of(text, form, base))
            uses = self.model.uses.get(f"{form} {change}", 0) - counted.count((form, change))
            if not (uses or written or (standing.is_lemma and self._is_attested(form, own))):
                continue
            siblings = self.model.families.get(base, "").split()
            for own_base, own_form in own:
                if own_base == base:
                    siblings.remove(own_form)
            option = _Option(candidate, standing, change, uses, siblings)
            (unseen if standing is _UNSEEN else options).append(option)
        # A base that some rule explains needs no explanation without one.
        ruled = {o.candidate.base for o in options if o.uses or o.candidate.written}
        options = [
            o for o in options if o.uses or o.candidate.written or o.candidate.base not in ruled
        ]
        unseen.sort(key=lambda o: -(o.uses + 1) * 4 ** (len(text) - _kept(o)))
        return options + unseen[:_MOST_UNSEEN]

    def _is_attested(self, form: str, own: Collection[tuple[str, str]]) -> bool:
        return self.model.uses.get(form, 0) > sum(form == own_form for _, own_form in own)

    def _of_affix(
        self, option: _Option, text: str, capital: bool, word: Standing, owned: int
    ) -> list[str]:
        (base, form, written), standing, change, uses, _ = option
        side = _side(form)
        listed = "L" if standing.is_lemma else "U"
        general = f"{side} {listed}"
        total = self.model.uses.get(form, 0) - owned
        root = root_of(text, form, base)
        rules = self.candidates.rules[form]
        fits = any(pos in standing.categories for rule in rules for pos in rule.base_pos)
        gives = any(pos in word.categories for rule in rules for pos in rule.pos)
        ending, _, joint = change.partition(">")
        cues = [
            f"a {form} {listed}",
            f"b {form} {change}",
            f"c {general} {change}",
            f"d {general} {_step(uses)} {written:d}",
            f"e {general} {_step(total)} {min(len(form), 7)}",
            f"f {general} {_step((total + 1) // (uses + 1))} {min(uses, 2)}",
            f"g {general} {min(len(ending), 5)} {min(len(joint), 5)} {min(uses, 1)}",
            f"h {general} {fits:d} {gives:d} {word.is_lemma:d}",
            f"i {form} {capital:d}",
            f"j {form} {word.categories}",
            f"k {form} {base[-2:]}",
            f"l {form} {base[-3:]}",
            f"m {general} {base[-3:]}",
        ]
        if side == "suffix":
            return [
                *cues,
                f"n {form} {change} {root[-1:]}",
                f"o {form} {root[-2:]}",
                f"p {form} {base[-4:]}",
                f"q {change} {base[-3:]}",
                f"r {listed} {text[:3]}",
                f"s {form} {text[:2]}",
            ]
        return [
            *cues,
            f"t {form} {root[:2]}",
            f"u {form} {text[-4:]}",
            f"v {listed} {text[-5:]}",
            f"w {form} {'-' in text:d}",
        ]


def _of_base(option: _Option, text: str, capital: bool, word: Standing) -> list[str]:
    (base, form, _), standing, change, uses, siblings = option
    side = _side(form)
    kind, categories, zipf, marks = standing
    cues = [
        f"A {side} {kind} {marks}",
        f"B {side} {kind} {min(len(base), 10)}",
        f"C {side} {kind} {round(zipf)} {min(len(siblings), 1)}",
        f"D {side} {min(len(siblings), 5)} {min(uses, 1)}",
        f"E {form} {categories}",
        f"F {form} {kind}",
        f"G {side} {capital:d} {'C' in marks:d} {'PROPN' in categories:d}",
        f"H {side} {word.categories} {categories}",
        f"I {side} {kind} {word.kind} {word.marks}",
        f"J {side} {kind} {max(-2, min(len(text) - len(base), 7))}",
    ]
    if standing.is_lemma:
        cues += [f"K {change} {categories}", f"L {form} {marks}", f"M {form} {bool(siblings):d}"]
    if word.zipf >= _RAREST_UNLISTED:
        cues.append(f"N {side} {bool(zipf):d} {max(-4, min(round(2 * (zipf - word.zipf)), 4))}")
    return cues + [f"O {form} {sibling}" for sibling in dict.fromkeys(siblings[:_MOST_SIBLINGS])]


def _of_rivals(option: _Option, rivals: list[_Option]) -> list[str]:
    base, form, _ = option.candidate
    listed = "L" if option.standing.is_lemma else "U"
    cues = []
    for rival in rivals:
        other, other_form, _ = rival.candidate
        if other == base:
            continue
        if other_form == form:
            cues.append(f"P {form} {option.change} {rival.change}")
        else:
            cues.append(f"Q {form} {other_form} {listed}")
        sides = f"{_side(form)} {_side(other_form)} {listed}"
        longer = (len(base) > len(other)) - (len(base) < len(other))
        commoner = max(-2, min(round(option.standing.zipf - rival.standing.zipf), 2))
        cues.append(f"R {sides} {longer} {commoner}")
        cues.append(f"S {sides} {min(len(option.siblings), 2)} {min(len(rival.siblings), 2)}")
    return list(dict.fromkeys(cues)) or [f"T {_side(form)} {listed}"]


def _side(form: str) -> str:
    return "prefix" if form.endswith("-") else "suffix"


def _kept(option: _Option) -> int:
    """How many letters the base and the word share."""
    return len(option.candidate.base) - option.change.index(">")


def _step(count: int) -> int:
    return min(count.bit_length(), 10)
