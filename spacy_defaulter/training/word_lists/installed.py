"""Finds the data of installed packages. Some of them cannot be imported beside spaCy 3.8."""

from importlib.util import find_spec
from pathlib import Path

from spacy_defaulter.errors import DefaulterError


def package_folder(module: str) -> Path:
    spec = find_spec(module)
    if spec is None or not spec.submodule_search_locations:
        raise DefaulterError(
            f"building this pack needs the package {module}; "
            "`spacy project run install-lexicons` installs all that it needs"
        )
    return Path(next(iter(spec.submodule_search_locations)))
