"""Moves the words around a generated unit into the places that its patterns keep for aliens."""

from collections.abc import Sequence
from typing import NamedTuple

from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.patterns import Pattern
from spacy_defaulter.grammar.words import Word

#: A word as it was given, and its readings.
Alien = tuple[Word, Sequence[Word]]


class Gap(NamedTuple):
    """A part of a pattern that has aliens only."""

    pattern: Pattern
    #: What is written if no alien is given for it; `None` if it cannot do without one.
    filling: tuple[Word, ...] | None


def place(
    pieces: Sequence[Word | Gap], before: Sequence[Alien], after: Sequence[Alien]
) -> list[Word] | None:
    """All the words in their order, or `None` if an obligatory alien is missing.

    Each gap takes as many as it can, beginning with those nearest to the unit.
    """
    gaps = {i: piece for i, piece in enumerate(pieces) if isinstance(piece, Gap)}
    taken: dict[int, Sequence[Alien]] = {}
    for i in reversed(gaps):
        fitting = (
            n
            for n in range(len(before))
            if len(before) in _ends(gaps[i].pattern, p.IN_FRONT, before, {n})
        )
        cut = next(fitting, len(before))
        before, taken[i] = before[:cut], before[cut:]
    for i in gaps:
        if not taken[i]:
            cut = max(_ends(gaps[i].pattern, p.BEHIND, after, {0}), default=0)
            taken[i], after = after[:cut], after[cut:]
    words = [word for word, _ in before]
    for i, piece in enumerate(pieces):
        if isinstance(piece, Word):
            words.append(piece)
        elif taken[i]:
            words += [word for word, _ in taken[i]]
        elif piece.filling is None:
            return None
        else:
            words += piece.filling
    return words + [word for word, _ in after]


def _ends(
    pattern: Pattern, displacement: str, aliens: Sequence[Alien], starts: set[int]
) -> set[int]:
    """Where the pattern can end, if it begins at one of the starts."""
    match pattern:
        case p.Element():
            inside = (i for i in starts if i < len(aliens) and pattern.displacement == displacement)
            return {i + 1 for i in inside if any(map(pattern.accepts, aliens[i][1]))}
        case p.Series(parts):
            for part in parts:
                starts = _ends(part, displacement, aliens, starts)
        case p.Choice(options):
            return {
                end for option in options for end in _ends(option, displacement, aliens, starts)
            }
        case p.Repeat(part, limit):
            for _ in range(len(aliens) if limit is None else limit):
                starts = starts | _ends(part, displacement, aliens, starts)
    return starts
