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
from spacy_defaulter.ranking.tagset import Tagset, unite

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
        self.label_tags = np.zeros((len(labels), len(self.tagset.tags)), np.float32)
        for row, label in zip(self.label_tags, labels, strict=True):
            if label:
                row[self.tagset.index[label]] = 1
        self.support = _support(ours, self.tagset) if self.tagger else None

    def opinions(self, docs: Sequence[Doc], wanted: np.ndarray) -> list[np.ndarray | None]:
        """For each document whose index is wanted, the logits of the host's labels, if it can."""
        if not (self.tagger and len(wanted)):
            return [None] * len(docs)
        # A listener reads doc.tensor, and without one gives the same row for every token.
        listens = any(node.name.endswith("-listener") for node in self.tagger.model.walk())
        usable = [False] * len(docs)
        for index in set(wanted.tolist()):
            doc = docs[index]
            usable[index] = not listens or doc.tensor.size > 0 or _has_transformer_data(doc)
        asked = [doc for doc, is_usable in zip(docs, usable, strict=True) if is_usable]
        scores = iter(self.tagger.model.predict(asked) if asked else ())
        to_numpy = self.tagger.model.ops.to_numpy
        return [to_numpy(next(scores)) if is_usable else None for is_usable in usable]

    def mixed(
        self,
        ours: np.ndarray,
        scores: Sequence[np.ndarray | None],
        given: Sequence[Tag],
        weight: float,
    ) -> np.ndarray:
        """Mixes our probabilities for tokens with the host's, which annotated them as `given`."""
        rows = ours if self.support is None else ours @ self.support
        theirs = np.zeros_like(rows)
        if scored := [index for index, row in enumerate(scores) if row is not None]:
            raw = np.array([scores[index] for index in scored])
            normalised = (raw.min(1) >= 0) & (abs(raw.sum(1) - 1) < 1e-3)
            theirs[scored] = np.where(normalised[:, None], raw, softmax(raw)) @ self.label_tags
        head_start = np.zeros_like(rows)
        for index, (tag, best) in enumerate(zip(given, theirs.argmax(1).tolist(), strict=True)):
            answer = self.tagset.nearest(*tag)
            head_start[index][answer] = weight * _HEAD_START
            # A rule may have overruled the tagger.
            if scores[index] is None or self.tagset.tags[best][0] != tag[0]:
                theirs[index] = (1 - _ASSUMED_CONFIDENCE) / rows.shape[1]
                theirs[index, answer] += _ASSUMED_CONFIDENCE / max(len(answer), 1)
        mixed = (1 - weight) * np.log(rows + _FLOOR) + weight * np.log(theirs + _FLOOR)
        return softmax(mixed + head_start)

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
            (a, in_a), (b, in_b) = (_values(side, name) for side in sides)
            distances += np.array([[_distance(x, y) for y in b] for x in a])[np.ix_(in_a, in_b)]
        distances -= distances.min(1, keepdims=True)
        support[np.ix_(rows, columns)] = np.exp(-distances)
    return support


def _values(morphs: Sequence[str], name: str) -> tuple[list[frozenset[str] | None], list[int]]:
    """The distinct values of a feature, and which of them each tag has."""
    ids: dict[frozenset[str] | None, int] = {}
    indices = [ids.setdefault(parse_morph(morph).get(name), len(ids)) for morph in morphs]
    return list(ids), indices


def _distance(a: frozenset[str] | None, b: frozenset[str] | None) -> float:
    if a == b:
        return 0.0
    return _LACK if a is None or b is None or a & b else _CONFLICT
