"""Fits the heteronym model. `--validate` cross-validates it instead, and writes nothing."""

from __future__ import annotations

import argparse
import zlib
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from accentor.synth_frontend.words.heteronym_features import SHARED, evidence
from accentor.synth_frontend.words.heteronym_table import find_heteronym
from training.corpora import write_data
from training.fit_records import record_fit
from training.heteronym_examples import Example, all_examples
from training.sparse_fit import Vector, design_matrix, fit

HEADER = """\
# The heteronym model: a group, then its features, each with a weight in hundredths.
# Rebuilt by python -m training.heteronyms from Gorman, Mazovetskiy and Nikolaev's Wikipedia
# homograph data (Apache-2.0), the Universal Dependencies English Web Treebank (CC BY-SA 4.0) and
# the model-labelled sentences in training/data.
"""
IMPORTANCE = {"wikipedia": 1.0, "treebank": 0.5, "everyday": 2.0, "frames": 0.7}
SHARED_PENALTY, CLASS_PENALTY, WORD_PENALTY = 0.2, 1.2, 2.5
LEAST_STORED = 3
FOLDS = 5


class Problem:
    """A row of features for each reading of each example."""

    def __init__(self, examples: Sequence[Example]) -> None:
        rows: list[list[str]] = []
        starts, right = [], []
        for example in examples:
            heteronym = find_heteronym(example.words[example.place].text)
            assert heteronym
            starts.append(len(rows))
            right.append(len(rows) + [r.sense for r in heteronym.readings].index(example.sense))
            rows += [
                [f"{group}\t{feature}" for group, features in groups for feature in features]
                for groups in evidence(example.words, example.place, heteronym)
            ]
        self.matrix, self.names = design_matrix(rows)
        self.starts, self.right = np.array(starts), np.array(right)
        self.importance = np.array([IMPORTANCE[example.source] for example in examples])

    def fit(self, importance: Vector) -> Vector:
        """The weights in whole hundredths, less those too small to matter."""
        sizes = np.diff(self.starts, append=self.matrix.shape[0])

        def loss(scores: Vector) -> tuple[float, Vector]:
            totals = np.logaddexp.reduceat(scores, self.starts)
            slopes = np.exp(scores - np.repeat(totals, sizes))
            slopes[self.right] -= 1
            total = importance @ (totals - scores[self.right])
            return float(total), slopes * np.repeat(importance, sizes)

        penalties = np.array([_penalty(name.partition("\t")[0]) for name in self.names])
        weights = np.round(100 * fit(self.matrix, loss, penalties, steps=60))
        return np.where(np.abs(weights) < LEAST_STORED, 0, weights)

    def hits(self, weights: Vector) -> Vector:
        each = np.split(self.matrix @ weights, self.starts[1:])
        return np.asarray(self.starts + [scores.argmax() for scores in each] == self.right, float)


def _penalty(group: str) -> float:
    return SHARED_PENALTY if group == SHARED else WORD_PENALTY if "/" in group else CLASS_PENALTY


def cross_validate(examples: Sequence[Example], problem: Problem) -> Vector:
    folds = np.array([zlib.crc32(example.text.encode()) % FOLDS for example in examples])
    hits = np.zeros(len(examples))
    for fold in range(FOLDS):
        weights = problem.fit(problem.importance * (folds != fold))
        hits[folds == fold] = problem.hits(weights)[folds == fold]
    for source in IMPORTANCE:
        among = hits[[example.source == source for example in examples]]
        print(f"{source} ({len(among)}): {among.mean():.1%}")
    return hits


def store(problem: Problem) -> None:
    groups = defaultdict(list)
    for name, weight in sorted(zip(problem.names, problem.fit(problem.importance), strict=True)):
        group, feature = name.split("\t", 1)
        if weight and feature.split() == [feature]:
            groups[group].append(f"{feature} {weight:.0f}")
    lines = (f"{group}\t{' '.join(weights)}\n" for group, weights in groups.items())
    write_data("synth_frontend/words/data/heteronym_weights.tsv", HEADER + "".join(lines))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--validate", action="store_true")
    validate = parser.parse_args().validate
    examples = all_examples()
    if validate:
        cross_validate(examples, Problem(examples))
    else:
        store(Problem(examples))
        record_fit("heteronyms")


if __name__ == "__main__":
    main()
