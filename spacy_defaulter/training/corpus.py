"""Training text as a pack learns from it: one scheme, and lemmas as a dictionary spells them."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import Sentence
from spacy_defaulter.formats.corpus import corpus_files, read_corpus
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.listing import CORPUS, Listing
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.training.harmonising import Harmoniser


class TrainingSentence(NamedTuple):
    words: list[Listing]
    #: The same with each contraction as one token, as a tokenizer leaves it.
    tokens: list[Listing]
    #: Treebanks are numbered as they come; the pack follows the conventions of number 0.
    treebank: int


def read_training_text(
    paths: Sequence[str | Path], lang: str, harmoniser: Harmoniser | None = None
) -> list[TrainingSentence]:
    treebanks: dict[str, int] = {}
    text: list[TrainingSentence] = []
    for path in corpus_files(paths):
        # Files that are not named as in Universal Dependencies are taken for one treebank.
        name = path.name.partition("-ud-")[0] if "-ud-" in path.name else ""
        number = treebanks.setdefault(name, len(treebanks))
        sentences: Iterable[Sentence] = read_corpus(path, lang)
        if harmoniser:
            sentences = (harmoniser.apply(sentence, name) for sentence in sentences)
        text += (prepare(sentence, number) for sentence in sentences)
    if not any(word.pos for sentence in text for word in sentence.words):
        raise DefaulterError("no word has a UPOS to learn from", ", ".join(map(str, paths)))
    return text


def prepare(sentence: Sentence, treebank: int = 0) -> TrainingSentence:
    words = []
    for row in sentence.words:
        lemma = dictionary_lemma(plain(row.form), plain(row.lemma), row.pos)
        words.append(Listing(row.form, lemma, row.pos, row.morph, CORPUS))
    tokens = list(words) if sentence.contractions else words
    for start, end, form in reversed(sentence.contractions):
        first = words[start]
        morph = next((word.morph for word in words[start:end] if word.morph), "")
        tokens[start:end] = [Listing(form, first.lemma, first.pos, morph, CORPUS)]
    return TrainingSentence(words, tokens, treebank)


def vocabulary_of(text: Iterable[TrainingSentence]) -> Vocabulary:
    counts: Counter[Listing] = Counter()
    contracted: Counter[Listing] = Counter()
    for sentence in text:
        counts.update(sentence.words)
        if sentence.tokens is not sentence.words:
            contracted += Counter(sentence.tokens) - Counter(sentence.words)
    keys = {word.form.lower() for word in counts}
    contractions = {token.form.lower() for token in contracted} - keys
    return Vocabulary(counts + contracted, contractions)


def fingerprints(sentences: Iterable[Sequence[str]]) -> Iterator[int]:
    """A number for each sentence that is too long to recur by chance."""
    for forms in sentences:
        if len(forms) >= 8:
            yield zlib.crc32(fold(" ".join(forms)).encode())
