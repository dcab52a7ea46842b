"""Learns to inflect: proposes the edits and frames that examples had, and ranks them."""

from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import chain, islice
from typing import NamedTuple

from spacy_defaulter.paradigms.examples.analogy import Analogy
from spacy_defaulter.paradigms.examples.edits import SAME, Edit, Pair, edit_between
from spacy_defaulter.paradigms.examples.features import (
    Relative,
    atoms,
    edit_question,
    frame_question,
)
from spacy_defaulter.paradigms.examples.frames import Frame, Framer, Lemma
from spacy_defaulter.paradigms.examples.ranker import Ranker
from spacy_defaulter.paradigms.examples.rows import Example
from spacy_defaulter.paradigms.learning.counts import EndingCounts, suffixes
from spacy_defaulter.paradigms.rules import split_root

_EPOCHS = 5
# Tags with fewer examples than this also borrow the endings of similar tags.
_FEW_EXAMPLES = 25
_MOST_ENDINGS = 12
_ENDINGS_WITH_CHANGES = 4
_MOST_CHANGES = 4
_MOST_ANALOGIES = 4
# Counts carry over to unseen tags, so they are repeated to be learned before the rest.
_EMPHASIS = 3
_MOST_RELATIVES = 4
_SHORTEST_SHARED_END = 5
_MOST_LESSONS = 30_000


class _Analysed(NamedTuple):
    lemma: Lemma
    tags: str
    frame: Frame
    edit: Edit


