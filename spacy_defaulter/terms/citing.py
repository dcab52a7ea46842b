"""The entry of a term of several words, in its citation form."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from spacy_defaulter.defaulting.building import Builder
from spacy_defaulter.defaulting.candidates import Sighting
from spacy_defaulter.defaulting.origins import FORM, RELATED
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms import FormTable
from spacy_defaulter.paradigms.phrases import Shape, cells_of, spelled_as
from spacy_defaulter.paradigms.selection import fits, only

_PLURAL = "Number=Plur"
_KEPT_IN_NAMES = frozenset({"Definite", "Number"})
# A term has no singular if it occurs so often without one, and its head is mostly plural anyway:
# "personenbezogene Daten".
_LEAST_PLURALS = 10


class Found(NamedTuple):
    """A term as the text has it."""

    #: Its commonest spelling, without accidental capitals.
    text: str
    #: For each of its content words, all the words of that one's lemma.
    groups: Mapping[str, Sequence[Sighting]]
    spellings: Mapping[str, int]
    is_name: bool


def phrase_entry(builder: Builder, term: Found) -> Entry:
    """It has its head's gender and paradigm. Without a noun for a head it is cited as it stands."""
    inflector, pos = builder.guesser.inflector, "PROPN" if term.is_name else "NOUN"
    shape = inflector.shape(term.text, pos)
    group = term.groups.get(shape.words[shape.head]) if shape else None
    entry = Entry(term.text, pos, builder.guesser.lang, level=FORM, status="proposed")
    # The pattern found a noun phrase, so only the citation form is in doubt.
    entry.confidence, given = 0.5, []
    if shape and group and group[0].candidates[0].pos == "NOUN":
        head = builder.entry(group)
        table = inflector.entry_paradigm(head)
        forms = inflector.phrases.table(shape, _spelled(table, shape))
        wanted = _cited_cell(term, shape, table, builder.guesser.lexicon)
        entry.lemma = (forms.select(wanted) or forms.select(""))[0].form
        entry.features, entry.confidence = head.features, head.confidence
        entry.level, entry.base = RELATED, head.lemma
        given = [] if term.is_name else forms.select(wanted) if wanted else forms.forms
    whole = inflector.paradigm(entry.lemma, pos, entry.morph, forms=given)
    entry.forms, entry.extra["paradigm"] = whole.forms, whole.name
    return entry


def _cited_cell(term: Found, shape: Shape, head: FormTable, lexicon: Lexicon) -> str:
    """The features in which the citation form differs from that of the head alone."""
    word = shape.words[shape.head]
    if term.is_name:
        return only(cells_of(word, head)[0].selectors, _KEPT_IN_NAMES)
    is_usual = lexicon.frequency(fold(word)) > lexicon.frequency(fold(head.lemma))
    if not is_usual or sum(term.spellings.values()) < _LEAST_PLURALS:
        return ""
    words = {word for text in term.spellings for word in fold(text).replace("-", " ").split()}
    cells = [slot for slot in head.slots if fold(slot.form) in words]
    return _PLURAL if cells and all(fits(cell.selectors, _PLURAL) for cell in cells) else ""


def _spelled(head: FormTable, shape: Shape) -> FormTable:
    """With the capitals that the head has in this term."""
    word = shape.words[shape.head]
    return replace(head, slots=tuple(s._replace(form=spelled_as(s.form, word)) for s in head.slots))
