"""LanguageTool's tagged dictionaries, as the `lingotweaker-data` packages ship them.

They have millions of forms, so only those are read that running text or simplemma has too.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

from spacy_defaulter import languages, registry
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.features.morph import override
from spacy_defaulter.formats.rows import read_rows
from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.training.word_lists.installed import package_folder
from spacy_defaulter.training.word_lists.morfologik import Dictionary
from spacy_defaulter.training.word_lists.packages import simplemma
from spacy_defaulter.training.word_lists.usage import read_zipfs

_TAGSET = "languagetool.tsv"


def languagetool(lang: str, data: Path) -> Iterator[Listing]:
    folder = package_folder(f"lingotweaker_data_{lang}") / "data" / lang / "dictionaries"
    (path,) = (path for path in folder.glob("*.dict") if not path.stem.endswith("_synth"))
    forms = {row.form for row in simplemma(lang, data)}
    forms.update(form for word in read_zipfs(lang) for form in (word, word.capitalize()))
    return read_dictionary(Dictionary(path), lang, forms)


def read_dictionary(dictionary: Dictionary, lang: str, forms: set[str]) -> Iterator[Listing]:
    """The listings of these forms and of their lemmas."""
    convert = tag_converter(lang)

    def listings(forms: set[str]) -> Iterator[Listing]:
        for form in sorted(forms):
            for lemma, tag in sorted(dictionary.lookup(form)):
                pos, morph = convert(tag)
                if pos:
                    yield Listing(form, lemma, pos, morph, "languagetool")

    rows = list(listings(forms))
    rows += listings({row.lemma for row in rows} - forms)
    return _one_gender_a_lemma(rows)


def tag_converter(lang: str) -> Callable[[str], tuple[str, str]]:
    """Gives a tag's category, which is empty if the tag is of no use, and its features."""
    table = [cells for _, cells in read_rows(languages.FOLDER / lang / _TAGSET)]

    @cache
    def convert(tag: str) -> tuple[str, str]:
        pos = morph = ""
        for pattern, category, features in table:
            if re.fullmatch(pattern, tag):
                pos = pos if category == "_" else category
                morph = morph if features == "_" else override(morph, features)
        return pos, morph

    return convert


def _one_gender_a_lemma(rows: list[Listing]) -> Iterator[Listing]:
    """The dictionary files *niñas* under *niño*, and the treebanks under *niña*."""
    singulars: dict[tuple[str, str], list[str]] = {}
    for form, lemma, pos, morph, _ in rows:
        if pos == "NOUN" and "Gender" in morph and "Number=Plur" not in morph:
            singulars.setdefault((lemma, inherent(pos, morph)), []).append(form)
    for row in rows:
        forms = singulars.get((row.lemma, inherent(row.pos, row.morph)), ())
        if row.pos == "NOUN" and forms and row.lemma not in forms:
            yield row._replace(lemma=_closest(row.form, forms))
        else:
            yield row


def _closest(form: str, others: Iterable[str]) -> str:
    return max(others, key=lambda other: (shared_length(form, other), -len(other)))


# Each language's dictionary has its own authors and licence, and so its own name in the credits.
for _tagset in languages.FOLDER.glob(f"*/{_TAGSET}"):
    registry.word_lists.register(f"languagetool-{_tagset.parent.name}", func=languagetool)
