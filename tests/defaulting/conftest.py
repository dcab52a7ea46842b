from functools import cache

import pytest

from spacy_defaulter.defaulting.defaulter import Defaulter


@pytest.fixture(scope="session")
def defaulter():
    """Gives the defaulter of a language, with its bundled pack."""
    return cache(Defaulter.load)
