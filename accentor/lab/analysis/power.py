"""How many listeners and sentences a study needs, found by simulating it."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from accentor.lab.analysis.inference import ALPHA
from accentor.lab.analysis.simulation import Size, Spread, share_found
from accentor.lab.study.designs import Design

SENTENCE_COUNTS = (10, 20, 40, 80)
COUNTS = (*range(4, 20), *range(20, 50, 2), *range(50, 100, 5), *range(100, 301, 20))

# Guesses, for want of a pilot. A share's 12 points are about 0.5 on the logit scale.
USUAL_SPREADS = {
    "ab": Spread(0.12, 0.12),
    "abx": Spread(0.12, 0.12),
    "cmos": Spread(0.4, 0.4, 1.2),
    "mos": Spread(0.3, 0.3, 0.7),
    "mushra": Spread(6, 6, 18),
}


class Answer(NamedTuple):
    sentences: int
    listeners: int
    power: float


@dataclass(frozen=True, slots=True)
class Question:
    design: Design
    effect: float
    spread: Spread
    conditions: int
    trials: int  # for each listener, over all the conditions
    runs: int

    @property
    def comparisons(self) -> int:
        return self.conditions * (self.conditions - 1) // 2

    @property
    def trials_for_a_pair(self) -> int:
        if self.design.has_sliders:
            return self.trials
        share = 2 / self.conditions if self.design.rates_one_clip else 1 / self.comparisons
        return max(1, round(self.trials * share))

    def needed(self, power: float, listeners: int | None, sentences: int | None) -> list[Answer]:
        """Fills in whichever count is not given with the least that reaches the power. Where
        none does, the answer is the greatest that was tried, and falls short."""
        if listeners and sentences:
            return [_simulated(self, listeners, sentences)]
        if listeners:
            return [self._fewest([(listeners, count) for count in COUNTS], power)]
        return [
            self._fewest([(count, fixed) for count in COUNTS], power)
            for fixed in ([sentences] if sentences else SENTENCE_COUNTS)
        ]

    def _fewest(self, sizes: list[tuple[int, int]], power: float) -> Answer:
        place = bisect_left(sizes, power, key=lambda size: _simulated(self, *size).power)
        return _simulated(self, *sizes[min(place, len(sizes) - 1)])


@cache
def _simulated(question: Question, listeners: int, sentences: int) -> Answer:
    """Holm's correction is at its hardest on the only pair that truly differs."""
    size = Size(listeners, sentences, question.trials_for_a_pair)
    alpha = ALPHA / question.comparisons
    power = share_found(
        question.design, question.effect, question.spread, size, question.runs, alpha
    )
    return Answer(sentences, listeners, power)
