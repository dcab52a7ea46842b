"""Cuts the text of a grammar into statements, and these into symbols."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.expressions import compile_expression
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import split_lines
from spacy_defaulter.lexicon.spelling import plain

_SYMBOL = re.compile(
    r"""(?P<skip>\s+|\#.*)
    |(?P<shape>(?:form|lemma)~"[^"]*")
    |(?P<text>"[^"]*")
    |(?P<macro>\$\w+)
    |(?P<slot>\{\w+\})
    |(?P<name>\w[\w'.-]*)
    |(?P<mark>\*[0-9]{0,2}|[][()|/+<>&^!?:=,-])""",
    re.VERBOSE,
)
# Word processors and spreadsheets curl the quotes that are typed.
_QUOTES = str.maketrans("“”„", '"""')
# Definitions that use each other can double in length with every line.
_MAX_SYMBOLS = 20_000


class Symbol(NamedTuple):
    kind: str
    text: str
    line: int | None


def scan(line: str, path: StrPath | None, number: int | None) -> Iterator[Symbol]:
    line, at = plain(line).translate(_QUOTES), 0
    while at < len(line):
        match = _SYMBOL.match(line, at)
        if match is None:
            cause = "a quotation is not closed" if line[at] == '"' else f"unexpected {line[at]!r}"
            raise DefaulterError(cause, path, number)
        if match.lastgroup != "skip":
            yield Symbol(match.lastgroup or "", match[0], number)
        at = match.end()


def statements(text: str, path: StrPath | None, keywords: Sequence[str]) -> Iterator[list[Symbol]]:
    """A statement begins with a keyword, and goes on over the indented lines that follow."""
    statement: list[Symbol] = []
    indent = 0
    for number, line in split_lines(text):
        symbols = list(scan(line, path, number))
        depth = len(line) - len(line.lstrip())
        if symbols and not (statement and depth > indent):
            if statement:
                yield statement
            if symbols[0].text not in keywords:
                cause = f"a line begins with one of {', '.join(keywords)}; not {symbols[0].text}"
                raise DefaulterError(cause, path, number)
            statement, indent = [], depth
        statement += symbols
    if statement:
        yield statement


class Symbols:
    """The symbols of a statement with its definitions spelled out, read from left to right."""

    def __init__(
        self,
        symbols: Sequence[Symbol],
        path: StrPath | None,
        macros: Mapping[str, Sequence[Symbol]],
    ) -> None:
        self.path = path
        self.items: list[Symbol] = []
        self.at = 0
        for symbol in symbols:
            if symbol.kind != "macro":
                self.items.append(symbol)
            elif symbol.text not in macros:
                raise DefaulterError(f"{symbol.text} is not defined above", path, symbol.line)
            else:
                self.items += (Symbol(k, text, symbol.line) for k, text, _ in macros[symbol.text])
            if len(self.items) > _MAX_SYMBOLS:
                raise DefaulterError("the statement is too long", path, symbol.line)
        self.items.append(Symbol("end", "", symbols[-1].line if symbols else None))

    @property
    def next(self) -> Symbol:
        return self.items[self.at]

    def take(self, *texts: str) -> str:
        """Passes the next symbol if it is one of these, and gives it."""
        text = self.items[self.at].text
        if text not in texts:
            return ""
        self.at += 1
        return text

    def need(self, text: str) -> None:
        if not self.take(text):
            raise self.expected(repr(text))

    def read(self, kind: str, what: str) -> str:
        if self.next.kind != kind:
            raise self.expected(what)
        self.at += 1
        text = self.items[self.at - 1].text
        return text[1:-1] if kind in ("text", "slot") else text

    def regex(self, source: str, *replacements: str) -> re.Pattern[str]:
        try:
            return compile_expression(source, replacements)
        except DefaulterError as error:
            raise self.error(error.cause) from None

    def finish(self) -> None:
        if self.next.kind != "end":
            raise self.expected("the end of the statement")

    def expected(self, what: str) -> DefaulterError:
        found = repr(self.next.text) if self.next.text else "the end of the statement"
        return self.error(f"expected {what}, found {found}")

    def error(self, cause: str) -> DefaulterError:
        return DefaulterError(cause, self.path, self.next.line)
