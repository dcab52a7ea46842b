"""Reads the prose of a document: plain text, Markdown, HTML, Word or PDF."""

import logging
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.documents import html, markdown, pdf, word
from spacy_defaulter.formats.documents.limits import OMISSION, read_whole
from spacy_defaulter.formats.documents.plain import without_borders
from spacy_defaulter.formats.documents.typesetting import Words, restored
from spacy_defaulter.formats.source import StrPath, open_input
from spacy_defaulter.formats.text import decode_lines

logger = logging.getLogger(__name__)

_READERS = {
    **dict.fromkeys((".md", ".markdown", ".mdx"), markdown.paragraphs),
    **dict.fromkeys((".html", ".htm", ".xhtml"), html.paragraphs),
    **dict.fromkeys((".docx", ".docm"), word.paragraphs),
    ".pdf": pdf.paragraphs,
}
SUFFIXES = tuple(_READERS)
_HTML = re.compile(rb"\W{0,9}(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html[ >])", re.I)
_ADDRESS = re.compile(
    r"(?:\b(?:[a-z]{2,9}://|www\.|mailto:)|(?<![\w.+-])[\w.+-]{1,64}@(?=[\w-]+\.\w))"
    r"[^\s<>\"“”»]*[\w/]"
)
# With the quotation marks around it, and the hyphen that ties it to a word.
_OMISSIONS = re.compile(rf"-?[\"„“”«]?{OMISSION}(?:[\s\"“”»]*{OMISSION})*[\"“”»]?-?")


def read_paragraphs(
    path: StrPath, lang: str | None, lexicon: Words | None, longest: int
) -> Iterator[str]:
    """The paragraphs, headings and cells. `lexicon` decides on hyphens at the ends of lines."""
    is_empty = True
    for paragraph in paragraphs_of(_lines(path, lang), lang, lexicon, longest):
        is_empty = False
        yield paragraph
    if is_empty:
        logger.warning("%s: the file is empty", path)


def paragraphs_of(
    lines: Iterable[str], lang: str | None, lexicon: Words | None, longest: int
) -> Iterator[str]:
    """An empty line ends a paragraph. One that grows too long is cut at a stop, or a space."""
    text = ""
    for line in restored(lines, lang, lexicon):
        if not line.strip() and text:
            yield text
            text = ""
        text, start = f"{text} {line.strip()}".lstrip(), 0
        while len(text) - start > longest:
            limit = start + longest
            cuts = (text.rfind(mark, start + 1, limit) + 1 for mark in (". ", " "))
            end = next(filter(None, cuts), 0) or text.find(" ", limit) + 1 or len(text)
            yield text[start:end]
            start = end
        text = text[start:]
    if text:
        yield text


def suffix_of(path: StrPath) -> str:
    return Path(Path(path).name.lower().removesuffix(".gz")).suffix


def _lines(path: StrPath, lang: str | None) -> Iterator[str]:
    with open_input(path) as stream:
        read = _READERS.get(_suffix_by_content(stream.peek(1024)) or suffix_of(path))
        if read is None:
            lines = decode_lines(stream, path, lang, normalize=False)
            yield from without_borders(line for _, line in lines)
            return
        content = read_whole(stream, path)
    try:
        if not content.strip():
            raise DefaulterError("the file is empty")
        texts = [_without_addresses(text) for text in read(content, path, lang)]
    except DefaulterError as error:
        raise error.at(path, error.line) from None
    if not (texts := [text for text in texts if re.search(r"\w", text)]):
        raise DefaulterError("the document has no text, apart from any code and pictures", path)
    for text in texts:
        yield from filter(str.strip, text.splitlines())
        yield ""


def _suffix_by_content(head: bytes) -> str:
    if head.lstrip().startswith(b"%PDF-"):
        return ".pdf"
    if head.startswith(b"PK\x03\x04"):
        return ".docx"
    return ".html" if _HTML.match(head[:1024]) else ""


def _without_addresses(text: str) -> str:
    """An ellipsis stands for what is left out, so that the words around it form no phrase."""
    if "@" in text or ":" in text or "www." in text:
        text = _ADDRESS.sub(OMISSION, text)
    if OMISSION in text:
        text = re.sub(r"(?<=\w)…|…(?=\w)", " … ", _OMISSIONS.sub("…", text))
    return re.sub(r"[ \t]+", " ", text)
