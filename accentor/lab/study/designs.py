"""The kinds of test: what is played, what may be answered, and what an answer counts as."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from accentor.lab import extra
from accentor.synth_frontend.resources import read_toml
from accentor.synth_frontend.typed_data import build

Arrangement = tuple[str, ...]
"""The conditions of a trial's clips, in the order of the buttons."""


@dataclass(frozen=True, slots=True)
class Choice:
    value: int  # in a pair, above 0 favours the second clip
    label: str


@dataclass(frozen=True, slots=True)
class Design:
    title: str
    clips: tuple[str, ...]  # the buttons' labels; a screen of sliders uses as many as it needs
    question: str
    task: str  # for the instructions
    choices: tuple[Choice, ...]
    measure: str  # what the effect size is, for the report
    axis: str  # the same for one pair, with its unit
    scale: tuple[float, float]  # the least and greatest possible effect
    tolerance: int  # how far from "the same" an answer may be, and still count as the same
    luck: float  # the chance that a random answer passes a catch trial
    anchor_trials: int  # for a new study, as are the next two
    identical_trials: int
    most_trials: int = 40  # about ten minutes of listening
    has_sliders: bool = False

    @property
    def rates_one_clip(self) -> bool:
        return len(self.clips) == 1

    @property
    def has_x(self) -> bool:
        return len(self.clips) == 3

    @property
    def rates_conditions(self) -> bool:
        """Whether each condition gets ratings of its own, and not only comparisons."""
        return self.rates_one_clip or self.has_sliders

    @property
    def rating_scale(self) -> tuple[int, int]:
        return (0 if self.has_sliders else self.choices[0].value), self.choices[-1].value

    @property
    def is_share(self) -> bool:
        return self.scale == (0, 1)

    @property
    def dissent(self) -> float:
        """How far an answer that disagrees with the rest would lie from them."""
        return self.choices[0].value if self.has_sliders else self.scale[1] - self.scale[0]

    @property
    def no_effect(self) -> float:
        return sum(self.scale) / 2

    def arrangements(self, conditions: Sequence[str]) -> list[Arrangement]:
        """The ways to lay out one item."""
        if self.rates_one_clip:
            return [tuple(conditions)]
        if self.has_sliders:
            return _balanced_orders(conditions)
        sides = [tuple(conditions), tuple(reversed(conditions))]
        return [(*side, x) for side in sides for x in conditions] if self.has_x else [*sides]

    def score(self, clips: Arrangement, response: int, condition: str) -> float:
        """An answer on the effect's scale: how well it went for `condition`, or if X was found."""
        if self.rates_one_clip:
            return response
        if self.has_x:
            return float(clips[response > 0] == clips[2])
        towards = response if clips[1] == condition else -response
        reach = (self.scale[1] - self.no_effect) / self.choices[-1].value
        return self.no_effect + towards * reach


def _balanced_orders(conditions: Sequence[str]) -> list[Arrangement]:
    """Each condition has each place equally often, and follows each other one equally often."""
    count = len(conditions)
    zigzag = [(n + 1) // 2 * (1 if n % 2 else -1) for n in range(count)]
    rows = [tuple(conditions[(n + shift) % count] for n in zigzag) for shift in range(count)]
    return rows + [row[::-1] for row in rows] if count % 2 else rows


@cache
def designs() -> dict[str, Design]:
    tables = read_toml(extra.__file__, "study/designs.toml")
    return {name: build(Design, table, name) for name, table in tables.items()}
