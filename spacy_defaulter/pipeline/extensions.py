"""The attributes under `token._`. Their values are plain data."""

from functools import lru_cache
from typing import TYPE_CHECKING

from spacy.tokens import Token
from spacy.vocab import Vocab

if TYPE_CHECKING:
    from spacy_defaulter.guesser import Guesser

#: The key under which a vocabulary's `cfg`, which is never saved, leads to the component.
COMPONENT = "unk_guesser"


def register() -> None:
    Token.set_extension("is_unk", default=False, force=True)
    Token.set_extension("unk_guesses", default=[], force=True)
    Token.set_extension("inflect_as", method=inflect_as, force=True)


def inflect_as(token: Token, features: str) -> str | None:
    """The token's lemma with other features, or `None` if it has no such form."""
    return guesser_of(token.vocab).inflect_as(
        token.text, token.lemma_, token.pos_, str(token.morph), features
    )


def guesser_of(vocab: Vocab) -> "Guesser":
    """That of the vocabulary's pipeline, or else one with the language's bundled pack."""
    component = vocab.cfg.get(COMPONENT)
    return _bundled(vocab.lang) if component is None else component.guesser


@lru_cache(maxsize=8)
def _bundled(lang: str) -> "Guesser":
    from spacy_defaulter.guesser import Guesser

    return Guesser.load(lang)
