"""Makes a pipeline with the component, and runs it over words or over a text file."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import Row, Sentence, is_conllu, read_conllu
from spacy_defaulter.formats.corpus import sentences_of
from spacy_defaulter.formats.documents import read_paragraphs
from spacy_defaulter.pack import bundled_folder
from spacy_defaulter.pipeline.tokenizer import with_plain_tokenizer
from spacy_defaulter.pipeline.unk_guesser import UnkGuesser
from spacy_defaulter.ranking.sentences import sentence_lengths

# A text without empty lines is cut at a stop once it has so many characters.
_PARAGRAPH_SIZE = 100_000
_BATCH = 64


def blank(lang: str) -> Language:
    """spaCy's own tokenizer for the language if it has one that works here, or a generic one."""
    try:
        return with_plain_tokenizer(spacy.blank(lang))
    except ImportError:
        return with_plain_tokenizer(spacy.blank("xx"))


def make_pipeline(
    lang: str, model: str | None = None, **settings: Any
) -> tuple[Language, UnkGuesser]:
    """A setting of `None` keeps its default. A model that has the component keeps its own."""
    config = {k: str(v) if isinstance(v, Path) else v for k, v in settings.items() if v is not None}
    try:
        nlp = blank(lang) if model is None else with_plain_tokenizer(spacy.load(model))
    except OSError:
        raise DefaulterError("this is no spaCy pipeline, installed or on disk", model) from None
    if model is not None and nlp.lang not in (lang, "xx"):
        raise DefaulterError(f"the pipeline is for {nlp.lang!r}, not for {lang!r}", model)
    for name, pipe in nlp.pipeline:
        if isinstance(pipe, UnkGuesser):
            if not config:
                return nlp, pipe
            nlp.remove_pipe(name)
    if "pack" not in config:
        config["pack"] = str(bundled_folder(lang))
    component = nlp.add_pipe("unk_guesser", config=config)
    assert isinstance(component, UnkGuesser)
    return nlp, component


def tag_words(
    nlp: Language, sentences: Iterable[Sentence], together: int = 1
) -> Iterator[Sentence]:
    """Labels the sentences' words, with so many sentences in each `Doc`."""
    groups = ((_doc(nlp, group), group) for group in spacy.util.minibatch(sentences, together))
    for doc, group in nlp.pipe(groups, as_tuples=True, batch_size=_BATCH):
        if len(doc) != sum(len(sentence.words) for sentence in group):
            raise DefaulterError("the pipeline merges or splits tokens, so its words differ")
        tokens = iter(doc)
        for sentence in group:
            words = [
                Row(word.form, token.lemma_, token.pos_, str(token.morph), word.space_after)
                for word, token in zip(sentence.words, tokens, strict=False)
            ]
            yield replace(sentence, words=words)


def _doc(nlp: Language, sentences: list[Sentence]) -> Doc:
    words = [word for sentence in sentences for word in sentence.words]
    doc = Doc(nlp.vocab, [word.form for word in words], [word.space_after for word in words])
    start = 0
    for sentence in sentences[:-1]:
        start += len(sentence.words)
        doc[start].is_sent_start = True
    return doc


def tag_file(nlp: Language, path: Path, lang: str) -> Iterator[Sentence]:
    if is_conllu(path):
        return tag_words(nlp, read_conllu(path, lang, labels=False))
    return _tag_text(nlp, path, lang)


def docs_of(nlp: Language, path: Path, lang: str, disable: Iterable[str] = ()) -> Iterator[Doc]:
    """A document's paragraphs, annotated."""
    nlp.max_length = max(nlp.max_length, 10**8)
    guessers = (pipe.guesser for _, pipe in nlp.pipeline if isinstance(pipe, UnkGuesser))
    lexicon = next((guesser.lexicon for guesser in guessers), None)
    paragraphs = (
        f"{text.strip()} " for text in read_paragraphs(path, lang, lexicon, _PARAGRAPH_SIZE)
    )
    return iter(nlp.pipe(paragraphs, batch_size=_BATCH, disable=disable))


def _tag_text(nlp: Language, path: Path, lang: str) -> Iterator[Sentence]:
    ids = count(1)
    for doc in docs_of(nlp, path, lang):
        for sentence in sentences_of(doc):
            forms = [word.form for word in sentence.words]
            start = 0
            for length in (
                [len(forms)] if doc.has_annotation("SENT_START") else sentence_lengths(forms)
            ):
                words = sentence.words[start : start + length]
                start += length
                text = "".join(word.form + " " * word.space_after for word in words).rstrip()
                yield Sentence(words, comments=[f"# sent_id = {next(ids)}", f"# text = {text}"])
