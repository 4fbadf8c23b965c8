"""The report's plots, as addresses that hold the image itself."""

from __future__ import annotations

import base64
import io
import textwrap
from collections import Counter
from collections.abc import Mapping, Sequence

from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from accentor.lab.analysis.comparisons import Comparison
from accentor.lab.analysis.judgements import Judged
from accentor.lab.analysis.results import Rating
from accentor.lab.study.designs import Design

_COLOURS = ("#a52f24", "#7d8b99")
_WIDTH_INCHES, _LINE_LETTERS = 5.0, 56  # narrow enough for a phone


def effect_plot(
    main: Comparison, others: Mapping[str, Sequence[Comparison]], design: Design
) -> str:
    """One pair's effect and interval in each analysis, under a tick for each sentence."""
    figure, axes = _figure(2.0)
    unit = 100 if design.is_share else 1
    ticks = [unit * sentence.effect for sentence in main.sentences]
    axes.plot(ticks, [0] * len(ticks), "|", color="#22201d", alpha=0.5, ms=11, clip_on=False)
    for row, (title, comparisons) in enumerate(others.items(), 1):
        for one in (c for c in comparisons if set(c.pair) == set(main.pair)):
            values = [one.estimate.effect, *(one.estimate.interval or ())]
            if one.pair != main.pair:
                values = [2 * design.no_effect - value for value in values]
            effect, *ends = (unit * value for value in values)
            colour = _COLOURS[row - 1]
            axes.plot(effect, row, "o", color=colour, label=title, clip_on=False)
            axes.plot(ends, [row] * len(ends), color=colour, linewidth=2)
    axes.axvline(unit * design.no_effect, color="black", linewidth=0.8, linestyle=":")
    axes.set(xlim=[unit * end for end in design.scale], ylim=(len(others) + 0.6, -0.6), yticks=[])
    return _finished(figure, axes, design.axis.format(first=main.pair[0], second=main.pair[1]), 1)


def answers_plot(comparison: Comparison, design: Design) -> str:
    """How the answers for one pair were spread."""
    first, second = comparison.pair
    if design.has_x:
        names = {0.0: f"{first} and {second} confused", 1.0: f"{first} told from {second}"}
    else:
        sides = {"A": second, "B": first}
        names = {
            design.score((second, first), choice.value, first): " ".join(
                sides.get(word, word.lower()) for word in choice.label.split()
            )
            for choice in design.choices
        }
    in_one_row = sum(len(name) + 6 for name in names.values()) <= _LINE_LETTERS
    return _bars({"": comparison.judged}, names, len(names) if in_one_row else 1)


def ratings_plot(ratings: Sequence[Rating], design: Design) -> str:
    """How each condition's ratings were spread over the labels of the scale."""

    def banded(one: Judged) -> Judged:
        return one._replace(score=next(c.value for c in design.choices if one.score <= c.value))

    bars = {rating.label: list(map(banded, rating.judged)) for rating in ratings}
    return _bars(bars, {float(c.value): c.label.lower() for c in design.choices}, 5)


def _bars(bars: Mapping[str, Sequence[Judged]], names: Mapping[float, str], columns: int) -> str:
    tallies = [Counter(one.score for one in judged) for judged in bars.values()]
    figure, axes = _figure(0.8 + 0.45 * len(bars) + 0.2 * -(-len(names) // columns))
    starts = [0.0] * len(bars)
    for number, (score, name) in enumerate(names.items()):
        shares = [100 * tally[score] / tally.total() for tally in tallies]
        colour = colormaps["coolwarm"](0.05 + 0.9 * number / (len(names) - 1))
        axes.barh(range(len(bars)), shares, 0.6, left=starts, color=colour, label=f" {name}")
        starts = [start + share for start, share in zip(starts, shares, strict=True)]
    axes.set(xlim=(0, 100), ylim=(len(bars) - 0.5, -0.5))
    labels = [textwrap.fill(label, 18) for label in bars]
    axes.set_yticks(range(len(bars)), labels, parse_math=False)
    return _finished(figure, axes, "answers (%)", columns)


def _figure(height: float) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(_WIDTH_INCHES, height), layout="constrained")
    return figure, figure.add_subplot()


def _finished(figure: Figure, axes: Axes, label: str, columns: int) -> str:
    axes.set_xlabel(textwrap.fill(label, _LINE_LETTERS), parse_math=False)
    axes.spines[["top", "right", "left"]].set_visible(False)
    axes.tick_params(left=False)
    legend = figure.legend(
        loc="outside lower center", ncols=columns, frameon=False, fontsize=9, handlelength=1
    )
    for text in legend.get_texts():
        text.set_parse_math(False)
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", metadata={"Date": None}, transparent=True)
    return "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode()
