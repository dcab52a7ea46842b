"""A pack's wider word lists: a trie of forms, and arrays that say what is known of each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

import marisa_trie
import numpy as np
import srsly

from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_array, text_of
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.patterns import Pattern, find_pattern, shared_length
from spacy_defaulter.lexicon.spelling import case_of, fold, with_case

_ZIPF_STEPS = 4
_CACHE_SIZE = 5_000
_USAGE = ("capitals", "clusters", "affixes", "lower", "title")
_BITS = 64


class Usage(NamedTuple):
    """How running text uses a form."""

    zipf: float = 0.0
    #: How often it is capitalised, from 1 (never) to 6 (always); 0 if that is not known.
    capitals: int = 0
    #: Its Brown cluster, with the top of the tree in the low bits; 0 if it has none.
    cluster: int = 0
    #: A bit for each of the language's commonest affixes: whether the form is in use with it.
    affixes: int = 0
    #: The teacher's labels for the form in lower case, and with a capital.
    impressions: tuple[str, str] = ("", "")


_UNUSED = Usage()


class WordLists:
    """Forms share few kinds of listing (pattern, capitals, tag, origin), so each is stored once.

    A form's record is a run of kinds: `kinds_of[starts[record] : starts[record + 1]]`. Most forms
    have no usage: `used` has a bit for each form, and the arrays of usage skip those without it.
    """

    def __init__(self, trie: marisa_trie.Trie, arrays: Mapping[str, np.ndarray]) -> None:
        self.trie = trie
        self.arrays = dict(arrays) if "used" in arrays else _without_unused(arrays)
        self.kinds = srsly.json_loads(text_of(self.arrays["kinds"]))
        # A memoryview gives plain integers, several times faster than an array does.
        self.records, self.starts, self.kinds_of, self.zipfs, self._used = (
            self.arrays[name].data for name in ("records", "starts", "kinds_of", "zipfs", "used")
        )
        self._usages = [self.arrays[name].data for name in _USAGE]
        self._used_before = [0, *accumulate(map(int.bit_count, self._used))]
        self.labels = bytes(self.arrays.get("labels", b"")).decode("utf-8").split("\n")
        if not len(trie) == len(self.records) == len(self.zipfs):
            raise ValueError("the trie and its arrays differ in length")
        self._cache: dict[int, tuple[Listing, ...]] = {}

    @classmethod
    def build(
        cls, listings: Iterable[Listing] = (), usages: Mapping[str, Usage] | None = None
    ) -> "WordLists":
        usages = usages or {}
        kinds: dict[tuple, int] = {}
        by_key: dict[str, set[int]] = {key: set() for key in usages}
        for form, lemma, pos, morph, origin in listings:
            key = fold(form)
            pattern = _exact_pattern(key, fold(lemma))
            kind = (pattern, case_of(form), case_of(lemma), pos, morph, origin)
            by_key.setdefault(key, set()).add(kinds.setdefault(kind, len(kinds)))
        trie = marisa_trie.Trie(by_key)
        keys = sorted(by_key, key=trie.key_id)
        runs: dict[tuple[int, ...], int] = {}
        records = [runs.setdefault(tuple(sorted(by_key[key])), len(runs)) for key in keys]
        used = [usages.get(key, Usage()) for key in keys]
        labels = {"": 0}
        numbers = {
            "records": records,
            "starts": [0, *np.cumsum([len(run) for run in runs]).tolist()],
            "kinds_of": [kind for run in runs for kind in run],
            "zipfs": [round(usage.zipf * _ZIPF_STEPS) for usage in used],
            "capitals": [usage.capitals for usage in used],
            "clusters": [usage.cluster for usage in used],
            "affixes": [usage.affixes for usage in used],
            "lower": [labels.setdefault(usage.impressions[0], len(labels)) for usage in used],
            "title": [labels.setdefault(usage.impressions[1], len(labels)) for usage in used],
        }
        arrays = {
            name: np.array(values, np.min_scalar_type(max(values, default=0)))
            for name, values in numbers.items()
        }
        arrays["labels"] = text_array("\n".join(labels))
        table = srsly.json_dumps([[list(pattern), *rest] for pattern, *rest in kinds])
        return cls(trie, {**arrays, "kinds": text_array(table)})

    def lookup(self, key: str) -> Sequence[Listing]:
        index = self.trie.get(key)
        if index is None:
            return ()
        listings = self._cache.get(index)
        if listings is None:
            if len(self._cache) >= _CACHE_SIZE:
                self._cache.clear()
            listings = self._cache[index] = self._listings(key, self.records[index])
        return listings

    def frequency(self, key: str) -> float:
        index = self.trie.get(key)
        return 0.0 if index is None else self.zipfs[index] / _ZIPF_STEPS

    def usage(self, key: str) -> Usage:
        index = self.trie.get(key)
        if index is None:
            return _UNUSED
        block, bit = divmod(index, _BITS)
        used, zipf = self._used[block], self.zipfs[index] / _ZIPF_STEPS
        if not used >> bit & 1:
            return Usage(zipf)
        place = self._used_before[block] + (used % (1 << bit)).bit_count()
        capitals, cluster, affixes, lower, title = (values[place] for values in self._usages)
        return Usage(zipf, capitals, cluster, affixes, (self.labels[lower], self.labels[title]))

    def begins(self, prefix: str) -> bool:
        return next(self.trie.iterkeys(prefix), None) is not None

    def keys(self, least_zipf: float = 0.0) -> Iterator[str]:
        """The forms that are at least so frequent."""
        for index in np.flatnonzero(self.arrays["zipfs"] >= least_zipf * _ZIPF_STEPS):
            yield self.trie.restore_key(int(index))

    def _listings(self, key: str, record: int) -> tuple[Listing, ...]:
        listings = []
        for kind in self.kinds_of[self.starts[record] : self.starts[record + 1]]:
            pattern, form_case, lemma_case, pos, morph, origin = self.kinds[kind]
            lemma = Pattern(*pattern).apply(key)[0] if any(pattern) else key
            form = with_case(key, form_case) if form_case else key
            lemma = with_case(lemma, lemma_case) if lemma_case else lemma
            listings.append(Listing(form, lemma, pos, morph, origin))
        return tuple(listings)

    def to_bytes(self) -> bytes:
        trie = np.frombuffer(self.trie.tobytes(), np.uint8)
        return dump_arrays({"trie": trie, **self.arrays}, dense=["trie"])

    @classmethod
    def from_bytes(cls, data: bytes) -> "WordLists":
        arrays = load_arrays(data)
        return cls(marisa_trie.Trie().frombytes(arrays.pop("trie").tobytes()), arrays)


def _without_unused(arrays: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    """From arrays with a value for every form, as they are built and as format 1 has them."""
    # Lists that were built without a teacher lack some.
    usages = {name: arrays.get(name, np.zeros_like(arrays["zipfs"])) for name in _USAGE}
    is_used = np.any(list(usages.values()), axis=0)
    bits = np.packbits(np.pad(is_used, (0, -len(is_used) % _BITS)), bitorder="little")
    kept = {name: values[is_used] for name, values in usages.items()}
    return {**arrays, **kept, "used": bits.view("<u8").astype(np.uint64)}


def _exact_pattern(key: str, lemma: str) -> Pattern:
    """A pattern whose first result is the lemma."""
    pattern = find_pattern(key, lemma)
    if pattern.old and pattern.apply(key)[0] != lemma:
        same = shared_length(key, lemma)
        return Pattern(key[same:], lemma[same:])
    return pattern
