"""The arithmetic that the tasks share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from statistics import correlation, fmean

Figures = dict[str, float]
Miss = Callable[[str], None]
"""Is told of each item that was got wrong."""


def percent(hits: Sequence[bool]) -> float:
    return 100 * sum(hits) / len(hits) if hits else 0.0


def by_label(hits: Mapping[str, Sequence[bool]]) -> Figures:
    """`balanced` is the mean of the labels' recalls, so always giving one answer scores 50."""
    recalls = {label: percent(found) for label, found in sorted(hits.items())}
    accuracy = percent([hit for found in hits.values() for hit in found])
    return {"balanced": fmean(recalls.values()), "accuracy": accuracy, **recalls}


def pearson(pairs: Sequence[tuple[float, float]]) -> float:
    return correlation([a for a, _ in pairs], [b for _, b in pairs])


def edit_distance(first: Sequence[str], second: Sequence[str]) -> int:
    row = list(range(len(second) + 1))
    for number, a in enumerate(first, 1):
        above, row = row, [number]
        for place, b in enumerate(second):
            row.append(min(above[place + 1] + 1, row[-1] + 1, above[place] + (a != b)))
    return row[-1]


def shown(name: str, value: float) -> str:
    return f"{value:.3f}" if name.endswith("_r") or name == "rating" else f"{value:.1f}"


def summary(figures: Figures) -> str:
    return ", ".join(f"{name} {shown(name, value)}" for name, value in figures.items())
