import os
import shutil
from importlib.util import find_spec

import pytest

from spacy_defaulter.cli import main
from spacy_defaulter.core import IS_COMPILED, UNCOMPILED
from spacy_defaulter.lexicon.listing import Listing

LEFT_OUT = pytest.StashKey[set]()
if not IS_COMPILED:
    # Tests read the messages of the commands that they start, and expect none about speed.
    os.environ[UNCOMPILED] = "1"


def pytest_collection_modifyitems(config, items):
    """Leaves out the tests that need a missing program or extra. In CI that is an error."""
    missing = {item: name for item in items if (name := what_is_missing(item))}
    if missing and os.environ.get("CI") == "true":
        raise pytest.UsageError(f"CI must install {', '.join(sorted(set(missing.values())))}")
    config.stash[LEFT_OUT] = set(missing.values())
    config.hook.pytest_deselected(items=list(missing))
    items[:] = [item for item in items if item not in missing]


def what_is_missing(item):
    for mark in item.iter_markers("outside"):
        if mark.args and not shutil.which(mark.args[0]):
            return mark.args[0]
        if "module" in mark.kwargs and not find_spec(mark.kwargs["module"]):
            return mark.kwargs["module"]
    return None


def pytest_terminal_summary(terminalreporter, config):
    for name in sorted(config.stash.get(LEFT_OUT, ())):
        terminalreporter.write_line(f"Left out the tests that need {name}, which is not installed.")


@pytest.fixture
def cli(capsys):
    """Runs a command in this process, and gives its status, output and messages."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return (stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def listings_of():
    """Reads lines of a category, the lemma's own features, the lemma, and its forms.

    A form is without a label or a category, unless `=` and its features follow it.
    """

    def read(lines, origin="list"):
        listings = []
        for pos, features, lemma, *forms in map(str.split, lines.strip().splitlines()):
            listings.append(Listing(lemma, lemma, pos, features.strip("_"), origin))
            for form, _, morph in (form.partition("=") for form in forms):
                listings.append(
                    Listing(form.replace("_", " "), lemma, pos if morph else "", morph, origin)
                )
        return listings

    return read
