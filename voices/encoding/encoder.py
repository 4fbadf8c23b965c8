"""Chooses an encoder, and brings the samples to its rate."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from importlib.util import find_spec
from typing import IO, Any, cast

import numpy as np

from accentor.synth_frontend.extras import require_extra
from accentor.voices.encoding.formats import Encoding, Tags
from accentor.voices.encoding.wav import Write, can_rewrite, pcm_encoder, wav_encoder
from accentor.voices.voice import Samples


def check_encoding(encoding: Encoding, rate: int) -> Encoding:
    """The encoding, settled. Fails now as `open_encoder` would fail later."""
    settled = encoding.settled(rate)
    if not _core_can_write(settled):
        require_extra("documents", ["av"])
    return settled


@contextmanager
def open_encoder(
    out: IO[bytes],
    rate: int,
    encoding: Encoding,
    *,
    frames: int | None = None,
    tags: Tags | None = None,
) -> Iterator[Write]:
    """Gives a function that takes samples at `rate`. `out` need not seek, and is left open.

    `frames` is the length at `rate`, if it is known.
    """
    encoding = check_encoding(encoding, rate)
    new_rate = encoding.sample_rate or rate
    if frames is not None:
        frames = int(frames * new_rate / rate + 0.5)
    with _encoder(out, encoding, new_rate, frames, tags) as write:
        if new_rate == rate:
            yield write
            return
        import soxr

        resampler = soxr.ResampleStream(rate, new_rate, 1)
        yield lambda samples: write(resampler.resample_chunk(samples.astype(np.float32)))
        write(resampler.resample_chunk(np.zeros(0, np.float32), last=True))


def encoded(chunks: Iterable[Samples], rate: int, encoding: Encoding) -> Iterator[bytes]:
    """A file's bytes, as soon as each chunk has given some."""
    pipe = _Pipe()
    with open_encoder(cast(IO[bytes], pipe), rate, encoding) as write:
        for chunk in chunks:
            write(chunk)
            yield from pipe.drained()
    yield from pipe.drained()


def _core_can_write(encoding: Encoding) -> bool:
    plain_mp3 = encoding.format == "mp3" and encoding.bitrate is None
    return plain_mp3 or encoding.format in ("wav", "pcm", "flac", "ogg")


def _encoder(
    out: IO[bytes], encoding: Encoding, rate: int, frames: int | None, tags: Tags | None
) -> AbstractContextManager[Write]:
    if encoding.format == "pcm":
        return pcm_encoder(out)
    if encoding.format == "wav" and not tags:
        return wav_encoder(out, rate, frames)
    # libsndfile is the lighter, but holds no cover, and sends nothing down a pipe until the end.
    ffmpeg_is_better = (tags or not can_rewrite(out)) and encoding.format != "ogg"
    if not _core_can_write(encoding) or (ffmpeg_is_better and find_spec("av")):
        from accentor.voices.encoding.ffmpeg import ffmpeg_encoder

        return ffmpeg_encoder(out, encoding, tags)
    from accentor.voices.encoding.sndfile import sndfile_encoder

    return sndfile_encoder(out, encoding, tags)


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: Any) -> int:
        self._held += data
        return len(data)

    def drained(self) -> Iterator[bytes]:
        data, self._held = bytes(self._held), bytearray()
        if data:
            yield data
