"""Keeps the index of a long MP4 small while it is written.

FFmpeg holds about 70 bytes for each packet until the file ends: 100 MB for a long novel. So it is
given bundles of packets, and afterwards the index is rewritten to list each packet again.
"""

from __future__ import annotations

import io
import struct
from array import array
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice
from typing import IO, Any

import av
import numpy as np

BUNDLE = 32  # packets, which become one chunk of the file

_PACKET_SAMPLES = 1024  # in AAC
_TO_TABLES = (b"trak", b"mdia", b"minf", b"stbl")  # the audio is the first track


class Bundler:
    def __init__(self) -> None:
        self._sizes = array("I")
        self._held: list[Any] = []
        self._last_samples = _PACKET_SAMPLES

    def bundled(self, packets: Iterable[Any], is_last: bool = False) -> Iterator[Any]:
        for packet in packets:
            if len(self._held) == BUNDLE:
                yield self._bundle()
            self._held.append(packet)
            self._sizes.append(packet.size)
            self._last_samples = packet.duration
        if is_last and self._held:
            yield self._bundle()

    def rewrite_index(self, file: IO[bytes], start: int) -> None:
        """The MP4 begins at `start` in the file, and ends with its index."""
        file.seek(start)
        while (head := file.read(16))[4:8] != b"moov":
            size, _, long_size = struct.unpack(">I4sQ", head)
            file.seek((long_size if size == 1 else size) - len(head), io.SEEK_CUR)
        content = head[8:] + file.read()
        file.seek(-8 - len(content), io.SEEK_CUR)
        file.write(_box(b"moov", self._rewritten(content, _TO_TABLES)))
        file.truncate()

    def _bundle(self) -> Any:
        first, bundle = self._held[0], av.Packet(b"".join(map(bytes, self._held)))
        bundle.stream, bundle.time_base, bundle.is_keyframe = first.stream, first.time_base, True
        bundle.pts, bundle.dts = first.pts, first.dts
        bundle.duration = sum(packet.duration for packet in self._held)
        self._held = []
        return bundle

    def _rewritten(self, content: bytes, path: tuple[bytes, ...]) -> bytes:
        boxes = list(_boxes(content))
        if not path:
            return self._tables(dict(boxes))
        place = [kind for kind, _ in boxes].index(path[0])
        boxes[place] = path[0], self._rewritten(boxes[place][1], path[1:])
        return b"".join(_box(*box) for box in boxes)

    def _tables(self, old: dict[bytes, bytes]) -> bytes:
        """Times, chunks, sizes and offsets, as ISO/IEC 14496-12 lays them out."""
        count = len(self._sizes)
        (first,) = struct.unpack_from(
            ">I" if b"stco" in old else ">Q", old.get(b"stco") or old[b"co64"], 8
        )
        offsets = list(islice(accumulate(self._sizes, initial=first), 0, count, BUNDLE))
        times = [(count - 1, _PACKET_SAMPLES)] * (count > 1) + [(1, self._last_samples)]
        in_last = count - BUNDLE * (len(offsets) - 1)
        chunks = [(1, BUNDLE, 1)] * (len(offsets) > 1) + [(len(offsets), in_last, 1)]
        is_long = offsets[-1] >= 2**32
        tables = {
            b"stsd": old[b"stsd"],
            b"stts": _table(times),
            b"stsc": _table(chunks),
            b"stsz": bytes(4) + _table(self._sizes),
            b"co64" if is_long else b"stco": _table(offsets, ">u8" if is_long else ">u4"),
        }
        if b"sbgp" in old:  # every packet needs the one before it decoded first
            tables[b"sgpd"] = old[b"sgpd"]
            tables[b"sbgp"] = old[b"sbgp"][:4] + b"roll" + _table([(count, 1)])[4:]
        return b"".join(_box(*box) for box in tables.items())


def _table(rows: Any, kind: str = ">u4") -> bytes:
    return struct.pack(">II", 0, len(rows)) + np.asarray(rows).astype(kind).tobytes()


def _boxes(content: bytes) -> Iterator[tuple[bytes, bytes]]:
    at = 0
    while at < len(content):
        size, kind = struct.unpack_from(">I4s", content, at)
        yield kind, content[at + 8 : at + size]
        at += size


def _box(kind: bytes, content: bytes) -> bytes:
    return struct.pack(">I4s", 8 + len(content), kind) + content
