"""A document's `user_data` in which readings are built only when they are read or saved."""

from collections.abc import Iterator
from typing import Any, Protocol

from spacy_defaulter.ranking.readings import Reading


class Guesses(Protocol):
    def readings(self, index: int) -> list[Reading]: ...

    def likely(self, index: int, least: float) -> list[tuple[str, str, str]]:
        """Lemma, category and features of the readings with at least this confidence."""
        ...


class Deferred:
    """Stands for one token's readings."""

    __slots__ = ("guesses", "index")

    def __init__(self, guesses: Guesses, index: int) -> None:
        self.guesses = guesses
        self.index = index


class LazyUserData(dict):
    """No `Deferred` ever leaves it, so spaCy copies, saves and sends plain data."""

    def __getitem__(self, key: Any) -> Any:
        value = super().__getitem__(key)
        if type(value) is Deferred:
            value = self[key] = value.guesses.readings(value.index)
        return value

    def __iter__(self) -> Iterator[Any]:
        # Python copies a dict past `__getitem__` unless this is overridden.
        return super().__iter__()

    def _settled(self) -> "LazyUserData":
        for key in list(self):
            self[key]
        return self

    def get(self, key: Any, default: Any = None) -> Any:
        return self[key] if key in self else default  # noqa: SIM401

    def setdefault(self, key: Any, default: Any = None) -> Any:
        super().setdefault(key, default)
        return self[key]

    def pop(self, key: Any, *default: Any) -> Any:
        self.get(key)
        return super().pop(key, *default)

    def popitem(self) -> tuple[Any, Any]:
        self.get(next(reversed(self), None))
        return super().popitem()

    def items(self) -> Any:
        return dict.items(self._settled())

    def values(self) -> Any:
        return dict.values(self._settled())

    def __eq__(self, other: object) -> bool:
        return dict(self) == (dict(other) if isinstance(other, LazyUserData) else other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        return repr(dict(self))

    def __reduce__(self) -> tuple:
        return dict, (), None, None, iter(self.items())


def extension_key(name: str, start: int, end: int | None = None) -> tuple:
    """Where spaCy keeps an attribute of the token or span at these character offsets."""
    return "._.", name, start, end
