"""The user's entries, found by any of their forms or by their meaning."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

from spacy_defaulter.core.layers import Layer
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.listing import USER, Listing, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms.choice import Chooser
from spacy_defaulter.paradigms.entry_keys import check_entry, meanings_of
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.scheme import Category

_MOST_TABLES = 50_000


class Dictionary:
    """A `Listings` that inflects an entry only when some rule leads from a word to its lemma."""

    def __init__(
        self, entries: Iterable[Entry], chooser: Chooser, inflect: Callable[[Entry], FormTable]
    ) -> None:
        self.entries = [entry for entry in entries if entry.status != "rejected"]
        self._chooser = chooser
        self._inflect = inflect
        self._keys = [fold(entry.lemma) for entry in self.entries]
        self._by_lemma: dict[str, list[int]] = {}
        self._by_meaning: dict[str, list[Entry]] = {}
        self._by_form: dict[str, list[int]] = {}
        self._tables: dict[int, dict[str, list[Listing]]] = {}
        for number, entry in enumerate(self.entries):
            self._by_lemma.setdefault(self._keys[number], []).append(number)
            if entry.extra:
                check_entry(entry)
                for meaning in meanings_of(entry):
                    self._by_meaning.setdefault(meaning, []).append(entry)

    def index(self) -> None:
        """Notes the given forms, and inflects the few entries whose forms no rule leads to."""
        for number, (entry, key) in enumerate(zip(self.entries, self._keys, strict=True)):
            category = self._chooser.paradigms.category(entry.pos)
            forms = {fold(text) for text in {form.form for form in entry.forms}}
            if category and self._is_irregular(entry, key, forms, category):
                forms = set(self._table(number))
            for form in forms - {key}:
                self._by_form.setdefault(form, []).append(number)

    @cached_property
    def layer(self) -> Layer:
        """The lemmas, as bases and heads of other words."""
        rows = (
            Listing(e.lemma, e.lemma, e.pos, e.features and inherent(e.pos, e.morph) or "", USER)
            for e in self.entries
        )
        return WordLists.build(rows).layer

    def lookup(self, key: str) -> Sequence[Listing]:
        """Every reading of a folded form, in the order of the entries."""
        if not self.entries:
            return ()
        return [found for n in self._candidates(key) for found in self._table(n).get(key, ())]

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

    def _is_irregular(self, entry: Entry, key: str, forms: set[str], category: Category) -> bool:
        if " " in key or "roots" in entry.extra or "like" in entry.extra:
            return True
        if category.reflexive and category.reflexive.fullmatch(key):
            return True
        if len(entry.forms) >= len(category.cells):
            return False
        if not self._chooser.pick(entry.lemma, category, ""):
            return True
        return not all(key in self._lemmas(form) for form in forms - {key})

    def _candidates(self, key: str) -> list[int]:
        numbers = set(self._by_form.get(key, ()))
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
            for form, morph in self._inflect(entry).forms:
                listing = Listing(form, entry.lemma, entry.pos, morph, USER)
                table.setdefault(fold(form), []).append(listing)
            if len(self._tables) >= _MOST_TABLES:
                self._tables.clear()
            self._tables[number] = table
        return table
