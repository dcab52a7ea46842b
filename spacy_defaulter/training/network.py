"""Trains the ranker's network."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from thinc.api import NumpyOps

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.core.evidence import ABSENT, EDGE
from spacy_defaulter.core.tagger import REACH
from spacy_defaulter.ranking.network import Network, softmax

WIDTH, HIDDEN = 96, 128
_BATCH_TOKENS = 250
_RATE = 0.003
_DROP_EVIDENCE, _DROP_VECTOR, _DROP_HIDDEN = 0.4, 0.3, 0.2
# So that the same network can judge a word out of context.
_WITHOUT_CONTEXT = 0.06
# A trial network learns without these folds of the text, and shows on them how overconfident such
# a network gets. They are whole stretches, since scattered sentences share names with the rest.
_HELD_BACK_FOLDS = (2, 6)
_LEVELS = 31
# The network also learns to find a tag among all of them, without the analyses. A word whose form
# settles its tag then still teaches what context demands. Held-back German gains two points by it.
_UNAIDED = 1.0
# How far the analyses' odds count at first. It is learned with the rest.
_FIRST_TRUST = 0.5
# Weight decay, in proportion to the rate. It is applied to all weights once in so many steps.
_DECAY, _DECAY_EVERY = 0.4, 16

# Scales are stored in 16 bits, which hold nothing finer.
_LEAST_SCALE = np.float32(1e-4)

_OPS = NumpyOps()


@dataclass
class Sample:
    """A sentence as one fold's lexicon shows it."""

    #: The evidence of all tokens, end to end, and how much of it each token has.
    ids: np.ndarray
    counts: np.ndarray
    #: The tags that the tokens' analyses allow, end to end, their log odds, and how many each has.
    options: np.ndarray
    priors: np.ndarray
    sizes: np.ndarray
    #: The option to learn, and the tag that is right; -1 for none.
    targets: np.ndarray
    tags: np.ndarray
    unknown: np.ndarray
    treebank: int
    fold: int


def train_network(
    samples: Sequence[Sequence[Sample]],
    evidence: np.ndarray,
    tags: list[Tag],
    epochs: int,
    seed: int,
    advance: Callable[[], None],
) -> Network:
    """`samples` has each sentence in one or more views. `advance` is called twice an epoch."""
    random = np.random.default_rng(seed)
    treebanks = 1 + max(views[0].treebank for views in samples)

    def trained(text: Sequence[Sequence[Sample]]) -> _Model:
        model = _Model(evidence, tags, treebanks, random)
        for epoch in range(epochs):
            order = random.permutation(len(text))
            batches = list(_batches([text[i][(i + epoch) % len(text[i])] for i in order]))
            for step, batch in enumerate(batches):
                done = (epoch + step / len(batches)) / epochs
                model.learn(batch, _RATE * min(1.0, 0.05 + 30 * done, 1.5 * (1 - done)))
            advance()
        return model

    held, rest = [], []
    for views in samples:
        if views[0].fold not in _HELD_BACK_FOLDS:
            rest.append(views)
        elif (views[0].tags >= 0).mean() > 0.5:  # A generated sentence is easier than real text.
            held.append(views[0])
    temperature = trained(rest).temperature(held)
    return trained(samples).export(temperature)


def _batches(samples: Sequence[Sample]) -> Iterator[list[Sample]]:
    batch: list[Sample] = []
    size = 0
    for sample in samples:
        batch.append(sample)
        size += len(sample.tags)
        if size >= _BATCH_TOKENS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _tag_parts(tags: Sequence[Tag]) -> np.ndarray:
    """Which tags have each category, feature, and pair of the two. Rare tags share these."""
    parts: dict[tuple[str, str], list[int]] = {}
    for index, (pos, morph) in enumerate(tags):
        features = morph.split("|") if morph else []
        for part in ((pos, ""), *((p, feature) for feature in features for p in (pos, ""))):
            parts.setdefault(part, []).append(index)
    shared = [having for having in parts.values() if len(having) > 1]
    matrix = np.zeros((len(shared), len(tags)), np.float32)
    for row, having in enumerate(shared):
        matrix[row, having] = 1
    return matrix


