from functools import cache

import pytest

from spacy_defaulter.guesser import Guesser


@pytest.fixture(scope="package")
def bundled():
    """The guesser of a language, loaded once."""
    return cache(Guesser.load)
