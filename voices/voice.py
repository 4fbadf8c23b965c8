"""What every voice offers, and the plan's times and pitch in the form that voices need."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.model import Phrase, Sentence

Samples = NDArray[np.float32]


class Voice(Protocol):
    """Sounds a plan's phones, times and pitch, and makes no linguistic decision."""

    rate: int  # samples a second

    @property
    def base_hertz(self) -> float:
        """The pitch at which it speaks the plan's zero semitones."""
        ...

    def render(self, sentence: Sentence) -> Iterator[Samples]:
        """Mono chunks that fill the sentence's time exactly, pauses included.

        They start at `sample_at(sentence.start_ms)` and end at `sample_at(sentence.end_ms)`. Peaks
        stay below 1; the caller applies volume. Several threads may call this at once.
        """
        ...


def sample_at(ms: int, rate: int) -> int:
    """Counted from the start of the document, so that rounding never adds up."""
    return ms * rate // 1000


def fitted_length(samples: Samples, length: int) -> Samples:
    """Cut, or filled with silence: rounding can leave sound a sample longer or shorter."""
    return np.pad(samples[:length], (0, max(length - len(samples), 0)))


def pitch_points(phrases: Iterable[Phrase]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Document milliseconds and semitones, ready for `np.interp`; level if the plan has no tune."""
    points = [
        (syllable.start_ms + fraction * sum(syllable.phone_ms), semitones)
        for phrase in phrases
        for word in phrase.words
        for syllable in word.syllables
        for fraction, semitones in syllable.pitch
    ]
    times, semitones = np.array(points or [(0.0, 0.0)], dtype=np.float64).T
    return times, semitones
