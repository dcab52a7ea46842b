"""Writes entries as a termbase in TBX-Basic, which translation tools import."""

import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.paradigms import FormTable

#: The keys by which a term and its abbreviation name each other.
ABBREVIATION, EXPANSION = "abbreviation", "expansion"

_PROLOGUE = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXBasiccoreStructV02.dtd">"""
# TBX-Basic's closed lists. Each also has "other".
_CATEGORIES = {
    "NOUN": "noun", "PROPN": "properNoun", "VERB": "verb", "ADJ": "adjective", "ADV": "adverb",
}  # fmt: skip
_GENDERS = {"Masc": "masculine", "Fem": "feminine", "Neut": "neuter"}
# XML has no way to write these.
_ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Term = tuple[Entry, FormTable]


def concepts(terms: Sequence[Term]) -> Iterator[list[Term]]:
    """Each term with the entries of its abbreviations, which come nowhere else."""
    lemmas = {entry.lemma for entry, _ in terms if not expansion_of(entry)}
    short: dict[str, list[Term]] = {}
    for term in terms:
        short.setdefault(expansion_of(term[0]), []).append(term)
    for term in terms:
        if not expansion_of(term[0]):
            yield [term, *short.pop(term[0].lemma, ())]
        elif expansion_of(term[0]) not in lemmas:
            yield [term]


def expansion_of(entry: Entry) -> str:
    return str(entry.extra.get(EXPANSION) or "")


def tbx_lines(terms: Sequence[Term], lang: str) -> Iterator[str]:
    root = Element("martif", {"type": "TBX-Basic", "xml:lang": lang})
    header = SubElement(root, "martifHeader")
    _add(SubElement(SubElement(header, "fileDesc"), "sourceDesc"), "p", "spacy-defaulter")
    _add(SubElement(header, "encodingDesc"), "p", "TBXBasicXCSV02.xcs", "XCSURI")
    body = SubElement(SubElement(root, "text"), "body")
    for number, concept in enumerate(concepts(terms), 1):
        record = SubElement(body, "termEntry", id=f"c{number}")
        section = SubElement(record, "langSet", {"xml:lang": lang})
        for entry, table in concept:
            kind = "acronym" if expansion_of(entry) else "fullForm" if concept[1:] else ""
            _term(SubElement(section, "tig"), entry, table, kind)
    indent(root)
    yield _PROLOGUE
    yield tostring(root, encoding="unicode")


def _term(group: Element, entry: Entry, table: FormTable, kind: str) -> None:
    _add(group, "term", entry.lemma)
    _add(group, "termNote", _CATEGORIES.get(entry.pos, "other"), "partOfSpeech")
    if kind:
        _add(group, "termNote", kind, "termType")
    if gender := re.search(r"\bGender=([^|]+)", f"{entry.morph}|{table.features}"):
        _add(group, "termNote", _GENDERS.get(gender[1], "other"), "grammaticalGender")
    examples = entry.extra.get("examples") or []
    for example in examples[:1] if isinstance(examples, list) else [examples]:
        _add(group, "descrip", str(example), "context")


def _add(parent: Element, tag: str, text: str, kind: str = "") -> None:
    SubElement(parent, tag, {"type": kind} if kind else {}).text = _ILLEGAL.sub(" ", text)
