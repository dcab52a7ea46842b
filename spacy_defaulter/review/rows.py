"""An entry as its line of the file, with what the list needs to find and order it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from spacy_defaulter.formats.jsonl import dump_json, parse_json
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.entry_keys import check_entry

# The confidence is in lemma and category. Gender and forms may be wrong even where it is full.
_OTHER_DOUBT = 0.05


class Row(NamedTuple):
    #: With its line end. Keeping it saves serialising every entry at every decision.
    line: bytes
    lemma: str
    pos: str
    lang: str | None
    status: str
    level: int | None
    confidence: float | None
    occurrences: int | None
    #: The lemma, words and forms, folded, a line each.
    spellings: str
    #: Whether its forms are spelled out, so that `spellings` has them all.
    is_complete: bool

    @classmethod
    def of(cls, entry: Entry, line: bytes | None = None) -> "Row":
        check_entry(entry)
        count = entry.extra.get("count")
        spellings = {entry.lemma, *entry.words, *(form.form for form in entry.forms)}
        return cls(
            line or _line(entry.to_json()),
            entry.lemma,
            entry.pos,
            entry.lang,
            entry.status,
            entry.level,
            entry.confidence,
            count if type(count) is int else None,
            fold("\n".join(sorted(spellings))),
            entry.level is not None and bool(entry.forms),
        )

    @classmethod
    def parse(cls, line: bytes) -> "Row":
        return cls.of(Entry.from_json(parse_json(line.decode())), line)

    def entry(self) -> Entry:
        return Entry.from_json(parse_json(self.line.decode()))

    def with_status(self, status: str) -> "Row":
        line = _line({**parse_json(self.line.decode()), "status": status})
        return self._replace(line=line, status=status)

    def urgency(self) -> tuple[bool, float]:
        """A sort key: waiting entries first, by how many tokens each is expected to get wrong."""
        doubt = 1 - (self.confidence or 0) + _OTHER_DOUBT
        return self.status != "proposed", -doubt * (self.occurrences or 1)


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
        search = fold(self.search.strip())
        found = [key for key, row in rows.items() if search in row.spellings and self._passes(row)]
        return sorted(found, key=lambda key: rows[key].urgency())

    def _passes(self, row: Row) -> bool:
        return (
            self.status in ("", row.status)
            and self.pos in ("", row.pos)
            and self.level in (None, row.level)
            and (self.at_least is None or (row.confidence or 0) >= self.at_least)
            and (self.below is None or (row.confidence or 0) < self.below)
        )


def _line(data: dict[str, Any]) -> bytes:
    return f"{dump_json(data)}\n".encode()
