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


def int_slots(size: int) -> Any:
    return memoryview(array("i", bytes(4)) * size)


def float_slots(size: int) -> Any:
    return memoryview(array("f", bytes(4)) * size)


def ints_of(numbers: Any) -> Any:
    return memoryview(array("i", numbers))
