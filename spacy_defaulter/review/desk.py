"""What a person can do with the entries. Each change is saved at once, and can be undone."""

import threading
import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.edits import mended
from spacy_defaulter.defaulting.revising import head_of, is_twin, joined
from spacy_defaulter.defaulting.term_list import default_terms
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.formats.term import split_term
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

    def changes(self, since: int, wanted: Filter) -> Reply:
        """What became of each entry that has changed since a revision."""
        snapshot = self.store.read()
        earlier, rows = self.store.changed_since(since), self._visible(snapshot)
        passing = set(wanted.select({key: rows[key] for key in earlier if key in rows}))
        changes = [
            {
                "id": key,
                "was": was and {"lemma": was.lemma, "status": was.status},
                "row": row and _summary(key, row),
                "version": row and _version(row),
                "passes": key in passing,
            }
            for key, was in earlier.items()
            if (row := rows.get(key)) or (was and was.lang in (None, self.lang))
        ]
        return {**self.state(snapshot), "changes": changes}

    def card(self, key: int) -> Reply:
        return self._card(key, self._row(key))

    def decide(self, key: int, version: str, status: str) -> Reply:
        if status not in STATUSES:
            raise DefaulterError(f"{status!r} is no status")
        row = self._row(key, version)
        return self._change(key, row, row.with_status(status))

    def correct(self, key: int, version: str, correction: Correction) -> Reply:
        """An entry that becomes the word of another one is joined with it."""
        row = self._row(key, version)
        with self._guessing:
            entry = mended(self.defaulter, row.entry())
            forms = None
            if correction.cell is not None:
                texts = list(filter(None, map(str.strip, correction.forms.split("/"))))
                forms = self.cards.paradigm(entry).typing(clean_morph(correction.cell), texts)
            defaulter = self._defaulter_for(entry, correction.like or like_of(entry))
            revised = defaulter.revise(
                entry,
                lemma=correction.lemma,
                pos=correction.pos,
                gender=correction.gender,
                like=correction.like,
                forms=forms,
            )
            others = self._homonyms(revised) if head_of(revised) != head_of(entry) else {}
            twins = [
                k for k, other in others.items() if k != key and is_twin(revised, other.entry())
            ]
            if twins:
                revised = joined(defaulter.builder, others[twins[0]].entry(), revised)
        if not twins:
            return self._change(key, row, Row.of(revised))
        twin, new = twins[0], Row.of(revised)
        card = self._card(key, new)
        step = self._step({key: row, twin: others[twin]}, {key: new, twin: None})
        return {"card": card, "joined": twin, **step}

    def add(self, word: str, pos: str = "") -> Reply:
        """A word whose entry is there already gives that entry, and changes nothing."""
        term = split_term(word, self.lang, parse_upos(pos) if pos else None)
        with self._guessing:
            entries = default_terms(self.defaulter, [term])
        rows = self._visible(self.store.read())

        def is_for(row: Row, entry: Entry) -> bool:
            if (row.lemma, row.pos) == (entry.lemma, entry.pos):
                return not term.genders or head_of(row.entry()) == head_of(entry)
            return row.lemma == term.word and not term.pos

        found = [next((key for key, row in rows.items() if is_for(row, e)), None) for e in entries]
        missing = (entry for entry, key in zip(entries, found, strict=True) if key is None)
        new = {self.store.new_id(): Row.of(entry) for entry in missing}
        key = min(new or (key for key in found if key is not None))
        card = self._card(key, new.get(key) or rows[key])
        return {"card": card, **(self._step(dict.fromkeys(new), new) if new else {})}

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

    def _homonyms(self, entry: Entry) -> dict[int, Row]:
        rows = self._visible(self.store.read()).items()
        return {key: row for key, row in rows if (row.lemma, row.pos) == (entry.lemma, entry.pos)}

    def _row(self, key: int, version: str | None = None) -> Row:
        row = self.store.read().rows.get(key)
        if row is None:
            raise Conflict("the entry was removed or renamed elsewhere")
        if version not in (None, _version(row)):
            raise changed_elsewhere(row)
        return row

    def _card(self, key: int, row: Row) -> Reply:
        with self._guessing:
            card = self.cards.card(mended(self.defaulter, row.entry()))
        card["is_chosen"] = row.is_chosen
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
    return key, row.lemma, row.pos, row.status, row.confidence, row.occurrences, row.is_chosen


def _version(row: Row) -> str:
    return f"{zlib.crc32(row.line):08x}"
