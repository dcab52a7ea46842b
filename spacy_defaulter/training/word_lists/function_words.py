"""The project's own lists of closed classes, of which a small treebank has only the commonest."""

from collections.abc import Iterator
from pathlib import Path

from spacy_defaulter import languages, registry
from spacy_defaulter.formats.labels import clean_morph, clean_pos
from spacy_defaulter.formats.rows import read_rows
from spacy_defaulter.lexicon.listing import FUNCTION_WORDS, Listing


@registry.word_lists.register(FUNCTION_WORDS)
def function_words(lang: str, data: Path) -> Iterator[Listing]:
    """A line has a category, a lemma (`=` if each form is its own), and `form:features` items."""
    path = languages.FOLDER / lang / "function-words.tsv"
    for _, (pos, lemma, items) in read_rows(path, lang):
        for form, _, morph in (item.partition(":") for item in items.split()):
            cited = form if lemma == "=" else lemma
            yield Listing(form, cited, clean_pos(pos), clean_morph(morph), FUNCTION_WORDS)
