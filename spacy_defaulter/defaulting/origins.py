"""Where an entry's information comes from: METAL's three levels."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import FALLBACK_PENALTY, Hypothesis
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.features.morph import format_morph, override, unify_morphs, unite
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.listing import CORPUS, USER, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import fits, without

DICTIONARY, RELATED, FORM = range(3)
_SHORTEST_BASE = 3
# In log odds: how far a structure may fall behind the best one, and what it takes to split a
# word that is listed whole.
_MARGIN, _SPLIT_OF_LISTED = 2.5, 5.0


class Origin(NamedTuple):
    level: int
    reason: Hypothesis
    base: str | None = None
    #: What the dictionary or the related entry says of the lemma.
    features: str = ""


class Origins:
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        self.guesser = guesser
        self.tables = tables

    def of(self, lemma: str, pos: str, words: Sequence[str]) -> Origin:
        """A known word is of level 0. One that only a word list has is so if it has no base."""
        key = fold(lemma)
        listed = self._listed(key, pos)
        whole = Hypothesis(lemma, pos, "", 0, f"[{lemma}]", "lexicon")
        own = self._copied(listed, pos)
        if any(self._is_known_as(word, key, pos) for word in words):
            return Origin(DICTIONARY, whole, None, own)
        dictated = [h for word in words for h in self.guesser.dictated(word) if h.pos == pos]
        if dictated and fold(dictated[0].lemma) == key:
            features = without(dictated[0].morph, self.tables[pos].uncopied)
            return Origin(FORM, dictated[0], None, features)
        found = [
            h
            for word in dict.fromkeys((lemma, *words[:1]))
            for h in self.guesser.findings(word).hypotheses
            if h.pos == pos and fold(h.lemma) == key
        ]
        for related in self._related(key, pos, _credible(found, bool(listed))):
            # A base of another gender than the word's own is a likeness by chance.
            if unify_morphs(related.features, own) is not None:
                return related._replace(features=override(related.features, own))
        if listed or any(h.source == "lexicon" for h in found):
            return Origin(DICTIONARY, whole, None, own)
        by_form = (h for h in found if h.source not in ("derivation", "compound"))
        fallback = replace(whole, penalty=FALLBACK_PENALTY, source="fallback")
        return Origin(FORM, next(by_form, fallback))

    def _is_known_as(self, word: str, key: str, pos: str) -> bool:
        guesser, form = self.guesser, fold(word)
        rows = (*guesser.user_listings.lookup(form), *guesser.pack.vocabulary.readings(form))
        return any(row.pos == pos and fold(row.lemma) == key for row in rows)

    def _listed(self, key: str, pos: str) -> list[Listing]:
        rows = [row for row in self.guesser.lexicon.lemmas(key) if row.pos == pos]
        telling = self.tables[pos].telling
        # The training text may have the lemma only in forms that do not tell its gender.
        return [row for row in rows if row.origin == USER] or [
            row._replace(morph="") if row.origin == CORPUS and not fits(row.morph, telling) else row
            for row in rows
        ]

    def _copied(self, rows: Sequence[Listing], pos: str) -> str:
        uncopied = self.tables[pos].uncopied
        return format_morph(unite([without(row.morph, uncopied) for row in rows]))

    def _related(self, key: str, pos: str, found: Sequence[Hypothesis]) -> Iterator[Origin]:
        table = self.tables[pos]
        for way in table.control:
            for h in found:
                if _way_of(h) == way:
                    yield self._from(h, table)
            if way == "prefix":
                yield from (self._from(h, table) for h in self._prefixed(key, pos))

    def _prefixed(self, key: str, pos: str) -> Iterator[Hypothesis]:
        """Listed bases under the prefixes and particles that the paradigms or conversions name."""
        category = self.guesser.inflector.paradigms.category(pos)
        lengths = [split.length for split in category.splits(key)] if category else []
        lengths += [len(p) for p in self.tables[pos].conversions if key.startswith(p)]
        for length in lengths:
            prefix, base = key[:length], key[length:]
            if len(base) >= _SHORTEST_BASE and (rows := self._listed(base, pos)):
                part = Hypothesis(rows[0].lemma, pos, "", 0, f"[{base}]", "lexicon")
                yield Hypothesis(
                    key, pos, "", 1, f"[{prefix}+{base}]", "derivation", f"{prefix}-", parts=(part,)
                )

    def _from(self, h: Hypothesis, table: CategoryTable) -> Origin:
        base = h.parts[-1]
        features = without(h.morph, table.uncopied)
        if _way_of(h) != "derivation" and base.pos == h.pos:
            features = override(
                features, self._copied(self._listed(fold(base.lemma), h.pos), h.pos)
            )
        if _way_of(h) == "prefix":
            features = override(features, table.conversions.get(h.rule.rstrip("-"), ""))
        return Origin(RELATED, h, self.guesser.spell(base.lemma, base.lemma, base.pos), features)


def _credible(found: Sequence[Hypothesis], is_listed: bool) -> list[Hypothesis]:
    """The structures among which the control table chooses."""
    built = [h for h in found if h.parts and h.source in ("derivation", "compound")]
    if is_listed:
        built = [h for h in built if h.source != "compound" or h.plausibility >= _SPLIT_OF_LISTED]
        built = [h for h in built if fold(h.parts[-1].lemma) != fold(h.lemma)]
    best = max((h.plausibility - h.penalty for h in built), default=0.0)
    return [h for h in built if h.plausibility - h.penalty >= best - _MARGIN]


def _way_of(h: Hypothesis) -> str:
    if h.source == "derivation" and h.rule.endswith("-"):
        return "prefix"
    return h.source
