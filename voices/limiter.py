"""Keeps loud samples from clipping."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from accentor.voices.voice import Samples

KNEE, CEILING = 0.75, 0.98


def limited(samples: NDArray[np.floating]) -> Samples:
    """Peaks past the knee are rounded off to stay under the ceiling; the rest is unchanged."""
    if not samples.size or (samples.min() >= -KNEE and samples.max() <= KNEE):
        return samples.astype(np.float32, copy=False)
    result = samples.astype(np.float32)
    loud = np.flatnonzero(np.abs(result) > KNEE)
    room = CEILING - KNEE
    bent = KNEE + room * np.tanh((np.abs(result[loud]) - KNEE) / room)
    result[loud] = np.copysign(bent, result[loud])
    return result
