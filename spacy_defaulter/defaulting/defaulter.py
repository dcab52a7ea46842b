"""Off-line defaulting (METAL §2): from words to whole entries."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from spacy_defaulter.defaulting import listed_words
from spacy_defaulter.defaulting.agreement import GENDER
from spacy_defaulter.defaulting.building import Builder
from spacy_defaulter.defaulting.candidates import Proposer, Sighting
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.defaulting.tables import read_tables
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.paradigms.entry_keys import like_of
from spacy_defaulter.progress import Progress

#: The key under which a revised entry records what a person typed.
TYPED = "typed"
# Log odds that no other evidence outweighs.
_CERTAIN = 20.0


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
            groups = pool(self._sight(given, advance))
        entries = []
        with progress.task("Building the entries", len(groups)) as advance:
            for group in groups:
                entries.append(self.builder.entry(group))
                advance()
        return entries

    def revise(
        self,
        entry: Entry,
        *,
        lemma: str | None = None,
        pos: str | None = None,
        gender: str | None = None,
        like: str | None = None,
        forms: Iterable[tuple[str, str]] | None = None,
    ) -> Entry:
        """The entry defaulted again under what a person typed, now and in earlier revisions.

        `forms` are pairs of form and features, and replace the forms typed before. An empty value
        takes back what was typed. Another category takes back the gender, model and forms.
        """
        typed = _typed(entry)
        if pos and (pos := parse_upos(pos)) != entry.pos:
            typed = {key: value for key, value in typed.items() if key == "lemma"}
        listed = None if forms is None else [{"form": f, "morph": m} for f, m in forms]
        new = {"lemma": lemma, "pos": pos, "gender": gender, "like": like, "forms": listed}
        typed |= {key: value for key, value in new.items() if value is not None}
        typed = {key: value for key, value in typed.items() if value}
        pos = pos or entry.pos
        own = {} if pos != entry.pos or entry.level is not None else entry.features
        if "gender" in typed:
            own = {**own, GENDER: typed["gender"]}
        # Read as an entry, so that it is checked and tidied as one.
        said = Entry.from_json({"lemma": entry.lemma, **typed, "pos": pos, "features": own})
        keeps_lemma = "lemma" in typed or (pos == entry.pos and lemma is None)
        group = self._regroup(entry, pos, said.lemma if keeps_lemma else None)
        built = self.builder.entry(group, features=said.morph, like=like_of(said), forms=said.forms)
        is_same = (built.lemma, built.pos) == (entry.lemma, entry.pos)
        extra = {key: value for key, value in entry.extra.items() if key not in ("like", TYPED)}
        if like_of(said):
            extra["like"] = like_of(said)
        return replace(
            built,
            words=entry.words,
            confidence=entry.confidence if is_same else built.confidence,
            status=entry.status,
            force=entry.force,
            extra={**extra, **built.extra, **({TYPED: typed} if typed else {})},
            path=entry.path,
            line=entry.line,
        )

    def _sight(
        self, given: Sequence[tuple[str, str | None]], advance: Callable[[], None]
    ) -> list[Sighting]:
        guesser = self.guesser
        spelled = listed_words.spellings([word for word, _ in given])
        caseless = listed_words.is_lower_case(spelled)
        sightings = []
        for (word, pos), text in zip(given, spelled, strict=True):
            row = listed_words.tag_probabilities(guesser, text, pos, caseless)
            candidates = self.proposer.candidates(text, row, pos)
            sightings.append(Sighting(word, candidates, pos, self.proposer.is_listed(word)))
            advance()
        listed_words.adapt(guesser, sightings)
        return sightings

    def _regroup(self, entry: Entry, pos: str, lemma: str | None) -> list[Sighting]:
        """The entry's words as forms of one lemma: this one, or else the category's likeliest."""
        words = entry.words or [entry.lemma]
        sightings = self._sight([(word, pos) for word in words], lambda: None)
        if lemma is None:
            lemma = max(pool(sightings), key=len)[0].candidates[0].lemma
        for s in sightings:
            same = next((c for c in s.candidates if c.key == (fold(lemma), pos)), None)
            first = same or s.candidates[0]._replace(probability=0.0)
            rest = [c for c in s.candidates if c is not same]
            s.candidates = [first._replace(lemma=lemma), *rest]
        if pos == entry.pos and lemma == entry.lemma and TYPED not in entry.extra:
            # The contexts that told the gender are gone, and only their verdict is left.
            told = entry.features.get(GENDER)
            sightings[0].genders = tuple(_CERTAIN * (g == told) for g in self.builder.genders)
        return sightings


def _clean(word: str) -> str:
    cleaned = " ".join(plain(word).split())
    if not cleaned:
        raise DefaulterError("a word is empty")
    return cleaned


def _typed(entry: Entry) -> dict[str, Any]:
    typed = entry.extra.get(TYPED) or {}
    if not isinstance(typed, dict):
        raise entry.error(f'"{TYPED}" must be an object such as {{"gender": "Fem"}}')
    earlier: dict[str, Any] = {"like": like_of(entry)}
    if entry.level is None:
        # Nothing in it was defaulted, so it is all a person's.
        earlier["forms"] = [form._asdict() for form in entry.forms]
    return earlier | typed
