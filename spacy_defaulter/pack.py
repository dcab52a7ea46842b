"""A language pack: a versioned folder of tables, word lists and weights. It holds no code."""

import os
import tempfile
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from spacy_defaulter.analysis.cells import Cells, all_tags
from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.morphology import Tables
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.formats.arrays import load_index
from spacy_defaulter.formats.jsonl import parse_json
from spacy_defaulter.formats.output import output_folder
from spacy_defaulter.formats.stored import is_cut_short, reading_whole
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.vocabulary import IndexedVocabulary, Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.paradigms import Paradigms
from spacy_defaulter.ranking.network import Network

FORMAT = 3
BUNDLED = Path(__file__).parent / "packs"

MANIFEST = "pack.json"
VOCABULARY = "vocabulary.tsv"
VOCABULARY_INDEX = "vocabulary-index.npz"
ENDINGS = "endings.tsv"
TEMPLATES = "templates.tpl"
LICENCE = "LICENSE.md"
WORD_LISTS = "word-lists.npz"
NETWORK = "network.npz"
WEIGHTS = "analyses.npz"
SENTENCES = "sentences.bin"

T = TypeVar("T")


def bundled_languages() -> list[str]:
    return sorted(path.parent.name for path in BUNDLED.glob(f"*/{MANIFEST}"))


def bundled_folder(lang: str) -> Path:
    if lang not in bundled_languages():
        raise DefaulterError(
            f"no pack is bundled for the language {lang!r}, only for "
            f"{', '.join(bundled_languages())}; make one with `spacy-defaulter train` and name "
            "it as the pack"
        )
    return BUNDLED / lang


class Pack:
    """The manifest lists the files. A part that it does not list is empty, and the rest works."""

    def __init__(self, folder: Path, files: dict[str, bytes] | None = None) -> None:
        """`files` are those of the folder, if they have been read already."""
        # Kept so that a pipeline can be saved after the folder has changed or gone.
        self.files = files or _read_pack(folder)
        self.manifest = parse_json(self.files[MANIFEST].decode())
        self.lang: str = self.manifest["lang"]

        def table(name: str, read: Callable[[Path], T], empty: T) -> T:
            return read(folder / name) if name in self.files else empty

        def binary(name: str, parse: Callable[[bytes], T]) -> T | None:
            with reading_whole(folder / name):
                return parse(self.files[name]) if name in self.files else None

        def indexed(data: bytes) -> Vocabulary | None:
            words = self.files.get(VOCABULARY, b"")
            index = load_index(data, words)
            return IndexedVocabulary(folder / VOCABULARY, words, index) if index else None

        stored = binary(VOCABULARY_INDEX, indexed)
        self.vocabulary = stored or table(VOCABULARY, Vocabulary.read, Vocabulary({}))
        self.endings = table(ENDINGS, EndingsTable.read_expanded, EndingsTable())
        self.formation = Formation.read(folder)
        self.lists = binary(WORD_LISTS, WordLists.from_bytes) or WordLists.build()
        self.weights = binary(WEIGHTS, Weights.from_bytes) or Weights()
        self.sentences = binary(SENTENCES, lambda data: np.frombuffer(data, "<u4"))
        self.paradigms = Paradigms(self.files, folder)
        self.paradigms.index  # noqa: B018 (damage must show now, and not at the first word)
        self.lexicon = Lexicon(self.vocabulary, self.lists)
        network = binary(NETWORK, Network.from_bytes)
        tags = (
            network.tags if network else all_tags((w[2:4] for w in self.vocabulary), self.paradigms)
        )
        cells = Cells(tags, self.vocabulary, self.paradigms)
        self.network = network or Network.silent(tags, cells.shares)
        words = self.vocabulary, self.lists, self.paradigms.listed
        settings = (self.manifest.get(key, ()) for key in ("capitalised", "without"))
        self.tables = Tables(*words, cells, self.formation, self.endings, *settings)

    @classmethod
    def load(cls, folder: str | Path) -> "Pack":
        return cls(Path(folder).expanduser())

    @classmethod
    def find(cls, lang: str, folder: str | Path | None = None) -> "Pack":
        """The pack in a folder, or else the one that is bundled for the language."""
        return cls.load(bundled_folder(lang) if folder is None else folder)

    def save(self, folder: str | Path) -> None:
        """Writes a new folder, in the present format."""
        folder = Path(folder).expanduser()
        if folder.is_dir() and any(folder.iterdir()):
            raise DefaulterError("this folder has files already; name a new one", folder)
        with output_folder(folder) as empty:
            write_files(self.files, empty)

    @cached_property
    def templates(self) -> Templates:
        """The definitions that users may name. Only a user's own tables need them."""
        return Templates.parse(self.files.get(TEMPLATES, b"").decode("utf-8-sig"), TEMPLATES)

    @classmethod
    def from_files(cls, files: Mapping[str, bytes]) -> "Pack":
        with tempfile.TemporaryDirectory() as folder:
            write_files(files, Path(folder))
            return cls(Path(folder))


