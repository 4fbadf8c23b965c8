"""The `[accents]` table of a variant."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any

from accentor.synth_frontend.records import record
from accentor.synth_frontend.tune.settings import FittedPitchSettings, PitchSettings, Share
from accentor.synth_frontend.typed_data import Between


@record
class AccentSettings:
    accents: bool
    tune: bool
    fitted_tune: bool
    longest_phrase: Annotated[int, Between(4, 200)]  # syllables
    break_threshold: Share
    accent_threshold: Share
    given_within: Annotated[int, Between(0, 200)]  # words
    rules: Mapping[str, bool]  # by the name that a rule leaves in `why`
    pitch: PitchSettings
    fitted_pitch: FittedPitchSettings

    @cached_property
    def chosen(self) -> dict[type, list[Any]]:
        """Where the registry remembers the rules of each kind that are on."""
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "chosen"}
