"""Where a word's context ends. Training and tagging must agree on it, whatever the pipeline."""

from collections.abc import Sequence

from spacy_defaulter.core.word_types import is_stop, may_open


def sentence_lengths(forms: Sequence[str]) -> list[int]:
    """Splits tokens after each stop, unless the next word begins in lower case."""
    lengths, start = [], 0
    for index in range(2, len(forms)):
        if is_stop(forms[index - 1]) and may_open(forms[index]):
            lengths.append(index - start)
            start = index
    return [*lengths, len(forms) - start] if forms else []
