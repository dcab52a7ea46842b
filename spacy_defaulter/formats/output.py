"""Writes files and folders so that each is the old one or the new one, whole."""

import glob
import io
import os
import secrets
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO, TextIO

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath

LOCK_TIMEOUT = 600
# So many seconds after it was made, an empty temporary file has long been claimed by its writer.
_CLAIM_TIME = 60


@contextmanager
def open_output(path: StrPath | None) -> Iterator[TextIO]:
    """A UTF-8 stream to a file that appears on success, or to standard output for None or `-`."""
    if is_standard_output(path):
        if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding.lower() != "utf-8":
            sys.stdout.reconfigure(encoding="utf-8")
        yield sys.stdout
        sys.stdout.flush()
        return
    assert path is not None
    with open_binary_output(path) as stream:
        text = io.TextIOWrapper(stream, encoding="utf-8", errors="backslashreplace", newline="\n")
        yield text
        text.detach()


def is_standard_output(path: StrPath | None) -> bool:
    return path is None or os.fspath(path) in ("-", "/dev/stdout", "/dev/fd/1")


def check_output(
    path: StrPath | None, inputs: Iterable[StrPath] = (), *, may_be_folder: bool = False
) -> None:
    """Finds before the work what would keep its result from being written. It leaves no trace."""
    if path is None or is_standard_output(path):
        return
    with _naming_faults(path):
        target = Path(os.path.realpath(path))
        if target.is_dir() and not may_be_folder:
            raise DefaulterError("this is a folder, but a file name is needed", path)
        if target.is_file():
            if any(Path(own).is_file() and target.samefile(own) for own in inputs):
                raise DefaulterError("the output would replace this input; name another file", path)
            if not os.access(target, os.W_OK):
                raise DefaulterError("cannot be written: the file is read-only", path)
        elif Path(path).exists() and not target.is_dir():
            return  # A device or a pipe.
        folder = target if target.is_dir() else next(p for p in target.parents if p.exists())
        if not folder.is_dir():
            raise DefaulterError(f"cannot be written: {folder} is not a folder", path)
        with tempfile.TemporaryFile(buffering=0, dir=folder) as trial:
            trial.write(b" ")


@contextmanager
def open_binary_output(path: StrPath) -> Iterator[io.BufferedWriter]:
    """`open_output` for bytes."""
    given = Path(path)
    with _naming_faults(path):
        if given.is_dir():
            raise DefaulterError("this is a folder, but a file name is needed", path)
        if given.exists() and (not given.is_file() or given.parent == Path("/dev")):
            # A device or a pipe cannot be replaced.
            with given.open("ab") as stream:
                yield stream
            return
        target = _target(path)
        if target.exists() and not os.access(target, os.W_OK):
            raise DefaulterError("cannot be written: the file is read-only", path)
        _remove_leftovers(target)
        aside = _beside(target, "tmp")
        with ExitStack() as ending:
            ending.callback(aside.unlink, missing_ok=True)
            with aside.open("xb") as stream:
                _claim(ending, stream.fileno())
                if target.exists():
                    shutil.copymode(target, aside)
                yield stream
                _sync(stream)
            aside.replace(target)
        _sync_path(target.parent)


@contextmanager
def output_folder(path: StrPath) -> Iterator[Path]:
    """An empty folder to fill, which on success replaces `path` and all that is in it.

    The caller makes sure that an existing folder is one that may be replaced.
    """
    with _naming_faults(path):
        target = _target(path)
        if target.exists() and not target.is_dir():
            raise DefaulterError("this is a file, but a folder is needed", path)
        if Path.cwd().is_relative_to(target):
            raise DefaulterError("cannot replace the working folder; name a new folder", path)
        _remove_leftovers(target)
        aside = _beside(target, "tmp")
        aside.mkdir()
        with ExitStack() as ending:
            ending.callback(shutil.rmtree, aside, ignore_errors=True)
            _claim(ending, aside)
            try:
                yield aside
            except DefaulterError as error:
                if error.path is None or not Path(error.path).is_relative_to(aside):
                    raise
                raise DefaulterError(error.cause, path) from None
            for written in [*aside.rglob("*"), aside]:
                _sync_path(written)
            if target.exists():
                shutil.copymode(target, aside)
                _swap(aside, target)
            else:
                aside.rename(target)
            _sync_path(target.parent)


@contextmanager
def locked(path: StrPath) -> Iterator[None]:
    """Keeps other processes that lock this file waiting. The lock dies with its process."""
    from filelock import FileLock, Timeout

    with _naming_faults(path):
        target = _target(path)
        lock = FileLock(target.with_name(f".{target.name[:100]}.lock"))
        try:
            lock.acquire(timeout=LOCK_TIMEOUT)
        except Timeout:
            cause = f"another process has kept it locked for {LOCK_TIMEOUT} seconds"
            raise DefaulterError(cause, path) from None
    try:
        yield
    finally:
        lock.release()


def _target(path: StrPath) -> Path:
    target = Path(os.path.realpath(path))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise DefaulterError(f"cannot be written: {target.parent} is not a folder", path) from None
    return target


def _beside(target: Path, kind: str) -> Path:
    return target.with_name(f".{target.name[:50]}.{secrets.token_hex(4)}.{kind}")


def _claim(ending: ExitStack, what: Path | int) -> bool:
    """Locks a temporary file or folder until the stack ends, or the process; false if it cannot."""
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        descriptor = os.dup(what) if isinstance(what, int) else os.open(what, os.O_RDONLY)
        ending.callback(os.close, descriptor)
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def _remove_leftovers(target: Path) -> None:
    """Removes what killed writers left. A living one claims its file before the first byte."""
    for path in target.parent.glob(f".{glob.escape(target.name[:50])}.{'[0-9a-f]' * 8}.tmp"):
        with suppress(OSError), ExitStack() as ending:
            is_begun = any(path.iterdir()) if path.is_dir() else path.stat().st_size > 0
            is_old = time.time() - path.stat().st_mtime > _CLAIM_TIME
            if (is_begun or is_old) and _claim(ending, path):
                if path.is_dir():
                    shutil.rmtree(path)
                else:
                    path.unlink()


def _swap(new: Path, target: Path) -> None:
    """Exchanges two folders; in one step on Linux, so that a kill cannot leave neither."""
    if sys.platform == "linux":
        import ctypes

        at_working_folder, exchange = -100, 2
        rename = getattr(ctypes.CDLL(None), "renameat2", None)
        arguments = (at_working_folder, bytes(new), at_working_folder, bytes(target), exchange)
        if rename and rename(*arguments) == 0:
            return
    old = target.rename(_beside(target, "old"))
    try:
        new.rename(target)
    except BaseException:
        old.rename(target)
        raise
    old.rename(new)


def _sync(stream: IO[bytes]) -> None:
    stream.flush()
    os.fsync(stream.fileno())


def _sync_path(path: Path) -> None:
    # Windows and some network drives cannot sync a folder, or a file opened for reading.
    with suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def _naming_faults(path: StrPath) -> Iterator[None]:
    """Reports a fault under the user's name for the output, not that of a temporary file."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise DefaulterError(f"cannot be written: {error.strerror or error}", path) from None
