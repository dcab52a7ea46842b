"""Parses the template notation. What the names mean is left to `expansion`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.nodes import MAX_DEPTH, Path
from spacy_defaulter.features.printing import BARE_NAME, RESERVED, show_name, show_path
from spacy_defaulter.features.structure import MORPH


@dataclass(frozen=True)
class Name:
    """A template, NIL or TOP. As the value of a path, also an atom."""

    text: str


@dataclass(frozen=True)
class Equation:
    """`<path> = value`. A template or bracket in a definition's list has the empty path."""

    path: Path
    value: "Name | frozenset[str] | Path | Body"
    strict: bool
    line: int


@dataclass(frozen=True)
class Body:
    equations: tuple[Equation, ...]
    line: int


@dataclass(frozen=True)
class Definition:
    name: str
    is_item: bool
    body: Body
    line: int


@dataclass(frozen=True)
class Rule:
    """`condition => default`"""

    condition: Body
    default: Body


def parse_file(text: str) -> list[Definition | Rule]:
    """The statements in their order. An error has a line, but no path yet."""
    parser = _Parser(text)
    statements = []
    while parser.next.kind != "end":
        statements.append(parser.statement())
    return statements


def parse_body(text: str) -> Body:
    """The right side of one definition, with or without its brackets and full stop."""
    parser = _Parser(text)
    body = parser.body(0)
    parser.accept(".")
    parser.expect("end", "a template or an equation")
    return body


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


_TOKEN = re.compile(
    rf"""(?P<blank>\s+|[\#%][^\n]*)
    |(?P<arrow>==?>|⇒)
    |(?P<name>{BARE_NAME})
    |(?P<quoted>"(?:[^"\\\n]|\\.)*"|[“„][^“”\n]*[“”])
    |(?P<sign>.)""",
    re.VERBOSE,
)
_NAMES = ("name", "quoted")


