"""Lays a speaker's own quick movements of pitch, such as the dip at a consonant, over a tune."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from accentor.voices.reshaping.periods import Floats

_CORNER_MS = 60  # over which the plan's straight lines are rounded


class Detail(NamedTuple):
    slow_ms: float  # movement slower than this is the plan's to decide
    most_semitones: float


def with_detail(tune_hertz: Floats, own_hertz: Floats, step_ms: float, detail: Detail) -> Floats:
    """Both have a value every `step_ms`, voiced or not."""
    own, most = np.log2(own_hertz), detail.most_semitones / 12
    quick = np.clip(own - smoothed(own, detail.slow_ms / step_ms), -most, most)
    return np.exp2(smoothed(np.log2(tune_hertz), _CORNER_MS / step_ms) + quick)


def smoothed(values: Floats, steps: float) -> Floats:
    reach = int(steps / 2)
    window = np.hanning(2 * reach + 3)[1:-1]
    return np.convolve(np.pad(values, reach, "edge"), window / window.sum(), "valid")
