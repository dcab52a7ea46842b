"""Classifies lemmas into named paradigms, and these into an inheritance hierarchy."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from spacy_defaulter.paradigms.learning.assignment import Assignment, Signature
from spacy_defaulter.paradigms.learning.counts import EndingCounts
from spacy_defaulter.paradigms.scheme import Category
from spacy_defaulter.paradigms.table import NO_FORM, Node, endings_of

_MOST_PARENTS = 300
# How many lemmas the verdict of a shorter ending is worth.
_INERTIA = 3.0


def name_paradigms(
    assignments: Iterable[Assignment], familiarity: Callable[[str], float]
) -> dict[Signature, tuple[str, int]]:
    """Each paradigm's model word and size, the largest first."""
    members: dict[Signature, list[Assignment]] = {}
    for assignment in assignments:
        members.setdefault(assignment.signature, []).append(assignment)
    named: dict[Signature, tuple[str, int]] = {}
    taken: dict[str, int] = {}
    for signature, group in sorted(members.items(), key=lambda item: -len(item[1])):
        model = min(group, key=lambda a: (a.inherited, -familiarity(a.lemma), len(a.lemma))).lemma
        taken[model] = taken.get(model, 0) + 1
        named[signature] = (model if taken[model] == 1 else f"{model}{taken[model]}", len(group))
    return named


def build_hierarchy(category: Category, named: dict[Signature, tuple[str, int]]) -> dict[str, Node]:
    """A paradigm's parent is the larger one from which it differs in the fewest cells."""
    nodes: dict[str, Node] = {}
    parents: dict[str, frozenset[tuple[str, str]]] = {}
    for (fixed, rules), (name, size) in named.items():
        texts = ("/".join(map(str, variants)) or NO_FORM for variants in rules)
        cells = list(zip(category.cells, texts, strict=True))
        whole = frozenset(cells)
        parent = max(parents, key=lambda other: len(parents[other] & whole), default="")
        inherited = parents.get(parent, frozenset())
        nodes[name] = Node(parent, fixed, size, dict(c for c in cells if c not in inherited))
        if len(parents) < _MOST_PARENTS:
            parents[name] = whole
    return nodes


def decide_by_ending(
    votes: Iterable[tuple[str, str, float]], is_certain: bool = False
) -> Iterator[tuple[str, str]]:
    """From lemmas with their class and weight, the endings at which the likeliest class changes.

    If the classes are certain, one lemma is proof enough.
    """
    inertia = 0.0 if is_certain else _INERTIA
    counts = EndingCounts[str]()
    children: dict[str, dict[str, None]] = {}
    for key, outcome, weight in votes:
        contexts = endings_of(key)
        counts.add(contexts, outcome, weight)
        for parent, child in pairwise(contexts):
            children.setdefault(parent, {})[child] = None

    def walk(context: str, prior: dict[str, float], above: str) -> Iterator[tuple[str, str]]:
        seen, total = counts.counts[context], counts.totals[context] + inertia
        shares = {
            outcome: (seen.get(outcome, 0.0) + inertia * prior.get(outcome, 0.0)) / total
            for outcome in (*seen, *([above] if above else ()))
        }
        best = max(shares, key=shares.__getitem__)
        if best != above:
            yield context, best
        if len(seen) > 1 or best not in seen:
            for child in children.get(context, ()):
                yield from walk(child, shares, best)

    if counts.counts:
        yield from walk("", {}, "")
