"""Flat arrays of numbers. Uncompiled they are memoryviews, which give plain Python numbers."""

from array import array
from typing import Any, TypeAlias

#: Of 32 bits, of 8 bits without a sign, and floats of 32 bits. These cannot be written to.
Ints: TypeAlias = Any
Bytes: TypeAlias = Any
Floats: TypeAlias = Any
#: These can.
IntSlots: TypeAlias = Any
FloatSlots: TypeAlias = Any
ShortSlots: TypeAlias = Any
ByteSlots: TypeAlias = Any
#: A number that fits 32 bits, so that a processor can add several at once.
Int32: TypeAlias = int


def unchecked(function: Any) -> Any:
    """Marks a loop that is compiled without bounds checks, since it checks its range first."""
    return function


def int_slots(size: int) -> Any:
    return memoryview(array("i", bytes(4)) * size)


def float_slots(size: int) -> Any:
    return memoryview(array("f", bytes(4)) * size)


def ints_of(numbers: Any) -> Any:
    return memoryview(array("i", numbers))