class ExampleLearner:
    def __init__(self, examples: Iterable[Example]) -> None:
        rows = list(dict.fromkeys(examples))
        self._given = {(lemma, tags): form for lemma, form, tags in reversed(rows)}
        self._framer = Framer(rows)
        self._examples = self._analyse(rows)
        self._by_ending: dict[tuple[str, str], list[int]] = {}
        self._endings: dict[str, EndingCounts[Pair]] = {}
        self._vowels: dict[str, Counter[Pair]] = {}
        self._codas: Counter[Pair] = Counter()
        self._frames: dict[str, Counter[Frame]] = {}
        self._tags_of: dict[Pair, Counter[str]] = {}
        self._similar = cache(self._similar_tags)
        for number, example in enumerate(self._examples):
            self._count(number, example)
        self._analogy = Analogy(self._endings)
        edit_lessons, frame_lessons = [], []
        for number in range(0, len(rows), 1 + len(rows) // _MOST_LESSONS):
            lemma, tags, frame, edit = self._examples[number]
            relatives = self._relatives(lemma.word, tags, number)
            edits = self._candidates(lemma.word, tags, relatives, edit)
            right = [other.apply(lemma.word) == edit.apply(lemma.word) for other in edits]
            edit_lessons.append((edit_question(lemma.word, tags, edits, relatives), right))
            frames = list(dict.fromkeys([frame, *self._frames_for(lemma, tags)]))
            if len(frames) > 1:
                right = [other == frame for other in frames]
                frame_lessons.append((frame_question(lemma, tags, frames, relatives), right))
        self._edit_ranker = Ranker(edit_lessons, _EPOCHS)
        self._frame_ranker = Ranker(frame_lessons, _EPOCHS)

    def inflect(self, lemma: str, tags: str) -> str:
        """The likeliest form, also for tags that no example has."""
        if (lemma, tags) in self._given:
            return self._given[lemma, tags]
        split = self._framer.split(lemma)
        word = split.word
        relatives = self._relatives(word, tags, None)
        edits, frames = self._candidates(word, tags, relatives), self._frames_for(split, tags)
        edit = list(edits)[self._edit_ranker.best(edit_question(word, tags, edits, relatives))]
        frame = frames[self._frame_ranker.best(frame_question(split, tags, frames, relatives))]
        form = edit.apply(word) or word
        return frame.apply(split, form)

    def _analyse(self, rows: list[Example]) -> list[_Analysed]:
        lemmas = [self._framer.split(row.lemma) for row in rows]
        # A last syllable that many lemmas of a category share is an ending, as an infinitive's is.
        finals: dict[str, Counter[str]] = {}
        for lemma, row in zip(lemmas, rows, strict=True):
            finals.setdefault(atoms(row.tags)[0], Counter())[
                "".join(split_root(lemma.word)[1:])
            ] += 1
        endings = {
            category: {final for final, n in counts.items() if n > max(1, 0.05 * counts.total())}
            for category, counts in finals.items()
        }
        analysed = []
        for lemma, (_, form, tags) in zip(lemmas, rows, strict=True):
            frame, word = self._framer.analyse(lemma, form)
            edit = edit_between(lemma.word, word, endings[atoms(tags)[0]])
            analysed.append(_Analysed(lemma, tags, frame, edit))
        return analysed

    def _count(self, number: int, example: _Analysed) -> None:
        lemma, tags, frame, edit = example
        self._endings.setdefault(tags, EndingCounts()).add(suffixes(lemma.word), edit.ending)
        self._frames.setdefault(tags, Counter())[frame._replace(cut=0)] += 1
        for key in (tags, ""):
            self._vowels.setdefault(key, Counter())[edit.vowels] += 1
        self._codas[edit.coda] += 1
        self._tags_of.setdefault(edit.ending, Counter())[tags] += 1
        for end in _ends(lemma.word):
            self._by_ending.setdefault((atoms(tags)[0][:1], end), []).append(number)

    def _relatives(self, word: str, tags: str, itself: int | None) -> list[Relative]:
        """The examples of the lemma itself or, failing those, of the lemmas that end most alike."""
        for end in _ends(word):
            numbers = self._by_ending.get((atoms(tags)[0][:1], end), [])
            others = [self._examples[n] for n in islice(numbers, 200) if n != itself]
            if others:
                others.sort(key=lambda other: _distance(other.tags, tags))
                return [
                    Relative(other.tags, other.edit, other.frame, other.lemma.word == word)
                    for other in others[:_MOST_RELATIVES]
                ]
        return []

    def _similar_tags(self, tags: str) -> list[str]:
        """The tags themselves if they have enough examples; else all, the most similar first."""
        if not self._is_rare(tags):
            return [tags]
        return sorted(self._endings, key=lambda other: _distance(other, tags))

    def _candidates(
        self, word: str, tags: str, relatives: list[Relative], own: Edit | None = None
    ) -> dict[Edit, list[str]]:
        """Each edit with its support. A lesson's `own` edit is offered, but is no evidence."""
        is_rare = self._is_rare(tags)
        votes = self._analogy.votes(self._likeliest_forms(word), tags) if is_rare else Counter()
        top = [edit_between(word, form).ending for form, _ in votes.most_common(_MOST_ANALOGIES)]
        edits = self._edits(word, tags, relatives, top)
        support: dict[Edit, list[str]] = {}
        for edit in [own, *edits] if own else edits:
            support[edit] = []
            if is_rare:
                uses = self._tags_of.get(edit.ending, Counter())
                if own and edit.ending == own.ending:
                    uses = uses - Counter([tags])
                others = self._frames.get(tags, Counter()).total() - bool(own)
                nearest = min((_distance(other, tags)[1] for other in uses), default=-1)
                voted = votes[edit.root(word) + edit.ending[1]]
                share = round(3 * voted / max(votes.values(), default=1))
                support[edit] = _EMPHASIS * [
                    f"own{min(uses[tags], 3)}/{min(others, 3)}",
                    f"near{min(nearest, 5)}{bool(others)}",
                    f"all{uses.total().bit_length()}",
                    f"votes{voted.bit_length()}{bool(others)}",
                    f"share{share}{bool(uses[tags])}{bool(uses)}",
                    f"strip{len(edit.ending[0])}",
                ]
        return support

    def _likeliest_forms(self, word: str) -> dict[str, str]:
        forms, contexts = {}, suffixes(word)
        for tags, counts in self._endings.items():
            fitting = (Edit(ending).apply(word) for ending in counts.likely(contexts, 3))
            if form := next(filter(None, fitting), None):
                forms[tags] = form
        return forms

    def _is_rare(self, tags: str) -> bool:
        return self._frames.get(tags, Counter()).total() < _FEW_EXAMPLES

    def _edits(
        self, word: str, tags: str, relatives: list[Relative], proposed: list[Pair]
    ) -> list[Edit]:
        contexts, similar = suffixes(word), self._similar(tags)
        likely = (self._endings[other].likely(contexts, _MOST_ENDINGS) for other in similar)
        fitting = (ending for ending in chain.from_iterable(likely) if word.endswith(ending[0]))
        endings: dict[Pair, None] = {}
        for ending in fitting:
            endings[ending] = None
            if len(endings) == _MOST_ENDINGS * (1 + (len(similar) > 1)):
                break
        endings = dict.fromkeys([*proposed, *endings])
        edits = [Edit(ending) for ending in endings or [SAME]]
        changes = self._vowels[tags if len(similar) == 1 and tags in self._vowels else ""]
        vowels = [other.edit.vowels for other in relatives] + [v for v, _ in changes.most_common()]
        for rank, edit in enumerate(list(edits)):
            own = split_root(edit.root(word))[1]
            fit = [v for v in dict.fromkeys(vowels) if v[0] == own != ""]
            fit = fit[: _MOST_CHANGES if rank < _ENDINGS_WITH_CHANGES else 1]
            codas = (c for c, _ in self._codas.most_common(40) if c != SAME)
            usable = list(islice((c for c in codas if edit._replace(coda=c).apply(word)), 3))
            edits += (Edit(edit.ending, v, c) for v in (SAME, *fit) for c in (SAME, *usable))
        edits += (other.edit for other in relatives)
        return [edit for edit in dict.fromkeys(edits) if edit.apply(word)] or [Edit(SAME)]

    def _frames_for(self, lemma: Lemma, tags: str) -> list[Frame]:
        frames = {Frame(): None}
        for other in self._similar(tags):
            for frame, _ in self._frames[other].most_common(_MOST_ENDINGS):
                cuts = self._framer.cuts(lemma.word) if frame.augment or frame.detached else [0]
                for cut in cuts:
                    if cut or lemma.before or not frame.detached:
                        frames[frame._replace(cut=cut)] = None
        return list(frames)


def _ends(word: str) -> list[str]:
    """The whole word, and then ever shorter ends of it."""
    return [f"^{word}", *(word[i:] for i in range(len(word[:40]) - _SHORTEST_SHARED_END + 1))]


@lru_cache(maxsize=65_536)
def _distance(a: str, b: str) -> tuple[bool, int]:
    return atoms(a)[0][:1] != atoms(b)[0][:1], len(set(atoms(a)) ^ set(atoms(b)))
