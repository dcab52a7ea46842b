"""Cuts text where a tokenizer would cut its plain spelling."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc

from spacy_defaulter.factories import PLAIN_TOKENIZER
from spacy_defaulter.formats.text import MAX_TERM_LENGTH
from spacy_defaulter.lexicon.spelling import plain
from spacy_defaulter.pipeline.whole_words import WholeWords

# What `plain` changes. spaCy's rules treat some of it like the plain spelling, but not all.
_VARIANT = r"\S[\u0300-\u036f\xad\u200b\u2060\ufeff]+|[’‘ʼ‐‑şţŞŢ]"
# Its time grows with the square of the length of a run without spaces.
_OVERLONG = rf"(?<!\S)\S{{{MAX_TERM_LENGTH + 1},}}"
_EITHER = re.compile(f"{_OVERLONG}|{_VARIANT}")


class PlainTokenizer:
    """Wraps a rule-based tokenizer, whose settings and files it passes on. No text is changed.

    Alone, spaCy leaves the full stop on `sécurité.` if the accent is a character of its own.
    """

    tokenizer: Tokenizer
    whole_words: WholeWords | None

    def __init__(self, tokenizer: Tokenizer, whole_words: WholeWords | None = None) -> None:
        vars(self).update(tokenizer=tokenizer, whole_words=whole_words)

    def __call__(self, text: str) -> Doc:
        masked = self.whole_words.masked(text) if self.whole_words else text
        # From `places[i]` on, the plain text is `shifts[i]` characters behind the real one.
        places, shifts = [0], [0]

        def one_character(match: re.Match[str]) -> str:
            letter = "x" if len(match[0]) > MAX_TERM_LENGTH else plain(match[0])[0]
            places.append(match.start() - shifts[-1] + 1)
            shifts.append(match.end() - places[-1])
            return letter

        cut = self.tokenizer(_EITHER.sub(one_character, masked))
        if len(places) == 1 and masked == text:
            return cut
        starts = [token.idx + shifts[bisect_right(places, token.idx) - 1] for token in cut]
        spaces = [bool(token.whitespace_) for token in cut]
        spans = zip(pairwise([*starts, len(text)]), spaces, strict=True)
        doc = Doc(cut.vocab, [text[start : end - space] for (start, end), space in spans], spaces)
        for token, model in zip(doc, cut, strict=True):
            if len(token) <= MAX_TERM_LENGTH and masked.startswith(token.text, token.idx):
                token.norm_ = model.norm_
        return doc

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        return map(self, texts)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.tokenizer, name)

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(self.tokenizer, name, value)

    def __reduce__(self) -> tuple:
        return PlainTokenizer, (self.tokenizer,), {"whole_words": self.whole_words}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)


def wrapped(tokenizer: Any, nlp: Language, keep_words: bool) -> Any:
    """Other tokenizers, as for Japanese, need no spaces and annotate too, so they are left."""
    if not isinstance(tokenizer, Tokenizer):
        return tokenizer
    return PlainTokenizer(tokenizer, WholeWords(nlp) if keep_words else None)


def with_plain_tokenizer(nlp: Language, *, keep_words: bool | None = None) -> Language:
    """Also notes it in the pipeline's config, so that `spacy.load` brings it back.

    `keep_words` keeps listed hyphenated words and inclusive spellings whole; `None` leaves that
    as the pipeline has it.
    """
    tokenizer, base = nlp.tokenizer, nlp.config["nlp"]["tokenizer"]
    if isinstance(tokenizer, PlainTokenizer):
        keep_words = bool(tokenizer.whole_words) if keep_words is None else keep_words
        tokenizer = tokenizer.tokenizer
    if isinstance(tokenizer, Tokenizer):
        nlp.tokenizer = wrapped(tokenizer, nlp, bool(keep_words))
        nlp.config["nlp"]["tokenizer"] = {
            "@tokenizers": PLAIN_TOKENIZER,
            "keep_words": bool(keep_words),
            "base": base.get("base") if base["@tokenizers"] == PLAIN_TOKENIZER else base,
        }
    return nlp
