"""Fits the weights of the cues to bracketing. Run `training.nominal_stress` first."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from accentor.synth_frontend.model import Side
from accentor.synth_frontend.nominals.cues import Join, cues_for
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.variants import load_variant
from training.fit_records import record_fit
from training.nominal_fitting import (
    Sample,
    balanced,
    cross_validated,
    even_shares,
    labelled,
    logistic,
    members_of,
    without_evaluation,
    write_weights,
)

# The other cues state grammar, which these triples do not exercise.
FITTED = (
    *("listed-compound", "wordnet-compound", "web-count", "nominal-count", "argument-slot"),
    *("verb-object", "compound-head", "related-heads"),
    *("right-branching", "outer-adjective", "outer-class", "outer-word"),
)
SIGNED = ("right-branching",)
PULL = 1.0


def _left_over_right(members: Sequence[Member]) -> list[float]:
    a, b, c = members
    left = [cues_for(Join([a], [b])), cues_for(Join([a, b], [c]))]
    right = [cues_for(Join([b], [c])), cues_for(Join([a], [b, c]))]
    return [
        sum(cues.get(name, 0) for cues in left) - sum(cues.get(name, 0) for cues in right)
        for name in FITTED
    ]


def main() -> None:
    rows = without_evaluation(labelled("triples.tsv"))
    features = np.array([_left_over_right(members_of(text)) for text, _ in rows])
    is_left = np.array([float(side == Side.LEFT) for _, side in rows])
    sample = Sample(features, is_left, even_shares(is_left))
    by_judgement = load_variant("sproat-liberman").nominals.brackets
    prior = np.array([by_judgement[name] for name in FITTED])
    floor = np.array([-np.inf if name in SIGNED else 0.0 for name in FITTED])
    penalty = (prior, np.full(len(FITTED), PULL), floor)
    print(f"by judgement, {len(rows)} triples: balanced {balanced(features @ prior, is_left):.1f}")
    print(f"cross-validated: {balanced(cross_validated(sample, *penalty), is_left):.1f}")
    write_weights(dict(zip(FITTED, logistic(sample, *penalty), strict=True)))


if __name__ == "__main__":
    main()
    record_fit("nominal_brackets")
