"""Rewrites the tags of sister treebanks into the scheme that a pack follows."""

from dataclasses import replace
from functools import cache

from spacy_defaulter import languages
from spacy_defaulter.features.morph import format_morph, override, parse_morph, subsumes
from spacy_defaulter.formats.conllu import Sentence
from spacy_defaulter.formats.rows import read_rows


class Harmoniser:
    """The rows of `languages/LANG/harmonise.tsv`; the first row that fits a word applies.

    A row has a treebank, categories (`*` for all), the features that the word must have (`_`
    for a word with none), the features to set, and the names of those to drop.
    """

    def __init__(self, lang: str) -> None:
        path = languages.FOLDER / lang / "harmonise.tsv"
        self.rows = [[*cells, "", ""][:5] for _, cells in read_rows(path)] if path.is_file() else []
        self.morph = cache(self._morph)

    def apply(self, sentence: Sentence, treebank: str) -> Sentence:
        words = [w._replace(morph=self.morph(treebank, w.pos, w.morph)) for w in sentence.words]
        return replace(sentence, words=words)

    def _morph(self, treebank: str, pos: str, morph: str) -> str:
        for name, categories, having, added, dropped in self.rows:
            fits = not morph if having == "_" else subsumes(having, morph)
            if fits and name == treebank and (categories == "*" or pos in categories.split(",")):
                features = parse_morph(override(morph, added))
                return format_morph({k: features[k] for k in features.keys() - dropped.split(",")})
        return morph
