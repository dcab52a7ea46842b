"""A pattern as states: one for each element, with those that can follow it."""

from spacy_defaulter.grammar.patterns import Choice, Context, Element, Pattern, Repeat, Series


class State:
    """The place in a pattern just after an element or a context."""

    __slots__ = ("contexts", "elements", "is_final")

    def __init__(self) -> None:
        self.elements: list[tuple[Element, State]] = []
        self.contexts: list[tuple[Context, State]] = []
        self.is_final = False


def compile_pattern(pattern: Pattern) -> State:
    start = State()
    for state in _attach(pattern, [start]):
        state.is_final = True
    return start


def _attach(pattern: Pattern, sources: list[State]) -> list[State]:
    """Lets the pattern follow each source, and gives the states in which it ends."""
    match pattern:
        case Series(parts):
            for part in parts:
                sources = _attach(part, sources)
            return sources
        case Choice(options) if all(isinstance(option, Element) for option in options):
            return _link(options, sources)
        case Choice(options):
            return list(
                dict.fromkeys(end for option in options for end in _attach(option, sources))
            )
        case Repeat(part, None):
            entry = State()
            ends = _attach(part, [entry])
            for state in (*sources, *ends):
                state.elements += entry.elements
                state.contexts += entry.contexts
            return [*sources, *ends]
        case Repeat(part, int(limit)):
            ends = last = sources
            for _ in range(limit):
                last = _attach(part, last)
                ends = list(dict.fromkeys([*ends, *last]))
            return ends
    return _link((pattern,), sources)


def _link(options: tuple[Pattern, ...], sources: list[State]) -> list[State]:
    target = State()
    for source in sources:
        source.elements += [(x, target) for x in options if isinstance(x, Element)]
        source.contexts += [(x, target) for x in options if isinstance(x, Context)]
    return [target]
