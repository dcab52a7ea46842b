"""What every command does about its files: it checks the output first, and takes `--sheet`."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from spacy_defaulter.formats.output import check_output
from spacy_defaulter.formats.sheet import check_sheet_name
from spacy_defaulter.formats.workbook import chosen_sheets

Sheets = Annotated[
    list[str] | None,
    typer.Option(
        help="A workbook's sheet to read, or all; by default the first.",
        metavar="NAME",
        show_default=False,
    ),
]
_WRITE_FOLDERS = ("build", "export", "train")
#: The input that a command may write over, because its output has all that was in it.
_IN_PLACE = {
    "convert": "source",
    "inflect": "file",
    **dict.fromkeys(("default", "harvest", "terms"), "lexicon"),
}


def with_file_handling(name: str, command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def checked(*, sheet: list[str] | None = None, **given: Any) -> None:
        others = [
            value for key, value in given.items() if key not in ("output", _IN_PLACE.get(name))
        ]
        values = [
            item for value in others for item in (value if isinstance(value, list) else [value])
        ]
        inputs = [value for value in values if isinstance(value, Path)]
        check_output(given.get("output"), inputs, may_be_folder=name in _WRITE_FOLDERS)
        check_sheet_name(given.get("output"))
        with chosen_sheets(sheet or ()):
            command(**given)

    signature = inspect.signature(command)
    if "encoding" in signature.parameters:  # It reads users' files.
        kind = inspect.Parameter.KEYWORD_ONLY
        option = inspect.Parameter("sheet", kind, default=None, annotation=Sheets)
        parameters = [*signature.parameters.values(), option]
        checked.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
        checked.__annotations__ = {**command.__annotations__, "sheet": Sheets}
    return checked
