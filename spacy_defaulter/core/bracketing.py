"""A structure as it is shown: `[Holz+Wurm]`, `[[[dar+stell]+bar]+keit]`, `[dummynoun+isch]`."""

from spacy_defaulter.core.affixes import AffixRule
from spacy_defaulter.core.layers import LEMMA_CASE, POS, Layers
from spacy_defaulter.core.marks import AUX, CATEGORIES, IS_CAPITALISED, VERB, with_case
from spacy_defaulter.core.structure import COMPOUND, DUMMY, LEXICON, Structure

_DUMMY_NAMES = {"ADJ": "adjective", "ADV": "adverb", "PROPN": "noun", "NUM": "numeral"}


def bracketed(structure: Structure, layers: Layers) -> str:
    parts = structure.parts
    if structure.source == DUMMY and structure.penalty and not parts:
        name = CATEGORIES[structure.pos]
        return f"[dummy{_DUMMY_NAMES.get(name, name.lower())}]"
    if parts and structure.source == COMPOUND:
        return "[" + "+".join([_within_brackets(part, layers) for part in parts]) + "]"
    if not parts or not isinstance(structure.rule, AffixRule):
        return f"[{listed_spelling(structure, layers)}]"
    rule: AffixRule = structure.rule
    base = parts[0]
    shown, prefix = _within_brackets(base, layers), rule.prefix
    if base.pos == VERB and base.source != DUMMY and "+" not in shown:
        shown = rule.affix.shown(shown)
    if rule.is_open:
        prefix = structure.lemma.removesuffix(base.lemma).rstrip("-")
    if not (prefix or rule.suffix):
        return f"[{shown}+{rule.affix.form}]"
    return "[" + "+".join([piece for piece in (prefix, shown, rule.suffix) if piece]) + "]"


def _within_brackets(part: Structure, layers: Layers) -> str:
    """Within a larger structure, a simple word has no brackets."""
    shown = bracketed(part, layers)
    return shown if "+" in shown else shown[1 : len(shown) - 1]


def listed_spelling(part: Structure, layers: Layers) -> str:
    """A listed part's lemma with the capitals of its most trusted listing."""
    if part.source == LEXICON and part.marks & IS_CAPITALISED:
        for layer in layers.parts:
            form = layer.find(part.lemma)
            for listing in range(layer.first(form), layer.end(form)):
                pos = layer.column(listing, POS)
                if layer.is_lemma(listing) and (pos == part.pos or (pos, part.pos) == (AUX, VERB)):
                    return with_case(part.lemma, layer.column(listing, LEMMA_CASE))
    return part.lemma
