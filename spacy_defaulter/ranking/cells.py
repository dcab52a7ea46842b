"""A word out of context: the cells that its form leaves open, one by one or as sets of values."""

import math
from collections.abc import Iterator, Sequence

from spacy_defaulter.core.analysis import GENERATED, STATED, UNCHANGED, Analysis, WordType
from spacy_defaulter.core.marks import CATEGORIES, PROPN
from spacy_defaulter.core.options import HOPELESS, analysis_with
from spacy_defaulter.features.morph import format_morph, override, parse_morph, subsumes, unite
from spacy_defaulter.ranking.tagset import Belief

# A value stays open if its tag has this share of the category's probability.
_OPEN_SHARE = 0.05
# The least probability of a lemma that no paradigm or list ties to the word. Then that of each cell
# of an unlisted lemma: beside a listed one, and with none.
_LIKELY, _RIVAL_CELL, _NEW_CELL = 0.05, 0.005, 0.0005


def open_features(
    word: WordType, analysis: Analysis, belief: Belief, best: str
) -> tuple[str, float]:
    """The best tag joined with those that the word's form leaves open, and their probability.

    Such a tag has the same lemma and feature names, and is likely or in the lemma's paradigm.
    """
    pos, names = CATEGORIES[analysis.pos], parse_morph(best).keys()
    tags = belief.tags_of(pos)
    least = _OPEN_SHARE * sum(tags.values())
    cells = analysis.cells.morphs if analysis.kind == GENERATED else ()

    def is_open(morph: str) -> bool:
        if any(subsumes(cell, morph) for cell in cells if cell):
            return True
        other = tags[morph] >= least and analysis_with(word, belief.tagset.index[pos, morph])
        return bool(other and other.lemma == analysis.lemma)

    alike = {morph for morph in tags if parse_morph(morph).keys() == names and is_open(morph)}
    morph = format_morph(unite([best, *alike]))
    return morph, sum(
        p for tag, p in tags.items() if tag in alike or (morph and subsumes(morph, tag))
    )


def tag_shares(word: WordType, row: Sequence[float]) -> list[tuple[Analysis, list[float]]]:
    """Each analysis with its share of the probability that `row` gives each of its tags."""
    # A tag's probability is shared among the analyses that allow it, as it was made of theirs.
    odds = [(a, a.probability / math.exp(a.cells.mass), list(a.cells.tags)) for a in word.analyses]
    totals = [0.0] * len(row)
    for _, own, tags in odds:
        for tag in tags:
            totals[tag] += own
    return [(a, [row[tag] * own / totals[tag] for tag in tags]) for a, own, tags in odds]


def with_listed_lemmas(word: WordType, thorough: WordType) -> WordType:
    """The thorough search's word, with the ranker's analyses and the listed lemmas that it lacks:
    those that only the paradigms have, and those that gave way to the user's."""
    have = {(a.lemma, a.pos, a.kind) for a in word.analyses}
    listed = (a for a in thorough.analyses if a.is_of_listed() and a.kind == GENERATED)
    others = [a for a in listed if (a.lemma, a.pos, a.kind) not in have]
    for analysis in others:
        analysis.probability = HOPELESS
    thorough.analyses, thorough.given = word.analyses + others, word.given + thorough.given
    return thorough


def every_cell(word: WordType, belief: Belief) -> list[tuple[Analysis, str, float]]:
    """Each likely lemma, category and cell with its probability, the likeliest first."""
    has_listed = any(a.is_of_listed() and a.pos != PROPN and not a.meant for a in word.analyses)
    found: dict[tuple[str, int, str], tuple[Analysis, str, float]] = {}
    weighed = tag_shares(word, belief.row.tolist())
    for analysis, own in sorted(weighed, key=lambda pair: -pair[0].probability):
        morphs = (belief.tagset.tags[tag][1] for tag in analysis.cells.tags)
        shares = dict(zip(morphs, own, strict=True))
        if not _is_likely(analysis, max(sum(shares.values()), analysis.probability), has_listed):
            continue
        for morph, share in _cells(analysis, shares):
            key = analysis.lemma, analysis.pos, morph
            first, _, before = found.get(key, (analysis, morph, 0.0))
            found[key] = first, morph, before + share
    return sorted(found.values(), key=lambda item: -item[2])


def _is_likely(analysis: Analysis, probability: float, has_listed: bool) -> bool:
    is_own = not analysis.meant and (analysis.is_usual or analysis.count or not analysis.genders)
    if analysis.kind == GENERATED and is_own:
        least = len(analysis.cells.morphs) * (_RIVAL_CELL if has_listed else _NEW_CELL)
        return analysis.is_of_listed() or probability >= least
    return bool(analysis.count) or analysis.kind == STATED or probability >= _LIKELY


def _cells(analysis: Analysis, shares: dict[str, float]) -> Iterator[tuple[str, float]]:
    """Each tag counts for the cell that it is most like."""
    if analysis.kind not in (GENERATED, STATED) or not any(analysis.cells.morphs):
        best = max(shares.values())
        likely = (item for item in shares.items() if item[1] >= _LIKELY * best)
        yield from [max(likely, key=lambda item: item[1])] if analysis.kind == UNCHANGED else likely
        return
    cells = dict.fromkeys(analysis.cells.morphs, 0.0)
    for morph, share in shares.items():
        features = set(morph.split("|"))
        cells[min(cells, key=lambda cell: len(features ^ set(cell.split("|"))))] += share
    for cell, share in cells.items():
        # A form that agrees in person agrees in number too, though a treebank may not tell which.
        is_open = "Person=" in cell and "VerbForm=Fin" in cell and "Number=" not in cell
        numbers = ("Number=Sing", "Number=Plur") if is_open else ("",)
        yield from ((override(cell, number), share / len(numbers)) for number in numbers)
