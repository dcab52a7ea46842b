"""Lemmas as a dictionary spells them."""

import re

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.spelling import UPPER, case_of

_BOUNDARY = re.compile(r"(?<=.)[_#](?=.)")


def dictionary_lemma(form: str, lemma: str, pos: str) -> str:
    """Undoes treebanks' habits: alternatives, marked compounds, names in lower case."""
    key = form.lower()
    if "|" in lemma and "|" not in form:
        lemma = max(lemma.split("|"), key=lambda option: shared_length(key, option.lower()))
    *firsts, head = _BOUNDARY.split(lemma)
    if firsts and not _BOUNDARY.search(form):
        if pos == "VERB" or firsts[0][:2].lower() not in key:
            # A particle that stands apart in the sentence is no part of this word.
            lemma = "".join(firsts) + head if firsts[0].lower() in key else head
        else:
            lemma = _with_links(form, firsts, head) + head
    return form if pos == "PROPN" and lemma == key else lemma


def _with_links(form: str, firsts: list[str], head: str) -> str:
    """A compound's first parts, with the linking letters that only its form has."""
    key, front = form.lower(), "".join(firsts)
    cuts = range(max(1, len(front) - 2), len(front) + 3 * len(firsts) + 1)
    cut = max(cuts, key=lambda cut: shared_length(key[cut:], head.lower()))
    if not shared_length(key[cut:], head.lower()):
        return front
    own_capitals = case_of(form) != UPPER and form[1:] != key[1:]
    return form[:cut] if own_capitals or front[0].isupper() else key[:cut]
