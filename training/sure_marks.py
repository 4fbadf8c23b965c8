"""Measures how often a mark is right at each confidence, to choose `ssml/data/sureness.toml`.

Only training data is used, and both models are cross-validated. Nothing is written.
"""

from __future__ import annotations

import zlib
from collections.abc import Sequence

import numpy as np

from training.heteronym_examples import all_examples
from training.heteronyms import FOLDS, Problem
from training.nominal_stress import held_out_leads
from training.sparse_fit import Vector


def _print_table(title: str, marks: Vector, thresholds: Sequence[float]) -> None:
    """A row of `marks` is a confidence, whether the mark is right, and its weight."""
    print(f"{title} ({len(marks)}): least confidence, share marked, share right")
    confidence, is_right, weight = marks.T
    for least in thresholds:
        if (kept := weight * (confidence >= least)).any():
            right = kept @ is_right / kept.sum()
            print(f"  {least:4.2f}  {kept.sum() / weight.sum():6.1%}  {right:7.2%}")


def heteronym_marks() -> Vector:
    examples = all_examples()
    problem = Problem(examples)
    folds = np.array([zlib.crc32(example.text.encode()) % FOLDS for example in examples])
    marks = np.ones((len(examples), 3))
    for fold in range(FOLDS):
        weights = problem.fit(problem.importance * (folds != fold))
        scores = problem.matrix @ weights / 100
        best = np.maximum.reduceat(scores, problem.starts)
        probability = np.exp(best - np.logaddexp.reduceat(scores, problem.starts)).round(2)
        marks[folds == fold, 0] = probability[folds == fold]
        marks[folds == fold, 1] = problem.hits(weights)[folds == fold]
    return marks[[example.source == "wikipedia" for example in examples]]


def compound_marks() -> Vector:
    """Only left stress is marked. The two sides count alike, as they do in the fit."""
    leads, sample = held_out_leads()
    return np.column_stack([leads, sample.is_left, sample.shares])[leads > 0]


def main() -> None:
    _print_table("compounds", compound_marks(), (0, 0.5, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3))
    _print_table("heteronyms", heteronym_marks(), (0, 0.8, 0.9, 0.95, 0.97, 0.98, 0.99))


if __name__ == "__main__":
    main()
