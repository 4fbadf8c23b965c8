"""A linear model that chooses among a word's rival pronunciations."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from operator import mul
from zlib import crc32

from accentor.synth_frontend.array_files import read_npz
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.words.church.derivation import SOUNDED_OUT, Derivation
from accentor.synth_frontend.words.church.steps import PLAUSIBLE_COST
from accentor.synth_frontend.words.unlisted import features
from accentor.synth_frontend.words.unlisted.candidates import Field, Shape, shape

SLOTS = 1 << 20
WEIGHT_UNIT = 1 / 32

# Morphology comes before letter-to-sound, so a derivation is preferred at up to these log odds.
_PLAUSIBLE_ALLOWANCE = 3.0
_DOUBTFUL_ALLOWANCE = 0.5


def slots(names: Iterable[str]) -> list[int]:
    """Features are hashed, so that the model needs no table of their names."""
    return [code % SLOTS for code in map(crc32, map(str.encode, names))]


def candidate_slots(field: Field, word_class: str) -> list[list[int]]:
    shapes = [shape(candidate.derivation.phones) for candidate in field.candidates]
    shared = {of: slots(features.shape_features(field, word_class, of)) for of in set(shapes)}
    return [
        shared[of] + slots(features.sound_features(candidate, word_class))
        for candidate, of in zip(field.candidates, shapes, strict=True)
    ]


@cache
def _weights() -> tuple[list[float], memoryview]:
    arrays = read_npz(data_path(__file__, "ranker.npz"))
    return arrays["measures"].tolist(), arrays["features"].data


def choose(field: Field, word_class: str) -> Derivation:
    for_measures, for_features = _weights()
    rows = zip(
        features.measures(field, word_class), candidate_slots(field, word_class), strict=True
    )
    scores = [
        sum(map(mul, for_measures, row)) + WEIGHT_UNIT * sum(map(for_features.__getitem__, found))
        for row, found in rows
    ]
    rivals = [candidate.derivation for candidate in field.candidates]
    chosen, odds = winner(rivals, scores), _odds_by_shape(rivals, scores)
    return chosen._replace(probability=round(odds[shape(chosen.phones)] / sum(odds.values()), 2))


def _odds_by_shape(rivals: Sequence[Derivation], scores: Sequence[float]) -> dict[Shape, float]:
    odds: dict[Shape, float] = defaultdict(float)
    best = max(scores)
    for rival, score in zip(rivals, scores, strict=True):
        odds[shape(rival.phones)] += math.exp(score - best)
    return odds


def winner(rivals: Sequence[Derivation], scores: Sequence[float]) -> Derivation:
    """The likeliest shape is settled first, since many rivals differ only in one vowel."""
    odds = _odds_by_shape(rivals, scores)
    chosen = max(odds, key=odds.__getitem__)
    finalists = [
        (score + _allowance(rival), -place)
        for place, (rival, score) in enumerate(zip(rivals, scores, strict=True))
        if shape(rival.phones) == chosen
    ]
    return rivals[-max(finalists)[1]]


def _allowance(rival: Derivation) -> float:
    if rival.rule == SOUNDED_OUT:
        return 0.0
    return _PLAUSIBLE_ALLOWANCE if rival.cost <= PLAUSIBLE_COST else _DOUBTFUL_ALLOWANCE
