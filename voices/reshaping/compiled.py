"""The C kernel, behind the interfaces of `find_periods` and `psola`.

Importing this module fails where the kernel was not built, and the numpy reference is used.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from accentor.voices.reshaping import _kernel
from accentor.voices.reshaping.periods import (
    JUMP_COST,
    LOW_COST,
    SILENCE_THRESHOLD,
    VOICING_THRESHOLDS,
    Floats,
    Periods,
    analysis_for,
)
from accentor.voices.reshaping.psola import (
    BLOCK,
    GRID,
    NOISE_GRAINS_A_SECOND,
    NOISE_SCATTER_SECONDS,
    Curve,
    chances,
)
from accentor.voices.voice import Samples

_TRACKING = (LOW_COST, JUMP_COST, *VOICING_THRESHOLDS, SILENCE_THRESHOLD)


def find_periods(samples: Samples, rate: int, usual_hertz: float) -> Periods:
    analysis = analysis_for(rate, usual_hertz)
    step = analysis.step
    low_length = len(samples) // step + analysis.width
    frames = np.arange(0, low_length * step, analysis.hop * step, dtype=np.float64)
    lags, voiced, centres = np.empty_like(frames), np.empty_like(frames), np.empty(low_length)
    samples = np.ascontiguousarray(samples, np.float32)
    count = _kernel.find_periods(analysis, _TRACKING, samples, lags, voiced, centres)
    return Periods(frames, voiced > 0, rate / step / lags, (centres[:count] + 0.5) * step)


def psola(
    samples: Samples, rate: int, periods: Periods, warp: Curve, hertz: Curve, length: int
) -> Iterator[Samples]:
    samples = np.ascontiguousarray(samples, np.float32)
    voicing = periods.frames, periods.voiced.astype(np.float64)
    places, pitches = _packed(warp), _packed(hertz)
    room = np.empty(BLOCK // 2 + 2, np.int64)
    shared = np.array([np.nan, np.nan])  # the centre and reach of the grain at which blocks meet
    start, drawn, scatter = 0, 0, NOISE_SCATTER_SECONDS * rate
    while start < length:
        count = min(BLOCK, length - start)
        placed = _kernel.place_marks(
            start, count, rate, GRID, NOISE_GRAINS_A_SECOND, *voicing, *places, *pitches, room
        )
        marks, shifts = room[:placed], chances(drawn, placed)
        end = int(marks[-1])
        block = np.empty(end - start, np.float32)
        _kernel.lay_grains(
            samples, *voicing, *places, periods.centres, marks, shifts, scatter, shared, block
        )
        yield block[: length - start]
        start, drawn = end, drawn + placed


def _packed(curve: Curve) -> tuple[Floats, Floats]:
    return np.ascontiguousarray(curve.at, float), np.ascontiguousarray(curve.values, float)
