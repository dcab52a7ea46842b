"""The search and the ranker's inner loops: ordinary Python that is compiled when it is installed.

`scripts/compile_core.py` joins these modules into one extension, which then stands in for each.
So their top-level names must all differ, and they import only each other and the standard library.
"""

import importlib
import logging
import os
import sys
import zlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path

#: Set it to run the source although the extension is there.
UNCOMPILED = "SPACY_DEFAULTER_UNCOMPILED"
_FOLDER = Path(__file__).parent


def module_paths() -> list[Path]:
    return sorted(path for path in _FOLDER.glob("*.py") if not path.name.startswith("_"))


def source_checksum() -> int:
    """Git may change line ends, so they do not count."""
    return zlib.crc32(b"".join(path.read_bytes() for path in module_paths()).replace(b"\r", b""))


def _use_extension() -> str | None:
    """Puts the extension in the modules' place, or says why not."""
    if os.environ.get(UNCOMPILED) or __name__ != "spacy_defaulter.core":
        return ""
    if not find_spec(f"{__name__}._compiled"):
        return "its core was not compiled for this Python"
    try:
        extension = importlib.import_module(f"{__name__}._compiled")
    except ImportError as error:
        return f"its compiled core does not load ({error})"
    # In a clone, the source may have been edited since.
    if source_checksum() != extension.CHECKSUM:
        return "its core has changed since it was compiled"
    for path in module_paths():
        globals()[path.stem] = sys.modules[f"{__name__}.{path.stem}"] = extension
    return None


_OBSTACLE = _use_extension()
IS_COMPILED = _OBSTACLE is None


@cache
def warn_if_uncompiled() -> None:
    """Once in a process, and not if that was asked for."""
    if _OBSTACLE:
        logging.getLogger(__name__).warning(
            f"spacy-defaulter runs much slower than it could, since {_OBSTACLE}. Install it "
            f"again with a C compiler and Python's headers, or set {UNCOMPILED}=1 to hide this."
        )
