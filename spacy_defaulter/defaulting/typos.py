"""Tells a likely typo: a rare, unlisted word that is one slip from a far commoner one."""

from collections import Counter
from collections.abc import Sequence

from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH
from spacy_defaulter.defaulting.candidates import Sighting
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.typos import slips

# Nearly every shorter word is one slip from some other.
_SHORTEST = 5
_MOST_OCCURRENCES = 2
_TIMES_COMMONER = 5
_COMMON_ZIPF = 3.0
_LETTERS = 40


class Typos:
    def __init__(self, guesser: Guesser, sightings: Sequence[Sighting]) -> None:
        self.guesser = guesser
        self.counts: Counter[str] = Counter()
        for sighting in sightings:
            self.counts[fold(sighting.word)] += sighting.count
        letters = Counter(filter(str.isalpha, "".join(guesser.pack.vocabulary.by_key)))
        self.letters = "".join(letter for letter, _ in letters.most_common(_LETTERS))

    def is_typo(self, group: Sequence[Sighting]) -> bool:
        """A lemma that was seen in several forms is none, nor is a name or a listed lemma."""
        if all(sighting.candidates[0].is_misspelt for sighting in group):
            return True
        keys = {fold(sighting.word) for sighting in group}
        key, best, lexicon = min(keys), group[0].candidates[0], self.guesser.lexicon
        if len(keys) > 1 or not _SHORTEST <= len(key) <= MAX_WORD_LENGTH:
            return False
        if lexicon.lookup(key) or any(row.pos == best.pos for row in lexicon.lemmas(best.key[0])):
            return False
        count = self.counts[key]
        is_rare = count <= _MOST_OCCURRENCES and best.pos != "PROPN"
        lists, vocabulary = self.guesser.pack.lists, self.guesser.pack.vocabulary
        return any(
            self.counts.get(other, 0) >= _TIMES_COMMONER * count
            or (is_rare and (other in vocabulary or lists.frequency(other) >= _COMMON_ZIPF))
            for other, _ in slips(key, self.letters)
            if other != key
        )
