"""Spells a structure out, with all that its rules and the lexicon say of it."""

from dataclasses import replace

from spacy_defaulter.analysis.formation.affix import INHERITED, Affix
from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.core.affixes import AffixRule
from spacy_defaulter.core.bracketing import bracketed, listed_spelling
from spacy_defaulter.core.compound import COMPOUND_KINDS
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.core.rivals import base_lemma
from spacy_defaulter.core.structure import COMPOUND, LEXICON, SOURCES, Structure
from spacy_defaulter.features.morph import format_morph, override, parse_morph
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import inherent


def describe(structure: Structure, lexicon: Lexicon) -> Hypothesis:
    """The hypothesis for the citation form."""
    pos = CATEGORIES[structure.pos]
    parts = tuple(describe(part, lexicon) for part in structure.parts or ())
    whole = Hypothesis(
        listed_spelling(structure, lexicon.layers),
        pos,
        "",
        structure.penalty,
        bracketed(structure, lexicon.layers),
        SOURCES[structure.source],
        structure.rule if isinstance(structure.rule, str) else "",
        plausibility=structure.plausibility,
        parts=parts,
    )
    if structure.source == LEXICON:
        genders = (
            inherent(pos, row.morph) for row in lexicon.lemmas(structure.lemma) if row.pos == pos
        )
        return replace(whole, morph=next(filter(None, genders), ""))
    if structure.source == COMPOUND:
        head = parts[-1]
        return replace(
            whole,
            morph=head.morph,
            rule=whole.rule or COMPOUND_KINDS[1],
            base=base_lemma(structure) or None,
            semantics=head.semantics,
            complements=head.complements,
            inflection_class=head.inflection_class,
        )
    if isinstance(structure.rule, AffixRule):
        return _affixed(whole, structure.rule.affix, parts[0])
    return whole


def _affixed(whole: Hypothesis, affix: Affix, base: Hypothesis) -> Hypothesis:
    keeps_category = not affix.pos
    complements = affix.complements
    if INHERITED in complements:
        complements = tuple(sorted({*complements, *base.complements} - {INHERITED}))
    morph = override(base.morph, affix.morph) if keeps_category else affix.morph
    if "NOUN" in affix.pos and whole.pos not in ("NOUN", "PROPN"):
        morph = format_morph({n: v for n, v in parse_morph(morph).items() if n != "Gender"})
    return replace(
        whole,
        morph=morph,
        rule=affix.form,
        base=base.lemma,
        semantics=affix.semantics or (base.semantics if keeps_category else None),
        complements=complements,
        inflection_class=affix.inflection_class or (base.inflection_class * keeps_category),
    )
