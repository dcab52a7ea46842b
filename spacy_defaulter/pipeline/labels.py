"""Between a scheme's tags and the numbers that spaCy has for categories and features."""

from collections.abc import Iterable

import numpy as np
from spacy.parts_of_speech import IDS, NAMES  # type: ignore[import-not-found]
from spacy.vocab import Vocab

from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.ranking.tagset import Tagset

POS_IDS: dict[str, int] = {name: int(number) for name, number in IDS.items()}
POS_NAMES: dict[int, str] = {int(number): name for number, name in NAMES.items()}
#: By spaCy's number, the bit that the core has for a category.
CATEGORY_BITS = np.zeros(max(POS_NAMES) + 1, np.int32)
CATEGORY_BITS[[POS_IDS[pos] for pos in CATEGORIES]] = [1 << n for n in range(len(CATEGORIES))]


class Morphs(dict[int, str]):
    """Feature strings by their keys in a vocabulary, in the order of UD, which is not spaCy's."""

    def __init__(self, vocab: Vocab) -> None:
        super().__init__({0: ""})
        self.vocab = vocab

    def key(self, morph: str) -> int:
        return self.vocab.morphology.add(morph or "_")

    def __missing__(self, key: int) -> str:
        self[key] = ud_features(self.vocab.strings[key].split("|"))
        return self[key]


def ud_features(features: Iterable[str]) -> str:
    stated = (feature for feature in features if "=" in feature)
    return "|".join(sorted(stated, key=lambda feature: feature.partition("=")[0].lower()))


class Labels:
    """A scheme's tags as spaCy's numbers. Features enter the vocabulary when first used."""

    def __init__(self, tagset: Tagset, morphs: Morphs) -> None:
        self.tagset = tagset
        self.morphs = morphs
        self.pos = np.array([POS_IDS[pos] for pos, _ in tagset.tags], np.uint64)
        #: By spaCy's number, the category's index in the scheme, or -1.
        self.category = np.full(max(POS_NAMES) + 1, -1)
        self.category[self.pos] = tagset.category_of
        self._keys = np.zeros(len(tagset.tags), np.uint64)

    def morph(self, tags: np.ndarray) -> np.ndarray:
        for tag in set(tags[self._keys[tags] == 0].tolist()):
            self._keys[tag] = self.morphs.key(self.tagset.tags[tag][1])
        return self._keys[tags]
