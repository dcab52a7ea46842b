"""What a person can do with the entries. Each change is saved at once, and can be undone."""

import threading
import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.lexicon.entries import STATUSES, Entry, parse_lang
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.entry_keys import like_of
from spacy_defaulter.review.cards import Cards
from spacy_defaulter.review.rows import Filter, Row
from spacy_defaulter.review.sentences import Tagger, with_entries
from spacy_defaulter.review.store import Conflict, Snapshot, Store, changed_elsewhere

Reply = dict[str, Any]
Rows = Mapping[int, Row | None]


@dataclass(frozen=True)
class Correction:
    """What was just typed. An empty text takes back what was typed before."""

    lemma: str | None = None
    pos: str | None = None
    gender: str | None = None
    like: str | None = None
    #: The features of a cell, and its forms with slashes between them.
    cell: str | None = None
    forms: str = ""


class Desk:
    """Entries of other languages stay in the file, out of sight.

    A change names the `version` of the entry that the person saw. The settings are those of
    `Defaulter.load`.
    """

    def __init__(self, path: Path, lang: str | None = None, **settings: Any) -> None:
        self.store = Store(path, parse_lang(lang))
        self.lang = parse_lang(lang) or _language_of(self.store)
        self.defaulter = Defaulter.load(self.lang, **settings)
        self.cards = Cards(self.defaulter.guesser)
        self._tagger = Tagger(self.defaulter.guesser, self.cards.wording)
        self._tables = settings.get("tables")
        self._steps: list[tuple[Rows, Rows]] = []
        # Requests come in threads, and the guesser's caches are not made for that.
        self._guessing = threading.Lock()

    def state(self, snapshot: Snapshot | None = None) -> Reply:
        snapshot = snapshot or self.store.read()
        counts = Counter([row.status for row in self._visible(snapshot).values()])
        return {"revision": snapshot.revision, "counts": {s: counts[s] for s in STATUSES}}

    def listing(self, wanted: Filter) -> Reply:
        snapshot = self.store.read()
        rows = self._visible(snapshot)
        listed = [_summary(key, rows[key]) for key in wanted.select(rows)]
        return {**self.state(snapshot), "rows": listed}

    def card(self, key: int) -> Reply:
        return self._card(key, self._row(key))

    def decide(self, key: int, version: str, status: str) -> Reply:
        if status not in STATUSES:
            raise DefaulterError(f"{status!r} is no status")
        row = self._row(key, version)
        return self._change(key, row, row.with_status(status))

    def correct(self, key: int, version: str, correction: Correction) -> Reply:
        row = self._row(key, version)
        entry = row.entry()
        with self._guessing:
            forms = None
            if correction.cell is not None:
                texts = list(filter(None, map(str.strip, correction.forms.split("/"))))
                forms = self.cards.paradigm(entry).typing(clean_morph(correction.cell), texts)
            revised = self._defaulter_for(entry, correction.like or like_of(entry)).revise(
                entry,
                lemma=correction.lemma,
                pos=correction.pos,
                gender=correction.gender,
                like=correction.like,
                forms=forms,
            )
        return self._change(key, row, Row.of(revised))

    def add(self, word: str) -> Reply:
        """A word whose entry is there already gives that entry, and changes nothing."""
        with self._guessing:
            entry = self.defaulter.default(word)
        for key, row in self._visible(self.store.read()).items():
            same = (row.lemma, row.pos) == (entry.lemma, entry.pos)
            if same or row.lemma == word.strip():
                return {"card": self._card(key, row)}
        return self._change(self.store.new_id(), None, Row.of(entry))

    def accept_all(self, keys: Sequence[int], revision: int) -> Reply:
        """`revision` is that of the list which the person saw."""
        current, rows = self.store.read()
        if revision != current or not rows.keys() >= set(keys):
            raise Conflict("the file was changed elsewhere; look at the list again")
        accepted = {key: rows[key].with_status("accepted") for key in keys}
        return self._step({key: rows[key] for key in keys}, accepted)

    def undo(self, step: int) -> Reply:
        """Entries that were changed elsewhere since the step stay as they are, and are counted."""
        if step not in range(len(self._steps)):
            raise DefaulterError("there is nothing to undo")
        old, new = self._steps[step]
        rows = self.store.read().rows
        intact = {key: row for key, row in new.items() if rows.get(key) == row}
        if not intact:
            raise Conflict("it was changed elsewhere since, and that change was kept")
        before, snapshot = self.store.swap(intact, {key: old[key] for key in intact})
        self._steps[step] = {}, {}
        reply = {"before": before, "id": next(iter(intact)), "kept": len(new) - len(intact)}
        return {**self.state(snapshot), **reply}

    def tag(self, text: str) -> Reply:
        rows = self._visible(self.store.read())
        with self._guessing:
            return {"tokens": self._tagger.tag(text, rows.values())}

    def _visible(self, snapshot: Snapshot) -> Mapping[int, Row]:
        rows, langs = snapshot.rows, {None, self.lang}
        if {row.lang for row in rows.values()} <= langs:
            return rows
        return {key: row for key, row in rows.items() if row.lang in langs}

    def _row(self, key: int, version: str | None = None) -> Row:
        row = self.store.read().rows.get(key)
        if row is None:
            raise Conflict("the entry was removed or renamed elsewhere")
        if version not in (None, _version(row)):
            raise changed_elsewhere(row)
        return row

    def _card(self, key: int, row: Row) -> Reply:
        with self._guessing:
            card = self.cards.card(row.entry())
        return {**card, "id": key, "version": _version(row), "row": _summary(key, row)}

    def _change(self, key: int, old: Row | None, new: Row) -> Reply:
        # The card comes first, so that an entry which cannot be shown is never written.
        return {"card": self._card(key, new), **self._step({key: old}, {key: new})}

    def _step(self, old: Rows, new: Rows) -> Reply:
        before, snapshot = self.store.swap(old, new)
        with self._guessing:
            self._steps.append((old, new))
            return {**self.state(snapshot), "before": before, "step": len(self._steps) - 1}

    def _defaulter_for(self, entry: Entry, like: str | None) -> Defaulter:
        """A model word may be one of the entries under review, with its corrections."""
        name = fold(like.strip()) if like else fold(entry.lemma)
        if name == fold(entry.lemma):
            return self.defaulter
        rows = self._visible(self.store.read()).values()
        models = [row.entry() for row in rows if fold(row.lemma) == name]
        if not models:
            return self.defaulter
        return Defaulter(with_entries(self.defaulter.guesser, models), self._tables)


def _language_of(store: Store) -> str:
    languages = sorted({row.lang for row in store.read().rows.values() if row.lang})
    if len(languages) == 1:
        return languages[0]
    said = f"are in {' and '.join(languages)}" if languages else "do not say their language"
    raise DefaulterError(f"the entries {said}; choose one with --lang", store.path)


def _summary(key: int, row: Row) -> tuple[Any, ...]:
    return key, row.lemma, row.pos, row.status, row.confidence, row.occurrences


def _version(row: Row) -> str:
    return f"{zlib.crc32(row.line):08x}"
