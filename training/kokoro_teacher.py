"""Kokoro's own pitch and durations for a planned sentence, for the tune to learn from.

The decoder is not run, so a sentence takes a tenth of a second. Needs the extra `kokoro`.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from accentor.synth_frontend.model import Sentence
from accentor.voices.kokoro.network import FRAME_MS, STEP_MS, Network
from accentor.voices.kokoro.tokens import IDS, spell
from accentor.voices.neural.hub import fetch
from accentor.voices.reshaping.periods import Floats

_VOICED_HERTZ = 50
_AUDIBLE_ENERGY = 1.0
_SPACE_TO_WORD_BEFORE = 0.35
_SPILL_MS = 100  # the most that a phone reaches into a pause


@dataclass(frozen=True, slots=True)
class TaughtPhone:
    phone: str
    start_ms: float
    ms: float
    hertz: tuple[float | None, float | None]  # a quarter and three quarters through, if voiced


def teach(sentence: Sentence, speaker: Path) -> list[list[TaughtPhone]]:
    """Each word's phones, as Kokoro would say them given the words' stress and punctuation.

    `speaker` is a speaker's .bin file.
    """
    words, network = sentence.words, _network()
    tokens = spell(words, ["".join(mark for mark in w.after if mark in IDS) for w in words])
    encoding = network.encode(tokens.ids, np.fromfile(speaker, "<f4").reshape(-1, 256))
    frames = np.maximum(np.rint(encoding.frames), 1)
    hertz, energy = network.predict(encoding, frames)
    steps = STEP_MS * (np.arange(len(hertz)) + 0.5)
    starts, ends = _phone_times(tokens.starts, tokens.ends, frames, steps[energy < _AUDIBLE_ENERGY])

    def pitch(ms: float) -> float | None:
        voiced = np.interp(ms, steps, hertz > _VOICED_HERTZ) == 1
        return float(np.interp(ms, steps, hertz)) if voiced else None

    times = zip(starts.tolist(), (ends - starts).tolist(), strict=True)
    return [
        [
            TaughtPhone(phone, start, ms, (pitch(start + ms / 4), pitch(start + 3 * ms / 4)))
            for syllable in word.syllables
            for phone, (start, ms) in zip(syllable.phones, times, strict=False)
        ]
        for word in words
    ]


def _phone_times(
    first_tokens: list[int], next_tokens: list[int], frames: Floats, silent: Floats
) -> tuple[Floats, Floats]:
    """A space is shared by the phones on either side. Beside a pause, the energy shows the edge."""
    sounds_from = FRAME_MS * np.r_[0, 0, np.cumsum(frames)]
    starts, ends = sounds_from[first_tokens], sounds_from[next_tokens]
    starts[0] = silent[silent < ends[0] - FRAME_MS].max(initial=ends[0] - _SPILL_MS)
    for place, (end, start) in enumerate(zip(next_tokens, [*first_tokens[1:], -1], strict=True)):
        if start == end + 1:
            shared = _SPACE_TO_WORD_BEFORE * (starts[place + 1] - ends[place])
            ends[place] = starts[place + 1] = ends[place] + shared
        elif start != end:
            latest = min(ends[place] + _SPILL_MS, sounds_from[end + 1])
            ends[place] = silent[silent >= ends[place]].min(initial=latest)
    return starts, ends


@cache
def _network() -> Network:
    repository = "onnx-community/Kokoro-82M-v1.0-ONNX"
    return Network(fetch(repository, "onnx/model.onnx", "Kokoro model", "check the network"))
