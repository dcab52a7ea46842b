"""Learns the tables of inflectional endings and of citation forms' endings, by counting types."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.endings import Ending, EndingsTable
from spacy_defaulter.lexicon.inflections import InflectionRow, Inflections
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.patterns import Pattern, find_pattern
from spacy_defaulter.lexicon.spelling import fold, has_letter
from spacy_defaulter.lexicon.word_lists import WordLists

# Listed words are many and less like a treebank's, so each counts for this much.
_LISTED_WEIGHT = 0.2
_LISTED_ZIPF = 2.25
_LONGEST_CONTEXT = 4
_LONGEST_ENDING = 6
_LEAST_WORDS = 4.0
_SECOND_CATEGORY = 0.2
_LARGEST_CLASS = 8

Cell = tuple[str, Pattern, str]

_pattern = lru_cache(maxsize=1 << 17)(find_pattern)


class Counts:
    """Words by ending. The word lists' counts are made once, and each fold adds its own."""

    def __init__(self, listings: Iterable[Listing], weight: float = 1.0) -> None:
        self.forms: dict[Cell, float] = defaultdict(float)
        self.morphs: dict[Cell, list[str]] = defaultdict(list)
        self.lemmas: dict[tuple[str, str], float] = defaultdict(float)
        self.genders: dict[tuple[str, str], list[str]] = defaultdict(list)
        self.suffixes: dict[tuple[str, str], list[str]] = defaultdict(list)
        types: dict[tuple[str, str, str], set[str]] = {}
        for form, lemma, pos, morph, _ in listings:
            if pos in OPEN_CATEGORIES and lemma and has_letter(form):
                types.setdefault((fold(form), fold(lemma), pos), set()).add(morph)
        lemmas: dict[tuple[str, str], tuple[set[str], set[str]]] = {}
        for (key, lemma, pos), morphs in types.items():
            pattern = _pattern(key, lemma)
            if not pattern.is_printable or len(key) - len(pattern.strip) < 2:
                continue
            longest = min(len(key) - 1, max(_LONGEST_CONTEXT, len(pattern.strip) + 1))
            for length in range(len(pattern.strip), longest + 1):
                cell = key[len(key) - length :], pattern, pos
                self.forms[cell] += weight
                # Only the treebank's features are sure to be in its scheme.
                if weight == 1:
                    self.morphs[cell] += morphs
            genders, suffixes = lemmas.setdefault((lemma, pos), (set(), set()))
            genders.update(inherent(pos, morph) for morph in morphs if pos == "NOUN")
            suffixes.add(pattern.strip)
        for (lemma, pos), (genders, suffixes) in lemmas.items():
            for length in range(1, min(len(lemma) - 1, _LONGEST_ENDING + 1)):
                line = lemma[-length:], pos
                self.lemmas[line] += weight
                self.genders[line] += filter(None, genders)
                self.suffixes[line] += filter(None, suffixes)

    @classmethod
    def of_lists(cls, lists: WordLists) -> "Counts":
        listings = (row for key in lists.keys(_LISTED_ZIPF) for row in lists.lookup(key))
        return cls((row for row in listings if row.pos != "PROPN"), _LISTED_WEIGHT)


def learn_inflections(corpus: Counts, listed: Counts) -> Inflections:
    forms = Counter(corpus.forms) + Counter(listed.forms)
    totals: Counter[str] = Counter()
    for (ending, _, _), words in forms.items():
        totals[ending] += words
    rows = []
    for cell, words in forms.items():
        ending, pattern, pos = cell
        # A rare ending is kept only for a pattern that no shorter ending could hold.
        if words >= 1 and (totals[ending] >= _LEAST_WORDS or ending == pattern.strip):
            morphs = corpus.morphs.get(cell, ())
            # A few words' features say less than those of a shorter ending do.
            enough = len(morphs) >= 6 or ending == pattern.strip
            morph = summarise(Counter(morphs)) if enough else ""
            rows.append(InflectionRow(ending, pattern, pos, morph, round(words, 1)))
    return Inflections(sorted(rows, key=lambda row: (-row.words, row)))


def learn_endings(corpus: Counts, listed: Counts) -> EndingsTable:
    """Keeps an ending only if it says something that its shorter endings do not."""
    by_ending: dict[str, dict[str, float]] = {}
    for (ending, pos), words in (Counter(corpus.lemmas) + Counter(listed.lemmas)).items():
        by_ending.setdefault(ending, {})[pos] = words
    kept: dict[str, list[Ending]] = {}
    for ending in sorted(by_ending, key=len):
        if ending.isalpha() and sum(by_ending[ending].values()) >= _LEAST_WORDS:
            lines = list(_lines(ending, by_ending[ending], corpus, listed))
            shorter = next((kept[ending[n:]] for n in range(len(ending)) if ending[n:] in kept), [])
            if lines and _gist(lines) != _gist(shorter):
                kept[ending] = lines
    return EndingsTable(line for lines in kept.values() for line in lines)


def _gist(lines: list[Ending]) -> list[tuple[str, str, bool]]:
    return [(line.pos, line.morph, line.share > 0.85) for line in lines]


def _lines(ending: str, words: Mapping[str, float], *counts: Counts) -> Iterator[Ending]:
    total = sum(words.values())
    for pos in sorted(words, key=lambda pos: (-words[pos], pos))[:2]:
        if words[pos] >= _SECOND_CATEGORY * total:
            genders: Counter[str] = Counter()
            suffixes: Counter[str] = Counter()
            for count in counts:
                genders.update(count.genders.get((ending, pos), ()))
                suffixes.update(count.suffixes.get((ending, pos), ()))
            morph = summarise(genders, least=0.15) if genders.total() >= 3 else ""
            seen = suffixes.total()
            usual = sorted(f"-{suffix}" for suffix, n in suffixes.items() if n >= 0.005 * seen)
            closed = seen >= 20 and len(usual) <= _LARGEST_CLASS
            share = round(words[pos] / total, 2)
            yield Ending(ending, pos, morph, ",".join(usual) if closed else "", share=share)


def summarise(morphs: Mapping[str, float], least: float = 0.03) -> str:
    """The features that nearly all of these tags have, each with its values that are not rare."""
    return _summarise(tuple(sorted(morphs.items())), least)


@lru_cache(maxsize=1 << 16)
def _summarise(morphs: tuple[tuple[str, float], ...], least: float) -> str:
    present: dict[str, float] = {}
    values: dict[str, dict[str, float]] = {}
    for morph, weight in morphs:
        for name, atoms in parse_morph(morph).items():
            present[name] = present.get(name, 0) + weight
            counts = values.setdefault(name, {})
            for atom in atoms:
                counts[atom] = counts.get(atom, 0) + weight
    total = sum(weight for _, weight in morphs)
    return format_morph(
        {
            name: {atom for atom, n in values[name].items() if n >= least * present[name]}
            for name in present
            if present[name] >= 0.7 * total
        }
    )
