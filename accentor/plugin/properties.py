"""pyttsx3's properties, and what they mean to the planner."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any

from accentor.durations.delivery import BOUNDS
from accentor.planner import PathLike, Planner, checked_number, make_planner
from accentor.plugin.stock_voices import our_voice
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.catalogue import (
    default_voice,
    describe,
    installed_voices,
    is_female,
    open_voice,
)

NATURAL_WORDS_A_MINUTE = 160
NORMAL_PITCH, PITCH_STEPS_AN_OCTAVE = 50, 58  # pyttsx3's scale, as eSpeak NG sounds it

_NUMBER_RANGES = {
    "rate": (
        BOUNDS["rate"][0] * NATURAL_WORDS_A_MINUTE,
        BOUNDS["rate"][1] * NATURAL_WORDS_A_MINUTE,
    ),
    "volume": (0.0, 1.0),
    "pitch": (BOUNDS["pitch"][0], 100),
}


@dataclass(frozen=True, slots=True)
class Properties:
    voice: str = field(default_factory=default_voice)
    rate: float = NATURAL_WORDS_A_MINUTE
    volume: float = 1.0
    pitch: float = 0.0  # semitones up to 24; above that, on pyttsx3's scale
    variant: PathLike = "default"
    lexicon: PathLike | None = None
    input: str | None = None
    punctuation: str = "none"
    rules: PathLike | None = None

    def get(self, name: str) -> Any:
        if name == "voices":
            return _voice_records()
        if name not in PROPERTY_NAMES:
            raise KeyError(f"unknown property {name}")  # as pyttsx3 documents
        return getattr(self, name)

    def changed(self, name: str, value: Any) -> Properties:
        """Checks the value now, so that a bad one spoils no later utterance."""
        if name not in PROPERTY_NAMES:
            raise InputError(f"unknown property '{name}'; {suggestion(name, PROPERTY_NAMES)}")
        if name in _NUMBER_RANGES:
            value = _clipped(name, value)
        if name == "voice":
            value = self.voice if value is None else our_voice(str(value))
            open_voice(value)
        properties = replace(self, **{name: value})
        properties.planner()
        return properties

    def planner(self) -> Planner:
        decibels = 20 * math.log10(self.volume) if self.volume else -math.inf
        return make_planner(
            variant=self.variant,
            lexicon=self.lexicon,
            rate=self.rate / NATURAL_WORDS_A_MINUTE,
            pitch=_semitones(self.pitch),
            volume=max(decibels, BOUNDS["volume"][0]),
            input=self.input,
            punctuation=self.punctuation,
            rules=self.rules,
        )


PROPERTY_NAMES = tuple(each.name for each in fields(Properties))


def _semitones(pitch: float) -> float:
    if pitch <= BOUNDS["pitch"][1]:
        return pitch
    return 12 * (pitch - NORMAL_PITCH) / PITCH_STEPS_AN_OCTAVE


def _clipped(name: str, value: Any) -> Any:
    """pyttsx3 promises to clip a number that is out of range."""
    low, high = _NUMBER_RANGES[name]
    clipped = min(max(value, low), high) if isinstance(value, Real) else value
    checked_number(name, clipped, (low, high))
    return clipped


def _voice_records() -> list[Any]:
    from pyttsx3.voice import Voice

    return [
        Voice(name, describe(name), ["en-US"], "female" if is_female(name) else "male")
        for name in installed_voices()
    ]
