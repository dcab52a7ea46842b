"""A pack from a user's treebank, with the bundled pack's knowledge where there is one."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from spacy_defaulter import pack
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import output_folder
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.base_learning import learn_base_model
from spacy_defaulter.training.corpus import TrainingSentence, read_training_text, vocabulary_of
from spacy_defaulter.training.derivations import learn_formation, read_derivations
from spacy_defaulter.training.harmonising import Harmoniser
from spacy_defaulter.training.packs import Knowledge, Settings, write_pack
from spacy_defaulter.training.recipe import language_endings


def train(
    lang: str,
    corpora: Sequence[str | Path],
    output: str | Path,
    *,
    corpus_only: bool = False,
    derivations: str | Path | None = None,
    epochs: int | None = None,
    seed: int = 0,
    progress: Progress | None = None,
) -> None:
    """Writes a pack. It follows the conventions of the first corpus file's treebank."""
    with pack_folder(output) as folder:
        text = read_training_text(corpora, lang, None if corpus_only else Harmoniser(lang))
        knowledge = knowledge_of(lang, corpus_only)
        if derivations is not None:
            lexicon = Lexicon(vocabulary_of(text), knowledge.lists)
            rows = read_derivations(derivations, lang)
            knowledge.formation = learn_formation(rows, lexicon, knowledge.formation)
            knowledge.formation.base_model = learn_base_model(rows, lexicon, knowledge.formation)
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
    if corpus_only or lang not in pack.bundled_languages():
        return Knowledge()
    bundled = pack.Pack.find(lang)
    files = {name: bundled.files[name] for name in (pack.TEMPLATES, pack.LICENCE)}
    endings = language_endings(lang, bundled.templates)
    credits = bundled.manifest["sources"]
    return Knowledge(bundled.lists, bundled.formation, bundled.paradigms, endings, files, credits)


@contextmanager
def pack_folder(path: str | Path) -> Iterator[Path]:
    """An empty folder that replaces `path` on success. Only a pack is ever replaced."""
    path = Path(path)
    if path.is_dir() and any(path.iterdir()) and not (path / pack.MANIFEST).is_file():
        raise DefaulterError("this folder has other files and is no pack; name a new one", path)
    with output_folder(path) as folder:
        yield folder
