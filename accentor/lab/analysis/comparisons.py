"""Each pair of conditions compared, on the sentences where it differs."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from accentor.lab.analysis.inference import ALPHA, Estimate, holm
from accentor.lab.analysis.judgements import Judged, effect_of, judgements_of
from accentor.lab.study.designs import Design
from accentor.lab.study.manifest import Pair, Study
from accentor.lab.study.store import Record


class SentenceEffect(NamedTuple):
    text: str
    effect: float
    judgements: int


@dataclass(frozen=True, slots=True)
class Comparison:
    pair: Pair  # the effect is that of the first against the second
    estimate: Estimate
    adjusted_p: float | None
    outcome: str
    judged: Sequence[Judged]
    sentences: Sequence[SentenceEffect]  # those that moved most come first

    @property
    def label(self) -> str:
        return " vs ".join(self.pair)

    @property
    def listeners(self) -> int:
        return len({judged.listener for judged in self.judged})


def compare(study: Study, records: Sequence[Record]) -> list[Comparison]:
    """The condition that is ahead comes first in its pair, so a figure is never the loser's."""
    design = study.design
    judged = dict(
        _leader_first(pair, lines, records, design)
        for pair, lines in study.manifest.differing_lines().items()
        if lines
    )
    estimates = {pair: effect_of(pair, judged[pair], design) for pair in judged}
    return [
        Comparison(
            pair,
            estimate,
            p,
            _outcome(pair, estimate, p, design),
            judged[pair],
            _sentence_effects(pair, judged[pair], study),
        )
        for (pair, estimate), p in zip(estimates.items(), adjusted(estimates.values()), strict=True)
        if estimate
    ]


def adjusted(estimates: Collection[Estimate | None]) -> list[float | None]:
    """Holm's p values. A test with few answers, or none, still counts among those planned."""
    raw = [estimate.p if estimate else None for estimate in estimates]
    corrected = holm([1.0 if p is None else p for p in raw])
    return [None if p is None else new for p, new in zip(raw, corrected, strict=True)]


def direction(estimate: Estimate, adjusted_p: float | None, design: Design) -> int:
    """1 if the first condition won, -1 if it lost, and 0 if the answers do not say."""
    if adjusted_p is None or adjusted_p >= ALPHA:
        return 0
    return 1 if estimate.effect > design.no_effect else 0 if design.has_x else -1


def inconclusive(estimate: Estimate) -> str:
    return "inconclusive: too few listeners or sentences" if estimate.p is None else "inconclusive"


def _leader_first(
    pair: Pair, lines: Collection[int], records: Sequence[Record], design: Design
) -> tuple[Pair, list[Judged]]:
    own = [record for record in records if record.trial.line in lines]
    estimate = effect_of(pair, judgements_of(pair, own, design), design)
    if estimate and estimate.effect < design.no_effect and not design.has_x:
        pair = pair[1], pair[0]
    return pair, judgements_of(pair, own, design)


def _outcome(pair: Pair, estimate: Estimate, adjusted_p: float | None, design: Design) -> str:
    if not direction(estimate, adjusted_p, design):
        return inconclusive(estimate)
    return "told apart" if design.has_x else f"{pair[0]} preferred"


def _sentence_effects(pair: Pair, judged: Sequence[Judged], study: Study) -> list[SentenceEffect]:
    """Ordered by effect times the root of the count, so that one stray answer does not lead."""
    design, by_line = study.design, defaultdict(list)
    for one in judged:
        by_line[one.line].append(one)
    effects = [
        SentenceEffect(study.stimuli[line].text, estimate.effect, len(own))
        for line, own in sorted(by_line.items())
        if (estimate := effect_of(pair, own, design))
    ]
    return sorted(
        effects, key=lambda s: -abs(s.effect - design.no_effect) * math.sqrt(s.judgements)
    )
