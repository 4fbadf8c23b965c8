"""The `[nominals]` table of a variant."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Literal

from accentor.synth_frontend.records import record
from accentor.synth_frontend.typed_data import Between

Weight = Annotated[float, Between(0, 1000)]


@record
class NominalSettings:
    stress: Literal["votes", "right", "noun-noun-left"]
    listed: bool
    compound_rule: bool
    rhythm_rule: bool
    coordination: bool
    neighbours: bool
    rules: Mapping[str, bool]  # the switches of the user's own
    sequences: Mapping[str, Weight]
    votes: Mapping[str, Weight]
    brackets: Mapping[str, Annotated[float, Between(-1000, 1000)]]
