"""A text's words as arrays: their lemmas, their keys, and how typical of the text they are."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from spacy_defaulter.core.marks import ZIPF_STEPS
from spacy_defaulter.defaulting.candidates import Candidate, Sighting
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold, has_letter, is_code
from spacy_defaulter.terms.reading import Makeup
from spacy_defaulter.terms.text import Text

#: The number of words of the texts for which the weights were chosen.
USUAL_SIZE = 50_000
_BASE, _MODULUS = 0x9E3779B97F4A7C15, 1 << 64
# On the Zipf scale, a word that the lists lack is so much rarer than the rarest that they have,
# and a hyphenated one than its rarest part. Below the third value, their counts are noise.
_UNLISTED, _HYPHENATED, _RAREST = 0.75, 1.5, 1.5
# A treebank alone counts no rarer words.
_RAREST_IN_CORPUS = 3.0
# Capitals are a heading's or a sentence's if the text has the word without them this often.
_LEAST_PLAIN_SHARE = 0.25
# An unlisted word of so few letters is a variable or a unit.
_SYMBOL_LENGTH = 4


class Words:
    """A lemma is a group of sightings. Arrays of lemmas end in a zero, for words without one."""

    def __init__(
        self, guesser: Guesser, text: Text, groups: list[list[Sighting]], makeups: Sequence[Makeup]
    ) -> None:
        """`makeups` has one for each sighting."""
        self._guesser = guesser
        self.groups = groups
        self.texts = list(text.numbers)
        self._read_words(text, makeups)
        counts = text.counts[: len(self.texts)]
        self.size = int(counts[self.has_letter].sum())
        best = [group[0].candidates[0] for group in groups]
        self.is_noun, self.is_name = (
            np.array([*(c.pos in kinds for c in best), False])
            for kinds in (("NOUN", "PROPN", "X"), ("PROPN",))
        )
        self.count = np.bincount(self.lemma % (len(best) + 1), counts, len(best) + 1)
        self.count[-1] = 0
        self.zipf = self._zipfs()
        # A short text counts as longer, or every word of it would be far too frequent.
        size = max(self.size, (self.size * USUAL_SIZE) ** 0.5, 1)
        #: How much more frequent a lemma is here than in general, as a power of ten.
        self.keyness = np.log10(np.maximum(self.count, 1) / size) + 9 - self.zipf
        self.keyness[self.count == 0] = 0
        sizes = np.array([len(group) for group in groups], int)
        firsts = [makeups[start] for start in (np.cumsum(sizes) - sizes).tolist()]
        self.has_combining_form = np.array([*(m.has_combining_form for m in firsts), False])
        self.relatives = self._relatives(best, firsts)
        self.is_symbol = self._symbols(best)

    def _read_words(self, text: Text, makeups: Sequence[Makeup]) -> None:
        """The arrays that have a value for each word."""
        self.lemma = np.full(len(self.texts), -1, np.int32)
        keys, rest = list(map(fold, self.texts)), iter(makeups)
        self.has_letter = np.array(list(map(has_letter, keys)), bool)
        #: Whether a sentence surely goes on after it, as it need not after a heading's number.
        self.is_passed = self.has_letter | np.array([key == "," for key in keys], bool)
        self.is_known = np.array([key in self._guesser.pack.vocabulary for key in keys], bool)
        self.is_capitalised = np.array([word[0].isupper() for word in self.texts], bool)
        #: Whether it has the capital that every noun of the language has.
        self.must_be_capitalised = np.zeros(len(keys), bool)
        nouns, alone = self._guesser.pack.paradigms.category("NOUN"), [""] * len(keys)
        has_capital_nouns = bool(nouns and nouns.admits("Noun") and not nouns.admits("noun"))
        short = text.abbreviations()
        for number, group in enumerate(self.groups):
            lemma, pos, *_ = group[0].candidates[0]
            for sighting, makeup in zip(group, rest, strict=False):
                word = text.numbers[sighting.word]
                self.lemma[word], keys[word] = number, makeup.key
                # A noun is the same term with a space, a hyphen or neither; a verb is another.
                alone[word] = fold(lemma) + pos * (pos in ("ADJ", "VERB"))
                if sighting.word in short:
                    alone[word] = keys[word] = lemma
                elif pos == "NOUN" and not sighting.word.isupper():
                    self.must_be_capitalised[word] = has_capital_nouns
        #: The word that each stands for: itself, or the same without accidental capitals.
        self.plain = self._plain(text)
        self.lemma = self.lemma[self.plain]
        #: Its key inside a phrase, the factor that makes room for that, and its key by itself.
        self.hashes, self.powers = (column[self.plain] for column in _hashes(keys))
        self.alone = _hashes(alone)[0][self.plain]

    def _plain(self, text: Text) -> np.ndarray:
        plain, counts, short = np.arange(len(self.texts)), text.counts, text.abbreviations()
        for number in np.flatnonzero(self.is_capitalised & ~self.must_be_capitalised).tolist():
            word = self.texts[number]
            for spelling in (word.lower(), word.capitalize()) if word not in short else ():
                other = text.numbers.get(spelling, number)
                if other != number and counts[other] >= _LEAST_PLAIN_SHARE * counts[number]:
                    plain[number] = other
                    break
        return plain[plain]

    def _zipfs(self) -> np.ndarray:
        """Each lemma's general frequency, in those of its forms that the text has."""
        pack = self._guesser.pack
        known = pack.lists.arrays["zipfs"][pack.lists.arrays["zipfs"] > 0]
        frequency = pack.lists.frequency if len(known) else pack.vocabulary.frequency
        least = known.min() / ZIPF_STEPS if len(known) else _RAREST_IN_CORPUS

        def zipf(key: str) -> float:
            whole = frequency(key) or frequency(key.casefold())
            parts = min(map(frequency, key.split("-"))) if "-" in key else 0
            return max(whole, parts - _HYPHENATED)

        forms = ({g[0].candidates[0].key[0], *(fold(s.word) for s in g)} for g in self.groups)
        shares = [sum(10 ** zipf(key) for key in sorted(keys)) for keys in forms]
        return np.append(np.maximum(np.log10(shares), max(least - _UNLISTED, _RAREST)), 0)

    def _relatives(self, best: Sequence[Candidate], makeups: Sequence[Makeup]) -> np.ndarray:
        """For each lemma, the weight in the text of the weightiest other that shares a root."""
        families = defaultdict(list)
        for number, (candidate, makeup) in enumerate(zip(best, makeups, strict=True)):
            lemma = fold(candidate.lemma)
            for root in {lemma, *makeup.roots, *lemma.split("-")}:
                families[root].append(number)
        weights = np.sqrt(np.maximum(self.keyness, 0) * np.log1p(self.count))
        found = np.zeros(len(weights))
        for family in families.values():
            if len(family) > 1:
                second, first = np.sort(weights[family])[-2:]
                others = np.where(weights[family] == first, second, first)
                found[family] = np.maximum(found[family], others)
        return found

    def _symbols(self, best: Sequence[Candidate]) -> np.ndarray:
        """Which lemmas look like parts of formulas: *λr*, *N2*, *cra*."""
        letters = {*self._guesser.pack.vocabulary.summary.alphabet, "-", "'"}

        def is_symbol(lemma: str, is_listed: bool) -> bool:
            if len(lemma) <= 2 or is_code(lemma) or any(map(str.isdigit, lemma)):
                return True
            is_short = len(lemma) <= _SYMBOL_LENGTH and not lemma.isupper()
            return not is_listed and (is_short or not letters.issuperset(fold(lemma)))

        listed = (any(sighting.is_listed for sighting in group) for group in self.groups)
        return np.array([*map(is_symbol, (c.lemma for c in best), listed), False])


def _hashes(keys: Iterable[str]) -> tuple[np.ndarray, np.ndarray]:
    """Polynomial hashes with their powers: that of two words follows from those of each."""
    hashes, powers = [], []
    for key in keys:
        value, letters = 0, key.replace("-", "") or key
        for letter in letters:
            value = (value * _BASE + ord(letter)) % _MODULUS
        hashes.append(value)
        powers.append(pow(_BASE, len(letters), _MODULUS))
    return np.array(hashes, np.uint64), np.array(powers, np.uint64)
