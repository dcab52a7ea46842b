"""A written word as a pattern that matches however a tokenizer has cut it."""

import re
from collections.abc import Iterable, Mapping

from spacy_defaulter.grammar.patterns import Choice, Element, Pattern, Series
from spacy_defaulter.lexicon.spelling import fold

_CUTS = tuple(map(re.compile, (r"(?<=')|(-)", r"(?=')|(-)", r"(?<=['-])", r"(?<=')|(?=-)")))


def word_form(text: str, contractions: Mapping[str, str]) -> Pattern:
    spellings = [*_cuts(text)]
    if fold(text) in contractions:
        spellings.append(contractions[fold(text)].split())
    return _choice(Series(tuple(map(_form, pieces))) for pieces in spellings)


def inflected_word(text: str, lemmas: Iterable[str], forms: Iterable[str]) -> Pattern:
    """Of a word in pieces the last one inflects, and it alone has a `text`."""
    options = []
    for *front, last in _cuts(text):
        lead = fold("".join(front))
        own_forms, own_lemmas = (
            frozenset(fold(word).removeprefix(lead) for word in (text, *words)) - {""}
            for words in (forms, lemmas)
        )
        pieces = [Element(forms=frozenset({fold(piece)})) for piece in front]
        options.append(Series((*pieces, Element(last, own_forms, own_lemmas))))
    return _choice(options)


def _cuts(text: str) -> list[list[str]]:
    """The whole word comes first, since generation takes the first option."""
    found = [[text]]
    if not text.isalnum():
        for cut in _CUTS:
            pieces = [piece for piece in cut.split(text) if piece]
            if pieces not in found:
                found.append(pieces)
    return found


def _form(text: str) -> Element:
    return Element(text, frozenset({fold(text)}))


def _choice(spellings: Iterable[Series]) -> Pattern:
    options = tuple(series.parts[0] if len(series.parts) == 1 else series for series in spellings)
    return options[0] if len(options) == 1 else Choice(options)
