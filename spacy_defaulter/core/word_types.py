"""The one cache: each recent word type with its analyses and its row in the tagger's table."""

from typing import Any

from spacy_defaulter.core.analysis import MIXED, WordType
from spacy_defaulter.core.options import Options
from spacy_defaulter.core.search import Search

#: A word type's `flags`.
IS_UNKNOWN, IS_DICTATED, IS_SPACE, IS_EMPTY_LINE, IS_STOP, IS_OPENER, IS_ANALYSED = (
    1,
    2,
    4,
    8,
    16,
    32,
    64,
)
#: The slots of a sentence's edge and of neighbours that are not given. Those of words follow.
EDGE_SLOT, ABSENT_SLOT = range(2)
# The analyses of so many words fit the processor's cache beside a table.
_TOGETHER = 48
_STOPS = ".!?。।؟"


def is_stop(form: str) -> bool:
    return len(form) == 1 and form[0] in _STOPS


def may_open(form: str) -> bool:
    return len(form) > 0 and form[0].isalpha() and not form[0].islower()


class WordTypes:
    """Everything is forgotten at once when it is full, which a word that is in use survives.

    `user`, if there is one, has `flags(word)`, and `dictate(word)` to add analyses.
    """

    search: Search
    options: Options
    user: Any
    capacity: int
    words: dict[str, WordType]
    #: Those that have a slot.
    seated: list[WordType]

    def __init__(self, search: Search, options: Options, user: Any, capacity: int) -> None:
        self.search = search
        self.options = options
        self.user = user
        self.capacity = capacity
        self.words = {}
        self.seated = []

    def word(self, typed: str) -> WordType:
        """With its flags, and perhaps without analyses."""
        word: WordType | None = self.words.get(typed)
        if word is None:
            if len(self.words) >= self.capacity:
                self.words = {}
                self.unseat()
            word = self.words[typed] = self.search.word(typed, False)
            if typed.isspace():
                word.flags = IS_SPACE | (IS_EMPTY_LINE if typed.count("\n") > 1 else 0)
            word.flags |= IS_STOP * is_stop(typed) | IS_OPENER * may_open(typed)
            if not word.count and word.look >= MIXED:
                word.flags |= IS_UNKNOWN
            if self.user is not None:
                word.flags = self.user.flags(word)
        return word

    def all(self, typed: list[str]) -> list[WordType]:
        return [self.word(text) for text in typed]

    def analysed(self, word: WordType) -> WordType:
        if not word.flags & IS_ANALYSED:
            self._analyse([word])
        return word

    def _analyse(self, words: list[WordType]) -> None:
        self.search.complete(words)
        for word in words:
            if word.flags & IS_DICTATED:
                self.user.dictate(word)
            self.options.settle(word)
            word.flags |= IS_ANALYSED

    def seat(self, words: list[WordType]) -> list[WordType]:
        """Gives each a slot. Those that had none are analysed, and returned in that order."""
        new: list[WordType] = [word for word in words if word.slot < 0]
        # Words that end alike take the same paths through the tables.
        fresh = {word.text[::-1]: word for word in new if not word.flags & IS_ANALYSED}
        order = sorted(fresh)
        for start in range(0, len(order), _TOGETHER):
            self._analyse([fresh[ending] for ending in order[start : start + _TOGETHER]])
        for word in new:
            self.analysed(word)
        if len(self.seated) + len(new) > self.capacity:
            self.unseat()
            new = words
        first = len(self.seated)
        for word in new:
            if word.slot < 0:
                word.slot = ABSENT_SLOT + 1 + len(self.seated)
                self.seated.append(word)
        return self.seated[first:]

    def unseat(self) -> None:
        for word in self.seated:
            word.slot = -1
        self.seated = []
