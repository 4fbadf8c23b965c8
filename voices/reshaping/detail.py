"""Lays a speaker's own quick movements of pitch, such as the dip at a consonant, over a tune."""

from __future__ import annotations

import numpy as np

from accentor.voices.reshaping.periods import Floats

_SLOW_MS = 180  # movement slower than this is the plan's to decide
_CORNER_MS = 60  # over which the plan's straight lines are rounded
_MOST_OCTAVES = 1 / 12


def with_detail(tune_hertz: Floats, own_hertz: Floats, step_ms: float) -> Floats:
    """Both have a value every `step_ms`, voiced or not."""
    own = np.log2(own_hertz)
    quick = np.clip(own - smoothed(own, _SLOW_MS / step_ms), -_MOST_OCTAVES, _MOST_OCTAVES)
    return np.exp2(smoothed(np.log2(tune_hertz), _CORNER_MS / step_ms) + quick)


def smoothed(values: Floats, steps: float) -> Floats:
    reach = int(steps / 2)
    window = np.hanning(2 * reach + 3)[1:-1]
    return np.convolve(np.pad(values, reach, "edge"), window / window.sum(), "valid")
