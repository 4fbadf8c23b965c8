"""Pitch, its steps from point to point, and word lengths, against the mean of three readers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import fmean, pstdev
from typing import NamedTuple

import numpy as np

from evaluation.figures import Figures, Miss, pearson
from evaluation.plans import Json, System, is_vowel, planned, syllables_at, words

FEWEST_POINTS = 4
UNLIKE = 0.3  # a sentence whose correlation is lower is shown as a miss


class WordMelody(NamedTuple):
    ms: float
    semitones: Sequence[float | None]  # a quarter and three quarters through each vowel


def planned_melody(plan: Json, start: int, end: int) -> WordMelody:
    points = [
        (syllable["start_ms"] + share * sum(syllable["phone_ms"]), semitones)
        for word in words(plan)
        for syllable in word["syllables"]
        for share, semitones in syllable["pitch"]
    ]
    syllables, times = syllables_at(plan, start, end), []
    for syllable in syllables:
        at = syllable["start_ms"]
        for phone, ms in zip(syllable["phones"], syllable["phone_ms"], strict=True):
            times += [at + ms / 4, at + 3 * ms / 4] * is_vowel(phone)
            at += ms
    pitch = np.interp(times, *zip(*points or [(0, 0)], strict=True))
    return WordMelody(sum(sum(syllable["phone_ms"]) for syllable in syllables), pitch.tolist())


def melody_figures(
    rows: Sequence[Json], sentences: Iterable[Sequence[WordMelody]], miss: Miss
) -> Figures:
    """A sentence has no words if it could not be aligned. Each is taken from its own mean."""
    levels, steps, lengths, covered = [], [], [], 0
    for row, sentence in zip(rows, sentences, strict=True):
        pairs = []
        for (*_, natural_ms, natural), (ms, pitch) in zip(row["words"], sentence, strict=False):
            if len(pitch) == len(natural):
                lengths.append((math.log(ms), math.log(natural_ms)))
                pairs += [pair for pair in zip(pitch, natural, strict=True) if None not in pair]
        covered += len(pairs)
        if len(pairs) >= FEWEST_POINTS:
            ours, theirs = map(fmean, zip(*pairs, strict=True))
            centred = [(a - ours, b - theirs) for a, b in pairs]
            levels += centred
            steps += [(c - a, d - b) for (a, b), (c, d) in pairwise(pairs)]
            sizes = (math.hypot(*side) for side in zip(*centred, strict=True))
            if sum(a * b for a, b in centred) < UNLIKE * math.prod(sizes):
                miss(f"the tune is unlike the readers': {row['text']}")
    voiced = sum(point is not None for row in rows for word in row["words"] for point in word[-1])
    return {
        "pitch_r": pearson(levels),
        "step_r": pearson(steps),
        "word_length_r": pearson(lengths),
        "spread": pstdev(ours for ours, _ in levels),
        "covered": 100 * covered / voiced,
    }


def score_melody(system: System, rows: list[Json], miss: Miss) -> Figures:
    sentences = (
        [planned_melody(plan, start, end) for start, end, *_ in row["words"]]
        for row, plan in planned(system, rows)
    )
    return melody_figures(rows, sentences, miss)
