"""The right sides of transformations, and the operations that they name."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.expressions import compile_expression

#: What a word does in a phrase: it takes the inflection, agrees with it, or stays as it is.
HEAD, AGREES, FIXED = "head", "agrees", "fixed"
_ROLES = {"[]": HEAD, "<>": AGREES}
_TOKEN = re.compile(r"(?:\{[^{}]*\}|\S)+")
_SLOT = re.compile(r"\{([^{}]*)\}")


class Slot(NamedTuple):
    """`{base +able}`: a part's translation, after some operations."""

    name: str
    operations: tuple[str, ...]


class Token(NamedTuple):
    """One word of a pattern: letters and slots that are written together."""

    parts: tuple[str | Slot, ...]
    role: str


class Pattern(NamedTuple):
    text: str
    tokens: tuple[Token, ...]
    #: Whether it may give a word that the target's lexicon lacks.
    may_coin: bool
    #: Its place among its alternatives, from 0.
    rank: int

    @property
    def slots(self) -> list[Slot]:
        return [part for token in self.tokens for part in token.parts if isinstance(part, Slot)]


def parse_patterns(alternatives: str, may_coin: bool) -> list[Pattern]:
    texts = [text.strip() for text in alternatives.split("|")]
    return [Pattern(text, _tokens(text), may_coin, rank) for rank, text in enumerate(texts)]


def _tokens(pattern: str) -> tuple[Token, ...]:
    words = _TOKEN.findall(pattern)
    tokens = []
    for word in words:
        role = _ROLES.get(word[0] + word[-1])
        pieces = _SLOT.split(word[1:-1] if role else word)
        if re.search(r"[][{}<>]", "".join(pieces[::2])) or not all(map(str.strip, pieces[1::2])):
            raise DefaulterError(f"the brackets of {word!r} are empty or do not match")
        parts = [_slot(piece) if n % 2 else piece for n, piece in enumerate(pieces) if piece]
        tokens.append(Token(tuple(parts), role or (HEAD if len(words) == 1 else FIXED)))
    if not _SLOT.search(pattern):
        raise DefaulterError(f"the pattern {pattern!r} has no slot such as {{base}}")
    return tuple(tokens)


def _slot(text: str) -> Slot:
    name, *operations = text.split()
    return Slot(name, tuple(operations))


class Rewrite(NamedTuple):
    """`y>i`: a regular expression and its replacement. `_` is a space."""

    expression: re.Pattern[str]
    replacement: str

    @classmethod
    def parse(cls, text: str, *, at_end: bool) -> "Rewrite":
        old, sign, new = text.replace("_", " ").rpartition(">")
        if not sign:
            raise DefaulterError(f'{text!r} is no rewrite such as "y>i"')
        return cls(compile_expression(f"(?:{old})$" if at_end else f"^(?:{old})", [new]), new)

    def apply(self, text: str) -> str | None:
        result, count = self.expression.subn(self.replacement, text, 1)
        return result if count else None


def rewritten(text: str, rewrites: tuple[Rewrite, ...]) -> str:
    """The text after the first rewrite that fits, if any does."""
    return next((new for r in rewrites if (new := r.apply(text)) is not None), text)


@dataclass(frozen=True)
class Operation:
    """Adds a suffix (`+ness`) or a prefix (`un+`), inflects, or undoes a derivation."""

    name: str
    spelling: tuple[Rewrite, ...] = ()
    #: Spellings that count only if the lexicon has the result.
    also: tuple[Rewrite, ...] = ()
    exceptions: dict[str, str] = field(default_factory=dict)
    features: str = ""
    #: Whether it takes suffixes off instead, and gives the bases under them.
    back: bool = False

    def spellings(self, word: str) -> list[str]:
        """The regular spelling, and then the possible ones."""
        if word in self.exceptions:
            return [self.exceptions[word]]
        prefix, _, suffix = self.name.partition("/")[0].partition("+")
        text = prefix + word
        others = (rewrite.apply(text) for rewrite in self.also)
        found = [rewritten(text, self.spelling), *filter(None, others)]
        return list(dict.fromkeys(stem + suffix for stem in found))
