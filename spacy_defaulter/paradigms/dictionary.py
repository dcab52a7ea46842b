"""The user's entries, found by any of their forms or by their meaning."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

from spacy_defaulter.core import inflection
from spacy_defaulter.core.analysis import CellSet
from spacy_defaulter.core.chooser import Pick
from spacy_defaulter.core.layers import Layer
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.entries import Entry, PackedForms
from spacy_defaulter.lexicon.listing import USER, Listing, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms.choice import Chooser
from spacy_defaulter.paradigms.entry_keys import check_entry, meanings_of
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.scheme import Category

_MOST_TABLES = 10_000

#: The cells of a rule's group, given a category, a fixed value and a middle.
CellsOf = Callable[[int, int, int, int], CellSet | None]


class Dictionary:
    """A `Listings` that inflects an entry only when it must.

    An entry that gives all its forms is a list of them. One that gives none is read by its
    paradigm's rules. Any other is inflected once some rule leads from a word to its lemma.
    """

    def __init__(
        self, entries: Iterable[Entry], chooser: Chooser, inflect: Callable[[Entry], FormTable]
    ) -> None:
        self.entries = [entry for entry in entries if entry.status != "rejected"]
        self._chooser = chooser
        self._inflect = inflect
        self._keys = [fold(entry.lemma) for entry in self.entries]
        self._by_lemma: dict[str, tuple[int, ...]] = {}
        self._by_meaning: dict[str, list[Entry]] = {}
        # By a form's hash, which is smaller than the form. A match is checked anyway.
        self._by_form: dict[int, tuple[int, ...]] = {}
        self._tables: dict[int, dict[str, list[Listing]]] = {}
        self._whole: dict[int, PackedForms] = {}
        self._picks: dict[int, tuple[Pick, int]] = {}
        self._needs_rules = False
        for number, entry in enumerate(self.entries):
            _note(self._by_lemma, [self._keys[number]], number)
            if entry.extra:
                check_entry(entry)
                for meaning in meanings_of(entry):
                    self._by_meaning.setdefault(meaning, []).append(entry)

    def index(self) -> None:
        """Notes the given forms, and inflects the few entries whose forms no rule leads to."""
        if self.entries:
            # Building it takes memory for a while, which the index can then use again.
            _ = self.layer
        are_whole: dict[tuple, bool] = {}
        for number, (entry, key) in enumerate(zip(self.entries, self._keys, strict=True)):
            category = self._chooser.paradigms.category(entry.pos)
            given = PackedForms.of(entry.forms)
            forms = {fold(text) for text in set(given.texts)}
            # Entries that give the same cells are whole if the first of them is.
            kind = entry.pos, given.morphs, *entry.features.items()
            if forms and kind not in are_whole:
                are_whole[kind] = set(self._inflect(entry).forms) == set(given)
            if key in forms and are_whole[kind]:
                self._whole[number] = given
            elif category and self._is_irregular(number, forms, category):
                forms = set(self._table(number))
            else:
                self._needs_rules = True
            _note(self._by_form, map(hash, forms - {key}), number)

    @cached_property
    def layer(self) -> Layer:
        """The lemmas, as bases and heads of other words. A guess of the defaulter's that nobody has
        touched is left out: it would count as evidence for itself."""
        rows = (
            Listing(e.lemma, e.lemma, e.pos, inherent(e.pos, e.morph) if e.features else "", USER)
            for e in self.entries
            if e.status != "proposed" or e.level is None or e.force or e.typed
        )
        return WordLists.build(rows).layer

    def lookup(self, key: str) -> Sequence[Listing]:
        """Every reading of a folded form, in the order of the entries."""
        if not self.entries:
            return ()
        return [found for n in self._candidates(key) for found in self._table(n).get(key, ())]

    def read(self, key: str, cells_of: CellsOf) -> list[tuple[Entry, tuple[str, ...]]]:
        """What `lookup` finds, as each entry with the features that the form can have."""
        found = dict.fromkeys(self._by_lemma.get(key, ()) + self._by_form.get(hash(key), ()), ())
        if " " in key:
            found = dict.fromkeys(self._candidates(key), ())
        elif self._needs_rules:
            self._by_rules(key, cells_of, found)
        rows = []
        for number in sorted(found):
            if morphs := found[number] or self._morphs(number, key):
                rows.append((self.entries[number], morphs))
        return rows

    def _by_rules(self, key: str, cells_of: CellsOf, found: dict[int, tuple]) -> None:
        """Adds the cells that the search would find, or none where the entry must be inflected."""
        index, by_lemma = self._chooser.paradigms.index, self._by_lemma
        steps = (step for step in index.unrolling.undo(key) if step.lemma in by_lemma)
        for step, rule in ((own, rule) for own in steps for rule in own.rules):
            for number in by_lemma[step.lemma]:
                if number not in self._picks:
                    found.setdefault(number, ())
                    continue
                pick, fixed = self._picks[number]
                cue = inflection.pair_cue(pick.model.number, rule.number, len(index.rules))
                place, middle = index.pairs.place(cue), step.middle
                if place >= 0 and (middle == inflection.PLAIN or step.at == pick.particle):
                    middle += inflection.WITHOUT_AUGMENT * pick.is_bare
                    middle += inflection.WITH_PARTICLE * bool(pick.particle)
                    if cells := cells_of(index.groups[place], rule.scheme.pos, fixed, middle):
                        found[number] = found.get(number, ()) + cells.morphs

    def _morphs(self, number: int, key: str) -> tuple[str, ...]:
        if given := self._whole.get(number):
            texts = [text for text in set(given.texts) if fold(text) == key]
            return tuple([m for t, m in zip(given.texts, given.morphs, strict=True) if t in texts])
        return tuple([listing.morph for listing in self._table(number).get(key, ())])

    def best(self, key: str) -> list[Listing]:
        """Only the readings with the longest ending, which leave the least to the root."""
        readings = self.lookup(key)
        roots = [shared_length(fold(reading.lemma), key) for reading in readings]
        return [r for r, root in zip(readings, roots, strict=True) if root == min(roots)]

    def frequency(self, key: str) -> float:
        return 0.0

    def entries_of(self, key: str) -> list[Entry]:
        """The entries that have this folded form."""
        return [self.entries[n] for n in self._candidates(key) if key in self._table(n)]

    def homonyms(self, lemma: str) -> list[Entry]:
        """The entries with this lemma, those that also have its capitals first."""
        found = [self.entries[number] for number in self._by_lemma.get(fold(lemma), ())]
        return sorted(found, key=lambda entry: entry.lemma != lemma)

    def synonyms(self, meaning: str) -> list[Entry]:
        """The entries that have this label among their `meanings`."""
        return list(self._by_meaning.get(meaning, ()))

    def _is_irregular(self, number: int, forms: set[str], category: Category) -> bool:
        """Also notes the paradigm of an entry that says no more than the chooser is told."""
        entry, key = self.entries[number], self._keys[number]
        if " " in key or "roots" in entry.extra or "like" in entry.extra:
            return True
        if category.reflexive and category.reflexive.fullmatch(key):
            return True
        fixed = entry.features.get(category.fixed, "")
        if not (pick := self._chooser.pick(entry.lemma, category, fixed)):
            return True
        values = self._chooser.paradigms.index.values[category.pos]
        is_plain = len(entry.features) == bool(fixed) and fixed in values
        if is_plain and not forms and entry.pos == category.pos:
            self._picks[number] = pick, values.index(fixed) or pick.model.fixed
        return not all(key in self._lemmas(form) for form in forms - {key})

    def _candidates(self, key: str) -> list[int]:
        numbers = set(self._by_form.get(hash(key), ()))
        for lemma in self._lemmas(key):
            numbers.update(self._by_lemma.get(lemma, ()))
        return sorted(numbers)

    def _lemmas(self, key: str) -> Iterator[str]:
        """What any rule makes of the form, also without a detached particle or an added word."""
        first, _, last = key.rpartition(" ")
        for word in (key, last + first, last) if first else (key,):
            yield word
            yield from (step.lemma for step in self._chooser.paradigms.index.unrolling.undo(word))

    def _table(self, number: int) -> dict[str, list[Listing]]:
        table = self._tables.get(number)
        if table is None:
            entry, table = self.entries[number], {}
            for form, morph in self._whole.get(number) or self._inflect(entry).forms:
                listing = Listing(form, entry.lemma, entry.pos, morph, USER)
                table.setdefault(fold(form), []).append(listing)
            if len(self._tables) >= _MOST_TABLES:
                self._tables.clear()
            self._tables[number] = table
        return table


def _note(index: dict[Any, tuple[int, ...]], keys: Iterable[Any], number: int) -> None:
    """The keys that only this entry has share one tuple."""
    own = (number,)
    for key in keys:
        index[key] = index[key] + own if key in index else own
