"""Entries: what a user's lexicon is made of, and what defaulting proposes."""

import gc
import gzip
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from types import NoneType
from typing import Any, NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.jsonl import NO_JSON, dump_json, read_jsonl
from spacy_defaulter.formats.labels import clean_morph, clean_pos
from spacy_defaulter.formats.output import open_binary_output, open_output
from spacy_defaulter.formats.sheet import is_sheet_name, read_sheet, write_sheet
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import check_term, first_lines

FORMAT = 1
STATUSES = ("proposed", "accepted", "rejected")
#: The key under which a revised entry records what a person typed.
TYPED = "typed"

# What an absent key means, in the order in which keys are written.
_DEFAULTS: dict[str, Any] = {
    **{"lang": None, "words": [], "lemma": None, "pos": None, "features": {}, "level": None},
    **{"base": None, "confidence": None, "status": "accepted", "force": False, "forms": []},
    "alternatives": [],
}
_LANGUAGE_CODE = re.compile(r"[A-Za-z][-\w]*", re.ASCII)
_DEFAULTED_KEYS = frozenset(_DEFAULTS) - {"force", "alternatives"}


class Form(NamedTuple):
    form: str
    morph: str


class PackedForms(Sequence[Form]):
    """Forms in a fifth of a list's memory: entries share their features, and cells their text."""

    __slots__ = ("morphs", "texts")

    def __init__(self, forms: Sequence[Form]) -> None:
        texts: dict[str, str] = {}
        self.texts = tuple([texts.setdefault(text, text) for text, _ in forms])
        self.morphs = _shared(tuple([morph for _, morph in forms]))

    @classmethod
    def of(cls, forms: Sequence[Form]) -> "PackedForms":
        return forms if type(forms) is cls else cls(forms)

    def __len__(self) -> int:
        return len(self.texts)

    def __iter__(self) -> Iterator[Form]:
        return map(Form, self.texts, self.morphs)

    def __getitem__(self, index: Any) -> Any:
        return list(self)[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))


@lru_cache(maxsize=4096)
def _shared(morphs: tuple[str, ...]) -> tuple[str, ...]:
    return morphs


