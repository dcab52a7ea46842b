"""Finds where a language's patterns for terms match, at all places of a text at once."""

from collections.abc import Sequence

import numpy as np

from spacy_defaulter.features.morph import unify_morphs
from spacy_defaulter.grammar.automaton import compile_pattern
from spacy_defaulter.grammar.patterns import Choice, Pattern, tests
from spacy_defaulter.grammar.words import Word
from spacy_defaulter.lexicon.spelling import fold

#: A term has up to so many words, so that the lengths that match at a place fit a byte.
LONGEST = 8


class Matcher:
    """A deterministic automaton that is built as the text needs it. State 0 has failed."""

    def __init__(self, patterns: Sequence[Pattern], tags: Sequence[tuple[str, str]]) -> None:
        whole = Choice(tuple(patterns))
        self._tags = tags
        self._tests = [test for test in tests(whole) if test.forms or test.form_shape]
        # A state has places in the patterns, each with the features that its words agree on.
        self._states = [frozenset(), frozenset({(compile_pattern(whole), "")})]
        self._steps: dict[tuple[int, str, int], int] = {}
        self._forms: dict[tuple[bool, ...], str] = {}

    def lengths(
        self, words: Sequence[str], types: np.ndarray, tags: np.ndarray, begins: np.ndarray
    ) -> np.ndarray:
        """For each token, bit n is set if a match of n + 1 words begins there."""
        forms, kinds = np.unique([self._stand_in(fold(w)) for w in words], return_inverse=True)
        symbols = kinds[types] * len(self._tags) + tags
        found = np.zeros(len(types), np.uint8)
        starts, states = np.arange(len(types)), np.ones(len(types), int)
        ends = np.append(begins, True)
        for length in range(LONGEST):
            pairs, which = np.unique(symbols[starts + length] << 20 | states, return_inverse=True)
            reached = [
                self._step(pair & 0xFFFFF, str(forms[form]), tag)
                for pair in pairs.tolist()
                for form, tag in [divmod(pair >> 20, len(self._tags))]
            ]
            states = np.array(reached, int)[which]
            is_final = np.array([any(s.is_final for s, _ in state) for state in self._states])
            found[starts[is_final[states]]] |= 1 << length
            going = (states > 0) & ~ends[starts + length + 1]
            starts, states = starts[going], states[going]
        return found

    def _stand_in(self, form: str) -> str:
        """The first form that passed the same tests."""
        passed = tuple(
            [
                form in t.forms or bool(t.form_shape and t.form_shape.fullmatch(form))
                for t in self._tests
            ]
        )
        return self._forms.setdefault(passed, form)

    def _step(self, state: int, form: str, tag: int) -> int:
        if (state, form, tag) not in self._steps:
            word = Word(form, "", *self._tags[tag])
            after = frozenset(
                (target, unified)
                for source, agreed in self._states[state]
                for test, target in source.elements
                if test.describes(word)
                and (offered := test.restrictions.offer(word.morph)) is not None
                and (unified := unify_morphs(agreed, offered)) is not None
            )
            if after not in self._states:
                self._states.append(after)
            self._steps[state, form, tag] = self._states.index(after)
        return self._steps[state, form, tag]
