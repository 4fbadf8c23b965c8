"""Reads our own `.npz` files in half the time of `np.load`, which a first sentence would feel.

The time is saved on parsing each header as Python, and on copying the arrays.
"""

from __future__ import annotations

import math
import re
import struct
from pathlib import Path
from typing import Any
from zipfile import ZIP_STORED, ZipFile

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.errors import AccentorError

_ZIP_ENTRY = struct.Struct("<26xHH")  # ends with the lengths of the name and extras that follow it
_NPY_LEAD = struct.Struct("<8xH")  # ends with the length of the header
_NPY_HEADER = re.compile(rb"\{'descr': '(.\w+)', 'fortran_order': (\w+), 'shape': \((.*)\), \}")


def read_npz(path: Path) -> dict[str, NDArray[Any]]:
    arrays = {}
    with path.open("rb") as file, ZipFile(file) as archive:
        for entry in archive.infolist():
            if entry.compress_type == ZIP_STORED:
                file.seek(entry.header_offset)
                file.seek(sum(_ZIP_ENTRY.unpack(file.read(_ZIP_ENTRY.size))), 1)
            source = file if entry.compress_type == ZIP_STORED else archive.open(entry)
            arrays[entry.filename.removesuffix(".npy")] = _read_npy(source, path)
    return arrays


def _read_npy(source: Any, path: Path) -> NDArray[Any]:
    (length,) = _NPY_LEAD.unpack(source.read(_NPY_LEAD.size))
    if header := _NPY_HEADER.match(source.read(length)):
        shape = list(map(int, header[3].replace(b",", b" ").split()))
        flat = np.empty(math.prod(shape), header[1].decode())
        if source.readinto(flat.view(np.uint8)) == flat.nbytes:
            return flat.reshape(shape, order="F" if header[2] == b"True" else "C")
    raise AccentorError(f"{path} is damaged")
