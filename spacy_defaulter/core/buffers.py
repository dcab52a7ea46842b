"""Flat arrays of numbers. Uncompiled too, they give plain Python numbers."""

import mmap
from array import array
from contextlib import suppress
from typing import Any, TypeAlias

#: Of 32 bits, of 8 bits without a sign, and floats of 32 bits. These cannot be written to.
Ints: TypeAlias = Any
Bytes: TypeAlias = Any
Floats: TypeAlias = Any
#: These can.
IntSlots: TypeAlias = Any
FloatSlots: TypeAlias = Any
ShortSlots: TypeAlias = Any
#: A number that fits 32 bits, so that a processor can add several at once.
Int32: TypeAlias = int

_NO_INT = array("i", bytes(4))
# So many numbers fill a large page of memory.
_LARGE = 1 << 19


def unchecked(function: Any) -> Any:
    """Marks a loop that is compiled without bounds checks, since it checks its range first."""
    return function


def int_slots(size: int) -> Any:
    return _NO_INT * size if size < _LARGE else _in_large_pages(4 * size).cast("i")


def float_slots(size: int) -> Any:
    return array("f", bytes(4)) * size


def _in_large_pages(size: int) -> Any:
    """Where the system has them. A table that is read at random is much faster there."""
    if not hasattr(mmap, "MADV_HUGEPAGE"):
        return memoryview(bytearray(size))
    memory = mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE)
    with suppress(OSError):
        memory.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(memory)


def ints_of(numbers: Any) -> Any:
    return array("i", numbers)
