"""Opens what a user names as input: a file, a gzipped file, a pipe or standard input."""

import gzip
import io
import os
import shutil
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, cast

from spacy_defaulter.errors import DefaulterError

StrPath = str | os.PathLike[str]

# Copies of pipes that were looked into, each waiting for the reader that follows.
_copies: dict[str, IO[bytes]] = {}


@contextmanager
def open_input(path: StrPath, *, again: bool = False) -> Iterator[io.BufferedReader]:
    """The bytes of a file, unzipped if need be. With `again`, a pipe can be read once more."""
    name = os.fspath(path)
    try:
        with ExitStack() as stack:
            stream = _copies.pop(name, None)
            if stream is None:
                stream = _open(name, stack)
                if again and (name == "-" or not stream.seekable()):
                    _copies[name] = tempfile.TemporaryFile()  # noqa: SIM115
                    shutil.copyfileobj(stream, _copies[name])
            elif again:
                _copies[name] = stream
            else:
                stack.enter_context(stream).seek(0)
            if name in _copies:
                stream = _copies[name]
                stream.seek(0)
            if not hasattr(stream, "peek"):
                stream = io.BufferedReader(io.BytesIO(stream.read()))
            reader = cast(io.BufferedReader, stream)
            if reader.peek(2).startswith(b"\x1f\x8b"):
                reader = cast(io.BufferedReader, stack.enter_context(gzip.open(reader)))
            yield reader
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise DefaulterError("the gzip file is damaged or cut short", path) from None
    except FileNotFoundError:
        raise DefaulterError("no such file", path) from None
    except OSError as error:
        raise DefaulterError(f"cannot be read: {error.strerror or error}", path) from None


def _open(name: str, stack: ExitStack) -> IO[bytes]:
    if name == "-":
        if sys.stdin is None:
            raise DefaulterError("standard input is closed", name)
        return sys.stdin.buffer
    if "\0" in name:
        raise DefaulterError(f"{name!r} is not a file name")
    if Path(name).is_dir():
        raise DefaulterError("this is a folder, but a file is needed", name)
    return stack.enter_context(Path(name).open("rb"))
