"""What the tagger that ran before the component thinks, and how far that counts."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import AttributeRuler, Morphologizer, Tagger
from spacy.tokens import Doc

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.features.morph import format_morph, parse_morph, unite
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.ranking.network import softmax
from spacy_defaulter.ranking.tagset import Tagset

# How much less one of our tags supports a host's label, in nats, for each feature on which they
# disagree, and for each that only one of them has.
_CONFLICT, _LACK = 8.0, 3.0
# What an annotation is taken to be worth where its tagger's scores cannot be had.
_ASSUMED_CONFIDENCE = 0.9
# The host's answer is changed only on good evidence: it starts this far ahead, in nats, for
# each unit of the host's weight.
_HEAD_START = 1.5
_FLOOR, _FARTHEST = 1e-9, 25


class Host:
    """The host's labels as a scheme of tags. With no tagger to ask, they are the pack's own."""

    def __init__(self, ours: Tagset, before: Sequence[Any]) -> None:
        rules = [pipe for pipe in before if isinstance(pipe, AttributeRuler)]
        self.fine_tags = {tag: fine for ruler in rules for fine, tag in _tag_map(ruler).items()}
        self.tagger, labels = _find_tagger(before, rules)
        self.tagset = Tagset(sorted(set(filter(None, labels)))) if self.tagger else ours
        # Several of a tagger's labels may stand for one tag.
        pairs = sorted((self.tagset.index[label], i) for i, label in enumerate(labels) if label)
        tags, self._labels = np.array(pairs, int).reshape(-1, 2).T
        self._runs = np.flatnonzero(np.diff(tags, prepend=-1))
        self.support = list(_support(ours, self.tagset)) if self.tagger else None
        self._encoder: Any
        self._output: Any
        self._encoder, self._output = _layers(self.tagger.model) if self.tagger else (None, None)

    def opinions(self, docs: Sequence[Doc], wanted: np.ndarray) -> list[np.ndarray | None]:
        """For each wanted document, what its tokens' scores come from, if it can."""
        if not (self.tagger and len(wanted)):
            return [None] * len(docs)
        # A listener reads doc.tensor, and without one gives the same row for every token.
        listens = any(node.name.endswith("-listener") for node in self.tagger.model.walk())
        usable = [False] * len(docs)
        for index in set(wanted.tolist()):
            doc = docs[index]
            usable[index] = not listens or doc.tensor.size > 0 or _has_transformer_data(doc)
        asked = [doc for doc, is_usable in zip(docs, usable, strict=True) if is_usable]
        scores = iter(self._encoder.predict(asked) if asked else ())
        return [next(scores) if is_usable else None for is_usable in usable]

    def mixed(
        self, ours: np.ndarray, opinions: Sequence[Any], given: Sequence[Tag], weight: float
    ) -> np.ndarray:
        """Mixes our probabilities for tokens with the host's, which annotated them as `given`.

        A token has its row of `opinions`, or `None`.
        """
        rows = self._in_scheme(ours)
        is_scored = np.array([row is not None for row in opinions])
        theirs = np.zeros_like(rows)
        if is_scored.any():
            theirs[is_scored] = self._probabilities(list(compress(opinions, is_scored)))
        answers = [self.tagset.nearest(*tag) for tag in given]
        # A rule may have overruled the tagger.
        best = (self.tagset.tags[index][0] for index in theirs.argmax(1).tolist())
        is_overruled = np.array([pos != tag[0] for pos, tag in zip(best, given, strict=True)])
        for index in np.flatnonzero(~is_scored | is_overruled).tolist():
            theirs[index] = (1 - _ASSUMED_CONFIDENCE) / rows.shape[1]
            theirs[index, answers[index]] += _ASSUMED_CONFIDENCE / max(len(answers[index]), 1)
        mixed = _weighted_log(rows, 1 - weight)
        mixed += _weighted_log(theirs, weight)
        tokens = np.repeat(np.arange(len(given)), list(map(len, answers)))
        mixed[tokens, np.concatenate(answers)] += weight * _HEAD_START
        return softmax(mixed)

    def _in_scheme(self, ours: np.ndarray) -> np.ndarray:
        if self.support is None:
            return ours.copy()
        rows = np.zeros((len(ours), len(self.tagset.tags)), np.float32)
        for sources, targets, support in self.support:
            rows[:, targets] = ours[:, sources] @ support
        return rows

    def _probabilities(self, opinions: list[Any]) -> np.ndarray:
        ops = self.tagger.model.ops
        scores = ops.xp.array(opinions)
        raw = ops.to_numpy(self._output.predict(scores) if self._output else scores)
        is_normalised = raw.min() >= 0 and abs(raw.sum(1) - 1).max() < 1e-3
        by_label = (raw if is_normalised else softmax(raw)).take(self._labels, 1)
        if len(self._runs) == len(self._labels):
            return by_label
        return np.add.reduceat(by_label, self._runs, 1)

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


def _weighted_log(rows: np.ndarray, weight: float) -> np.ndarray:
    """In place."""
    rows += _FLOOR
    return np.multiply(np.log(rows, out=rows), weight, out=rows)


def _layers(model: Any) -> tuple[Any, Any]:
    """spaCy's own tagger has an output layer, which need only score the tokens in question."""
    if model.has_ref("softmax") and model.has_ref("tok2vec") and len(model.layers) == 2:
        encoder, rest = model.layers
        if encoder is model.get_ref("tok2vec") and rest.layers == [model.get_ref("softmax")]:
            return encoder, rest.layers[0]
    return model, None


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


def _support(ours: Tagset, theirs: Tagset) -> Iterator[tuple[Any, Any, np.ndarray]]:
    """For each category our tags, theirs, and the one by the other.

    A feature that only one scheme has makes no difference.
    """
    for pos in ours.by_category.keys() & theirs.by_category.keys():
        rows, columns = ours.by_category[pos], theirs.by_category[pos]
        sides = [ours.tags[i][1] for i in rows], [theirs.tags[i][1] for i in columns]
        distances = np.zeros((len(rows), len(columns)))
        for name in unite(sides[0]).keys() & unite(sides[1]).keys():
            (a, in_a), (b, in_b) = (_values(side, name) for side in sides)
            distances += np.array([[_distance(x, y) for y in b] for x in a])[np.ix_(in_a, in_b)]
        distances -= distances.min(1, keepdims=True)
        # Far below the floor, a product would be a denormal number, on which arithmetic is slow.
        support = np.where(distances < _FARTHEST, np.exp(-distances), 0).astype(np.float32)
        yield _as_slice(rows), _as_slice(columns), support


def _as_slice(indices: np.ndarray) -> Any:
    is_run = indices[-1] - indices[0] == len(indices) - 1
    return slice(indices[0], indices[-1] + 1) if is_run else indices


def _values(morphs: Sequence[str], name: str) -> tuple[list[frozenset[str] | None], list[int]]:
    """The distinct values of a feature, and which of them each tag has."""
    ids: dict[frozenset[str] | None, int] = {}
    indices = [ids.setdefault(parse_morph(morph).get(name), len(ids)) for morph in morphs]
    return list(ids), indices


def _distance(a: frozenset[str] | None, b: frozenset[str] | None) -> float:
    if a == b:
        return 0.0
    return _LACK if a is None or b is None or a & b else _CONFLICT
