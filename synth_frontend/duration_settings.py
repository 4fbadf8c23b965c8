"""The `[durations]` table of a variant."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated

from accentor.synth_frontend.records import record
from accentor.synth_frontend.typed_data import Between

Factor = Annotated[float, Between(0.1, 10)]


@record
class DurationSettings:
    type_1: Factor
    type_2: Factor
    type_3: Factor
    type_4: Factor
    type_5: Factor
    type_6: Factor
    final_lengthening: bool
    neighbours: bool
    word_shape: bool
    emphasis: Mapping[str, Factor]  # by SSML's level
    pause_ms: Mapping[str, Annotated[int, Between(0, 60_000)]]  # by the rule that made the break

    @property
    def type_factors(self) -> tuple[float, ...]:
        return self.type_1, self.type_2, self.type_3, self.type_4, self.type_5, self.type_6
