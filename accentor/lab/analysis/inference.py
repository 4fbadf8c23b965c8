"""Effects and intervals that treat both listeners and sentences as random samples.

The variance is clustered both ways (Cameron, Gelbach and Miller, 2011): that between listeners,
plus that between sentences, less the part that the two count twice. It needs no balanced design and
no iterative fit. The degrees of freedom are Satterthwaite's.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import stdtr, stdtrit

ALPHA = 0.05
FEWEST_GROUPS = 4  # of listeners, and of sentences: with fewer, their variance is guesswork


class Scores(NamedTuple):
    """Three arrays of one length."""

    values: ArrayLike
    listeners: ArrayLike
    sentences: ArrayLike


class Estimate(NamedTuple):
    effect: float
    interval: tuple[float, float] | None = None
    p: float | None = None  # two-sided


def mean_effect(
    scores: Scores, scale: tuple[float, float], dissent: float | None = None
) -> Estimate:
    """The mean, tested against the middle of the scale.

    `dissent` is how far from unanimous answers another might lie: the whole scale, unless given.
    """
    values = np.asarray(scores.values, dtype=float)
    return _estimate(float(values.mean()), _influence(values), scores, scale, dissent)


def mean_difference(first: Scores, second: Scores, scale: tuple[float, float]) -> Estimate:
    one, other = np.asarray(first.values, dtype=float), np.asarray(second.values, dtype=float)
    both = Scores(*(np.concatenate(pair) for pair in zip(first, second, strict=True)))
    influence = np.concatenate([_influence(one), -_influence(other)])
    return _estimate(float(one.mean() - other.mean()), influence, both, scale)


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's (1979) step-down adjustment, in the order given."""
    adjusted, highest = [0.0] * len(p_values), 0.0
    for rank, place in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        highest = max(highest, min(1.0, (len(p_values) - rank) * p_values[place]))
        adjusted[place] = highest
    return adjusted


def _influence(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each judgement's share in the error of the mean."""
    return np.asarray((values - values.mean()) / len(values))


def _estimate(
    effect: float,
    influence: NDArray[np.float64],
    scores: Scores,
    scale: tuple[float, float],
    dissent: float | None = None,
) -> Estimate:
    listeners, sentences = (np.unique(ids, return_inverse=True)[1] for ids in scores[1:])
    if min(listeners.max(), sentences.max()) + 1 < FEWEST_GROUPS:
        return Estimate(effect)
    cells = np.unique(listeners * (sentences.max() + 1) + sentences, return_inverse=True)[1]
    parts = [_clustered(influence, groups) for groups in (listeners, sentences, cells)]
    (by_listener, listener_df), (by_sentence, sentence_df), (by_cell, _) = parts
    low, high = scale
    # Unanimous answers have no variance; the rule of three bounds what they may hide.
    unanimous = (1.5 * (dissent or high - low) / len(influence)) ** 2
    variance = max(by_listener + by_sentence - by_cell, by_listener, by_sentence, unanimous)
    fewest_df = min(listener_df, sentence_df)
    df = fewest_df
    if variance > unanimous:
        df = max(fewest_df, variance**2 / sum(part**2 / part_df for part, part_df in parts))
    error = math.sqrt(variance)
    reach = float(stdtrit(df, 1 - ALPHA / 2)) * error
    p = 2 * float(stdtr(df, -abs(effect - (low + high) / 2) / error))
    return Estimate(effect, (max(low, effect - reach), min(high, effect + reach)), p)


def _clustered(influence: NDArray[np.float64], groups: NDArray[np.intp]) -> tuple[float, float]:
    """The variance of the effect if only these groups were random, and its degrees of freedom.

    A large group pulls the mean towards itself and so hides its own error, which is scaled up
    again. Groups of uneven size count as fewer. Equal ones give the usual G / (G - 1) and G - 1.
    """
    totals, shares = np.bincount(groups, influence), np.bincount(groups) / len(groups)
    effective_groups = (shares**2).sum() ** 2 / (shares**4).sum()
    return float((totals**2 / (1 - shares)).sum()), max(float(effective_groups) - 1, 1)
