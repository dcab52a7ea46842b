"""Shows long work on standard error: a bar in a terminal, plain lines in a log."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Progress:
    def __init__(self, shown: bool = False) -> None:
        self.shown = shown

    @contextmanager
    def task(self, name: str, total: int | None = None) -> Iterator[Callable[..., None]]:
        """Gives a function to call after each step, or with a number of steps."""
        if not self.shown:
            yield lambda steps=1: None
        elif sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress as Bars

            with Bars(console=Console(stderr=True), redirect_stdout=False) as bars:
                bar = bars.add_task(name, total=total)
                yield lambda steps=1: bars.advance(bar, steps)
                bars.update(bar, total=1, completed=1)
        else:
            print(f"{name}...", file=sys.stderr, flush=True)
            done = 0

            def advance(steps: int = 1) -> None:
                nonlocal done
                done += steps
                if total and 4 * done // total > 4 * (done - steps) // total:
                    print(f"{name}: {done} of {total}", file=sys.stderr, flush=True)

            yield advance
