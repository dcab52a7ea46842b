"""Finds the cells of a language's paradigms in its treebank."""

from collections import Counter
from collections.abc import Iterable, Iterator

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.paradigms.learning.evidence import WORD
from spacy_defaulter.paradigms.selection import without

_CATEGORIES = ("NOUN", "VERB", "ADJ", "PROPN", "ADV")
# These describe a token or a lemma, and so tell no cells apart.
_INCIDENTAL = frozenset({"Derivation", "ExtPos", "NumForm", "NumType", "PronType", "Style"})
_UNTRUSTED = frozenset({"Abbr", "Foreign", "Typo"})
_LEXICAL = ("Gender", "NounClass", "Animacy", "Aspect")
_MOST_CELLS = 100
# A cell must have this share of the lemmas of the best attested one.
_LEAST_SHARE = 0.004

_Example = tuple[str, str, str]


def induce_cells(listings: Iterable[Listing]) -> str:
    """The text of a `cells.txt` for these tagged words."""
    examples: dict[str, dict[_Example, None]] = {pos: {} for pos in _CATEGORIES}
    for form, lemma, pos, morph, _ in listings:
        rows = examples.get("VERB" if pos == "AUX" else pos)
        trusted = morph and not _UNTRUSTED & parse_morph(morph).keys()
        if rows is not None and trusted and WORD.fullmatch(lemma):
            rows[lemma.lower(), form.lower(), without(morph, _INCIDENTAL)] = None
    lines = ["# The cells that the training text has."]
    for pos, rows in examples.items():
        lines += _describe(pos, list(rows))
    return "\n".join(lines) + "\n"


def _describe(pos: str, rows: list[_Example]) -> Iterator[str]:
    fixed = next((name for name in _LEXICAL if _is_fixed(name, pos, rows)), "")
    rows = [(lemma, form, without(morph, frozenset({fixed}))) for lemma, form, morph in rows]
    sizes = Counter(morph for _, _, morph in rows if morph)
    unchanged = Counter(morph for lemma, form, morph in rows if lemma == form)
    if all(unchanged[morph] == size for morph, size in sizes.items()):
        return
    least = _LEAST_SHARE * max(sizes.values())
    cells = [morph for morph, size in sizes.most_common(_MOST_CELLS) if size >= least]
    citation = max(cells, key=lambda morph: unchanged[morph] ** 2 / sizes[morph])
    cells.sort(key=lambda morph: morph != citation)
    defaults: dict[str, frozenset[str]] = {}
    for morph in reversed(cells):
        defaults.update(parse_morph(morph))
    yield from ("", f"category {pos}", f"defaults {format_morph(defaults)}")
    if fixed:
        yield f"fixed {fixed} lemma"
    for number, morph in enumerate(cells, 1):
        is_lemma = unchanged[morph] >= 0.9 * sizes[morph]
        source = "= lemma" if is_lemma else f"~ {fixed}+lemma" if fixed else "~ lemma"
        yield from (f"tag c{number} {morph}", f"c{number} {source}")


def _is_fixed(feature: str, pos: str, rows: list[_Example]) -> bool:
    """Whether a lemma keeps its value through its forms. A noun does, unless shown otherwise."""
    values: dict[str, list[frozenset[str]]] = {}
    for lemma, _, morph in rows:
        if value := parse_morph(morph).get(feature):
            values.setdefault(lemma, []).append(value)
    if sum(map(len, values.values())) < len(rows) / 2:
        return False
    constant = [len(set(seen)) == 1 for seen in values.values() if len(seen) > 1]
    return sum(constant) > 0.7 * len(constant) if constant else pos in ("NOUN", "PROPN")
