"""Reads an ONNX file but for its weights, which onnxruntime then maps straight from the disk.

`onnx.load` would hold them three times over before a session had them, and workers could not
share them. So this walks protobuf's wire format as far as the weights, and notes where they are.
"""

from __future__ import annotations

import mmap
from collections.abc import Iterator
from pathlib import Path

import onnx

_GRAPH, _INITIALIZER, _RAW_DATA = 7, 5, 9  # field numbers in onnx.proto
_VARINT, _BYTES, _FIXED_SIZES = 0, 2, {1: 8, 5: 4}
_SMALL = 1024  # bytes; shapes and axes must stay in the graph


def read_graph(path: Path) -> onnx.ModelProto:
    """Its large weights refer to `path` by its name alone."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        rest, (graph,) = _split(data, slice(0, len(data)), _GRAPH)
        model: onnx.ModelProto = onnx.ModelProto.FromString(rest)
        rest, tensors = _split(data, graph, _INITIALIZER)
        model.graph.ParseFromString(rest)
        model.graph.initializer.extend(_tensor(data, place, path.name) for place in tensors)
    return model


def _tensor(data: mmap.mmap, place: slice, file_name: str) -> onnx.TensorProto:
    rest, raw = _split(data, place, _RAW_DATA)
    length = raw[0].stop - raw[0].start if raw else 0
    tensor: onnx.TensorProto = onnx.TensorProto.FromString(rest if length > _SMALL else data[place])
    if length <= _SMALL:
        return tensor
    tensor.data_location = onnx.TensorProto.EXTERNAL
    for key, value in {"location": file_name, "offset": raw[0].start, "length": length}.items():
        tensor.external_data.add(key=key, value=str(value))
    return tensor


def _split(data: mmap.mmap, message: slice, field: int) -> tuple[bytes, list[slice]]:
    """The message without one field, and where each of that field's values is."""
    rest, values = [], []
    for number, start, value in _fields(data, message):
        if number == field:
            values.append(value)
        else:
            rest.append(data[start : value.stop])
    return b"".join(rest), values


def _fields(data: mmap.mmap, message: slice) -> Iterator[tuple[int, int, slice]]:
    """Each field's number, where it starts, and where its value is."""
    start = message.start
    while start < message.stop:
        key, at = _varint(data, start)
        if key & 7 == _BYTES:
            size, at = _varint(data, at)
        else:
            size = _varint(data, at)[1] - at if key & 7 == _VARINT else _FIXED_SIZES[key & 7]
        if key < 8 or at + size > message.stop:
            raise ValueError("the file is cut short, or is not protobuf")
        yield key >> 3, start, slice(at, at + size)
        start = at + size


def _varint(data: mmap.mmap, at: int) -> tuple[int, int]:
    """The number at `at`, and where it ends."""
    value = 0
    for place, byte in enumerate(data[at : at + 10]):
        value |= (byte & 127) << 7 * place
        if byte < 128:
            return value, at + place + 1
    raise ValueError("a number has no end")
