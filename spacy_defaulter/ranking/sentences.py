"""Where a word's context ends. Training and tagging must agree on it, whatever the pipeline."""

from collections.abc import Sequence

_STOPS = frozenset(".!?。।؟")


def sentence_lengths(forms: Sequence[str]) -> list[int]:
    """Splits tokens after each stop, unless the next word begins in lower case."""
    lengths, start = [], 0
    for index in range(2, len(forms)):
        first = forms[index][:1]
        if forms[index - 1] in _STOPS and first.isalpha() and not first.islower():
            lengths.append(index - start)
            start = index
    return [*lengths, len(forms) - start] if forms else []
