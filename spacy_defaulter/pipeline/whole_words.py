"""Finds the words that a tokenizer should not cut: listed ones with hyphens, and inclusive ones."""

import re
from functools import cached_property

from spacy.language import Language

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.pipeline.conventions import inclusive_ending
from spacy_defaulter.pipeline.extensions import bundled_guesser
from spacy_defaulter.pipeline.unk_guesser import UnkGuesser

_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
_INSIDE = r"\w\u0300-\u036f"
_SIGN = re.compile(rf"[^{_INSIDE}]|_")


class WholeWords:
    """The lists are those of the pipeline's `unk_guesser`, or else of the bundled pack."""

    def __init__(self, nlp: Language) -> None:
        self.nlp = nlp

    @cached_property
    def _candidates(self) -> re.Pattern[str]:
        ending = inclusive_ending(self.nlp.lang or "")
        inclusive = rf"(?P<inclusive>{_LETTER}{{3,}}{ending})"
        hyphenated = rf"{_LETTER}+(?:[-‐‑]{_LETTER}+)+"
        return re.compile(rf"(?<![{_INSIDE}])(?:{inclusive}|{hyphenated})(?![{_INSIDE}])")

    def _guesser(self) -> Guesser | None:
        for _, pipe in self.nlp.components:
            if isinstance(pipe, UnkGuesser):
                return pipe.guesser
        return bundled_guesser(self.nlp.lang) if self.nlp.lang in bundled_languages() else None

    def masked(self, text: str) -> str:
        """The text with a letter in the place of each sign inside such a word."""

        def mask(match: re.Match[str]) -> str:
            is_whole = match["inclusive"] or self._is_listed(fold(match[0]))
            return _SIGN.sub("x", match[0]) if is_whole else match[0]

        return self._candidates.sub(mask, text)

    def _is_listed(self, key: str) -> bool:
        if (guesser := self._guesser()) is None:
            return False
        return bool(guesser.lexicon.lookup(key) or guesser.user_listings.entries_of(key))
