"""Lets the forms and roots that a user gives steer the choice of paradigm, and override it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain

from spacy_defaulter.lexicon.entries import Form
from spacy_defaulter.paradigms.choice import Choice, Chooser
from spacy_defaulter.paradigms.rules import respell
from spacy_defaulter.paradigms.scheme import DERIVED, LEMMA, Category, Cells
from spacy_defaulter.paradigms.selection import closest, compare, fits, only


def with_roots(
    chooser: Chooser, lemma: str, category: Category, choice: Choice, roots: Mapping[str, str]
) -> Choice:
    """Puts each non-regular root into the cells that it serves, given by their features.

    Their endings come from the largest paradigm that has another root in those cells too.
    """
    cells = dict(choice.cells)
    for morph, root in roots.items():
        served = [name for name, cell in category.cells.items() if fits(cell.selectors, morph)]
        donors = (
            paradigm
            for paradigm in (choice.paradigm, *chooser.paradigms.paradigms(category.pos))
            if all(
                rules and rules[0].old and lemma.lower().endswith(rules[0].strip)
                for rules in map(paradigm.rules.__getitem__, served)
            )
        )
        donor = next(donors, choice.paradigm)
        for name in served:
            own = choice.paradigm.rules[name]
            prefix = own[0].prefix if own else ""
            forms = (prefix + root + rule.add for rule in donor.rules[name])
            cells[name] = tuple(respell(f, category.respellings if prefix else ()) for f in forms)
    return choice._replace(cells=cells)


def with_forms(
    chooser: Chooser, lemma: str, category: Category, choice: Choice, forms: Sequence[Form]
) -> tuple[Choice, list[Form]]:
    """The paradigm that has these forms, and those of them that belong in none of its cells."""
    selectors = {name: cell.selectors for name, cell in category.cells.items()}
    particle = lemma[: choice.particle]
    placed, others = [], []
    for form in forms:
        names = closest(selectors, only(form.morph, category.variable))
        text = _without_particle(form.form, particle, category)
        if names and text:
            names.sort(key=lambda name: compare(selectors[name], category.defaults)[0])
            placed.append((text, names))
        else:
            others.append(form)

    agreed = sum(any(text in choice.cells[name] for name in names) for text, names in placed)
    if agreed < len(placed):
        base, uses = lemma[len(particle) :], chooser.paradigms.uses(category.pos)
        merits: Counter[str] = Counter()
        for text, names in placed:
            rules = chain.from_iterable(uses[name].items() for name in names)
            having = (some for r, some in rules if r.apply(base, category.respellings) == text)
            merits.update(set(chain.from_iterable(having)))
        better = {name: merit for name, merit in merits.items() if merit > agreed}
        steered = chooser.best(lemma, category, choice, better)
        choice = steered._replace(paradigm=steered.paradigm._replace(fixed=choice.paradigm.fixed))
    given = _place(category, choice.cells, placed)
    return choice._replace(
        cells=_propagate(lemma[len(particle) :], category, choice, given)
    ), others


def _without_particle(form: str, particle: str, category: Category) -> str | None:
    if not particle:
        return form
    if form.endswith(f" {particle}"):
        return form[: -len(particle) - 1]
    rest = form.removeprefix(particle)
    infixed = any(rest.startswith(infix) for infix in category.infixes.values())
    return None if rest == form or infixed else rest


def _place(category: Category, cells: Cells, placed: list[tuple[str, list[str]]]) -> Cells:
    """A form takes the cells that have it, or else the likeliest that no other form has taken."""
    given: Cells = {}

    def put(text: str, names: list[str]) -> None:
        for name in names:
            given[name] = tuple(dict.fromkeys((*given.get(name, ()), text)))

    for text, names in placed:
        put(text, [name for name in names if text in cells[name]])
    for text, names in placed:
        if not any(text in cells[name] for name in names):
            free = [name for name in names if name not in given] or names[:1]
            alike = [name for name in free[1:] if cells[name] == cells[free[0]]]
            # Those that are derived will follow by their own rewrites.
            put(text, [free[0], *(n for n in alike if category.cells[n].mode != DERIVED)])
    return given


def _propagate(base: str, category: Category, choice: Choice, given: Cells) -> Cells:
    """The given forms, with all that follows from those that are new."""
    changed = {name for name, forms in given.items() if forms[0] not in choice.cells[name]}
    for name in sorted(changed):
        original = category.original(name)
        if original not in (LEMMA, *given):
            given = {**given, original: given[name]}
            changed.add(original)
    kept = {**choice.cells, **given}
    for name in category.order:
        cell = category.cells.get(name)
        follows = cell and (cell.mode == DERIVED or cell.rewrites)
        if cell and follows and name not in given and changed.intersection(cell.sources):
            changed.add(name)
            del kept[name]
    return category.complete(base, kept, choice.paradigm.fixed)
