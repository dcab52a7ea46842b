"""What the component would change in a pipeline's annotation of some text."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from spacy.tokens import Doc, Token
from spacy.util import minibatch

from spacy_defaulter.pipeline.unk_guesser import UnkGuesser

_ATTRIBUTES: dict[str, Any] = {"lemma": "LEMMA", "pos": "POS", "tag": "TAG", "morph": "MORPH"}
_BATCH = 64
# Words on each side, in an example.
_AROUND = 5


@dataclass
class Change:
    word: str
    #: The attributes that differ.
    before: dict[str, str]
    after: dict[str, str]
    example: str
    count: int = 0


def changes(
    component: UnkGuesser, docs: Iterable[Doc], advance: Callable[[], object]
) -> list[Change]:
    """Runs it on documents that a host has annotated. The commonest change comes first.

    Filling what was empty changes nothing.
    """
    found: dict[tuple, Change] = {}
    columns = list(_ATTRIBUTES.values())
    for group in minibatch(docs, _BATCH):
        olds = [doc.to_array(columns) for doc in group]
        for old, doc in zip(olds, component.pipe(group), strict=True):
            new = doc.to_array(columns)
            differs = (old != new) & (old != 0)
            for index in np.flatnonzero(differs.any(1)).tolist():
                token = doc[index]
                before, after = (_values(doc, side[index], differs[index]) for side in (old, new))
                key = (token.text, *before.items(), *after.items())
                if key not in found:
                    found[key] = Change(token.text, before, after, _example(token))
                found[key].count += 1
            advance()
    return sorted(found.values(), key=lambda change: -change.count)


def _values(doc: Doc, row: np.ndarray, chosen: np.ndarray) -> dict[str, str]:
    values = zip(_ATTRIBUTES, row.tolist(), chosen, strict=True)
    return {name: doc.vocab.strings[key] for name, key, is_chosen in values if is_chosen}


def _example(token: Token) -> str:
    around = token.doc[max(token.i - _AROUND, 0) : token.i + _AROUND + 1]
    return " ".join(around.text.split())