class _Model:
    """The last columns of the hidden layer's input and output say which treebank is being read."""

    def __init__(
        self, evidence: np.ndarray, tags: list[Tag], treebanks: int, random: np.random.Generator
    ) -> None:
        self.evidence, self.tags, self.random = evidence, tags, random
        self.specials = np.searchsorted(evidence, [ABSENT, EDGE])
        self.parts = _tag_parts(tags)
        # Every sentence has the first column, so that what treebanks share is learned once.
        self.biases = np.eye(treebanks + 1, dtype=np.float32)[1:]
        self.biases[:, 0] = 1
        inputs = (2 * REACH + 1) * WIDTH
        outputs = HIDDEN + treebanks + 1

        def normal(scale: float, *shape: int) -> np.ndarray:
            return random.standard_normal(shape, np.float32) * np.float32(scale)

        self.rows = normal(0.02, len(evidence), WIDTH)
        self.row_squares = np.zeros(len(evidence), np.float32)
        self.row_steps = np.zeros(len(evidence), np.float32)
        self.weights = [
            normal(inputs**-0.5, inputs + treebanks + 1, HIDDEN),
            normal(0.01, outputs, len(self.parts)),
            normal(0.01, outputs, len(tags)),
        ]
        self.trust = _FIRST_TRUST
        self.moments = [(np.zeros(w.size, "f"), np.zeros(w.size, "f")) for w in self.weights]
        self.steps = 0

    def _mask(self, drop: float, *shape: int) -> np.ndarray:
        noise = np.frombuffer(self.random.bytes(int(np.prod(shape))), np.uint8).reshape(shape)
        return (noise >= 256 * drop) * np.float32(1 / (1 - drop))

    def _forward(
        self, batch: Sequence[Sample], training: bool
    ) -> tuple[np.ndarray, Callable[[np.ndarray, float], None]]:
        """The allowed tags' scores end to end, and a function that learns from their gradient."""
        lengths = [len(sample.tags) for sample in batch]
        size = sum(lengths)
        ids = np.concatenate([*(sample.ids for sample in batch), self.specials]).astype("i")
        owners = np.repeat(
            np.arange(size + 2), np.concatenate([*(s.counts for s in batch), [1, 1]])
        )
        windows = _windows(lengths)
        if training:
            kept = (self.random.random(len(ids)) >= _DROP_EVIDENCE) | (owners >= size)
            ids, owners = ids[kept], owners[kept]
            alone = np.flatnonzero(self.random.random(size) < _WITHOUT_CONTEXT)
            windows[alone] = size
            windows[alone, REACH] = alone
        windows %= size + 2
        counts = np.bincount(owners, minlength=size + 2).astype("i")
        vectors, spread = _normalise(_OPS.reduce_sum(self.rows[ids], counts))
        inputs = vectors[windows].reshape(size, -1)
        input_mask = self._mask(_DROP_VECTOR if training else 0, *inputs.shape)
        biases = self.biases[np.repeat([sample.treebank for sample in batch], lengths)]
        inputs = np.hstack([inputs * input_mask, biases])
        first, by_part, by_tag = self.weights
        hidden = inputs @ first
        hidden_mask = self._mask(_DROP_HIDDEN if training else 0, size, HIDDEN) * (hidden > 0)
        hidden = np.hstack([hidden * hidden_mask, biases])
        output = by_part @ self.parts + by_tag

        scores = hidden @ output
        tokens = np.repeat(np.arange(size), _joined(batch, "sizes"))
        options, priors = _joined(batch, "options"), _joined(batch, "priors")

        def backward(d_options: np.ndarray, rate: float) -> None:
            self.trust -= rate * float(d_options @ priors)
            targets = _joined(batch, "targets")
            targets = np.where(targets >= 0, targets, _joined(batch, "tags"))
            d_scores = softmax(scores)
            d_scores[np.arange(size), targets] -= 1
            d_scores *= ((targets >= 0) * (_UNAIDED / _BATCH_TOKENS)).astype("f")[:, None]
            d_scores[tokens, options] += d_options
            d_output = hidden.T @ d_scores
            d_hidden = (d_scores @ output[:HIDDEN].T) * hidden_mask
            d_inputs = (d_hidden @ first[: input_mask.shape[1]].T) * input_mask
            d_vectors = _sum_by(windows.ravel(), d_inputs.reshape(-1, WIDTH), size + 2)
            along = (d_vectors * vectors).mean(1, keepdims=True)
            d_sums = (d_vectors - d_vectors.mean(1, keepdims=True) - vectors * along) / spread
            used, places = np.unique(ids, return_inverse=True)
            self._update_rows(used, _sum_by(places, d_sums[owners], len(used)), rate)
            self._update([inputs.T @ d_hidden, d_output @ self.parts.T, d_output], rate)

        return scores[tokens, options] + np.float32(self.trust) * priors, backward

    def learn(self, batch: Sequence[Sample], rate: float) -> None:
        scores, backward = self._forward(batch, training=True)
        targets, sizes = _joined(batch, "targets"), _joined(batch, "sizes")
        # Unknown words count double.
        weights = (1 + _joined(batch, "unknown")) * (targets >= 0) / _BATCH_TOKENS
        errors = _softmax(scores, sizes) - (_joined(batch, "options") == np.repeat(targets, sizes))
        backward((errors * np.repeat(weights, sizes)).astype("f"), rate)

    def _update(self, gradients: Sequence[np.ndarray], rate: float) -> None:
        self.steps += 1
        if self.steps % _DECAY_EVERY == 0:
            for weights in (self.rows, *self.weights):
                weights *= np.float32(1 - _DECAY_EVERY * _DECAY * rate)
        rate *= (1 - 0.999**self.steps) ** 0.5 / (1 - 0.9**self.steps)
        for weights, gradient, moments in zip(self.weights, gradients, self.moments, strict=True):
            _OPS.adam(weights.ravel(), gradient.ravel(), *moments, 0.9, 0.999, 1e-8, rate)

    def _update_rows(self, used: np.ndarray, gradient: np.ndarray, rate: float) -> None:
        """RMSprop with one scale a row, which touches only the rows that the batch used."""
        self.row_steps[used] += 1
        squares = 0.99 * self.row_squares[used] + 0.01 * (gradient * gradient).mean(1)
        self.row_squares[used] = squares
        scale = np.sqrt(squares / (1 - 0.99 ** self.row_steps[used])) + 1e-8
        self.rows[used] -= gradient * (np.float32(rate) / scale)[:, None]

    def temperature(self, held: Sequence[Sample]) -> float:
        """What to divide the scores by, so that confidence matches accuracy on unknown words."""
        if sum((sample.unknown & (sample.tags >= 0)).sum() for sample in held) < 100:
            return 1.0
        scores = np.concatenate([self._forward(batch, False)[0] for batch in _batches(held)])
        counted = _joined(held, "unknown") & (_joined(held, "tags") >= 0)
        sizes = _joined(held, "sizes")
        is_right = _joined(held, "options") == np.repeat(_joined(held, "tags"), sizes)
        scores, is_right = (values[np.repeat(counted, sizes)] for values in (scores, is_right))
        sizes = sizes[counted]
        starts = np.cumsum(sizes) - sizes
        right = is_right[scores == np.repeat(np.maximum.reduceat(scores, starts), sizes)].sum()

        def expected(value: float) -> float:
            return float(np.maximum.reduceat(_softmax(scores / value, sizes), starts).sum())

        return min(np.arange(0.7, 3, 0.02).tolist(), key=lambda value: abs(expected(value) - right))

    def export(self, temperature: float) -> Network:
        first, by_part, by_tag = self.weights
        output = (by_part @ self.parts + by_tag) / np.float32(temperature)
        main = self.biases[0]
        scales = np.maximum(np.abs(self.rows).max(1) / _LEVELS, _LEAST_SCALE)
        rows = np.rint(self.rows / scales[:, None]).astype(np.int8)
        hidden, hidden_bias = first[: -len(main)], main @ first[-len(main) :]
        layers = hidden, hidden_bias, output[:HIDDEN], main @ output[HIDDEN:]
        return Network(self.evidence, self.tags, rows, scales, *layers, self.trust / temperature)


