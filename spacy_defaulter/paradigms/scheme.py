"""The cells that a category's paradigms have, and how one cell follows from another."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.paradigms.rules import Rule, count_syllables, respell, rule_between

LEMMA = "lemma"
DERIVED, ATTESTED, PREDICTED = "=", "?", "~"
# A semicolon separates a rewrite's sources, so that of a lemma goes by a noncharacter meanwhile.
_HIDDEN = "\uffff"

#: The forms of each cell, by its name. A cell may have none, or several with the usual one first.
Cells = dict[str, tuple[str, ...]]


class Rewrite(NamedTuple):
    pattern: re.Pattern[str]
    replacements: tuple[str, ...]


class Mark(NamedTuple):
    """Features that some cells have only if the form of `source` matches."""

    cells: frozenset[str]
    source: str
    pattern: re.Pattern[str]
    morph: str


@dataclass(frozen=True)
class Cell:
    name: str
    #: What the treebank would say of the form.
    morph: str
    #: What the cell can be asked for by, which may be more.
    selectors: str
    #: Fixed features that the treebank leaves out here, as gender in the Dutch plural.
    silent: frozenset[str] = frozenset()
    mode: str = DERIVED
    sources: tuple[str, ...] = (LEMMA,)
    rewrites: tuple[Rewrite, ...] = ()

    @property
    def is_copy(self) -> bool:
        return self.mode == DERIVED and not self.rewrites

    def derive(self, known: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
        """The regular forms, given those of the sources."""
        last = known[self.sources[-1]]
        if not self.rewrites:
            return last
        context = ""
        for source in self.sources[:-1]:
            if not known[source]:
                return ()
            context += known[source][0].replace(";", _HIDDEN) + ";"
        forms: list[str] = []
        for form in last:
            text = context + form.replace(";", _HIDDEN)
            for pattern, replacements in self.rewrites:
                if pattern.search(text):
                    made = (pattern.sub(r, text, 1).rpartition(";")[2] for r in replacements)
                    forms += (new.replace(_HIDDEN, ";") for new in made if new)
                    break
            else:
                forms.append(form)
        return tuple(forms if len(forms) < 2 else dict.fromkeys(forms))


class Split(NamedTuple):
    """A lemma as a prefix or particle and a base."""

    length: int
    separable: bool


@dataclass
class Category:
    """All that the paradigms of one part of speech have in common."""

    pos: str
    cells: dict[str, Cell] = field(default_factory=dict)
    defaults: str = ""
    #: The feature that a lemma has in all its forms, and the cell that tells it best.
    fixed: str = ""
    fixed_source: str = LEMMA
    citation: re.Pattern[str] | None = None
    shapes: dict[str, re.Pattern[str]] = field(default_factory=dict)
    #: By cell: an ending that puts a form there without a label.
    tells: dict[str, re.Pattern[str]] = field(default_factory=dict)
    productive: dict[str, re.Pattern[str]] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    head_first: bool = False
    compounds: bool = False
    #: The word lists whose features are wrong.
    untagged: tuple[str, ...] = ()
    prefixes: set[str] = field(default_factory=set)
    particles: set[str] = field(default_factory=set)
    #: The inflectional prefix, which an inseparable prefix displaces.
    augment: str = ""
    respellings: list[tuple[str, str]] = field(default_factory=list)
    #: By cell: what may stand between a particle and its verb.
    infixes: dict[str, str] = field(default_factory=dict)
    reflexive: re.Pattern[str] | None = None
    #: For the three persons of the singular, then of the plural.
    pronouns: tuple[str, ...] = ()
    elisions: list[Rewrite] = field(default_factory=list)
    #: The features of the cells that pronouns are written onto, and those pronouns.
    enclitics: tuple[list[str], list[str]] | None = None
    #: Letters of an older spelling, and what stands for them today.
    superseded: list[tuple[str, str]] = field(default_factory=list)
    #: The subject pronouns of the six persons.
    subjects: list[list[str]] = field(default_factory=list)

    @cached_property
    def order(self) -> list[str]:
        """The cells and the fixed feature, each after its sources."""
        done = {LEMMA: None}

        def visit(name: str) -> None:
            if name not in done:
                for source in self.sources(name):
                    visit(source)
                done[name] = None

        for name in [self.fixed, *self.cells] if self.fixed else self.cells:
            visit(name)
        return list(done)[1:]

    @cached_property
    def variable(self) -> frozenset[str]:
        """The features that tell cells apart."""
        names = {name for cell in self.cells.values() for name in parse_morph(cell.selectors)}
        return frozenset(names - {self.fixed})

    @property
    def is_regular(self) -> bool:
        """Whether the rewrites alone give every lemma's forms."""
        return all(cell.mode == DERIVED for cell in self.cells.values())

    @cached_property
    def is_constant(self) -> bool:
        """Whether all forms have the lemma's fixed value, which a Romanian neuter's do not."""
        parts: list[Cell | Mark] = [*self.cells.values(), *self.marks]
        return all(self.fixed not in parse_morph(part.morph) for part in parts)

    @cached_property
    def is_governed(self) -> bool:
        """Whether forms and fixed value depend on each other, as in German and unlike in French."""
        cells = self.cells.values()
        return self.fixed_source != LEMMA or any(self.fixed in cell.sources for cell in cells)

    def sources(self, name: str) -> tuple[str, ...]:
        return (self.fixed_source,) if name == self.fixed else self.cells[name].sources

    def is_plural(self, name: str) -> bool:
        return "Number=Plur" in self.cells[name].selectors

    def original(self, name: str) -> str:
        """The cell of which this one is always a copy, or else itself."""
        while name != LEMMA and self.cells[name].is_copy:
            name = self.cells[name].sources[-1]
        return name

    def admits(self, lemma: str) -> bool:
        return self.citation is None or bool(self.citation.search(lemma))

    def ending_length(self, lemma: str) -> int:
        """The length of the ending that all lemmas of the category have, as infinitives do."""
        match = self.citation.search(lemma) if self.citation else None
        return len(match[0]) if match and match.start() else 0

    def complete(self, lemma: str, given: Cells, fixed: str = "") -> Cells:
        """The given forms, and in the other cells those that follow from them regularly."""
        known = {LEMMA: (lemma,), self.fixed: (fixed,), **given}
        for name in self.order:
            if name not in known:
                known[name] = self.derive(name, known)
        return {name: known[name] for name in self.cells}

    def derive(self, name: str, known: Cells) -> tuple[str, ...]:
        forms = self.cells[name].derive(known)
        if self.respellings and self.cells[name].mode != DERIVED:
            lemma = known[LEMMA][0]
            if not lemma.startswith(self.augment):
                return tuple(respell(form, self.respellings) for form in forms)
        return forms

    def rule(self, lemma: str, form: str) -> Rule:
        """The rule from a lemma, or another form, to a form."""
        lemma, form = lemma.lower(), form.lower()
        prefix = ""
        if " " in form and " " not in lemma:
            prefix = form[: form.rindex(" ") + 1]
        elif self.augment and self._has_augment(lemma, form):
            prefix = self.augment
            form = respell(form, [(after, before) for before, after in self.respellings])
        rule = rule_between(lemma, form[len(prefix) :], self.ending_length(lemma))
        return rule._replace(prefix=prefix) if prefix else rule

    def _has_augment(self, lemma: str, form: str) -> bool:
        size = len(self.augment)
        if not form.startswith(self.augment):
            return False
        return not lemma.startswith(self.augment) or (
            form[size : size + 1] == lemma[0] != lemma[size : size + 1]
        )

    def splits(self, key: str) -> Iterator[Split]:
        """The ways to take a listed prefix or particle off a lemma, the longest first."""
        for length in range(len(key) - 3, 0, -1):
            start, base = key[:length], key[length:]
            listed = start in self.prefixes or start in self.particles
            if listed and count_syllables(base) and self.admits(base):
                if start in self.prefixes:
                    yield Split(length, False)
                if start in self.particles:
                    yield Split(length, True)

    def morph(self, name: str, forms: Cells) -> tuple[str, str]:
        """A cell's features and selectors, with the marks that these forms call for."""
        morph, selectors = self.cells[name].morph, self.cells[name].selectors
        for mark in self.marks:
            if name in mark.cells and any(map(mark.pattern.search, forms[mark.source][:1])):
                morph = override(morph, mark.morph)
        return morph, selectors
