"""The spaCy project, for those who installed the package and have no clone."""

import os
from collections.abc import Sequence
from pathlib import Path

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.output import open_binary_output

_PACKAGE = Path(__file__).parents[1]
_SAMPLES = ("assets/*/words.txt", "assets/*/text.txt", "assets/*/manual.txt")
_PARTS = (*_SAMPLES, "configs/*.*", "scripts/default_lexicon.py", "scripts/prepare_data.py")
_PROJECT = "project.yml"


def project_files() -> dict[str, bytes]:
    """A wheel has them inside the package, and a clone beside it."""
    inside = _PACKAGE / "project_files"
    source = inside if inside.is_dir() else _PACKAGE.parent
    paths = [path for part in _PARTS for path in sorted(source.glob(part))]
    files = {path.relative_to(source).as_posix(): path.read_bytes() for path in paths}
    # Outside a clone, a rebuilt pack does not replace the bundled one.
    project = (source / _PROJECT).read_bytes().replace(b"spacy_defaulter/packs", b"packs")
    return files | {_PROJECT: project}


def write_project(folder: Path) -> None:
    """Adds the files that the folder lacks, unless it has another file under one of the names."""
    files = project_files()
    for name, data in files.items():
        path = folder / name
        if path.exists() and not (path.is_file() and path.read_bytes() == data):
            raise DefaulterError("this would be replaced; move it, or name another folder", path)
    for name, data in files.items():
        if not (folder / name).exists():
            with open_binary_output(folder / name) as out:
                out.write(data)


def unquoted(arguments: Sequence[str], system: str = os.name) -> list[str]:
    """On Windows, `spacy project` leaves the quotes of a script line on its arguments."""
    if system != "nt":
        return list(arguments)
    return [a[1:-1] if len(a) > 2 and a[0] == a[-1] == '"' else a for a in arguments]
