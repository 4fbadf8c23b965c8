"""Pitch-synchronous overlap-add (Moulines and Charpentier, 1990), a block at a time.

A grain is a piece of the recording, faded in and out around a mark. Voiced grains are one glottal
period each and are laid at the new pitch. Unvoiced grains are short, and only follow the new time.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from accentor.voices.reshaping.periods import Floats, Periods
from accentor.voices.voice import Samples

BLOCK = 1 << 15  # samples; it bounds memory however long a phone lasts
GRID = 16  # samples between the points at which pitch and voicing are read
NOISE_GRAINS_A_SECOND = 250
NOISE_SCATTER_SECONDS = 0.006
_CHANCES = 8192  # before they repeat: half a minute of noise
_PCG_MULTIPLIER = 0x2360ED051FC65DA44385DF649FCCF645
_PCG_STATE, _PCG_INCREMENT = 0x1AA1B5345996452D09585EB7A69561E3, 0x418DDADB3AF71A82588133BC447873A9


@dataclass(frozen=True, slots=True)
class Curve:
    """Straight lines between points, over the samples of the output."""

    at: Floats
    values: Floats

    def __call__(self, positions: Floats) -> Floats:
        return np.interp(positions, self.at, self.values)


@dataclass(frozen=True, slots=True)
class _Grains:
    marks: NDArray[np.intp]  # in the output
    centres: NDArray[np.intp]  # in the recording
    reach: Floats  # the most samples that a grain may take on either side


def psola(
    samples: Samples, rate: int, periods: Periods, warp: Curve, hertz: Curve, length: int
) -> Iterator[Samples]:
    """`length` samples. `warp` gives the place in the recording for each, and `hertz` the pitch."""
    start, drawn, last = 0, 0, None
    while start < length:
        marks = _place_marks(start, min(BLOCK, length - start), rate, periods, warp, hertz)
        grains = _choose_grains(marks, rate, periods, warp, chances(drawn, len(marks)))
        if last is not None:  # blocks share the grain at which they meet
            grains.centres[0], grains.reach[0] = last.centres[-1], last.reach[-1]
        yield _overlap_add(samples, grains)[: length - start]
        start, drawn, last = int(marks[-1]), drawn + len(marks), grains


def chances(first: int, count: int) -> Floats:
    """Part of an endless row of random numbers from -1 to 1, which is the same each time."""
    enough = min(1 << (first + count).bit_length(), _CHANCES)
    return _first_chances(enough).take(np.arange(first, first + count), mode="wrap")


@cache
def _first_chances(count: int) -> Floats:
    """Those of `np.random.default_rng(0)`, whose import costs 10 ms and 5 MB. It is a PCG64."""
    state, words = _PCG_STATE, []
    for _ in range(count):
        state = (state * _PCG_MULTIPLIER + _PCG_INCREMENT) % 2**128
        folded, turn = (state >> 64 ^ state) % 2**64, state >> 122
        words.append((folded >> turn | folded << 64 - turn) % 2**64 >> 11)
    return np.asarray(np.array(words) / 2**52 - 1)


def _place_marks(
    start: int, count: int, rate: int, periods: Periods, warp: Curve, hertz: Curve
) -> NDArray[np.intp]:
    """A mark at each whole cycle, from `start` to the first that is `count` samples on."""
    longest_gap = rate / min(hertz.values.min(), NOISE_GRAINS_A_SECOND)
    grid = np.arange(start, start + count + longest_gap + 3 * GRID, GRID, dtype=np.float64)
    speed = np.where(periods.voiced_at(warp(grid)), hertz(grid), NOISE_GRAINS_A_SECOND)
    cycles = (np.cumsum(speed) - speed) * (GRID / rate)
    marks = np.rint(np.interp(np.arange(int(cycles[-1]) + 1), cycles, grid)).astype(np.intp)
    return marks[: np.searchsorted(marks, start + count) + 1]


def _choose_grains(
    marks: NDArray[np.intp], rate: int, periods: Periods, warp: Curve, shifts: Floats
) -> _Grains:
    places = warp(marks.astype(np.float64))
    voiced = periods.voiced_at(places)
    centres, lengths = periods.nearest(places)
    # Noise repeated at even steps would hum, so stretched noise is taken from here and there.
    stretch = np.clip(2 - 2 * np.gradient(places) / np.gradient(marks), 0, 1)
    scatter = stretch * shifts * NOISE_SCATTER_SECONDS * rate
    centres = np.where(voiced, centres, places + scatter)
    return _Grains(marks, np.rint(centres).astype(np.intp), np.where(voiced, lengths, np.inf))


def _overlap_add(samples: Samples, grains: _Grains) -> Samples:
    """Between two marks the first grain fades out as the second fades in."""
    gaps = np.diff(grains.marks)
    since = np.arange(gaps.sum()) - np.repeat(grains.marks[:-1] - grains.marks[0], gaps)
    until = np.repeat(gaps, gaps) - since
    output = np.zeros(len(since), np.float32)
    for side, distance, offset in ((slice(-1), since, since), (slice(1, None), until, -until)):
        reach = np.clip(grains.reach[side], 1, gaps)
        steps = np.repeat((np.pi / reach).astype(np.float32), gaps)
        window = 1 + np.cos(np.minimum(distance.astype(np.float32) * steps, np.float32(np.pi)))
        taken = samples.take(np.repeat(grains.centres[side], gaps) + offset, mode="clip")
        output += taken * window
    return output * np.float32(0.5)
