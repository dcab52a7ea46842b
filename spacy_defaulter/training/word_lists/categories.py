"""Gives categories to the forms of lists that have only lemmas.

The patterns of a lemma's forms betray its category: what has `*t>*en` and `ge*t>*en` is a verb.
"""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from spacy_defaulter.analysis.choice import Choice, fit
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.listing import INFERRED, Listing
from spacy_defaulter.lexicon.patterns import SAME, find_pattern
from spacy_defaulter.lexicon.spelling import case_of, fold

_FOLDS = 5
_LEAST_LEMMAS = 40
_LEAST_SHARE = 0.3


def infer_categories(
    pairs: Iterable[tuple[str, str]], listed: Mapping[str, set[str]], corpus: Iterable[Listing]
) -> Iterator[Listing]:
    """Listings for pairs of form and lemma. `listed` has other lists' categories by lemma."""
    forms: dict[str, dict[str, str]] = {}
    for form, lemma in pairs:
        forms.setdefault(lemma, {lemma: SAME})[form] = str(find_pattern(fold(form), fold(lemma)))
    lemma_counts = Counter(p for patterns in forms.values() for p in set(patterns.values()))

    def describe(lemma: str) -> tuple[str, ...]:
        patterns = sorted({p for p in forms[lemma].values() if lemma_counts[p] >= _LEAST_LEMMAS})
        case, key = case_of(lemma), fold(lemma)
        return (
            *patterns[:20],
            *(f"listed {pos}" for pos in sorted(listed.get(lemma, ()))),
            *(f"{case} -{key[-length:]}" for length in (1, 2, 3)),
            f"{case} {min(len(patterns), 5)} patterns",
        )

    def options(description: tuple[str, ...]) -> list[list[str]]:
        return [[f"{pos} {name}" for name in description] for pos in OPEN_CATEGORIES]

    # No lemma is judged by a model that saw it, or the ranker would learn to trust this too much.
    labelled = sorted({(w.lemma, w.pos) for w in corpus if w.pos in OPEN_CATEGORIES})
    examples = [
        (
            _fold_of(lemma),
            Choice.named(options(describe(lemma)), [p == pos for p in OPEN_CATEGORIES]),
        )
        for lemma, pos in labelled
        if lemma in forms
    ]
    models = [
        fit([example for fold_, example in examples if fold_ != left_out], l2=1.0)
        for left_out in range(_FOLDS)
    ]

    @cache
    def predict(model: int, description: tuple[str, ...]) -> list[float]:
        return models[model].probabilities(options(description))

    shares = {lemma: predict(_fold_of(lemma), describe(lemma)) for lemma in forms}
    # A lemma of two categories divides its forms between them by their patterns.
    by_pattern: dict[str, list[float]] = {}
    for lemma, patterns in forms.items():
        for pattern in set(patterns.values()):
            totals = by_pattern.setdefault(pattern, [1.0] * len(OPEN_CATEGORIES))
            for index, share in enumerate(shares[lemma]):
                totals[index] += share
    everyone = by_pattern.get(SAME, [])
    for lemma, patterns in forms.items():
        for form, pattern in patterns.items():
            odds = shares[lemma]
            if lemma_counts[pattern] >= _LEAST_LEMMAS:
                rates = zip(odds, by_pattern[pattern], everyone, strict=True)
                odds = [share * count / total for share, count, total in rates]
            least = min(max(odds), _LEAST_SHARE * sum(odds))
            for pos, value in zip(OPEN_CATEGORIES, odds, strict=True):
                if value >= least:
                    yield Listing(form, lemma, pos, "", INFERRED)


def _fold_of(lemma: str) -> int:
    return zlib.crc32(fold(lemma).encode()) % _FOLDS
