"""Asks the cheap sources first, and the others only about what is still unexplained."""

import re
from collections.abc import Collection

from spacy_defaulter import registry
from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH, Analyzer
from spacy_defaulter.analysis.endings import Endings
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.structures import order
from spacy_defaulter.analysis.hypothesis import Hypothesis, Source, Word
from spacy_defaulter.analysis.lookup import Lookup
from spacy_defaulter.analysis.skim.head import SOUND_HEAD, LastPart
from spacy_defaulter.analysis.skim.infix import Infix
from spacy_defaulter.analysis.skim.outer_affix import OuterAffix
from spacy_defaulter.analysis.spelling import Spelling
from spacy_defaulter.analysis.stems import Stemmer, uninflected
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.inflections import Inflections
from spacy_defaulter.lexicon.lexicon import CachedLexicon, Lexicon
from spacy_defaulter.lexicon.listing import INFERRED, Listing

_STEMS_WITH_ENDINGS = 3
_LEAST_SHARE = 0.002
# Paths, formulas and the cells of drawn tables have no inflection, affix or spelling to correct.
# Brackets around an ending are spelling: enfant(s).
_has_symbols = re.compile(r"[!-&+,/:-@\[-`{-~]|\((?![^\W\d]{1,3}\))").search


class Skimmer(Analyzer):
    """Its hypotheses are evidence alone: they have no structure, and explain no reading."""

    def __init__(
        self,
        lexicon: Lexicon,
        inflections: Inflections,
        endings: EndingsTable,
        formation: Formation,
        without: Collection[str] = (),
    ) -> None:
        lexicon = CachedLexicon(*lexicon.parts)
        registered = {name: make(lexicon) for name, make in registry.sources.get_all().items()}
        super().__init__(Stemmer(inflections, lexicon, _LEAST_SHARE), registered)
        self.lookup = Lookup(lexicon)

        def unless_ablated(name: str, source: Source) -> list[Source]:
            return [] if name in without else [source]

        self.infix = Infix(formation)
        self.heads = [] if "compound" in without else [LastPart(formation, lexicon)]
        self.affixes = unless_ablated("derivation", OuterAffix(formation, lexicon))
        self.endings = unless_ablated("ending", Endings(endings, _STEMS_WITH_ENDINGS))
        self.spellings = unless_ablated("spelling", Spelling(lexicon, names_slip=False))

    def word(self, text: str) -> Word:
        if not text.isalpha() and len(text) <= MAX_WORD_LENGTH and _has_symbols(text):
            return uninflected(text)
        return super().word(text)

    def hypotheses(self, word: Word) -> list[Hypothesis]:
        if not word.stems:
            return []
        if not word.key.isalpha() and _has_symbols(word.key):
            found = [h for source in self.heads for h in source.after_symbol(word)]
        else:
            found = self._of_word(word)
        for source in (self.lookup, *self.sources.values()):
            found += source.hypotheses(word)
        found.sort(key=order)
        return found

    def _of_word(self, word: Word) -> list[Hypothesis]:
        found: list[Hypothesis] = []
        sources = self.spellings
        if not any(map(_says_enough, self.lexicon.lookup(word.key))):
            infixed = list(self.infix.hypotheses(word))
            # Before a listed verb an infix leaves no doubt, and a head would be chance.
            if any(row.pos == h.pos for h in infixed for row in self.lexicon.lemmas(h.base or "")):
                return infixed
            found = [h for source in self.heads for h in source.hypotheses(word)]
            is_sound = found and found[0].penalty <= SOUND_HEAD
            found += infixed
            sources = [*sources, *(() if is_sound else self.affixes)]
            if not (is_sound and "-" in word.key):
                sources += self.endings
        for source in sources:
            found += source.hypotheses(word)
        return found


def _says_enough(listing: Listing) -> bool:
    """A name may be a word too, and a noun's parts may tell the gender that its list lacks."""
    return (
        listing.origin != INFERRED
        and listing.pos != "PROPN"
        and (listing.pos != "NOUN" or "Gender=" in listing.morph)
    )
