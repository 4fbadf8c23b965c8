"""The pitch that Kokoro is given: the plan's tune, with the model's own quick movements on it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from accentor.synth_frontend.model import Phrase, Word
from accentor.voices.reshaping.periods import Floats
from accentor.voices.reshaping.psola import Curve
from accentor.voices.voice import Samples, pitch_points

VOICED_HERTZ = 50

_SLOW_STEPS = 17  # movement slower than this is the plan's to decide
_MOST_DETAIL = 2 / 12  # octaves
_CORNER_STEPS = 5  # over which the plan's straight lines are rounded


def planned_tune(phrases: Sequence[Phrase], scale: float) -> Curve:
    """Semitones over the document's milliseconds, in a range `scale` times the plan's.

    What the author asked for in semitones is not scaled.
    """
    times, semitones = pitch_points(phrases)
    words = [w for p in phrases for w in p.words for s in w.syllables for _ in s.pitch]
    if not words:
        return Curve(times, semitones)
    shifts = np.array([word.delivery.pitch for word in words])
    scales = np.array([1 if _has_contour(word) else scale for word in words])
    return Curve(times, shifts + scales * (semitones - shifts))


def with_own_detail(tune_hertz: Floats, own_hertz: Samples) -> Floats:
    """Both have a value for each step. The model decides where there is voicing."""
    voiced = own_hertz > VOICED_HERTZ
    steady = voiced & np.roll(voiced, 1) & np.roll(voiced, -1)  # at an edge it is half way to zero
    if not steady.any():
        return np.where(voiced, tune_hertz, 0)
    own = np.interp(np.arange(len(voiced)), np.flatnonzero(steady), np.log2(own_hertz[steady]))
    quick = np.clip(own - _smoothed(own, _SLOW_STEPS), -_MOST_DETAIL, _MOST_DETAIL)
    hertz = 2 ** (_smoothed(np.log2(tune_hertz), _CORNER_STEPS) + quick)
    return np.where(steady, hertz, own_hertz * hertz / 2**own)


def _has_contour(word: Word) -> bool:
    return any(stretch.contour for stretch in word.pins.stretches)


def _smoothed(values: Floats, span: int) -> Floats:
    window = np.hanning(span + 2)[1:-1]
    return np.convolve(np.pad(values, span // 2, "edge"), window / window.sum(), "valid")
