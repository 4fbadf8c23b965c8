"""A Kokoro speaker: its styles, and the pitch, range and level that one trial sentence shows."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from accentor.synth_frontend.errors import InputError
from accentor.voices.kokoro.network import Network
from accentor.voices.kokoro.pitch import VOICED_HERTZ
from accentor.voices.kokoro.tokens import IDS
from accentor.voices.reshaping.voice import LEVEL
from accentor.voices.voice import Samples

_STYLES = (510, 256)
_TRIAL = "$wi wɪl mˈɛʒəɹ ðə lˈɛvᵊl, ænd ðə pˈɪʧ ʌv ðɪs vˈYs.$"
_LOUD_ENERGY = 4  # within this of the greatest are vowels
_HEARD_STEPS = 48  # of the trial
_BASE_TO_USUAL = 0.9  # most of a plan's tune lies above its base
_USUAL_SPREAD = 8.0  # semitones between the first and last deciles, for which tunes are drawn
_RANGES = (0.75, 1.25)


@dataclass(frozen=True, slots=True)
class Speaker:
    styles: Samples
    usual_hertz: float  # the middle of its own pitch
    range: float  # multiplies the movement of a tune
    gain: float

    @property
    def base_hertz(self) -> float:
        """The plan's zero semitones."""
        return _BASE_TO_USUAL * self.usual_hertz


def read_styles(path: Path) -> Samples:
    expected = 4 * _STYLES[0] * _STYLES[1]
    try:
        if (size := path.stat().st_size) != expected:
            raise InputError(f"{path} is not a Kokoro speaker: it has {size} bytes, not {expected}")
        styles = np.fromfile(path, "<f4").reshape(_STYLES)
    except OSError as error:
        raise InputError(f"cannot read the Kokoro speaker {path}: {error.strerror}") from None
    if not (np.isfinite(styles).all() and abs(styles).max() < 100 and styles.any(axis=1).all()):
        raise InputError(f"{path} is not a Kokoro speaker, or is damaged: its numbers are wrong")
    return styles


def try_out(styles: Samples, network: Network) -> Speaker | None:
    """None if no voice comes of it."""
    encoding = network.encode([IDS[symbol] for symbol in _TRIAL], styles)
    if not np.isfinite(encoding.frames).all():
        return None
    frames = np.rint(encoding.frames)
    hertz, energy = network.predict(encoding, frames)
    vowels = np.flatnonzero((hertz > VOICED_HERTZ) & (energy > energy.max() - _LOUD_ENERGY))
    if len(vowels) < 2:
        return None
    low, usual, high = np.percentile(hertz[vowels], [10, 50, 90])
    # One sentence is a rough guide to the range, so it is trusted only half way.
    scale = np.clip(np.sqrt(12 * np.log2(high / low) / _USUAL_SPREAD), *_RANGES)
    start, end = vowels[0], min(vowels[0] + _HEARD_STEPS, len(hertz))
    heard = network.generate(network.decode(encoding, frames, hertz, energy), start, end)
    power = np.exp(energy)
    level = heard.std() * np.sqrt(power[start : vowels[-1]].mean() / power[start:end].mean())
    return Speaker(styles, float(usual), float(scale), float(LEVEL / level)) if level > 0 else None
