"""The one search: from a word to its analyses, each with its structure and its probability."""

from typing import Any

from spacy_defaulter.core.analysis import (
    DIGITS,
    GENERATED,
    LETTERS,
    MIXED,
    SIGNS,
    UNCHANGED,
    Analysis,
    FormSource,
    WordType,
)
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.layers import COUNT, Layer, Layers
from spacy_defaulter.core.marks import LOWER, PROPN
from spacy_defaulter.core.structure import (
    DUMMY,
    DUMMY_PENALTY,
    ENDING,
    ENDING_PENALTY,
    FALLBACK,
    FALLBACK_PENALTY,
    LEXICON,
    Citation,
    Structure,
    StructureSource,
)
from spacy_defaulter.core.weighing import Weigher

# Paths, formulas and the cells of drawn tables have no inflection, affix or spelling to correct.
_SYMBOLS = '!"#$%&+,/;<=>?@[\\]^`{|}~'
# An inflection of so many letters is hardly there by chance, on a root of as many.
_TELLING_INFLECTION = 4


class Search:
    """Form sources find the lemmas, and structure sources say how the unlisted ones are built.

    `plain` composes accents and replaces typographic variants. `text` is the training text's layer.
    """

    forms: list[FormSource]
    structures: list[StructureSource]
    layers: Layers
    text: Layer
    weigher: Weigher
    plain: Any

    def __init__(
        self,
        forms: list[FormSource],
        structures: list[StructureSource],
        layers: Layers,
        text: Layer,
        weigher: Weigher,
        plain: Any,
    ) -> None:
        self.forms = forms
        self.structures = structures
        self.layers = layers
        self.text = text
        self.weigher = weigher
        self.plain = plain

    def analyse(self, typed: str, is_thorough: bool) -> WordType:
        word = self.word(typed, is_thorough)
        self.complete([word])
        return word

    def complete(self, words: list[WordType]) -> None:
        """Each step takes all the words, so that its tables stay in the processor's cache."""
        for word in words:
            word.marks = self.layers.marks(word.key)
        for source in self.forms:
            for word in words:
                source.propose(word)
        for word in words:
            self._explain(word)
        for word in words:
            self.weigher.weigh(word)

    def _explain(self, word: WordType) -> None:
        citations = self.citations(word, False)
        for analysis in word.analyses:
            if analysis.structure is None:
                citation: Citation | None = citations.get(analysis.lemma) if citations else None
                analysis.structure = _best_structure(word, analysis, citation)
            for given in word.given:
                if given.pos == analysis.pos and given.lemma == analysis.lemma:  # noqa: SIM102
                    if given.precedes(analysis.structure):
                        analysis.structure = given

    def word(self, typed: str, is_thorough: bool) -> WordType:
        text: str = typed if _is_plain(typed) else self.plain(typed)
        word = WordType(text, text.lower(), is_thorough)
        word.look = _look(word.key)
        word.is_wordlike = _is_wordlike(word.key, word.look)
        form = self.text.find(word.key)
        for listing in range(self.text.first(form), self.text.end(form)):
            word.count += self.text.column(listing, COUNT)
        return word

    def citations(self, word: WordType, is_thorough: bool) -> dict[str, Citation]:
        """The structures of the word's lemmas. Unless thorough, only of those that need one."""
        found: dict[str, Citation] = {}
        if not word.is_wordlike:
            return found
        is_attested: bool = False
        for analysis in word.analyses:
            is_attested |= analysis.pos != PROPN and analysis.count + analysis.origins > 0
        for analysis in word.analyses:
            if analysis.pos > PROPN or analysis.meant is not None:
                continue
            if not is_thorough and (analysis.structure is not None or analysis.is_of_listed()):
                continue
            # Beside a listed reading, another unlisted lemma is too unlikely to be worth the time.
            if not is_thorough and is_attested and analysis.lemma != word.key:
                continue
            citation: Citation | None = found.get(analysis.lemma)
            if citation is None:
                citation = Citation(analysis.lemma, analysis.marks, word.case != LOWER, is_thorough)
                found[analysis.lemma] = citation
            citation.categories |= 1 << analysis.pos
        for citation in found.values():
            for source in self.structures:
                source.explain(citation)
        return found


def _best_structure(word: WordType, analysis: Analysis, citation: Citation | None) -> Structure:
    """That of the lowest penalty, if possible among those that allow the analysis's gender."""
    if not analysis.is_of_listed() and citation is not None:
        best: Structure | None = None
        best_clashes: bool = False
        for structure in citation.structures:
            if structure.pos != analysis.pos:
                continue
            clashes = structure.genders != 0 and analysis.genders != 0
            clashes = clashes and not structure.genders & analysis.genders
            # An ending is no match for a head or an affix of another gender.
            if best is None or (
                structure.precedes(best)
                if clashes == best_clashes or max(structure.source, best.source) >= DUMMY
                else best_clashes
            ):
                best = structure
                best_clashes = clashes
        if best is not None and (best.source != ENDING or not _is_telling(analysis)):
            return best
    return plain_structure(analysis)


def plain_structure(analysis: Analysis) -> Structure:
    """What can be said of a lemma without taking it apart."""
    lemma, pos = analysis.lemma, analysis.pos
    if analysis.is_of_listed():
        return Structure(LEXICON, lemma, pos, 0)
    if _is_telling(analysis):
        return Structure(DUMMY, lemma, pos, DUMMY_PENALTY)
    if analysis.kind != UNCHANGED and analysis.rewrite is not None and analysis.rewrite.add:
        return Structure(ENDING, lemma, pos, ENDING_PENALTY)
    return Structure(FALLBACK, lemma, pos, FALLBACK_PENALTY)


def _is_telling(analysis: Analysis) -> bool:
    rewrite = analysis.rewrite
    if analysis.kind != GENERATED or rewrite is None or len(rewrite.add) < _TELLING_INFLECTION:
        return False
    return len(analysis.lemma) - len(rewrite.strip) >= _TELLING_INFLECTION


def _is_plain(text: str) -> bool:
    """Latin letters that are composed already, and no variants, need no further look."""
    for at in range(len(text)):
        letter: int = ord(text[at])
        if letter == 0xAD or 0x15E <= letter <= 0x163 or letter > 0x24F:
            return False
    return True


def _look(key: str) -> int:
    letters: int = 0
    digits: int = 0
    for at in range(len(key)):
        letters += key[at].isalpha()
        digits += key[at].isdigit()
    if letters:
        return LETTERS if letters == len(key) else MIXED
    return DIGITS if digits else SIGNS


def _is_wordlike(key: str, look: int) -> bool:
    if look < MIXED or len(key) > MAX_WORD_LENGTH:
        return False
    for at in range(len(key) if look == MIXED else 0):
        if key[at] in _SYMBOLS:
            return False
    last = key[len(key) - 1]
    return not last.isdigit() and last not in ".-:"
