"""From raw text to entries for its unknown words."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from importlib.util import find_spec
from os import PathLike
from tempfile import SpooledTemporaryFile

from spacy.util import minibatch

from spacy_defaulter.core.marks import ZIPF_STEPS, is_listed, zipf_of
from spacy_defaulter.defaulting.candidates import Key, Sighting
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import Passage, batches, document_files
from spacy_defaulter.defaulting.examples import Examples
from spacy_defaulter.defaulting.harvester import Harvester
from spacy_defaulter.defaulting.occurrences import Occurrences
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.defaulting.summary import GENERAL
from spacy_defaulter.defaulting.typos import Typos
from spacy_defaulter.defaulting.workers import Mapper, available_cores, on_this_machine
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.progress import Progress

WORDS_AT_ONCE = 1000
# The examples of a short text need no disk.
SPOOLED = 1 << 22
# On the Zipf scale, once in a million words: general language, even if no list has the word.
_GENERAL = 3.0


def harvest(
    defaulter: Defaulter,
    texts: StrPath | Iterable[StrPath],
    *,
    min_count: int = 1,
    drop_names: bool = False,
    drop_general: bool = False,
    drop_typos: bool = False,
    text_key: str = "text",
    workers: int | None = 1,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Iterator[Entry]:
    """The entries for the unknown words of files and folders, the most frequent first.

    `workers=None` uses every core; `scheduler` is the address of a Dask cluster to use instead.
    """
    if min_count < 1:
        raise DefaulterError("the least count must be 1 or more")
    files = document_files([texts] if isinstance(texts, str | PathLike) else texts)
    guesser, progress = defaulter.guesser, progress or Progress()
    harvester = Harvester(guesser, defaulter.builder.tables)
    with start_workers(harvester, workers, scheduler) as run, SpooledTemporaryFile(SPOOLED) as file:
        examples = Examples(file)
        with rare_garbage_collection():
            read = batches(files, guesser.lang, text_key, guesser.lexicon)
            found, known_words = _count(run, read, examples, progress)
            sightings = sight(run, found, progress)
            del found
            groups = pool(sightings)
        known = _by_lemma(guesser, known_words)

        def count_of(group: Sequence[Sighting]) -> int:
            return sum(sighting.count for sighting in group) + known[group[0].candidates[0].key]

        groups = [
            group
            for group in groups
            if count_of(group) >= min_count
            and not (drop_names and _is_name(group))
            and not (drop_general and _is_general(guesser, group))
        ]
        if drop_typos:
            typos = Typos(guesser, sightings)
            groups = [group for group in groups if not typos.is_typo(group)]
        del sightings
        groups.sort(key=lambda group: (-count_of(group), *_usefulness(group)))
        with progress.task("Building the entries", len(groups)) as advance:
            whole = ([replace(s, examples=examples.of(s.word)) for s in group] for group in groups)
            rest = iter(groups)
            for entries in run("build", minibatch(whole, WORDS_AT_ONCE)):
                for entry, group in zip(entries, rest, strict=False):
                    entry.extra |= {"count": count_of(group), GENERAL: _is_general(guesser, group)}
                    yield entry
                advance(len(entries))


def start_workers(
    harvester: Harvester, workers: int | None, scheduler: str | None
) -> AbstractContextManager[Mapper]:
    if workers is not None and workers < 1:
        raise DefaulterError("the number of workers must be 1 or more")
    if scheduler is None:
        return on_this_machine(harvester, workers or available_cores())
    if not find_spec("distributed"):
        raise DefaulterError('a cluster needs Dask: pip install "spacy-defaulter[cluster]"')
    from spacy_defaulter.defaulting.cluster import on_cluster

    return on_cluster(harvester, scheduler)


def _count(
    run: Mapper, texts: Iterable[list[Passage]], examples: Examples, progress: Progress
) -> tuple[dict[str, Occurrences], Counter[str]]:
    """The unknown words, and how often each known one occurs."""
    found: dict[str, Occurrences] = {}
    known: Counter[str] = Counter()
    with progress.task("Reading the text") as advance:
        for size, others, counted in run("count", texts):
            known.update(others)
            for word, new, sentences in counted:
                examples.add(word, sentences)
                found[word] = found[word].joined(new) if word in found else new
            advance(size)
    return found, known


def sight(run: Mapper, found: dict[str, Occurrences], progress: Progress) -> list[Sighting]:
    """Empties `found` as it goes, so that no word is in memory twice."""
    words = ((word, found.pop(word)) for word in list(found))
    sightings = []
    with progress.task("Analysing the words", len(found)) as advance:
        for batch in run("sight", minibatch(words, WORDS_AT_ONCE)):
            sightings += batch
            advance(len(batch))
    return sightings


def _by_lemma(guesser: Guesser, known: Counter[str]) -> Counter[Key]:
    """A known word counts for the lemma that the user or the training text gives it most often."""
    counts: Counter[Key] = Counter()
    for word, count in known.items():
        key = fold(word)
        rows = guesser.user_listings.lookup(key) or guesser.pack.vocabulary.readings(key)
        if row := next((row for row in rows if row.form == word), rows[0] if rows else None):
            counts[fold(row.lemma), row.pos] += count
        else:
            best = guesser.guess(word)[0]
            counts[fold(best["lemma"]), best["pos"]] += count
    return counts


def _is_general(guesser: Guesser, group: Sequence[Sighting]) -> bool:
    """Whether the pack lists its lemma or one of its words, or these are common."""
    lexicon = guesser.pack.lexicon
    keys = {group[0].candidates[0].key[0], *(fold(sighting.word) for sighting in group)}
    marks = map(lexicon.layers.marks, keys)
    return any(is_listed(own) or zipf_of(own) >= _GENERAL * ZIPF_STEPS for own in marks)


def _is_name(group: Sequence[Sighting]) -> bool:
    return group[0].candidates[0].pos == "PROPN"


def _usefulness(group: Sequence[Sighting]) -> tuple:
    best = group[0].candidates[0]
    return _is_name(group), -round(best.probability, 2), best.key
