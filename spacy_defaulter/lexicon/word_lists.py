"""Listed forms as flat arrays: a pack's word lists, and every other layer of the lexicon."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import Any, NamedTuple

import numpy as np

from spacy_defaulter.core import layers as columns
from spacy_defaulter.core import marks as m
from spacy_defaulter.core.automaton import Automaton, build_automaton, in_automaton_order
from spacy_defaulter.core.layers import KIND_WIDTH, USAGE_WIDTH, Layer
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_array, text_of, whole
from spacy_defaulter.lexicon.listing import CORPUS, DERIVATIONS, INFERRED, USER, Listing
from spacy_defaulter.lexicon.spelling import fold

_ORIGIN_MARKS = {CORPUS: m.IN_TEXT, USER: m.IN_ENTRIES, DERIVATIONS: m.IN_DERIVATIONS, INFERRED: 0}
_POS = {pos: number for number, pos in enumerate(m.CATEGORIES)}
_AXES = {
    **dict.fromkeys(("heads", "letters", "targets", "records", "starts", "kinds_of"), 1),
    **{"zipfs": 1, "used": 1, "kinds": 2, "usages": 2},
}
_NARROW = {"zipfs": np.uint8, "used": np.uint8}
_TEXT_COLUMNS = [columns.ADD, columns.PUT, columns.MORPH, columns.ORIGIN]
# Letters that go and come inside a word, where that saves spelling out the rest of it.
_INNER_CHANGES = ((1, 1), (2, 0), (1, 0), (0, 1), (2, 1), (1, 2), (2, 2))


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


class WordLists:
    """`arrays` are as they are stored. They are checked here, once, and then trusted."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self.arrays = dict(arrays)
        wide: dict[str, np.ndarray] = {
            name: np.ascontiguousarray(whole(arrays[name], axes), _NARROW.get(name, np.int32))
            for name, axes in _AXES.items()
        }
        texts = text_of(arrays["texts"]).split("\n")
        self._automaton = Automaton(*(wide[name].data for name in ("heads", "letters", "targets")))
        _check(wide, self._automaton.size, len(texts))
        views = {name: wide[name] for name in ("records", "starts", "kinds_of", "kinds", "usages")}
        views["places"] = np.cumsum(wide["used"], dtype=np.int32) * wide["used"]
        views["zipfs"] = wide["zipfs"]
        views["marks"] = _marks(wide, texts)
        self._views = {name: array.ravel().data for name, array in views.items()}
        self.layer = Layer(self._automaton, {**self._views, "hidden": b""}, texts)

    @classmethod
    def build(
        cls,
        listings: Iterable[Listing] | Mapping[Listing, int] = (),
        usages: Mapping[str, Usage] | None = None,
    ) -> "WordLists":
        """A form's listings keep their order. A mapping gives each a number, such as its count."""
        usages = usages or {}
        counts = listings if isinstance(listings, Mapping) else None
        texts: dict[str, int] = {"": 0}
        kinds: dict[tuple, int] = {}
        by_key: dict[str, tuple[int, ...]] = dict.fromkeys(usages, ())
        for listing in listings:
            form, lemma, pos, morph, origin = listing
            key = fold(form)
            said = m.case_of(form), m.case_of(lemma), _POS[pos], morph, origin
            kind = (*_edit(key, fold(lemma)), *said, counts[listing] if counts else 0)
            number, run = kinds.setdefault(kind, len(kinds)), by_key.get(key, ())
            by_key[key] = run if number in run else (*run, number)

        def numbered(row: Iterable[int | str]) -> list[int]:
            return [texts.setdefault(x, len(texts)) if isinstance(x, str) else x for x in row]

        keys = in_automaton_order(by_key)
        runs: dict[tuple[int, ...], int] = {}
        records = [runs.setdefault(by_key[key], len(runs)) for key in keys]
        used = [usages.get(key, _UNUSED) for key in keys]
        is_used = [usage[1:] != _UNUSED[1:] for usage in used]
        rows = (_UNUSED, *(usage for usage, kept in zip(used, is_used, strict=True) if kept))
        numbers = {
            **dict(zip(("heads", "letters", "targets"), build_automaton(keys), strict=True)),
            "records": records,
            "starts": np.cumsum([0, *map(len, runs)]),
            "kinds_of": [kind for run in runs for kind in run],
            "kinds": np.reshape(list(map(numbered, kinds)), (-1, KIND_WIDTH)),
            "zipfs": [min(max(round(usage.zipf * m.ZIPF_STEPS), 0), 255) for usage in used],
            "used": is_used,
            "usages": [numbered((*usage[1:4], *usage.impressions)) for usage in rows],
        }
        return cls.of_numbers(numbers, texts)

    @classmethod
    def of_numbers(cls, numbers: Mapping[str, Any], texts: Iterable[str]) -> "WordLists":
        """From the stored arrays in any type of number, and the texts that they number."""
        arrays = {name: _narrow(np.asarray(values, np.int64)) for name, values in numbers.items()}
        return cls({**arrays, "texts": text_array("\n".join(t.replace("\n", " ") for t in texts))})

    def __len__(self) -> int:
        return self._automaton.size

    def __contains__(self, key: str) -> bool:
        return self.layer.find(key) >= 0

    def __reduce__(self) -> tuple:
        return WordLists, (self.arrays,)

    def hiding(self, hidden: Sequence[bool] | np.ndarray) -> "WordLists":
        """The same lists without some forms. `hidden` has a value for each of `keys()`."""
        lists = copy(self)
        views = {**self._views, "hidden": np.asarray(hidden, np.uint8).tobytes()}
        lists.layer = Layer(self._automaton, views, self.layer.texts)
        return lists

    def __copy__(self) -> "WordLists":
        lists = object.__new__(WordLists)
        vars(lists).update(vars(self))
        return lists

    def lookup(self, key: str) -> Sequence[Listing]:
        return [listing for listing, _ in self.counted(key)]

    def counted(self, key: str) -> list[tuple[Listing, int]]:
        """A form's listings, each with its number."""
        layer, found = self.layer, []
        form = layer.find(key)
        for at in range(layer.first(form), layer.end(form)):
            listing = Listing(
                m.with_case(key, layer.column(at, columns.FORM_CASE)),
                m.with_case(layer.lemma(key, at), layer.column(at, columns.LEMMA_CASE)),
                m.CATEGORIES[layer.column(at, columns.POS)],
                layer.text(at, columns.MORPH),
                layer.text(at, columns.ORIGIN),
            )
            found.append((listing, layer.column(at, columns.COUNT)))
        return found

    def frequency(self, key: str) -> float:
        return m.zipf_of(self.layer.marks_of(self.layer.find(key))) / m.ZIPF_STEPS

    def usage(self, key: str) -> Usage:
        layer, form = self.layer, self.layer.find(key)
        *numbers, lower, title = (layer.usage(form, column) for column in range(USAGE_WIDTH))
        return Usage(self.frequency(key), *numbers, (layer.texts[lower], layer.texts[title]))  # type: ignore[call-arg, arg-type]

    def having(self, origin: str) -> np.ndarray:
        """For each of `keys()`, whether it has a listing of that origin."""
        texts, arrays = self.layer.texts, self.arrays
        of_kinds = arrays["kinds"][:, columns.ORIGIN] == (
            texts.index(origin) if origin in texts else -1
        )
        counts = np.append(0, np.cumsum(of_kinds[arrays["kinds_of"]]))
        return np.diff(counts[arrays["starts"]])[arrays["records"]] > 0

    def keys(self, least_zipf: float = 0.0) -> Iterator[str]:
        """The forms that are at least so frequent, hidden or not."""
        numbers = np.flatnonzero(self.arrays["zipfs"] >= least_zipf * m.ZIPF_STEPS)
        return map(self._automaton.word, numbers.tolist())

    def to_bytes(self) -> bytes:
        return dump_arrays(self.arrays)

    @classmethod
    def from_bytes(cls, data: bytes) -> "WordLists":
        return cls.checked(load_arrays(data))

    @classmethod
    def checked(cls, arrays: Mapping[str, np.ndarray]) -> "WordLists":
        """From a file's arrays, whose texts may be damaged too."""
        lists = cls(arrays)
        for number in set(arrays["kinds"][:, columns.MORPH].tolist()):
            parse_morph(lists.layer.texts[number])
        # Halves of surrogate pairs are no letters, and cannot be encoded.
        "".join(map(chr, arrays["letters"][arrays["letters"] >= 0xD800].tolist())).encode()
        return lists


