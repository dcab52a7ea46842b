"""The entries file under review. A change counts only once the file holds it."""

import os
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import BinaryIO, NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import locked, open_binary_output
from spacy_defaulter.formats.sheet import is_sheet_name
from spacy_defaulter.formats.text import first_lines, read_lines
from spacy_defaulter.lexicon.entries import Entry, iterate_entries, write_entries
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.review.rows import Row

_LINES_A_WRITE = 1000


class Conflict(DefaulterError):
    """What a change was meant for is no longer what the file has."""


class Snapshot(NamedTuple):
    #: Rises with every change, ours or another program's.
    revision: int
    #: By an id that lasts as long as the store, in the order of the file. Never changed in place.
    rows: Mapping[int, Row]


class Store:
    """Readers take a snapshot, and never wait for a writer."""

    def __init__(self, path: Path, lang: str | None = None) -> None:
        self.path = path
        self._lang = lang
        self._ids = count()
        self._lock = threading.Lock()
        self._snapshot = Snapshot(0, {})
        #: By id: the revision of its last change, and the row before that.
        self._changes: dict[int, tuple[int, Row | None]] = {}
        self._signature: tuple[int, ...] | None = None
        self._fault: DefaulterError | None = None
        if str(path) == "-" or (path.exists() and not path.is_file()):
            raise DefaulterError("entries to review must be in a file", path)
        self._refresh()
        self._check_writable()
        # A folder that takes no new file is better reported now than at the first decision.
        with locked(path):
            pass

    def read(self) -> Snapshot:
        """The entries as they are on disk."""
        if self._lock.acquire(blocking=False):
            try:
                self._refresh()
            finally:
                self._lock.release()
        return self._snapshot

    def changed_since(self, revision: int) -> dict[int, Row | None]:
        """The rows that have changed, gone or come, each as it was before its last change."""
        return {key: row for key, (when, row) in list(self._changes.items()) if when > revision}

    def new_id(self) -> int:
        return next(self._ids)

    def swap(
        self, old: Mapping[int, Row | None], new: Mapping[int, Row | None]
    ) -> tuple[int, Snapshot]:
        """Writes the new rows if the file still has the old ones. `None` stands for no row.

        Returns the revision before the change, and the snapshot after it.
        """
        with self._lock, locked(self.path):
            self._refresh()
            revision, rows = self._snapshot
            for key, row in old.items():
                if rows.get(key) != row:
                    raise changed_elsewhere(row or rows[key])
            self._check_writable()
            changed = dict(rows)
            for key, row in new.items():
                if row is None:
                    del changed[key]
                else:
                    changed[key] = row
            if any(key not in rows and key < max(rows, default=0) for key in new):
                # An entry that was removed comes back to its place.
                changed = dict(_in_place(rows, changed))
            self._write(list(changed.values()))
            self._advance(changed, new)
            return revision, self._snapshot

    def _advance(self, rows: Mapping[int, Row], keys: Iterable[int]) -> None:
        revision, old = self._snapshot
        if revision:
            self._changes |= {
                k: (revision + 1, old.get(k)) for k in keys if old.get(k) != rows.get(k)
            }
        self._snapshot = Snapshot(revision + 1, rows)

    def _check_writable(self) -> None:
        # The superuser may write to anything, but a file marked read-only is meant to stay.
        if not (self.path.stat().st_mode & 0o222 and os.access(self.path, os.W_OK)):
            raise DefaulterError("the file is read-only, so no decision can be saved", self.path)

    def _stat(self) -> tuple[int, ...]:
        try:
            return _signature(self.path.stat())
        except FileNotFoundError:
            raise DefaulterError("no such file", self.path) from None

    def _refresh(self) -> None:
        signature = self._stat()
        if signature != self._signature:
            try:
                with rare_garbage_collection():
                    rows = self._identify(list(self._load()))
            except DefaulterError as error:
                self._signature, self._fault = signature, error
            else:
                revision, old = self._snapshot
                if not revision or list(rows.items()) != list(old.items()):
                    self._advance(rows, {**old, **rows})
                self._signature, self._fault = signature, None
        if self._fault:
            raise self._fault.with_traceback(None)

    def _load(self) -> Iterator[Row]:
        start = first_lines(self.path)
        if start and not start[0].startswith(("{", "[")):
            yield from map(Row.of, iterate_entries(self.path, self._lang))
            return
        known = {row.line: row for row in self._snapshot.rows.values()}
        for number, text in read_lines(self.path, self._lang):
            if text := text.strip():
                line = f"{text}\n".encode()
                try:
                    yield known.get(line) or Row.parse(line)
                except DefaulterError as error:
                    raise error.at(self.path, number) from None

    def _identify(self, rows: list[Row]) -> dict[int, Row]:
        """An entry keeps its id for as long as it keeps its lemma and category, or its line."""
        ids: dict[tuple[str, str], list[int]] = {}
        for key, row in self._snapshot.rows.items():
            ids.setdefault((row.lemma, row.pos), []).append(key)
        found = [free.pop(0) if (free := ids.get((r.lemma, r.pos))) else None for r in rows]
        old, left = list(self._snapshot.rows), {key for free in ids.values() for key in free}
        for place, key in enumerate(old if len(old) == len(rows) else ()):
            if found[place] is None and key in left:
                found[place] = key
        return {self.new_id() if k is None else k: row for k, row in zip(found, rows, strict=True)}

    def _write(self, rows: list[Row]) -> None:
        if is_sheet_name(self.path) or self.path.suffix.lower() == ".gz":
            write_entries(self._unless_changed(rows), self.path)
            self._signature = self._stat()
            return
        with self._replacing() as stream:
            for start in range(0, len(rows), _LINES_A_WRITE):
                stream.write(b"".join([row.line for row in rows[start : start + _LINES_A_WRITE]]))

    def _unless_changed(self, rows: list[Row]) -> Iterator[Entry]:
        yield from (row.entry() for row in rows)
        self._check_unchanged()

    @contextmanager
    def _replacing(self) -> Iterator[BinaryIO]:
        with open_binary_output(self.path) as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
            written = _signature(os.fstat(stream.fileno()))
            self._check_unchanged()
        # Renaming touches the last of the signature's times. If more differs, it is not our file.
        found = self._stat()
        self._signature = found if found[:-1] == written[:-1] else None

    def _check_unchanged(self) -> None:
        """An editor takes no lock, and may have saved while we were writing."""
        if self._stat() != self._signature:
            raise Conflict("the file was changed elsewhere at the same moment")


def _in_place(old: Mapping[int, Row], new: Mapping[int, Row]) -> Iterator[tuple[int, Row]]:
    """The new rows, with each that the old ones lack before the first of a higher id."""
    returning = sorted(new.keys() - old.keys(), reverse=True)
    for key in filter(new.__contains__, old):
        while returning and returning[-1] < key:
            yield returning[-1], new[returning.pop()]
        yield key, new[key]
    yield from ((key, new[key]) for key in reversed(returning))


def changed_elsewhere(row: Row) -> Conflict:
    return Conflict(f"“{row.lemma}” was changed elsewhere, and that change was kept")


def _signature(stat: os.stat_result) -> tuple[int, ...]:
    return stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns
