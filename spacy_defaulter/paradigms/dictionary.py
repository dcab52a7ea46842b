"""The user's entries, found by any of their forms or by their meaning."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.listing import USER, Listing
from spacy_defaulter.lexicon.patterns import shared_length
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.choice import rules_of
from spacy_defaulter.paradigms.endings_tree import EndingsTree
from spacy_defaulter.paradigms.entry_keys import check_entry, meanings_of
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.rules import split_root
from spacy_defaulter.paradigms.scheme import Category
from spacy_defaulter.paradigms.table import Paradigms

_MOST_TABLES = 50_000


class Dictionary:
    """A `Listings` that indexes roots, and inflects an entry only when a word may be its form."""

    def __init__(
        self, entries: Iterable[Entry], paradigms: Paradigms, inflect: Callable[[Entry], FormTable]
    ) -> None:
        self.entries = [entry for entry in entries if entry.status != "rejected"]
        self._paradigms = paradigms
        self._inflect = inflect
        self._keys = [fold(entry.lemma) for entry in self.entries]
        self._by_lemma: dict[str, list[int]] = {}
        self._by_meaning: dict[str, list[Entry]] = {}
        self._by_root: dict[str, list[tuple[str, int]]] = {}
        self._by_form: dict[str, list[int]] = {}
        self._tables: dict[int, dict[str, list[Listing]]] = {}
        self._endings = EndingsTree()
        self._infixes: set[str] = set()
        self._respellings: list[tuple[str, str]] = []
        for number, entry in enumerate(self.entries):
            self._by_lemma.setdefault(self._keys[number], []).append(number)
            if entry.extra:
                check_entry(entry)
                for meaning in meanings_of(entry):
                    self._by_meaning.setdefault(meaning, []).append(entry)

    def index(self) -> None:
        """Builds the root index. It inflects the few entries whose forms no ending leads to."""
        categories = {pos: self._paradigms.category(pos) for pos in {e.pos for e in self.entries}}
        self._plant_endings(categories)
        strips = self._endings.strips
        longest = max(map(len, strips), default=0)
        for number, (entry, key) in enumerate(zip(self.entries, self._keys, strict=True)):
            category = categories[entry.pos]
            forms = {fold(text) for text in {form.form for form in entry.forms}}
            if category and self._is_irregular(entry, key, forms, category):
                forms = set(self._table(number))
            elif category:
                for end in range(max(0, len(key) - longest), len(key) + 1):
                    if (strip := key[end:]) in strips:
                        onset, _, coda = split_root(key[:end])
                        self._by_root.setdefault(f"{onset}*{coda}", []).append((strip, number))
            for form in forms - {key}:
                self._by_form.setdefault(form, []).append(number)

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

    def _plant_endings(self, categories: dict[str, Category | None]) -> None:
        for category in {c.pos: c for c in categories.values() if c}.values():
            for rule in self._paradigms.rules(category.pos):
                self._endings.add(rule)
            self._infixes.update(filter(None, (category.augment, *category.infixes.values())))
            self._respellings += category.respellings
        # A lemma that no paradigm fits gets the cells' own rewrites, which go by its last letters.
        samples = {(e.pos, key[-3:]): key for e, key in zip(self.entries, self._keys, strict=True)}
        for (pos, _), key in samples.items():
            if scheme := categories[pos]:
                for rules in rules_of(scheme, key, scheme.complete(key, {})).values():
                    for rule in rules:
                        self._endings.add(rule)

    def _is_irregular(self, entry: Entry, key: str, forms: set[str], category: Category) -> bool:
        if " " in key or "roots" in entry.extra or "like" in entry.extra:
            return True
        if category.reflexive and category.reflexive.fullmatch(key):
            return True
        if len(entry.forms) >= len(category.cells):
            return False
        return not all(
            any(
                root + strip == key
                for root, strips in self._endings.splits(form)
                for strip in strips
            )
            for form in forms - {key}
        )

    def _candidates(self, key: str) -> list[int]:
        numbers = {*self._by_lemma.get(key, ()), *self._by_form.get(key, ())}
        for word in self._plain_words(key):
            for root, strips in self._endings.splits(word):
                onset, vowels, coda = split_root(root)
                for strip, number in self._by_root.get(f"{onset}*{coda}", ()):
                    if strip in strips:
                        lemma = self._keys[number]
                        own = lemma[len(onset) : len(lemma) - len(strip) - len(coda)]
                        if own == vowels or (own, vowels) in self._endings.changes:
                            numbers.add(number)
        return sorted(numbers)

    def _plain_words(self, key: str) -> Iterator[str]:
        """The form as it would be without a detached particle, an added word or an infix."""
        yield key
        if " " in key:
            first, _, last = key.rpartition(" ")
            yield from (last + first, last)
        for before, after in self._respellings:
            if before != after and after in key:
                key = key.replace(after, before, 1)
        for infix in self._infixes:
            start = key.find(infix)
            while start >= 0:
                yield key[:start] + key[start + len(infix) :]
                start = key.find(infix, start + 1)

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
