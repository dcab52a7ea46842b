"""Runs an object's methods over batches, here or in other processes, and keeps their order."""

import multiprocessing
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from spacy_defaulter.errors import DefaulterError

#: From a method's name and its batches to its results.
Mapper = Callable[[str, Iterable[Any]], Iterator[Any]]

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
# Starting processes takes longer than so many batches do.
_FEW_BATCHES = 4
_served: Any = None


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(submit: Callable[[Any], Any], batches: Iterable[Any], ahead: Callable[[], int]) -> Any:
    """Only `ahead()` batches are under way at a time, so that the input streams."""
    futures: deque[Any] = deque()
    for batch in batches:
        futures.append(submit(batch))
        if len(futures) >= ahead():
            yield futures.popleft().result()
    while futures:
        yield futures.popleft().result()


@contextmanager
def on_this_machine(server: Any, workers: int) -> Iterator[Mapper]:
    # A forked process would inherit the locks of the progress bar's thread.
    context = multiprocessing.get_context("spawn")
    pool = None

    def run(method: str, batches: Iterable[Any]) -> Iterator[Any]:
        nonlocal pool
        rest = iter(batches)
        first = list(islice(rest, _FEW_BATCHES + 1))
        if workers == 1 or (pool is None and len(first) <= _FEW_BATCHES):
            return map(getattr(server, method), chain(first, rest))
        started = pool = pool or ProcessPoolExecutor(workers, context, _start, (server,))
        return in_order(
            lambda batch: started.submit(_serve, method, batch),
            chain(first, rest),
            lambda: 2 * workers,
        )

    # Each worker has one core, and the threads of its matrix library would fight over it.
    unset = [name for name in _THREAD_LIMITS if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        yield run
    except BrokenProcessPool:
        raise DefaulterError(
            "a worker died, perhaps of lack of memory; try fewer workers"
        ) from None
    finally:
        for name in unset:
            del os.environ[name]
        if pool is not None:
            pool.shutdown(cancel_futures=True)


def _start(server: Any) -> None:
    global _served
    _served = server


def _serve(method: str, batch: Any) -> Any:
    return getattr(_served, method)(batch)
