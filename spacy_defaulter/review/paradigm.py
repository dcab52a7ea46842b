"""An entry's forms, laid out as the tables of a grammar book."""

from collections.abc import Sequence
from typing import Any

from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.lexicon.entries import Entry, Form
from spacy_defaulter.paradigms import FormTable, Inflector
from spacy_defaulter.paradigms.entry_keys import like_of
from spacy_defaulter.paradigms.forms import Slot
from spacy_defaulter.paradigms.selection import compare, only, without
from spacy_defaulter.review.wording import Layout, Wording

_NUMBER = frozenset({"Number"})


class Paradigm:
    """A cell is named by its features. One that is asked for by fewer is the plainest that fits."""

    def __init__(self, entry: Entry, inflector: Inflector, wording: Wording) -> None:
        self.entry = entry
        self.wording = wording
        self.typed = entry.typed_forms()
        self.table = _table(entry, self.typed, inflector)

    def tables(self) -> list[dict[str, Any]]:
        """The language's own tables, and one more for the forms that they have no place for."""
        layouts = self.wording.layouts.get(self.entry.pos, [])
        tables = [table for table in map(self._fill, layouts) if table["rows"]]
        cells = [cell for table in tables for row in table["rows"] for cell in row["cells"] if cell]
        shown = {form for cell in cells for form in cell["forms"]}
        rest = [slot for slot in self.table.slots if slot.form not in shown]
        # A word that does not inflect has nothing to show but its lemma.
        if rest and (tables or self.table.name or len(rest) > 1):
            tables.append(self._fill(self._generic(rest, "Other forms" if tables else "")))
        return tables

    def typing(self, features: str, forms: Sequence[str]) -> list[Form]:
        """What is typed once a cell has these forms. With none, the cell is defaulted again."""
        replaced = self._typed_in(features)
        kept = [form for form in self.typed if form not in replaced]
        return kept + [Form(form, features) for form in forms]

    def _fill(self, layout: Layout) -> dict[str, Any]:
        rows = [
            {
                "heading": heading,
                "cells": [
                    self._cell(override(layout.features, override(row, column)))
                    for column in layout.columns.values()
                ],
            }
            for heading, row in layout.rows.items()
        ]
        return {
            "title": layout.title,
            "folded": layout.folded,
            "columns": list(layout.columns),
            "rows": [row for row in rows if any(row["cells"])],
        }

    def _cell(self, features: str) -> dict[str, Any] | None:
        forms = self._forms(features)
        if not forms:
            return None
        morph = override(self.table.features, features)
        return {
            "features": features,
            "forms": forms,
            "article": self.wording.article(forms[0], morph) if self.entry.pos == "NOUN" else "",
            "typed": bool(self._typed_in(features)),
        }

    def _forms(self, features: str) -> list[str]:
        return list(dict.fromkeys(slot.form for slot in self.table.plainest(features)))

    def _typed_in(self, features: str) -> list[Form]:
        """The forms typed into this cell, and those written in the file that landed in it."""
        forms, slots = self._forms(features), self.table.plainest(features)
        return [
            form
            for form in self.typed
            if form.morph == features
            or (form.morph and slots and self.table.plainest(form.morph) == slots)
            or (form.form in forms and not compare(form.morph, features)[0])
        ]

    def _generic(self, slots: Sequence[Slot], title: str) -> Layout:
        """A column for each number if all forms have one, and a row for whatever else varies."""
        lemmas = frozenset(parse_morph(self.table.features))
        morphs = [without(slot.selectors, lemmas) for slot in slots]
        numbers = [only(morph, _NUMBER) for morph in morphs]
        if all(numbers):
            morphs = [without(morph, _NUMBER) for morph in morphs]
        else:
            numbers = [""]
        return Layout(self._headings(morphs), self._headings(numbers), title)

    def _headings(self, morphs: Sequence[str]) -> dict[str, str]:
        return {self.wording.describe(morph).capitalize(): morph for morph in morphs}


def _table(entry: Entry, typed: Sequence[Form], inflector: Inflector) -> FormTable:
    """A stored form may fit several cells, but a typed one names the cell that it was put in."""
    if typed:
        said = entry.lemma, entry.pos, entry.morph
        table = inflector.paradigm(*said, like=like_of(entry), forms=typed)
        if table.forms == entry.forms:
            return table
    return inflector.entry_paradigm(entry)
