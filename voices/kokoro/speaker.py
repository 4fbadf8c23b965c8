"""A Kokoro speaker: its styles, and the pitch, range and level that one trial sentence shows."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from accentor.synth_frontend.errors import InputError
from accentor.voices.kokoro.network import STEP, Network
from accentor.voices.kokoro.prosody import VOICED_HERTZ
from accentor.voices.kokoro.tokens import IDS
from accentor.voices.reshaping.voice import LEVEL
from accentor.voices.voice import Samples

_STYLES = (510, 256)
_STYLE_ROW = 300  # the styles of short texts creak, and creak has no pitch
_TRIAL = "$wi wɪl mˈɛʒəɹ ðə lˈɛvᵊl, ænd ðə pˈɪʧ ʌv ðɪs vˈYs.$"
_LOUD_ENERGY = 4  # within this of the greatest are vowels
_HEARD_STEPS, _EDGE_STEPS = 52, 3  # of the trial; a window can click at its edges
_BASE_TO_USUAL = 0.96  # more of a tune lies above its base than below
_USUAL_SPREAD = 8.0  # semitones between the first and last deciles, for which tunes are drawn
_RANGES = (0.75, 1.25)


@dataclass(frozen=True, slots=True)
class Speaker:
    style: Samples
    usual_hertz: float  # the middle of its own pitch
    range: float  # multiplies the movement of a tune
    gain: float

    @property
    def base_hertz(self) -> float:
        """The plan's zero semitones."""
        return _BASE_TO_USUAL * self.usual_hertz


def read_styles(path: Path) -> Samples:
    """A speaker's file has a style for each length of text."""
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
    style = styles[None, _STYLE_ROW]
    encoding = network.encode([IDS[symbol] for symbol in _TRIAL], style)
    if not np.isfinite(encoding.frames).all():
        return None
    prosody = network.predict(encoding, encoding.frames)
    hertz, energy = prosody.hertz, prosody.energy
    vowels = np.flatnonzero((hertz > VOICED_HERTZ) & (energy > energy.max() - _LOUD_ENERGY))
    if len(vowels) < 2:
        return None
    low, usual, high = np.percentile(hertz[vowels], [10, 50, 90])
    # One sentence is a rough guide to the range, so it is trusted only half way.
    scale = np.clip(np.sqrt(12 * np.log2(high / low) / _USUAL_SPREAD), *_RANGES)
    start, end = vowels[0], min(vowels[0] + _HEARD_STEPS, len(hertz))
    heard = network.generate(network.decode(encoding, encoding.frames, prosody), start, end)
    level = heard[_EDGE_STEPS * STEP : -_EDGE_STEPS * STEP].std()
    return Speaker(style, float(usual), float(scale), float(LEVEL / level)) if level > 0 else None