def _joined(samples: Sequence[Sample], name: str) -> np.ndarray:
    return np.concatenate([getattr(sample, name) for sample in samples])


def _softmax(scores: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """Of each token's options."""
    starts = np.cumsum(sizes) - sizes
    # Still smaller odds would be denormal numbers, on which arithmetic is slow.
    odds = np.exp((scores - np.repeat(np.maximum.reduceat(scores, starts), sizes)).clip(-40))
    return odds / np.repeat(np.add.reduceat(odds, starts), sizes)


def _normalise(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Layer normalisation, and the spread that it divided by."""
    centred = sums - sums.mean(-1, keepdims=True)
    spread = np.sqrt((centred * centred).mean(-1, keepdims=True) + 1e-5)
    return centred / spread, spread


def _windows(lengths: Sequence[int]) -> np.ndarray:
    """For the tokens of sentences laid end to end, each one's neighbours; -1 is past an edge."""
    ends = np.repeat(np.cumsum(lengths, dtype=int), lengths)[:, None]
    starts = ends - np.repeat(lengths, lengths)[:, None]
    windows = np.arange(len(ends))[:, None] + np.arange(-REACH, REACH + 1)
    return np.where((windows >= starts) & (windows < ends), windows, -1)


def _sum_by(groups: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    totals = np.zeros((size, values.shape[1]), np.float32)
    _OPS.scatter_add(totals, groups.astype("i"), np.ascontiguousarray(values, "f"))
    return totals
