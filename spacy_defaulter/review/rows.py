"""An entry as its line of the file, with what the list needs to find and order it."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from spacy_defaulter.formats.jsonl import dump_json, parse_json
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold, without_accents
from spacy_defaulter.paradigms.entry_keys import check_entry

# The confidence is in lemma and category. Gender and forms may be wrong even where it is full.
_OTHER_DOUBT = 0.05
# The Latin letters. A table is many times faster than a call for each letter of a large file.
_UNACCENTED = {code: without_accents(chr(code)) for code in range(0x250)}


class Row(NamedTuple):
    #: With its line end. Keeping it saves serialising every entry at every decision.
    line: bytes
    lemma: str
    pos: str
    #: How likely it is to be a term, if `terms` proposed it.
    score: float | None
    lang: str | None
    status: str
    level: int | None
    confidence: float | None
    occurrences: int | None
    #: The lemma, words and forms, folded, a line each.
    spellings: str
    #: Whether its forms are spelled out, so that `spellings` has them all.
    is_complete: bool
    #: `spellings` without accents.
    searchable: str
    #: Whether a person has named its lemma, category or gender.
    is_chosen: bool

    @classmethod
    def of(cls, entry: Entry, line: bytes | None = None, forms: Collection[str] = ()) -> "Row":
        check_entry(entry)
        forms = forms or [form.form for form in entry.forms]
        count = entry.extra.get("count")
        spellings = fold("\n".join(sorted({entry.lemma, *entry.words, *forms})))
        return cls(
            line or _line(entry.to_json()),
            entry.lemma,
            entry.pos,
            _score(entry.extra.get("score")),
            entry.lang,
            entry.status,
            entry.level,
            entry.confidence,
            count if type(count) is int and 0 < count < 2**53 else None,
            spellings,
            entry.level is not None and bool(forms),
            _searchable(spellings),
            bool(entry.typed.keys() & {"lemma", "pos", "gender"}),
        )

    @classmethod
    def parse(cls, line: bytes) -> "Row":
        data = parse_json(line.decode())
        forms = _sound_forms(data)
        return cls.of(Entry.from_json({**data, "forms": []} if forms else data), line, forms)

    def entry(self) -> Entry:
        return Entry.from_json(parse_json(self.line.decode()))

    def with_status(self, status: str) -> "Row":
        old, new = (f'"status": "{value}"'.encode() for value in (self.status, status))
        # Only an accepted entry may lack the key, so in any other the one mention is its own.
        if self.status != "accepted" and self.line.count(b'"status"') == 1 and old in self.line:
            line = self.line.replace(old, new)
        else:
            line = _line({**parse_json(self.line.decode()), "status": status})
        return self._replace(line=line, status=status)

    def urgency(self) -> float:
        """A term's score, or else how many tokens it is expected to get wrong.

        Decided entries follow, in that order.
        """
        doubt = 1 - (self.confidence or 0) + _OTHER_DOUBT
        errors = doubt * (self.occurrences or 1) if self.score is None else 1 + self.score
        return errors if self.status == "proposed" else -1 / errors


@dataclass(frozen=True)
class Filter:
    """An empty field lets everything through."""

    search: str = ""
    status: str = ""
    pos: str = ""
    level: int | None = None
    at_least: float | None = None
    below: float | None = None

    def select(self, rows: Mapping[int, Row]) -> list[int]:
        """The ids of the rows that pass, the most urgent first."""
        search = _searchable(fold(self.search.strip()))
        least, below = self.at_least or 0, math.inf if self.below is None else self.below
        urgencies = {
            key: row.urgency()
            for key, row in rows.items()
            if search in row.searchable
            and self.status in ("", row.status)
            and self.pos in ("", row.pos)
            and self.level in (None, row.level)
            and least <= (row.confidence or 0) < below
        }
        return sorted(urgencies, key=urgencies.__getitem__, reverse=True)


def _searchable(key: str) -> str:
    return key if key.isascii() else key.translate(_UNACCENTED)


def _sound_forms(data: Any) -> set[str]:
    """The forms' texts, checked once each, or none if they need the reader's full attention.

    A paradigm repeats itself, and reading it cell by cell doubles the time to open a file.
    """
    try:
        texts = {item["form"] for item in data["forms"]}
        for morph in {item["morph"] for item in data["forms"]}:
            clean_morph(morph)
        return texts if all(t and t == t.strip() and t.isprintable() for t in texts) else set()
    except (AttributeError, KeyError, TypeError):
        return set()


def _score(value: Any) -> float | None:
    return value if type(value) in (int, float) and 0 <= value <= 1 else None


def _line(data: dict[str, Any]) -> bytes:
    return f"{dump_json(data)}\n".encode()
