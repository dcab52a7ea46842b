"""Merges entries into a lexicon. A guess never undoes a person's decision."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.edits import may_be_edited, mended
from spacy_defaulter.defaulting.revising import is_twin, joined
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.formats.output import is_standard_output, locked
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import Entry, parse_lang, read_entries, write_entries
from spacy_defaulter.pack import bundled_languages

_AUTHORITY = {"proposed": 0, "rejected": 1, "accepted": 2}


@dataclass(frozen=True)
class Conflict:
    """Two entries for one lemma and category that disagree, of which the lexicon keeps one."""

    kept: Entry
    dropped: Entry
    reason: str

    def __str__(self) -> str:
        kept = f"the {self.kept.status} entry"
        if self.kept.path is not None:
            kept += f" of {self.kept.path}:{self.kept.line}"
        cause = f"conflict over {self.kept.lemma} ({self.kept.pos}): {kept} wins; {self.reason}"
        return str(self.dropped.error(cause))


@dataclass
class MergeReport:
    """Each entry counts once: as added, updated, unchanged, overruled or waiting."""

    added: int = 0
    updated: int = 0
    unchanged: int = 0
    overruled: int = 0
    """Left out in favour of another entry for the same word."""
    waiting: int = 0
    """Proposed, and not confident enough."""
    total: int = 0
    """The size of the lexicon afterwards, with its rejected entries."""
    conflicts: list[Conflict] = field(default_factory=list)
    #: What was done about edited proposals.
    notes: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        return (
            f"{self.added} added, {self.updated} updated, {self.unchanged} unchanged, "
            f"{self.overruled} overruled, {self.waiting} left for review; "
            f"conflicts: {len(self.conflicts)}; entries in the lexicon: {self.total}"
        )


def merge(
    entries: StrPath | Iterable[Entry],
    lexicon: StrPath,
    *,
    min_confidence: float | None = None,
    lang: str | None = None,
    keep_existing: bool = False,
    pack: StrPath | None = None,
) -> MergeReport:
    """Adds accepted and rejected entries, and proposed ones at or above `min_confidence`.

    The lexicon is created if there is none. `lang` is given to entries that have no language.
    An accepted entry replaces an earlier decision, unless `keep_existing` is set. A proposal whose
    lemma, category or gender was edited is defaulted again, with `pack` or else the bundled one.
    """
    if min_confidence is not None and not 0 <= min_confidence <= 1:
        raise DefaulterError(f"the least confidence must be from 0 to 1, not {min_confidence}")
    path = Path(lexicon)
    if is_standard_output(lexicon) or (path.exists() and not path.is_file()):
        raise DefaulterError("a lexicon to merge into must be a file", lexicon)
    lang = parse_lang(lang)
    if isinstance(entries, str | os.PathLike):
        entries = read_entries(entries, lang)
    report = MergeReport()
    offers: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    mentioned = set()
    for entry in _corrected(list(entries), lang, pack, report):
        mentioned.add((entry.lemma, entry.pos))
        if entry.status != "proposed" or (
            min_confidence is not None and (entry.confidence or 0) >= min_confidence
        ):
            offers[entry.lemma, entry.pos].append(
                replace(entry, lang=lang) if lang and not entry.lang else entry
            )
        else:
            report.waiting += 1
    with locked(lexicon):
        exists = path.exists()
        merger = _Merger(read_entries(lexicon, lang) if exists else [], report, keep_existing)
        for word, group in offers.items():
            merger.merge_word(word, group)
        accepted = [e for group in offers.values() for e in group if e.status == "accepted"]
        if (
            merger.drop_corrected(accepted, mentioned)
            or report.added
            or report.updated
            or not exists
        ):
            write_entries(merger.entries, lexicon)
    report.total = len(merger.entries)
    return report


def _corrected(
    entries: list[Entry], lang: str | None, pack: StrPath | None, report: MergeReport
) -> list[Entry]:
    """Edited proposals are defaulted again, and joined with an entry whose word they now are."""
    load = cache(lambda code: Defaulter.load(code, pack=pack))
    kept, edited = dict(enumerate(entries)), []
    for place, entry in ((place, e) for place, e in enumerate(entries) if may_be_edited(e)):
        if pack or (entry.lang or lang) in bundled_languages():
            kept[place] = mended(load(entry.lang or lang), entry)
            edited += [place] * (kept[place] is not entry)
        elif entry.lemma not in (form.form for form in entry.forms):
            cause = (
                f"the forms are not those of {entry.lemma}; name a --lang or --pack to mend them"
            )
            report.notes.append(str(entry.error(cause)))
    for place in edited:
        new, done = kept[place], "has new forms"
        for number, other in kept.items():
            is_rival = other.lemma == new.lemma and number != place and other.status != "rejected"
            if is_rival and _same_language(new, other) and is_twin(new, other):
                kept[number] = joined(load(new.lang or lang).builder, other, kept.pop(place))
                done = "is joined with the other entry for it"
                break
        report.notes.append(str(new.error(f"{new.lemma} ({new.pos}) was edited, and {done}")))
    return list(kept.values())


class _Merger:
    """A lexicon in memory. Its entries keep their places, and new ones go to the end."""

    def __init__(self, entries: list[Entry], report: MergeReport, keep_existing: bool) -> None:
        self.entries = entries
        self.report = report
        self.keep_existing = keep_existing
        self.places: dict[tuple[str, str], list[int]] = defaultdict(list)
        for place, entry in enumerate(entries):
            self.places[entry.lemma, entry.pos].append(place)

    def merge_word(self, word: tuple[str, str], offers: list[Entry]) -> None:
        """Merges all the offers for one lemma and category."""
        places = self.places[word]
        for offer, place in self._pair(self._distinct(offers), places):
            rivals = [self.entries[p] for p in places if _same_language(self.entries[p], offer)]
            decided = [entry for entry in rivals if entry.status != "proposed"]
            if place is not None and self.entries[place] == offer:
                self.report.unchanged += 1
            elif offer.status == "proposed" and decided:
                self._overrule(min(decided, key=lambda e: _gender(e) != _gender(offer)), offer)
            elif place is None:
                places.append(len(self.entries))
                self.entries.append(offer)
                self.report.added += 1
            else:
                self._settle(place, offer)

    def drop_corrected(self, accepted: list[Entry], mentioned: set[tuple[str, str]]) -> bool:
        """Removes the guesses whose words a person has since given another lemma or category."""
        by_word = {word: entry for entry in accepted for word in entry.words}
        kept = []
        for old in self.entries:
            rivals = [
                by_word[w] for w in old.words if w in by_word and _same_language(by_word[w], old)
            ]
            is_stale = old.status == "proposed" and (old.lemma, old.pos) not in mentioned
            if is_stale and rivals and len(rivals) == len(old.words):
                reason = f"this one took {old.words[0]} for {old.lemma} ({old.pos})"
                self.report.conflicts.append(Conflict(rivals[0], old, reason))
            else:
                kept.append(old)
        changed, self.entries = len(kept) < len(self.entries), kept
        return changed

    def _distinct(self, offers: list[Entry]) -> list[Entry]:
        """The strongest offer of each gender: German *der See* and *die See* are two entries."""
        kept: list[Entry] = []
        # Of two that are equally strong, the later one wins.
        for offer in sorted(offers, key=_strength)[::-1]:
            twin = next((entry for entry in kept if _are_twins(entry, offer)), None)
            if twin is None:
                kept.append(offer)
            else:
                self._overrule(twin, offer)
        order = {id(offer): index for index, offer in enumerate(offers)}
        return sorted(kept, key=lambda offer: (-_AUTHORITY[offer.status], order[id(offer)]))

    def _pair(self, offers: list[Entry], places: list[int]) -> Iterator[tuple[Entry, int | None]]:
        """Each offer with the entry that it is about: one of its gender, or else one left over."""
        free = list(places)
        paired: dict[int, int] = {}
        for belongs in (Entry.__eq__, _are_twins, _same_language):
            for index, offer in enumerate(offers):
                found = [place for place in free if belongs(self.entries[place], offer)]
                if found and index not in paired:
                    paired[index] = found[0]
                    free.remove(found[0])
        return ((offer, paired.get(index)) for index, offer in enumerate(offers))

    def _settle(self, place: int, offer: Entry) -> None:
        old = self.entries[place]
        is_decision = old.status != "proposed"
        if _strength(offer) < _strength(old):
            self._overrule(old, offer)
            return
        new = _completed(offer, old) if offer.status == old.status == "accepted" else offer
        reason = _disagreement(new, old) if is_decision else None
        if new == old:
            self.report.unchanged += 1
        elif reason and self.keep_existing:
            self._overrule(old, new)
        else:
            self.entries[place] = new
            self.report.updated += 1
            if reason:
                self.report.conflicts.append(Conflict(new, old, reason))

    def _overrule(self, kept: Entry, dropped: Entry) -> None:
        self.report.overruled += 1
        if reason := _disagreement(kept, dropped):
            self.report.conflicts.append(Conflict(kept, dropped, reason))


def _strength(entry: Entry) -> tuple[int, float]:
    return _AUTHORITY[entry.status], (entry.confidence or 0) if entry.status == "proposed" else 0


def _gender(entry: Entry) -> str | None:
    return entry.features.get("Gender")


def _same_language(a: Entry, b: Entry) -> bool:
    return a.lang == b.lang or not a.lang or not b.lang


def _are_twins(a: Entry, b: Entry) -> bool:
    return _same_language(a, b) and _gender(a) == _gender(b)


def _completed(new: Entry, old: Entry) -> Entry:
    """The new entry, with the keys that only the old one has."""
    inherited = old.to_json()
    if unify_morphs(new.morph, old.morph) is None:
        inherited.pop("forms", None)  # They were the forms of the old features.
    return replace(Entry.from_json(inherited | new.to_json()), path=new.path, line=new.line)


def _disagreement(kept: Entry, dropped: Entry) -> str | None:
    """What the dropped entry says and the kept one does not."""
    if (kept.status == "rejected") != (dropped.status == "rejected"):
        return f"this one is {dropped.status}"
    if kept.status == "rejected":
        return None
    # A guess that only says more than a person did is no conflict.
    is_guess = dropped.status == "proposed"
    if not dropped.features.items() <= kept.features.items() and not (
        is_guess and unify_morphs(kept.morph, dropped.morph) is not None
    ):
        return f"it has {kept.morph or 'no features'}, this one {dropped.morph}"
    lost = [form for form in dropped.forms if form not in kept.forms]
    if lost and (kept.forms or not is_guess):
        return f"only this one has the form {lost[0][0]} ({lost[0][1] or '_'})"
    if is_guess:
        return None
    if dropped.base and dropped.base != kept.base:
        return f"only this one has the base {dropped.base}"
    return "only this one is forced" if dropped.force and not kept.force else None
