"""The optional keys of an entry that bear on its paradigm: `like`, `roots` and `meanings`."""

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.paradigms.selection import parse_request


def check_entry(entry: Entry) -> None:
    like_of(entry)
    roots_of(entry)
    meanings_of(entry)


def like_of(entry: Entry) -> str | None:
    like = entry.extra.get("like")
    if not isinstance(like, str | None):
        raise entry.error(f'"like" must be a model word such as "Haus", not {like!r}')
    return (like or "").strip() or None


def roots_of(entry: Entry) -> dict[str, str]:
    """The non-regular roots, by the features of the cells that each serves."""
    roots = entry.extra.get("roots") or []
    found = {}
    for item in roots if isinstance(roots, list) else [None]:
        root, cells = (item.get("root"), item.get("cells")) if isinstance(item, dict) else ("", "")
        cells = cells if isinstance(cells, list) else [cells]
        if not cells or not all(text and isinstance(text, str) for text in (root, *cells)):
            example = '[{"root": "ging", "cells": ["Tense=Past|VerbForm=Fin"]}]'
            raise entry.error(f'"roots" must be a list such as {example}')
        try:
            found.update({parse_request(features)[1]: str(root) for features in cells})
        except DefaulterError as error:
            raise entry.error(error.cause) from None
    return found


def meanings_of(entry: Entry) -> list[str]:
    meanings = entry.extra.get("meanings") or []
    meanings = meanings if isinstance(meanings, list) else [meanings]
    if not all(isinstance(meaning, str) for meaning in meanings):
        raise entry.error('"meanings" must be a list of labels such as ["throw"]')
    return list(dict.fromkeys(meanings))
