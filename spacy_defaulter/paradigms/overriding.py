"""Lets the forms and roots that a user gives steer the choice of paradigm, and override it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from spacy_defaulter.lexicon.entries import Form
from spacy_defaulter.paradigms.choice import Choice, Chooser
from spacy_defaulter.paradigms.rules import respell
from spacy_defaulter.paradigms.scheme import DERIVED, LEMMA, Category, Cells
from spacy_defaulter.paradigms.selection import closest, compare, fits, only, size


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
    chooser: Chooser,
    lemma: str,
    category: Category,
    choice: Choice,
    forms: Sequence[Form],
    fixed: str = "",
) -> tuple[Choice, list[Form]]:
    """The paradigm that has these forms, and those of them that belong in none of its cells.

    A cell that is given has no other forms. `fixed` is the lemma's value, if that is certain.
    """
    selectors = {name: cell.selectors for name, cell in category.cells.items()}
    particle = lemma[: choice.particle]
    placed, others = [], []
    for form in forms:
        names = _cells_named(category, selectors, only(form.morph, category.variable))
        text = _without_particle(form.form, particle, category)
        if names and text:
            names.sort(key=lambda name: compare(selectors[name], category.defaults)[0])
            placed.append((text, names))
        else:
            others.append(form)

    base, texts = lemma[len(particle) :], {text for text, _ in placed}
    own = [[choice.cells[n] for n in names if text in choice.cells[n]] for text, names in placed]
    agreed = sum(max((_merit(texts, cell) for cell in cells), default=0) for cells in own)
    if agreed < len(placed):
        merits = _merits(chooser, base, category, placed)
        nodes = chooser.paradigms.hierarchy[category.pos]
        allowed = fixed if category.is_governed else ""
        better = {n: m for n, m in merits.items() if m > agreed and allowed in ("", nodes[n].fixed)}
        steered = chooser.best(lemma, category, choice, better)
        value = (steered if category.is_governed else choice).paradigm.fixed
        choice = steered._replace(paradigm=steered.paradigm._replace(fixed=value))
    given = _place(category, choice.cells, placed)
    return choice._replace(cells=_propagate(base, category, choice, given)), others


def _cells_named(category: Category, selectors: dict[str, str], morph: str) -> list[str]:
    """The cells that the treebank labels so. Features beyond its labels name the plainest cell."""
    names = closest(selectors, morph)
    labels = {name: only(category.cells[name].morph, category.variable) for name in names}
    if labelled := [name for name in names if labels[name] == morph]:
        return labelled
    if all(fits(selectors[name], morph) and not fits(labels[name], morph) for name in names):
        return [n for n in names if all(size(selectors[n]) <= size(selectors[m]) for m in names)]
    return names


def _merit(given: set[str], cell: Iterable[str | None]) -> float:
    """Of a cell that has a given form. It counts half if it has another one beside it."""
    return 1 if given.issuperset(cell) else 0.5


def _merits(
    chooser: Chooser, base: str, category: Category, placed: list[tuple[str, list[str]]]
) -> dict[str, float]:
    """By name, how many of the forms each paradigm has."""
    paradigms, texts = chooser.paradigms, {text for text, _ in placed}
    uses, make = paradigms.uses(category.pos), cache(lambda r: r.apply(base, category.respellings))
    merits: dict[str, float] = defaultdict(float)
    for text, cells in placed:
        best: dict[str, float] = defaultdict(float)
        for cell in cells:
            for name in (
                n for rule, some in uses[cell].items() if make(rule) == text for n in some
            ):
                rules = paradigms.paradigm(category.pos, name).rules[cell]
                best[name] = max(best[name], _merit(texts, map(make, rules)))
        for name, merit in best.items():
            merits[name] += merit
    return merits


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
    """The given forms, with all that follows from them, and without what followed from others."""
    old = {LEMMA: (base,), category.fixed: (choice.paradigm.fixed,), **choice.cells}
    new, settled = {**old, **given}, {LEMMA, category.fixed, *given}
    for name in [name for name, forms in given.items() if set(forms) != set(old[name])]:
        cell = category.cells[name]
        source = cell.sources[-1]
        is_copy = not cell.rewrites and old[source] == old[name] and source != LEMMA
        if (original := category.original(source if is_copy else name)) not in settled:
            new[original] = given[name]
            settled.add(original)
    for name in (name for name in category.order if name not in settled):
        cell = category.cells[name]
        if all(set(new[source]) == set(old[source]) for source in cell.sources):
            continue
        before, after = category.derive(name, old), category.derive(name, new)
        if all(set(new[source]) <= set(old[source]) for source in cell.sources):
            # A variant was struck out. What is irregular in the others stays.
            kept = tuple(form for form in old[name] if form in after or form not in before)
            new[name] = kept or (after if old[name] else ())
        elif cell.mode == DERIVED or cell.rewrites or set(old[name]) & set(before):
            new[name] = after
    return {name: new[name] for name in category.cells}
