"""The component: its settings, its data, and its life in a pipeline."""

import tempfile
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from spacy.vocab import Vocab

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.corpus import sentences_of
from spacy_defaulter.formats.output import output_folder
from spacy_defaulter.formats.stored import parse_versioned
from spacy_defaulter.guesser import Guesser, check_max_categories
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.pack import Pack, read_files, write_files
from spacy_defaulter.pipeline import extensions
from spacy_defaulter.pipeline.annotation import Annotator
from spacy_defaulter.pipeline.batch import SETS
from spacy_defaulter.pipeline.batches import BatchPipe
from spacy_defaulter.pipeline.host import Host
from spacy_defaulter.pipeline.scorer import score_examples
from spacy_defaulter.pipeline.streaming import whole_corpus
from spacy_defaulter.user import FilePath, UserData

# A spawned worker unpickles the component without ever asking for the factory.
extensions.register()

FORMAT = 1
_PACK, _USER, _VERSION = "pack", "user", "format.json"


class UnkGuesser(BatchPipe):
    """Gives unknown words their category, features and lemma.

    The files that its settings name are read on first use, because `spacy.load` makes the
    component where they may be gone, and then fills it from what `to_disk` saved.
    """

    def __init__(
        self,
        nlp: Language,
        name: str = "unk_guesser",
        *,
        pack: FilePath = None,
        lexicon: FilePath = None,
        endings: FilePath = None,
        templates: FilePath = None,
        max_categories: int | None = 2,
        overwrite: bool = True,
        known: FilePath = None,
        upstream_weight: float = 0.2,
        fill_known: bool = True,
        sets: Sequence[str] = SETS,
    ) -> None:
        if isinstance(sets, str) or not set(sets) <= set(SETS):
            raise DefaulterError(f'sets must be a list of "pos", "morph" or "lemma"; got {sets!r}')
        check_max_categories(max_categories)
        if not isinstance(upstream_weight, int | float) or not 0 <= upstream_weight <= 1:
            raise DefaulterError(f"upstream_weight must be from 0 to 1; got {upstream_weight!r}")
        self.nlp = nlp
        self.name = name
        self.pack_folder = pack
        self.user_files = {
            "lexicon": lexicon,
            "endings": endings,
            "templates": templates,
            "known": known,
        }
        self.max_categories = max_categories
        self.overwrite = overwrite
        self.upstream_weight = upstream_weight
        self.fill_known = fill_known
        self.sets = list(sets)
        self._guesser: Guesser | None = None
        self._annotator: tuple[list[Any], Annotator] | None = None
        extensions.enlist(nlp.vocab, self)

    @property
    def guesser(self) -> Guesser:
        if self._guesser is None:
            return self._use(Pack.find(self.nlp.lang or "", self.pack_folder))
        return self._guesser

    def _use(self, pack: Pack, user: UserData | None = None) -> Guesser:
        user = user or UserData.read(pack, **self.user_files)
        self._guesser = Guesser(pack, user, max_categories=self.max_categories)
        self._annotator = None
        return self._guesser

    @rare_garbage_collection()
    def _annotate(self, docs: Sequence[Doc]) -> None:
        for vocab, group in groupby(docs, lambda doc: doc.vocab):
            extensions.enlist(vocab, self)
            self._annotator_for(vocab).annotate(list(group))
        for doc in docs:
            extensions.ANNOTATED_BY[doc] = self

    def _annotator_for(self, vocab: Vocab) -> Annotator:
        guesser = self.guesser
        before = self._pipes_before(vocab)
        settings: dict[str, Any] = {
            "overwrite": self.overwrite,
            "upstream_weight": self.upstream_weight,
            "fill_known": self.fill_known,
            "sets": tuple(self.sets),
        }
        # The pipeline may have changed since the last call, or its tagger have learned labels.
        pipes = [(id(pipe), len(getattr(pipe, "labels", ()))) for pipe in before]
        state, current = [pipes, id(vocab), settings], self._annotator
        if current is None or current[0] != state:
            annotator = Annotator(guesser, Host(before), vocab, **settings)
            current = self._annotator = state, annotator
        return current[1]

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        return score_examples(examples, self.guesser.pack.vocabulary.words())

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        train: bool | None = None,
        corpus_only: bool = False,
        epochs: int | None = None,
    ) -> None:
        """Trains a pack from the examples, all at once: it needs the whole text for its folds.

        By default it trains if the examples have categories and the `pack` setting is empty.
        """
        from spacy_defaulter.training.corpus import prepare
        from spacy_defaulter.training.treebanks import train_on_text

        text = []
        if get_examples and (train or (train is None and self.pack_folder is None)):
            docs = (example.reference for example in whole_corpus(self.nlp, get_examples()))
            sentences = (s for doc in docs if doc.has_annotation("POS") for s in sentences_of(doc))
            text = [prepare(sentence) for sentence in sentences]
        if train and not text:
            raise DefaulterError(f"{self.name} cannot train: no example has a UPOS")
        if text:
            with tempfile.TemporaryDirectory() as folder:
                lang = self.nlp.lang or ""
                train_on_text(lang, text, Path(folder), corpus_only=corpus_only, epochs=epochs)
                self._use(Pack.load(folder))

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """`exclude` may name "pack" and "user", which are then read from the settings again."""
        guesser, excluded = self.guesser, set(exclude)
        with output_folder(path) as folder:
            srsly.write_json(folder / _VERSION, {"format": FORMAT})
            if _PACK not in excluded:
                write_files(guesser.pack.files, folder / _PACK)
            if _USER not in excluded:
                guesser.user.save(folder / _USER)

    @rare_garbage_collection()
    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "UnkGuesser":
        folder = Path(path)
        if not (folder / _VERSION).is_file():
            raise DefaulterError("no saved unk_guesser is here", folder)
        parse_versioned((folder / _VERSION).read_bytes(), FORMAT, folder / _VERSION)
        saved = {part.name for part in folder.iterdir()} - set(exclude)
        pack_folder = folder / _PACK if _PACK in saved else self.pack_folder
        pack = Pack.find(self.nlp.lang or "", pack_folder)
        self._use(pack, UserData.load(folder / _USER) if _USER in saved else None)
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            self.to_disk(Path(folder, self.name), exclude=exclude)
            return srsly.msgpack_dumps(read_files(Path(folder, self.name)))

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "UnkGuesser":
        try:
            files = dict(srsly.msgpack_loads(data))
        except (TypeError, ValueError):
            raise DefaulterError(f"the saved {self.name} is truncated or damaged") from None
        with tempfile.TemporaryDirectory() as folder:
            write_files(files, Path(folder))
            return self.from_disk(folder, exclude=exclude)

    def __reduce__(self) -> tuple:
        return UnkGuesser.__new__, (UnkGuesser,), self.__getstate__() | {"_annotator": None}
