"""Learns a pack's paradigms from its word lists and its treebank."""

from collections.abc import Iterable, Mapping

from spacy_defaulter import languages
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.learning.assignment import Assigner, Assignment
from spacy_defaulter.paradigms.learning.evidence import Evidence
from spacy_defaulter.paradigms.learning.hierarchy import (
    build_hierarchy,
    decide_by_ending,
    name_paradigms,
)
from spacy_defaulter.paradigms.learning.induction import induce_cells
from spacy_defaulter.paradigms.notation import parse_cells, parse_models
from spacy_defaulter.paradigms.table import ANY, Node, Paradigms, Root

# A lemma without a category gets one if this share of the category's forms is attested.
_LEAST_ATTESTED = 0.3


def learn_paradigms(
    listings: Iterable[Listing],
    corpus_listings: Iterable[Listing],
    lang: str,
    zipfs: Mapping[str, float] | None = None,
) -> Paradigms:
    """`listings` come from word lists, the most trusted first; `corpus_listings` are tokens.

    The cells and irregular words in the language's folder are used if it has them. Otherwise
    the cells are those of the tagged examples. Where lists disagree, the forms' `zipfs` decide.
    """
    corpus = list(corpus_listings)
    cells_path, models_path = (languages.FOLDER / lang / n for n in ("cells.txt", "paradigms.txt"))
    if cells_path.is_file():
        cells = read_text(cells_path)
    else:
        listings = list(listings)
        cells = induce_cells(corpus or listings)
    categories = parse_cells(cells, cells_path)
    text = read_text(models_path) if models_path.is_file() else ""
    models = parse_models(text, categories, models_path)
    evidence = Evidence(categories, zipfs or {})
    evidence.add(listings, running_text=False)
    evidence.add_second_lemmas()
    evidence.add(corpus, running_text=True)
    assigners = {
        pos: Assigner(category, evidence, {w: c for (w, p), c in models.items() if p == pos})
        for pos, category in categories.items()
    }
    _assign({pos: a for pos, a in assigners.items() if not a.category.is_regular}, evidence)
    return _compile(cells, assigners, evidence)


def _assign(assigners: dict[str, Assigner], evidence: Evidence) -> None:
    lemmas = {lemma for lemma, _ in evidence.tagged} | evidence.attested.keys()
    # Bases come before the words that are made from them.
    for lemma in sorted(lemmas, key=lambda lemma: (len(lemma), lemma)):
        attested = evidence.attested.get(lemma, set())
        unexplained = set(attested)
        untagged = []
        for pos, assigner in assigners.items():
            rows = evidence.tagged.get((lemma, pos))
            if lemma in assigner.models:
                unexplained.clear()
            elif not assigner.category.admits(lemma):
                continue
            elif rows is None:
                untagged.append(assigner)
            elif rows or attested:
                assigner.assigned[lemma], forms = assigner.propose(lemma)
                unexplained -= forms
        is_tagged = any((lemma, pos) in evidence.tagged for pos in evidence.categories)
        if len(unexplained) > 2 * is_tagged and not (
            len(untagged) == 1 and untagged[0].head(lemma)
        ):
            _assign_untagged(lemma, untagged, unexplained)


def _assign_untagged(lemma: str, assigners: list[Assigner], unexplained: set[str]) -> None:
    """Gives a lemma the category whose paradigm explains the most of its forms, if one does."""
    best: tuple[float, Assigner, list[Assignment]] | None = None
    for assigner in assigners:
        homonyms, forms = assigner.propose(lemma)
        forms.discard(lemma.lower())
        found = len(forms & unexplained)
        if found and found >= _LEAST_ATTESTED * min(len(forms), 10):
            score = found + found / len(forms)
            if best is None or score > best[0]:
                best = (score, assigner, homonyms)
    if best:
        best[1].assigned[lemma] = best[2]


def _compile(cells: str, assigners: dict[str, Assigner], evidence: Evidence) -> Paradigms:
    hierarchy: dict[str, dict[str, Node]] = {}
    guesses: dict[tuple[str, str, str], str] = {}
    found: list[tuple[tuple[int, bool], str, Root]] = []
    for pos, assigner in assigners.items():
        assignments = [a for homonyms in assigner.assigned.values() for a in homonyms]
        is_regular = assigner.category.is_regular
        if is_regular:
            lemmas = (w for w, p in evidence.tagged if p == pos and assigner.category.admits(w))
            assignments = list(map(assigner.regular, lemmas))
        named = name_paradigms(assignments, lambda w, pos=pos: evidence.frequency[w, pos])  # type: ignore[misc]
        hierarchy[pos] = build_hierarchy(assigner.category, named)
        voters = [a for a in assignments if a.productive]
        for given in sorted({"", *(a.signature[0] for a in voters)}):
            votes = (
                (fold(a.lemma), named[a.signature][0], _weight(a))
                for a in voters
                if given in ("", a.signature[0])
            )
            guesses.update(
                ((pos, given, end), name) for end, name in decide_by_ending(votes, is_regular)
            )
        # The ending alone decides a regular category's forms, so its lemmas need not be listed.
        for a in () if is_regular else assignments:
            rank = (-evidence.frequency[a.lemma, pos], (a.lemma, pos) not in evidence.tagged)
            root = Root(pos, a.lemma[0].isupper(), a.particle, named[a.signature][0])
            found.append((rank, fold(a.lemma), root))
    roots: dict[str, list[Root]] = {}
    for _, key, root in sorted(found, key=lambda item: item[0]):
        roots.setdefault(key, []).append(root)
    for case, capital in (("lower", False), ("capital", True)):
        # Light votes keep this table small: it only serves lemmas that are given without one.
        tagged = ((key, root) for (_, untagged), key, root in found if not untagged)
        votes = ((key, root.pos, 0.2) for key, root in tagged if root.capital == capital)
        guesses.update(((ANY, case, end), pos) for end, pos in decide_by_ending(votes))
    return Paradigms.build(cells, hierarchy, guesses, roots)


def _weight(assignment: Assignment) -> float:
    """New words seldom alternate their vowels, so those that do count for less."""
    changes = any(
        rule.old and rule.old[0] != rule.new[0]
        for variants in assignment.signature[1]
        for rule in variants
    )
    return 0.3 if changes else 1.0