_UNUSED = Usage()


def _narrow(array: np.ndarray) -> np.ndarray:
    """In few bytes, and column by column, which compresses best."""
    return np.asfortranarray(array.astype(np.min_scalar_type(array.max(initial=0))))


def _edit(key: str, lemma: str) -> tuple[int, str, int, int, str]:
    """The first five columns of a kind: the shortest way from a form to its lemma."""
    same = m.shared_length(key, lemma)
    best = len(key) - same, lemma[same:], 0, 0, ""
    cost = best[0] + len(best[1])
    for drop, put in _INNER_CHANGES if best[0] > 2 and len(best[1]) > 1 else ():
        run = m.shared_length(key[same + drop :], lemma[same + put :])
        cut, add = len(key) - same - drop - run, lemma[same + put + run :]
        if run and drop + put + cut + len(add) < cost:
            best = cut, add, same and drop + run, drop, lemma[same : same + put]
            cost = drop + put + cut + len(add)
    return best


def _check(arrays: Mapping[str, np.ndarray], size: int, texts: int) -> None:
    kinds, usages, starts = arrays["kinds"], arrays["usages"], arrays["starts"]
    if (
        any(arrays[name].shape != (size,) for name in ("records", "zipfs", "used"))
        or kinds.shape[1:] != (KIND_WIDTH,)
        or usages.shape != (1 + arrays["used"].sum(), USAGE_WIDTH)
        or not (arrays["heads"] >> 1).sum() == len(arrays["letters"]) == len(arrays["targets"])
        or starts[-1:].tolist() != [len(arrays["kinds_of"])]
        or (np.diff(starts) < 0).any()
    ):
        raise ValueError("the arrays do not fit together")
    for values, limit in (
        (arrays["records"], len(starts) - 1),
        (arrays["used"], 2),
        (arrays["kinds_of"], len(kinds)),
        (kinds[:, columns.FORM_CASE : columns.LEMMA_CASE + 1], m.UPPER + 1),
        (kinds[:, columns.POS], len(m.CATEGORIES)),
        (kinds[:, _TEXT_COLUMNS], texts),
        (usages[:, columns.LOWER_LABELS :], texts),
    ):
        whole(values, values.ndim, limit)