def read_files(folder: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def write_files(files: Mapping[str, bytes], folder: Path) -> None:
    for name, data in files.items():
        _check_name(name, folder)
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _read_pack(folder: Path) -> dict[str, bytes]:
    """Its files, in the present format."""
    manifest = _read_manifest(folder)
    files = {MANIFEST: read_text(folder / MANIFEST).encode()}
    for name in manifest["files"]:
        # `Path.is_file` would raise for a name that is too long.
        if not os.path.isfile(folder / name):  # noqa: PTH113
            raise DefaulterError("this file of the pack is missing", folder / name)
        files[name] = (folder / name).read_bytes()
        _check_whole(files[name], manifest, name, folder)
    if manifest["format"] == FORMAT:
        return files
    from spacy_defaulter.conversion import convert

    return convert(files, manifest, folder)


def _check_name(name: object, folder: Path) -> None:
    if not isinstance(name, str) or Path(name).anchor or ".." in Path(name).parts:
        raise DefaulterError(f"{name!r} is not the name of a file inside the pack", folder)


def _check_whole(data: bytes, manifest: dict[str, Any], name: str, folder: Path) -> None:
    try:
        is_cut = name in manifest.get("ends", ()) and is_cut_short(data, manifest["ends"][name])
    except (AttributeError, TypeError, ValueError):
        raise DefaulterError('"ends" is malformed', folder / MANIFEST) from None
    if is_cut:
        raise DefaulterError(
            "this file of the pack is truncated; if you changed its end on purpose, remove its "
            f'line under "ends" in {MANIFEST}',
            folder / name,
        )


def _read_manifest(folder: Path) -> dict[str, Any]:
    path = folder / MANIFEST
    if not folder.exists():
        raise DefaulterError("there is no such pack folder", folder)
    if not path.is_file():
        raise DefaulterError(f"this is no pack: it has no {MANIFEST}", folder)
    try:
        manifest = parse_json(read_text(path))
    except DefaulterError as error:
        raise DefaulterError(f"truncated or damaged: {error.cause}", path) from None
    kinds = {"format": int, "lang": str, "files": list}
    for key, kind in kinds.items():
        if not isinstance(manifest, dict) or not isinstance(manifest.get(key), kind):
            raise DefaulterError(f'"{key}" is missing or malformed', path)
        if manifest["format"] > FORMAT:
            cause = (
                f"the pack has format {manifest['format']}, and this release reads up to {FORMAT}"
            )
            raise DefaulterError(f"{cause}; upgrade spacy-defaulter", path)
    if not isinstance(manifest.get("ends", {}), dict):
        raise DefaulterError('"ends" is malformed', path)
    for key in ("capitalised", "without"):
        names = manifest.get(key, [])
        if not isinstance(names, list) or not all(
            isinstance(name, str) and (key == "without" or name in UPOS) for name in names
        ):
            raise DefaulterError(f'"{key}" is malformed', path)
    for name in manifest["files"]:
        _check_name(name, path)
    return manifest
