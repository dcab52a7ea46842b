"""The prose of a PDF's text layer. What is set in a fixed-width font is taken for code."""

import ctypes
import logging
import math
import re
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.documents.limits import OMISSION, check_size
from spacy_defaulter.formats.documents.typesetting import running_lines
from spacy_defaulter.formats.source import StrPath

logger = logging.getLogger(__name__)

_FIXED_WIDTH = re.compile(rb"(?i)mono(?!type)|courier|consol|menlo|typewriter|cmtt|sftt")
# PDFium's marks for a hyphen at the end of a line, whose line break it leaves out.
_BROKEN = "\x02\ufffe"
# In font sizes. Justified text has narrower spaces, and a paragraph's lines are closer.
_CELL_GAP, _PARAGRAPH_GAP = 1.5, 1.45
_RAISED = 0.2
_WORD = re.compile(r"\S+?(?:(?<=[^\W\d])(?=\d)|(?!\S))")
# A line that is this much shorter than the next has ended early, as a heading does.
_SHORT_LINE = 0.6
# TeX's older fonts put an accent before its letter.
_LOOSE_ACCENT = re.compile("([¨ˆ˜˘]|´(?=[aeiouıAEIOU])) ?([aeiouınAEIOUN])")
_COMBINING = str.maketrans("¨ˆ˜˘´ı", "\u0308\u0302\u0303\u0306\u0301i")
_STREAM = re.compile(rb"(?<!end)stream\r?\n")
_CHUNK = 1 << 16


@dataclass
class _Line:
    text: str
    #: The same without its code.
    prose: str
    page: int
    baseline: float
    height: float
    left: float
    right: float


def paragraphs(content: bytes, path: StrPath, lang: str | None) -> list[str]:
    import pypdfium2 as pdfium

    _check_streams(content)
    pages: list[list[_Line]] = []
    scanned = 0
    try:
        with closing(pdfium.PdfDocument(content)) as document:
            for page in document:
                with closing(page), closing(page.get_textpage()) as text:
                    pages.append(list(_lines(text, len(pages))))
                    images = page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE])
                    scanned += not pages[-1] and any(True for _ in images)
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower() or "security" in str(error).lower():
            raise DefaulterError("the PDF is encrypted; save it without a password") from None
        raise DefaulterError("the PDF is damaged or cut short") from None
    whole = "".join(line.text for page in pages for line in page)
    if not whole:
        raise DefaulterError("the PDF has no text; if it is a scan, run it through OCR first")
    if len(re.findall("[\0-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]", whole)) * 4 > len(whole):
        raise DefaulterError("the PDF's fonts do not tell their letters; run it through OCR")
    if scanned:
        logger.warning("%s: %d of %d pages are pictures with no text", path, scanned, len(pages))
    running = running_lines([[line.text for line in page] for page in pages])
    lines = [x for n, page in enumerate(pages) for i, x in enumerate(page) if (n, i) not in running]
    # A text that is nearly all of fixed width was typed so.
    is_typed = sum(sum(map(str.isalpha, line.prose)) for line in lines) * 10 < len(whole)
    return _joined(lines, is_typed).split("\n\n")


def _check_streams(content: bytes) -> None:
    """PDFium unpacks a page whole, however large it is. Pictures are never unpacked."""
    size = end = 0
    for match in _STREAM.finditer(content):
        before = content[max(0, match.start() - 1000) : match.start()].rpartition(b" obj")[2]
        if match.start() < end or re.search(rb"/Subtype\s*/Image", before):
            continue
        unpacker, end = zlib.decompressobj(), match.end()
        with suppress(zlib.error):
            while not unpacker.eof and end < len(content):
                size += len(unpacker.decompress(content[end : end + _CHUNK]))
                check_size(size)
                end += _CHUNK - len(unpacker.unused_data)


def _lines(page: Any, number: int) -> Iterator[_Line]:
    """A page's lines, and each cell of a table's row as a line of its own."""
    from pypdfium2 import raw

    handle, font, flags = page.raw, ctypes.create_string_buffer(128), ctypes.c_int()
    codes = (raw.FPDFText_GetUnicode(handle, index) for index in range(page.count_chars()))
    text = "".join(chr(code) if 0 < code < 0x110000 else "\ufffd" for code in codes)
    for match in re.finditer(f"[^\r\n{_BROKEN}]+[{_BROKEN}]?", text):
        line = None
        for found in _WORD.finditer(match[0]):
            start, end = (match.start() + at for at in found.span())
            left, bottom, _, top = page.get_charbox(start, loose=True)
            if line and left - line.right > _CELL_GAP * line.height:
                yield line
                line = None
            line = line or _Line("", "", number, bottom, top - bottom, left, left)
            # Digits that stand on the line belong to the word before them, unlike a footnote's.
            is_tied = found.start() and not match[0][found.start() - 1].isspace()
            if is_tied and bottom - line.baseline < _RAISED * line.height:
                line.text, line.prose = line.text[:-1], line.prose[:-1]
            line.right = page.get_charbox(end - 1, loose=True)[2]
            word = re.sub(f"[{_BROKEN}]", "-", found[0])
            line.text += f"{word} "
            for index, letter in enumerate(word, start):
                raw.FPDFText_GetFontInfo(handle, index, font, len(font), flags)
                if not (flags.value & 1 or _FIXED_WIDTH.search(font.value)):
                    line.prose += letter
                elif not line.prose.endswith(OMISSION):
                    line.prose += OMISSION
            line.prose += " "
        if line:
            yield line


def _joined(lines: list[_Line], is_typed: bool) -> str:
    parts = []
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        parts.append((line.text if is_typed else line.prose).rstrip())
        parts.append("\n" if following and _goes_on(line, following) else "\n\n")
    # A letter beyond 16 bits comes in two halves.
    text = "".join(parts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    text = re.sub(r"(?: ?\.){4,}|[\0-\x08\ue000-\uf8ff]", " ", text)  # Leaders and bullets.
    return _LOOSE_ACCENT.sub(
        lambda m: unicodedata.normalize("NFC", (m[2] + m[1]).translate(_COMBINING)), text
    )


def _goes_on(line: _Line, following: _Line) -> bool:
    drop = line.baseline - following.baseline if line.page == following.page else -math.inf
    if abs(drop) < line.height / 2:
        return 0 <= following.left - line.right < line.height
    if line.text.endswith(("- ", "\xad ")):
        return True
    if drop < 0:  # The next column or page.
        return following.text[0].islower() or not re.search(r"[.!?:] $", line.text)
    if following.text[0].islower():
        return drop < 2 * _PARAGRAPH_GAP * line.height
    is_full = len(line.text) > _SHORT_LINE * len(following.text)
    return is_full and drop < _PARAGRAPH_GAP * max(line.height, following.height)
