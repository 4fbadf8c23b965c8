"""Has a Piper model say a run, with each syllable as long as the plan asks."""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

import numpy as np

from accentor.synth_frontend.errors import InputError
from accentor.voices.piper.network import Network
from accentor.voices.piper.tokens import read_description, spell, to_ids
from accentor.voices.reshaping.periods import Floats, find_periods
from accentor.voices.reshaping.runs import Run
from accentor.voices.reshaping.voice import LEVEL, Recording
from accentor.voices.voice import Samples

_STRETCH = (0.75, 1.4)  # further than this the model slurs, so PSOLA does the rest
_LEAD_MS = 30  # a model starts each sound this long before its token
_OVERHANG_MS = 10  # and ends a run this long after its last
_CLOSING_MS = 320  # more silence after a run, for its sound to die away in
_SLACK_MS, _CLIPPED_MS = 25, 10  # that a syllable may be off its time, and a run's start be cut
_AUDIBLE = 0.02 * LEVEL
_TRIAL = "wiː wɪl mˈɛʒə ðə lˈɛvəl ənd pˈɪtʃ əv ðɪs vˈɔɪs"
_USUAL_TO_TRIAL = 0.92  # the trial phrase is said higher than most speech
_BASE_TO_USUAL = 0.96  # and more of a tune lies above its base than below
_ANY_SPEAKER_HERTZ = 130.0  # pitch is found from 78 to 286 Hz


class Piper:
    """A model says one trial phrase as it is opened, to show its level and its pitch."""

    most_phones = 100

    def __init__(self, graph: Path, description: Path) -> None:
        self._description = read_description(description)
        self._network = Network(graph)
        self.rate = self._description.rate
        ids = to_ids(_TRIAL, self._description)
        frames = self._network.own_frames(ids)
        trial = self._network.speak(ids, frames)
        periods = find_periods(trial, self.rate, _ANY_SPEAKER_HERTZ)
        if not periods.voiced.any():
            raise InputError(f"the Piper model {graph} makes no voiced sound")
        self._frame = len(trial) / frames.sum()
        self._gain = np.float32(LEVEL / trial.std())
        self.usual_hertz = _USUAL_TO_TRIAL * float(np.median(periods.hertz[periods.voiced]))
        self.base_hertz = _BASE_TO_USUAL * self.usual_hertz

    def record(self, run: Run) -> Recording:
        tokens = spell(run, self._description)
        due_ms, frame_ms = run.syllable_bounds, 1000 * self._frame / self.rate
        frames = self._network.own_frames(tokens.ids)
        token_ends = np.r_[due_ms[1:-1] + _LEAD_MS, due_ms[-1] - _OVERHANG_MS] / frame_ms
        for (start, end), due in zip(pairwise(tokens.bounds), token_ends, strict=True):
            # What one syllable gains or loses, the next makes good.
            wanted = due - frames[tokens.bounds[0] : start].sum()
            frames[start:end] = _stretched(frames[start:end], wanted)
        frames[tokens.bounds[-1] + 1] += round(_CLOSING_MS / frame_ms)
        samples = self._gain * self._network.speak(tokens.ids, frames)
        bounds_ms = frame_ms * np.r_[0, np.cumsum(frames)][tokens.bounds]
        first_ms = max(frame_ms * _first_audible(samples, round(self._frame)) - frame_ms, 0)
        said_ms = np.r_[first_ms, bounds_ms[1:-1] - _LEAD_MS, bounds_ms[-1] + _OVERHANG_MS]
        positions = _anchors(np.maximum.accumulate(said_ms), due_ms) * self.rate / 1000
        return Recording(samples, positions, due_ms, natural=True)


def _anchors(said_ms: Floats, due_ms: Floats) -> Floats:
    """Any stretching by PSOLA is heard, so a syllable that is nearly on time is left alone."""
    errors = said_ms - due_ms
    shift = max(np.clip(np.median(errors), errors[0] - _SLACK_MS, errors[0] + _CLIPPED_MS), 0)
    slack = np.minimum(_SLACK_MS, np.gradient(due_ms) / 3)
    return np.maximum.accumulate(said_ms - np.clip(errors - shift, -slack, slack))


def _stretched(frames: Floats, total: float) -> Floats:
    """Whole frames in the model's own proportions. Each token keeps one, as it did in training."""
    total = np.clip(total, _STRETCH[0] * frames.sum(), _STRETCH[1] * frames.sum())
    spare = np.maximum(frames - 1, 0.01)
    ends: Floats = np.rint(np.cumsum(spare) / spare.sum() * max(total - len(frames), 0))
    return 1 + np.diff(ends, prepend=0)


def _first_audible(samples: Samples, frame: int) -> int:
    """Sound spills into the token that opens a run, so its first frame is found by level."""
    levels = samples[: len(samples) // frame * frame].reshape(-1, frame).std(axis=1)
    return int((levels > _AUDIBLE).argmax())
