"""Annotated corpora: CoNLL-U and spaCy's `.spacy` files."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import SUFFIXES, Row, Sentence, read_conllu
from spacy_defaulter.formats.source import StrPath, open_input

if TYPE_CHECKING:
    from spacy.tokens import Doc

_DOCBIN_SUFFIXES = (".spacy", ".spacy.gz")


def corpus_files(paths: Iterable[StrPath]) -> list[Path]:
    """Files as they are given, and the corpus files under folders, in sorted order."""
    files = []
    for path in map(Path, paths):
        if path.is_dir():
            found = [
                file
                for file in sorted(path.rglob("*"))
                if file.name.lower().endswith(SUFFIXES + _DOCBIN_SUFFIXES)
                and not any(part.startswith(".") for part in file.relative_to(path).parts)
                and not file.is_dir()
            ]
            if not found:
                raise DefaulterError("the folder has no .conllu, .conllu.gz or .spacy file", path)
            files += found
        elif path.exists() or str(path) == "-":
            files.append(path)
        else:
            raise DefaulterError("no such file or folder", path)
    if not files:
        raise DefaulterError("no corpus was given")
    return files


def read_corpus(path: StrPath, lang: str | None = None) -> Iterator[Sentence]:
    """The sentences of a CoNLL-U or `.spacy` file."""
    if Path(path).name.lower().endswith(_DOCBIN_SUFFIXES):
        for doc in _read_docs(path):
            yield from sentences_of(doc)
    else:
        yield from read_conllu(path, lang)


def sentences_of(doc: "Doc") -> Iterator[Sentence]:
    """The document's sentences, or all of it if it has no boundaries, without whitespace tokens."""
    for span in doc.sents if doc.has_annotation("SENT_START") else [doc[:]]:
        words = [
            Row(
                token.text,
                token.lemma_,
                token.pos_,
                str(token.morph),
                bool(token.whitespace_) or (token.i + 1 < len(doc) and token.nbor().text.isspace()),
            )
            for token in span
            if not token.text.isspace()
        ]
        if words:
            yield Sentence(words)


def _read_docs(path: StrPath) -> Iterator["Doc"]:
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    with open_input(path) as stream:
        content = stream.read()
    try:
        docs = DocBin().from_bytes(content)
        # Other plugins' data is not needed, and may not be loadable here.
        docs.user_data = []
        yield from docs.get_docs(Vocab())
    except Exception:  # A damaged file makes zlib, msgpack or NumPy raise nearly anything.
        raise DefaulterError("this is not a .spacy file, or it is damaged", path) from None
