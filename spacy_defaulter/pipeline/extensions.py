"""The attributes under `token._`. Their values are plain data."""

from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from spacy.tokens import Doc, Token
from spacy.vocab import Vocab

if TYPE_CHECKING:
    from spacy_defaulter.guesser import Guesser
    from spacy_defaulter.pipeline.unk_guesser import UnkGuesser

# The key under which a vocabulary's `cfg`, which is never saved, lists its components.
_COMPONENTS = "unk_guessers"
#: Under this name a token's length is kept beside its guesses.
GUESSED_LENGTH = "unk_length"
#: The component that annotated each document of this process.
ANNOTATED_BY: "WeakKeyDictionary[Doc, UnkGuesser]" = WeakKeyDictionary()


def register() -> None:
    for name, default in ("is_unk", bool), ("unk_guesses", list):
        getter, setter = partial(_get, name, default), partial(_set, name)
        Token.set_extension(name, getter=getter, setter=setter, force=True)
    Token.set_extension("inflect_as", method=inflect_as, force=True)


def is_guessed(data: dict[Any, Any], offset: int, length: int) -> bool:
    """spaCy leaves a token's values to whatever token begins there after merging or splitting."""
    return data.get(("._.", GUESSED_LENGTH, offset, None), length) == length


def _get(name: str, default: type, token: Token) -> Any:
    data: dict[Any, Any] = token.doc.user_data
    value = data.get(extension_key(name, token.idx))
    return value if value is not None and is_guessed(data, token.idx, len(token)) else default()


def _set(name: str, token: Token, value: Any) -> None:
    data: dict[Any, Any] = token.doc.user_data
    if not is_guessed(data, token.idx, len(token)):
        for stale in "is_unk", "unk_guesses":
            data.pop(extension_key(stale, token.idx), None)
    data[extension_key(name, token.idx)] = value
    data[extension_key(GUESSED_LENGTH, token.idx)] = len(token)


def inflect_as(token: Token, features: str) -> str | None:
    """The token's lemma with other features, or `None` if it has no such form."""
    return guesser_of(token.doc).inflect_as(
        token.text, token.lemma_, token.pos_, str(token.morph), features
    )


def extension_key(name: str, start: int, end: int | None = None) -> tuple:
    """Where spaCy keeps an attribute of the token or span at these character offsets."""
    return "._.", name, start, end


def enlist(vocab: Vocab, component: "UnkGuesser") -> None:
    """After those that the vocabulary has already, unless they have left their pipelines."""
    listed = vocab.cfg.get(_COMPONENTS, ())
    if component not in listed:
        kept = (c for c in listed if any(c is pipe for _, pipe in c.nlp.components))
        vocab.cfg[_COMPONENTS] = (*kept, component)


def guesser_of(doc: Doc) -> "Guesser":
    """That which annotated the document. For one that was read from a file or from another
    process, that of its vocabulary's first pipeline, or else one with the bundled pack."""
    component = ANNOTATED_BY.get(doc) or next(iter(doc.vocab.cfg.get(_COMPONENTS, ())), None)
    return bundled_guesser(doc.vocab.lang) if component is None else component.guesser


@lru_cache(maxsize=8)
def bundled_guesser(lang: str) -> "Guesser":
    from spacy_defaulter.guesser import Guesser

    return Guesser.load(lang)
