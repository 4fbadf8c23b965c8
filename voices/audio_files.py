"""Writes audio as it is made, so that memory does not grow with its length."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import IO

from accentor.synth_frontend.whole_files import Outputs, whole_files
from accentor.voices.encoding.encoder import open_encoder
from accentor.voices.encoding.formats import Encoding, Tags, format_of
from accentor.voices.encoding.wav import pcm16, wav_bytes
from accentor.voices.voice import Samples

__all__ = ["draft_audio", "pcm16", "save_audio", "wav_bytes", "write_audio"]


def write_audio(
    out: IO[bytes],
    chunks: Iterable[Samples],
    rate: int,
    encoding: Encoding,
    *,
    frames: int | None = None,
    tags: Tags | None = None,
) -> None:
    with open_encoder(out, rate, encoding, frames=frames, tags=tags) as write:
        for chunk in chunks:
            write(chunk)


def draft_audio(
    outputs: Outputs,
    path: Path,
    chunks: Iterable[Samples],
    rate: int,
    encoding: Encoding,
    tags: Tags | None = None,
) -> None:
    with outputs.binary(path) as file:
        write_audio(file, chunks, rate, encoding, tags=tags)


def save_audio(
    path: Path, chunks: Iterable[Samples], rate: int, encoding: Encoding | None = None
) -> None:
    """One file, whole or not at all."""
    with whole_files() as outputs:
        draft_audio(outputs, path, chunks, rate, encoding or Encoding(format_of(path)))
