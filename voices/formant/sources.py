"""The two sources of sound, glottal pulses and noise, laid out as [sample in frame, frame].

The formants above F4 never move, so they are applied here, once, by convolution.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from accentor.voices.formant.resonators import FRAME, RATE, Floats, impulse_response

Resonance = Sequence[float]  # frequency and bandwidth

NOISE_FRAMES = 509  # the noise repeats after two and a half seconds
LOUDEST_PITCH = 260
_EDGE_SAMPLES = 6  # how far either side of a glottal closure its band-limited edge reaches
_EDGE_CUTOFF = 0.43  # of the sample rate


class Glottis:
    """Klatt and Klatt's (1990) source: the flow is x^2 - x^3 while the glottis is open."""

    def __init__(self, open_quotient: float, upper_formants: Floats) -> None:
        self._open_quotient = open_quotient
        self._upper_formants = upper_formants
        self._cycles = 0.0
        self._tail = np.zeros(len(upper_formants) - 1, np.float32)

    def vibrate(self, hertz: NDArray[np.float64]) -> tuple[Floats, Floats]:
        """The flow's derivative at each frame's pitch, and a sine in phase with it."""
        step = (hertz / RATE).astype(np.float32)[:, None]
        cycles = (self._cycles + np.cumsum(np.append(0, hertz)) * (FRAME / RATE)) % 1
        self._cycles = cycles[-1]
        phase = cycles[:-1, None].astype(np.float32) + np.arange(FRAME, dtype=np.float32) * step
        phase -= np.floor(phase)
        opened = np.maximum(phase - (1 - self._open_quotient), 0) / self._open_quotient
        pulses = opened * (2 - 3 * opened)
        from_closure = (phase - np.rint(phase)) / step
        near = np.abs(from_closure) < _EDGE_SAMPLES
        offsets = from_closure[near]
        pulses[near] += np.interp(offsets, *smooth_edge()) - (offsets >= 0)
        # Widely spaced harmonics are strong ones, and would overload a formant that they fell on.
        pulses *= np.minimum(LOUDEST_PITCH / RATE / step, 1)
        joined = np.concatenate((self._tail, pulses.ravel()))
        self._tail = joined[-len(self._tail) :]
        fundamental = np.sin((1 - 0.4 * self._open_quotient - phase) * (2 * np.pi))
        return _framed(np.convolve(joined, self._upper_formants, "valid")), _framed(fundamental)


@cache
def smooth_edge() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """A band-limited step. A plain one would alias, and make the voice rough."""
    offsets = np.linspace(-_EDGE_SAMPLES, _EDGE_SAMPLES, 193)
    slope = np.sinc(2 * _EDGE_CUTOFF * offsets) * np.hanning(len(offsets))
    return offsets, (np.cumsum(slope) - slope / 2) / slope.sum()


def cascade_response(formants: Iterable[Resonance]) -> Floats:
    """The impulse response of resonators in a row, with a gain of 1 at 0 Hz."""
    response = np.ones(1, np.float32)
    for formant in formants:
        response = np.convolve(response, impulse_response(*formant))[:FRAME]
    return np.asarray(response / response.sum())


def noise_loops(upper_formants: Floats, bands: Iterable[Resonance]) -> Floats:
    """Seeded noise that joins up with itself: breath, hiss, white, and then each fixed band.

    Hiss has nothing at either end of the spectrum, so a resonator makes a band of it. The white
    noise and the bands have a power of 1.
    """
    raw = np.frombuffer(random.Random(0).randbytes(2 * FRAME * NOISE_FRAMES), "<i2")
    white = raw.astype(np.float32) * (3**0.5 / 2**15)
    hiss = white - np.roll(white, 2)
    breath = _round_the_loop((white + np.roll(white, 1)) / 2, upper_formants)
    hisses = [_round_the_loop(hiss, impulse_response(*band)) for band in bands]
    loops = breath, hiss, white, *(band / band.std() for band in hisses)
    return np.stack([_framed(loop) for loop in loops])


def _round_the_loop(loop: Floats, response: Floats) -> Floats:
    """Not a product of matrices: that is quicker, but rounds by the number of threads."""
    return np.convolve(np.concatenate((loop[1 - len(response) :], loop)), response, "valid")


def _framed(samples: Floats) -> Floats:
    return np.ascontiguousarray(samples.reshape(-1, FRAME).T)
