"""How people write term lists in each language, from the tables `languages/LANG/lists.tsv`."""

import re
import unicodedata
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from spacy_defaulter import languages
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import OPEN_CATEGORIES, UPOS, parse_upos
from spacy_defaulter.formats.text import read_lines

_TABLE = "lists.tsv"
# The language of UD's own labels, which turn up in lists of any other.
_COMMON = "en"
_GENDERS, _NUMBERS = ("Masc", "Fem", "Neut", "Com"), ("Sing", "Plur")
_EITHER = "Either"
_BETWEEN_LABELS = re.compile(r"[\s.,;/+|()]+")
_ENDING = re.compile(r"(?<!\w)-")
_LONGEST_LABEL = 60

#: The roles of columns that may hold a list's words.
WORD_ROLES = ("word", "lemma", "form")


class Label(NamedTuple):
    """What an article, or a mark such as *n.m.*, says of a word."""

    pos: str = ""
    genders: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()
    #: Whether the word has one of the genders, as after *ein*, and not all, as with *m/f*.
    is_open: bool = False


class Heading(NamedTuple):
    """What a column's name says. Both may be empty."""

    role: str = ""
    lang: str = ""


def simplified(text: str) -> str:
    """Without capitals, accents and the signs that join words."""
    letters = unicodedata.normalize("NFD", text.lower().replace("’", "'"))
    return " ".join(re.sub(r"[\u0300-\u036f]", "", re.sub(r"[-_.:*()\[\]]", " ", letters)).split())


class Conventions:
    """Those of one language. With no language, whatever any bundled one understands."""

    def __init__(self, lang: str | None) -> None:
        self.lang = lang
        self._rows = [row for own in ([lang] if lang else bundled()) for row in _table(own)]
        self.articles = {text: _label(meaning) for text, meaning in self.items("article").items()}
        #: The treebank's value for each gender that a person may give.
        self.genders = self.items("genders")
        if not lang or not self._rows:
            self.genders = {gender: gender for gender in _GENDERS}
        #: The features of the plural that lists give.
        self.plural_cell = next(iter(self.items("plural cell") if lang else ()), "Number=Plur")
        self._own = self._labels(self._rows)
        self._common = self._labels(_table(_COMMON))
        self._cached_label = lru_cache(4096)(self._label)

    @cache  # noqa: B019  There is one instance a language.
    def items(self, kind: str) -> dict[str, str]:
        """The spellings in the rows of a kind, each with the meaning of its first row."""
        found: dict[str, str] = {}
        for own, meaning, spellings in self._rows:
            if own == kind:
                found |= {text: meaning for text in spellings if text not in found}
        return found

    @cache  # noqa: B019
    def rewrites(self, kind: str) -> list[tuple[str, str]]:
        """Items such as `al>aux`, as pairs."""
        return [(old, new) for old, _, new in (text.partition(">") for text in self.items(kind))]

    def label(self, text: str, role: str = "") -> Label | None:
        """`role` is `pos` or `gender` in a column of those, which may be in any language."""
        is_possible = len(text) <= _LONGEST_LABEL and not _ENDING.search(text)
        return self._cached_label(text, role) if is_possible else None

    def has_label(self, text: str) -> bool:
        """Whether the language's own table has it."""
        return simplified(text) in self._own

    def _label(self, text: str, role: str) -> Label | None:
        text = re.sub(r"(?i)\b(gender|number)=", "", text)
        if whole := self._one_label(text, role):
            return whole if any(whole) or text.lower() in self.articles else None
        tokens = [token for token in _BETWEEN_LABELS.split(text) if token]
        labels: list[Label] = []
        while tokens:
            # Labels of two words, such as `proper noun`, come before their parts.
            for size in (2, 1):
                # In `s.n.` the category is said already, so `n` is a gender.
                has_pos = any(label.pos for label in labels)
                if found := self._one_label(" ".join(tokens[:size]), "gender" if has_pos else role):
                    break
            else:
                return None
            labels.append(found)
            del tokens[:size]
        if not any(map(any, labels)):
            return None
        genders = tuple(dict.fromkeys(gender for label in labels for gender in label.genders))
        numbers = [label.numbers for label in labels if len(label.numbers) == 1]
        pos = next((label.pos for label in labels if label.pos), "")
        return Label(pos, genders, numbers[-1] if numbers else ())

    def _one_label(self, text: str, role: str) -> Label | None:
        name = simplified(text)
        others = conventions(None) if role else self
        found = [table[name] for table in (self._own, self._common, others._own) if name in table]
        with suppress(DefaulterError):
            if role != "gender" or parse_upos(name) in OPEN_CATEGORIES:
                found.insert(0, Label(parse_upos(name)))
        wanted = (x for x in found if (x.pos if role == "pos" else role and x.genders))
        return next(wanted, found[0] if found else None)

    @staticmethod
    def _labels(rows: list[tuple[str, str, list[str]]]) -> dict[str, Label]:
        return {
            simplified(text): _label(meaning)
            for kind, meaning, spellings in reversed(rows)
            if kind in ("article", "label")
            for text in spellings
            if kind == "label" or len(text) > 1  # Such an article is one only before its word.
        }


@cache
def conventions(lang: str | None) -> Conventions:
    return Conventions(lang)


def heading(cell: str, *codes: str | None) -> Heading:
    """Reads a column's name in any bundled language, such as `Genus`, `Deutsch` or `Term (de)`.

    `codes` are languages that may be named although they have no table.
    """
    roles, names = _headings()
    names = names | {code: code for code in codes if code}
    name = "" if cell.startswith("-") else simplified(cell)
    if name in roles or name in names:
        return Heading(roles.get(name, "word"), names.get(name, ""))
    if re.fullmatch(r"[a-z]{2}[-_][A-Z]{2}", cell):
        return Heading("word", cell[:2])
    words = name.split()
    rest = " ".join(word for word in words if word not in names)
    lang = next((names[word] for word in words if word in names), "")
    return Heading(roles.get(rest, "word"), lang) if lang and rest in (*roles, "") else Heading()


def is_own_name(cell: str, lang: str | None) -> bool:
    """Whether the language has this name for a column."""
    names = conventions(lang).items("column")
    return simplified(cell) in {simplified(name) for name in names}


def is_likely_word(cell: str, lang: str | None) -> bool:
    """Whether a column's name may well be a word of a list in the language."""
    names = conventions(lang).items("column")
    return simplified(cell) in {simplified(name) for name in names if name.startswith("*")}


@cache
def _headings() -> tuple[dict[str, str], dict[str, str]]:
    every = conventions(None)
    names = {simplified(name): lang for name, lang in every.items("language").items()}
    roles = {simplified(name): role for name, role in every.items("column").items()}
    return roles, names | {lang: lang for lang in names.values()}


def _label(meaning: str) -> Label:
    values = meaning.split()
    pos = next((value for value in values if value in UPOS), "")
    genders, numbers = (tuple(v for v in values if v in own) for own in (_GENDERS, _NUMBERS))
    return Label(pos, genders, numbers, _EITHER in values)


@cache
def bundled() -> list[str]:
    return sorted(path.parent.name for path in languages.FOLDER.glob(f"*/{_TABLE}"))


@cache
def _table(lang: str) -> list[tuple[str, str, list[str]]]:
    if lang not in bundled():
        return []
    lines = (line for _, line in read_lines(languages.FOLDER / lang / _TABLE))
    rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return [(kind, meaning, spellings.split(", ")) for kind, meaning, spellings in rows]
