"""A pack from a user's treebank, with the bundled pack's knowledge where there is one."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import output_folder
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.pack import FORMAT, LICENCE, MANIFEST, TEMPLATES, Pack, bundled_languages
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.additions import add_user_data
from spacy_defaulter.training.base_learning import learn_base_model
from spacy_defaulter.training.corpus import TrainingSentence, read_training_text, vocabulary_of
from spacy_defaulter.training.derivations import learn_formation, read_derivations
from spacy_defaulter.training.harmonising import Harmoniser
from spacy_defaulter.training.packs import Knowledge, Settings, write_pack
from spacy_defaulter.training.recipe import language_endings
from spacy_defaulter.user import FilePath, UserData


def train(
    lang: str,
    corpora: Sequence[str | Path],
    output: str | Path,
    *,
    corpus_only: bool = False,
    pack: FilePath = None,
    lexicon: FilePath = None,
    endings: FilePath = None,
    derivations: FilePath = None,
    epochs: int | None = None,
    seed: int = 0,
    progress: Progress | None = None,
) -> None:
    """Writes a pack. It follows the conventions of the first corpus file's treebank.

    `pack` is the one whose knowledge is reused, instead of the bundled one.
    """
    base = _base(lang, corpus_only, pack)
    user = UserData()
    if lexicon or endings:
        user = UserData.read(base or _empty_pack(lang), lexicon=lexicon, endings=endings)
    with pack_folder(output) as folder:
        text = read_training_text(corpora, lang, None if corpus_only else Harmoniser(lang))
        knowledge = _knowledge(base)
        add_user_data(knowledge, user, text)
        if derivations is not None:
            listed = Lexicon(vocabulary_of(text), knowledge.lists)
            rows = read_derivations(derivations, lang)
            knowledge.formation = learn_formation(rows, listed, knowledge.formation)
            knowledge.formation.base_model = learn_base_model(rows, listed, knowledge.formation)
        write_pack(folder, lang, text, knowledge, Settings(epochs, seed), progress or Progress())


def train_on_text(
    lang: str,
    text: Sequence[TrainingSentence],
    folder: Path,
    *,
    corpus_only: bool,
    epochs: int | None,
) -> None:
    write_pack(
        folder, lang, text, knowledge_of(lang, corpus_only), Settings(epochs), Progress(True)
    )


def knowledge_of(lang: str, corpus_only: bool) -> Knowledge:
    return _knowledge(_base(lang, corpus_only))


def _base(lang: str, corpus_only: bool, folder: FilePath = None) -> Pack | None:
    if folder is None:
        return None if corpus_only or lang not in bundled_languages() else Pack.find(lang)
    if corpus_only:
        raise DefaulterError("--corpus-only reuses no pack; leave out one of the two")
    base = Pack.load(folder)
    if base.lang != lang:
        raise DefaulterError(f"the pack is for {base.lang!r}, not for {lang!r}", folder)
    return base


def _empty_pack(lang: str) -> Pack:
    manifest = {"format": FORMAT, "lang": lang, "files": []}
    return Pack.from_files({MANIFEST: json.dumps(manifest).encode()})


def _knowledge(base: Pack | None) -> Knowledge:
    if base is None:
        return Knowledge()
    files = {name: base.files[name] for name in (TEMPLATES, LICENCE) if name in base.files}
    knowledge = Knowledge(base.lists, base.formation, files=files)
    knowledge.credits = base.manifest.get("sources", [])
    if base.paradigms.categories:
        knowledge.paradigms = base.paradigms
    if base.lang in bundled_languages() and TEMPLATES in files:
        knowledge.endings = language_endings(base.lang, base.templates)
    return knowledge


@contextmanager
def pack_folder(path: str | Path) -> Iterator[Path]:
    """An empty folder that replaces `path` on success. Only a pack is ever replaced."""
    path = Path(path)
    if path.is_dir() and any(path.iterdir()) and not (path / MANIFEST).is_file():
        raise DefaulterError("this folder has other files and is no pack; name a new one", path)
    with output_folder(path) as folder:
        yield folder
