"""What the tagger that ran before the component thinks, and how far that counts."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import AttributeRuler, Morphologizer, Tagger
from spacy.tokens import Doc

from spacy_defaulter.features.morph import format_morph, parse_morph
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.ranking.network import Tag, softmax
from spacy_defaulter.ranking.tagset import Belief, Tagset, unite

# How much less one of our tags supports a host's label, in nats, for each feature on which they
# disagree, and for each that only one of them has.
_CONFLICT, _LACK = 8.0, 3.0
# What an annotation is taken to be worth where its tagger's scores cannot be had.
_ASSUMED_CONFIDENCE = 0.9
# The host's answer is changed only on good evidence: it starts this far ahead, in nats, for
# each unit of the host's weight.
_HEAD_START = 1.5
_FLOOR = 1e-9


class Host:
    """The host's labels as a scheme of tags. With no tagger to ask, they are the pack's own."""

    def __init__(self, ours: Tagset, before: Sequence[Any]) -> None:
        rules = [pipe for pipe in before if isinstance(pipe, AttributeRuler)]
        self.fine_tags = {tag: fine for ruler in rules for fine, tag in _tag_map(ruler).items()}
        self.tagger, labels = _find_tagger(before, rules)
        self.tagset = Tagset(sorted(set(filter(None, labels)))) if self.tagger else ours
        # Several of a tagger's labels may stand for one tag.
        self.label_tags = np.array(
            [[label == tag for tag in self.tagset.tags] for label in labels], np.float32
        )
        self.support = _support(ours, self.tagset) if self.tagger else None

    def opinions(self, docs: Sequence[Doc]) -> list[np.ndarray | None]:
        """For each document, the logits of the host's labels, if they can be had."""
        if not self.tagger:
            return [None] * len(docs)
        # A listener reads doc.tensor, and without one gives the same row for every token.
        listens = any(node.name.endswith("-listener") for node in self.tagger.model.walk())
        usable = [
            len(doc) > 0 and (not listens or doc.tensor.size > 0 or _has_transformer_data(doc))
            for doc in docs
        ]
        asked = [doc for doc, is_usable in zip(docs, usable, strict=True) if is_usable]
        scores = iter(self.tagger.model.predict(asked) if asked else ())
        to_numpy = self.tagger.model.ops.to_numpy
        return [to_numpy(next(scores)) if is_usable else None for is_usable in usable]

    def belief(
        self, ours: np.ndarray, scores: np.ndarray | None, given: Tag, weight: float
    ) -> Belief:
        """Mixes our probabilities for a token with the host's, which annotated it as `given`."""
        row = ours if self.support is None else ours @ self.support
        answer = self.tagset.nearest(*given)
        theirs = None
        if scores is not None:
            normalised = scores.min() >= 0 and abs(scores.sum() - 1) < 1e-3
            theirs = (scores if normalised else softmax(scores)) @ self.label_tags
        # A rule may have overruled the tagger.
        if theirs is None or self.tagset.tags[theirs.argmax()][0] != given[0]:
            theirs = np.full(len(row), (1 - _ASSUMED_CONFIDENCE) / len(row), np.float32)
            theirs[answer] += _ASSUMED_CONFIDENCE / max(len(answer), 1)
        mixed = (1 - weight) * np.log(row + _FLOOR) + weight * np.log(theirs + _FLOOR)
        mixed[answer] += weight * _HEAD_START
        return Belief(self.tagset, softmax(mixed))

    def fine_tag(self, old: str, old_pos: str, tag: Tag) -> str:
        """A `tag_` that does not contradict a changed category; empty if none is known."""
        if old == old_pos:
            return tag[0]
        alike = (fine for (pos, _), fine in self.fine_tags.items() if pos == tag[0])
        return self.fine_tags.get(tag) or next(alike, "")


def components_before(nlp: Language, component: object) -> list[Any]:
    pipes = [pipe for _, pipe in nlp.pipeline]
    return pipes[: pipes.index(component)] if component in pipes else []


def prefers_our_lemma(ours: Mapping[str, float], theirs: str, weight: float) -> bool:
    """`ours` has folded lemmas with their probabilities, the best first."""
    best = next(iter(ours.values()))
    lead = math.log(best / (ours.get(theirs, 0.0) + 0.01))
    return (1 - weight) * lead > weight * math.log(_ASSUMED_CONFIDENCE / (1 - _ASSUMED_CONFIDENCE))


def _has_transformer_data(doc: Doc) -> bool:
    return Doc.has_extension("trf_data") and doc._.trf_data is not None


def _find_tagger(
    before: Sequence[Any], rulers: Sequence[AttributeRuler]
) -> tuple[Any, list[Tag | None]]:
    """The last morphologizer, or else a tagger whose labels an attribute ruler translates."""
    for pipe in reversed(before):
        if isinstance(pipe, Morphologizer):
            pairs = ((parse_morph(label), pipe.cfg["labels_morph"][label]) for label in pipe.labels)
            labels = [_tag(next(iter(f.get("POS", ("",)))), morph) for f, morph in pairs]
            if any(labels):
                return pipe, labels
    tag_map = {fine: tag for ruler in rulers for fine, tag in _tag_map(ruler).items()}
    for pipe in reversed(before):
        if type(pipe) is Tagger and any(label in tag_map for label in pipe.labels):
            return pipe, [tag_map.get(label) for label in pipe.labels]
    return None, []


def _tag(pos: str, morph: str) -> Tag | None:
    return (pos, format_morph(parse_morph(morph))) if pos in UPOS else None


def _tag_map(ruler: AttributeRuler) -> dict[str, Tag]:
    """The rules that give a category to a fine tag, whatever the word."""
    found = {}
    for rule in ruler.patterns:
        attrs: Any = rule["attrs"]
        match rule["patterns"]:
            case [[{"TAG": str(fine), **others}]] if not others:
                if tag := _tag(attrs.get("POS", ""), str(attrs.get("MORPH", ""))):
                    found[fine] = tag
    return found


def _support(ours: Tagset, theirs: Tagset) -> np.ndarray:
    """Our tags by theirs. A feature that only one scheme has makes no difference."""
    support = np.zeros((len(ours.tags), len(theirs.tags)), np.float32)
    for pos in ours.by_category.keys() & theirs.by_category.keys():
        rows, columns = ours.by_category[pos], theirs.by_category[pos]
        sides = [ours.tags[i][1] for i in rows], [theirs.tags[i][1] for i in columns]
        distances = np.zeros((len(rows), len(columns)))
        for name in unite(sides[0]).keys() & unite(sides[1]).keys():
            a, b = ([parse_morph(morph).get(name) for morph in side] for side in sides)
            distances += [[_distance(x, y) for y in b] for x in a]
        distances -= distances.min(1, keepdims=True)
        support[np.ix_(rows, columns)] = np.exp(-distances)
    return support


def _distance(a: frozenset[str] | None, b: frozenset[str] | None) -> float:
    if a == b:
        return 0.0
    return _LACK if a is None or b is None or a & b else _CONFLICT
