"""Where an entry's information comes from: METAL's three levels."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import FALLBACK_PENALTY, Hypothesis
from spacy_defaulter.core.affixes import AffixRule
from spacy_defaulter.core.analysis import UNCHANGED
from spacy_defaulter.core.marks import CATEGORIES, gender_bits
from spacy_defaulter.core.structure import COMPOUND, DERIVATION, LEXICON, SOURCES, Structure
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.features.morph import format_morph, override, parse_morph, unite
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.listing import CORPUS, USER, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import fits, without

DICTIONARY, RELATED, FORM = range(3)
# In log odds. The control table chooses among structures that are at least a third as likely as
# the best; and a listed word needs no parts, so they must have one chance in eight.
_MARGIN, SPLIT_OF_LISTED = 1.1, -2.0


class Origin(NamedTuple):
    level: int
    reason: Hypothesis
    base: str | None = None
    #: What the dictionary or the related entry says of the lemma.
    features: str = ""
    #: What the user's words or a conversion say. It outranks a learned gender.
    stated: str = ""


class Origins:
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        self.guesser = guesser
        self.tables = tables

    def of(self, lemma: str, pos: str, words: Sequence[str]) -> Origin:
        """A known word is of level 0. One that only a word list has is so if it has no base."""
        if pos == "NOUN" and (shape := self.guesser.inflector.shape(lemma, pos)):
            inflector = self.guesser.inflector
            reason = Hypothesis(lemma, pos, "", 1, f"[{lemma}]", "related")
            head, told = inflector.phrases.head_lemma(shape), inflector.paradigm(lemma, pos)
            return Origin(RELATED, reason, head, stated=told.features)
        key, table = fold(lemma), self.tables[pos]
        listed = self._listed(key, pos)
        own = self._copied(listed, pos)
        stated = own if listed and listed[0].origin == USER else self._converted(key, pos, own)
        whole = Hypothesis(lemma, pos, "", 0, f"[{lemma}]", "lexicon")
        if any(self._is_known_as(word, key, pos) for word in words):
            return Origin(DICTIONARY, whole, None, own, stated)
        dictated = [h for word in words for h in self.guesser.dictated(word) if h.pos == pos]
        if dictated and fold(dictated[0].lemma) == key:
            return Origin(FORM, dictated[0], stated=without(dictated[0].morph, table.uncopied))
        level, h = self._structure(lemma, pos, bool(listed), gender_bits(own))
        if h is None or level == DICTIONARY:
            fallback = Hypothesis(lemma, pos, "", FALLBACK_PENALTY, f"[{lemma}]", "fallback")
            return Origin(level, fallback if level == FORM else whole, None, own, stated)
        if level == FORM:
            return Origin(FORM, h, stated=stated)
        base, features = h.parts[-1], without(h.morph, table.uncopied)
        if base.pos == pos and (h.source == "compound" or h.rule.endswith("-")):
            rows = self._listed(fold(base.lemma), pos)
            features = override(features, self._copied(rows, pos))
            if rows and rows[0].origin == USER:
                stated = override(override(features, own), stated)
        spelled = self.guesser.spell(base.lemma, base.lemma, base.pos)
        return Origin(RELATED, h, spelled, override(features, own), stated)

    def _structure(
        self, lemma: str, pos: str, is_listed: bool, genders: int
    ) -> tuple[int, Hypothesis | None]:
        """The level, and which of the structures that `analyze` shows gives it."""
        morphology, key, table = self.guesser.morphology, fold(lemma), self.tables[pos]
        with self.guesser.ranker.lock:
            scored = self.guesser.ranker.word(lemma)
            # Only this lemma is searched for thoroughly.
            word = morphology.search.word(lemma, False)
            word.given = scored.given
            word.analyses = [a for a in scored.analyses if a.lemma == key and not a.meant]
            own = [a for a in word.analyses if CATEGORIES[a.pos] == pos]
            if not own:
                return DICTIONARY if is_listed else FORM, None
            best = max(own, key=lambda a: (a.kind != UNCHANGED, a.probability))
            found = [best.structure] if best.structure else []
            is_listed = is_listed or best.is_of_listed()
            if table.control or (found and found[0].parts):
                cited = morphology.search.citations(word, True).values()
                found += [s for c in cited for s in c.structures if s.pos == best.pos]
        built = [s for s in found if s.parts and s.source in (DERIVATION, COMPOUND)]
        if is_listed:
            # A base of another gender than the word's own is a likeness by chance.
            built = [s for s in built if not (genders and s.genders) or genders & s.genders]
            built = [s for s in built if s.plausibility >= SPLIT_OF_LISTED]
            # So is one that is rarer than the word: *fiber* is not from *fib*.
            usual = self.guesser.lexicon.frequency
            built = [s for s in built if s.parts and usual(s.parts[-1].lemma) >= usual(key)]
        least = max((s.plausibility for s in built), default=0.0) - _MARGIN
        for way in table.control:
            fitting = [s for s in built if s.plausibility >= least and _is(way, s, table)]
            if chosen := min(fitting, key=lambda s: s.penalty, default=None):
                return RELATED, morphology.describer.hypothesis(word, best, chosen)
        plain = next((s for s in found if s.source not in (LEXICON, DERIVATION, COMPOUND)), None)
        if is_listed or plain is None:
            return DICTIONARY if is_listed else FORM, None
        return FORM, morphology.describer.hypothesis(word, best, plain)

    def _is_known_as(self, word: str, key: str, pos: str) -> bool:
        guesser, form = self.guesser, fold(word)
        rows = (*guesser.user_listings.lookup(form), *guesser.pack.vocabulary.readings(form))
        return any(row.pos == pos and fold(row.lemma) == key for row in rows)

    def _listed(self, key: str, pos: str) -> list[Listing]:
        if not self.guesser.lexicon.layers.marks(key) >> CATEGORIES.index(pos) & 1:
            return []
        rows = [row for row in self.guesser.lexicon.lemmas(key) if row.pos == pos]
        telling = self.tables[pos].telling
        # The training text may have the lemma only in forms that do not tell its gender.
        return [row for row in rows if row.origin == USER] or [
            row._replace(morph="") if row.origin == CORPUS and not fits(row.morph, telling) else row
            for row in rows
        ]

    def _copied(self, rows: Sequence[Listing], pos: str) -> str:
        uncopied = self.tables[pos].uncopied
        return format_morph(unite([without(row.morph, uncopied) for row in rows])) if rows else ""

    def _converted(self, key: str, pos: str, own: str) -> str:
        """What a prefix's conversion gives a listed base, but for the word's own features."""
        for prefix, features in self.tables[pos].conversions.items():
            if key.startswith(prefix) and self._listed(key[len(prefix) :], pos):
                return without(features, frozenset(parse_morph(own)))
        return ""


def _is(way: str, structure: Structure, table: CategoryTable) -> bool:
    """A compound's first part is a prefix too, if the table has a conversion for it."""
    rule, head = structure.rule, (structure.parts or [structure])[-1]
    is_prefixed = isinstance(rule, AffixRule) and rule.affix.form.endswith("-")
    if way == "prefix":
        return is_prefixed or structure.lemma.removesuffix(head.lemma) in table.conversions
    return way == SOURCES[structure.source] and not is_prefixed
