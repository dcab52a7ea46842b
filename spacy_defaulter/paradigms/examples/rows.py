"""Reads rows of lemma, form and tags, as UniMorph has them."""

import re
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.rows import read_columns
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import check_term

_COLUMNS = (("lemma",), ("form", "inflected form"), ("tags", "features", "msd"))


class Example(NamedTuple):
    lemma: str
    form: str
    #: UniMorph tags or UD features.
    tags: str


def read_examples(path: StrPath, lang: str | None = None) -> list[Example]:
    examples = []
    for number, row in read_questions(path, lang):
        if not row.form:
            raise DefaulterError(f"the example of {row.lemma!r} has no form", path, number)
        examples.append(row)
    if not examples:
        raise DefaulterError("there are no examples to learn from", path)
    return examples


def read_questions(path: StrPath, lang: str | None = None) -> list[tuple[int, Example]]:
    """The numbered rows. Their forms may be empty, or the column may be left out."""
    rows = []
    numbered = list(read_columns(path, lang, _COLUMNS))
    if numbered and all(len(cells) > 3 and not cells[0] for _, cells in numbered):
        numbered = [(number, cells[1:]) for number, cells in numbered]
    # Since 2023, SIGMORPHON's files have the tags before the form.
    if all(len(cells) in (2, 3) and re.search("[;=]", cells[1]) for _, cells in numbered):
        numbered = [(n, [lemma, *form, tags]) for n, (lemma, tags, *form) in numbered]
    for number, cells in numbered:
        if len(cells) == 2 and _are_tags(cells[1]):
            cells = [cells[0], "", cells[1]]
        elif len(cells) > 3 and _are_tags(cells[2]) and _are_atoms(cells[2:]):
            # With semicolons between the columns, unquoted tags fall apart.
            cells = [*cells[:2], ";".join(cells[2:])]
        elif len(cells) > 3 and _are_tags(cells[2]):
            cells = cells[:3]
        if len(cells) == 3 and ";" in cells[0] and not _are_tags(cells[2]):
            raise DefaulterError(
                "the columns must be lemma, form and tags, in that order or under those names",
                path,
                number,
            )
        # A line of tags alone falls apart at its semicolons.
        is_only_tags = cells[0] in ("N", "V", "ADJ") and _are_atoms(cells) and all(cells)
        is_only_tags = is_only_tags and cells[1:2] != cells[:1]
        if (
            is_only_tags
            or len(cells) != 3
            or not cells[0]
            or not cells[2]
            or "\n" in "".join(cells)
        ):
            cause = f"a row needs a lemma, a form and tags, but this is {' | '.join(cells)!r}"
            raise DefaulterError(cause, path, number)
        try:
            rows.append((number, Example(*map(check_term, cells))))
        except DefaulterError as error:
            raise error.at(path, number) from None
    return rows


def _are_tags(text: str) -> bool:
    return "=" in text or ";" in text or text.isupper()


def _are_atoms(cells: list[str]) -> bool:
    return all(cell == cell.upper() and ";" not in cell for cell in cells)
