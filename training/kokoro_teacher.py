"""Kokoro's own pitch and durations for a planned sentence, for the tune to learn from.

The decoder is not run, so a sentence takes a tenth of a second. Needs the extra `kokoro`.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from accentor.synth_frontend.model import Sentence
from accentor.voices.kokoro.files import model_file
from accentor.voices.kokoro.network import Network
from accentor.voices.kokoro.prosody import VOICED_HERTZ
from accentor.voices.kokoro.speaker import read_styles
from accentor.voices.kokoro.timing import phone_times, step_times
from accentor.voices.kokoro.tokens import spell_as_written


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
    tokens = spell_as_written(words)
    encoding = network.encode(tokens.ids, read_styles(speaker)[None, len(tokens.ids) - 3])
    frames = encoding.frames
    own = network.predict(encoding, frames)
    hertz, energy = own.hertz, own.energy
    steps = step_times(len(hertz))
    starts, ends = phone_times(tokens, frames, energy)

    def pitch(ms: float) -> float | None:
        voiced = np.interp(ms, steps, hertz > VOICED_HERTZ) == 1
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


@cache
def _network() -> Network:
    return Network(model_file())
