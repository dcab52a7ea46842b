"""The regular expressions in files of rules, checked as they are read."""

import re
import warnings
from collections.abc import Iterable

from spacy_defaulter.errors import DefaulterError


def compile_expression(source: str, replacements: Iterable[str] = ()) -> re.Pattern[str]:
    """`replacements` are those that it will be used with; they may name its groups."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They are about what later Pythons may refuse.
        try:
            expression = re.compile(source)
        except (re.error, OverflowError, RecursionError, ValueError) as error:
            raise DefaulterError(f"malformed regular expression {source!r}: {error}") from None
        for replacement in replacements:
            try:
                expression.sub(replacement, "")
            except (re.error, IndexError) as error:
                raise DefaulterError(f"malformed replacement {replacement!r}: {error}") from None
    return expression
