"""Undoes what typesetting did to a text: ligatures, broken words and running heads."""

import logging
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Protocol

from spacy_defaulter.formats.conventions import conventions

logger = logging.getLogger(__name__)

_LIGATURE = re.compile("[\ufb00-\ufb06]")
_HYPHENS = "-‐\xad¬"
_BREAK = re.compile(rf"(?<=[\w\u0300-\u036f])([{_HYPHENS}])[ \t]*(\n[\n\f \t]{{0,200}})(?=\w)")
_LETTERS = r"[\w\u0300-\u036f]"
_LONGEST_PART = 60
# So many characters are looked at together, to see how the text spells a word elsewhere.
_WINDOW = 500_000
# On the Zipf scale. Rarer strings are as often syllables as words.
_COMMON = 3.0
_RARE = 2.0
# So many lines at each end of a page may be its head or foot, on at least so many pages.
_MARGIN, _LEAST_PAGES = 3, 3


class Words(Protocol):
    """A lexicon, whose keys are in lower case."""

    def lookup(self, key: str) -> Sequence[object]: ...

    def frequency(self, key: str) -> float: ...


def restored(lines: Iterable[str], lang: str | None, lexicon: Words | None) -> Iterator[str]:
    window: list[str] = []
    size = 0
    for line in lines:
        window.append(line)
        size += len(line) + 1
        ends_word = line.strip() and not line.rstrip().endswith(tuple(_HYPHENS))
        if size > _WINDOW * (1 if ends_word else 2):
            yield from _Window(window, lang, lexicon).lines()
            window, size = [], 0
    yield from _Window(window, lang, lexicon).lines()


def running_lines(pages: Sequence[Sequence[str]]) -> set[tuple[int, int]]:
    """The pages and lines of heads and feet: those that the next pages repeat, but for numbers."""

    def pattern(line: str) -> str:
        return re.sub(r"\d+|\b[ivxlc]+\b|\s", "", line)

    found = set()
    for end in (0, -1):
        for depth in range(_MARGIN):
            places = [
                (number, index, pattern(page[index]))
                for number, page in enumerate(pages)
                if len(page) > depth + 1
                for index in [len(page) - 1 - depth if end else depth]
                if not depth or (number, index + (1 if end else -1)) in found
            ]
            for at, (number, index, text) in enumerate(places):
                # Left and right pages may differ, and a chapter's title changes.
                near = places[max(0, at - 2 * _LEAST_PAGES) : at + 2 * _LEAST_PAGES]
                same = sum(
                    text == other and abs(number - n) <= 2 * _LEAST_PAGES for n, _, other in near
                )
                if same >= _LEAST_PAGES:
                    found.add((number, index))
    return found


class _Window:
    def __init__(self, lines: list[str], lang: str | None, lexicon: Words | None) -> None:
        self.text = _LIGATURE.sub(lambda m: unicodedata.normalize("NFKC", m[0]), "\n".join(lines))
        self.own = conventions(lang)
        self.lexicon = lexicon
        if self.text.count("\f") >= _LEAST_PAGES - 1:
            self._drop_running_lines()

    def lines(self) -> list[str]:
        return _BREAK.sub(self._mended, self.text).split("\n")

    def _drop_running_lines(self) -> None:
        pages = [page.split("\n") for page in self.text.split("\f")]
        filled = [[i for i, line in enumerate(page) if line.strip()] for page in pages]
        texts = [[page[i] for i in own] for page, own in zip(pages, filled, strict=True)]
        if running := sorted(running_lines(texts)):
            example = texts[running[0][0]][running[0][1]].strip()
            logger.warning("left out %d heads and feet of pages, such as %r", len(running), example)
            for number, index in running:
                pages[number][filled[number][index]] = ""
            self.text = "\f".join(map("\n".join, pages))

    @cached_property
    def _spellings(self) -> Counter[str]:
        """The text's words, and each two that a hyphen joins."""
        text = _key(self.text)
        pairs = re.findall(r"\b(?=(\w+-\w+))", text)
        return Counter(re.findall(r"\w+", text) + pairs)

    def _mended(self, match: re.Match[str]) -> str:
        start, end = match.span()
        before = self.text[max(0, start - _LONGEST_PART) : start]
        left = re.split(f"(?!{_LETTERS}).", before, flags=re.DOTALL)[-1]
        right = re.split(f"(?!{_LETTERS}).", self.text[end : end + _LONGEST_PART], flags=re.S)[0]
        if match[1] == "\xad":
            return ""
        joint = self._joint(left, right)
        if match[2].count("\n") > 1 and "\f" not in match[2]:
            # After an empty line, only a word that is surely whole is joined.
            return match[0] if joint or not self._familiarity(_key(left + right)) else ""
        return match[0] if joint == " " or (joint and match[1] == "¬") else joint

    def _joint(self, left: str, right: str) -> str:
        """What belongs between the two: nothing, a hyphen, or a space after a hyphen that stays."""
        first, second = _key(left), _key(right)
        solid, hyphenated = first + second, f"{first}-{second}"
        conjunction = self.own.items("conjunction").get(right)
        if conjunction == "always" or (conjunction and not self._familiarity(solid)):
            return " "
        is_one_case = (left + right).isupper() or (right[0].islower() and not left[1:].isupper())
        if not (is_one_case and solid.isalpha()) or len(first) < 2:
            # Only the text itself can vouch for JavaScript or PCs.
            return "" if self._spellings[solid] > self._spellings[hyphenated] else "-"
        if lead := self._spellings[solid] - self._spellings[hyphenated]:
            return "" if lead > 0 else "-"
        are_words = self._is_word(first) and self._is_word(second)
        lead_of_solid = self._familiarity(solid) - self._familiarity(hyphenated)
        # Lists have wellknown too, as a rare misspelling.
        is_rare = self.lexicon is not None and self.lexicon.frequency(solid) < _RARE
        is_doubtful = are_words and is_rare and len(second) > 3
        if lead_of_solid and (self.own.items("compounds") or not is_doubtful):
            return "" if lead_of_solid > 0 else "-"
        if not are_words:
            return ""
        clashes = any(re.search(pattern, hyphenated) for pattern in self.own.items("keeps hyphen"))
        return "" if self.own.items("compounds") and not clashes else "-"

    def _familiarity(self, key: str) -> float:
        """The Zipf frequency, and 1 more for a listed word."""
        if self.lexicon is None:
            return 0.0
        return bool(self.lexicon.lookup(key)) + self.lexicon.frequency(key)

    def _is_word(self, key: str) -> bool:
        return self._familiarity(key) >= 1 + _COMMON


def _key(text: str) -> str:
    return unicodedata.normalize("NFC", text).lower()
