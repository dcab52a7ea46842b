"""Finds the cells of a language's paradigms in its treebank."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.paradigms.learning.counts import EndingCounts, suffixes
from spacy_defaulter.paradigms.learning.evidence import is_example
from spacy_defaulter.paradigms.rules import Rule, rule_between
from spacy_defaulter.paradigms.scheme import LEMMA
from spacy_defaulter.paradigms.selection import without

_CATEGORIES = ("NOUN", "VERB", "ADJ", "PROPN", "ADV")
# These describe a token or a lemma, and so tell no cells apart.
_INCIDENTAL = frozenset(
    {"Derivation", "ExtPos", "NumForm", "NumType", "PronType", "Style", "Abbr", "Foreign"}
)
_LEXICAL = ("Gender", "NounClass", "Animacy", "Aspect")
# Learning takes time for every cell of every lemma, so the rarest of a large treebank are left out.
_MOST_CELLS = 400
# More principal parts than this gained nothing on held-out Finnish, Italian and Portuguese.
_MOST_PARTS = 8
# A principal part must be predictable for the lemmas that lack it, which takes some examples.
_LEAST_LEMMAS = 20
# Enough lemmas of a cell to compare its possible sources.
_SAMPLE = 200

_Example = tuple[str, str, str]


def induce_cells(listings: Iterable[Listing]) -> str:
    """The text of a `cells.txt` for these tagged words."""
    examples: dict[str, dict[_Example, None]] = {pos: {} for pos in _CATEGORIES}
    for form, lemma, pos, morph, _ in listings:
        rows = examples.get("VERB" if pos == "AUX" else pos)
        if rows is not None and is_example(form, lemma, morph, running_text=True):
            rows[lemma.lower(), form.lower(), without(morph, _INCIDENTAL)] = None
    lines = ["# The cells that the training text has."]
    for pos, rows in examples.items():
        lines += _describe(pos, list(rows))
    return "\n".join(lines) + "\n"


def _describe(pos: str, rows: list[_Example]) -> Iterator[str]:
    fixed = next((name for name in _LEXICAL if _is_fixed(name, pos, rows)), "")
    rows = [(lemma, form, without(morph, frozenset({fixed}))) for lemma, form, morph in rows]
    sizes = Counter(morph for _, _, morph in rows)
    unchanged = Counter(morph for lemma, form, morph in rows if lemma == form)
    if unchanged == sizes:
        return
    cells = [morph for morph, _ in sizes.most_common(_MOST_CELLS)]
    citation = max(cells, key=lambda morph: unchanged[morph] ** 2 / sizes[morph])
    cells.sort(key=lambda morph: morph != citation)
    defaults: dict[str, frozenset[str]] = {}
    for morph in reversed(cells):
        defaults.update(parse_morph(morph))
    yield from ("", f"category {pos}", f"defaults {format_morph(defaults) or '_'}")
    if fixed:
        yield f"fixed {fixed} lemma"
    tables: dict[str, dict[str, str]] = {morph: {} for morph in sizes}
    for lemma, form, morph in rows:
        tables[morph].setdefault(lemma, form)
    parts = {LEMMA: _Part({})}
    for number, morph in enumerate(cells, 1):
        yield f"tag c{number} {morph or '_'}"
        if unchanged[morph] == sizes[morph]:
            yield f"c{number} = {LEMMA}"
            continue
        source = min(parts, key=lambda name: parts[name].cost(tables[morph]))
        yield f"c{number} ~ {fixed}+{source}" if fixed else f"c{number} ~ {source}"
        if len(parts) < _MOST_PARTS and len(tables[morph]) >= _LEAST_LEMMAS:
            parts[f"c{number}"] = _Part(tables[morph])


class _Part:
    """A principal part: a cell from which others may follow more simply than from the lemma."""

    def __init__(self, forms: dict[str, str]) -> None:
        self.forms = dict(forms)
        self.rules = EndingCounts[Rule]()
        for lemma, form in forms.items():
            self.rules.add(suffixes(lemma), rule_between(lemma, form))

    def cost(self, forms: dict[str, str]) -> int:
        """The letters that it takes to write the rules from this part to these lemmas' forms."""
        sample = islice(forms.items(), _SAMPLE)
        rules = {rule_between(self._form(lemma), form) for lemma, form in sample}
        return sum(len(str(rule)) for rule in rules)

    def _form(self, lemma: str) -> str:
        if lemma not in self.forms:
            made = (rule.apply(lemma) for rule in self.rules.ranked(suffixes(lemma)))
            self.forms[lemma] = next(filter(None, made), lemma)
        return self.forms[lemma]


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
