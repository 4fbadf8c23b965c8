"""Fits phone durations to LJ Speech: `python -m training.durations`.

The six factors are fitted first, beside intrinsic lengths and effects that know nothing of stress,
so that they carry the whole difference between the types. The finer effects then fit what is left.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from accentor.durations.effects import INTRINSIC_LENGTH, chosen_effects, name_of
from accentor.durations.phone_durations import time_phones
from accentor.durations.surroundings import surroundings
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.variants import load_variant
from training.corpora import ROOT, training_rows, write_data
from training.fit_records import record_fit
from training.partial_plans import Row, labels_of, plan_before
from training.sparse_fit import Vector, design_matrix, fit, frequent, poisson_loss

TABLE = "durations/data/phone_lengths.tsv"
SETTINGS = "synth_frontend/data/variants/default/durations.toml"
HEADER = """\
# Format 1. A phone's intrinsic length in milliseconds, then the factor for each effect that
# effects.py names. Fitted by training/durations.py to LJ Speech (Keith Ito and Linda Johnson,
# public domain), force-aligned.
"""
UNIT_MS = 80.0
LONGEST_MS = 450  # longer ones are the aligner's faults
LEAST_COUNT = 40
PENALTY = 15.0
LEAST_EFFECT = 0.015
HELD_OUT_EVERY = 20
COARSE_EFFECTS = ("end {ending} {role[0]}", "end {role[0]}", "{role} {right}")


class Example(NamedTuple):
    phones: list[list[int]]  # their surroundings
    type: int
    phone_ms: list[int]


def examples(planned: Iterable[tuple[Row, list[Sentence]]]) -> Iterator[Example]:
    """The syllables of every word that has as many phones as the aligner found."""
    for row, sentences in planned:
        for phrase in (phrase for sentence in sentences for phrase in sentence.phrases):
            rows = iter(surroundings([phrase]).tolist())
            for word, labels in zip(phrase.words, labels_of(phrase.words, row), strict=True):
                found = [([next(rows) for _ in s.phones], s.type) for s in word.syllables]
                if labels and len(labels[0]) == sum(len(phones) for phones, _ in found):
                    natural = iter(labels[0])
                    for phones, kind in found:
                        yield Example(phones, kind, [next(natural) for _ in phones])


def coarse_features(data: list[Example]) -> Iterator[tuple[str, ...]]:
    for phones, kind, _ in data:
        for row in phones:
            near_end, far_from_end, before_next = (name_of(each, row) for each in COARSE_EFFECTS)
            sound = name_of(INTRINSIC_LENGTH, row)
            yield sound, f"type {kind}", near_end or far_from_end, before_next


def fine_features(data: list[Example]) -> Iterator[list[str]]:
    effects = chosen_effects(load_variant("default").durations)
    for phones, _, _ in data:
        for row in phones:
            yield [name for effect in effects if (name := name_of(effect, row))]


def fit_factors(data: list[Example], targets: Vector, types: Vector) -> Vector:
    """The six factors, scaled so that the average phone's is 1."""
    matrix, names = design_matrix(coarse_features(data))
    weights = fit(matrix, poisson_loss(targets), 1.0, steps=60)
    factors = np.exp([weights[names.index(f"type {kind}")] for kind in range(1, 7)])
    return np.asarray(np.round(factors / factors[types.astype(int) - 1].mean(), 2))


def fit_table(data: list[Example], targets: Vector, offsets: Vector) -> dict[str, float]:
    matrix, names = frequent(*design_matrix(fine_features(data)), LEAST_COUNT)
    penalty = np.array([PENALTY if " " in name else 0.01 for name in names])
    owner = np.repeat(np.arange(len(data)), [len(example.phone_ms) for example in data])
    test = owner // 500 % HELD_OUT_EVERY == 0
    weights = fit(matrix[~test], poisson_loss(targets[~test], offsets[~test]), penalty)
    weights[(np.abs(weights) < LEAST_EFFECT) & (penalty == PENALTY)] = 0
    planned = np.exp(matrix[test] @ weights + offsets[test])
    syllable = np.unique(owner[test], return_inverse=True)[1]
    sums = np.bincount(syllable, planned), np.bincount(syllable, targets[test])
    print(f"held out: phone r {np.corrcoef(planned, targets[test])[0, 1]:.3f}", end=", ")
    print(f"syllable r {np.corrcoef(*sums)[0, 1]:.3f}")
    return {name: float(np.exp(w)) for name, w in zip(names, weights, strict=True) if w}


def report_types(data: list[Example], factors: Vector) -> None:
    print("type, factor, then in natural speech: syllables, ms a syllable, ms a phone")
    for kind, factor in enumerate(factors, 1):
        found = [example.phone_ms for example in data if example.type == kind]
        total = sum(map(sum, found))
        means = f"{total / len(found):.0f} {total / sum(map(len, found)):.0f}"
        print(kind, factor, len(found), means)


def write(table: dict[str, float], factors: Vector) -> None:
    lines = [f"{name}\t{table[name] * UNIT_MS:.1f}\n" for name in sorted(table) if " " not in name]
    lines += [f"{name}\t{table[name]:.3f}\n" for name in sorted(table) if " " in name]
    write_data(TABLE, HEADER + "".join(lines))
    settings = (ROOT / SETTINGS).read_text(encoding="utf-8")
    for kind, factor in enumerate(factors, 1):
        settings = re.sub(rf"(?m)^type_{kind} = \S+", f"type_{kind} = {factor:.2f}", settings)
    write_data(SETTINGS, settings)


def main() -> None:
    data = list(examples(plan_before(time_phones, training_rows("durations"))))
    natural = np.array([ms for example in data for ms in example.phone_ms])
    targets = np.minimum(natural, LONGEST_MS) / UNIT_MS
    types = np.array([example.type for example in data for _ in example.phone_ms])
    factors = fit_factors(data, targets, types)
    write(fit_table(data, targets, np.log(factors)[types - 1]), factors)
    report_types(data, factors)


if __name__ == "__main__":
    main()
    record_fit("durations")