def _marks(arrays: Mapping[str, np.ndarray], texts: list[str]) -> np.ndarray:
    """For each record, all that its kinds say of a spelling."""
    kinds, starts = arrays["kinds"], arrays["starts"]

    def by_text(column: int, value_of: Callable[[str], int]) -> np.ndarray:
        numbers = kinds[:, column].tolist()
        values = {number: value_of(texts[number]) for number in set(numbers)}
        return np.array([values[number] for number in numbers], np.int32)

    pos = kinds[:, columns.POS]
    as_lemma = (
        (1 << pos) & m.IS_LEMMA
        | (pos == m.AUX) << m.VERB
        | by_text(columns.ORIGIN, lambda origin: _ORIGIN_MARKS.get(origin, m.IN_LIST))
        | np.where(kinds[:, columns.LEMMA_CASE], m.IS_CAPITALISED, m.IS_LOWER)
        | (pos == m.NOUN) * by_text(columns.MORPH, m.gender_bits) << m.GENDER_SHIFT
    )
    is_plural = by_text(columns.MORPH, lambda morph: "Number=Plur" in morph) & (pos == m.NOUN)
    as_form = (
        m.IS_FORM | ((pos != m.VERB) & (pos != m.AUX)) * m.IS_NOMINAL_FORM | is_plural * m.IS_PLURAL
    )
    is_form = kinds[:, : columns.PUT + 1].any(1)
    of_runs = np.append(np.where(is_form, as_form, as_lemma)[arrays["kinds_of"]], 0)
    joined = np.bitwise_or.reduceat(of_runs[: starts[-1] + 1], starts)[:-1]
    return (joined * (np.diff(starts) > 0)).astype(np.int32)
