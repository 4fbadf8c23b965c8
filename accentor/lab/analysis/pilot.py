"""How far a pilot's listeners and sentences differ, estimated by the method of moments."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from accentor.lab.analysis.comparisons import Comparison
from accentor.lab.analysis.inference import FEWEST_GROUPS
from accentor.lab.analysis.judgements import scores
from accentor.lab.analysis.simulation import Floats, Simulated, Spread
from accentor.lab.study.designs import Design
from accentor.synth_frontend.errors import InputError

Groups = NDArray[np.intp]


def piloted_spread(comparisons: Sequence[Comparison], design: Design) -> Spread:
    """The mean variances of the pairs that have enough answers."""
    spreads = [
        spread_of(
            Simulated(scores(c.judged), np.array([j.condition == c.pair[0] for j in c.judged])),
            design,
        )
        for c in comparisons
        if c.estimate.p is not None
    ]
    if not spreads:
        raise InputError(
            f"a pilot needs {FEWEST_GROUPS} listeners who pass the screening, "
            f"and {FEWEST_GROUPS} sentences"
        )
    variances = np.mean([(s.listener**2, s.sentence**2, s.noise**2) for s in spreads], axis=0)
    listener, sentence, noise = map(math.sqrt, variances)
    return Spread(listener, sentence, noise, float(np.mean([s.ties for s in spreads])))


def spread_of(study: Simulated, design: Design) -> Spread:
    """Two answers that share a listener differ less than two that share nothing, by just the
    variance between listeners; and likewise for sentences."""
    values = np.asarray(study.scores.values, dtype=float)
    listeners, sentences = (np.unique(ids, return_inverse=True)[1] for ids in study.scores[1:])
    ties = float(np.mean(values == 0.5)) if design.is_share else 0.0
    if design.rates_one_clip:
        values = _as_effects(values, study.first, listeners, sentences)
    cells = np.unique(listeners * (sentences.max() + 1) + sentences, return_inverse=True)[1]
    everything, by_listener, by_sentence, by_cell = (
        _pairs(values, groups) for groups in (np.zeros_like(cells), listeners, sentences, cells)
    )
    total = _variance(everything - by_listener - by_sentence + by_cell)
    listener = max(0.0, total - _variance(by_listener - by_cell))
    sentence = max(0.0, total - _variance(by_sentence - by_cell))
    noise = max(0.0, total - listener - sentence) / (4 if design.rates_one_clip else 1)
    return Spread(math.sqrt(listener), math.sqrt(sentence), math.sqrt(noise), ties)


def _as_effects(
    ratings: Floats, first: NDArray[np.bool_], listeners: Groups, sentences: Groups
) -> Floats:
    """A MOS rating as evidence of the difference: how far it lies from what is usual for its
    listener and sentence, doubled, with the sign of its condition."""
    residuals = ratings - np.where(first, ratings[first].mean(), ratings[~first].mean())
    for groups in (listeners, sentences):
        residuals = residuals - (np.bincount(groups, residuals) / np.bincount(groups))[groups]
    freedom = max(1, len(ratings) - listeners.max() - sentences.max() - 2)
    return np.asarray(2 * np.where(first, residuals, -residuals) * (len(ratings) / freedom) ** 0.5)


def _pairs(values: Floats, groups: Groups) -> Floats:
    """Over the pairs of answers within a group: the sum of squared differences, and their count."""
    counts, sums, squares = (np.bincount(groups, values**power) for power in range(3))
    return np.array([(counts * squares - sums**2).sum(), (counts * (counts - 1) / 2).sum()])


def _variance(pairs: Floats) -> float:
    squares, count = pairs
    if count == 0:
        raise InputError("in the pilot, no listener judged two sentences, or no sentence had two")
    return float(squares / count / 2)
