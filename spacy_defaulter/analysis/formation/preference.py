"""Puts first the structures that have the base which the base model prefers."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import exp
from typing import NamedTuple

from spacy_defaulter.analysis.formation.affix import ANY, Affix
from spacy_defaulter.analysis.formation.base_model import BaseModel
from spacy_defaulter.analysis.formation.candidates import Candidate, Candidates, root_of
from spacy_defaulter.analysis.formation.cues import Describer
from spacy_defaulter.analysis.formation.dummy import is_wordlike, on_dummy
from spacy_defaulter.analysis.formation.search import Search, Searches
from spacy_defaulter.analysis.formation.structures import affixed, order
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Inflection, Source, Word
from spacy_defaulter.lexicon.listing import INFERRED
from spacy_defaulter.lexicon.spelling import fold

#: The least score for which a structure is added that no source has found.
_LEAST_SCORE = -1.0
_SHORTEST_DUMMY = 4
_LEAD = 0.01


class _Choice(NamedTuple):
    score: float
    text: str
    candidate: Candidate


class Preference:
    """Hears all the sources at once, since a base of one has its rivals in the others."""

    def __init__(self, searches: Searches, model: BaseModel, sources: Mapping[str, Source]) -> None:
        self.searches = searches
        self.model = model
        self.sources = sources
        self.candidates = Candidates(searches.formation, model.endings)
        self.describer = Describer(self.candidates, model)
        self._latest: tuple[Word, list[tuple[str, Hypothesis]]] | None = None

    def of(self, word: Word) -> list[tuple[str, Hypothesis]]:
        """Each hypothesis with the name of its source."""
        latest = self._latest
        if latest is None or latest[0] is not word:
            found = [(n, h) for n, source in self.sources.items() for h in source.hypotheses(word)]
            latest = self._latest = word, self._reordered(self.searches.of(word), found)
        return latest[1]

    def _reordered(
        self, search: Search, found: list[tuple[str, Hypothesis]]
    ) -> list[tuple[str, Hypothesis]]:
        based = sorted((h for _, h in found if h.base), key=order)
        # The model knows nothing of a user's rules, whose penalties must have their effect.
        if not search.citations or any(h.rule in self.searches.formation.overlaid for h in based):
            return found
        for choice in self._choices(search, based[0] if based else None):
            alike = [h for h in based if _base(h) == choice.candidate.base]
            same = [h for h in alike if fold(h.lemma) == choice.text]
            made = self._make(search, choice) if choice.score >= _LEAST_SCORE else None
            if made and (not same or made.penalty < same[0].penalty):
                return _led_by(made, [*found, (made.source, made)])
            if same or (alike and choice.candidate.base not in search.singulars):
                return _led_by((same or alike)[0], found)
        return found

    def _choices(self, search: Search, first: Hypothesis | None) -> list[_Choice]:
        """The best first. The model knows citation forms only, so the sources say which it is."""
        key = search.word.key
        forms = search.forms(key)
        # A name or a guessed lemma does not make a citation form of a word listed as inflected.
        inflected = any(fold(row.lemma) != key and row.origin != INFERRED for row in forms)
        lemmas = [
            row
            for row in search.lemmas(key).values()
            if not (inflected and (row.pos == "PROPN" or row.origin == INFERRED))
        ]
        if first is None:
            is_form = not lemmas and (forms or search.citations[0].text != key)
            return [] if is_form else self._scored(search, key)
        own = self._scored(search, key)
        if fold(first.lemma) == key or any(row.origin != INFERRED for row in lemmas):
            return own
        other = self._scored(search, fold(first.lemma))
        if first.source == "dummy" and first.rule.startswith("-") and not lemmas:
            # The suffix that vouches for the inflection says more than a prefix on a dummy does.
            other = [choice for choice in other if not _is_bare_prefix(search, choice)]
            if own and _is_bare_prefix(search, own[0]):
                return other
        if not own or (forms and not lemmas and not _may_be_lemma(search, own[0])):
            return other
        return own if lemmas or not other or own[0].score > other[0].score else other

    def _scored(self, search: Search, text: str) -> list[_Choice]:
        """Each base under its best affix, with the odds of all its affixes together."""
        described = self.describer.describe(text, search.word.text[:1].isupper(), search.lexicon)
        choices = [_Choice(self.model.score(cues), text, c) for c, cues in described.items()]
        choices.sort(reverse=True)
        odds: dict[str, float] = {}
        for score, _, candidate in choices:
            odds[candidate.base] = odds.get(candidate.base, 0.0) + exp(score - choices[0].score)
        return sorted(choices, key=lambda choice: -odds[choice.candidate.base])

    def _make(self, search: Search, choice: _Choice) -> Hypothesis | None:
        """The structure, in the likeliest category that a rule for the affix allows."""
        _, text, (base, form, _) = choice
        # A listed plural is no derivation from its singular.
        if text == search.word.key and base in search.singulars:
            return None
        made = [
            search.form(citation, inflection)
            for stem, inflection in search.citations
            for affix in (self.candidates.rules[form] if stem == text else ())
            if (citation := _applied(search, affix, base, text, inflection))
        ]
        return min(made, key=order, default=None)


class Preferred:
    """One source's share of the reordered hypotheses."""

    def __init__(self, preference: Preference, name: str) -> None:
        self.preference = preference
        self.name = name

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        return (h for name, h in self.preference.of(word) if name == self.name)


def _is_bare_prefix(search: Search, choice: _Choice) -> bool:
    return choice.candidate.form.endswith("-") and not search.lemmas(choice.candidate.base)


def _may_be_lemma(search: Search, choice: _Choice) -> bool:
    """Lists have participles and feminines as forms, though they are derived words too."""
    plural = any("Number=Plur" in row.morph for row in search.forms(choice.text))
    return not plural and bool(search.lemmas(choice.candidate.base))


def _applied(
    search: Search, affix: Affix, base: str, text: str, inflection: Inflection
) -> Hypothesis | None:
    pos = inflection.pos
    if not (base_pos := affix.bases_for(pos)):
        return None
    if listed := search.listed(base, base_pos):
        if ANY in affix.prefix:
            affix = replace(affix, prefix=text.removesuffix(base).rstrip("-"))
        return affixed(
            affix, listed, text, pos, source="derivation", penalty=affix.penalty, plausibility=0.0
        )
    root = root_of(text, affix.form, base)
    forbidden = "dummy" in affix.values and not affix.dummy_length
    if forbidden or not is_wordlike(root) or len(base) < _SHORTEST_DUMMY:
        return None
    return on_dummy(affix, base, base_pos, text, pos, 0.0)


def _base(hypothesis: Hypothesis) -> str:
    return fold(hypothesis.base or "")


def _led_by(best: Hypothesis, found: list[tuple[str, Hypothesis]]) -> list[tuple[str, Hypothesis]]:
    """Other bases wait behind the best. No real base may follow a dummy, so there they give way."""
    top = max(h.plausibility for _, h in found if h.base)
    lead = top + _LEAD - best.plausibility
    first = min((h for _, h in found if h.base), key=order)
    if _base(first) == _base(best) and first.penalty <= best.penalty:
        return found
    ordered = []
    for name, h in found:
        if h is best:
            h = replace(h, plausibility=h.plausibility + lead)
        elif h.base and h.penalty < best.penalty:
            if best.penalty >= DUMMY_PENALTY:
                continue
            h = replace(h, penalty=best.penalty)
        ordered.append((name, h))
    return ordered
