"""Finds where a recording is voiced, its pitch, and the centre of each glottal period."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from accentor.voices.voice import Samples

Floats = NDArray[np.float64]

_ANALYSIS_RATE = 3600  # pitch shows best in the first few harmonics
_HOP_SECONDS = 0.008
_WINDOW_PERIODS = 3.6  # of the usual pitch
_PITCH_RATIOS = (0.6, 2.2)  # the lowest and highest pitch, to the usual one
LOW_COST = 0.12  # strength lost for each octave down: two periods match as well as one does
JUMP_COST = 0.4  # and for each octave from the neighbours' pitch
VOICING_THRESHOLDS = (0.7, 0.42)  # in a frame of pure hiss, and in one with none
SILENCE_THRESHOLD = 0.025  # of the loudest frame's amplitude


@dataclass(frozen=True, slots=True)
class Periods:
    """Positions and lengths are in samples of the recording."""

    frames: Floats  # the middle of each analysis frame
    voiced: NDArray[np.bool_]  # for each frame
    hertz: Floats  # for each frame, drawn straight across unvoiced ones
    centres: Floats  # of the periods, which carry on through unvoiced stretches

    def voiced_at(self, positions: Floats) -> NDArray[np.bool_]:
        return np.interp(positions, self.frames, self.voiced) >= 0.5

    def nearest(self, positions: Floats) -> tuple[Floats, Floats]:
        """The centre and length of the period nearest to each position."""
        places = np.interp(positions, self.centres, np.arange(len(self.centres)))
        index = np.rint(places).astype(np.intp)
        return self.centres[index], np.gradient(self.centres)[index]


class Analysis(NamedTuple):
    step: int  # samples of the recording for each at the low rate, in which the rest are counted
    width: int  # of a frame
    hop: int
    usual_lag: float
    shortest_lag: int
    longest_lag: int


@lru_cache(maxsize=8)
def analysis_for(rate: int, usual_hertz: float) -> Analysis:
    step = max(rate // _ANALYSIS_RATE, 1)
    low_rate = rate / step
    lag = low_rate / usual_hertz
    longest, shortest = (int(lag / ratio) for ratio in _PITCH_RATIOS)
    width, hop = round(_WINDOW_PERIODS * lag), round(_HOP_SECONDS * low_rate)
    return Analysis(step, width, hop, lag, shortest, longest)


def find_periods(samples: Samples, rate: int, usual_hertz: float) -> Periods:
    """`usual_hertz` is the speaker's middle pitch; it need only be right to a few semitones."""
    analysis = analysis_for(rate, usual_hertz)
    step, width, hop = analysis.step, analysis.width, analysis.hop
    blocks = np.pad(samples, (0, width * step - len(samples) % step)).reshape(-1, step)
    low = _smoothed(blocks @ np.full(step, 1 / step, np.float32), 3).astype(np.float32)
    frames = sliding_window_view(np.pad(low, width // 2), width)[: len(low) : hop]
    power = np.square(blocks) @ np.full(step, 1 / step, np.float32)
    low_share = (_smoothed(low * low, width) / (_smoothed(power, width) + 1e-12))[::hop]
    thresholds = np.interp(low_share, (0, 0.5), VOICING_THRESHOLDS)
    lags, voiced = _track_pitch(frames, analysis, thresholds)
    middles = hop * np.arange(len(frames), dtype=np.float64)
    energy = np.square(np.diff(blocks, axis=1)) @ np.ones(step - 1, np.float32)
    centres = _period_centres(low, energy, np.interp(np.arange(len(low)), middles, lags))
    return Periods(middles * step, voiced, rate / step / lags, (centres + 0.5) * step)


def _track_pitch(
    frames: Samples, analysis: Analysis, thresholds: Floats
) -> tuple[Floats, NDArray[np.bool_]]:
    """Each frame's period and voicing. A second choice, near its neighbours', mends slips."""
    correlation, amplitude = _autocorrelation(frames, analysis.longest_lag + 2)
    audible = amplitude > SILENCE_THRESHOLD * amplitude.max()
    expected = np.full(len(frames), analysis.usual_lag)
    lags, heights = _peaks(correlation, analysis.shortest_lag)
    octaves = np.log2(lags)
    scores = np.minimum(heights, 1) - LOW_COST * octaves
    for jump_cost, span in ((0, 11), (JUMP_COST, 3)):
        jumps = np.abs(octaves - np.log2(expected)[:, None])
        best = np.arange(len(frames)), (scores - jump_cost * jumps).argmax(axis=1)
        voiced = _running_median(audible & (heights[best] > thresholds), 3) > 0
        if not voiced.any():
            break
        places = np.flatnonzero(voiced)
        expected = np.interp(best[0], places, _running_median(lags[best][places], span))
    return expected, voiced


def _autocorrelation(frames: Samples, lags: int) -> tuple[Samples, Samples]:
    """Divided by the window's own, as in Boersma (1993). Also each frame's amplitude."""
    window = np.hanning(frames.shape[1]).astype(np.float32)
    size = 32 * ((len(window) + lags) // 32 + 1)
    centred = frames - frames.mean(axis=1, keepdims=True)
    spectra = np.fft.rfft(np.vstack([window, centred * window]), size)
    raw = np.fft.irfft(np.square(spectra.real) + np.square(spectra.imag), size)[:, :lags]
    normalised = raw / (raw[:, :1] + 1e-12)
    return normalised[1:] / normalised[0], np.sqrt(np.abs(raw[1:, 0]))


def _peaks(correlation: Samples, shortest: int) -> tuple[Floats, Floats]:
    """The lag and height of each peak, placed between samples by a parabola."""
    before, at, after = (correlation[:, shortest + n : n - 1 or None] for n in (-1, 0, 1))
    is_peak = (at > before) & (at >= after)
    shift = 0.5 * (before - after) / np.where(is_peak, before - 2 * at + after - 1e-9, np.inf)
    heights = np.where(is_peak, at - 0.25 * (before - after) * shift, -1.0)
    return shortest + np.arange(at.shape[1]) + shift, heights


def _period_centres(low: Samples, energy: Samples, lags: Floats) -> Floats:
    """One point in each cycle of the fundamental, at the phase where the energy gathers.

    The fundamental's phase keeps the points in step from period to period, as the highest peak of
    each would not.
    """
    rough = np.cumsum(2 * np.pi / lags)
    angle = (rough % (2 * np.pi)).astype(np.float32)
    span = 2 * round(2 * float(np.sort(lags)[len(lags) // 2])) + 1
    drift = np.arctan2(_smoothed(-low * np.sin(angle), span), _smoothed(low * np.cos(angle), span))
    # Where there is no fundamental the drift is noise, and must not turn the phase back.
    turns = (np.diff(drift, prepend=0) + np.pi) % (2 * np.pi) - np.pi
    phase = np.maximum.accumulate(rough + np.cumsum(turns))
    angle = (phase % (2 * np.pi)).astype(np.float32)
    weight = np.sqrt(energy) * _smoothed(np.abs(low), span)
    cycles = (phase - np.arctan2(weight @ np.sin(angle), weight @ np.cos(angle))) / (2 * np.pi)
    whole = np.arange(np.floor(cycles[0]), np.ceil(cycles[-1]) + 1)
    return np.interp(whole, cycles, np.arange(len(low)))


def _smoothed(values: Samples, span: int) -> Samples:
    window = np.hanning(span + 2)[1:-1].astype(np.float32)
    full = np.convolve(values, window / window.sum())
    return full[span // 2 : span // 2 + len(values)]


def _running_median(values: Floats | NDArray[np.bool_], span: int) -> Floats:
    around = np.arange(len(values))[:, None] + np.arange(span) - span // 2
    ordered = np.sort(values.take(around, mode="clip"), axis=1)
    return ordered[:, span // 2].astype(np.float64)
