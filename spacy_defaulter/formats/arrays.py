"""Named arrays as the bytes of a `.npz` file."""

import io
import zipfile
import zlib
from collections.abc import Collection, Mapping

import numpy as np

_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
# What the core's types can hold. Weights are stored in 16 bits.
_LARGEST_WHOLE, _LARGEST_REAL = np.iinfo(np.int32).max, float(np.finfo(np.float16).max)


def dump_arrays(arrays: Mapping[str, np.ndarray], dense: Collection[str] = ()) -> bytes:
    """The `dense` ones are not compressed: it would save little, and slow the loading."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, array in arrays.items():
            np.save(member := io.BytesIO(), array, allow_pickle=False)
            method = zipfile.ZIP_STORED if name in dense else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(f"{name}.npy"), member.getvalue(), method)
    return buffer.getvalue()


def load_arrays(data: bytes) -> dict[str, np.ndarray]:
    """Each member is read whole, so that its checksum is compared before its header is believed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if any(member.compress_type not in _METHODS for member in archive.infolist()):
            raise ValueError("an array is compressed by an unknown method")
        return {
            name.removesuffix(".npy"): np.lib.format.read_array(io.BytesIO(archive.read(name)))
            for name in archive.namelist()
        }


def dump_index(arrays: Mapping[str, np.ndarray], tables: bytes) -> bytes:
    """Arrays that were made from some tables, which a person may edit."""
    return dump_arrays({**arrays, "checksum": np.array([zlib.crc32(tables)])})


def load_index(data: bytes, tables: bytes) -> dict[str, np.ndarray] | None:
    """None if the tables have been edited since."""
    arrays = load_arrays(data)
    is_current = whole(arrays.pop("checksum"), below=1 << 32).item() == zlib.crc32(tables)
    return arrays if is_current else None


def whole(array: np.ndarray, axes: int = 1, below: int = _LARGEST_WHOLE + 1) -> np.ndarray:
    """The array, if it has so many axes of whole numbers from 0 on, and else a `ValueError`."""
    if array.dtype.kind not in "iu" or array.ndim != axes:
        raise ValueError("an array has the wrong type or shape")
    if array.size and not 0 <= int(array.min()) <= int(array.max()) < below:
        raise ValueError("an array has a number that is out of range")
    return array


def real(array: np.ndarray, axes: int = 1) -> np.ndarray:
    """As `whole`, for weights. They come back in 32 bits."""
    if array.dtype.kind != "f" or array.ndim != axes:
        raise ValueError("an array has the wrong type or shape")
    if not (abs(array) <= _LARGEST_REAL).all():
        raise ValueError("an array has a number that is out of range")
    return array.astype(np.float32)


def text_array(text: str) -> np.ndarray:
    return np.frombuffer(text.encode("utf-8"), np.uint8)


def text_of(array: np.ndarray) -> str:
    if array.dtype != np.uint8 or array.ndim != 1:
        raise ValueError("an array is no text")
    return array.tobytes().decode("utf-8")
