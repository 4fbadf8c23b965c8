"""Fits the tagger: an averaged perceptron with a margin, over whole sentences.

It learns from train/tagged and from the text that `training.teacher` tagged; run that and
`training.tagger_tables` first. With --check it leaves a tenth of train/tagged out, scores on that,
and writes nothing.
"""

from __future__ import annotations

import argparse
import random
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.tagging.features import feature_keys
from accentor.synth_frontend.tagging.search import TRANSITION_COUNT, best_path, transitions_of
from accentor.synth_frontend.tagging.tables import rows_of
from accentor.synth_frontend.tagging.tagset import NOUNS, NUMBERS, TAGS
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of
from accentor.synth_frontend.tagging.weights import Weights
from training.corpora import training_rows
from training.fit_records import record_fit
from training.nominal_sources import Tagged, key_gaps, tagged_sentences, write_arrays
from training.tagger_variations import variations
from training.teacher import taught_rows

MARGIN = 30
NOUN_VERB_MARGIN = 45  # the mistake that moves accents
LEAST_COUNT = 4
TREEBANK_REPEATS = 3  # its tags are people's, and so worth more than the teacher's
EPOCHS = 3
KEPT_WEIGHTS = 450_000


class Example(NamedTuple):
    rows: NDArray[np.int32]
    tags: list[int]


class Perceptron:
    def __init__(self, feature_count: int) -> None:
        self.features = np.zeros((feature_count + 1, len(TAGS)), np.float32)
        self.transitions = np.zeros(TRANSITION_COUNT, np.float32)
        self.allowed = np.ones_like(self.features, bool)
        self.allowed[-1] = False
        self._costs = _costs()
        self.restart_average()

    def restart_average(self) -> None:
        self._steps = 0
        self._feature_lag = np.zeros_like(self.features)
        self._transition_lag = np.zeros_like(self.transitions)

    def learn(self, example: Example) -> None:
        self._steps += 1
        scores = self.features.take(example.rows.T, axis=0).sum(axis=0)
        guess = best_path(scores + self._costs[example.tags], self.transitions).tags
        if guess == example.tags:
            return
        wrong = np.flatnonzero(np.not_equal(guess, example.tags))
        for tags, step in ((example.tags, 1.0), (guess, -1.0)):
            cells = (example.rows[wrong] * len(TAGS) + np.array(tags)[wrong, None]).ravel()
            cells = cells[self.allowed.take(cells)]
            for weights, lag, places in (
                (self.features.ravel(), self._feature_lag.ravel(), cells),
                (self.transitions, self._transition_lag, np.array(transitions_of(tags))),
            ):
                np.add.at(weights, places, np.float32(step))
                np.add.at(lag, places, np.float32(step * self._steps))

    def average(self) -> None:
        self.features -= self._feature_lag / self._steps
        self.transitions -= self._transition_lag / self._steps
        self.restart_average()

    def prune(self, counts: NDArray[np.intp]) -> None:
        """Keeps the weights that matter most: the large and the often used."""
        worth = np.abs(self.features[:-1]) * (counts[:, None] ** 0.25).astype(np.float32)
        self.allowed[:-1] = worth > np.partition(worth[worth > 0], -KEPT_WEIGHTS)[-KEPT_WEIGHTS]
        self.features *= self.allowed


def _costs() -> NDArray[np.float32]:
    costs = np.full((len(TAGS), len(TAGS)), MARGIN, np.float32)
    for noun in ("NN", "NNS"):
        for verb in ("VB", "VBP", "VBZ"):
            costs[NUMBERS[noun], NUMBERS[verb]] = NOUN_VERB_MARGIN
            costs[NUMBERS[verb], NUMBERS[noun]] = NOUN_VERB_MARGIN
    np.fill_diagonal(costs, 0)
    return costs


def fit(treebank: Sequence[Tagged], taught: Sequence[Tagged]) -> dict[str, Any]:
    sentences = [*treebank, *taught, *variations([*treebank, *taught])]
    found = [feature_keys([text for text, _ in sentence]) for sentence in sentences]
    keys, counts = np.unique(np.concatenate(found + found[: len(treebank)]), return_counts=True)
    keys, counts = keys[counts >= LEAST_COUNT], counts[counts >= LEAST_COUNT]
    examples = [
        Example(rows_of(keys, wanted).astype(np.int32), [NUMBERS[tag] for _, tag in sentence])
        for wanted, sentence in zip(found, sentences, strict=True)
    ]
    examples += examples[: len(treebank)] * (TREEBANK_REPEATS - 1)
    model, order = Perceptron(len(keys)), random.Random(0)
    for epoch in range(1, EPOCHS + 1):
        order.shuffle(examples)
        for example in examples:
            model.learn(example)
        model.average()
        if epoch == EPOCHS - 1:
            model.prune(counts)
    return _stored(model, keys)


def _stored(model: Perceptron, keys: NDArray[np.uint32]) -> dict[str, Any]:
    weights = model.features[:-1].round().clip(-127, 127).astype(np.int8)
    used = weights.any(axis=1)
    weights = weights[used]
    return {
        "key_gaps": key_gaps(keys[used]),
        "counts": np.count_nonzero(weights, axis=1).astype(np.uint8),
        "tags": weights.nonzero()[1].astype(np.uint8),
        "weights": weights[weights != 0],
        "transitions": model.transitions.round().astype(np.int16),
    }


def _noun_or_verb(sentence: Tagged, place: int) -> bool:
    forms = entry_of(sentence[place][0].lower()).forms
    both = forms & (Form.NOUN | Form.PLURAL) and forms & (Form.VERB | Form.VERB_S)
    open_tag = sentence[place][1] in ("NN", "NNS", "VB", "VBP", "VBZ")
    auxiliary = sentence[place][0].lower() in (
        "is",
        "are",
        "has",
        "have",
        "be",
        "do",
        "does",
        "was",
    )
    return bool(place and sentence[place - 1][1] in NOUNS and both and open_tag and not auxiliary)


def report(weights: Weights, sentences: Sequence[Tagged]) -> None:
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for sentence in sentences:
        keys = feature_keys([text for text, _ in sentence])
        path = best_path(weights.scores(keys), weights.transitions)
        for place, ((text, tag), guess) in enumerate(zip(sentence, path.tags, strict=True)):
            total["words"] += text[0].isalnum()
            right["words"] += text[0].isalnum() and TAGS[guess] == tag
            if _noun_or_verb(sentence, place):
                total[f"{tag[:2]} after a noun"] += 1
                right[f"{tag[:2]} after a noun"] += TAGS[guess][:2] == tag[:2]
    for name in sorted(total):
        print(f"{name}: {100 * right[name] / total[name]:.2f} of {total[name]}")


def split_treebank() -> tuple[list[Tagged], list[Tagged]]:
    """Nine tenths and one, in blocks, so that few documents fall in both."""
    parts: tuple[list[Tagged], list[Tagged]] = ([], [])
    for number, sentence in enumerate(tagged_sentences(training_rows("tagged"))):
        parts[number // 100 % 10 == 0].append(sentence)
    return parts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    most, rest = split_treebank()
    taught = tagged_sentences(taught_rows())
    if parser.parse_args().check:
        report(Weights(fit(most, taught)), rest)
    else:
        # Inflating the weights would add a hundredth of a second to every start.
        path = "synth_frontend/tagging/data/tagger.npz"
        write_arrays(path, **fit(most + rest, taught))
        record_fit("tagger")


if __name__ == "__main__":
    main()
