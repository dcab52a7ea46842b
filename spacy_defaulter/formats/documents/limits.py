"""What the readers of documents share: their limits, and the mark for what they leave out."""

from typing import IO

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath

#: Stands for code in a paragraph.
OMISSION = "\ufffc"

_MEGABYTE = 1_000_000
# A document with its pictures, which is held in memory.
MAX_FILE_SIZE = 1000 * _MEGABYTE
# Text and markup. A Word file of 3,000 pages has about a third of this.
MAX_UNPACKED_SIZE = 250 * _MEGABYTE
# Browsers stop at 512.
MAX_DEPTH = 1000


def read_whole(stream: IO[bytes], path: StrPath) -> bytes:
    parts, size = [], 0
    while part := stream.read(_MEGABYTE):
        parts.append(part)
        size += len(part)
        check_size(size, MAX_FILE_SIZE, path)
    return b"".join(parts)


def check_size(size: int, limit: int | None = None, path: StrPath | None = None) -> None:
    if size > (limit := limit or MAX_UNPACKED_SIZE):
        cause = f"unpacked, the document is larger than {limit // _MEGABYTE:,} MB; split it"
        raise DefaulterError(cause, path)


def check_depth(depth: int, limit: int = MAX_DEPTH) -> None:
    if depth > limit:
        raise DefaulterError(f"the document is nested more than {limit:,} levels deep")
