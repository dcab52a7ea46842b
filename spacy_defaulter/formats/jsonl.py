"""JSON Lines, read and written so that numbers and letters stay exactly as they are."""

import json
import math
import re
from collections.abc import Iterator
from typing import Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import read_lines

MAX_NESTING = 100
#: How the comments and Markdown fences begin that people put around JSON.
NO_JSON = ("#", "//", "```")

_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")


def read_jsonl(
    path: StrPath, lang: str | None = None, *, normalize: bool = True
) -> Iterator[tuple[int, Any]]:
    """The numbered values of a file. Empty lines are skipped."""
    for number, line in read_lines(path, lang, normalize=normalize):
        if line := line.strip():
            try:
                yield number, parse_json(line)
            except DefaulterError as error:
                raise error.at(path, number) from None


def parse_json(text: str) -> Any:
    try:
        value = _DECODER.decode(text)
        if len(text) > 2 * MAX_NESTING and text.count("[") + text.count("{") > MAX_NESTING:
            _check_nesting(value)
        if "\\u" in text and _SURROGATE.search(text):
            dump_json(value).encode()
    except json.JSONDecodeError as error:
        cause = f"not valid JSON: {error.msg} (column {error.colno})"
        if text.startswith(NO_JSON):
            cause = "JSON Lines has no comments or fences; remove this line"
        elif text in ("[", "{") or text.endswith(","):
            cause += "; each line must be one whole object, with no comma after it"
        raise DefaulterError(cause) from None
    except RecursionError:
        raise DefaulterError(f"the JSON is nested more than {MAX_NESTING} deep") from None
    except UnicodeEncodeError:
        raise DefaulterError("not valid JSON: a \\u escape is half of a surrogate pair") from None
    except ValueError:
        raise DefaulterError("not valid JSON: a number is NaN or too large") from None
    return value


def dump_json(value: Any) -> str:
    """One line, with letters as they are."""
    text = _ENCODER.encode(value)
    # Other programs take these three for line ends.
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")


def _check_nesting(value: Any) -> None:
    level = [value]
    for _ in range(MAX_NESTING + 1):
        level = [item for item in level if isinstance(item, list | dict)]
        if not level:
            return
        level = [x for item in level for x in (item.values() if isinstance(item, dict) else item)]
    raise RecursionError


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(text)
    return number


_DECODER = json.JSONDecoder(parse_float=_finite, parse_constant=_finite)
_ENCODER = json.JSONEncoder(ensure_ascii=False)
