"""Adds to a finished pack what the analysis finds for the most frequent words."""

import math
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import marisa_trie
import numpy as np
import srsly

from spacy_defaulter.analysis.analyzer import MAX_WORD_LENGTH
from spacy_defaulter.formats.arrays import text_array
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.patterns import Pattern, shared_length
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, case_of, fold, has_letter, with_case
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.pack import MANIFEST, PRECOMPUTED, Pack
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.precomputed import Edit, Precomputed, spellings
from spacy_defaulter.ranking.ranker import SCORE_DIGITS
from spacy_defaulter.ranking.shares import BLOCK
from spacy_defaulter.training.pairing import pair_up

MOST_BYTES = 2_000_000
_MOST_WORDS = 70_000
# So many words are analysed first, and their size tells how many more will fit.
_SAMPLE = 30_000
_LEAST_ZIPF = 2.0
# A lemma is stored for the tags that have so much probability out of context.
_LEAST_CATEGORY, _LEAST_TAG = 0.03, 0.01
# How often a word has a capital, by `Usage.capitals` from 1. Any word may open a sentence.
_CAPITAL_SHARES = (0.015, 0.07, 0.3, 0.7, 0.93, 0.995)
_SYMBOLS = 1 << 16

Lemma = tuple[Edit, tuple[int, ...]]
Result = tuple[list[int], list[Lemma]]


@rare_garbage_collection()
def precompute(
    folder: Path, progress: Progress | None = None, most_bytes: int = MOST_BYTES
) -> None:
    """Takes as many words as fit, by their frequency in the word lists and the training text."""
    pack = Pack.load(folder)
    pack.precomputed = None
    words, analyst = frequent_words(pack)[:_MOST_WORDS], _Analyst(Guesser(pack))
    if not (pack.network and words):
        return
    results: list[Result] = []
    rows = len(pack.network.evidence)

    def stored(count: int) -> bytes:
        for start in range(len(results), count, BLOCK):
            results.extend(analyst.results(words[start : start + BLOCK]))
        return _compress(words[:count], results[:count], rows, pack.checksum()).to_bytes()

    with (progress or Progress()).task("Analysing the frequent words"):
        count = min(len(words), _SAMPLE)
        count = min(len(words), count * most_bytes // len(stored(count)))
        while len(data := stored(count)) > most_bytes and count:
            count = int(0.99 * count * most_bytes / len(data))
    (folder / PRECOMPUTED).write_bytes(data)
    files = sorted({*pack.manifest["files"], PRECOMPUTED})
    srsly.write_json(folder / MANIFEST, {**pack.manifest, "files": files})


def frequent_words(pack: Pack) -> list[str]:
    """Spellings with their capitals, the most frequent first."""
    zipfs = {word.form: pack.vocabulary.frequency(fold(word.form)) for word in pack.vocabulary}
    for key in pack.lists.keys(_LEAST_ZIPF):
        usage, capitals = pack.lists.usage(key), _capital_share(pack, key)
        for word, share in ((key, 1 - capitals), (with_case(key, TITLE), capitals)):
            zipfs[word] = max(zipfs.get(word, 0.0), usage.zipf + math.log10(share))
    words = (word for word in zipfs if word.isprintable() and 0 < len(word) <= MAX_WORD_LENGTH)
    return sorted(words, key=lambda word: (-zipfs[word], -len(word), word))


def _capital_share(pack: Pack, key: str) -> float:
    if capitals := pack.lists.usage(key).capitals:
        return _CAPITAL_SHARES[capitals - 1]
    cases = {case_of(listing.form) != LOWER for listing in pack.lexicon.lookup(key)}
    return 0.4 if len(cases) != 1 else 0.95 if True in cases else 0.03


class _Analyst:
    def __init__(self, guesser: Guesser) -> None:
        self.guesser = guesser
        self.ranker = guesser.ranker
        self.tagset = guesser.tagset
        self._scores = lru_cache(20_000)(self._score_tags)

    def results(self, words: list[str]) -> Iterator[Result]:
        rows = self.ranker.out_of_context(words)
        for word, row, totals in zip(words, rows, self.tagset.totals(rows), strict=True):
            likely = np.flatnonzero(totals >= _LEAST_CATEGORY) if has_letter(word) else ()
            categories = (self.tagset.categories[index] for index in likely)
            lemmas = [lemma for pos in categories for lemma in self._lemmas(word, pos, row)]
            yield self.ranker.evidence(word), lemmas

    def _lemmas(self, word: str, pos: str, row: np.ndarray) -> Iterator[Lemma]:
        """The lemmas that a likely tag of the category has, each with all the tags that have it."""
        if self.ranker.remembered(fold(word), pos, ""):
            return
        tags, candidates = self.tagset.by_category[pos], self.ranker.candidates(word, pos)
        scores = [own + self._scores(pos, pattern) for _, own, pattern in candidates]
        winners = np.round(scores, SCORE_DIGITS).argmax(0)
        likely = row[tags] >= min(_LEAST_TAG, row[tags].max())
        for winner in sorted(set(winners[likely].tolist())):
            lemma = self.guesser.spell(word, candidates[winner][0], pos)
            yield _edit(word, lemma), tuple(tags[winners == winner].tolist())

    def _score_tags(self, pos: str, pattern: Pattern | None) -> np.ndarray:
        tags = (self.tagset.tags[index] for index in self.tagset.by_category[pos])
        return np.array([self.ranker.features_score(*tag, pattern) for tag in tags], float)


def _edit(word: str, lemma: str) -> Edit:
    starts = spellings(word)
    shared = [shared_length(start, lemma) for start in starts]
    best = shared.index(max(shared))
    return best, len(starts[best]) - shared[best], lemma[shared[best] :]


def _compress(words: list[str], results: list[Result], rows: int, checksum: int) -> Precomputed:
    trie = marisa_trie.Trie(words)
    by_word = dict(zip(words, results, strict=True))
    lemmas: dict[Lemma, int] = {}
    runs = [
        [*evidence, *(rows + lemmas.setdefault(lemma, len(lemmas)) for lemma in own)]
        for evidence, own in map(by_word.__getitem__, sorted(words, key=trie.key_id))
    ]
    edits: dict[Edit, int] = {}
    tag_sets: dict[tuple[int, ...], int] = {}
    numbers = {
        "header": np.array([checksum, rows]),
        "edits": np.array([edits.setdefault(edit, len(edits)) for edit, _ in lemmas], int),
        "tags": np.array([tag_sets.setdefault(tags, len(tag_sets)) for _, tags in lemmas], int),
        **pair_up(runs, rows + len(lemmas), _SYMBOLS)._asdict(),
    }
    arrays = {k: v.astype(np.min_scalar_type(v.max(initial=0))) for k, v in numbers.items()}
    names = srsly.json_dumps([list(edits), list(tag_sets)])
    return Precomputed(trie, {**arrays, "names": text_array(names)})
