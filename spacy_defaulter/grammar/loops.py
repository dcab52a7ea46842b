"""Finds rules that could rewrite for ever.

A rule with two words of its own shortens the sentence. One with a single word does not, since
aliens are only moved, so no series of such rules may lead back to where it began.
"""

from collections.abc import Iterator, Sequence

from spacy_defaulter.features.morph import override
from spacy_defaulter.grammar import patterns as p
from spacy_defaulter.grammar.patterns import Element, Pattern, Rule
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.lexicon.spelling import fold

_OWN = (p.REPLACER, p.ABSORBED, p.JOINED)


def check_for_loops(rules: Sequence[Rule], unmarked: str) -> None:
    steps = [(rule, element) for rule in rules for element in _lone_elements(rule.pattern)]
    harmless: set[Word] = set()

    def follow(word: Word, path: tuple[Word, ...]) -> None:
        for rule, element in steps:
            result = _rewritten(word, rule, element, unmarked)
            if result in path:
                raise rule.error(
                    "the rule could rewrite for ever: it needs only one word of its own, and its "
                    "result can become that word again; add an element, or change a feature"
                )
            if result is not None and result not in harmless:
                follow(result, (*path, result))
                harmless.add(result)

    # Nothing is known of this word, so every element may match it.
    follow(Word("?"), ())


def _lone_elements(pattern: Pattern) -> Iterator[Element]:
    """The elements that can be a match's only word that is no alien."""
    if isinstance(pattern, Element) and pattern.displacement in _OWN:
        yield pattern
    parts = p.children(pattern)
    needed = [part for part in parts if p.fewest(part, _OWN)]
    if not isinstance(pattern, p.Series) or len(needed) < 2:
        for part in needed if isinstance(pattern, p.Series) and needed else parts:
            yield from _lone_elements(part)


def _rewritten(word: Word, rule: Rule, element: Element, unmarked: str) -> Word | None:
    if not word.form and not _may_describe(element, word):
        return None
    agreed = element.restrictions.offer(word.morph)
    if agreed is None:
        return None
    lemma, pos = fold(rule.lemma), rule.pos
    if element.displacement == p.REPLACER:
        lemma = lemma or word.lemma or fold(element.text)
        pos = pos or word.pos or element.pos
    morph = rule.features(agreed)
    return Word("", lemma, pos, override(unmarked, morph) if pos in VERBS else morph)


def _may_describe(element: Element, unit: Word) -> bool:
    """A unit has no form, and its lemma or category may be open."""
    if element.is_lexical and not (unit.lemma in element.lemmas if unit.lemma else element.lemmas):
        return False
    both = {element.pos, unit.pos} - {""}
    return element.form_shape is None and (len(both) < 2 or both == VERBS)
