"""Where Kokoro would put each phone, and the frames that put its syllables where the plan does.

Times here are milliseconds from the start of the model's output.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from accentor.synth_frontend.phones import VOWELS
from accentor.voices.kokoro.network import FRAME_MS, STEP_MS
from accentor.voices.kokoro.prosody import Mask
from accentor.voices.kokoro.tokens import Tokens
from accentor.voices.reshaping.periods import Floats
from accentor.voices.reshaping.runs import Run
from accentor.voices.voice import Samples

_SONORANTS = VOWELS | {"L", "R"}
_AUDIBLE_ENERGY = 1.0
_SPACE_TO_WORD_BEFORE = 0.35
_SPILL_MS = 100  # the most that a phone reaches into a pause
_OWN_STRETCH = (0.35, 2.5)  # of a syllable, that the model can do alone
_OWN_SLACK_MS = (40, 150)  # beyond those, since its own lengths are roughly known
_HELPED_STRETCH = (0.6, 1.6)  # that it is asked for, where PSOLA must do the rest
_PAUSE_MS = (150, 400)  # the shortest and longest that the model is asked for
_OPENING_MS, _CLOSING_MS = 300, 500  # the model's usual silence
_MOST_SHIFT = 1.75  # frames by which a token may be moved, to give each a whole one


@dataclass(frozen=True, slots=True)
class Timing:
    frames: Floats  # of each token
    bounds: list[Floats]  # for each run, where each syllable starts and where the last ends


def step_times(count: int) -> Floats:
    return STEP_MS * (np.arange(count) + 0.5)


def phone_times(tokens: Tokens, frames: Floats, energy: Samples) -> tuple[Floats, Floats]:
    """Starts and ends. Two words share a space; beside a pause, the energy shows the edge."""
    silent = step_times(len(energy))[energy < _AUDIBLE_ENERGY]
    sounds_from = FRAME_MS * np.r_[0, 0, np.cumsum(frames)]
    starts, ends = sounds_from[tokens.starts], sounds_from[tokens.ends]
    gaps = np.subtract([*tokens.starts, len(frames) + 1], [-1, *tokens.ends])
    for after in np.flatnonzero(gaps == 1):
        shared = _SPACE_TO_WORD_BEFORE * (starts[after] - ends[after - 1])
        starts[after] = ends[after - 1] = ends[after - 1] + shared
    for after in np.flatnonzero(gaps > 1):
        if after:
            end = ends[after - 1]
            latest = min(end + _SPILL_MS, sounds_from[tokens.ends[after - 1] + 1])
            ends[after - 1] = silent[silent >= end].min(initial=latest)
        if after < len(starts):
            heard = sounds_from[tokens.starts[after] + 1] - STEP_MS
            earliest = max(heard - _SPILL_MS, ends[after - 1] + 1 if after else 1)
            starts[after] = silent[silent < heard].max(initial=earliest)
    return starts, ends


def fit_timing(runs: Sequence[Run], tokens: Tokens, frames: Floats, energy: Samples) -> Timing:
    """From the model's own frames and energy. Inside a syllable, tokens keep their proportions."""
    starts, ends = phone_times(tokens, frames, energy)
    edges = FRAME_MS * np.r_[0, np.cumsum(frames)]
    points, all_bounds, phone = [(0.0, 0.0)], [], 0  # the model's own times, and the fitted ones
    pauses = [_OPENING_MS, *(after.start_ms - run.end_ms for run, after in pairwise(runs))]
    for run, pause_ms in zip(runs, pauses, strict=True):
        places = phone + np.cumsum([0, *(len(syllable.phones) for syllable in run.syllables)])
        own = np.r_[starts[places[:-1]], ends[places[-1] - 1]]
        start = points[-1][1] + np.clip(pause_ms, *_PAUSE_MS)
        bounds = start + np.r_[0, np.cumsum(_lengths(run, np.diff(own)))]
        points += zip(own, bounds, strict=True)
        # The first symbol sounds within the pause's token, for as long as the model likes.
        if own[0] < (second := edges[tokens.starts[phone]]) < own[1]:
            points.insert(
                1 - len(own), (second, start + min(second - own[0], (bounds[1] - start) / 2))
            )
        all_bounds.append(bounds)
        phone = places[-1]
    points.append((edges[-1], FRAME_MS * np.ceil((points[-1][1] + _CLOSING_MS) / FRAME_MS)))
    moved = np.interp(edges, *np.transpose(points)) / FRAME_MS
    return Timing(np.diff(_in_whole_frames(moved)), all_bounds)


def last_vowels(runs: Sequence[Run], tokens: Tokens, frames: Floats, energy: Samples) -> Mask:
    """The steps in which the vowels of each run's last word sound, with its l and r."""
    times, phones = step_times(len(energy)), [phone for run in runs for phone in run.phones]
    starts, ends = phone_times(tokens, frames, energy)
    mask = np.zeros(len(times), np.bool_)
    for run, end in zip(runs, np.cumsum([len(run.phones) for run in runs]), strict=True):
        for place in range(end - len(Run(run.words[-1:]).phones), end):
            if phones[place] in _SONORANTS:
                mask |= (starts[place] <= times) & (times < ends[place])
    return mask


def _in_whole_frames(edges: Floats) -> Floats:
    """The model learnt from tokens of one frame or more. In fast speech they must share frames."""
    spare = edges - np.arange(len(edges))
    early, late = np.minimum.accumulate(spare[::-1])[::-1], np.maximum.accumulate(spare)
    whole = np.rint((early + late) / 2) + np.arange(len(edges))
    return whole if abs(whole - edges).max() <= _MOST_SHIFT else edges


def _lengths(run: Run, own: Floats) -> Floats:
    planned = np.diff(run.syllable_bounds)
    shortest, longest = np.outer(_OWN_STRETCH, own)
    if np.all((shortest - _OWN_SLACK_MS[0] <= planned) & (planned <= longest + _OWN_SLACK_MS[1])):
        return planned
    return np.clip(planned, _HELPED_STRETCH[0] * own, _HELPED_STRETCH[1] * own)
