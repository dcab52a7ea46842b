"""A dictionary that is read whole: a table of lemma, UPOS and translation, or entries."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.columns import WORD, Table
from spacy_defaulter.formats.conventions import conventions
from spacy_defaulter.formats.rows import read_tables
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.term import Term, split_term
from spacy_defaulter.formats.text import first_lines
from spacy_defaulter.lexicon.entries import STATUSES, iterate_entries
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.senses import FIELDS, Sense, read_fields

TRANSLATION, TARGET_LANG = "translation", "target_lang"
OPTION = "--dictionary-column"
_EXPECTED = "expected a lemma, a UPOS and a translation, or a lemma and a translation"
_BETWEEN_TRANSLATIONS = re.compile(r"(?:\s*;\s*|\s*,\s+|\s+/\s+)(?![^()]{0,200}\))")
# So many headwords tell which language they are in.
_SAMPLE = 500


class Glossary:
    """`columns` are the values of `OPTION`."""

    def __init__(
        self, path: StrPath, source: str, target: str, columns: Sequence[str] = ()
    ) -> None:
        self._senses: dict[str, list[Sense]] = {}
        #: The lemmas and translations that a person has turned down.
        self.rejected: set[tuple[str, str]] = set()
        lines = first_lines(path)
        is_json = bool(lines) and lines[0].startswith("{")
        settings: Any = {"option": OPTION, "target": target, "more": ("fields", "status", *FIELDS)}
        sheets = () if is_json else read_tables(path, source, typed=True)
        tables = [Table(rows, place, source, columns, **settings) for place, rows in sheets]
        # Neither their names nor the user said which language comes first.
        self._unnamed = [t for t in tables if t.rows and not columns and not t.names_languages()]
        rows = chain.from_iterable(map(_rows, tables))
        for sense, status in _entries(path, source, target) if is_json else rows:
            if status == "rejected":
                self.rejected.add((fold(sense.lemma), fold(sense.translation)))
            else:
                self._senses.setdefault(fold(sense.lemma), []).append(sense)
        if not (self._senses or self.rejected):
            raise DefaulterError("the dictionary is empty", path)

    def check_direction(self, source: Lexicon, target: Lexicon) -> None:
        """Refuses a table whose headwords are of the target language."""
        while self._unnamed:
            table = self._unnamed.pop()
            votes = Counter[bool]()
            for _, cells in table.rows[:_SAMPLE]:
                left, right = (
                    fold(table.cell(cells, role)).split() for role in (WORD, TRANSLATION)
                )
                if lead := _foreignness(left, source, target) - _foreignness(right, source, target):
                    votes[lead > 0] += 1
            if votes[True] > 3 * votes[False]:
                word, other = (table.roles.index(role) + 1 for role in (WORD, TRANSLATION))
                raise DefaulterError(
                    f"column {word} seems to be {table.target}, and not {table.lang}: the columns "
                    f"are {table.shown()}; name them, as in {OPTION} word={other} "
                    f"{OPTION} translation={word}",
                    table.path,
                    table.rows[0][0],
                )

    def __iter__(self) -> Iterator[Sense]:
        return (sense for senses in self._senses.values() for sense in senses)

    def unread(self) -> list[str]:
        return []

    def senses(self, key: str) -> list[Sense]:
        return self._senses.get(key, [])


def _foreignness(words: list[str], source: Lexicon, target: Lexicon) -> int:
    """Above 0 if the words are plainly commoner in the target language, below if in the source."""
    lead = sum(target.frequency(word) - source.frequency(word) for word in words)
    return (lead > 1) - (lead < -1)  # Ten times as frequent.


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


def _rows(table: Table) -> Iterator[tuple[Sense, str]]:
    if table.rows and TRANSLATION not in table.roles and not table.doubt:
        table.doubt = _EXPECTED
    last = len(table.header) - 1
    if TRANSLATION in table.roles and not table.doubt:
        at = table.roles.index(TRANSLATION)
        beyond = range(at + 1, len(table.roles))
        # Cells that only some rows have after the translation are more translations.
        if (at == last if table.header else at == 1) and all(table.is_ragged(x) for x in beyond):
            table.roles[at:] = [TRANSLATION] * (len(beyond) + 1)
    table.check()
    for number, cells in table.rows:
        try:
            yield from _senses(table, cells)
        except DefaulterError as error:
            raise error.at(table.path, number) from None


def _bare(text: str, term: Term) -> str:
    """A reflexive verb is another headword than the plain one."""
    return " ".join(text.split()) if "reflexive" in term.extra else term.word


def _senses(table: Table, cells: list[str]) -> Iterator[tuple[Sense, str]]:
    row = dict(zip(table.roles, cells, strict=False))
    texts = [cell for role, cell in zip(table.roles, cells, strict=False) if role == TRANSLATION]
    word = table.word(cells)
    term = table.term(cells, word)
    lemma = _bare(word, term)
    translations = []
    for text in filter(None, texts):
        # `porte, la` is one translation, and `door, gate` are two.
        parts = _BETWEEN_TRANSLATIONS.split(text)
        for part in parts[:1] + [x for x in parts[1:] if not _is_grammar(x, table.target)]:
            translations += [_bare(part, split_term(part, table.target, term.pos))] * bool(part)
    if not (lemma and translations):
        raise DefaulterError(f"{_EXPECTED}; {table.advice()}")
    pos = term.pos or ""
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
        yield Sense(lemma, pos, translation, fields), status


def _is_grammar(text: str, lang: str | None) -> bool:
    label = conventions(lang).label(text)
    is_mark = text.endswith(".") or len(text) < 4
    return text.startswith("-") or bool(label and label.genders and is_mark)
