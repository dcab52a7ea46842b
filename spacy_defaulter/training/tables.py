"""Learns the table of citation forms' endings, by counting lemmas."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from spacy_defaulter.features.morph import format_morph, unite
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.endings import Ending, EndingsTable
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.spelling import fold, has_letter
from spacy_defaulter.lexicon.word_lists import WordLists

# Listed words are many and less like a treebank's, so each counts for this much.
_LISTED_WEIGHT = 0.2
_LISTED_ZIPF = 2.25
_LONGEST_ENDING = 6
_LEAST_WORDS, _LEAST_GENDERED = 4.0, 3
# The shares that a second category and a second gender need.
_SECOND_CATEGORY, _SECOND_GENDER = 0.2, 0.15


class Counts:
    """Lemmas by ending. The word lists' counts are made once, and each fold adds its own."""

    def __init__(self, listings: Iterable[Listing], weight: float = 1.0) -> None:
        self.lemmas: dict[str, Counter[str]] = defaultdict(Counter)
        self.genders: dict[str, Counter[str]] = defaultdict(Counter)
        lemmas: dict[tuple[str, str], set[str]] = defaultdict(set)
        for _, lemma, pos, morph, _ in listings:
            if pos in OPEN_CATEGORIES and has_letter(lemma):
                lemmas[fold(lemma), pos].add(inherent(pos, morph) if pos == "NOUN" else "")
        for (lemma, pos), genders in lemmas.items():
            for length in range(1, min(len(lemma) - 1, _LONGEST_ENDING + 1)):
                self.lemmas[lemma[-length:]][pos] += weight  # type: ignore[assignment]
                for gender in filter(None, genders):
                    self.genders[lemma[-length:]][gender] += 1

    @classmethod
    def of_lists(cls, lists: WordLists) -> "Counts":
        listings = (row for key in lists.keys(_LISTED_ZIPF) for row in lists.lookup(key))
        counts = cls((row for row in listings if row.pos != "PROPN"), _LISTED_WEIGHT)
        # An ending of one listed lemma changes nothing, and most are such.
        counts.lemmas = {e: n for e, n in counts.lemmas.items() if n.total() > _LISTED_WEIGHT}
        return counts


def learn_endings(corpus: Counts, listed: Counts) -> EndingsTable:
    """Keeps an ending only if it says something that its shorter endings do not."""
    kept: dict[str, list[Ending]] = {}
    for ending in sorted({*corpus.lemmas, *listed.lemmas}, key=lambda e: (len(e), e)):
        sides = [counts.lemmas[ending] for counts in (corpus, listed) if ending in counts.lemmas]
        if ending.isalpha() and sum(side.total() for side in sides) >= _LEAST_WORDS:
            genders = sum(
                (c.genders.get(ending, Counter()) for c in (corpus, listed)), Counter[str]()
            )
            lines = list(_lines(ending, sum(sides, Counter()), genders))
            shorter = next((kept[ending[n:]] for n in range(len(ending)) if ending[n:] in kept), [])
            if lines and _gist(lines) != _gist(shorter):
                kept[ending] = lines
    return EndingsTable(line for lines in kept.values() for line in lines)


def _gist(lines: list[Ending]) -> list[tuple[str, str, bool]]:
    return [(line.pos, line.morph, line.share > 0.85) for line in lines]


def _lines(ending: str, words: Mapping[str, float], genders: Counter[str]) -> Iterator[Ending]:
    total = sum(words.values())
    usual = [gender for gender, n in genders.items() if n >= _SECOND_GENDER * genders.total()]
    for pos in sorted(words, key=lambda pos: (-words[pos], pos))[:2]:
        if words[pos] >= _SECOND_CATEGORY * total:
            is_telling = pos == "NOUN" and genders.total() >= _LEAST_GENDERED
            morph = format_morph(unite(usual)) if is_telling else ""
            yield Ending(ending, pos, morph, share=round(words[pos] / total, 2))
