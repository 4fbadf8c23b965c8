"""The `[accents.pitch]` and `[accents.fitted_pitch]` tables of a variant."""

from __future__ import annotations

from typing import Annotated, Any

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.records import record
from accentor.synth_frontend.typed_data import Between

Semitones = Annotated[float, Between(-24, 24)]
Share = Annotated[float, Between(0, 1)]


@record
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


# The keys of `[accents.pitch]` that the fitted tune obeys too.
SHARED_PITCH_KEYS = frozenset(
    {"moderate_peak", "strong_peak", "fall_end", "rise_end", "aside_range", "exclamation_lift"}
)


@record
class FittedPitchSettings:
    range: Annotated[float, Between(0, 4)]
    accent_lift: Semitones
    deaccent_step: Semitones
    paragraph_start: Semitones
    paragraph_end: Semitones


def choose_tune(inherited: dict[str, Any], changes: Any) -> None:
    """Gives a variant the tune whose keys it sets, so that none of them is ignored.

    Both arguments are `[accents]` tables, and `changes` is amended.
    """
    if not isinstance(changes, dict):
        return
    pitch, fitted = (_table(changes, name) for name in ("pitch", "fitted_pitch"))
    rule_keys = pitch.keys() & inherited["pitch"].keys() - SHARED_PITCH_KEYS
    if rule_keys or fitted:
        changes.setdefault("fitted_tune", not rule_keys)
    is_fitted = changes.get("fitted_tune")
    table, keys = ("pitch", rule_keys) if is_fitted else ("fitted_pitch", fitted.keys())
    for key in sorted(keys & inherited[table].keys()):
        if changes[table][key] != inherited[table][key]:
            tune = "fitted" if is_fitted else "rule"
            raise InputError(f"accents.{table}.{key} does not act in the {tune} tune")


def _table(section: dict[str, Any], name: str) -> dict[str, Any]:
    table = section.get(name)
    return table if isinstance(table, dict) else {}
