"""From raw text to entries for its unknown words."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from importlib.util import find_spec
from os import PathLike
from tempfile import SpooledTemporaryFile

from spacy.util import minibatch

from spacy_defaulter.defaulting.candidates import Sighting
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import Passage, batches, document_files
from spacy_defaulter.defaulting.examples import Examples
from spacy_defaulter.defaulting.harvester import Harvester
from spacy_defaulter.defaulting.occurrences import Occurrences
from spacy_defaulter.defaulting.pooling import pool, share_doubts
from spacy_defaulter.defaulting.typos import Typos
from spacy_defaulter.defaulting.workers import Mapper, available_cores, on_this_machine
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.progress import Progress

_WORDS_AT_ONCE = 1000
# The examples of a short text need no disk.
_SPOOLED = 1 << 22


def harvest(
    defaulter: Defaulter,
    texts: StrPath | Iterable[StrPath],
    *,
    min_count: int = 1,
    drop_names: bool = False,
    drop_typos: bool = False,
    text_key: str = "text",
    workers: int | None = 1,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Iterator[Entry]:
    """The entries for the unknown words of files and folders, the most frequent first.

    `workers=None` uses every core; `scheduler` is the address of a Dask cluster to use instead.
    """
    if min_count < 1 or (workers is not None and workers < 1):
        raise DefaulterError("the least count and the number of workers must be 1 or more")
    files = document_files([texts] if isinstance(texts, str | PathLike) else texts)
    guesser, progress = defaulter.guesser, progress or Progress()
    harvester = Harvester(guesser, defaulter.builder.tables)
    with _workers(harvester, workers, scheduler) as run, SpooledTemporaryFile(_SPOOLED) as file:
        examples = Examples(file)
        with rare_garbage_collection():
            read = batches(files, guesser.lang, text_key, guesser.lexicon)
            found = _count(run, read, examples, progress)
            sightings = _sight(run, found, progress)
            del found
            groups = pool(sightings)
            share_doubts(groups)
        groups = [
            group
            for group in groups
            if _count_of(group) >= min_count and not (drop_names and _is_name(group))
        ]
        if drop_typos:
            typos = Typos(guesser, sightings)
            groups = [group for group in groups if not typos.is_typo(group)]
        del sightings
        groups.sort(key=_usefulness)
        with progress.task("Building the entries", len(groups)) as advance:
            whole = ([replace(s, examples=examples.of(s.word)) for s in group] for group in groups)
            for entries in run("build", minibatch(whole, _WORDS_AT_ONCE)):
                yield from entries
                advance(len(entries))


def _workers(
    harvester: Harvester, workers: int | None, scheduler: str | None
) -> AbstractContextManager[Mapper]:
    if scheduler is None:
        return on_this_machine(harvester, workers or available_cores())
    if not find_spec("distributed"):
        raise DefaulterError('a cluster needs Dask: pip install "spacy-defaulter[cluster]"')
    from spacy_defaulter.defaulting.cluster import on_cluster

    return on_cluster(harvester, scheduler)


def _count(
    run: Mapper, texts: Iterable[list[Passage]], examples: Examples, progress: Progress
) -> dict[str, Occurrences]:
    found: dict[str, Occurrences] = {}
    with progress.task("Reading the text") as advance:
        for size, counted in run("count", texts):
            for word, new, sentences in counted:
                examples.add(word, sentences)
                found[word] = found[word].joined(new) if word in found else new
            advance(size)
    return found


def _sight(run: Mapper, found: dict[str, Occurrences], progress: Progress) -> list[Sighting]:
    """Empties `found` as it goes, so that no word is in memory twice."""
    words = ((word, found.pop(word)) for word in list(found))
    sightings = []
    with progress.task("Analysing the unknown words", len(found)) as advance:
        for batch in run("sight", minibatch(words, _WORDS_AT_ONCE)):
            sightings += batch
            advance(len(batch))
    return sightings


def _count_of(group: Sequence[Sighting]) -> int:
    return sum(sighting.count for sighting in group)


def _is_name(group: Sequence[Sighting]) -> bool:
    return group[0].candidates[0].pos == "PROPN"


def _usefulness(group: Sequence[Sighting]) -> tuple:
    best = group[0].candidates[0]
    return -_count_of(group), _is_name(group), -round(best.probability, 2), best.key
