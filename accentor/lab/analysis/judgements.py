"""Turns stored answers into scores for one condition, or for one against another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from accentor.lab.analysis.inference import Estimate, Scores, mean_difference, mean_effect
from accentor.lab.study.designs import Design
from accentor.lab.study.manifest import Pair
from accentor.lab.study.schedule import Purpose
from accentor.lab.study.store import Record


class Judged(NamedTuple):
    score: float
    listener: int
    line: int
    condition: str  # the one that the score is for


def ratings_of(name: str, records: Sequence[Record]) -> list[Judged]:
    """In MOS or MUSHRA."""
    return [
        Judged(ratings[name], record.listener, record.trial.line, name)
        for record, ratings in _rated(records)
        if name in ratings
    ]


def judgements_of(pair: Pair, records: Sequence[Record], design: Design) -> list[Judged]:
    """Scores for the first against the second; in MOS, the ratings of both."""
    first, second = pair
    if design.rates_one_clip:
        return ratings_of(first, records) + ratings_of(second, records)
    if design.has_sliders:
        return [
            Judged(ratings[first] - ratings[second], record.listener, record.trial.line, first)
            for record, ratings in _rated(records)
        ]
    return [
        Judged(
            design.score(r.trial.clips, r.answer.response, first), r.listener, r.trial.line, first
        )
        for r in records
        if r.answer and r.trial.purpose is Purpose.TEST and set(r.trial.clips) == set(pair)
    ]


def effect_of(pair: Pair, judged: Sequence[Judged], design: Design) -> Estimate | None:
    first, second = ([one for one in judged if one.condition == name] for name in pair)
    if not first or (design.rates_one_clip and not second):
        return None
    if design.rates_one_clip:
        return mean_difference(scores(first), scores(second), design.scale)
    return mean_effect(scores(first), design.scale, design.dissent)


def scores(judged: Sequence[Judged]) -> Scores:
    values, listeners, lines, _ = zip(*judged, strict=True)
    return Scores(values, listeners, lines)


def _rated(records: Sequence[Record]) -> Iterator[tuple[Record, dict[str, int]]]:
    for record in records:
        if record.answer and record.trial.purpose is Purpose.TEST:
            values = record.answer.ratings or [record.answer.response]
            yield record, dict(zip(record.trial.clips, values, strict=True))
