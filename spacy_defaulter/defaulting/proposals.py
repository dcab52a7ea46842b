"""Writes proposed entries over an earlier file of them, and keeps what a person did there."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path

from spacy_defaulter.formats.output import is_standard_output, locked
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import Entry, iterate_entries, write_entries
from spacy_defaulter.lexicon.spelling import fold

#: The key of a proposal's checksum, by which an edit shows even if the status is unchanged.
STAMP = "stamp"
_OBSERVED = ("count", "examples", "score", "general")
_GUESSED = ("source", "structure", "penalty", "paradigm")


@dataclass
class ProposalReport:
    #: The new proposals, by category and by level.
    categories: Counter[str] = field(default_factory=Counter)
    levels: Counter[int | None] = field(default_factory=Counter)
    #: Entries of the earlier file that a person had decided on or edited.
    kept: int = 0
    #: Proposals that the lexicon had rejected.
    rejected: int = 0

    def __str__(self) -> str:
        text = f"{self.categories.total()} entries proposed"
        if self.categories:
            text += f" ({', '.join(f'{n} {pos}' for pos, n in self.categories.most_common())})"
        if self.kept:
            text += f"; {self.kept} of yours kept"
        if self.rejected:
            text += f"; {self.rejected} left out as rejected"
        return text


def write_proposals(
    entries: Iterable[Entry], path: StrPath | None, lexicon: Iterable[Entry] = ()
) -> ProposalReport:
    """Writes the entries that neither the file's decisions nor the lexicon's rejections settle."""
    report = ProposalReport()
    rejected = _Decisions(entry for entry in lexicon if entry.status == "rejected")
    if (
        path is None
        or is_standard_output(path)
        or (Path(path).exists() and not Path(path).is_file())
    ):
        write_entries(_combined(entries, _Decisions(()), rejected, report), path)
        return report
    # A broken file is reported before the long work, and read again after it for what a person
    # decided meanwhile.
    _decisions_in(path)
    rest = iter(entries)
    first = list(islice(rest, 1))
    with locked(path):
        write_entries(_combined(chain(first, rest), _decisions_in(path), rejected, report), path)
    return report


def _decisions_in(path: StrPath) -> "_Decisions":
    earlier = iterate_entries(path) if Path(path).exists() else ()
    return _Decisions(entry for entry in earlier if not is_untouched(entry))


def is_untouched(entry: Entry) -> bool:
    return entry.status == "proposed" and has_its_stamp(entry)


def has_its_stamp(entry: Entry) -> bool:
    return entry.extra.get(STAMP) == _stamp(entry)


def _stamp(entry: Entry) -> str:
    """The letter in front keeps a spreadsheet from reading it as a number."""
    own = sorted(
        key
        for key, value in entry.extra.items()
        if key not in (STAMP, *_OBSERVED, *_GUESSED) and value not in (None, "")
    )
    said = (entry.lemma, entry.pos, entry.morph, entry.base, entry.force, entry.confidence)
    forms = [tuple(form) for form in entry.forms]
    return f"s{zlib.crc32(ascii((said, entry.words, forms, own)).encode()):08x}"


class _Decisions:
    """Entries, found by their lemma and by the words that they were made for."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = list(entries)
        self._by_lemma: dict[tuple[str, str], list[int]] = {}
        self._by_word: dict[str, list[int]] = {}
        for number, entry in enumerate(self.entries):
            self._by_lemma.setdefault((fold(entry.lemma), entry.pos), []).append(number)
            for word in entry.words or [entry.lemma]:
                self._by_word.setdefault(fold(word), []).append(number)

    def about(self, entry: Entry) -> list[int]:
        """Those with the entry's lemma and category, or else those that have all its words."""
        if same := self._of_language(self._by_lemma.get((fold(entry.lemma), entry.pos)), entry):
            return same
        found = [self._of_language(self._by_word.get(fold(w)), entry) for w in entry.words]
        return sorted({number for numbers in found for number in numbers}) if all(found) else []

    def _of_language(self, numbers: list[int] | None, entry: Entry) -> list[int]:
        return [n for n in numbers or () if self.entries[n].lang in (None, entry.lang)]


def _combined(
    entries: Iterable[Entry], kept: _Decisions, rejected: _Decisions, report: ProposalReport
) -> Iterator[Entry]:
    """A decision takes the place of the proposal that it is about; the others come last."""
    waiting = dict(enumerate(kept.entries))
    report.kept = len(waiting)
    for entry in entries:
        if numbers := kept.about(entry):
            observed = {key: entry.extra[key] for key in _OBSERVED if key in entry.extra}
            for old in filter(None, (waiting.pop(number, None) for number in numbers)):
                # The count is a fact of the new text, but a person may have chosen the examples.
                counted = {key: value for key, value in observed.items() if key != "examples"}
                yield replace(old, extra={**observed, **old.extra, **counted})
        elif rejected.about(entry):
            report.rejected += 1
        else:
            report.categories[entry.pos] += 1
            report.levels[entry.level] += 1
            yield replace(entry, extra={**entry.extra, STAMP: _stamp(entry)})
    yield from waiting.values()
