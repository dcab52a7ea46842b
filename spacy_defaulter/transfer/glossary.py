"""A dictionary that is read whole: a table of lemma, UPOS and translation, or entries."""

import re
from collections.abc import Iterator

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.labels import clean_pos
from spacy_defaulter.formats.rows import read_rows, split_heading
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import first_lines
from spacy_defaulter.lexicon.entries import STATUSES, iterate_entries
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.senses import FIELDS, Sense, read_fields

TRANSLATION, TARGET_LANG = "translation", "target_lang"
_COLUMNS = {
    **dict.fromkeys(("lemma", "source", "source lemma", "word", "term", "headword"), "lemma"),
    **dict.fromkeys(("pos", "upos", "part of speech", "category"), "pos"),
    **dict.fromkeys((TRANSLATION, "translations", "target", "target lemma"), TRANSLATION),
    **{name: name for name in ("fields", "status", *FIELDS)},
}
_PLAIN = ("lemma", "pos", TRANSLATION, "fields")
_BETWEEN_TRANSLATIONS = re.compile(r"\s*;\s*|\s*,\s+")


class Glossary:
    def __init__(self, path: StrPath, source: str, target: str) -> None:
        self._senses: dict[str, list[Sense]] = {}
        #: The lemmas and translations that a person has turned down.
        self.rejected: set[tuple[str, str]] = set()
        lines = first_lines(path)
        is_json = bool(lines) and lines[0].startswith("{")
        for sense, status in (_entries if is_json else _rows)(path, source, target):
            if status == "rejected":
                self.rejected.add((fold(sense.lemma), fold(sense.translation)))
            else:
                self._senses.setdefault(fold(sense.lemma), []).append(sense)
        if not (self._senses or self.rejected):
            raise DefaulterError("the dictionary is empty", path)

    def __iter__(self) -> Iterator[Sense]:
        return (sense for senses in self._senses.values() for sense in senses)

    def unread(self) -> list[str]:
        return []

    def senses(self, key: str) -> list[Sense]:
        return self._senses.get(key, [])


def _entries(path: StrPath, source: str, target: str) -> Iterator[tuple[Sense, str]]:
    for entry in iterate_entries(path, source):
        translation = entry.extra.get(TRANSLATION)
        if not isinstance(translation, str) or not translation.strip():
            raise entry.error(f'an entry of a dictionary needs a "{TRANSLATION}"')
        pair = entry.lang or source, entry.extra.get(TARGET_LANG) or target
        if pair != (source, target):
            raise entry.error(f"the entry is for {pair[0]} to {pair[1]}, not {source} to {target}")
        try:
            fields = read_fields(entry.extra)
        except DefaulterError as error:
            raise entry.error(error.cause) from None
        yield Sense(entry.lemma, entry.pos, " ".join(translation.split()), fields), entry.status


def _rows(path: StrPath, source: str, target: str) -> Iterator[tuple[Sense, str]]:
    names = {**_COLUMNS, source: "lemma", target: TRANSLATION}
    header, rows = split_heading(read_rows(path, source), names, path)
    columns = [names.get(name, "") for name in header]
    if not {"lemma", TRANSLATION} <= set(columns):
        columns = list(_PLAIN)
    for number, cells in rows:
        row = dict(zip(columns, cells, strict=False))
        try:
            if not header and len(cells) > len(columns):
                raise DefaulterError(f"{len(cells)} columns; a line has at most {len(columns)}")
            yield from _senses(row)
        except DefaulterError as error:
            raise error.at(path, number) from None


def _senses(row: dict[str, str]) -> Iterator[tuple[Sense, str]]:
    lemma = " ".join(row.get("lemma", "").split())
    translations = [t for t in _BETWEEN_TRANSLATIONS.split(row.get(TRANSLATION, "")) if t]
    if not (lemma and translations):
        raise DefaulterError("expected a lemma, a UPOS and a translation, separated by tabs")
    pos = clean_pos(row.get("pos", ""))
    status = row.get("status", "").lower()
    if status and status not in STATUSES:
        raise DefaulterError(f"the status is {status!r}; use one of {', '.join(STATUSES)}")
    for field in re.findall(r"[^|\s]+", row.pop("fields", "")):
        name, _, value = field.lower().partition("=")
        if field != "_" and not (name in FIELDS and value):
            cause = f"{field!r} is no field; write animate=yes, subject=animate or object=none"
            raise DefaulterError(cause)
        row[name] = value
    fields = read_fields(row) if row.keys() & FIELDS else ""
    for translation in translations:
        yield Sense(lemma, pos, " ".join(translation.split()), fields), status
