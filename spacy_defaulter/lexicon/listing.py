"""What a lexicon says about a word form."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from spacy_defaulter.core.layers import Layer

CORPUS = "corpus"
USER = "user"
INFERRED = "inferred"
FUNCTION_WORDS = "function-words"
DERIVATIONS = "derivations"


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

    @property
    def layer(self) -> Layer:
        """The same as the search reads it."""
        ...

    def lookup(self, key: str) -> Sequence[Listing]: ...

    def frequency(self, key: str) -> float:
        """On the Zipf scale (3 is once in a million words); 0 if it is not known."""
        ...
