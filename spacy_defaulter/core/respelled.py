"""A word as another spelling of a form: mistyped, without its accents, or with pronouns on it."""

from typing import Any

from spacy_defaulter.core.analysis import GENERATED, FormSource, WordType
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import LOWER, PROPN, VERB, X, is_listed
from spacy_defaulter.core.respelling import NEAR_SLIP, Respeller
from spacy_defaulter.core.structure import ENDING_PENALTY, SPELLING, Structure
from spacy_defaulter.core.unchanged import FREQUENT

#: They stand beside the kinds of `RESPELLINGS`: with pronouns, and with the accent that they bring.
WITH_PRONOUNS, WITH_STRESSED_PRONOUNS = 10, 11
_MOST_PRONOUNS = 3


class Rereading(FormSource):
    """Asks some sources again, about another spelling."""

    sources: list[FormSource]
    layers: Layers

    def reread(self, word: WordType, key: str) -> WordType:
        other = WordType(key, key, False)
        other.case = word.case
        other.marks = self.layers.marks(key)
        other.is_wordlike = True
        for source in self.sources:
            source.propose(other)
        return other


class Respellings(Rereading):
    respeller: Respeller

    def __init__(self, respeller: Respeller, sources: list[FormSource], layers: Layers) -> None:
        self.respeller = respeller
        self.sources = sources
        self.layers = layers

    def propose(self, word: WordType) -> None:
        if not word.is_wordlike or word.count >= FREQUENT:
            return
        is_form = _has_listed_lemma(word)
        for meant in self.respeller.meant(word.key, word.case == LOWER):
            if is_form and meant.kind >= NEAR_SLIP:
                continue
            other = self.reread(word, meant.key)
            for analysis in other.analyses:
                # Names are spelled in every way, so none is corrected to.
                if (analysis.count or analysis.origins) and analysis.pos not in (PROPN, X):
                    analysis.meant = _spelling(other, analysis.pos, meant.kind, meant.penalty)
                    word.analyses.append(analysis)


class AttachedPronouns(Rereading):
    """Finds the verb under its pronouns, also without the accent that they bring."""

    pronouns: list[str]
    without_accents: Any

    def __init__(
        self, pronouns: list[str], without_accents: Any, sources: list[FormSource], layers: Layers
    ) -> None:
        self.pronouns = pronouns
        self.without_accents = without_accents
        self.sources = sources
        self.layers = layers

    def propose(self, word: WordType) -> None:
        if self.pronouns and word.is_wordlike and word.count < FREQUENT:
            self._strip(word, word.key, _MOST_PRONOUNS, not _has_listed_lemma(word))
            _settle_on_stressed_verb(word)

    def _strip(self, word: WordType, key: str, most: int, may_be_unlisted: bool) -> None:
        for pronoun in self.pronouns:
            if len(key) > len(pronoun) + 1 and key.endswith(pronoun):
                rest = key[: len(key) - len(pronoun)]
                self._read(word, rest, WITH_PRONOUNS, may_be_unlisted)
                if not rest.isascii():
                    self._read(word, self.without_accents(rest), WITH_STRESSED_PRONOUNS, True)
                if most > 1:
                    self._strip(word, rest, most - 1, may_be_unlisted)

    def _read(self, word: WordType, verb: str, kind: int, may_be_unlisted: bool) -> None:
        if not (may_be_unlisted or is_listed(self.layers.marks(verb))):
            return
        other = self.reread(word, verb)
        for analysis in other.analyses:
            if analysis.kind != GENERATED or analysis.pos != VERB or analysis.cells.hosts is None:
                continue
            # Any noun begins with the imperative of some unlisted verb.
            if analysis.is_of_listed() or analysis.lemma == verb or kind == WITH_STRESSED_PRONOUNS:
                analysis.cells = analysis.cells.hosts
                penalty = 1 if analysis.is_of_listed() else ENDING_PENALTY
                analysis.meant = _spelling(other, VERB, kind, penalty)
                word.analyses.append(analysis)


def _settle_on_stressed_verb(word: WordType) -> None:
    """A listed verb, its pronouns and the accent that they bring do not meet by chance."""
    for analysis in word.analyses:
        meant = analysis.meant
        if meant is not None and meant.cue == WITH_STRESSED_PRONOUNS and analysis.is_of_listed():
            word.is_told = not word.count
    if word.is_told:
        word.analyses = [analysis for analysis in word.analyses if analysis.is_of_listed()]


def _has_listed_lemma(word: WordType) -> bool:
    for analysis in word.analyses:
        if analysis.kind == GENERATED and analysis.pos != PROPN and analysis.is_of_listed():
            return True
    return False


def _spelling(meant: WordType, pos: int, kind: int, penalty: int) -> Structure:
    structure = Structure(SPELLING, meant.key, pos, penalty)
    structure.cue = kind
    structure.marks = meant.marks
    return structure
