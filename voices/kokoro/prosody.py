"""The pitch and energy that Kokoro is given: the plan's tune, with the model's own detail."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.model import Phrase, Word
from accentor.voices.kokoro.network import STEP_MS, Prosody
from accentor.voices.reshaping.detail import Detail, smoothed, with_detail
from accentor.voices.reshaping.periods import Floats
from accentor.voices.reshaping.psola import Curve
from accentor.voices.voice import Samples, pitch_points

VOICED_HERTZ = 50

_DETAIL = Detail(slow_ms=180, most_semitones=1)
_MODAL_TO_USUAL = 1.1
_LOW_TO_USUAL = 0.86
_FULL_BELOW_PEAK = 0.7  # a full vowel's energy
_WEAKEST, _MOST_LIFT, _LIFT_STEPS = 3.5, 3.5, 3  # a step weaker than this is no longer the vowel

Mask = NDArray[np.bool_]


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


def steered(own: Prosody, tune_hertz: Floats, ending: Mask, usual_hertz: float) -> Prosody:
    """`ending` marks the vowels of each run's last word.

    Left alone, the model creaks where its pitch is low and where a phrase fades. So the decoder is
    not told of low pitch, and a last word does not fade until its tune is near the bottom:
    creak any sooner would hide a rise, or the fall of a major accent.
    """
    hertz = _with_own_detail(tune_hertz, own.hertz)
    voiced, modal_hertz = own.hertz > VOICED_HERTZ, _MODAL_TO_USUAL * usual_hertz
    timbre_hertz = np.where(voiced, np.maximum(hertz, modal_hertz), hertz)
    lifted = ending & voiced & (own.energy > _WEAKEST) & (tune_hertz > _LOW_TO_USUAL * usual_hertz)
    lift = lifted * np.clip(own.energy.max() - _FULL_BELOW_PEAK - own.energy, 0, _MOST_LIFT)
    energy = own.energy + smoothed(lift, _LIFT_STEPS)
    return Prosody(*(values.astype(np.float32) for values in (hertz, energy, timbre_hertz)))


def _with_own_detail(tune_hertz: Floats, own_hertz: Samples) -> Floats:
    """Both have a value for each step. The model decides where there is voicing."""
    voiced = own_hertz > VOICED_HERTZ
    steady = voiced & np.roll(voiced, 1) & np.roll(voiced, -1)  # at an edge it is half way to zero
    if not steady.any():
        return np.where(voiced, tune_hertz, 0)
    own = np.interp(np.arange(len(voiced)), np.flatnonzero(steady), own_hertz[steady])
    hertz = with_detail(tune_hertz, own, STEP_MS, _DETAIL)
    return np.where(steady, hertz, own_hertz * hertz / own)


def _has_contour(word: Word) -> bool:
    return any(stretch.contour for stretch in word.pins.stretches)
