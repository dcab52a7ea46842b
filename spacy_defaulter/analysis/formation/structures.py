"""Builds the hypothesis for a word from the hypotheses for its parts."""

from functools import lru_cache

from spacy_defaulter.analysis.formation.affix import INHERITED, Affix
from spacy_defaulter.analysis.formation.plausibility import of_inflection
from spacy_defaulter.analysis.hypothesis import Hypothesis, Inflection
from spacy_defaulter.features.morph import format_morph, override, parse_morph, unify_morphs
from spacy_defaulter.lexicon.patterns import SAME

LEXICON = "lexicon"
NOUNS = ("NOUN", "PROPN")
_INHERENT = ("Gender",)
# An ending's guess at a feature counts less than a rule's, but their clash is a warning.
_CLASH_COST = 1.0


@lru_cache(maxsize=4096)
def _without(morph: str, names: tuple[str, ...]) -> str:
    return format_morph({n: values for n, values in parse_morph(morph).items() if n not in names})


def inside(part: Hypothesis) -> str:
    """A part's structure within a larger one, where a simple word has no brackets."""
    return part.structure if "+" in part.structure else part.structure[1:-1]


def affixed(
    affix: Affix,
    base: Hypothesis,
    lemma: str,
    pos: str,
    *,
    source: str,
    penalty: int,
    plausibility: float,
    shown: str = "",
) -> Hypothesis:
    """The citation form that an affix makes of a base, which `shown` may stand for."""
    keeps_category = not affix.pos
    complements = affix.complements
    if INHERITED in complements:
        complements = tuple(sorted({*complements, *base.complements} - {INHERITED}))
    if keeps_category:
        morph = override(base.morph, affix.morph)
    elif pos not in NOUNS and "NOUN" in affix.pos:
        morph = _without(affix.morph, _INHERENT)
    else:
        morph = affix.morph
    if not shown:
        shown = inside(base)
        if base.pos == "VERB" and "+" not in shown:
            shown = affix.shown(shown)
    return Hypothesis(
        lemma=lemma,
        pos=pos,
        morph=morph,
        penalty=penalty,
        structure=affix.bracket(shown),
        source=source,
        rule=affix.form,
        base=base.lemma,
        semantics=affix.semantics or (base.semantics if keeps_category else None),
        complements=complements,
        inflection_class=affix.inflection_class
        or (base.inflection_class if keeps_category else ""),
        plausibility=plausibility,
        parts=(base,),
    )


def inflected(
    citation: Hypothesis, inflection: Inflection, bonus: float = 0.0, variable: tuple[str, ...] = ()
) -> Hypothesis:
    """A form of a citation form. Inflection adds no penalty and does not show in the structure."""
    morph, weight = inflected_morph(citation.morph, inflection, variable)
    return Hypothesis(
        citation.lemma,
        citation.pos,
        morph,
        # Some affixes add nothing, but a listed whole word must outrank its splits.
        max(1, citation.penalty),
        citation.structure,
        citation.source,
        citation.rule,
        citation.base,
        citation.semantics,
        citation.complements,
        citation.inflection_class,
        citation.plausibility + bonus + weight,
        citation.parts,
    )


def inflected_morph(
    morph: str, inflection: Inflection, variable: tuple[str, ...] = ()
) -> tuple[str, float]:
    """The features of a form of a lemma with these features, and the form's plausibility."""
    unified = unify_morphs(inflection.morph, morph)
    if unified is not None:
        return unified, of_inflection(inflection)
    fixed = morph if inflection.pattern == SAME else _without(morph, variable)
    merged = override(override(morph, inflection.morph), fixed)
    return merged, of_inflection(inflection) - _CLASH_COST


def order(hypothesis: Hypothesis) -> tuple[int, float]:
    return hypothesis.penalty, -hypothesis.plausibility
