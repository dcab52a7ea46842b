"""Reads a language's `cells.txt` and `paradigms.txt`, as docs/inflection.md describes them."""

import re
from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import override
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.expressions import compile_expression
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.paradigms.scheme import (
    ATTESTED,
    DERIVED,
    LEMMA,
    PREDICTED,
    Category,
    Cell,
    Cells,
    Mark,
    Rewrite,
)


class _Tag(NamedTuple):
    """One part of a cell's name."""

    morph: str
    hidden: str = ""
    silent: frozenset[str] = frozenset()


_NUMBERS = {"sg": "Number=Sing", "pl": "Number=Plur"}
_COMMON_TAGS = {
    **_NUMBERS,
    **{f"{p}{n}": f"{number}|Person={p}" for n, number in _NUMBERS.items() for p in "123"},
    **{name: f"Case={name.title()}" for name in ("nom", "acc", "dat", "gen")},
    **{name: f"Gender={name.title()}" for name in ("masc", "fem", "neut")},
    **{name: f"Degree={name.title()}" for name in ("pos", "cmp", "sup")},
}


def parse_cells(text: str, path: Path | None = None) -> dict[str, Category]:
    categories: dict[str, Category] = {}
    tags: dict[str, _Tag] = {}
    for number, pos, words in _statements(text, path):
        if pos not in categories:
            categories[pos] = Category(pos)
            tags = {name: _Tag(morph) for name, morph in _COMMON_TAGS.items()}
        try:
            if len(words) == 2 and words[0] == "inherits" and words[1] in categories:
                categories[pos] = replace(deepcopy(categories[words[1]]), pos=pos)
            else:
                _read_statement(categories[pos], tags, words)
        except DefaulterError as error:
            raise error.at(path, number) from None
    for category in categories.values():
        _check(category, path)
    return categories


def parse_models(
    text: str, categories: dict[str, Category], path: Path | None = None
) -> dict[tuple[str, str], Cells]:
    """The listed cells of each irregular word, by lemma and category."""
    models: dict[tuple[str, str], Cells] = {}
    columns: list[str] = []
    for number, pos, (first, *rest) in _statements(text, path):
        cells = categories[pos].cells if pos in categories else {}
        if first == "columns":
            columns = rest
            continue
        unnamed = [word for word in rest if "=" not in word]
        if len(unnamed) > len(columns):
            raise DefaulterError(f"{first} has more forms than there are columns", path, number)
        said = dict(zip(columns, unnamed, strict=False))
        said.update(word.partition("=")[::2] for word in rest if "=" in word)
        if only := set(filter(None, said.pop("only", "").split(","))):
            said.update((name, "-") for name in cells if not only & {name, *name.split(".")})
        if unknown := sorted(said.keys() - cells.keys()):
            raise DefaulterError(f"{pos} has no cell {unknown[0]}", path, number)
        models[first, pos] = {
            name: () if forms == "-" else tuple(forms.split("/"))
            for name, forms in said.items()
            if forms != "."
        }
    return models