def _tokens(text: str) -> Iterator[_Token]:
    line = last_line = 1
    for match in _TOKEN.finditer(text):
        kind, found = match.lastgroup or "", match.group()
        if kind == "blank":
            line += found.count("\n")
            continue
        if kind == "quoted":
            found = re.sub(r'\\(["\\])', r"\1", found[1:-1])
        elif found in '"“„':
            raise DefaulterError("a quotation mark is not closed on its line", line=line)
        yield _Token(found if kind == "sign" else kind, found, line)
        last_line = line
    while True:
        yield _Token("end", "", last_line)


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.last = _Token("start", "", 1)
        self.next, self.after_next = next(self.tokens), next(self.tokens)
        self.context = ""

    def take(self) -> _Token:
        self.last, self.next, self.after_next = self.next, self.after_next, next(self.tokens)
        return self.last

    def accept(self, *kinds: str) -> bool:
        return self.next.kind in kinds and bool(self.take())

    def expect(self, kind: str, wanted: str) -> None:
        if not self.accept(kind):
            raise self.unexpected(wanted)

    def unexpected(self, wanted: str, line: int | None = None) -> DefaulterError:
        found = "the end" if self.next.kind == "end" else repr(self.next.text[:40])
        cause = f"{self.context}expected {wanted}, but found {found}"
        return DefaulterError(cause, line=line or self.next.line)

    def statement(self) -> Definition | Rule:
        self.context = ""
        if self.next.kind in _NAMES and self.after_next.kind in (":", "="):
            name, sign = self.take(), self.take()
            if name.text in RESERVED:
                raise DefaulterError(f"{name.text} cannot be defined", line=name.line)
            self.context = f"in {show_name(name.text)}: "
            definition = Definition(name.text, sign.kind == "=", self.right_side(), name.line)
            self.full_stop()
            return definition
        if self.next.kind not in (*_NAMES, "(", "<"):
            raise self.unexpected("a definition or a rule")
        condition = self.body(0)
        if not self.accept("arrow"):
            raise self.unexpected("':', '=' or '=>'", self.last.line)
        self.context = "in a rule: "
        # The paper ends a bracketed rule without a full stop.
        if self.next.kind == "(":
            default = self.bracket(0)
            self.accept(".")
        else:
            default = self.right_side()
            self.full_stop()
        return Rule(condition, default)

    def full_stop(self) -> None:
        if not self.accept("."):
            raise self.unexpected("a full stop", self.last.line)

    def right_side(self) -> Body:
        body = self.body(0)
        if not body.equations:
            raise self.unexpected("a template or an equation")
        return body

    def body(self, depth: int) -> Body:
        line = self.next.line
        equations: list[Equation] = []
        while self.next.kind in (*_NAMES, "!", "<", "("):
            if equations and self.at_next_statement(depth):
                break
            equations.extend(self.element(depth))
        if len(equations) == 1 and not equations[0].path and not equations[0].strict:
            value = equations[0].value
            return value if isinstance(value, Body) else Body(tuple(equations), line)
        return Body(tuple(equations), line)

    def at_next_statement(self, depth: int) -> bool:
        """After a forgotten full stop, `Kuh = N` must not pass for a UD feature."""
        if self.next.kind not in _NAMES or self.next.line == self.last.line:
            return False
        return self.after_next.kind == ":" or (depth == 0 and self.after_next.kind == "=")

    def bracket(self, depth: int) -> Body:
        line = self.take().line
        if depth >= MAX_DEPTH:
            cause = f"{self.context}brackets are nested deeper than the limit of {MAX_DEPTH}"
            raise DefaulterError(cause, line=line)
        body = self.body(depth + 1)
        opened = "" if line == self.next.line else f" for the '(' of line {line}"
        self.expect(")", f"an equation or a ')'{opened}")
        return body

    def element(self, depth: int) -> list[Equation]:
        strict = self.accept("!")
        line = self.next.line
        if self.next.kind == "(":
            return [Equation((), self.bracket(depth), strict, line)]
        if self.next.kind == "<":
            path = self.path()
            self.expect("=", f"'=' after {show_path(path, 12)}")
            return [Equation(path, self.value(path, depth), strict, line)]
        if self.next.kind not in _NAMES:
            raise self.unexpected("a template or an equation after '!'")
        if self.after_next.kind != "=":
            return [Equation((), Name(self.take().text), strict, line)]
        features = [self.ud_feature(strict)]
        while self.accept("|"):
            features.append(self.ud_feature(strict))
        return features

    def ud_feature(self, strict: bool) -> Equation:
        if self.next.kind != "name" or not self.next.text[0].isupper():
            raise self.unexpected("a path such as <num>, or a UD feature such as Number=Sing")
        name = self.take()
        self.expect("=", f"'=' after {name.text}")
        path = (MORPH, name.text)
        if self.next.kind == "name" and self.next.text in RESERVED:
            return Equation(path, Name(self.take().text), strict, name.line)
        return Equation(path, self.atom(path), strict, name.line)

    def path(self) -> Path:
        self.take()
        labels = []
        while self.accept("name"):
            labels.append(self.last.text)
        if not labels:
            raise self.unexpected("a feature after '<'")
        if not self.accept(">"):
            raise self.unexpected(f"the '>' of {show_path(tuple(labels), 12)}", self.last.line)
        return tuple(labels)

    def value(self, path: Path, depth: int) -> Name | frozenset[str] | Path | Body:
        if self.next.kind == "<":
            return self.path()
        if self.next.kind == "(":
            return self.bracket(depth)
        if self.next.kind == "name" and self.after_next.kind != ",":
            return Name(self.take().text)
        return self.atom(path)

    def atom(self, path: Path) -> frozenset[str]:
        values: list[str] = []
        while not values or self.accept(","):
            if not self.accept(*_NAMES):
                raise self.unexpected(f"a value for {show_path(path, 12)}")
            values.append(self.last.text)
        return frozenset(values)
