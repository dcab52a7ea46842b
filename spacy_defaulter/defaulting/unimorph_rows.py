"""Writes paradigms as UniMorph's rows, with the tags of its own file for the language."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from spacy_defaulter import languages
from spacy_defaulter.features.unimorph import to_unimorph
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.paradigms import FormTable
from spacy_defaulter.paradigms.selection import parse_request, without

# A paradigm's participle can be asked for by its voice, but has none of its own.
_UNSAID = frozenset({"Voice"})


def unimorph_rows(tables: Sequence[FormTable], lang: str) -> Iterator[str]:
    """A category that the language's file lacks gets the tags of the general schema."""
    cells = list(_cells(lang))
    for table in tables:
        rows = [
            (form, tags)
            for tags, pos, wanted, shape in cells
            if pos == table.pos.replace("AUX", "VERB")
            for form in _forms(table, wanted, shape)
        ]
        yield from (f"{table.lemma}\t{form}\t{tags}" for form, tags in rows or _general(table))


def _forms(table: FormTable, wanted: str, shape: str) -> list[str]:
    """Those of a shape, or else those of the plainest cell: `ADJ;DEF` is no comparative."""
    forms = table.select(wanted)
    if shape:
        return [form for form, _ in forms if re.search(shape, form)]
    return [form for form, morph in forms if morph == forms[0].morph]


def _general(table: FormTable) -> Iterator[tuple[str, str]]:
    has_imperfect = any("Tense=Imp" in slot.selectors for slot in table.slots)
    for form, morph, selectors in table.slots:
        own = selectors if "Voice=" in morph else without(selectors, _UNSAID)
        yield form, to_unimorph(table.pos, own, has_imperfect)


def _cells(lang: str) -> Iterator[tuple[str, str, str, str]]:
    """Each line has tags, with commas between alternatives, and perhaps what its forms match."""
    path = languages.FOLDER / lang / "unimorph.txt"
    for line in read_text(path).splitlines() if path.is_file() else ():
        if fields := line.partition("#")[0].split():
            for names in product(*(tag.split(",") for tag in fields[0].split(";"))):
                tags = ";".join(filter(None, names))
                yield tags, *parse_request(tags), "".join(fields[1:])
