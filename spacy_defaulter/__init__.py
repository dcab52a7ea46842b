"""Part of speech, features and lemma for words that a pipeline has never seen.

Every spaCy program imports this package for its entry points, so its names load on first use.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from spacy_defaulter.errors import DefaulterError
    from spacy_defaulter.guesser import Guesser
    from spacy_defaulter.training.treebanks import train

__all__ = ["DefaulterError", "Guesser", "train"]

_MODULES = {"DefaulterError": "errors", "Guesser": "guesser", "train": "training.treebanks"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