@dataclass(slots=True)
class Entry:
    """A lemma with its category, and whatever else is known of it."""

    lemma: str
    pos: str
    lang: str | None = None
    words: list[str] = field(default_factory=list)
    features: dict[str, str] = field(default_factory=dict)
    level: int | None = None
    base: str | None = None
    confidence: float | None = None
    status: str = "accepted"
    force: bool = False
    forms: list[Form] = field(default_factory=list)
    alternatives: list[dict[str, Any]] = field(default_factory=list)
    extra: dict[str, Any] = field(default_factory=dict)
    """Every other key, such as `count`, `examples` or a user's own."""
    form_extra: dict[Form, dict[str, Any]] = field(default_factory=dict, repr=False)
    """The other keys of those forms that have any."""
    given: frozenset[str] | None = field(default=None, compare=False, repr=False)
    """The keys that it was read with, which are written again even if they say nothing."""
    path: StrPath | None = field(default=None, compare=False, repr=False)
    line: int | None = field(default=None, compare=False, repr=False)

    @property
    def morph(self) -> str:
        """The features as a UD string."""
        return clean_morph("|".join(f"{name}={value}" for name, value in self.features.items()))

    @property
    def typed(self) -> dict[str, Any]:
        typed = self.extra.get(TYPED) or {}
        if not isinstance(typed, dict):
            raise self.error(f'"{TYPED}" must be an object such as {{"gender": "Fem"}}')
        return typed

    def typed_forms(self) -> list[Form]:
        """In an entry that was never defaulted, every form is a person's."""
        if "forms" in self.typed:
            return [_form(item, {}) for item in _list(self.typed, "forms")]
        return list(self.forms) if self.level is None else []

    def rivals(self) -> Iterator["Entry"]:
        """Those of the alternatives that are readings; any object may stand there."""
        for alternative in self.alternatives:
            with suppress(DefaulterError):
                yield Entry.from_json({"lemma": self.lemma, "pos": self.pos, **alternative})

    def rival_genders(self) -> dict[str, float]:
        """The other genders among the alternatives, with their shares, until one is chosen."""
        if self.status != "proposed" or self.force or not self.alternatives:
            return {}
        gender = self.features.get("Gender")
        return {
            a.features["Gender"]: (a.confidence or 0) / (self.confidence or 1)
            for a in self.rivals()
            if (a.lemma, a.pos) == (self.lemma, self.pos) and "gender" not in self.typed
            if a.features.get("Gender", gender) != gender
        }

    def error(self, cause: str) -> DefaulterError:
        """An error that names the entry's file and line."""
        return DefaulterError(cause, self.path, self.line)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Entry":
        """Checks a JSON object, and tidies the spelling of its words and labels."""
        if not isinstance(data, (dict, Mapping)):
            raise _wrong("an entry", 'an object such as {"lemma": "yeet", "pos": "VERB"}', data)
        get = data.get
        if "format" in data:
            _check_format(data["format"])
        for key in ("lemma", "pos"):
            if get(key) is None:
                raise DefaulterError(f'the entry has no "{key}"')
        pos = clean_pos(_text(data["pos"], '"pos"'))
        if not pos:
            raise _wrong('"pos"', "a UPOS tag such as NOUN", data["pos"])
        given, other_keys = _sort_keys(tuple(data))
        entry = cls(_text(data["lemma"], '"lemma"'), pos, given=given)
        entry.lang = parse_lang(get("lang"))
        if get("base") not in (None, ""):
            entry.base = _text(data["base"], '"base"')
        entry.words = [_text(word, 'each of "words"') for word in _list(data, "words")]
        entry.features = _features(get("features"))
        entry.level = _level(get("level"))
        entry.confidence = _confidence(get("confidence"))
        entry.status = _status(get("status"))
        if not isinstance(get("force"), (bool, NoneType)):
            raise _wrong('"force"', "true or false", data["force"])
        entry.force = bool(get("force"))
        entry.forms = [_form(item, entry.form_extra) for item in _list(data, "forms")]
        entry.alternatives = list(_list(data, "alternatives"))
        for alternative in entry.alternatives:
            if not isinstance(alternative, dict):
                raise _wrong('each of "alternatives"', "an object", alternative)
        entry.extra = {key: data[key] for key in other_keys}
        return entry

    def to_json(self) -> dict[str, Any]:
        """The keys that it was read with or that say something; all, for a newly defaulted one."""
        given = self.given
        if given is None:
            given = frozenset() if self.level is None else _DEFAULTED_KEYS
        data = {
            key: value.copy() if isinstance(value, (list, dict)) else value
            for key, default in _DEFAULTS.items()
            if (value := getattr(self, key)) != default or key in given
        }
        if self.forms:
            data["forms"] = [
                {"form": item[0], "morph": item[1], **self.form_extra.get(item, {})}
                for item in self.forms
            ]
        return data | self.extra


def read_entries(path: StrPath, lang: str | None = None) -> list[Entry]:
    """The entries of a JSON Lines file or a spreadsheet; the content tells which it is."""
    with _without_garbage_collection():
        return list(iterate_entries(path, lang))


def read_lexicon(path: StrPath, lang: str | None = None) -> list[Entry]:
    """`read_entries` for entries that stay in memory and are only read, so that they can share."""
    entries = []
    shared: dict[tuple, Any] = {}
    with _without_garbage_collection():
        for entry in iterate_entries(path, lang):
            for key in ("lang", "status"):
                setattr(entry, key, shared.setdefault((getattr(entry, key),), getattr(entry, key)))
            for key in ("words", "forms", "alternatives", "extra", "form_extra"):
                if not getattr(entry, key):
                    setattr(entry, key, shared.setdefault((key, None), getattr(entry, key)))
            entry.words[:] = (entry.lemma if w == entry.lemma else w for w in entry.words)
            entry.features = shared.setdefault(tuple(entry.features.items()), entry.features)
            if entry.forms:
                entry.forms = PackedForms(entry.forms)  # type: ignore[assignment]
            entries.append(entry)
    return entries


def iterate_entries(path: StrPath, lang: str | None = None) -> Iterator[Entry]:
    """`read_entries`, one at a time."""
    lines = first_lines(path)
    start = next((line for line in lines if not line.startswith(NO_JSON)), "")
    is_json = start.startswith(("{", "["))
    for number, data in read_jsonl(path, lang) if is_json else read_sheet(path, lang):
        try:
            entry = Entry.from_json(data)
        except DefaulterError as error:
            raise error.at(path, number) from None
        entry.path, entry.line = path, number
        yield entry


