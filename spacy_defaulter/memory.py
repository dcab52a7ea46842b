"""Python's cycle collector, held back while many small lasting objects are made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_RARE = 500_000


@contextmanager
def rare_garbage_collection() -> Iterator[None]:
    before = gc.get_threshold()
    # Whoever raised the threshold restores it, be that another thread. At 0 nothing is collected.
    if not 0 < before[0] < _RARE:
        yield
        return
    gc.set_threshold(_RARE, *before[1:])
    try:
        yield
    finally:
        gc.set_threshold(*before)
