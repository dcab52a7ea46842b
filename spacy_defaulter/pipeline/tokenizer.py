"""Cuts text where a tokenizer would cut its plain spelling."""

import re
from bisect import bisect_right
from itertools import pairwise
from typing import Any

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc

from spacy_defaulter.formats.text import MAX_TERM_LENGTH
from spacy_defaulter.lexicon.spelling import plain

# What `plain` changes. spaCy's rules treat some of it like the plain spelling, but not all.
_VARIANT = r"\S[\u0300-\u036f\xad\u200b\u2060\ufeff]+|[’‘ʼ‐‑şţŞŢ]"
# Its time grows with the square of the length of a run without spaces.
_OVERLONG = rf"(?<!\S)\S{{{MAX_TERM_LENGTH + 1},}}"
_EITHER = re.compile(f"{_OVERLONG}|{_VARIANT}")


class PlainTokenizer:
    """Wraps a rule-based tokenizer, whose settings and files it passes on. No text is changed.

    Alone, spaCy leaves the full stop on `sécurité.` if the accent is a character of its own.
    """

    def __init__(self, tokenizer: Tokenizer) -> None:
        self.tokenizer = tokenizer

    def __call__(self, text: str) -> Doc:
        # From `places[i]` on, the plain text is `shifts[i]` characters behind the real one.
        places, shifts = [0], [0]

        def one_character(match: re.Match[str]) -> str:
            letter = "x" if len(match[0]) > MAX_TERM_LENGTH else plain(match[0])[0]
            places.append(match.start() - shifts[-1] + 1)
            shifts.append(match.end() - places[-1])
            return letter

        cut = self.tokenizer(_EITHER.sub(one_character, text))
        if len(places) == 1:
            return cut
        starts = [token.idx + shifts[bisect_right(places, token.idx) - 1] for token in cut]
        spaces = [bool(token.whitespace_) for token in cut]
        spans = zip(pairwise([*starts, len(text)]), spaces, strict=True)
        doc = Doc(cut.vocab, [text[start : end - space] for (start, end), space in spans], spaces)
        for token, model in zip(doc, cut, strict=True):
            if len(token) <= MAX_TERM_LENGTH:
                token.norm_ = model.norm_
        return doc

    def __getattr__(self, name: str) -> Any:
        return getattr(self.tokenizer, name)

    def __reduce__(self) -> tuple:
        return PlainTokenizer, (self.tokenizer,)


def with_plain_tokenizer(nlp: Language) -> Language:
    """Other tokenizers, as for Japanese, need no spaces and annotate too, so they are left."""
    if isinstance(nlp.tokenizer, Tokenizer):
        nlp.tokenizer = PlainTokenizer(nlp.tokenizer)
    return nlp
