"""Word lists: a word a line, with whatever a terminologist writes before, after and beside it."""

import logging
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.formats.columns import OTHER, WORD, Table
from spacy_defaulter.formats.rows import PAIR, read_tables
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.term import Term, split_term
from spacy_defaulter.formats.text import check_term, first_lines, read_lines

logger = logging.getLogger(__name__)

_IN_TEXT = [re.compile(rf"\w+(?:[{joiners}]\w+)*") for joiners in ("\xad", "-'’.\xad")]
_SYNONYMS = re.compile(r"\s*;\s+(?![^()]*\))|\s+/\s+(?![^()]*\))")


def read_terms(
    path: StrPath, lang: str | None = None, columns: Sequence[str] = (), *, phrases: bool = False
) -> list[Term]:
    """The words in their order. `columns` are the values of `--column`.

    With `phrases`, an article in front belongs to the word.
    """
    terms: list[Term] = []
    for table in _tables(path, lang, columns):
        table.check()
        for number, cells in table.rows:
            place = f"{table.path}:{number}"
            try:
                terms += _terms(table, cells, place, phrases)
            except DefaulterError as error:
                raise error.at(table.path, number) from None
    return terms


def read_word_list(path: StrPath, lang: str | None = None) -> list[tuple[str, str | None]]:
    """The words alone, each with its UPOS or None."""
    return [(term.word, term.pos) for term in read_terms(path, lang)]


def read_words(path: StrPath, lang: str | None = None) -> Iterator[str]:
    """The single words of running text, or of a list, whatever its other columns hold."""
    lines = [line for line in first_lines(path) if not line.startswith("#")]
    if sum(map(_is_prose, lines)) * 3 > len(lines):
        texts = (line for _, line in read_lines(path, lang))
        # Tokenizers disagree on hyphens and apostrophes, so both the whole and its parts count.
        return (w for text in texts for pattern in _IN_TEXT for w in pattern.findall(text))
    tables = _tables(path, lang, ())
    return (word for t in tables for _, cells in t.rows for word in t.cell(cells, WORD).split())


def _is_prose(line: str) -> bool:
    size = len(line.split())
    return "\t" not in line and (size > 4 or (size > 1 and line.endswith((".", "?", "!"))))


def _tables(path: StrPath, lang: str | None, columns: Sequence[str]) -> Iterator[Table]:
    for place, rows in read_tables(path, lang, words=True, typed=True):
        yield Table(rows, place, lang, columns)


def _terms(table: Table, cells: list[str], place: str, phrases: bool) -> Iterator[Term]:
    text = check_term(table.cell(cells, WORD))
    kept = {
        table.name(at): cell
        for at, (role, cell) in enumerate(zip(table.roles, cells, strict=False))
        if role == OTHER and cell
    }
    if not text and kept:
        logger.warning("%s: skipped, since it has no word: %s", place, ", ".join(kept.values()))
        return
    if not text:
        raise DefaulterError("the column for the word is empty")
    if "\n" in text:
        raise DefaulterError("the word has a line break in it; is a quotation mark astray?")
    if "\t" in text:
        raise DefaulterError("the word has a tab in it, but tabs do not separate the columns")
    if not text.isalpha():
        text = table.word(cells)
        if len(cells) == 1 and text.endswith(":") and len(text) > 3:
            logger.warning("%s: skipped as a heading: %s", place, text)
            return
        if "=" in text and len(parts := PAIR.split(" ".join(text.split()), maxsplit=1)) > 1:
            text, kept["note"] = parts
            logger.warning("%s: %r is taken for a note on %r", place, parts[1], text)
    start, _, last = text.rpartition(" ")
    if start and len(last) > 2 and last in UPOS:
        # Typed with a space for the tab. Only capitals count: `proper noun` is a term.
        text = f"{start} ({last})"
    whole = table.term(cells, text)
    synonyms = (
        [word for word in _SYNONYMS.split(text) if word] if _SYNONYMS.search(whole.word) else []
    )
    # The columns of gender and plural are about the first.
    terms = [table.term(cells, synonyms[0])] if synonyms else [whole]
    terms += (split_term(word, table.lang) for word in synonyms[1:])
    for term in terms:
        if phrases and (end := text.find(term.word)) > 0 and term.pos != "VERB":
            term.word = text[:end] + term.word
        elif (", " in term.word or PAIR.search(term.word)) and not phrases:
            logger.warning("%s: read as one term: %s", place, term.word)
        yield replace(term, extra={**term.extra, **kept}) if kept else term
