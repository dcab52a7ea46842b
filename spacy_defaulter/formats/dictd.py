"""Reads a dictd database: an index, and articles that are fetched only when they are asked for."""

import gzip
import re
import struct
import unicodedata
import zlib
from bisect import bisect_left
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import read_text

_INDEX = ".index"
_ARTICLES = (".dict.dz", ".dict")
_DIGITS = {
    digit: value
    for value, digit in enumerate(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
    )
}
_MALFORMED = re.compile(r"\n(?![^\t\n]*\t[A-Za-z0-9+/]+\t[A-Za-z0-9+/]+(?:\t.*)?\n|\n|\Z)")
_CASE_SENSITIVE = re.compile("^00-?database-?case-?sensitive\t", re.MULTILINE)
_HEADWORD = re.compile("^[^\t\n]+", re.MULTILINE)
_ABOUT = re.compile("00-?database")
_CACHED_CHUNKS = 256
# The flags of a gzip header.
_CHECKSUM, _EXTRA, _NAME, _COMMENT = 2, 4, 8, 16


def find_index(path: StrPath) -> Path | None:
    """The index of a database, given either of its files or their common stem."""
    name = str(path)
    for suffix in (_INDEX, *_ARTICLES):
        if name.endswith(suffix):
            index = Path(name.removesuffix(suffix) + _INDEX)
            # A tab-separated dictionary may be called `.dict` too.
            return index if suffix != ".dict" or index.exists() else None
    index = Path(name + _INDEX)
    return index if index.is_file() and not Path(name).is_file() else None


class Dictd:
    def __init__(self, index: Path) -> None:
        self.index = index
        text = read_text(index)
        if fault := _MALFORMED.search(f"\n{text}\n"):
            cause = "expected a headword, an offset and a length, separated by tabs"
            raise DefaulterError(cause, index, text.count("\n", 0, fault.start()) + 1)
        if "sensitive\t" in text and _CASE_SENSITIVE.search(text):
            text = _HEADWORD.sub(lambda match: _lower(match[0]), text)
        # A search in sorted lines needs no table of half a million headwords.
        self._lines = sorted(text.split("\n"))
        if not self._lines[-1]:
            raise DefaulterError("the index is empty", index)
        stem = str(index).removesuffix(_INDEX)
        paths = [Path(stem + suffix) for suffix in _ARTICLES]
        self.path = next((path for path in paths if path.is_file()), paths[0])
        self._articles = _Articles(self.path)

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[str]:
        """Every article but those about the database itself."""
        rows = (line.split("\t") for line in self._lines if line and not _ABOUT.match(line))
        places = {(_number(row[1]), _number(row[2])): row[0] for row in rows}
        return (self._article(key, *place) for place, key in sorted(places.items()))

    def headwords(self) -> Iterator[str]:
        """Of each line of the index, so some come several times."""
        return (line.partition("\t")[0] for line in self._lines)

    def articles(self, headword: str) -> list[str]:
        """The articles under a headword, in their order. Capitals and punctuation are ignored."""
        lower = _lower(headword)
        # Unless it is told to keep all characters, dictfmt indexes only these.
        bare = "".join(c for c in lower if c.isalpha() or c.isdecimal() or c.isspace())
        keys = {headword, headword.lower(), lower, bare, " ".join(bare.split())}
        places = {place: key for key in keys for place in self._places(key)}
        return [self._article(key, *place) for place, key in sorted(places.items())]

    def _places(self, key: str) -> list[tuple[int, int]]:
        first = bisect_left(self._lines, key + "\t")
        last = bisect_left(self._lines, key + "\n", first)
        cells = (line.split("\t") for line in self._lines[first:last])
        return [(_number(row[1]), _number(row[2])) for row in cells]

    def _article(self, key: str, start: int, length: int) -> str:
        data = self._articles.read(start, length)
        try:
            if len(data) == length:
                return unicodedata.normalize("NFC", data.decode("utf-8"))
            cause = f"the article on {key!r} lies beyond the end of {self.path.name}"
        except UnicodeDecodeError:
            cause = f"the article on {key!r} in {self.path.name} is not UTF-8"
        rows = (line.split("\t") for line in read_text(self.index).split("\n"))
        lines = (n for n, row in enumerate(rows, 1) if row[1:] and _number(row[1]) == start)
        raise DefaulterError(cause, self.index, next(lines, None))


def _lower(text: str) -> str:
    """Letter by letter, as dictfmt does it: no final sigma, and no dot left over from İ."""
    return "".join(letter.lower()[0] for letter in text)


def _number(digits: str) -> int:
    value = 0
    for digit in digits:
        value = value * 64 + _DIGITS[digit]
    return value


class _Articles:
    """Plain text, gzip, or dictzip: gzip whose header lists chunks that unpack on their own."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._size = 0
        self._starts: list[int] = []
        self._chunk = lru_cache(_CACHED_CHUNKS)(self._unpack)
        try:
            self._data = path.read_bytes()
            if self._data.startswith(b"\x1f\x8b"):
                self._read_header()
                if not self._size:
                    self._data = gzip.decompress(self._data)
        except FileNotFoundError:
            raise DefaulterError("no such file; it must lie beside its index", path) from None
        except (EOFError, ValueError, IndexError, struct.error, zlib.error, gzip.BadGzipFile):
            raise self._damaged() from None
        except OSError as error:
            raise DefaulterError(f"cannot be read: {error.strerror}", path) from None

    def read(self, start: int, length: int) -> bytes:
        if not self._size:
            return self._data[start : start + length]
        first, offset = divmod(start, self._size)
        end = min((start + length - 1) // self._size + 1, len(self._starts) - 1)
        return b"".join(map(self._chunk, range(first, end)))[offset : offset + length]

    def _read_header(self) -> None:
        data = self._data
        flags = data[3]
        if not flags & _EXTRA or data[12:14] != b"RA":
            return
        (extra,) = struct.unpack_from("<H", data, 10)
        self._size, count = struct.unpack_from("<HH", data, 18)
        start = 12 + extra
        for flag in (_NAME, _COMMENT):
            if flags & flag:
                start = data.index(0, start) + 1
        lengths = struct.unpack_from(f"<{count}H", data, 22)
        self._starts = list(accumulate(lengths, initial=start + (flags & _CHECKSUM)))
        if self._starts[-1] > len(data):
            raise EOFError

    def _unpack(self, number: int) -> bytes:
        packed = self._data[self._starts[number] : self._starts[number + 1]]
        try:
            return zlib.decompressobj(-zlib.MAX_WBITS).decompress(packed, self._size)
        except zlib.error:
            raise self._damaged() from None

    def _damaged(self) -> DefaulterError:
        return DefaulterError("the compressed file is damaged or cut short", self.path)
