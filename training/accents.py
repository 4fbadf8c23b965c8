"""Fits the break and accent models to read speech: `python -m training.accents`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from accentor.synth_frontend.accents import junctures
from accentor.synth_frontend.accents.accent_network import NETWORK_FILE
from accentor.synth_frontend.accents.fitted_accents import accent_features
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.phrasing import (
    bound_junctures,
    divide_phrases,
    punctuation_breaks,
)
from accentor.synth_frontend.accents.placement import accents_by_rule
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.variants import load_variant
from training import accent_network as network
from training.corpora import ROOT, held_out, training_rows, write_data
from training.fit_records import record_fit
from training.network_descent import initial_weights
from training.partial_plans import Row, labels_of, plan_before
from training.sparse_fit import design_matrix, fit, frequent, logistic_loss

SOURCE = (
    "Fitted by training/accents.py to the Helsinki Prosody Corpus"
    " (Talman and others, 2019; CC BY 4.0)."
)
HEADER = f"# Format 1. Logistic weights for the features that junctures.py names.\n# {SOURCE}\n"
DATA = "synth_frontend/accents/data"
STRONG_BOUNDARY = 2
LEAST_COUNT = 4
PENALTY = 8.0
LEAST_WEIGHT = 0.04
HELD_OUT_EVERY = 6
OUTPUTS = 5  # accent, strong accent and strong boundary; then the first two by the older labels
NEWER_REPEATS = 2

Example = tuple[Sequence[str], bool]
Planned = Iterable[tuple[Row, list[Sentence]]]


def break_examples(row: Row, sentence: Sentence, context: Context) -> Iterator[Example]:
    words, bound, settings = sentence.words, bound_junctures(sentence), context.variant.accents
    labels = labels_of(words, row)
    marked = punctuation_breaks(words, 0, len(words), settings)
    for start, end in pairwise([0, *marked, len(words)]):
        gaps = Gaps(words, range(start, end), bound, settings)
        for gap, _, names in junctures.break_features(gaps, gaps.free):
            if label := labels[start + gap - 1]:
                yield names, label[1] == STRONG_BOUNDARY


def fit_breaks(planned: Planned) -> None:
    context = Context(load_variant("default"))
    examples = [
        example
        for row, sentences in planned
        for sentence in sentences
        for example in break_examples(row, sentence, context)
    ]
    matrix, names = frequent(*design_matrix(names for names, _ in examples), LEAST_COUNT)
    labels = np.array([label for _, label in examples], dtype=float)
    test = np.arange(len(examples)) // 500 % HELD_OUT_EVERY == 0
    trial = fit(matrix[~test], logistic_loss(labels[~test]), PENALTY)
    loss = logistic_loss(labels[test])(matrix[test] @ trial)[0] / test.sum()
    print(f"breaks: {len(examples)} examples, held-out log loss {loss:.4f}")
    weights = fit(matrix, logistic_loss(labels), PENALTY)
    lines = [
        f"{name}\t{weight:.2f}\n"
        for name, weight in sorted(zip(names, weights, strict=True))
        if abs(weight) >= LEAST_WEIGHT
    ]
    write_data(f"{DATA}/{junctures.BREAK_WEIGHTS}", HEADER + "".join(lines))


def _targets(label: Sequence[int] | None) -> list[float]:
    """The older labels lack boundaries, and have outputs of their own to take up their quirks."""
    if not label:
        return [np.nan] * OUTPUTS
    accents = [float(label[0] > 0), float(label[0] > 1)]
    if len(label) == 1:
        return [np.nan] * 3 + accents
    return [*accents, float(label[1] == STRONG_BOUNDARY), np.nan, np.nan]


def accent_passages(planned: Planned) -> Iterator[network.Passage]:
    context = Context(load_variant("default"))
    for row, sentences in planned:
        for sentence in sentences:
            if sentence.words:
                phrases = accents_by_rule(divide_phrases(sentence, context), context)
                targets = [_targets(label) for label in labels_of(sentence.words, row)]
                yield network.Passage(list(accent_features(phrases)), targets)


def fit_accents(newer: Sequence[network.Passage], older: Sequence[network.Passage]) -> bytes:
    """Learns from both labellings, and then from the better one alone."""
    random = np.random.default_rng(0)
    names = network.feature_names([*newer, *older])
    best, rest = network.coded(newer, names), network.coded(older, names)
    weights = initial_weights(len(names), OUTPUTS, random)
    weights = network.descend(weights, best * NEWER_REPEATS + rest, random, epochs=2, rate=0.003)
    weights = network.descend(weights, best, random, epochs=1, rate=0.0003)
    return network.stored(weights, names, SOURCE)


def main() -> None:
    """Breaks come first, because the accent model sees the phrases that they make."""
    rows = training_rows("breaks")
    planned = list(plan_before(divide_phrases, rows))
    fit_breaks(planned)
    taken = held_out("prominence") | {row["text"].lower() for row in rows}
    older_rows = [row for row in training_rows("prominence") if row["text"].lower() not in taken]
    older = list(accent_passages(plan_before(divide_phrases, older_rows)))
    (ROOT / DATA / NETWORK_FILE).write_bytes(fit_accents(list(accent_passages(planned)), older))


if __name__ == "__main__":
    main()
    record_fit("accents")
