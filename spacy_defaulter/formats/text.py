"""Reads text files, however they were saved."""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import IO

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.encoding import marked_encoding, unmarked_encoding
from spacy_defaulter.formats.source import StrPath, open_input

MAX_LINE_LENGTH = 20_000_000
MAX_TERM_LENGTH = 1000
_CHUNK_SIZE = 1 << 20
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\xd0\xcf\x11\xe0": "an old Office document (.xls or .doc)",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
}
# Files that were joined keep their byte-order marks, at the start of a line.
_MARK = re.compile("^\ufeff+", re.MULTILINE)


def read_text(path: StrPath, lang: str | None = None, *, normalize: bool = True) -> str:
    """A whole file, with `\\n` for every line end. See `read_lines`."""
    with open_input(path) as stream:
        return "".join(_blocks(stream, path, lang, normalize))


def read_lines(
    path: StrPath, lang: str | None = None, *, normalize: bool = True
) -> Iterator[tuple[int, str]]:
    """The numbered lines of a file, without their ends. `-` is standard input.

    `lang` tells which letters are likely in a file that is not Unicode. `normalize` composes
    accents; running text is read without it, so that it stays as it was written.
    """
    with open_input(path) as stream:
        yield from decode_lines(stream, path, lang, normalize=normalize)


def decode_lines(
    stream: IO[bytes], path: StrPath, lang: str | None = None, *, normalize: bool = True
) -> Iterator[tuple[int, str]]:
    """`read_lines` for a file that is open already."""
    number = 1
    for block in _blocks(stream, path, lang, normalize):
        lines = block.removesuffix("\n").split("\n")
        yield from enumerate(lines, number)
        number += len(lines)


def first_lines(path: StrPath) -> list[str]:
    """The start of a file, to tell its format by: only ASCII is sure to be decoded rightly.

    A pipe can still be read afterwards.
    """
    with open_input(path, again=True) as stream:
        head = stream.read(1 << 16)
    text = head.decode(marked_encoding(head[:4096]) or "latin-1", "replace")
    return [line.strip() for _, line in split_lines(text) if line.strip()]


def split_lines(text: str) -> Iterable[tuple[int, str]]:
    """`read_lines` for text in memory."""
    return enumerate(_tidy(_plain_line_ends(text), True).split("\n"), 1)


def check_term(text: str) -> str:
    """A word, lemma or phrase that the user names, unless it is too long to be one."""
    if len(text) > MAX_TERM_LENGTH:
        raise DefaulterError(
            f"{text[:20]!r}... has {len(text):,} characters, and a word or phrase may have "
            f"{MAX_TERM_LENGTH:,}"
        )
    return text


def _blocks(stream: IO[bytes], path: StrPath, lang: str | None, normalize: bool) -> Iterator[str]:
    """The text in runs of whole lines."""
    line, rest = 1, ""
    try:
        for text in _decode(stream, lang):
            text = rest + text
            # A final CR may be half of a CRLF.
            held = text[len(text.rstrip("\r")) :][-2:]
            text = _plain_line_ends(text.removesuffix(held))
            if "\0" in text:
                line += text.count("\n", 0, text.index("\0"))
                raise DefaulterError("this is a binary file, not text (it has a zero byte)")
            if len(text) > MAX_LINE_LENGTH and text.find("\n", 0, MAX_LINE_LENGTH + 1) < 0:
                raise DefaulterError(f"the line is longer than {MAX_LINE_LENGTH:,} characters")
            end = text.rfind("\n") + 1
            rest = text[end:] + held
            if end:
                yield _tidy(text[:end], normalize)
                line += text.count("\n")
    except UnicodeDecodeError as error:
        before = rest + error.object[: error.start].decode(error.encoding, "replace")
        raise DefaulterError(
            f"byte 0x{error.object[error.start]:02X} does not fit the file's encoding "
            f"({error.encoding}): the file is damaged or mixes encodings; "
            "save it as UTF-8, or name its encoding with --encoding",
            path,
            line + _plain_line_ends(before).count("\n"),
        ) from None
    except UnicodeError as error:
        raise DefaulterError(f"cannot be decoded: {error}; check --encoding", path) from None
    except DefaulterError as error:
        raise error.at(path, line + (error.line or 1) - 1) from None
    # DOS programs end a file with Ctrl-Z.
    if rest := _tidy(_plain_line_ends(rest.rstrip("\x1a")), normalize):
        yield rest


def _decode(stream: IO[bytes], lang: str | None) -> Iterator[str]:
    chunk = stream.read(_CHUNK_SIZE)
    for start, kind in _NOT_TEXT.items():
        if chunk.startswith(start):
            raise DefaulterError(f"this is {kind}, not text; save it as plain text")
    name = marked_encoding(chunk[:4096])
    if name is None:
        while chunk and (chunk.isascii() or b"\0" in chunk):
            yield chunk.decode("latin-1")
            chunk = stream.read(_CHUNK_SIZE)
        chunk += stream.read(_CHUNK_SIZE)
        # At the end of the file, a letter that is cut short is evidence against UTF-8.
        name = _unmarked(chunk if len(chunk) > _CHUNK_SIZE else chunk + b"\n", lang)
    decoder = codecs.getincrementaldecoder(name)()
    try:
        while chunk:
            yield decoder.decode(chunk)
            chunk = stream.read(_CHUNK_SIZE)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        error.encoding = name  # Code pages all call themselves "charmap".
        raise


def _unmarked(sample: bytes, lang: str | None) -> str:
    try:
        return unmarked_encoding(sample, lang)
    except DefaulterError as error:
        lines = enumerate(sample.splitlines(), 1)
        first = next(number for number, line in lines if not line.isascii())
        raise DefaulterError(error.cause, None, first) from None


def _plain_line_ends(text: str) -> str:
    if "\r" not in text:
        return text
    # CR CR LF is what a CRLF becomes when Windows translates it a second time.
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _tidy(text: str, normalize: bool) -> str:
    if "\ufeff" in text:
        text = _MARK.sub("", text)
    return unicodedata.normalize("NFC", text) if normalize else text
