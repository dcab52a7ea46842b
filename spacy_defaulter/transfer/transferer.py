"""Proposes translations for words and short noun phrases that a dictionary lacks."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.transfer.dictionary import Book, Dictionary, open_book
from spacy_defaulter.transfer.noun_phrases import NounPhrases
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.transfer.rendering import ATTESTED, COPIED, DICTIONARY, PHRASE
from spacy_defaulter.transfer.senses import read_fields
from spacy_defaulter.transfer.target import Target
from spacy_defaulter.transfer.words import Candidate, Words
from spacy_defaulter.user import FilePath

LIMIT = 10
#: A candidate that costs this much more than the best is left out.
_MARGIN = 4.0
# docs/results/transfer.md compares these with the measured shares.
_BEST_CONFIDENCE, _LEAST_COST, _PER_COST = 0.5, 1.0, 0.55


@dataclass(frozen=True)
class Transfer:
    """One candidate."""

    text: str
    structure: str
    penalty: int
    #: `dictionary`, `attested`, `phrase`, `coined` or `copied`.
    kind: str
    #: Whether it has a word that the target's lexicon lacks.
    coined: bool
    reason: str
    #: About how often a first candidate of this cost is among a dictionary's own translations.
    confidence: float
    #: The source word's lemma, category and base, and the candidate's citation form.
    #: A noun phrase has none of them.
    lemma: str | None = None
    pos: str | None = None
    base: str | None = None
    translation: str | None = None

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


class Transferer:
    """Holds the packs and dictionaries of a pair. Make one with `load`."""

    def __init__(self, pair: Pair, source: Guesser, target: Guesser, books: Sequence[Book]) -> None:
        self.source = source
        self.target = target
        dictionary = Dictionary(books, pair, source.lexicon, target.lexicon)
        self._target = Target(target, pair, dictionary.terms)
        self._words = Words(source, dictionary, self._target)
        self._phrases = NounPhrases(self._words, self._target, dict(_fields(source.entries)))

    @classmethod
    def load(
        cls,
        source: str,
        target: str,
        dictionary: StrPath | Iterable[StrPath],
        *,
        columns: Sequence[str] = (),
        rules: FilePath = None,
        target_pack: FilePath = None,
        target_lexicon: FilePath = None,
        **settings: Any,
    ) -> "Transferer":
        """Of several dictionaries, the first that has a word decides.

        `columns` name those of a table, as `word=2` does.
        The settings are the source's: `pack`, `lexicon`, `endings`, `templates`.
        """
        pair = Pair(source, target, rules)
        paths = [dictionary] if isinstance(dictionary, str | os.PathLike) else dictionary
        books = [open_book(path, pair, columns) for path in paths]
        into = Guesser.load(target, pack=target_pack, lexicon=target_lexicon)
        return cls(pair, Guesser.load(source, **settings), into, books)

    def transfer(self, text: str, pos: str | None = None, *, limit: int = LIMIT) -> list[Transfer]:
        """The candidates for a word or a noun phrase, the best first. `pos` is a word's UPOS."""
        if limit < 1:
            raise DefaulterError(f"the limit must be 1 or more, not {limit}")
        typed = " ".join(text.split())
        text = plain(typed)
        tokens = self._phrases.parser.tokens(text)
        if len(tokens) > 1 and not self._words.dictionary.senses(text):
            return self._phrase(tokens)[:limit]
        candidates = _ranked(self._words.candidates(text, parse_upos(pos) if pos else None))
        found: dict[str, Transfer] = {}
        penalty = 0
        for candidate in candidates:
            penalty = max(penalty, _penalty(candidate, candidates[0]))
            made = self._inflected(text, candidate, penalty)
            found.setdefault(made.text, replace(made, text=typed) if made.kind == COPIED else made)
            if len(found) == limit:
                break
        return list(found.values())

    def _inflected(self, word: str, candidate: Candidate, penalty: int) -> Transfer:
        reading, rendering, cost = candidate
        target, line = self._target, None
        if fold(word) != fold(reading.lemma) and rendering.kind != COPIED:
            line = target.inflection(reading.pos, self._words.features(word, reading))
        return Transfer(
            target.join(target.realize(rendering.pieces, line)),
            reading.structure,
            penalty,
            rendering.kind,
            rendering.coined,
            "; ".join(rendering.reasons),
            1.0 if rendering.kind == DICTIONARY and word == reading.lemma else _confidence(cost),
            self.source.spell(word, reading.lemma, reading.pos),
            reading.pos,
            reading.base,
            target.join(target.realize(rendering.pieces)),
        )

    def _phrase(self, tokens: list[str]) -> list[Transfer]:
        tree = self._phrases.parser.parse(tokens)
        if tree is None:
            return []
        wordings = self._phrases.wordings(tree)
        found: dict[str, Transfer] = {}
        for pieces, cost, coined, reasons in wordings:
            if cost <= wordings[0].cost + _MARGIN:
                text, reason = self._target.join(pieces), "; ".join(dict.fromkeys(reasons))
                penalty = tree.penalty + int(cost - wordings[0].cost)
                made = Transfer(
                    text, tree.structure, penalty, PHRASE, coined, reason, _confidence(cost)
                )
                found.setdefault(text, made)
        return list(found.values())


def _penalty(candidate: Candidate, first: Candidate) -> int:
    """That of the first candidate's structure, and more by how far behind it this one is."""
    behind = first.reading.penalty + int(candidate.cost - first.cost)
    penalty = max(behind, candidate.reading.penalty)
    return penalty if candidate.rendering.kind == COPIED else min(penalty, DUMMY_PENALTY - 1)


def _confidence(cost: float) -> float:
    return round(_BEST_CONFIDENCE * _PER_COST ** max(0.0, cost - _LEAST_COST), 3)


def _ranked(candidates: list[Candidate]) -> list[Candidate]:
    """Without the far worse ones, and with each coined word behind all attested ones."""
    kept: dict[tuple[str, str], Candidate] = {}
    for c in candidates:
        if c.cost <= candidates[0].cost + _MARGIN:
            kept.setdefault((c.rendering.text, fold(c.reading.lemma)), c)
    real = [c.cost for c in kept.values() if c.rendering.kind in (ATTESTED, DICTIONARY)]
    floor = max(real, default=0.0)
    ranked = [
        c._replace(cost=max(c.cost, floor)) if c.rendering.coined else c for c in kept.values()
    ]
    return sorted(ranked, key=lambda c: (c.cost, c.rendering.coined))


def _fields(entries: Iterable[Entry]) -> Iterator[tuple[tuple[str, str], str]]:
    for entry in entries:
        try:
            yield (fold(entry.lemma), entry.pos), read_fields(entry.extra)
        except DefaulterError as error:
            raise entry.error(error.cause) from None


def transfer(
    source: str, target: str, text: str, dictionary: StrPath | Iterable[StrPath], **settings: Any
) -> list[Transfer]:
    """The candidates for one word or noun phrase. For many, keep a `Transferer`."""
    return Transferer.load(source, target, dictionary, **settings).transfer(text)
