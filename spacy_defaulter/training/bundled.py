"""Builds a bundled pack from public data."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from spacy_defaulter import pack
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.progress import Progress
from spacy_defaulter.training import derivations
from spacy_defaulter.training.base_learning import learn_base_model
from spacy_defaulter.training.corpus import TrainingSentence, read_training_text, vocabulary_of
from spacy_defaulter.training.harmonising import Harmoniser
from spacy_defaulter.training.packs import Knowledge, Settings, write_pack
from spacy_defaulter.training.paradigms import learn_paradigms
from spacy_defaulter.training.recipe import language_endings, language_templates, read_recipe
from spacy_defaulter.training.treebanks import pack_folder
from spacy_defaulter.training.word_lists import build_word_lists, read_listings
from spacy_defaulter.training.word_lists.usage import read_zipfs
from spacy_defaulter.training.word_lists.wiktionary import derivation_files

_LICENCE = """\
# Sources and licence of this pack

The pack is derived from the data below, which the people credited there collected and labelled.
Its tables of affixes, endings, function words and irregular words are model-labelled.

What comes from a source under a share-alike licence (CC BY-SA, ODbL, LGPL, LGPL-LR) stays under
that licence, and must be passed on under it with this credit. The sources were changed: harmonised,
filtered, counted and stored in another form. The code that reads the pack is under the MIT licence.

| Source | By | Licence |
|---|---|---|
"""


def build(lang: str, data: Path, output: Path, progress: Progress) -> None:
    with pack_folder(output) as folder:
        text = read_treebanks(lang, data)
        knowledge = gather_knowledge(lang, data, text, progress)
        write_pack(folder, lang, text, knowledge, Settings(), progress)


def read_treebanks(lang: str, data: Path) -> list[TrainingSentence]:
    paths = [data / "ud" / lang / "train" / name for name in read_recipe(lang).treebanks]
    return read_training_text(paths, lang, Harmoniser(lang))


@rare_garbage_collection()
def gather_knowledge(
    lang: str, data: Path, text: Sequence[TrainingSentence], progress: Progress
) -> Knowledge:
    vocabulary = vocabulary_of(text)
    with progress.task("Building the word lists"):
        listings = list(read_listings(lang, data))
        lists = build_word_lists(lang, listings, vocabulary)
    with progress.task("Learning the paradigms"):
        words = (word for sentence in text for word in sentence.words)
        paradigms = learn_paradigms(listings, words, lang, read_zipfs(lang))
    with progress.task("Learning the affixes"):
        formation = derivations.language_formation(lang)
        rows = [
            r for path in derivation_files(lang, data) for r in derivations.read_derivations(path)
        ]
        if rows:
            kept = [row for row in rows if not derivations.is_held_out(row.derived)]
            lexicon = Lexicon(vocabulary, lists)
            formation = derivations.learn_formation(kept, lexicon, formation)
            formation.base_model = learn_base_model(kept, lexicon, formation, listings)
    definitions = language_templates(lang)
    endings = language_endings(lang, Templates.parse(definitions))
    credits = read_recipe(lang).sources()
    files = {pack.TEMPLATES: definitions.encode(), pack.LICENCE: _licence(credits).encode()}
    return Knowledge(lists, formation, paradigms, endings, files, credits)


def _licence(credits: Iterable[dict[str, str]]) -> str:
    rows = (f"| [{c['name']}]({c['url']}) | {c['by']} | {c['licence']} |\n" for c in credits)
    return _LICENCE + "".join(rows)
