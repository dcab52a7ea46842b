"""The paradigms as the search reads them. A pack keeps this, so that loading parses no table."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import srsly

from spacy_defaulter.core import inflection
from spacy_defaulter.core.automaton import automaton_of, in_automaton_order
from spacy_defaulter.core.buffers import ints_of
from spacy_defaulter.core.chooser import IS_PARTICLE, IS_PREFIX, Chooser, Model, Scheme, guess_cue
from spacy_defaulter.core.hashing import CueTable, hash_text, mix
from spacy_defaulter.core.layers import Layer, Layers
from spacy_defaulter.core.marks import CATEGORIES, gender_bits
from spacy_defaulter.core.rewrite import Rewrite
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.formats.arrays import text_array, text_of, whole
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import Category

if TYPE_CHECKING:
    from spacy_defaulter.paradigms.table import Paradigms


class Served(NamedTuple):
    """A cell that a rule serves, with the features that it has in that paradigm."""

    pos: str
    cell: str
    morph: str
    is_augmented: bool


class Index:
    """A rule's `group` lists the cells that it serves: in one paradigm, or in any."""

    def __init__(
        self, categories: Mapping[str, Category], arrays: Mapping[str, np.ndarray]
    ) -> None:
        self.arrays = dict(arrays)
        names = srsly.json_loads(text_of(arrays["names"]))
        numbers = {name: np.ascontiguousarray(whole(arrays[name]), np.int32) for name in _NUMBERS}
        _check_names(names, categories)
        #: By category, the values of its fixed feature after an empty one.
        self.values: dict[str, list[str]] = names["values"]
        self.schemes = {pos: _scheme(categories[pos], self.values[pos]) for pos in categories}
        self.rules = [
            inflection.CellRule(
                number, self.schemes[pos], Rewrite(strip, add, old, new, 0), uses, group
            )
            for number, (pos, strip, add, old, new, uses, group) in enumerate(names["rules"])
        ]
        self.categories = [row[0] for row in names["models"]]
        self.models = [
            Model(n, CATEGORIES.index(pos), name, fixed, size, [self.rules[r].rewrite for r in own])
            for n, (pos, name, fixed, size, own) in enumerate(names["models"])
        ]
        self.served = [Served(*row) for row in names["served"]]
        self._starts, self._members = numbers["starts"].data, numbers["members"]
        self.groups, self._guessed = numbers["groups"].data, numbers["guessed"].data
        self._check(numbers)
        self.pairs, self._guesses = (CueTable(numbers[n].data) for n in ("pairs", "guesses"))
        middles = [middle for category in categories.values() for middle in _middles(category)]
        self.unrolling = inflection.Unrolling(self.rules, middles)

    def _check(self, numbers: Mapping[str, np.ndarray]) -> None:
        for values, size, limit in (
            (numbers["groups"], len(numbers["pairs"]), len(self._starts) - 1),
            (np.array([rule.group for rule in self.rules]), len(self.rules), len(self._starts) - 1),
            (numbers["guessed"], len(numbers["guesses"]), len(self.models)),
            (self._members, self._starts[-1], len(self.served)),
        ):
            if values.shape != (size,) or (size and not 0 <= values.min() <= values.max() < limit):
                raise ValueError("the arrays do not fit together")
        # Each group serves one category: that of the rules and the paradigms that have it.
        of_cells = np.array([CATEGORIES.index(cell.pos) for cell in self.served], int)
        of_rules = np.array([rule.scheme.pos for rule in self.rules], int)
        of_models = np.array(list(map(CATEGORIES.index, self.categories)), int)
        sizes, spread = np.diff(numbers["starts"]), inflection.pair_cue(0, 1, 0)
        pairs = numbers["pairs"].astype(np.int64) * pow(spread, -1, 1 << 31) % (1 << 31)
        models, rules = np.divmod(pairs, len(self.rules) or 1)
        groups = np.array([*(rule.group for rule in self.rules), *self.groups], int)
        owners = np.append(of_rules, of_rules[rules])
        of_groups = np.zeros(len(sizes), int)
        of_groups[groups] = owners
        if (
            (of_models[models] != of_rules[rules]).any()
            or ((of_groups[groups] != owners) & (sizes[groups] > 0)).any()
            or not np.array_equal(np.repeat(of_groups, sizes), of_cells[self._members])
        ):
            raise ValueError("the arrays mix the categories")

    def cells(self, group: int) -> list[Served]:
        members = self._members.data[self._starts[group] : self._starts[group + 1]]
        return [self.served[member] for member in members.tolist()]

    @cached_property
    def _numbers(self) -> dict[tuple[str, str], int]:
        return {(self.categories[m.number], m.name): m.number for m in self.models}

    def chooser(self, roots: Layer, layers: Layers) -> Chooser:
        named = np.full((len(CATEGORIES), len(roots.texts)), -1, np.int32)
        for pos in self.schemes:
            named[CATEGORIES.index(pos)] = [self._numbers.get((pos, t), -1) for t in roots.texts]
        return Chooser(roots, layers, self.models, named.ravel().data, self._guesses, self._guessed)


_NUMBERS = ("pairs", "groups", "starts", "members", "guesses", "guessed")
_ROWS = {
    "rules": (str, str, str, str, str, int, int),
    "models": (str, str, int, int, list),
    "served": (str, str, str, bool),
}


