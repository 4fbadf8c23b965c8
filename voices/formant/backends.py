"""What does the formant voice's work on each sample: the C kernel if it was built, or numpy."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from accentor.voices.formant.resonators import Floats
from accentor.voices.formant.segments import Segments
from accentor.voices.formant.speaker import Speaker
from accentor.voices.formant.synthesizer import Synthesizer
from accentor.voices.formant.tracks import control_tracks


class Sound(Protocol):
    def run(self, tracks: Floats, hertz: NDArray[np.float64]) -> Floats: ...


class Backend(NamedTuple):
    name: str
    control_tracks: Callable[[Segments, Floats, NDArray[np.float64]], Floats]
    synthesizer: Callable[[Speaker], Sound]


NUMPY = Backend("numpy", control_tracks, Synthesizer)


def fastest_backend() -> Backend:
    try:
        from accentor.voices.formant import compiled
    except ImportError:
        return NUMPY
    return Backend("the C kernel", compiled.control_tracks, compiled.Synthesizer)