def _statements(text: str, path: Path | None) -> Iterator[tuple[int, str, list[str]]]:
    pos = ""
    for number, line in enumerate(text.split("\n"), 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        if words[0] == "category" and len(words) == 2:
            try:
                pos = parse_upos(words[1])
            except DefaulterError as error:
                raise error.at(path, number) from None
        elif not pos:
            raise DefaulterError("a line such as `category NOUN` must come first", path, number)
        else:
            yield number, pos, words


def _read_statement(category: Category, tags: dict[str, _Tag], words: list[str]) -> None:
    match words:
        case ["tag", name, morph, *hidden] if len(hidden) < 2:
            items = [item for text in hidden for item in text.split("|")]
            valued = clean_morph("|".join(item for item in items if "=" in item))
            silent = frozenset(item for item in items if "=" not in item)
            tags[name] = _Tag(clean_morph(morph), valued, silent)
        case ["citation", pattern]:
            category.citation = _at_end(pattern)
        case ["defaults", morph]:
            category.defaults = clean_morph(morph)
        case ["fixed", feature, source]:
            category.fixed, category.fixed_source = feature, source
        case ["head", "first" | "last" as side]:
            category.head_first = side == "first"
        case ["compounds"]:
            category.compounds = True
        case ["untagged", *lists]:
            category.untagged = tuple(lists) or ("*",)
        case ["prefixes", *prefixes]:
            category.prefixes.update(prefixes)
        case ["particles", *particles]:
            category.particles.update(particles)
        case ["augment", prefix]:
            category.augment = prefix
        case ["respell", *pairs]:
            category.respellings += [_sides(pair) for pair in pairs]
        case ["infix", cell, infix]:
            category.infixes[cell] = infix
        case ["reflexive", pattern, *pronouns] if len(pronouns) == 6:
            category.reflexive, category.pronouns = _at_end(pattern), tuple(pronouns)
            if not category.reflexive.groups:
                raise DefaulterError("the pattern needs a group for the verb without its pronoun")
        case ["enclitics", hosts, *pronouns] if pronouns:
            category.enclitics = list(map(clean_morph, hosts.split("/"))), pronouns
        case ["superseded", *pairs]:
            category.superseded += [_sides(pair) for pair in pairs]
        case ["subjects", *pronouns] if len(pronouns) == 6:
            category.subjects = [variants.split("/") for variants in pronouns]
        case ["elide", rewrite]:
            pattern, replacement = _sides(rewrite)
            elision = Rewrite(compile_expression(pattern, [replacement]), (replacement,))
            category.elisions.append(elision)
        case ["shape", cell, pattern]:
            category.shapes[cell] = _at_end(pattern)
        case ["tell", cell, pattern]:
            category.tells[cell] = _at_end(pattern)
        case ["productive", cell, pattern]:
            category.productive[cell] = _at_end(pattern)
        case ["mark", glob, source, pattern, morph]:
            names = frozenset(name for name in category.cells if fnmatchcase(name, glob))
            category.marks.append(Mark(names, source, _at_end(pattern), clean_morph(morph)))
        case _:
            _read_cells(category, tags, words)


def _read_cells(category: Category, tags: dict[str, _Tag], words: list[str]) -> None:
    sign = next((i for i, word in enumerate(words) if word in (DERIVED, ATTESTED, PREDICTED)), 0)
    if not 0 < sign < len(words) - 1:
        raise DefaulterError(f"{' '.join(words)!r} is neither a statement nor a cell")
    sources = tuple(words[sign + 1].split("+"))
    rewrites = tuple(
        Rewrite(_at_end(pattern, replacements.split("/")), tuple(replacements.split("/")))
        for pattern, replacements in map(_sides, words[sign + 2 :])
    )
    for name in words[:sign]:
        morph = hidden = ""
        silent: frozenset[str] = frozenset()
        for part in name.split("."):
            if part not in tags:
                raise DefaulterError(f"no `tag` line defines {part!r}")
            tag = tags[part]
            morph, hidden = override(morph, tag.morph), override(hidden, tag.hidden)
            silent |= tag.silent
        selectors = override(morph, hidden)
        category.cells[name] = Cell(name, morph, selectors, silent, words[sign], sources, rewrites)


def _sides(rewrite: str) -> tuple[str, str]:
    before, sign, after = rewrite.replace("_", " ").rpartition(">")
    if not sign:
        raise DefaulterError(f"{rewrite!r} is not a rewrite such as en>t")
    return before, after


def _at_end(pattern: str, replacements: Iterable[str] = ()) -> re.Pattern[str]:
    return compile_expression(f"(?:{pattern.replace('_', ' ')})$", replacements)


def _check(category: Category, path: Path | None) -> None:
    named = {source for cell in category.cells.values() for source in cell.sources}
    named |= {category.fixed_source, *category.shapes, *category.productive, *category.infixes}
    named |= category.tells.keys()
    named -= {LEMMA, category.fixed}
    named |= {mark.source for mark in category.marks}
    if unknown := sorted(named - category.cells.keys()):
        raise DefaulterError(f"{category.pos} has no cell {unknown[0]}", path)
    try:
        category.order  # noqa: B018
    except RecursionError:
        raise DefaulterError(f"the cells of {category.pos} derive from each other", path) from None
