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
_LEAD_SECONDS = 0.03  # a model starts each sound this long before its token
_AUDIBLE = 0.02 * LEVEL
_TRIAL = "wiː wɪl mˈɛʒə ðə lˈɛvəl ənd pˈɪtʃ əv ðɪs vˈɔɪs"
_USUAL_TO_TRIAL = 0.87  # the trial phrase is said higher than most speech
_BASE_TO_USUAL = 0.9  # and most of a plan's tune lies above its base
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
        syllable_ms = [sum(s.phone_ms) for word in run.words for s in word.syllables]
        frames = self._network.own_frames(tokens.ids)
        for (start, end), ms in zip(pairwise(tokens.bounds), syllable_ms, strict=True):
            frames[start:end] = _stretched(frames[start:end], ms * self.rate / 1000 / self._frame)
        samples = self._gain * self._network.speak(tokens.ids, frames)
        starts = self._frame * np.r_[0, np.cumsum(frames)][tokens.bounds[1:-1]]
        first, last = _audible_part(samples, round(self._frame))
        positions = np.r_[first, np.clip(starts - _LEAD_SECONDS * self.rate, first, last), last]
        return Recording(samples, positions, np.cumsum([0, *syllable_ms], dtype=np.float64))


def _stretched(frames: Floats, total: float) -> Floats:
    """Whole frames in the model's own proportions. Each token keeps one, as it did in training."""
    total = np.clip(total, _STRETCH[0] * frames.sum(), _STRETCH[1] * frames.sum())
    spare = np.maximum(frames - 1, 0.01)
    ends: Floats = np.rint(np.cumsum(spare) / spare.sum() * max(total - len(frames), 0))
    return 1 + np.diff(ends, prepend=0)


def _audible_part(samples: Samples, frame: int) -> tuple[int, int]:
    """Sound spills into the tokens that open and close a run, so its ends are found by level."""
    levels = samples[: len(samples) // frame * frame].reshape(-1, frame).std(axis=1)
    audible = levels > _AUDIBLE
    first, last = int(audible.argmax()), len(audible) - int(audible[::-1].argmax())
    return max(first - 1, 0) * frame, last * frame
