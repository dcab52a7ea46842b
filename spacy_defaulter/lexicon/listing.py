"""What a lexicon says about a word form."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol, runtime_checkable

from spacy_defaulter.lexicon.spelling import fold

CORPUS = "corpus"
USER = "user"
INFERRED = "inferred"
FUNCTION_WORDS = "function-words"


class Listing(NamedTuple):
    """One reading of a listed form.

    `morph` is a UD feature string and may be partial or empty. `origin` is `CORPUS`, `USER`,
    the name of a word list, or `INFERRED` where the list gave no category and it was predicted.
    """

    form: str
    lemma: str
    pos: str
    morph: str = ""
    origin: str = ""


def inherent(pos: str, morph: str) -> str:
    """The features that belong to a lemma and not to one of its forms: a noun's gender."""
    if pos not in ("NOUN", "PROPN"):
        return ""
    return next((feature for feature in morph.split("|") if feature.startswith("Gender=")), "")


class Listings(Protocol):
    """Anything that lists forms. `key` is a form as `fold` spells it."""

    def lookup(self, key: str) -> Sequence[Listing]: ...

    def frequency(self, key: str) -> float:
        """On the Zipf scale (3 is once in a million words); 0 if it is not known."""
        ...


@runtime_checkable
class Searchable(Protocol):
    def begins(self, prefix: str) -> bool:
        """Whether any folded form begins so."""
        ...


class ListingTable:
    """Listings held in memory."""

    def __init__(
        self, listings: Iterable[Listing] = (), frequencies: dict[str, float] | None = None
    ) -> None:
        self.frequencies = frequencies or {}
        self.by_key: dict[str, list[Listing]] = {}
        for listing in listings:
            self.by_key.setdefault(fold(listing.form), []).append(listing)

    def lookup(self, key: str) -> Sequence[Listing]:
        return self.by_key.get(key, ())

    def frequency(self, key: str) -> float:
        return self.frequencies.get(key, 0.0)
