"""Tables of numbers filed under hashed words: small on disk, and ready as soon as they are read."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.array_files import read_npz
from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.errors import AccentorError

FORMAT = 1

Arrays = Mapping[str, NDArray[Any]]


def key_of(text: str) -> int:
    return crc32(text.encode("utf-8", "replace"))


def read_arrays(path: Path) -> Arrays:
    saved = read_npz(path)
    if saved["format"] != FORMAT:
        raise AccentorError(f"{path} has format {saved['format']}; this release reads {FORMAT}")
    return saved


def sorted_keys(arrays: Arrays) -> NDArray[np.uint32]:
    """Keys are stored as the gaps between them, byte by byte, which compresses best."""
    gaps = np.stack(list(arrays["key_gaps"]), axis=1).view("<u4").ravel()
    return np.asarray(gaps.cumsum(dtype=np.uint32, out=gaps), np.uint32)


def rows_of(keys: NDArray[np.uint32], wanted: NDArray[np.uint32]) -> NDArray[np.intp]:
    """Each wanted key's place among the sorted keys, or the place past them if it is not there."""
    if kernel:
        found = np.empty(wanted.shape, np.int64)
        kernel.find_rows(keys, np.ascontiguousarray(wanted, np.uint32), found)
        return found
    order = wanted.argsort(axis=None)  # searching in order keeps the keys in the processor's cache
    places = np.empty(wanted.shape, np.intp)
    places.flat[order] = keys.searchsorted(wanted.flat[order])
    places[keys.take(places, mode="clip") != wanted] = len(keys)
    return places


def summed_vectors(vectors: NDArray[np.int8], rows: NDArray[np.intp]) -> NDArray[np.float32]:
    """For each token, the sum of the vectors of its features. `rows` is [token, feature]."""
    if kernel:
        sums = np.zeros((len(rows), vectors.shape[1]), np.float32)
        kernel.add_vectors(len(rows), np.asarray(rows, np.int64), vectors, sums)
        return sums
    return np.asarray(vectors.take(rows.T, axis=0).sum(axis=0, dtype=np.int16), np.float32)


class Table:
    """A row of numbers for each known text."""

    def __init__(self, arrays: Arrays) -> None:
        self._keys = sorted_keys(arrays)
        self._quick_keys = self._keys.data
        self._columns = arrays["columns"]

    def get(self, text: str) -> list[int] | None:
        key, keys = key_of(text), self._quick_keys
        place = bisect_left(keys, key)
        if place == len(keys) or keys[place] != key:
            return None
        row: list[int] = self._columns[:, place].tolist()
        return row

    def columns_for(self, texts: Sequence[str]) -> list[list[int]]:
        """Many texts at once. An unknown one has 0 in every column."""
        places = rows_of(self._keys, np.array(list(map(key_of, texts)), np.uint32))
        found = self._columns.take(places, axis=1, mode="clip") * (places < len(self._keys))
        columns: list[list[int]] = found.tolist()
        return columns
