"""What a bundled pack is built from: `languages/LANG/sources.yml`, and the sources' credits."""

from dataclasses import dataclass, field

import srsly

from spacy_defaulter import languages
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.lexicon.endings import EndingsTable


@dataclass(frozen=True)
class Recipe:
    #: The training files. The pack follows the conventions of the first one's treebank.
    treebanks: list[str]
    word_lists: list[str]
    #: The names under which `languages/credits.yml` has the treebanks.
    credits: list[str]
    #: Pairs of a list's origin and a category whose features are wrong there, and are left out.
    wrong_features: list[list[str]] = field(default_factory=list)
    #: Models on the Hugging Face hub whose embeddings label the listed words.
    teachers: list[str] = field(default_factory=list)

    def sources(self) -> list[dict[str, str]]:
        table = srsly.read_yaml(languages.FOLDER / "credits.yml")
        names = (*self.credits, *self.word_lists, "wordfreq", *self.teachers)
        return [table[name] for name in names]


def language_templates(lang: str) -> str:
    """The definitions that the language's endings use, and that users may name."""
    paths = languages.FOLDER / "common.tpl", languages.FOLDER / lang / "endings.tpl"
    return "\n".join(read_text(path) for path in paths)


def language_endings(lang: str, templates: Templates) -> EndingsTable:
    return EndingsTable.read(languages.FOLDER / lang / "endings.tsv", templates, lang)


def read_recipe(lang: str) -> Recipe:
    recipes = {path.parent.name: path for path in languages.FOLDER.glob("*/sources.yml")}
    if lang not in recipes:
        raise DefaulterError(f"no recipe for {lang!r}; there are {', '.join(sorted(recipes))}")
    return Recipe(**srsly.read_yaml(recipes[lang]))
