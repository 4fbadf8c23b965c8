"""Has a voice sound a plan, and adds what all voices share: volume and marks."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from accentor.synth_frontend.model import Sentence
from accentor.voices.audio import Audio
from accentor.voices.limiter import limited
from accentor.voices.marks import Mark, sentence_marks
from accentor.voices.voice import Samples, Voice, sample_at

VOLUME_RAMP_MS = 8  # a step in gain would click

Speak = Callable[[Iterable[Sentence]], Iterator[Audio]]
"""Gives chunks that fill each sentence's time in turn. The sentences need not share a clock."""


def render(sentences: Iterable[Sentence], voice: Voice, marks: bool = True) -> Iterator[Audio]:
    for sentence in sentences:
        yield from _render_sentence(sentence, voice, sentence_marks(sentence) if marks else ())


def _render_sentence(sentence: Sentence, voice: Voice, marks: Iterable[Mark]) -> Iterator[Audio]:
    waiting = deque(marks)
    gain = _gain_points(sentence, voice.rate)
    position = sample_at(sentence.start_ms, voice.rate)
    last = sample_at(sentence.end_ms, voice.rate)
    for samples in _sound(sentence, voice):
        end = position + len(samples)
        if gain:
            samples = limited(samples * np.interp(np.arange(position, end), *gain))
        reached = []
        while waiting and (end >= last or sample_at(waiting[0].start_ms, voice.rate) < end):
            reached.append(waiting.popleft())
        yield Audio(samples, voice.rate, tuple(reached))
        position = end
    if waiting:  # a sentence of marks alone takes no time
        yield Audio(np.zeros(0, np.float32), voice.rate, tuple(waiting))


def _sound(sentence: Sentence, voice: Voice) -> Iterator[Samples]:
    if not any(word.delivery.voice for word in sentence.words):
        return voice.render(sentence)
    from accentor.voices.casting import render_cast

    return render_cast(sentence, voice)


def _gain_points(sentence: Sentence, rate: int) -> tuple[list[int], list[float]] | None:
    """Sample numbers and their gains, or None where the volume is left alone."""
    words = sentence.words
    if not any(word.delivery.volume for word in words):
        return None
    positions, gains = [], []
    for word in words:
        ramp = min(VOLUME_RAMP_MS, word.end_ms - word.start_ms) // 2
        positions += [sample_at(word.start_ms + ramp, rate), sample_at(word.end_ms - ramp, rate)]
        gains += [10 ** (word.delivery.volume / 20)] * 2
    return positions, gains