def _check_names(names: Mapping[str, Any], categories: Mapping[str, Category]) -> None:
    values, rules, models, served = (names[name] for name in ("values", *_ROWS))
    whole(np.array([0, *(row[5] for row in rules), *(row[3] for row in models)]))
    whole(np.array([0, *(rule for row in models for rule in row[4])]), below=len(rules) or 1)
    if not (
        all(tuple(map(type, row)) == types for name, types in _ROWS.items() for row in names[name])
        and all(values[pos][0] == "" and {*map(type, values[pos])} == {str} for pos in categories)
        and all(0 <= fixed < len(values[pos]) for pos, _, fixed, *_ in models)
        and all(cell in categories[pos].cells for pos, cell, *_ in served)
    ):
        raise ValueError("the names do not fit the tables")
    for morph in {row[2] for row in served}:
        parse_morph(morph)


def _scheme(category: Category, values: Sequence[str]) -> Scheme:
    beginnings = in_automaton_order(b[::-1] for b in category.prefixes | category.particles)
    kinds = [
        IS_PREFIX * (b[::-1] in category.prefixes) | IS_PARTICLE * (b[::-1] in category.particles)
        for b in beginnings
    ]
    genders = [gender_bits(f"{category.fixed}={value}") for value in values]
    scheme = Scheme(
        CATEGORIES.index(category.pos), genders, automaton_of(beginnings), ints_of(kinds)
    )
    scheme.is_capitalised = category.admits("Abc") and not category.admits("abc")
    scheme.has_compounds, scheme.has_particles = category.compounds, bool(category.particles)
    scheme.augment, scheme.infix = category.augment, min(category.infixes.values(), default="")
    return scheme


def _middles(category: Category) -> list[tuple[str, str, int, int]]:
    augment, pos = category.augment, CATEGORIES.index(category.pos)
    spellings = dict.fromkeys([(augment, augment), *category.respellings] if augment else ())
    return [
        *(
            (written, plain.removeprefix(augment), inflection.AUGMENTED, pos)
            for plain, written in spellings
            if written != plain or written == augment
        ),
        *((infix, "", inflection.INFIXED, pos) for infix in sorted({*category.infixes.values()})),
    ]


def compile_index(paradigms: "Paradigms") -> dict[str, np.ndarray]:
    """The arrays of an `Index`."""
    served: dict[Served, int] = {}
    uses: Counter[tuple[str, ...]] = Counter()
    anywhere: dict[tuple[str, ...], set[int]] = {}
    models: list[list[Any]] = []
    tables: list[dict[tuple[str, ...], list[int]]] = []
    values = {}
    for pos, category in paradigms.categories.items():
        nodes = paradigms.hierarchy[pos]
        values[pos] = ["", *sorted({node.fixed for node in nodes.values()} - {""})]
        known: dict[tuple[str, str, Rule], tuple[tuple[str, ...], int]] = {}
        for paradigm in paradigms.paradigms(pos):
            # What a mark asks of a form holds for the whole paradigm, so its model word decides.
            forms = category.marks and paradigm.apply(paradigm.name.rstrip("0123456789").lower())
            table: dict[tuple[str, ...], list[int]] = {}
            for cell, variants in paradigm.rules.items():
                morph = category.morph(cell, forms)[0] if forms else category.cells[cell].morph
                for rule in variants:
                    if (cell, morph, rule) not in known:
                        row = Served(pos, cell, morph, bool(rule.prefix))
                        # A form of several words is no word's analysis, but its shape counts.
                        is_word = rule.prefix in ("", category.augment)
                        number = served.setdefault(row, len(served)) if is_word else -1
                        known[cell, morph, rule] = (pos, *rule[:4]), number
                    key, number = known[cell, morph, rule]
                    table.setdefault(key, []).extend([number] * (number >= 0))
            size = nodes[paradigm.name].size
            for key, members in table.items():
                uses[key] += size
                anywhere.setdefault(key, set()).update(members)
            conditions = {(key[1], key[3]): key for key in table if key[1] or key[3]}
            fixed = values[pos].index(paradigm.fixed)
            models.append([pos, paradigm.name, fixed, size, list(conditions.values())])
            tables.append(table)
    rules = {key: n for n, key in enumerate(sorted(uses, key=lambda k: (k[2][::-1], -uses[k], k)))}
    groups: dict[tuple[int, ...], int] = {}

    def group(members: list[int]) -> int:
        return groups.setdefault(tuple(members), len(groups))

    pairs = [
        (inflection.pair_cue(model, rules[key], len(rules)), group(members))
        for model, table in enumerate(tables)
        for key, members in table.items()
    ]
    names = {
        "values": values,
        "rules": [[*key, uses[key], group(sorted(anywhere[key]))] for key in rules],
        "models": [[*row[:4], [rules[key] for key in row[4]]] for row in models],
        "served": list(map(list, served)),
    }
    guesses = _guesses(paradigms, values, {(row[0], row[1]): n for n, row in enumerate(models)})
    numbers = {
        "pairs": [pair for pair, _ in pairs],
        "groups": [number for _, number in pairs],
        "starts": np.cumsum([0, *map(len, groups)]),
        "members": [member for members in groups for member in members],
        "guesses": list(guesses),
        "guessed": list(guesses.values()),
    }
    arrays = {name: np.array(column, np.int32) for name, column in numbers.items()}
    return {**arrays, "names": text_array(srsly.json_dumps(names))}


def _guesses(
    paradigms: "Paradigms", values: Mapping[str, list[str]], numbers: Mapping[tuple[str, str], int]
) -> dict[int, int]:
    found = {}
    for (pos, given, context), name in paradigms.guess_table.items():
        if pos in values and given in values[pos] and name:
            paradigms.paradigm(pos, name)
            syllables, _, ending = context.partition(":")
            count = (
                int(syllables) if syllables.isdecimal() else hash_text(context) if context else -1
            )
            seed = guess_cue(CATEGORIES.index(pos), values[pos].index(given), count)
            for letter in reversed(ending):
                seed = mix(seed, ord(letter))
            found[seed] = numbers[pos, name]
    return found
