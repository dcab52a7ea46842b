"""The target language: its phrases, what its lexicon attests, and its forms."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import override, parse_morph, unify_morphs
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.listing import INFERRED, inherent
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.transfer.patterns import AGREES, FIXED, HEAD, rewritten
from spacy_defaulter.transfer.rules import Inflecting
from spacy_defaulter.transfer.senses import Sense

SINGULAR, PLURAL = "Number=Sing", "Number=Plur"
_CACHE_SIZE = 20_000
_COMMON_ZIPF = 4.0
_PER_ZIPF = 0.2
_UNTAGGED_COST = 0.3
_NO_TERM_COST = 0.4
_LEAST_UNTAGGED_ZIPF = 1.5


class Piece(NamedTuple):
    """A word of a phrase, or one translation from the dictionary."""

    text: str
    role: str = FIXED
    pos: str = ""
    #: A word of the pair's file may join the next (a, an); the user's terms stay as they are.
    literal: bool = False


Pieces = tuple[Piece, ...]


def citation(pieces: Pieces) -> str:
    """The words as they stand, with no agreement."""
    return " ".join(piece.text for piece in pieces)


class Target:
    """`terms` are the words that the dictionary uses. They are attested, and come first."""

    def __init__(self, guesser: Guesser, pair: Pair, terms: Mapping[str, list[Sense]]) -> None:
        self.terms = terms
        self.guesser = guesser
        self.lexicon = guesser.lexicon
        self.pair = pair
        self.form = lru_cache(_CACHE_SIZE)(self._form)
        self.gender = lru_cache(_CACHE_SIZE)(self._gender)
        self.bases = lru_cache(_CACHE_SIZE)(self._bases)

    def attested(self, word: str, pos: str, *, loosely: bool = False) -> tuple[str, float] | None:
        """The lexicon's spelling of a word of this category, and a cost for its rarity.

        `loosely`, it is enough that the word occurs, or is a participle.
        """
        key = fold(word)
        zipf = self.lexicon.frequency(key)
        cost = _PER_ZIPF * max(0.0, _COMMON_ZIPF - zipf)
        cost = 0.0 if key in self.terms else cost + _NO_TERM_COST
        listings = [x for x in self.lexicon.lookup(key) if x.origin != INFERRED]
        spellings = [s.translation for s in self.terms.get(key, ()) if s.pos == pos]
        spellings += [x.lemma for x in listings if x.pos == pos and fold(x.lemma) == key]
        # A word list may have a feminine noun only as a form of the masculine.
        spellings += [x.form for x in listings if x.pos == pos == "NOUN" and SINGULAR in x.morph]
        # A word list in lower case says nothing of capitals, so the base's are kept.
        if key in spellings or (spellings and word[:1].isupper()):
            return word, cost
        if spellings and pos in self.guesser.pack.manifest.get("capitalised", ()):
            return word[:1].upper() + word[1:], cost
        is_form = any(x.pos == "VERB" and fold(x.lemma) != key for x in listings)
        occurs = not listings and (zipf >= _LEAST_UNTAGGED_ZIPF or key in self.terms)
        return (word, cost + _UNTAGGED_COST) if loosely and (is_form or occurs) else None

    def capitalised(self, word: str) -> str:
        """The word with a capital, if the lexicon or the dictionary has it only so."""
        spellings = [sense.translation for sense in self.terms.get(word, ())]
        spellings = spellings or [x.form for x in self.lexicon.lookup(word)]
        is_name = spellings and all(spelling[0].isupper() for spelling in spellings)
        return word[:1].upper() + word[1:] if is_name else word

    def inflection(self, pos: str, morph: str) -> Inflecting | None:
        """The first of the pair's lines that fits a source form."""
        has = parse_morph(morph).keys()
        for line in self.pair.inflections:
            fits = pos in line.pos and parse_morph(line.source).keys() <= has
            if fits and unify_morphs(line.source, morph) is not None:
                return line
        return None

    def realize(
        self, pieces: Pieces, line: Inflecting | None = None, agreement: str = ""
    ) -> Pieces:
        """The pieces with their forms. `agreement` is that of a noun that they modify."""
        features = line.target if line else ""
        head = next((piece for piece in pieces if piece.role == HEAD), None)
        if head and head.pos == "NOUN" and any(piece.role == AGREES for piece in pieces):
            agreement = self.agreement(pieces, line)
        done = [Piece(word, literal=True) for word in line.before.split()] if line else []
        for piece in pieces:
            text = piece.text
            if piece.role == AGREES and piece.pos == "VERB":
                number = PLURAL if PLURAL in agreement else SINGULAR
                text = self.form(text, "VERB", f"{number}|VerbForm=Fin")
            elif piece.role == AGREES or (piece.role == HEAD and piece.pos == "ADJ"):
                own = features if piece.role == HEAD else ""
                text = self.form(text, "ADJ", own or agreement)
            elif piece.role == HEAD:
                text = self.form(text, piece.pos, features)
            done.append(Piece(text, literal=piece.literal))
        return tuple(done)

    def agreement(self, pieces: Pieces, line: Inflecting | None) -> str:
        """The gender and number of a noun with its modifiers."""
        head = next((piece for piece in pieces if piece.role == HEAD), None)
        number = PLURAL if line and PLURAL in line.target else SINGULAR
        return override(self.gender(head.text) if head else "", number)

    def join(self, pieces: Pieces) -> str:
        text = ""
        for piece in reversed(pieces):
            text = f"{piece.text} {text}".rstrip()
            if piece.literal:
                text = rewritten(text, self.pair.joins)
        return text

    def _form(self, lemma: str, pos: str, features: str) -> str:
        if not features or features == SINGULAR or pos not in ("NOUN", "VERB", "ADJ"):
            return lemma
        if pos == "NOUN" and self._is_plural(lemma):
            return lemma
        forms = self.guesser.inflector.paradigm(lemma, pos).select(features)
        variants = [form.form for form in forms if form.morph == forms[0].morph]
        return max(variants, key=lambda form: self.lexicon.frequency(fold(form)), default=lemma)

    def _is_plural(self, text: str) -> bool:
        """A dictionary may give a plural as a translation: *scissors*, *glasses*."""
        listings = [x for x in self.lexicon.lookup(fold(text)) if x.pos == "NOUN"]
        return bool(listings) and all(
            fold(x.lemma) != fold(text) and PLURAL in x.morph for x in listings
        )

    def _gender(self, noun: str) -> str:
        return inherent("NOUN", self.guesser.inflector.paradigm(noun, "NOUN").features)

    def _bases(self, word: str, pos: str) -> list[tuple[str, str]]:
        """The lemmas and categories under a word's suffixes, the nearest first."""
        hypotheses = [
            h for h in self.guesser.analyze(word) if h.source == "derivation" and h.pos == pos
        ]
        if not hypotheses:
            return []
        best = max(hypotheses, key=lambda h: h.plausibility - h.penalty)
        same = [h for h in hypotheses if h.base == best.base]
        found = [base for h in same[:3] for base in _under_suffixes(h)]
        # A participle that serves as a base may be listed only as a form of its verb.
        forms = (x for lemma, _ in found[:1] for x in self.lexicon.lookup(fold(lemma)))
        found += [(x.lemma, x.pos) for x in forms if x.pos == "VERB"]
        return list(dict.fromkeys(found))


def _under_suffixes(hypothesis: Hypothesis) -> Iterator[tuple[str, str]]:
    while hypothesis.parts and hypothesis.rule.startswith("-"):
        hypothesis = hypothesis.parts[0]
        yield hypothesis.lemma, hypothesis.pos
