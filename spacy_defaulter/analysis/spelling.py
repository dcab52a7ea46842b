"""Takes a word for a listed one without its accents, with pronouns, stretched or mistyped."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from string import ascii_lowercase

from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Word
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Searchable
from spacy_defaulter.lexicon.spelling import unaccented_spellings, without_accents
from spacy_defaulter.lexicon.vocabulary import Vocabulary

ACCENTS, ENCLITICS, STRETCHED, OPTIONAL = "accents", "enclitics", "stretched", "optional"
NEAR_SLIP, FAR_SLIP = "near", "far"
# Missing accents are likelier than a derivation. A slip comes after every trusted suffix.
_ACCENT_PENALTY, _SLIP_PENALTY = 1, DUMMY_PENALTY + 1
_LONGEST = 30
_CACHED_PREFIXES = 4096
_MOST_WORDS, _MOST_READINGS, _MOST_ENCLITICS = 2, 5, 3
# On the Zipf scale: a slip needs a common word that is much commoner than what was typed.
_COMMON, _COMMONER = 3.0, 1.25
# A short new word is often one letter away from an old one, and must not be taken for it.
_NEAR_FROM, _FAR_FROM, _SLIPS_UP_TO = 5, 8, 14
_RUNS = re.compile(r"([^\W\d_])\1\1+")
_OPTIONAL_ENDING = re.compile(r"(?<=\w\w)(\(\w{1,3}\))+$")


class Spelling:
    """A hypothesis's rule is the kind of difference, and its base the word that was meant."""

    def __init__(self, lexicon: Lexicon, *, names_slip: bool = True) -> None:
        self.lexicon = lexicon
        #: Whether far slips, which take the most lookups, are tried on a word with a capital.
        self.names_slip = names_slip
        self._begins = lru_cache(_CACHED_PREFIXES)(self._is_begun)

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        if len(word.key) > _LONGEST:
            return
        for rule, keys in self._meant(word.key, self.names_slip or word.text.islower()):
            if not keys:
                continue
            found = [key for key in dict.fromkeys(keys) if key != word.key and self._readings(key)]
            found.sort(key=self.lexicon.frequency, reverse=True)
            penalty = _SLIP_PENALTY if rule in (NEAR_SLIP, FAR_SLIP) else _ACCENT_PENALTY
            for key in found[:_MOST_WORDS]:
                zipf = self.lexicon.frequency(key)
                for reading in self._readings(key):
                    said = (*reading, penalty, f"[{key}]", "spelling", rule)
                    yield Hypothesis(*said, base=key, plausibility=zipf)
            if found:
                return

    def _readings(self, key: str) -> list[tuple[str, str, str]]:
        """Names are spelled in every way, so none is corrected to."""
        rows = [row[1:4] for row in self.lexicon.lookup(key) if row.pos not in ("PROPN", "X", "")]
        return rows and list(dict.fromkeys(rows))[:_MOST_READINGS]

    def _meant(self, key: str, far: bool) -> Iterator[tuple[str, list[str]]]:
        frequency = self.lexicon.frequency
        zipf = frequency(key)
        if self._readings(key):
            if zipf < _COMMON + _COMMONER:
                yield ACCENTS, [k for k in self._accented(key) if frequency(k) > zipf + _COMMONER]
            return
        if self._enclitics:
            yield ENCLITICS, list(self._without_enclitics(key))
        yield ACCENTS, self._accented(key)
        if key.endswith(")"):
            bare = _OPTIONAL_ENDING.sub("", key)
            yield OPTIONAL, [bare] if self._readings(bare) else self._accented(bare)
        if _RUNS.search(key):
            yield STRETCHED, [_RUNS.sub(r"\1\1", key), _RUNS.sub(r"\1", key)]
        if key.isalpha() and len(key) <= _SLIPS_UP_TO:
            least = max(_COMMON, zipf + _COMMONER)
            # A misspelling that is in use is better attested, and may be shorter.
            length = len(key) + (2 if zipf else 0)
            if length >= _NEAR_FROM and len(key) > 3:
                yield NEAR_SLIP, [k for k in _near_slips(key) if frequency(k) >= least]
            if far and length >= _FAR_FROM:
                yield FAR_SLIP, [k for k in _far_slips(key, zipf > 0) if frequency(k) >= least]

    @cached_property
    def _lists(self) -> list[Searchable]:
        return [part for part in self.lexicon.parts if isinstance(part, Searchable)]

    @cached_property
    def _letters(self) -> dict[str, list[tuple[str, str]]]:
        """By a typed letter, what may be typed from there on, and the letter that it stands for."""
        table: dict[str, list[tuple[str, str]]] = {}
        for part in self._lists:
            for letter in part.alphabet if isinstance(part, Vocabulary) else "":
                for typed in unaccented_spellings(letter):
                    table.setdefault(typed[0], []).append((typed, letter))
        return table

    @cached_property
    def _enclitics(self) -> list[str]:
        return [word for p in self._lists if isinstance(p, Vocabulary) for word in p.enclitics]

    def _without_enclitics(self, key: str) -> Iterator[str]:
        """The verb under its pronouns, without the accent that they bring: *explicándoselo*."""
        rests = [key]
        for _ in range(_MOST_ENCLITICS):
            rests = [r.removesuffix(e) for r in rests for e in self._enclitics if r.endswith(e)]
            for rest in rests:
                for verb in (rest, without_accents(rest)):
                    # Many a noun begins with an imperative, so that needs the accent.
                    wanted = ["VerbForm=Inf", "VerbForm=Ger", *["Mood=Imp"] * (verb != rest)]
                    morphs = (row.morph for row in self.lexicon.lookup(verb) if row.pos == "VERB")
                    if any(feature in morph for morph in morphs for feature in wanted):
                        yield verb

    def _is_begun(self, prefix: str) -> bool:
        for part in self._lists:  # noqa: SIM110 (a generator costs more than this)
            if part.begins(prefix):
                return True
        return False

    def _accented(self, key: str) -> list[str]:
        """The spellings with more accents that begin a listed word."""
        found: list[str] = []
        pending = [("", 0)]
        while pending:
            start, done = pending.pop()
            for at in range(done, len(key)):
                for typed, letter in self._letters.get(key[at], ()):
                    if key.startswith(typed, at):
                        prefix = start + key[done:at] + letter
                        if self._begins(prefix):
                            pending.append((prefix, at + len(typed)))
                            found.append(prefix + key[at + len(typed) :])
        return found


def _near_slips(key: str) -> Iterator[str]:
    """Two letters swapped, or one doubled or not. The first letter is seldom wrong."""
    for at in range(1, len(key)):
        start, letter, rest = key[:at], key[at], key[at + 1 :]
        yield start + rest[:1] + letter + rest[1:]
        yield start + rest if start[-1] == letter else start + letter * 2 + rest


def _far_slips(key: str, any_letter: bool) -> Iterator[str]:
    """A stray or missing letter, or a wrong vowel. One at the end would be an inflection."""
    for at in range(1, len(key) - 1):
        start, rest = key[:at], key[at:]
        yield start + rest[1:]
        yield from (
            start + letter + rest for letter in (ascii_lowercase if any_letter else "aeiou")
        )
        if any_letter and rest[0] in "aeiou":
            yield from (start + vowel + rest[1:] for vowel in "aeiou")
