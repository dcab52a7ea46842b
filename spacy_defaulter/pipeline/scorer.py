"""Scores for `spacy train` and `spacy evaluate`."""

from collections.abc import Iterable
from typing import Any

from spacy.scorer import Scorer
from spacy.tokens import Token
from spacy.training import Example

from spacy_defaulter.formats.conllu import Row
from spacy_defaulter.ranking.accuracy import MEASURES, Tally, is_oov

_KEYS = {"upos": "oov_pos_acc", "tag": "oov_tag_acc", "lemma": "oov_lemma_acc"}


def score_examples(examples: Iterable[Example], seen: set[str]) -> dict[str, Any]:
    """An unknown gold word that the tokenizer did not find counts as wrong."""
    examples = list(examples)
    tally = Tally()
    for example in examples:
        to_predicted = example.alignment.y2x
        for gold in example.reference:
            if gold.pos and is_oov(gold.text, seen):
                aligned = [example.predicted[int(i)] for i in to_predicted[gold.i]]
                whole = len(aligned) == 1 and aligned[0].text == gold.text
                tally.add(_row(gold), _row(aligned[0]) if whole else Row(gold.text))
    oov = {name: tally.right[name] / tally.words if tally.words else None for name in MEASURES}
    # These equal a morphologizer's and a lemmatizer's scores, which a blank pipeline lacks.
    scores = {
        **Scorer.score_token_attr(examples, "pos"),
        **Scorer.score_token_attr(examples, "lemma"),
        **Scorer.score_token_attr(examples, "morph", getter=_morph_key),
        **Scorer.score_token_attr_per_feat(examples, "morph", getter=_morph_key),
    }
    if tally.words:
        # `spacy evaluate` saves every score, but prints none of a plugin's except in this table.
        rows = {f"OOV {name}": dict.fromkeys("prf", oov[name]) for name in MEASURES}
        scores["morph_per_feat"] = {**(scores["morph_per_feat"] or {}), **rows}
    return {**scores, **{_KEYS[name]: value for name, value in oov.items()}}


def _row(token: Token) -> Row:
    return Row(token.text, token.lemma_, token.pos_, str(token.morph))


def _morph_key(token: Token, attribute: str) -> int:
    return token.morph.key  # type: ignore[attr-defined]
