"""A language's plain words for categories and features, its articles, and its table layouts."""

import re
from dataclasses import dataclass, field
from typing import Any

import srsly

from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.languages import FOLDER
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import fits

_FILE = "review.yml"
# What a noun is in a dictionary's heading.
_CITATION = "Case=Nom|Definite=Ind|Number=Sing"


@dataclass(frozen=True)
class Layout:
    """One table of a grammar book. Each heading stands for some features."""

    rows: dict[str, str] = field(default_factory=lambda: {"": ""})
    columns: dict[str, str] = field(default_factory=lambda: {"": ""})
    title: str = ""
    #: What all its cells have.
    features: str = ""
    #: Whether it is shown only on request.
    folded: bool = False


class Wording:
    def __init__(self, lang: str) -> None:
        data: dict[str, Any] = srsly.read_yaml(FOLDER / _FILE)
        if (FOLDER / lang / _FILE).is_file():
            data.update(srsly.read_yaml(FOLDER / lang / _FILE))
        self.categories: dict[str, str] = data["categories"]
        self._features: dict[str, dict[str, str]] = data["features"]
        self.genders: dict[str, str] = {**self._features["Gender"], **data.get("genders", {})}
        self._articles: list[list[str]] = data["articles"]
        self.layouts = {
            pos: [Layout(**layout) for layout in layouts] for pos, layouts in data["tables"].items()
        }
        self.layouts.setdefault("AUX", self.layouts.get("VERB", []))

    def category(self, pos: str) -> str:
        return self.categories.get(pos, pos)

    def describe(self, morph: str, *, fully: bool = True) -> str:
        """Features in plain words, such as "dative plural"; `fully`, also those that have none."""
        features = parse_morph(morph)
        words = []
        for name in dict.fromkeys((*self._features, *(features if fully else ()))):
            labels, values = self._features.get(name, {}), features.get(name, frozenset())
            known = [label for value, label in labels.items() if value in values]
            others = [f"{name} {value}".lower() for value in sorted(values) if value not in labels]
            words.append(" or ".join(known + others).removesuffix(" yes"))
        return " ".join(filter(None, words))

    def article(self, noun: str, morph: str) -> str:
        """The first article whose features the noun's form has, and whose pattern it matches."""
        for text, features, *pattern in self._articles:
            if fits(morph, features) and all(re.search(p, fold(noun)) for p in pattern):
                return text
        return ""

    def heading_article(self, noun: str, features: str) -> str:
        return self.article(noun, override(_CITATION, features.replace("=Ptan", "=Plur")))
