"""Fits the stress ranker. `--validate` reports on kept-back fitting words and writes nothing."""

from __future__ import annotations

import argparse
import random
from array import array
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from accentor.synth_frontend.words.stress.candidates import (
    RANKED_SYLLABLES,
    ROLES,
    Evidence,
    candidates,
    paired,
    roles,
)
from accentor.synth_frontend.words.stress.ranker import feature_keys
from accentor.synth_frontend.words.stress.rules import apply_rules
from training.corpora import ROOT
from training.fit_records import record_fit
from training.stress_words import StressedWord, fitting_words

MODEL = ROOT / "synth_frontend/words/stress/data/ranker.npz"
SOURCE = "Fitted on CMUdict (BSD) and WordNet's word classes by python -m training.stress_ranker"
PENALTY = 2.0
OTHER_WORD_WEIGHT = 0.4  # names and inflections outnumber headwords three to one
TAGGED_SHARE = 0.4  # the ranker must also work when it is told no word class
STEPS_PER_UNIT = 32  # weights are stored as bytes
LEAST_STORED = 2

Floats = NDArray[np.float64]


class Rows:
    """Collects the rows of a matrix of ones."""

    def __init__(self) -> None:
        self.items, self.ends = array("I"), [0]

    def __len__(self) -> int:
        return len(self.ends) - 1

    def add(self, items: Iterable[int]) -> None:
        self.items.extend(items)
        self.ends.append(len(self.items))

    def matrix(self, width: int) -> csr_matrix:
        return csr_matrix((np.ones(len(self.items)), self.items, self.ends), (len(self), width))

    def by_key(self) -> tuple[NDArray[np.uint32], csr_matrix]:
        """The keys that occur more than once, and a column for each."""
        keys, columns, counts = np.unique(self.items, return_inverse=True, return_counts=True)
        matrix = csr_matrix((np.ones(len(columns)), columns, self.ends))
        return keys[counts > 1], matrix[:, counts > 1]


@dataclass
class Problem:
    words: list[StressedWord]
    syllable_keys: NDArray[np.uint32]
    syllables: csr_matrix  # syllables by features
    pattern_keys: NDArray[np.uint32]
    patterns: csr_matrix  # candidates by features
    roles: csr_matrix  # candidates by pairs of a syllable and a role
    starts: NDArray[np.int64]  # each word's first candidate
    right: NDArray[np.int64]  # each word's true candidate
    mains: list[int]  # each candidate's main stress

    def split(self, weights: Floats) -> tuple[Floats, Floats]:
        cut = len(self.syllable_keys) * ROLES
        return weights[:cut].reshape(-1, ROLES), weights[cut:]

    def scores(self, weights: Floats) -> Floats:
        by_syllable, by_pattern = self.split(weights)
        role_scores = (self.syllables @ by_syllable).ravel()
        return np.asarray(self.roles @ role_scores + self.patterns @ by_pattern)

    def loss(self, weights: Floats, importance: Floats) -> tuple[float, Floats]:
        odds = np.exp(self.scores(weights))
        sizes = np.diff(self.starts, append=len(odds))
        chances = odds / np.repeat(np.add.reduceat(odds, self.starts), sizes)
        loss = PENALTY / 2 * weights @ weights - importance @ np.log(chances[self.right])
        chances[self.right] -= 1
        errors = chances * np.repeat(importance, sizes)
        by_syllable = self.syllables.T @ (self.roles.T @ errors).reshape(-1, ROLES)
        slope = np.concatenate([by_syllable.ravel(), self.patterns.T @ errors])
        return float(loss), slope + PENALTY * weights


def pose(words: list[StressedWord], tagged: set[str]) -> Problem:
    syllables, patterns, role_rows = Rows(), Rows(), Rows()
    kept, starts, right, mains = [], [], [], []
    for word in words:
        pos = word.tags[0] if word.spelling in tagged else ""
        evidence = Evidence.of(word.phones, apply_rules(word.phones, pos).stresses, pos)
        options = candidates(evidence.vowels)
        if len(word.stresses) > RANKED_SYLLABLES or word.stresses not in options:
            continue
        kept.append(word)
        starts.append(len(patterns))
        right.append(len(patterns) + options.index(word.stresses))
        features = evidence.pattern_features()
        for option in options:
            mains.append(option.index(1))
            patterns.add(feature_keys(paired(features, option)))
            role_rows.add(n * ROLES + role for n, role in enumerate(roles(option), len(syllables)))
        for place in range(len(word.stresses)):
            syllables.add(feature_keys(evidence.syllable_features(place)))
    return Problem(
        kept,
        *syllables.by_key(),
        *patterns.by_key(),
        role_rows.matrix(len(syllables) * ROLES),
        np.array(starts),
        np.array(right),
        mains,
    )


def fit(problem: Problem, importance: Floats) -> Floats:
    """The weights in whole steps, less those too small to matter."""
    size = len(problem.syllable_keys) * ROLES + len(problem.pattern_keys)
    options = {"maxiter": 120, "maxcor": 6}
    found = minimize(
        problem.loss, np.zeros(size), (importance,), "L-BFGS-B", jac=True, options=options
    )
    weights: Floats = np.clip(np.round(found.x * STEPS_PER_UNIT), -127, 127)
    by_syllable, by_pattern = problem.split(weights)
    by_syllable[np.abs(by_syllable).max(axis=1) < LEAST_STORED] = 0
    by_pattern[np.abs(by_pattern) < LEAST_STORED] = 0
    return weights


def report(problem: Problem, weights: Floats) -> None:
    each_word = np.split(problem.scores(weights), problem.starts[1:])
    chosen = problem.starts + [scores.argmax() for scores in each_word]
    mains = np.array(problem.mains)
    for name, headword in (("headwords", True), ("names and inflections", False)):
        among = [word.for_validation and bool(word.tags) == headword for word in problem.words]
        primary = (mains[chosen] == mains[problem.right])[among].mean()
        pattern = (chosen == problem.right)[among].mean()
        print(f"{name} ({sum(among)}): primary {primary:.1%}, pattern {pattern:.1%}")


def store(problem: Problem, weights: Floats) -> None:
    by_syllable, by_pattern = problem.split(weights)
    syllables, patterns = by_syllable.any(axis=1), by_pattern != 0
    np.savez(
        MODEL,
        source=SOURCE,
        syllable_keys=problem.syllable_keys[syllables],
        syllable_weights=by_syllable[syllables].astype(np.int8),
        pattern_keys=problem.pattern_keys[patterns],
        pattern_weights=by_pattern[patterns].astype(np.int8),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--validate", action="store_true")
    validate = parser.parse_args().validate
    words, chance = fitting_words(), random.Random(0)
    tagged = {
        word.spelling
        for word in words
        if len(word.tags) == 1 and chance.random() < TAGGED_SHARE
        if not (validate and word.for_validation)
    }
    problem = pose(words, tagged)
    importance = np.array([1.0 if word.tags else OTHER_WORD_WEIGHT for word in problem.words])
    if validate:
        importance[[word.for_validation for word in problem.words]] = 0
    (report if validate else store)(problem, fit(problem, importance))
    if not validate:
        record_fit("stress_ranker")


if __name__ == "__main__":
    main()
