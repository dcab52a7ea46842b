"""Fills a pattern with the translations of a word's parts."""

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from spacy_defaulter.transfer.patterns import FIXED, HEAD, Pattern, Slot, Token
from spacy_defaulter.transfer.senses import Sense
from spacy_defaulter.transfer.target import Piece, Pieces, Target, citation

#: What a candidate is.
DICTIONARY, ATTESTED, PHRASE, COINED, COPIED = (
    "dictionary",
    "attested",
    "phrase",
    "coined",
    "copied",
)
_PER_ALTERNATIVE = 0.1
_RARER_SPELLING_COST = 0.15
_PHRASE_COST = 1.9
_COINED_COST = 1.7
_COINED_REFUND = 1.2
#: For each word of a phrase that is not attested.
_COINED_IN_PHRASE_COST = 0.9


class Rendering(NamedTuple):
    """A translation of a citation form, and how it came about."""

    pieces: Pieces
    pos: str
    kind: str
    cost: float = 0.0
    #: Whether it has a word that the target's lexicon lacks.
    coined: bool = False
    #: The dictionary's lines that it is built from, and then the steps.
    reasons: tuple[str, ...] = ()

    @classmethod
    def of(cls, sense: Sense, cost: float = 0.0) -> "Rendering":
        pieces = (Piece(sense.translation, HEAD, sense.pos),)
        reason = f"{sense.lemma} = {sense.translation}"
        return cls(pieces, sense.pos, DICTIONARY, cost, reasons=(reason,))

    @property
    def text(self) -> str:
        return citation(self.pieces)


class _Filled(NamedTuple):
    pieces: Pieces
    cost: float
    coined: bool


class Renderer:
    def __init__(self, target: Target) -> None:
        self.target = target
        self.operations = target.pair.operations

    def fill(self, pattern: Pattern, parts: Mapping[str, Rendering], pos: str) -> Rendering | None:
        """The word or phrase of this category, unless the pattern cannot take these parts."""
        alone = len(pattern.tokens) == 1
        filled = []
        for token in pattern.tokens:
            found = self._token(pattern, token, parts, pos)
            if found is None or (found.coined and not pattern.may_coin):
                return None
            filled.append(found)
        pieces = tuple(piece for found in filled for piece in found.pieces)
        coined = any(found.coined for found in filled)
        cost = _PER_ALTERNATIVE * pattern.rank + sum(part.cost for part in parts.values())
        if alone and " " not in citation(pieces):
            kind = COINED if coined else ATTESTED
            cost += _COINED_COST if coined else filled[0].cost
            # A coined base is paid for once, or is borne out by the attested word.
            cost -= _COINED_REFUND * any(part.kind == COINED for part in parts.values())
        else:
            kind = PHRASE
            cost += _PHRASE_COST + _COINED_IN_PHRASE_COST * coined
            cost += sum(found.cost for found in filled) / 2
        reasons = [reason for part in parts.values() for reason in part.reasons]
        return Rendering(pieces, pos, kind, cost, coined, (*reasons, pattern.text))

    def _token(
        self, pattern: Pattern, token: Token, parts: Mapping[str, Rendering], pos: str
    ) -> _Filled | None:
        alone = len(pattern.tokens) == 1
        first, *rest = token.parts
        if isinstance(first, str) and not rest:
            own = pos if token.role == HEAD else "ADJ"
            return _Filled((Piece(first, token.role, own, literal=True),), 0.0, False)
        if isinstance(first, Slot) and not rest and not first.operations:
            part = parts[first.name]
            # On its own, a part changes its category, and the lexicon must agree.
            if not alone or part.pos == pos:
                return _Filled(self._placed(part, token.role), 0.0, part.coined)
        slots = [part for part in token.parts if isinstance(part, Slot)]
        inflects = any(self.operations[o].features for s in slots for o in s.operations[-1:])
        choices = [[p] if isinstance(p, str) else self._spell(p, parts) for p in token.parts]
        if not all(choices):
            return None
        words = ["".join(choice) for choice in product(*choices)]
        own = pos if token.role == HEAD else "ADJ"
        if " " in words[0] and (rest or not inflects):
            return None
        if inflects and not rest and (not alone or " " in words[0]):
            coined = any(parts[slot.name].coined for slot in slots)
            return _Filled((Piece(words[0], token.role, own),), 0.0, coined)
        return self._best_spelling(words, token.role, own, pattern.may_coin)

    def _best_spelling(self, words: list[str], role: str, pos: str, loosely: bool) -> _Filled:
        listed = [
            (found[1] + _RARER_SPELLING_COST * (rank > 0), found[0])
            for rank, word in enumerate(words)
            if (found := self.target.attested(word, pos, loosely=loosely))
        ]
        cost, word = min(listed, default=(0.0, words[0]))
        return _Filled((Piece(word, role, pos),), cost, not listed)

    def _placed(self, part: Rendering, role: str) -> Pieces:
        if role == FIXED:
            return self.target.realize(part.pieces)
        return tuple(p._replace(role=role) if p.role == HEAD else p for p in part.pieces)

    def _spell(self, slot: Slot, parts: Mapping[str, Rendering]) -> list[str]:
        """The regular result of a slot's operations, and then the other spellings."""
        part = parts[slot.name]
        words = [part.text]
        pronoun = self.target.pair.reflexive
        for operation in map(self.operations.__getitem__, slot.operations):
            if operation.back:
                words = [lemma for lemma, _ in self.target.bases(words[0], part.pos)]
                # Taking off what a transformation has just put on would say nothing.
                if not words or part.kind != DICTIONARY:
                    return []
                continue
            if operation.features:
                words = [self.target.form(words[0], part.pos, operation.features)]
                continue
            # A derived word does not keep a verb's reflexive pronoun.
            words = [pronoun.sub("", word) for word in words] if pronoun else words
            if " " in words[0]:
                return []
            words = [new for word in words for new in operation.spellings(word)]
        return words
