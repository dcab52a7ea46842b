"""What pretrained transformers know of each word, kept as a few labels.

Ridge regression learns the treebank's categories and genders from the models' input embeddings.
No layer is run, so this takes a minute, and needs neither PyTorch nor text.
"""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from thinc.api import NumpyOps

from spacy_defaulter.lexicon.listing import Listing, inherent
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, fold, has_letter, plain, with_case
from spacy_defaulter.training.word_lists.installed import package_folder

_FOLDS = 8
_RIDGE = 1.0
_LEAST_TYPES = 30
_LEVELS = 5
_RUNNER_UP = 0.2
_MOST_PIECES = 3
_CHUNK = 10_000


class Embeddings:
    """The input embeddings of a model from the Hugging Face hub, or from a local folder."""

    def __init__(self, name: str) -> None:
        for module in ("huggingface_hub", "safetensors", "tokenizers"):
            package_folder(module)
        from safetensors import safe_open
        from tokenizers import Tokenizer

        self.tokenizer = Tokenizer.from_file(_model_file(name, "tokenizer.json"))
        with safe_open(_model_file(name, "model.safetensors"), "numpy") as weights:
            (key,) = (k for k in weights.keys() if k.endswith("word_embeddings.weight"))  # noqa: SIM118
            self.table = weights.get_tensor(key).astype(np.float32, copy=False)
        self.table -= self.table.mean(0)

    def embed(self, words: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
        """For each word, the sum of its pieces at length one, and their number."""
        texts = [" " + word for word in words]
        encoded = self.tokenizer.encode_batch(texts, add_special_tokens=False)
        pieces = [encoding.ids or [0] for encoding in encoded]
        counts = np.array([len(ids) for ids in pieces], "i")
        sums = NumpyOps().reduce_sum(self.table[[i for ids in pieces for i in ids]], counts)
        return sums / (np.linalg.norm(sums, axis=1, keepdims=True) + 1e-6), counts


def _model_file(name: str, file: str) -> str:
    from huggingface_hub import hf_hub_download

    local = Path(name) / file
    return str(local) if local.is_file() else hf_hub_download(name, file)


class _Probe:
    """One regression a fold. No word is judged by one that saw the word or its relatives, or the
    ranker would learn to trust the labels too much."""

    def __init__(self, teacher: "Teacher", counts: Mapping[str, Counter[str]]) -> None:
        types = Counter(label for labels in counts.values() for label in labels)
        self.labels = sorted(label for label, n in types.items() if n >= _LEAST_TYPES)
        words = [word for word, labels in counts.items() if labels]
        if not self.labels:
            return
        inputs = teacher.embed(words)[0]
        targets = np.array([[counts[w][x] / counts[w].total() for x in self.labels] for w in words])
        folds = np.array([_fold_of(word) for word in words])
        gram = inputs.T @ inputs + _RIDGE * np.eye(inputs.shape[1])
        self.weights = []
        for own in (folds == number for number in range(_FOLDS)):
            others = gram - inputs[own].T @ inputs[own], inputs[~own].T @ targets[~own]
            self.weights.append(np.linalg.solve(*others).astype(np.float32))

    def describe(self, inputs: np.ndarray, fold_: int, kept: int) -> Iterator[list[str]]:
        """Each row's best labels, with how sure they are."""
        if not self.labels:
            yield from ([] for _ in inputs)
            return
        scores = inputs @ self.weights[fold_]
        levels = (scores * _LEVELS).astype(int).clip(0, _LEVELS - 1).tolist()
        for row, order, level in zip(scores, np.argsort(-scores).tolist(), levels, strict=True):
            best, *rest = order[:kept]
            likely = (self.labels[index] for index in rest if row[index] >= _RUNNER_UP)
            yield [f"{self.labels[best]}:{level[best]}", *likely]


class Teacher:
    def __init__(self, models: Sequence[Embeddings], corpus: Iterable[Listing]) -> None:
        self.models = models
        categories: dict[str, Counter[str]] = {}
        genders: dict[str, Counter[str]] = {}
        for form, _, pos, morph, _ in corpus:
            if pos and has_letter(form):
                categories.setdefault(plain(form), Counter())[pos] += 1
                if gender := inherent(pos, morph):
                    genders.setdefault(plain(form), Counter())[gender] += 1
        self.categories, self.genders = _Probe(self, categories), _Probe(self, genders)

    def embed(self, words: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
        vectors, counts = zip(*(model.embed(words) for model in self.models), strict=True)
        return np.hstack([*vectors, np.ones((len(words), 1), np.float32)]), np.min(counts, 0)

    def impressions(self, keys: Iterable[str]) -> dict[str, tuple[str, str]]:
        """For each folded form, the labels of its lower-case and of its capitalised spelling."""
        by_fold: dict[int, list[str]] = {}
        for key in keys:
            by_fold.setdefault(_fold_of(key), []).append(key)
        found: dict[str, tuple[str, str]] = {}
        for number, members in by_fold.items():
            for start in range(0, len(members), _CHUNK):
                chunk = members[start : start + _CHUNK]
                lower, title = (self._labels(chunk, case, number) for case in (LOWER, TITLE))
                found.update(zip(chunk, zip(lower, title, strict=True), strict=True))
        return found

    def _labels(self, keys: Sequence[str], case: int, number: int) -> Iterator[str]:
        inputs, counts = self.embed([with_case(key, case) for key in keys])
        categories = self.categories.describe(inputs, number, 2)
        genders = self.genders.describe(inputs, number, 1)
        for pos, gender, pieces in zip(categories, genders, counts.tolist(), strict=True):
            is_nominal = any(label.startswith(("NOUN", "PROPN")) for label in pos)
            yield " ".join([f"pieces={min(pieces, _MOST_PIECES)}", *pos, *gender * is_nominal])


def _fold_of(word: str) -> int:
    return zlib.crc32(fold(word)[:4].encode()) % _FOLDS