def write_entries(entries: Iterable[Entry], path: StrPath | None) -> None:
    """Writes JSON Lines, or a spreadsheet if the name ends in `.csv`, `.tsv` or `.xlsx`."""
    records = (entry.to_json() for entry in entries)
    if path is not None and is_sheet_name(path):
        write_sheet(list(records), path)
    elif path is not None and Path(path).suffix.lower() == ".gz":
        with open_binary_output(path) as raw, gzip.GzipFile("", "wb", 6, raw, mtime=0) as zipped:
            zipped.writelines(f"{dump_json(record)}\n".encode() for record in records)
    else:
        with open_output(path) as stream:
            stream.writelines(f"{dump_json(record)}\n" for record in records)


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Entries have no cycles, and looking for some among millions of forms doubles the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@lru_cache(maxsize=256)
def _sort_keys(keys: tuple[str, ...]) -> tuple[frozenset[str], tuple[str, ...]]:
    """The keys as a set that entries share, and those of them that belong in `extra`."""
    return frozenset(keys), tuple(key for key in keys if key not in _DEFAULTS)


def _wrong(what: str, expected: str, value: Any) -> DefaulterError:
    return DefaulterError(f"{what} must be {expected}, not {repr(value)[:60]}")


def _check_format(version: Any) -> None:
    if type(version) is not int or version < 1:
        raise _wrong('"format"', "a whole number from 1", version)
    if version > FORMAT:
        raise DefaulterError(
            f"the entry is of format {version}, which is newer than this release reads "
            f"(format {FORMAT}); upgrade spacy-defaulter"
        )


def _text(value: Any, what: str) -> str:
    text = value.strip() if isinstance(value, str) else ""
    if not text or (not text.isprintable() and any(char in text for char in "\t\r\n\0")):
        raise _wrong(what, "text on one line", value)
    return check_term(text if text.isascii() else unicodedata.normalize("NFC", text))


def parse_lang(value: Any) -> str | None:
    """A language code as entries spell it, or None for none."""
    if value is None or value == "":
        return None
    if not isinstance(value, str) or not _LANGUAGE_CODE.fullmatch(value.strip()):
        raise _wrong('"lang"', "a language code such as de", value)
    return value.strip().lower()


def _list(data: Mapping[str, Any], key: str) -> list[Any]:
    value = data.get(key)
    if value is not None and not isinstance(value, list):
        raise _wrong(f'"{key}"', "a list", value)
    return value or []


def _features(value: Any) -> dict[str, str]:
    if value is None:
        return {}
    if isinstance(value, dict):
        pairs = []
        for name, values in value.items():
            # `"Person": 3` and `"Case": ["Acc", "Nom"]` are natural JSON for what UD spells out.
            items = values if isinstance(values, list) else [values]
            if not all(type(item) in (str, int) for item in items):
                raise _wrong(f"the feature {name!r}", 'text such as "Fem"', values)
            pairs.append(f"{name}={','.join(map(str, items))}")
        value = "|".join(pairs)
    if not isinstance(value, str):
        raise _wrong('"features"', 'an object such as {"Gender": "Fem"}', value)
    return _feature_values(value).copy()


@lru_cache(maxsize=1024)
def _feature_values(morph: str) -> dict[str, str]:
    pairs = clean_morph(morph).split("|")
    return {name: values for name, _, values in (pair.partition("=") for pair in pairs) if name}


def _level(value: Any) -> int | None:
    if value is not None and (isinstance(value, bool) or value not in (0, 1, 2)):
        raise _wrong('"level"', "0, 1 or 2", value)
    return None if value is None else int(value)


def _confidence(value: Any) -> float | None:
    if value is not None and not (type(value) is not bool and _is_probability(value)):
        raise _wrong('"confidence"', "a number from 0 to 1", value)
    return None if value is None else float(value)


def _is_probability(value: Any) -> bool:
    return isinstance(value, (int, float)) and 0 <= value <= 1


def _status(value: Any) -> str:
    status = "accepted" if value is None else str(value).strip().lower()
    if status not in STATUSES:
        raise _wrong('"status"', "proposed, accepted or rejected", value)
    return status


def _form(item: Any, extra: dict[Form, dict[str, Any]]) -> Form:
    if not isinstance(item, dict) or "form" not in item:
        example = 'an object such as {"form": "mice", "morph": "Number=Plur"}'
        raise _wrong('each of "forms"', example, item)
    morph = item.get("morph", "")
    if not isinstance(morph, (str, NoneType)):
        raise _wrong('a form\'s "morph"', "text such as Number=Plur", morph)
    form = Form(_text(item["form"], 'a "form"'), clean_morph(morph or ""))
    if len(item) > 1 + ("morph" in item):
        extra[form] = {key: value for key, value in item.items() if key not in Form._fields}
    return form
