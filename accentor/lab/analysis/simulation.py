"""Simulated studies of one pair of conditions. They check our statistics, and size real studies.

Each listener and each sentence leans towards one condition by a normal amount of its own. An answer
is the true effect, plus both leanings, plus chance, brought onto the test's scale.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.lab.analysis.inference import ALPHA, Estimate, Scores, mean_difference, mean_effect
from accentor.lab.study.designs import Design

Floats = NDArray[np.float64]

# In MOS, how far listeners and sentences are rated up or down whatever the condition.
LENIENCY_SD, QUALITY_SD = 0.5, 0.3
_ROUNDING_VARIANCE = 1 / 12
_CALIBRATION_ANSWERS, _CALIBRATION_STEPS = 100_000, 12


@dataclass(frozen=True, slots=True)
class Spread:
    """Standard deviations in the effect's own unit. A share's chance follows from the share."""

    listener: float
    sentence: float
    noise: float = 0.0  # of one answer; in MUSHRA, of the difference between two sliders
    ties: float = 0.0  # in AB, the share of "no preference"


class Size(NamedTuple):
    listeners: int
    sentences: int
    trials: int  # the most that one listener gives to this pair


class Simulated(NamedTuple):
    scores: Scores
    first: NDArray[np.bool_]  # in MOS, whether a rating is of the first condition


def simulated_studies(
    design: Design, effect: float, spread: Spread, size: Size, runs: int, seed: int = 0
) -> Iterator[Simulated]:
    rng = np.random.default_rng(seed)
    listener, sentence, first = _layout(design, size, rng)
    centre = _centre(design, effect, spread)
    for _ in range(runs):
        by_listener = rng.normal(size=(2, size.listeners))[:, listener]
        by_sentence = rng.normal(size=(2, size.sentences))[:, sentence]
        leaning = centre + spread.listener * by_listener[0] + spread.sentence * by_sentence[0]
        level = LENIENCY_SD * by_listener[1] + QUALITY_SD * by_sentence[1]
        answers = _answers(design, spread, leaning, level, first, rng)
        yield Simulated(Scores(answers, listener, sentence), first)


def estimate(design: Design, study: Simulated) -> Estimate:
    """As the report would."""
    if not design.rates_one_clip:
        return mean_effect(study.scores, design.scale, design.dissent)
    one, other = (
        Scores(*(np.asarray(column)[side] for column in study.scores))
        for side in (study.first, ~study.first)
    )
    return mean_difference(one, other, design.scale)


def share_found(
    design: Design, effect: float, spread: Spread, size: Size, runs: int, alpha: float = ALPHA
) -> float:
    """How often the true winner gets the verdict; with no true effect, how often either does."""
    truth = np.sign(effect - design.no_effect)
    estimates = (estimate(design, s) for s in simulated_studies(design, effect, spread, size, runs))
    found = (e for e in estimates if e.p is not None and e.p < alpha)
    return sum(truth * (e.effect - design.no_effect) >= 0 for e in found) / runs


def _layout(
    design: Design, size: Size, rng: np.random.Generator
) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.bool_]]:
    """Items are dealt out evenly, and a listener gets no sentence twice before all once."""
    sides = 2 if design.rates_one_clip else 1
    each = min(size.trials, sides * size.sentences)
    listener, turn = (ids.ravel() for ids in np.indices((size.listeners, each)))
    dealt = listener * each + turn
    order = rng.permutation(size.sentences)
    sentence = order[dealt % size.sentences]
    first = (dealt % size.sentences + dealt // size.sentences) % sides == 0
    return listener, sentence, first


def _answers(
    design: Design,
    spread: Spread,
    leaning: Floats,
    level: Floats,
    first: NDArray[np.bool_],
    rng: np.random.Generator,
) -> Floats:
    if design.is_share:
        chance = 0.5 + (leaning - 0.5) / (1 - spread.ties)
        votes = rng.random(len(leaning)) < chance
        return np.where(rng.random(len(leaning)) < spread.ties, 0.5, votes)
    noise_sd = max(spread.noise**2 - _ROUNDING_VARIANCE, 0) ** 0.5
    noise = rng.normal(0, noise_sd, len(leaning))
    if not design.rates_one_clip:
        return np.clip(np.rint(leaning + noise), *design.scale)
    low, high = design.rating_scale
    rating = (low + high) / 2 + level + np.where(first, leaning, -leaning) / 2 + noise
    return np.clip(np.rint(rating), low, high)


@cache
def _centre(design: Design, effect: float, spread: Spread) -> float:
    """The ends of the scale pull answers inwards, so the leanings must centre further out."""
    if effect == design.no_effect:
        return effect
    centre, first = effect, np.arange(_CALIBRATION_ANSWERS) % 2 == 0
    rng = np.random.default_rng(0)
    pairs = np.repeat(rng.normal(size=(2, _CALIBRATION_ANSWERS // 2)), 2, axis=1)
    leaning = pairs[0] * np.hypot(spread.listener, spread.sentence)
    level = pairs[1] * np.hypot(LENIENCY_SD, QUALITY_SD)
    for _ in range(_CALIBRATION_STEPS):
        answers = _answers(design, spread, centre + leaning, level, first, np.random.default_rng(1))
        got = answers[first].mean() - answers[~first].mean() if design.rates_one_clip else None
        centre += effect - float(answers.mean() if got is None else got)
    return centre
