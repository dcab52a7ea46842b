"""From an analysis to what a user sees: the lemma with its capitals, and a reading."""

from typing import Any

from spacy_defaulter.core.analysis import Analysis, WordType
from spacy_defaulter.core.bracketing import bracketed
from spacy_defaulter.core.layers import COUNT, LEMMA_CASE, POS, Layer, Layers
from spacy_defaulter.core.marks import (
    ADV,
    CATEGORIES,
    LOWER,
    NOUN,
    NUM,
    PROPN,
    SYM,
    TITLE,
    UPPER,
    X,
    case_of,
    shared_length,
    with_case,
)
from spacy_defaulter.core.search import plain_structure
from spacy_defaulter.core.structure import (
    DUMMY,
    ENDING,
    FALLBACK,
    LEXICON,
    SOURCES,
    SPELLING,
    Structure,
)

# A word in capitals that is no longer than this is taken for an acronym.
_ACRONYM_LENGTH = 4
_DUMMY_WORDS = ("noun", "verb", "adjective", "adverb", "noun")


class Reader:
    """`capitalised` has a bit for each category whose lemmas always begin with a capital."""

    layers: Layers
    text: Layer
    capitalised: int

    def __init__(self, layers: Layers, text: Layer, capitalised: int) -> None:
        self.layers = layers
        self.text = text
        self.capitalised = capitalised

    def lemma(self, word: WordType, analysis: Analysis) -> str:
        if analysis.spelled is None:
            is_bare = analysis.lemma == word.key and reason_of(analysis).source >= ENDING
            # A long word in capitals is an acronym too, if nothing speaks for a word.
            if is_bare and word.case == UPPER and analysis.pos in (NOUN, PROPN):
                analysis.spelled = word.text
            else:
                analysis.spelled = self.spell(word.text, analysis.lemma, analysis.pos)
        return analysis.spelled

    def spell(self, text: str, lemma: str, pos: int) -> str:
        """Gives a folded lemma of a word its capitals."""
        key: str = text.lower()
        case = case_of(text)
        same = shared_length(key, lemma) if len(key) == len(text) else 0
        as_typed = text if lemma == key else text[:same] + lemma[same:]
        if case != UPPER and text != key and text[1:] != key[1:]:
            # Capitals inside a word, as in iPhone and EU-Rat, are its own.
            return as_typed
        if case != LOWER and _has_digit(text) and pos in (PROPN, NOUN, X, SYM, NUM):
            return as_typed
        if pos == PROPN and case == TITLE:
            return with_case(lemma, TITLE)
        listed = self._seen_case(key, lemma, pos)
        listed = self._listed_case(lemma, pos) if listed < 0 else listed
        if listed >= 0:
            return (
                as_typed
                if listed == TITLE and "-" in lemma and case == TITLE
                else with_case(lemma, listed)
            )
        if pos > ADV or (case == UPPER and len(text) <= _ACRONYM_LENGTH):
            return as_typed if pos in (PROPN, NOUN, X, SYM, NUM) else lemma
        return with_case(lemma, TITLE) if self.capitalised >> pos & 1 else lemma

    def _seen_case(self, key: str, lemma: str, pos: int) -> int:
        """How the training text most often writes this lemma of this form, or -1."""
        text = self.text
        form = text.find(key)
        for listing in range(text.first(form), text.end(form)):
            if text.column(listing, COUNT) and text.column(listing, POS) == pos:  # noqa: SIM102
                if text.lemma(key, listing) == lemma:
                    return text.column(listing, LEMMA_CASE)
        return -1

    def _listed_case(self, lemma: str, pos: int) -> int:
        """That of most listings, or of the most trusted one; -1 if there is none."""
        # Eight bits for the votes of each case.
        votes: int = 0
        best: int = -1
        for layer in self.layers.parts:
            form = layer.find(lemma)
            for listing in range(layer.first(form), layer.end(form)):
                if layer.column(listing, POS) == pos and layer.is_lemma(listing):
                    case = min(layer.column(listing, LEMMA_CASE), UPPER)
                    votes += 1 << 8 * case
                    if best < 0 or votes >> 8 * case & 255 > votes >> 8 * best & 255:
                        best = case
        return best

    def structure(self, word: WordType, analysis: Analysis, structure: Structure) -> str:
        if structure in word.given:
            return structure.rule.structure
        if structure.source == SPELLING:
            return f"[{structure.lemma}]"
        if structure.source == ENDING and structure.rule is not None:
            return f"[*{structure.rule.ending}]"
        if structure.source == ENDING and analysis.rewrite is not None:
            return f"[*{analysis.rewrite.add}]"
        if structure.source in (LEXICON, FALLBACK):
            return f"[{self.lemma(word, analysis)}]"
        if structure.source == DUMMY and structure.parts is None and structure.rule is None:
            return f"[dummy{_DUMMY_WORDS[min(structure.pos, PROPN)]}]"
        return bracketed(structure, self.layers)

    def reading(
        self, word: WordType, analysis: Analysis, morph: str, confidence: float
    ) -> dict[str, Any]:
        reason = reason_of(analysis)
        if analysis.shown is None:
            analysis.shown = self.structure(word, analysis, reason)
        return {
            "lemma": self.lemma(word, analysis),
            "pos": CATEGORIES[analysis.pos],
            "morph": morph,
            "confidence": int(min(confidence, 1.0) * 1000 + 0.5) / 1000,
            "penalty": reason.penalty,
            "structure": analysis.shown,
            "source": reason.rule.source if reason in word.given else SOURCES[reason.source],
        }


def _has_digit(text: str) -> bool:
    for at in range(len(text)):  # noqa: SIM110 (a generator cannot be compiled)
        if text[at].isdigit():
            return True
    return False


def reason_of(analysis: Analysis) -> Structure:
    """The structure that an analysis was scored with, or the respelling that led to it."""
    if analysis.meant is not None:
        return analysis.meant
    return plain_structure(analysis) if analysis.structure is None else analysis.structure
