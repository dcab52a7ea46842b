"""Takes an unlisted word for a mistyping of a frequent one."""

from collections.abc import Iterable, Iterator

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Word
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.paradigms.typos import distance

# After every real derivation and every trusted suffix, but before a mere ending.
SPELLING_PENALTY = DUMMY_PENALTY + 1
_SHORTEST = 4
_LONGEST = 25
_MOST_WORDS = 3


class Spelling:
    """`keys` are the folded forms that are worth correcting to, such as the training text's.

    Two words are one slip apart only if leaving at most one letter out of each makes them equal,
    so a word costs one lookup a letter.
    """

    def __init__(self, lexicon: Lexicon, keys: Iterable[str]) -> None:
        self.lexicon = lexicon
        self.by_remainder: dict[str, list[str]] = {}
        for key in dict.fromkeys(keys):
            for remainder in _remainders(key):
                self.by_remainder.setdefault(remainder, []).append(key)

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        near = {key for rest in _remainders(word.key) for key in self.by_remainder.get(rest, ())}
        if not near or self.lexicon.lookup(word.key):
            return
        meant = [(self.lexicon.frequency(key), key) for key in near if distance(word.key, key) == 1]
        for frequency, key in sorted(meant, reverse=True)[:_MOST_WORDS]:
            for lemma, pos, morph in dict.fromkeys(x[1:4] for x in self.lexicon.lookup(key)):
                said = (lemma, pos, morph, SPELLING_PENALTY, f"[{key}]", "spelling")
                yield Hypothesis(*said, rule="slip", plausibility=frequency)


def _remainders(key: str) -> set[str]:
    if not (_SHORTEST <= len(key) <= _LONGEST and key.isalpha()):
        return set()
    return {key[:i] + key[i + 1 :] for i in range(len(key) + 1)}
