"""The whole training corpus, also where `spacy train` streams it."""

from collections.abc import Iterable
from itertools import chain, islice

from spacy.language import Language
from spacy.training import Corpus, Example
from spacy.util import resolve_dot_names

from spacy_defaulter.errors import DefaulterError

# All that `spacy train` gives to `initialize` of a streamed corpus.
_SAMPLE = 100


def whole_corpus(nlp: Language, examples: Iterable[Example]) -> Iterable[Example]:
    if nlp.config["training"].get("max_epochs") != -1:
        return examples
    rest = iter(examples)
    first = list(islice(rest, _SAMPLE + 1))
    if len(first) != _SAMPLE or not any(one.reference.has_annotation("POS") for one in first):
        return chain(first, rest)
    config = nlp.config.interpolate()
    [corpus] = resolve_dot_names(config, [config["training"]["train_corpus"]])
    if not isinstance(corpus, Corpus):
        raise DefaulterError(
            f"with max_epochs = -1 spaCy shows unk_guesser only {_SAMPLE} examples, and this "
            "corpus reader may never end; use spacy.Corpus.v1, set max_epochs to 0 or more, "
            "or set train = false under [initialize.components.unk_guesser]"
        )
    return corpus(nlp)
