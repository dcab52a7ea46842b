"""The bullets, numbers and emphasis of a typed list."""

import html
import re

_BULLET = re.compile(r"(?:[-–—*+>]\s+|[–—•·▪◦‣●○■□☐✓\uf0a7\uf0b7]\s*)(?:\[[ xX]\]\s+)?(?=\S)")
_NUMBERING = re.compile(
    r"(?:\(?(?:\d{1,5}(?:\.\d{1,3})*|[a-z]|[ivx]{2,5})\)\s*"
    r"|\[\d+\]\s*|\d{1,5}(?:\.-|:| [-–])\s+)(?=[^\W\d])"
)
# These may also be part of a term: 2. Gang, 3 D, E. coli.
_ORDINAL = re.compile(r"(\d{1,5}(?:\.\d{1,3})*)(?:\.\s*|\s+)(?=[^\W\d])")
_QUOTED = re.compile(r"[„“«»‚‘']\s?(\w[^„“”«»]*?)\s?[“”»«‘’']")
# What is left of a web page or a terminal in a list that was copied from one.
_FORMATTING = re.compile(r"</?(?:b|i|u|em|strong|span|p|li|br|su[bp])\b[^<>]{0,200}>|\x1b\[[\d;]*m")
_LEFTOVER = re.compile(r"</\w+>|<br|&#?\w+;|\x1b")
_EMPHASIS = re.compile(r"(?<!\S)(\*\*|__|`|\*)(\w(?:[^*`]{0,200}\w)?)\1(?![^\s,;])")


def are_numbered(words: list[str]) -> bool:
    """Whether most lines have a number, as in a list that counts them."""
    numbers = [match for word in words if (match := _ORDINAL.match(word))]
    is_plain = any("." in match[0] for match in numbers) or len({m[1] for m in numbers}) > 2
    marked = sum(bool(_BULLET.match(word) or _NUMBERING.match(word)) for word in words)
    return is_plain and (len(numbers) + marked) * 2 > len(words)


def without_bullet(text: str, is_numbered: bool) -> str:
    """Also without the line's number, quotation marks and Markdown's emphasis."""
    text = html.unescape(_FORMATTING.sub("", text)).strip() if _LEFTOVER.search(text) else text
    for mark in (_BULLET, _NUMBERING, *[_ORDINAL] * is_numbered):
        text = text[match.end() :] if (match := mark.match(text)) else text
    text = match[1] if (match := _QUOTED.fullmatch(text)) else text
    return _EMPHASIS.sub(r"\2", text)
