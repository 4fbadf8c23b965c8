"""Uncompressed audio: 16-bit samples, with a WAV header or with none."""

from __future__ import annotations

import io
import os
import struct
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO

import numpy as np
from numpy.typing import NDArray

from accentor.voices.voice import Samples

Write = Callable[[Samples], None]

_UNKNOWN_SIZE = 0x7FFFF000  # what players take to mean "read to the end"
_LARGEST_SIZE = 2**32 - 37  # that a WAV header can hold


def pcm16(samples: Samples) -> NDArray[np.int16]:
    scaled: Samples = samples.clip(-1, 1)
    scaled *= 32767
    return np.rint(scaled, out=scaled).astype(np.int16)


def wav_bytes(samples: Samples, rate: int) -> bytes:
    return _header(rate, len(samples)) + pcm16(samples).astype("<i2").tobytes()


@contextmanager
def pcm_encoder(out: IO[bytes]) -> Iterator[Write]:
    def write(samples: Samples) -> None:
        out.write(pcm16(samples).astype("<i2", copy=False).tobytes())
        flush(out)

    yield write


def flush(out: IO[bytes]) -> None:
    """A user's file object may have only `write`."""
    if hasattr(out, "flush"):
        out.flush()


@contextmanager
def wav_encoder(out: IO[bytes], rate: int, frames: int | None) -> Iterator[Write]:
    """`frames` is the length, if it is known: in a pipe the header cannot be corrected later."""
    start = out.tell() if can_rewrite(out) else None
    out.write(header := _header(rate, frames))
    with pcm_encoder(out) as write:
        yield write
    if start is not None:
        end = out.tell()
        out.seek(start)
        out.write(_header(rate, (end - start - len(header)) // 2))
        out.seek(end, os.SEEK_SET)


def can_rewrite(out: IO[bytes]) -> bool:
    """A file that the shell opened with `>>` can seek, but takes every write at its end."""
    if sys.platform != "win32":
        import fcntl

        with suppress(io.UnsupportedOperation, AttributeError):
            if fcntl.fcntl(out.fileno(), fcntl.F_GETFL) & os.O_APPEND:
                return False
    return hasattr(out, "seekable") and out.seekable()


def _header(rate: int, frames: int | None) -> bytes:
    size = _UNKNOWN_SIZE if frames is None or 2 * frames > _LARGEST_SIZE else 2 * frames
    return (
        struct.pack("<4sI4s", b"RIFF", 36 + size, b"WAVE")
        + struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, rate, 2 * rate, 2, 16)
        + struct.pack("<4sI", b"data", size)
    )
