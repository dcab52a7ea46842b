"""Word lists among the files of the data folder, all of which come from Wiktionary."""

from collections.abc import Iterator
from pathlib import Path

from spacy_defaulter import registry
from spacy_defaulter.features.unimorph import from_unimorph
from spacy_defaulter.formats.rows import read_rows
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.training.derivations import is_held_out, read_derivations


def _unimorph_rows(path: Path) -> Iterator[Listing]:
    for _, (lemma, form, tags) in read_rows(path):
        yield Listing(form, lemma, *from_unimorph(tags), "unimorph")


@registry.word_lists.register("inflection")
def inflection(lang: str, data: Path) -> Iterator[Listing]:
    return _unimorph_rows(data / "inflection" / lang / "train.tsv")


@registry.word_lists.register("unimorph")
def unimorph(lang: str, data: Path) -> Iterator[Listing]:
    return _unimorph_rows(data / "unimorph" / f"{lang}.tsv")


def derivation_files(lang: str, data: Path) -> list[Path]:
    return sorted((data / "derivation").glob(f"{lang}[.-]*tsv"))


@registry.word_lists.register("derivations")
def derivations(lang: str, data: Path) -> Iterator[Listing]:
    for path in derivation_files(lang, data):
        for row in read_derivations(path):
            if not is_held_out(row.derived):
                for lemma, pos in ((row.base, row.base_pos), (row.derived, row.pos)):
                    yield Listing(lemma, lemma, pos, "", "derivations")
