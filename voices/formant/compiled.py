"""The C kernel, behind the interfaces of `control_tracks` and `Synthesizer`.

Importing this module fails where the kernel was not built, and the numpy reference is used.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from accentor.voices.formant import _kernel
from accentor.voices.formant.resonators import FRAME, Floats, feedback
from accentor.voices.formant.segments import Segments
from accentor.voices.formant.sources import LOUDEST_PITCH, smooth_edge
from accentor.voices.formant.speaker import CONTROLS, LEVELLERS, Speaker
from accentor.voices.formant.synthesizer import HALF_PUFFED, PUFF_DEPTH


def control_tracks(segments: Segments, table: Floats, times_ms: NDArray[np.float64]) -> Floats:
    tracks = np.empty((len(CONTROLS), len(times_ms)), np.float32)
    _kernel.control_tracks(*segments, table, times_ms, tracks)
    return tracks


class Synthesizer:
    def __init__(self, speaker: Speaker) -> None:
        self._speaker, self._noise = _packed(speaker)
        self._state = bytearray(_kernel.STATE_BYTES)

    def run(self, tracks: Floats, hertz: NDArray[np.float64]) -> Floats:
        samples = np.empty(len(hertz) * FRAME, np.float32)
        _kernel.synthesize(self._speaker, self._noise, self._state, tracks, hertz, samples)
        return samples


@lru_cache(maxsize=4)
def _packed(speaker: Speaker) -> tuple[Floats, Floats]:
    """The `Speaker` of kernel.h, and the noise with its first frames again at the end."""
    fields = [
        *(speaker.open_quotient, LOUDEST_PITCH, PUFF_DEPTH, HALF_PUFFED),
        *speaker.nasal_pole,
        *speaker.noise_bandwidths,
        *(x for leveller in LEVELLERS.values() for x in feedback(*np.array(leveller, np.float32))),
        *speaker.upper_formants,
        *smooth_edge()[1],
    ]
    noise = np.concatenate((speaker.noise, speaker.noise[..., : _kernel.LANES]), axis=2)
    return np.array(fields, np.float32), noise
