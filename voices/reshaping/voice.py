"""A voice made of an engine that says phones, and PSOLA to bring them to the plan."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

import numpy as np

from accentor.synth_frontend.model import Phrase, Sentence
from accentor.voices.limiter import limited
from accentor.voices.reshaping.detail import Detail, with_detail
from accentor.voices.reshaping.fastest import find_periods, psola
from accentor.voices.reshaping.periods import Floats, Periods
from accentor.voices.reshaping.psola import Curve
from accentor.voices.reshaping.runs import Run, split_phrase
from accentor.voices.voice import Samples, pitch_points, sample_at

LEVEL = 0.1  # root mean square of speech: -20 dBFS

_HERTZ_RANGE = (30.0, 1000.0)
_FADE_MS = 4
_DETAIL = Detail(slow_ms=200, most_semitones=1.5)  # more would sound better, and blur the tune
_MOST_SPILL_MS = 400  # of a run's dying sound, into its pause
_SPILL_INTO_BREAK_MS = 50  # the author asked for silence


@dataclass(frozen=True, slots=True)
class Recording:
    """A run as an engine said it, with the points at which it must meet the plan."""

    samples: Samples
    positions: Floats  # in `samples`
    due_ms: Floats  # for each position, from the run's start; the last is the run's end
    natural: bool = False  # its pitch has detail worth keeping, and its end dies away


class Engine(Protocol):
    rate: int
    most_phones: int  # in one run
    usual_hertz: float  # the middle of its own pitch
    base_hertz: float  # the plan's zero semitones

    def record(self, run: Run) -> Recording: ...


class ReshapedVoice:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.rate = engine.rate
        self.base_hertz = engine.base_hertz

    def render(self, sentence: Sentence) -> Iterator[Samples]:
        engine, rate = self._engine, self.rate
        for phrase in sentence.phrases:
            times, semitones = pitch_points([phrase])
            hertz = to_hertz(semitones, engine.base_hertz)
            end_ms = phrase.start_ms
            for run in split_phrase(phrase, engine.most_phones):
                recording, tune = engine.record(run), Curve(times - run.start_ms, hertz)
                spills = recording.natural and run.end_ms == phrase.speech_end_ms
                spill = spill_ms(phrase, phrase.pause_ms) if spills else 0
                end_ms = run.end_ms + spill
                length = sample_at(end_ms, rate) - sample_at(run.start_ms, rate)
                blocks = reshaped(recording, rate, engine.usual_hertz, tune, length)
                yield from finished(blocks, length, rate, spill // 2)
            yield from silence(sample_at(phrase.end_ms, rate) - sample_at(end_ms, rate), rate)


def spill_ms(phrase: Phrase, pause_ms: int) -> int:
    """How much of the pause after a phrase its sound may take to die away."""
    is_break = phrase.pinned_pause_ms is not None
    return min(pause_ms, _SPILL_INTO_BREAK_MS if is_break else _MOST_SPILL_MS)


def to_hertz(semitones: Floats, base_hertz: float) -> Floats:
    hertz: Floats = base_hertz * 2 ** (semitones / 12).clip(-10, 10)
    return hertz.clip(*_HERTZ_RANGE)


def reshaped(
    recording: Recording, rate: int, usual_hertz: float, tune: Curve, length: int
) -> Iterator[Samples]:
    """`length` samples. `tune` is Hertz over the milliseconds of the run."""
    periods = find_periods(recording.samples, rate, usual_hertz)
    due, positions = recording.due_ms * rate / 1000, recording.positions
    warp = Curve(*(np.concatenate([points, points[-1:] + rate]) for points in (due, positions)))
    hertz = Curve(tune.at * rate / 1000, tune.values)
    if recording.natural:
        hertz = _detailed(hertz, periods, warp, rate)
    return psola(recording.samples, rate, periods, warp, hertz, length)


def _detailed(hertz: Curve, periods: Periods, warp: Curve, rate: int) -> Curve:
    """The recording's frames carry the detail, so a stretched tune also keeps its own points."""
    at = np.interp(periods.frames, warp.values, warp.at)
    step_ms = 1000 * (periods.frames[1] - periods.frames[0]) / rate
    ratio = Curve(at, with_detail(hertz(at), periods.hertz, step_ms, _DETAIL) / hertz(at))
    points = np.union1d(at, hertz.at)
    return Curve(points, hertz(points) * ratio(points))


def finished(
    blocks: Iterable[Samples], length: int, rate: int, fade_out_ms: int = 0
) -> Iterator[Samples]:
    """A run starts and ends at zero, so that it joins its neighbours without a click."""
    fade_in, fade_out = (round(ms * rate / 1000) for ms in (_FADE_MS, max(fade_out_ms, _FADE_MS)))
    start = 0
    for block in blocks:
        end = start + len(block)
        rising, falling = _ramp(fade_in)[start:end], _ramp(fade_out)[length - end : length - start]
        block[: len(rising)] *= rising
        block[::-1][: len(falling)] *= falling
        yield limited(block)
        start = end


@lru_cache(maxsize=4)
def _ramp(length: int) -> Floats:
    return np.arange(length) / length


def silence(length: int, rate: int) -> Iterator[Samples]:
    """A second at a time."""
    for done in range(0, length, rate):
        yield np.zeros(min(rate, length - done), np.float32)
