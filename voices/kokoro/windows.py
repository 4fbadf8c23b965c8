"""Sounds a passage's features a window at a time, so that playback can start early."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from accentor.voices.kokoro.network import STEP, STEP_MS, Features, Network
from accentor.voices.voice import Samples

_FIRST_MS, _LONGEST_MS = 1000, 5000  # memory grows with a window
_WHOLE_MS = 3800  # cutting so short an opening would cost more in quality than it saves in time
_GROWTH = 0.5  # of the time that has sounded
_CONTEXT_STEPS = 4


class Sound:
    """A passage's samples, made as they are read. It is read from start to end, once."""

    def __init__(self, network: Network, features: Features, span: range, lead_ms: float) -> None:
        """`span` has the steps that may be read, and `lead_ms` is the time before it."""
        self._blocks = _blocks(network, features, cuts(features.energy, span, lead_ms))
        self._start, self._block = span.start * STEP, np.zeros(0, np.float32)

    def read(self, start: int, length: int) -> Iterator[Samples]:
        end = start + length
        while start < end:
            while start >= self._start + len(self._block):
                self._start, self._block = self._start + len(self._block), next(self._blocks)
            part = self._block[start - self._start : end - self._start]
            start += len(part)
            yield part


def cuts(energy: Samples, span: range, lead_ms: float) -> list[int]:
    """Each window can be made while those before it play, and ends where a join is least heard."""
    if not lead_ms and len(span) * STEP_MS <= _WHOLE_MS:
        return [span.start, span.stop]
    found = [span.start]
    while True:
        ahead_ms = lead_ms + (found[-1] - span.start) * STEP_MS
        longest = int(min(_FIRST_MS + _GROWTH * ahead_ms, _LONGEST_MS) / STEP_MS)
        if span.stop - found[-1] <= longest * 1.25:
            return [*found, span.stop]
        first = found[-1] + longest // 2
        last = min(found[-1] + longest, span.stop - longest // 2)
        found.append(first + int(energy[first:last].argmin()))


def _blocks(network: Network, features: Features, bounds: list[int]) -> Iterator[Samples]:
    """Each window is made with some context, and fades in as the last one's context fades out."""
    rising, before = np.linspace(0, 1, STEP, dtype=np.float32), None
    for start, end in pairwise(bounds):
        first = max(start - _CONTEXT_STEPS, 0)
        samples = network.generate(features, first, end + _CONTEXT_STEPS)
        block, after = np.split(samples[(start - first) * STEP :], [(end - start) * STEP])
        if before is not None:
            block[:STEP] = before + rising * (block[:STEP] - before)
        before = after[:STEP]
        yield block
