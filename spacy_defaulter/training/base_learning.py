"""Learns from derivations how plausible each of a word's bases is."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from spacy_defaulter.analysis.choice import Choice, fit
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.base_model import BaseModel, shared_model
from spacy_defaulter.analysis.formation.tables import Tables
from spacy_defaulter.core.affixes import AffixSplit, AffixVariant, bits_of_categories
from spacy_defaulter.core.dummy import may_be_dummy
from spacy_defaulter.core.hashing import hash_text
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import (
    IS_LOWER,
    IS_OPEN_LEMMA,
    LOWER,
    case_of,
    shared_length,
)
from spacy_defaulter.core.structure import Citation
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import DERIVATIONS, INFERRED, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.training.derivations import Derivation, is_held_out

_LEAST_WORDS, _MOST_WORDS = 1_000, 60_000
_ENDINGS = 20
_PULL = 3.0
_MOST_WEIGHTS = 50_000
# Derived words for each lemma that the list does not derive. Without those, any base would seem
# likely; but a list lacks many derived words too, so they must be few.
_DERIVED_PER_SIMPLE = 5


def learn_base_model(
    derivations: Iterable[Derivation],
    lexicon: Lexicon,
    formation: Formation,
    listings: Iterable[Listing] = (),
) -> BaseModel | None:
    """None if the derivations are too few to beat the weights that all languages share.

    `listings` are what the lexicon was built from, if the derivations are among its sources.
    """
    lessons = Lessons(derivations, lexicon, listings)
    if len(lessons.words) < _LEAST_WORDS:
        return None
    model = lessons.counted(formation)
    choices = lessons.choices(Tables(formation, model.over(shared_model())), _MOST_WORDS)
    return model._replace(weights=fit(list(choices), _PULL, _MOST_WEIGHTS))


class _Switch:
    """A layer whose forms can be hidden and shown one by one."""

    def __init__(self, lists: WordLists, is_hidden: bool) -> None:
        self.layer = lists.hiding([]).layer
        self.layer.hidden = self.hidden = bytearray([is_hidden]) * len(lists)

    def toggle(self, key: str) -> None:
        if (form := self.layer.automaton.find(key)) >= 0:
            self.hidden[form] ^= 1


class Lessons:
    """Shows each word without what its own rows have taught, as a word that users ask about is."""

    def __init__(
        self, derivations: Iterable[Derivation], lexicon: Lexicon, listings: Iterable[Listing]
    ) -> None:
        self.words: dict[str, list[Derivation]] = defaultdict(list)
        for row in derivations:
            self.words[row.derived].append(row._replace(base=fold(row.base).strip("-")))
        self.uses: Counter[int] = Counter()
        mentions = Counter(key for word in self.words for key in {fold(word), *self._bases(word)})
        given, elsewhere = set[str](), set[str]()
        for form, lemma, _, _, origin in listings:
            if form == lemma and mentions.get(key := fold(form)) == 1:
                (given if origin == DERIVATIONS else elsewhere).add(key)
        #: The lemmas that the lexicon has from the rows of one word alone.
        self.alone = given
        lists = [part for part in lexicon.parts if isinstance(part, WordLists)]
        others = [part.layer for part in lexicon.parts if not isinstance(part, WordLists)]
        # A source that names no category would have had one inferred.
        rows = (
            row._replace(origin=INFERRED) if row.origin == DERIVATIONS else row
            for key in given
            for row in Lexicon(*lists).lookup(key)
            if key in elsewhere
            or row.origin not in (DERIVATIONS, INFERRED)
            or fold(row.lemma) != key
        )
        rest = WordLists.build(rows, {key: Usage(lexicon.frequency(key)) for key in given})
        self._switches = [_Switch(part, False) for part in lists] + [_Switch(rest, True)]
        self.layers = Layers([*others, *(switch.layer for switch in self._switches)])

    def _toggle(self, word: str) -> None:
        """Takes the word's own rows out of the lexicon, or puts them back."""
        for key in {fold(word), *self._bases(word)} & self.alone if word in self.words else ():
            for switch in self._switches:
                switch.toggle(key)

    def _bases(self, word: str) -> set[str]:
        return {row.base for row in self.words.get(word, ())}

    def counted(self, formation: Formation) -> BaseModel:
        """A model with its counts, and no weights yet."""
        endings = Counter(
            row.base[shared_length(row.base, fold(word).removesuffix(row.affix[1:])) :]
            for word, rows in self.words.items()
            for row in rows
            if row.affix.startswith("-")
        )
        model = BaseModel(
            counts=np.ones(1), endings=tuple(ending for ending, _ in endings.most_common(_ENDINGS))
        )
        splitter = Tables(formation, model).sources(self.layers)[0].splitter
        for word in self.words:
            bases, splits = self._bases(word), splitter.split(fold(word), IS_OPEN_LEMMA, True)
            self.uses.update({split.variant.name for split in splits if split.base in bases})
            self.uses.update(map(hash_text, bases))
        counted, counts = np.array(sorted(self.uses.items())).T
        return model._replace(counted=counted, counts=counts)

    def choices(self, tables: Tables, most: int) -> Iterator[Choice]:
        """Among a word's splits, and last that none of them is right."""
        derivations, compounds, relatives, _ = tables.sources(self.layers)
        plausibility = derivations.plausibility
        words = random.Random(0).sample(sorted(self.words), min(len(self.words), most))
        for word in [*words, *islice(self._simple_words(), len(words) // _DERIVED_PER_SIMPLE)]:
            key, bases = fold(word), self._bases(word)
            self._toggle(word)
            citation = Citation(key, self.layers.marks(key), case_of(word) != LOWER, True)
            citation.categories = IS_OPEN_LEMMA
            splits = derivations.splitter.of(citation)
            spellings = {split.variant.name for split in splits if split.base in bases}
            splits[:] = [s for s in splits if s.base not in bases or self._is_known(s.variant)]
            derivations.add_free_splits(citation)
            for split in splits:
                split.own_base = split.base in bases
                split.own_spelling = split.variant.name in spellings
            # The sources note in each split what supports its base. A listed one needs nothing.
            citation.splits = [split for split in splits if not split.listed()]
            derivations.derive(citation)
            citation.splits = splits
            compounds.compose(citation)
            relatives.relate(citation)
            options = [s for s in splits if s.listed() or s.support or may_be_dummy(citation, s)]
            heard: list[int] = []
            plausibility.scorer.heard = heard
            for split in options:
                plausibility.of_split(citation, split)
            plausibility.scorer.heard = None
            self._toggle(word)
            right = self._right(word, options)
            yield Choice.heard([*heard, -1], [*right, not any(right)])

    def _is_known(self, variant: AffixVariant) -> bool:
        """Whether the rules would have this spelling without the one word."""
        return self.uses[variant.name] != 1 or (variant.rank > 0 and not variant.rule.is_learned)

    def _right(self, word: str, options: list[AffixSplit]) -> list[bool]:
        """Those with a right base; and with the right category too, if any has both."""
        bases, rows = self._bases(word), self.words.get(word, ())
        categories = bits_of_categories(row.pos for row in rows)
        exact = [split.base in bases and bool(split.categories & categories) for split in options]
        return exact if any(exact) else [split.base in bases for split in options]

    def _simple_words(self) -> Iterator[str]:
        """Listed lemmas that the list does not derive, though it might have."""
        derived = set(map(fold, self.words))
        layer = max(self.layers.parts, key=lambda part: part.automaton.size, default=None)
        size = layer.automaton.size if layer else 0
        for form in random.Random(0).sample(range(size), min(size, 3 * _MOST_WORDS)):
            if layer and layer.marks_of(form) & IS_OPEN_LEMMA:
                key = layer.automaton.word(form)
                word = key if layer.marks_of(form) & IS_LOWER else key.capitalize()
                if key not in derived and not is_held_out(word):
                    yield word
