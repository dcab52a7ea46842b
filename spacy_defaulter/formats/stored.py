"""What tells that stored data is too new for this release, or is no longer whole."""

import tokenize
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.jsonl import parse_json

# These carry checksums of their own.
_ARCHIVES = (".npz", ".gz")
# More than a row of any table, whose rows all differ.
_TAIL = 160
_DAMAGE = (
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    OverflowError,
    MemoryError,
    SyntaxError,
    EOFError,
    OSError,
    RuntimeError,
    zipfile.BadZipFile,
    zlib.error,
    tokenize.TokenError,
)


@contextmanager
def reading_whole(path: Path) -> Iterator[None]:
    """Names the file of a pack that a parser of archives, tries or JSON stumbles over."""
    try:
        yield
    except _DAMAGE as error:
        if isinstance(error, DefaulterError) and error.path is not None:
            raise
        cause = f"this file of the pack is truncated or damaged ({error})"
        raise DefaulterError(cause, path) from None


def parse_versioned(data: bytes, newest: int, path: Path | None) -> dict[str, Any]:
    """A JSON object whose `format` this release reads."""
    try:
        stored = parse_json(data.decode("utf-8-sig"))
    except ValueError as error:
        raise DefaulterError(f"the saved data is truncated or damaged ({error})", path) from None
    version = stored.get("format") if isinstance(stored, dict) else None
    if type(version) is not int:
        raise DefaulterError('"format" is missing or malformed', path)
    if version > newest:
        cause = f"saved in format {version}, and this release reads up to {newest}"
        raise DefaulterError(f"{cause}; upgrade spacy-defaulter", path)
    return stored


def file_ends(files: Mapping[str, bytes]) -> dict[str, str]:
    """Each file's size, and a checksum of its last bytes alone, so that tables can be edited."""
    return {
        name: f"{len(data)} {_tail(data)}"
        for name, data in files.items()
        if not name.endswith(_ARCHIVES)
    }


def is_cut_short(data: bytes, end: str) -> bool:
    """Whether a file is smaller than `file_ends` found it, and has lost its last bytes too."""
    size, _, tail = end.partition(" ")
    return len(data) < int(size) and _tail(data) != tail


def _tail(data: bytes) -> str:
    """Editors change line ends and trim rows, so white space does not count."""
    return f"{zlib.crc32(b''.join(data.rstrip()[-8 * _TAIL :].split())[-_TAIL:]):08x}"
