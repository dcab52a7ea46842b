"""Tells a likely typo: a rare, unlisted word that is one slip from a far commoner one."""

from collections import Counter
from collections.abc import Sequence

from spacy_defaulter.core.automaton import automaton_of, in_automaton_order
from spacy_defaulter.core.slips import SWAP, WRONG_LETTER, Slips
from spacy_defaulter.defaulting.candidates import Sighting
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold

# Nearly every shorter word is one slip from some other.
_SHORTEST = 5
_MOST_OCCURRENCES = 2
_TIMES_COMMONER = 5
_COMMON_ZIPF = 3.0


class Typos:
    def __init__(self, guesser: Guesser, sightings: Sequence[Sighting]) -> None:
        self.guesser = guesser
        self.counts: Counter[str] = Counter()
        for sighting in sightings:
            self.counts[fold(sighting.word)] += sighting.count
        repeated = [key for key, count in self.counts.items() if count >= _TIMES_COMMONER]
        self.repeated = automaton_of(in_automaton_order(repeated))
        self.slips = Slips(dict.fromkeys(range(SWAP, WRONG_LETTER + 1), 0.0), {}, 1)

    def is_typo(self, group: Sequence[Sighting]) -> bool:
        """A lemma that was seen in several forms is none, nor is a name or a listed lemma."""
        if all(sighting.candidates[0].is_misspelt for sighting in group):
            return True
        keys = {fold(sighting.word) for sighting in group}
        key, best, lexicon = min(keys), group[0].candidates[0], self.guesser.lexicon
        if len(keys) > 1 or len(key) < _SHORTEST:
            return False
        if lexicon.lookup(key) or any(row.pos == best.pos for row in lexicon.lemmas(best.key[0])):
            return False
        count = self.counts[key]
        in_text = self.slips.among(self.repeated, key)
        if any(self.counts[other] >= _TIMES_COMMONER * count for other in in_text):
            return True
        if count > _MOST_OCCURRENCES or best.pos == "PROPN":
            return False
        return any(
            other in self.guesser.pack.vocabulary or lexicon.frequency(other) >= _COMMON_ZIPF
            for other in self.slips.listed(lexicon.layers, key, 0)
        )
