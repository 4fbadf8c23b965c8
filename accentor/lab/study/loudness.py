"""Brings every clip to one sample rate and one loudness, by a single gain and no other change."""

from __future__ import annotations

import hashlib
import math
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyloudnorm
from scipy.signal import resample_poly

from accentor.lab.study.manifest import Clip
from accentor.synth_frontend.errors import InputError
from accentor.voices.audio import Audio
from accentor.voices.audio_files import wav_bytes

TARGET_LUFS = -23.0
HIGHEST_PEAK_DB = -1.0
BLOCK_SECONDS = 0.4  # BS.1770 measures nothing shorter


class Measured(NamedTuple):
    path: Path
    lufs: float


class Leveller:
    """Clips are measured first, since the one with the highest peaks may lower the common level."""

    def __init__(self, folder: Path, rate: int) -> None:
        self._folder, self._count = folder, 0
        self.rate = rate
        self.target_lufs = TARGET_LUFS

    def measure(self, audio: Audio) -> Measured:
        samples = resample_poly(audio.samples, self.rate, audio.rate)
        missing = max(0, math.ceil(BLOCK_SECONDS * self.rate) + 1 - len(samples))
        lufs = pyloudnorm.Meter(self.rate).integrated_loudness(np.pad(samples, (0, missing)))
        if not math.isfinite(lufs):
            raise InputError("its audio is silent")
        peak_db = 20 * math.log10(np.abs(samples).max())
        self.target_lufs = min(self.target_lufs, lufs + HIGHEST_PEAK_DB - peak_db)
        self._count += 1
        path = self._folder / f"{self._count}.raw"
        path.write_bytes(samples.astype(np.float32).tobytes())  # numpy would hide a failure's cause
        return Measured(path, lufs)

    def finish(self, measured: Measured) -> Clip:
        """Every file gets the same bare header, so that nothing in it hints at its source."""
        gain_db = round(float(self.target_lufs - measured.lufs), 2)
        samples = np.fromfile(measured.path, np.float32) * 10 ** (gain_db / 20)
        measured.path.unlink()
        wav = wav_bytes(samples, self.rate)
        digest = hashlib.sha256(wav).hexdigest()
        (self._folder / f"{digest}.wav").write_bytes(wav)
        return Clip(digest, gain_db, round(len(samples) / self.rate, 3))
