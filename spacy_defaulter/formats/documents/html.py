"""The prose of an HTML page. Nothing that it links to is opened."""

import io
import os
import re
from collections import Counter
from contextlib import suppress
from html.parser import HTMLParser

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.documents.limits import OMISSION, check_depth, check_size
from spacy_defaulter.formats.encoding import VARIABLE, marked_encoding
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import decode_lines

# fmt: off
_CODE = {"code", "kbd", "samp", "tt", "var", "math"}
_NO_PROSE = _CODE | {
    "script", "style", "pre", "title", "template", "noscript", "svg", "textarea", "select",
    "iframe", "object", "canvas", "audio", "video", "xml", "rt",
}
_FORMATTING = {"a", "b", "big", "em", "font", "i", "nobr", "s", "small", "strike", "strong", "u"}
_INLINE = _CODE | _FORMATTING | {
    "abbr", "acronym", "bdi", "bdo", "cite", "data", "del", "dfn", "img", "ins", "mark", "q", "rt",
    "ruby", "span", "sub", "sup", "time", "wbr", "br", "svg", "script",
}
_VOID = {
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source",
    "track", "wbr",
}
# fmt: on
_END_IS_OPTIONAL = {"p", "li", "dt", "dd", "tr", "td", "th", "option", "thead", "tbody", "rt"}
_CHARSET = re.compile(rb"<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*[\"']?([-\w]+)", re.I)
_HIDDEN = re.compile(r"display\s*:\s*none")


def paragraphs(content: bytes, path: StrPath, lang: str | None) -> list[str]:
    check_size(len(content))
    return prose_of(_as_declared(content) or decoded(content, path, lang))


def decoded(content: bytes, path: StrPath, lang: str | None) -> str:
    lines = decode_lines(io.BytesIO(content), path, lang, normalize=False)
    return "\n".join(line for _, line in lines)


def prose_of(page: str) -> list[str]:
    parser = _Parser()
    try:
        # The last tag brings out the text before it. `close` would search a tag that never ends
        # again from each of its letters.
        parser.feed(f"{page}<p>")
    except AssertionError as error:
        raise DefaulterError(f"the HTML is damaged: {error}") from None
    if parser.rawdata:
        cause = f"the HTML is damaged or cut short: {parser.rawdata[:30]!r} is never closed"
        raise DefaulterError(cause)
    return parser.paragraphs


def _as_declared(content: bytes) -> str:
    """The text of a page that is not Unicode, in the encoding that it names."""
    declared = _CHARSET.search(content[:4096])
    if not declared or marked_encoding(content[:4096]) or os.environ.get(VARIABLE):
        return ""
    # Browsers read Latin-1 as the Windows code page.
    name = re.sub("(?i)^(iso-8859-1|latin-?1|us-ascii)$", "cp1252", declared[1].decode())
    for encoding in ("utf-8", name):
        with suppress(LookupError, ValueError):
            return "" if "16" in encoding[3:6] else content.decode(encoding)
    return ""


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.paragraphs: list[str] = []
        self._parts: list[str] = []
        self._open: list[str] = []
        self._counts: Counter[str] = Counter()
        #: The depth of the outermost open element that is not read, or 0.
        self._skipping = 0
        self._last = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while tag in _END_IS_OPTIONAL and self._open and self._open[-1] in _END_IS_OPTIONAL:
            if len(self._open) == self._skipping and self._open[-1] != tag:
                break
            self._pop()
        if tag not in _INLINE:
            self._end_paragraph()
        elif not self._skipping:
            is_next_link = (self._last, tag) == ("/a", "a")
            self._parts.append(OMISSION if tag in _CODE else "\n" * (tag == "br" or is_next_link))
        self._last = tag
        given = dict(attrs)
        is_skipped = (
            tag in _NO_PROSE or "hidden" in given or _HIDDEN.search(given.get("style") or "")
        )
        # Old pages open <font> or <b> a thousand times, and never close it.
        if tag not in _VOID and (is_skipped or tag not in _FORMATTING):
            self._open.append(tag)
            self._counts[tag] += 1
            check_depth(len(self._open))
            self._skipping = self._skipping or len(self._open) * bool(is_skipped)

    def handle_endtag(self, tag: str) -> None:
        while self._counts[tag] and self._pop() != tag:
            pass
        if tag not in _INLINE:
            self._end_paragraph()
        self._last = f"/{tag}"

    def handle_data(self, data: str) -> None:
        if not self._skipping:
            is_footnote = self._open[-1:] == ["sup"] and not data.isalpha()
            self._parts.append(f" {data}" if is_footnote else data)
        self._last = ""

    def _pop(self) -> str:
        if len(self._open) == self._skipping:
            self._skipping = 0
        self._counts[self._open[-1]] -= 1
        return self._open.pop()

    def _end_paragraph(self) -> None:
        if self._parts and not self._skipping:
            self.paragraphs.append("".join(self._parts))
            self._parts = []
