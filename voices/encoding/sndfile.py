"""FLAC, Ogg Vorbis and MP3 through libsndfile, which the core has."""

from __future__ import annotations

import io
import os
import shutil
import struct
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

import numpy as np
import soundfile

from accentor.synth_frontend.errors import InputError
from accentor.voices.encoding.formats import Encoding, Tags
from accentor.voices.encoding.wav import Write, pcm16
from accentor.voices.voice import Samples

_BLOCK = 1 << 15  # its Vorbis encoder overflows the stack on very large writes
_FIELDS = {"title": "title", "artist": "artist", "album": "album", "track": "tracknumber"}
_VORBIS_TOLERANCE = 0.1


@contextmanager
def sndfile_encoder(out: IO[bytes], encoding: Encoding, tags: Tags | None) -> Iterator[Write]:
    """libsndfile would swallow a Python file's errors, and Ctrl-C, so it gets a descriptor."""
    if isinstance(out, io.BufferedRandom) and out.tell() == 0:
        with _encoder(out.fileno(), encoding, tags) as write:
            yield write
        out.seek(0, os.SEEK_END)
        return
    with tempfile.TemporaryFile() as scratch:
        with _encoder(scratch.fileno(), encoding, tags) as write:
            yield write
        scratch.seek(0)
        shutil.copyfileobj(scratch, out)


@contextmanager
def _encoder(descriptor: int, encoding: Encoding, tags: Tags | None) -> Iterator[Write]:
    def write(samples: Samples) -> None:
        for start in range(0, len(samples), _BLOCK):
            file.write(pcm16(samples[start : start + _BLOCK]))

    level = _vorbis_level(encoding) if encoding.bitrate else None
    try:
        with _opened(descriptor, encoding, level) as file:
            for name, value in tags.fields.items() if tags else ():
                if name in _FIELDS:
                    setattr(file, _FIELDS[name], value)
            yield write
            if not file.frames:  # with no sample at all, FLAC and MP3 get no header
                file.write(np.zeros(1, np.int16))
    except (soundfile.SoundFileError, AssertionError) as error:  # it asserts a whole write
        _check_room(descriptor)
        raise OSError(str(error)) from None
    _check_room(descriptor)


def _opened(file: int | IO[bytes], encoding: Encoding, level: float | None) -> soundfile.SoundFile:
    rate, kind = encoding.sample_rate, encoding.format.upper()
    return soundfile.SoundFile(
        file, "w", rate, channels=1, format=kind, closefd=False, compression_level=level
    )


def _vorbis_level(encoding: Encoding) -> float:
    """Vorbis is set by quality. Each quality writes its nominal bitrate in the file's header."""

    def nominal(level: float) -> int:
        with _opened(sample := io.BytesIO(), encoding, level) as file:
            file.write(np.zeros(1, np.int16))
        header = sample.getvalue()
        return int(struct.unpack_from("<i", header, header.index(b"\x01vorbis") + 20)[0])

    wanted = encoding.bitrate or 0
    bitrates = {nominal(step / 20): step / 20 for step in range(21)}
    nearest = min(bitrates, key=lambda bitrate: abs(bitrate - wanted))
    if abs(nearest - wanted) > _VORBIS_TOLERANCE * wanted:
        raise InputError(
            f"the bitrate of ogg at {encoding.sample_rate} Hz is from {min(bitrates) // 1000} "
            f"to {max(bitrates) // 1000} kbit/s, not {wanted / 1000:g}"
        )
    return bitrates[nearest]


def _check_room(descriptor: int) -> None:
    """libsndfile hides why a write failed, and ignores one that fails as it closes the file."""
    size = os.lseek(descriptor, 0, os.SEEK_END)
    os.write(descriptor, b"\0")
    os.ftruncate(descriptor, size)
