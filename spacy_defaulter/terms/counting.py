"""The candidates for terms, with what their occurrences add up to. All forms of one share a key."""

from collections.abc import Iterator

import numpy as np

from spacy_defaulter.terms.matching import LONGEST
from spacy_defaulter.terms.reading import Stretch
from spacy_defaulter.terms.text import Text
from spacy_defaulter.terms.words import Words

# Of more, the rarest are dropped. They would fill the memory, and hardly one would be chosen.
_MOST_CANDIDATES = 400_000
# A long document counts as one for each so many tokens, so that a single file has a spread too.
_PART = 2000
# So many tokens on each side are a term's context.
_CONTEXT = 12

#: A number of words, the places where runs of so many begin, and a value for each.
Runs = Iterator[tuple[int, np.ndarray, np.ndarray]]


class Candidates:
    """Arrays with a value for each candidate, in the order of the keys."""

    def __init__(self, text: Text, words: Words) -> None:
        self.words = words
        self.keys = self._matched_keys(text)
        size = len(self.keys)
        #: The words of its first match, and then -1.
        self.members = np.full((size, LONGEST), -1, np.int32)
        #: Its occurrences, and the parts of documents that have it.
        self.count, self.parts = np.zeros((2, size))
        #: The occurrences in the middle of a sentence, and those of them with a name's capitals.
        self.inside, self.capitals = np.zeros((2, size))
        #: Summed: the share of function words around it, and of content words right beside it.
        self.prose, self.touched = np.zeros((2, size))
        for stretch in text:
            self._count(stretch)
        #: The highest count of a longer candidate that has it, and of one without function words.
        self.commonest_longer, self.commonest_unlinked = np.zeros((2, size))
        links = ((self.members >= 0) & (words.lemma[self.members] < 0)).sum(1)
        owners, columns = np.nonzero(self.members >= 0)
        for _, starts, found in self.occurrences(self.members[owners, columns], columns == 0):
            longer = self.count[owners[starts]] * (owners[starts] != found)
            np.maximum.at(self.commonest_longer, found, longer)
            np.maximum.at(self.commonest_unlinked, found, longer * (links[owners[starts]] == 0))

    def occurrences(self, tokens: np.ndarray, begins: np.ndarray) -> Runs:
        """Which candidates the tokens have, whatever their tags are in that place."""
        for length, starts, keys in self._runs(tokens, begins) if len(self.keys) else ():
            found = np.searchsorted(self.keys, keys) % len(self.keys)
            is_one = self.keys[found] == keys
            yield length, starts[is_one], found[is_one]

    def find(self, tokens: tuple[int, ...]) -> int | None:
        """The candidate that has just these words."""
        runs = self.occurrences(np.array(tokens), np.arange(len(tokens)) == 0)
        return next(
            (int(found[0]) for n, _, found in runs if n == len(tokens) and len(found)), None
        )

    def _runs(self, tokens: np.ndarray, begins: np.ndarray) -> Runs:
        """The keys of the runs in a sentence that begin and end with a content word."""
        words = self.words
        is_content, ends = words.lemma[tokens] >= 0, np.append(begins, True)
        starts = np.flatnonzero(is_content)
        yield 1, starts, words.alone[tokens[starts]]
        keys = words.hashes[tokens[starts]]
        for length in range(2, LONGEST + 1):
            going = ~ends[starts + length - 1]
            starts = starts[going]
            last = starts + length - 1
            keys = keys[going] * words.powers[tokens[last]] + words.hashes[tokens[last]]
            yield length, starts[is_content[last]], keys[is_content[last]]

    def _matched_keys(self, text: Text) -> np.ndarray:
        matched = [np.zeros(0, np.uint64)]
        for stretch in text:
            for length, starts, keys in self._runs(stretch.words, stretch.begins):
                matched.append(keys[stretch.has_match(starts, length)])
        keys, counts = np.unique(np.concatenate(matched), return_counts=True)
        if len(keys) > _MOST_CANDIDATES:
            return keys[counts > np.sort(counts)[-_MOST_CANDIDATES]]
        return keys

    def _count(self, stretch: Stretch) -> None:
        words, tokens = self.words, stretch.words
        is_cut = np.arange(len(tokens)) % _PART == 0
        part = np.cumsum(is_cut | (np.diff(stretch.files, prepend=-1) != 0))
        is_content = np.append(words.lemma[tokens] >= 0, False)
        is_function = (words.is_known & words.has_letter)[tokens] & ~is_content[:-1]
        functions = np.append(0, np.cumsum(is_function))
        is_inside = np.roll(words.is_passed[tokens], 1) & ~stretch.begins
        is_capital = words.is_capitalised[tokens] & is_inside
        is_telling = ~words.must_be_capitalised[tokens]
        seen = [np.zeros(0, int)]
        for length, starts, found in self.occurrences(tokens, stretch.begins):
            ends, last = starts + length, starts + length - 1
            left, right = np.maximum(starts - _CONTEXT, 0), np.minimum(ends + _CONTEXT, len(tokens))
            around = functions[right] - functions[ends] + functions[starts] - functions[left]
            is_name = is_capital[starts] & is_capital[last] & is_telling[starts]
            np.add.at(self.count, found, 1.0)
            np.add.at(self.inside, found, 1.0 * is_inside[starts])
            np.add.at(self.capitals, found, 1.0 * is_name)
            np.add.at(self.prose, found, around / np.maximum(right - left - length, 1))
            np.add.at(self.touched, found, 0.5 * is_content[starts - 1] + 0.5 * is_content[ends])
            seen.append(part[starts] * len(self.keys) + found)
            is_new = stretch.has_match(starts, length) & (self.members[found, 0] < 0)
            new, first = np.unique(found[is_new], return_index=True)
            self.members[new, :length] = tokens[starts[is_new][first, None] + np.arange(length)]
        np.add.at(self.parts, np.unique(np.concatenate(seen)) % max(len(self.keys), 1), 1.0)
