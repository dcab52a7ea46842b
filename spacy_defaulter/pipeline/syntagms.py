"""The `syntagms` component: its settings, its data, and its life in a pipeline."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.tokens import Doc

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import output_folder
from spacy_defaulter.formats.stored import parse_versioned
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry, read_entries
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.pipeline.batches import BatchPipe
from spacy_defaulter.pipeline.syntagm_spans import SentenceReader, write_spans
from spacy_defaulter.pipeline.unk_guesser import UnkGuesser
from spacy_defaulter.syntagms.entries import add_entries, has_syntagms
from spacy_defaulter.syntagms.recogniser import Recogniser
from spacy_defaulter.syntagms.units import longest
from spacy_defaulter.user import FilePath

FORMAT = 1
_FILE = "syntagms.json"
_GROUPINGS = ("longest", "all")


class Syntagms(BatchPipe):
    """Finds compound tenses, separable verbs, idioms and terms, and stores them as spans.

    Like `UnkGuesser`, it reads the files that its settings name on first use.
    """

    def __init__(
        self,
        nlp: Language,
        name: str = "syntagms",
        *,
        lexicon: FilePath = None,
        patterns: FilePath = None,
        groupings: str = "longest",
        merge: bool = False,
        spans_key: str = "syntagms",
    ) -> None:
        if groupings not in _GROUPINGS:
            raise DefaulterError(f'groupings must be "longest" or "all"; got {groupings!r}')
        if merge and groupings == "all":
            raise DefaulterError('merge needs groupings = "longest", since others may overlap')
        self.nlp = nlp
        self.name = name
        self.lexicon_file = lexicon
        self.patterns_file = patterns
        self.groupings = groupings
        self.merge = merge
        self.spans_key = spans_key
        self._entries: list[Entry] | None = None
        self._patterns: str | None = None
        self._recogniser: tuple[Guesser | None, Recogniser, SentenceReader] | None = None

    @rare_garbage_collection()
    def _annotate(self, docs: Iterable[Doc]) -> None:
        recogniser, sentences = self._current_recogniser()
        choose = longest if self.groupings == "longest" else list
        for doc in docs:
            groups = ((places, recogniser.units_of(words)) for places, words in sentences.of(doc))
            found = [unit.moved(places) for places, units in groups for unit in choose(units)]
            write_spans(doc, found, self.spans_key, self.merge)

    @property
    def entries(self) -> list[Entry]:
        """Those of its own lexicon that describe syntagms."""
        if self._entries is None:
            lang = self.nlp.lang
            given = [] if self.lexicon_file is None else read_entries(self.lexicon_file, lang)
            for entry in given:
                if entry.lang not in (None, lang):
                    raise entry.error(f"the entry is for {entry.lang!r}, the pipeline for {lang!r}")
            self._entries = list(filter(has_syntagms, given))
        return self._entries

    @property
    def patterns(self) -> str:
        if self._patterns is None:
            path = self.patterns_file
            self._patterns = "" if path is None else read_text(path, self.nlp.lang)
        return self._patterns

    def _current_recogniser(self) -> tuple[Recogniser, SentenceReader]:
        pipes = (pipe for _, pipe in self.nlp.components if isinstance(pipe, UnkGuesser))
        guesser = next((pipe.guesser for pipe in pipes), None)
        # An unk_guesser may have been added, loaded or trained since the last call.
        if self._recogniser is None or self._recogniser[0] is not guesser:
            grammar = Grammar.load(self.nlp.lang or "").read(self.patterns, self.patterns_file)
            entries = [*self.entries, *(guesser.entries if guesser else ())]
            add_entries(grammar, entries, lambda: guesser or self._bundled_guesser())
            recogniser = Recogniser(grammar)
            self._recogniser = guesser, recogniser, SentenceReader(recogniser.classes)
        return self._recogniser[1:]

    def _bundled_guesser(self) -> Guesser | None:
        lang = self.nlp.lang or ""
        return Guesser.load(lang) if lang in bundled_languages() else None

    def _saved(self, exclude: Iterable[str]) -> dict[str, Any]:
        # A faulty pattern is reported now, while its file and line are known.
        self._current_recogniser()
        data = {"lexicon": [entry.to_json() for entry in self.entries], "patterns": self.patterns}
        excluded = set(exclude)
        return {"format": FORMAT} | {key: data[key] for key in data if key not in excluded}

    def _restore(self, stored: bytes, exclude: Iterable[str], path: Path | None) -> "Syntagms":
        data = parse_versioned(stored, FORMAT, path)
        saved = data.keys() - set(exclude)
        self._entries = list(map(Entry.from_json, data["lexicon"])) if "lexicon" in saved else None
        self._patterns = data["patterns"] if "patterns" in saved else None
        self._recogniser = None
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """`exclude` may name "lexicon" and "patterns", which are then read from the settings."""
        data = self._saved(exclude)
        with output_folder(path) as folder:
            srsly.write_json(folder / _FILE, data)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Syntagms":
        file = Path(path, _FILE)
        if not file.is_file():
            raise DefaulterError("no saved syntagms component is here", path)
        return self._restore(file.read_bytes(), exclude, file)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return srsly.json_dumps(self._saved(exclude)).encode()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Syntagms":
        return self._restore(data, exclude, None)

    def __reduce__(self) -> tuple:
        files = {"_entries": self.entries, "_patterns": self.patterns, "_recogniser": None}
        return Syntagms.__new__, (Syntagms,), self.__getstate__() | files
