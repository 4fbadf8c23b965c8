"""A stretch of speech in memory."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from io import TextIOBase
from pathlib import Path
from typing import IO

import numpy as np

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.whole_files import naming_errors
from accentor.voices.audio_files import save_audio, write_audio
from accentor.voices.encoding.formats import Encoding, bits_a_second, format_of
from accentor.voices.marks import Mark
from accentor.voices.voice import Samples


@dataclass(frozen=True, slots=True, eq=False)
class Audio:
    samples: Samples  # mono, from -1 to 1
    rate: int
    marks: tuple[Mark, ...] = ()  # those that start in it

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def save(
        self,
        path: str | os.PathLike[str] | IO[bytes],
        format: str | None = None,
        *,
        sample_rate: int | None = None,
        bitrate: int | str | None = None,
    ) -> None:
        """Writes a file, whole or not at all, or to a binary file object, which is left open.

        `format` is "wav", "mp3" and so on. Without it, the name's extension decides.
        """
        is_path = isinstance(path, str | os.PathLike)
        if not is_path and (isinstance(path, TextIOBase) or not hasattr(path, "write")):
            raise InputError(f"audio is saved to a path or a binary file, not {path!r}")
        name = path if is_path else getattr(path, "name", None)
        if format is None:
            if not isinstance(name, str | os.PathLike):
                raise InputError('a file object needs a format, as in save(file, "wav")')
            format = format_of(Path(name))
        encoding = Encoding(str(format).lower().lstrip("."), sample_rate, bits_a_second(bitrate))
        if isinstance(path, str | os.PathLike):
            save_audio(Path(path), [self.samples], self.rate, encoding)
        else:
            with naming_errors(name or "the file object"):
                write_audio(path, [self.samples], self.rate, encoding, frames=len(self.samples))


def joined(chunks: Iterable[Audio], rate: int) -> Audio:
    parts = list(chunks)
    samples = np.concatenate([np.zeros(0, np.float32), *(part.samples for part in parts)])
    return Audio(samples, rate, tuple(mark for part in parts for mark in part.marks))
