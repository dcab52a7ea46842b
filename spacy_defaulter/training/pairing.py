"""Shortens runs of numbers by giving frequent pairs a number of their own, again and again."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_END = -1
_LEAST_COUNT = 4
# In one round, the pairs that are at least this frequent beside the most frequent are joined.
_ROUND_SHARE = 0.6


class Paired(NamedTuple):
    #: The runs laid end to end, and the length of each.
    symbols: np.ndarray
    lengths: np.ndarray
    #: What each new symbol stands for.
    firsts: np.ndarray
    seconds: np.ndarray


def pair_up(runs: Sequence[Sequence[int]], first_new: int, limit: int) -> Paired:
    """New symbols begin at `first_new`, and stay below `limit`."""
    line = np.array([symbol for run in runs for symbol in (*run, _END)], np.int64)
    pairs = np.zeros(0, np.int64)
    while (room := limit - first_new - len(pairs)) > 0:
        keys = np.where((line[:-1] != _END) & (line[1:] != _END), line[:-1] * limit + line[1:], -1)
        found, counts = np.unique(keys[keys >= 0], return_counts=True)
        least = max(_LEAST_COUNT, _ROUND_SHARE * counts.max(initial=0))
        frequent = np.flatnonzero(counts >= least)
        chosen = _apart(found[frequent[np.argsort(-counts[frequent], kind="stable")]], limit)[:room]
        if not len(chosen):
            break
        chosen.sort()
        at = np.flatnonzero(np.isin(keys, chosen))
        line[at] = first_new + len(pairs) + np.searchsorted(chosen, keys[at])
        line = np.delete(line, at + 1)
        pairs = np.append(pairs, chosen)
    lengths = np.diff(np.flatnonzero(line == _END), prepend=-1) - 1
    return Paired(line[line != _END], lengths, *np.divmod(pairs, limit))


def _apart(keys: np.ndarray, limit: int) -> np.ndarray:
    """Those pairs that cannot overlap themselves or an earlier one."""
    firsts: set[int] = set()
    seconds: set[int] = set()
    kept = []
    for key in keys.tolist():
        first, second = divmod(key, limit)
        if first != second and first not in seconds and second not in firsts:
            firsts.add(first)
            seconds.add(second)
            kept.append(key)
    return np.array(kept, np.int64)
