"""The `[accents]` table of a variant."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from accentor.synth_frontend.typed_data import Between

Semitones = Annotated[float, Between(-24, 24)]
Share = Annotated[float, Between(0, 1)]


@dataclass(frozen=True, slots=True)
class PitchSettings:
    """Levels are semitones above the voice's base."""

    first_peak: Semitones
    later_phrase_peak: Semitones
    lowest_peak: Semitones
    nuclear_peak: Semitones
    moderate_peak: Semitones
    strong_peak: Semitones
    downstep: Share
    declination: Semitones
    fall_end: Semitones
    rise_end: Semitones
    continue_end: Semitones
    aside_range: Share
    exclamation_lift: Semitones


@dataclass(frozen=True)
class AccentSettings:
    accents: bool
    tune: bool
    longest_phrase: Annotated[int, Between(4, 200)]  # syllables
    break_threshold: Share
    accent_threshold: Share
    given_within: Annotated[int, Between(0, 200)]  # words
    rules: Mapping[str, bool]  # by the name that a rule leaves in `why`
    pitch: PitchSettings

    @cached_property
    def chosen(self) -> dict[type, list[Any]]:
        """Where the registry remembers the rules of each kind that are on."""
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "chosen"}
