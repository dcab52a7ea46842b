"""Joins a language's word lists and prunes them by frequency."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy_defaulter import registry
from spacy_defaulter.lexicon.listing import FUNCTION_WORDS, Listing
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.training.recipe import read_recipe
from spacy_defaulter.training.word_lists.categories import infer_categories
from spacy_defaulter.training.word_lists.teacher import Embeddings, Teacher
from spacy_defaulter.training.word_lists.usage import read_usages, with_affixes

_WORD = re.compile(r"[^\W\d_]+(?:[-'.][^\W\d_]+)*\.?")
# Forms that no list has are kept for their usage alone.
_MOST_UNLISTED = 150_000


def read_listings(lang: str, data: Path) -> Iterator[Listing]:
    """Every row of the language's sources, as they have it: some have no category."""
    for name in read_recipe(lang).word_lists:
        yield from registry.word_lists.get(name)(lang, data)


@rare_garbage_collection()
def build_word_lists(
    lang: str, listings: Iterable[Listing], corpus: Iterable[Listing]
) -> WordLists:
    recipe = read_recipe(lang)
    wrong = recipe.wrong_features
    rows = dict.fromkeys(
        Listing(plain(form), plain(lemma), pos, "" if [origin, pos] in wrong else morph, origin)
        for form, lemma, pos, morph, origin in listings
        if origin == FUNCTION_WORDS or (_WORD.fullmatch(form) and _WORD.fullmatch(lemma))
    )
    tagged = [row for row in rows if row.pos]
    categories: dict[str, set[str]] = {}
    for row in tagged:
        categories.setdefault(row.lemma, set()).add(row.pos)
    # A listing that says no more than another one does is left out.
    detailed = {row[:3] for row in tagged if row.morph}
    tagged = [row for row in tagged if row.morph or row.pos == "PROPN" or row[:3] not in detailed]
    said = {row[:3] for row in tagged}
    pairs = dict.fromkeys((row.form, row.lemma) for row in rows if not row.pos)
    inferred = [row for row in infer_categories(pairs, categories, corpus) if row[:3] not in said]
    keys = {fold(row.form) for row in (*tagged, *inferred)}
    usages = read_usages(lang)
    unlisted = [key for key in usages if key not in keys and _WORD.fullmatch(key)]
    unlisted.sort(key=lambda key: -usages[key].zipf)
    keys.update(unlisted[:_MOST_UNLISTED])
    usages = with_affixes({key: usage for key, usage in usages.items() if key in keys})
    if recipe.teachers:
        teacher = Teacher([Embeddings(name) for name in recipe.teachers], corpus)
        for key, labels in teacher.impressions(usages).items():
            usages[key] = usages[key]._replace(impressions=labels)
    return WordLists.build([*tagged, *inferred], usages)
