"""The components that ran before ours: their labels, and their scores where those are at hand."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from spacy.pipeline import AttributeRuler, Morphologizer, Tagger
from spacy.tokens import Doc

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.features.upos import UPOS
from spacy_defaulter.pipeline.labels import ud_features
from spacy_defaulter.ranking.network import softmax
from spacy_defaulter.ranking.tagset import Tagset

# Fine tags that begin with so many letters in common are of one word class, as Vmii3s and Vmii3p.
_CLASS_LETTERS = 2


class Host:
    """`labels` has, for each of the `tagger`'s, the tags that it stands for."""

    def __init__(self, before: Sequence[Any]) -> None:
        self.pipes = before
        self.tag_map = _tag_map([pipe for pipe in before if isinstance(pipe, AttributeRuler)])
        fine_taggers = (pipe for pipe in reversed(before) if type(pipe) is Tagger and pipe.labels)
        self.fine_tagger: Any = next(fine_taggers, None)
        self.tagger, self.labels = self._find_tagger()

    def _find_tagger(self) -> tuple[Any, list[list[Tag]]]:
        """The last morphologizer, or else a tagger whose labels an attribute ruler translates."""
        for pipe in reversed(self.pipes):
            if isinstance(pipe, Morphologizer) and any(labels := list(map(_tags, pipe.labels))):
                return pipe, labels
        if self.fine_tagger and self.tag_map.keys() & self.fine_tagger.labels:
            return self.fine_tagger, [self.tag_map.get(t, []) for t in self.fine_tagger.labels]
        return None, []

    @cached_property
    def tagset(self) -> Tagset | None:
        return Tagset(sorted(set().union(*self.labels))) if self.tagger else None

    @cached_property
    def _columns(self) -> tuple[np.ndarray, np.ndarray]:
        """The labels in the order of their tags, and where those of each tag begin."""
        index = self.tagset.index if self.tagset else {}
        pairs = sorted((index[tag], n) for n, tags in enumerate(self.labels) for tag in tags)
        tags, labels = np.array(pairs).T
        return labels, np.flatnonzero(np.diff(tags, prepend=-1))

    def beliefs(self, docs: Sequence[Doc], of: np.ndarray, at: np.ndarray) -> np.ndarray:
        """As `scores`, for the tags of the `tagset`."""
        labels, starts = self._columns
        rows = scores(self.tagger, docs, of, at).take(labels, 1)
        return rows if len(starts) == len(labels) else np.add.reduceat(rows, starts, 1)


def scores(tagger: Any, docs: Sequence[Doc], of: np.ndarray, at: np.ndarray) -> np.ndarray:
    """The probabilities of a tagger's labels, for the tokens `at` these indices `of` these docs.

    They come from what a shared encoder left in the document, and are all 0 without that: no
    encoder is run again.
    """
    rows = np.zeros((len(at), len(tagger.labels)), np.float32)
    listener, output = _layers(tagger.model)
    numbers = [n for n in dict.fromkeys(of.tolist()) if listener and _is_encoded(docs[n], listener)]
    if numbers:
        encoded = listener.predict([docs[number] for number in numbers])
        firsts, ends = np.searchsorted(of, numbers), np.searchsorted(of, numbers, "right")
        own = [vectors[at[a:b]] for vectors, a, b in zip(encoded, firsts, ends, strict=True)]
        ops = tagger.model.ops
        raw = ops.to_numpy(output.predict(ops.xp.concatenate(own)))
        is_normalised = output.attrs.get("softmax_normalize", True)
        rows[np.isin(of, numbers)] = raw if is_normalised else softmax(raw)
    return rows


def _layers(model: Any) -> tuple[Any, Any]:
    """The listener and the output layer of spaCy's own architecture; `None` for any other."""
    if model.has_ref("softmax") and model.has_ref("tok2vec") and len(model.layers) == 2:
        encoder, rest = model.layers
        if rest.layers == [model.get_ref("softmax")] and _listener(encoder):
            return encoder, rest.layers[0]
    return None, None


def _listener(encoder: Any) -> str:
    return next((node.name for node in encoder.walk() if node.name.endswith("listener")), "")


def _is_encoded(doc: Doc, encoder: Any) -> bool:
    """`doc_cleaner` removes what a listener reads, and another encoder may overwrite it."""
    if encoder.name == "tok2vec-listener":
        return getattr(doc.tensor, "shape", None) == (len(doc), encoder.get_dim("nO"))
    return Doc.has_extension("trf_data") and doc._.trf_data is not None


def _tags(label: str) -> list[Tag]:
    """A morphologizer's label has the category among its features."""
    features = label.split("|")
    pos = next((feature[4:] for feature in features if feature.startswith("POS=")), "")
    morph = ud_features(feature for feature in features if not feature.startswith("POS="))
    return [(pos, morph)] if pos in UPOS else []


def _tag_map(rulers: Sequence[AttributeRuler]) -> dict[str, list[Tag]]:
    """The rules that give a category to a fine tag, whatever the word."""
    found: dict[str, list[Tag]] = {}
    rules: list[Any] = [rule for ruler in rulers for rule in ruler.patterns]
    for rule in rules:
        attrs = {str(name).upper(): value for name, value in rule["attrs"].items()}
        for pattern in rule["patterns"]:
            match [{str(name).upper(): value for name, value in own.items()} for own in pattern]:
                case [{"TAG": str() | {"IN": _} as fine, **others}] if not others:
                    tags = _tags(f"POS={attrs.get('POS')}|{attrs.get('MORPH', '')}")
                    found |= dict.fromkeys([fine] if isinstance(fine, str) else fine["IN"], tags)
    # A map has one category for a tag, so it says AUX for a verb's tag that is mostly the copula's.
    verbs = [fine for fine, tags in found.items() if tags and tags[0][0] == "VERB"]
    for fine, tags in found.items():
        if tags and tags[0][0] == "AUX":
            is_verbs = any(shared_length(fine, other) >= _CLASS_LETTERS for other in verbs)
            found[fine] = tags + [("VERB", tags[0][1])] * is_verbs
    return {fine: tags for fine, tags in found.items() if tags}
