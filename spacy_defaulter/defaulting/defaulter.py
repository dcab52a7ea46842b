"""Off-line defaulting (METAL §2): from words to whole entries."""

from collections.abc import Iterable
from typing import Any

from spacy_defaulter.defaulting import listed_words, revising
from spacy_defaulter.defaulting.building import Builder
from spacy_defaulter.defaulting.candidates import Proposer
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.defaulting.tables import read_tables
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.progress import Progress


class Defaulter:
    """`tables` is a file of the user's tables, which override the language's."""

    def __init__(self, guesser: Guesser, tables: StrPath | None = None) -> None:
        self.guesser = guesser
        self.proposer = Proposer(guesser)
        self.builder = Builder(guesser, read_tables(guesser.lang, tables))

    @classmethod
    def load(cls, lang: str, *, tables: StrPath | None = None, **settings: Any) -> "Defaulter":
        """The settings are the component's: `pack`, `lexicon`, `endings`, `templates`, `known`."""
        return cls(Guesser.load(lang, **settings), tables)

    def default(self, word: str, pos: str | None = None) -> Entry:
        """The entry for a citation form or an inflected one."""
        return self.default_all([(word, pos)])[0]

    def default_all(
        self, words: Iterable[str | tuple[str, str | None]], progress: Progress | None = None
    ) -> list[Entry]:
        """One entry for each lemma and category, in the order of the words."""
        pairs = ((word, None) if isinstance(word, str) else word for word in words)
        given = list(dict.fromkeys((_clean(w), parse_upos(p) if p else None) for w, p in pairs))
        progress = progress or Progress()
        with progress.task("Analysing the words", len(given)) as advance:
            sightings = []
            for sighting in listed_words.sight(self.proposer, given):
                sightings.append(sighting)
                advance()
            groups = pool(sightings, listed_words.bias(self.guesser, sightings))
        entries = []
        with progress.task("Building the entries", len(groups)) as advance:
            for group in groups:
                entries.append(self.builder.entry(group))
                advance()
        return entries

    def revise(self, entry: Entry, **stated: Any) -> Entry:
        """The entry defaulted again under a `lemma`, `pos`, `gender`, `like` or `forms`."""
        return revising.revise(self.builder, entry, **stated)


def _clean(word: str) -> str:
    cleaned = " ".join(plain(word).split())
    if not cleaned:
        raise DefaulterError("a word is empty")
    return cleaned
