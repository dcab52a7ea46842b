"""Derived words whose base is in no lexicon (LMT §5.4)."""

import re
import unicodedata
from collections.abc import Iterator

from spacy_defaulter.analysis.formation.affix import Affix
from spacy_defaulter.analysis.formation.index import Split
from spacy_defaulter.analysis.formation.plausibility import MARGIN, of_bare_prefix
from spacy_defaulter.analysis.formation.search import Search, Searches
from spacy_defaulter.analysis.formation.structures import affixed, inflected, order
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Inflection, Word
from spacy_defaulter.lexicon.patterns import shared_length

DUMMY = "dummy"
_NAMES = {"ADJ": "adjective", "ADV": "adverb", "PROPN": "noun", "NUM": "numeral"}
_LEAST_TRUST = 0.02
# An inflectional suffix is trusted when it has this many letters and nearly one reading.
_INFLECTION_LETTERS = 3
_INFLECTION_SHARE = 0.9
_INFLECTED_ROOT = 4
_UNPRONOUNCEABLE = re.compile(r"^[b-df-hj-np-tv-xz]+$|[b-df-hj-np-tv-xz]{8}|(.)\1{3}")


class DummyBase:
    """Trusts an affix although its base is in no lexicon."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        yield from dummy_derivations(search)
        for text, inflection in search.citations:
            if _is_telling(word.key, text, inflection) and not search.lemmas(text):
                yield inflected(_dummy(text, inflection.pos, "inflection"), inflection)


def dummy_derivations(search: Search) -> list[Hypothesis]:
    """The likeliest few. Other sources measure their own against them."""
    if search.dummies is None:
        found = [
            search.form(_on_dummy(split, text, inflection.pos, plausibility), inflection)
            for text, inflection in search.citations
            for plausibility, split in _trusted(search, text, inflection.pos)
        ]
        search.dummies = sorted(found, key=order)[: search.effort.beam + 1]
    return search.dummies


def _trusted(search: Search, text: str, pos: str) -> list[tuple[float, Split]]:
    """The likeliest base under each trusted affix."""
    best: dict[str, tuple[float, Split]] = {}
    for split in search.splits(text, pos):
        affix, record = split.variant.affix, split.variant.record
        if (
            affix.dummy_length
            and record.trust >= _LEAST_TRUST
            and len(text) - len(affix.prefix) - len(affix.suffix) >= affix.dummy_length
            and not search.listed(split.base, split.base_pos)
        ):
            plausibility = search.unlisted(split) + of_bare_prefix(affix)
            if (affix.form not in best or plausibility > best[affix.form][0]) and is_wordlike(
                text[len(affix.prefix) : len(text) - len(affix.suffix)]
            ):
                best[affix.form] = plausibility, split
    # Beside a likelier listed base under the same affix, a dummy says nothing new.
    for split in search.splits(text, pos) if best else ():
        form = split.variant.affix.form
        base = search.listed(split.base, split.base_pos) if form in best else None
        if base and search.on_listed(split, base) > best[form][0] - MARGIN:
            del best[form]
    return list(best.values())


def is_wordlike(base: str) -> bool:
    letters = base.replace("-", "").replace("'", "")
    # Vowel signs in the scripts of India are marks, not letters.
    spelled = letters.isalpha() or all(unicodedata.category(c)[0] in "LM" for c in letters)
    return spelled and not _UNPRONOUNCEABLE.search(letters)


def _is_telling(key: str, stem: str, inflection: Inflection) -> bool:
    if inflection.share < _INFLECTION_SHARE:
        return False
    root = shared_length(key, stem)
    return _INFLECTED_ROOT <= root <= len(key) - _INFLECTION_LETTERS and is_wordlike(stem)


def _dummy(lemma: str, pos: str, rule: str = "") -> Hypothesis:
    structure = f"[dummy{_NAMES.get(pos, pos.lower())}]"
    return Hypothesis(lemma, pos, "", DUMMY_PENALTY, structure, DUMMY, rule)


def _on_dummy(split: Split, text: str, pos: str, plausibility: float) -> Hypothesis:
    return on_dummy(split.variant.affix, split.base, split.base_pos, text, pos, plausibility)


def on_dummy(
    affix: Affix, lemma: str, base_pos: tuple[str, ...], text: str, pos: str, plausibility: float
) -> Hypothesis:
    base = _dummy(lemma, "NOUN" if "NOUN" in base_pos else base_pos[0])
    return affixed(
        affix,
        base,
        text,
        pos,
        source=DUMMY,
        penalty=DUMMY_PENALTY,
        plausibility=plausibility,
        shown=base.structure[1:-1],
    )
