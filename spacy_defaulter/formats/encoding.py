"""Works out the encoding of a file from its bytes and its language."""

import codecs
import os
import re
from collections import Counter
from functools import cache
from importlib import resources
from itertools import pairwise
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError

VARIABLE = "SPACY_DEFAULTER_ENCODING"

# UTF-32 comes first, because its mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Excel also offers "CSV (Macintosh)" and "CSV (MS-DOS)".
_OTHER_CODE_PAGES = {"cp1252": ("mac-roman", "cp850", "iso8859-15"), "cp1250": ("iso8859-2",)}
_SIGNS = "‘’‚“”„«»‹›–—…•·€£§°©®™¡¿±×²³½¼¾µ´\xa0\xad"
_TRAILERS = "°®™²³½¼¾"
_JOINERS = "’‘´–—…·\xa0\xad"
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\ufffd]")


class Alphabet(NamedTuple):
    code_page: str
    letters: str


def set_encoding(name: str | None) -> None:
    """Names the encoding of files that are not UTF-8 and have no byte-order mark.

    It is kept in the environment, so that worker processes read files the same way.
    None, as from an option that was not given, leaves the environment's choice in force.
    """
    if name:
        os.environ[VARIABLE] = _codec(name)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark or the zero bytes of UTF-16 give away."""
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    if b"\0" not in head:
        return None
    chosen = _chosen()
    if chosen and chosen.startswith(("utf-16-", "utf-32-")):
        return chosen
    name = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    text = codecs.getincrementaldecoder(name)("replace").decode(head)
    # 8-bit text with a stray zero also decodes, but to ideographs and not to an alphabet.
    is_text = sum(char < "\u2100" for char in text) * 2 > len(text)
    return name if is_text and not _CONTROL.search(text) else None


def unmarked_encoding(sample: bytes, lang: str | None) -> str:
    """The encoding of bytes that are not all ASCII; the sample may end inside a letter."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    broken = text.count("\ufffd") - sample.count("\ufffd".encode())
    if not broken:
        return "utf-8"
    if chosen := _chosen():
        return chosen
    whole = len(text) - len(text.encode("ascii", "ignore")) - broken
    if whole > broken or re.search("[a-z][ß-ăș-ț]|[ß-ăș-ț][a-z]", text):
        return "utf-8"  # Damaged or mixed: decoding will name the line.
    return _code_page(sample, lang)


def _code_page(sample: bytes, lang: str | None) -> str:
    words = [word for word in dict.fromkeys(_WORD.findall(sample)) if not word.isascii()][:500]
    alphabets = _alphabets()
    if own := alphabets.get(lang or ""):
        pages = [own.code_page, *_OTHER_CODE_PAGES.get(own.code_page, ())]
        fits = {page: _fit(words, page, own.letters) for page in pages}
        # Names and loans bring in the letters of the neighbours.
        neighbours = "".join(a.letters for a in alphabets.values() if a.code_page == own.code_page)
        if fits[own.code_page] == max(fits.values()):
            if _fit(words, own.code_page, neighbours) * 2 > len(words):
                return own.code_page
            fits = _fits_in_any_language(words)
    else:
        fits = _fits_in_any_language(words)
    best = max(fits.values())
    winners = [page for page, fit in fits.items() if fit == best and fit * 2 > len(words)]
    for word in words:
        spellings = {word.decode(page, "replace"): page for page in winners}
        if len(spellings) > 1:
            choices = " or ".join(f"{text[:40]!r} ({page})" for text, page in spellings.items())
            raise _ambiguous(f"a word may be {choices}", winners[0])
    if not winners:
        from charset_normalizer import from_bytes

        guess = from_bytes(sample[:100_000]).best()
        raise _ambiguous("no usual code page fits it", guess.encoding if guess else "cp1252")
    return winners[0]


def _fits_in_any_language(words: list[bytes]) -> dict[str, int]:
    fits: Counter[str] = Counter()
    for page, letters in _alphabets().values():
        fits[page] = max(fits[page], _fit(words, page, letters))
    return dict(sorted(fits.items(), key=lambda item: item[0] != "cp1252"))


def _fit(words: list[bytes], page: str, letters: str) -> int:
    """How many of the words look like words of the alphabet in this code page."""
    allowed = set(letters + letters.upper() + _SIGNS)
    is_latin = min(letters) < "\u0250"
    return sum(_is_likely(word.decode(page, "replace"), allowed, is_latin) for word in words)


def _is_likely(word: str, allowed: set[str], is_latin: bool) -> bool:
    if not all(char.isascii() or char in allowed for char in word):
        return False
    core = word.strip(_SIGNS)
    if len(core) > 1 and word[0] in _TRAILERS:
        return False
    if any(char in _SIGNS and char not in _JOINERS for char in core):
        return False
    accented = sum(char.isalpha() and not char.isascii() for char in core)
    if not accented:
        return True
    plain = sum(char.isascii() for char in core)
    if (not plain and accented > 2) if is_latin else plain:
        return False
    return not any(
        first.islower() and second.isupper() and not second.isascii()
        for first, second in pairwise(core)
    )


def _ambiguous(reason: str, example: str) -> DefaulterError:
    return DefaulterError(
        f"the file is not UTF-8, and {reason}; save it as UTF-8, or name its encoding, "
        f"as in --encoding {example} (or {VARIABLE}={example})"
    )


def _chosen() -> str | None:
    name = os.environ.get(VARIABLE)
    return _codec(name) if name else None


def _codec(name: str) -> str:
    try:
        "a".encode(name)  # Also refuses codecs that are not for text.
    except (LookupError, ValueError):
        raise DefaulterError(f"unknown encoding {name!r}; try a name such as cp1252") from None
    return codecs.lookup(name).name


@cache
def _alphabets() -> dict[str, Alphabet]:
    table = resources.files(__package__).joinpath("alphabets.tsv").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in table.splitlines() if not line.startswith("#"))
    return {lang: Alphabet(page, letters) for lang, page, letters in rows}
