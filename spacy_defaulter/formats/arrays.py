"""Named arrays as the bytes of a `.npz` file."""

import io
import zipfile
from collections.abc import Collection, Mapping

import numpy as np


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
    return dict(np.load(io.BytesIO(data), allow_pickle=False))


def text_array(text: str) -> np.ndarray:
    return np.frombuffer(text.encode("utf-8"), np.uint8)


def text_of(array: np.ndarray) -> str:
    return array.tobytes().decode("utf-8")
