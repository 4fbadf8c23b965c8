"""Fits the tune's network to three readers of CMU ARCTIC's list A, and to Kokoro's long sentences.

python -m training.tune [--folds N]

With folds, it prints the correlations on sentences left out of each fit, and writes nothing.
"""

from __future__ import annotations

import argparse
import io
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from accentor.synth_frontend.accents.accent_network import REACH, layers
from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.model import Sentence, Tone
from accentor.synth_frontend.tagging.tables import FORMAT
from accentor.synth_frontend.tune.drawing import draw_tune
from accentor.synth_frontend.tune.features import POSITIONS, Features, features_of
from accentor.synth_frontend.tune.network import NETWORK_FILE
from accentor.synth_frontend.tune.outline import outlines_of
from training.corpora import ROOT, training_rows
from training.fit_records import record_fit
from training.network_descent import Weights, initial_weights, layer_gradients, rmsprop
from training.partial_plans import Row, labels_of, plan_before
from training.tune_teacher import taught_rows

SOURCE = "CMU ARCTIC (slt, bdl), the Kathleen voice data, and Kokoro-82M's pitch predictor"
TEACHER = "teacher"  # a feature that only Kokoro's syllables have, which takes up its own habits
READER_WEIGHT, TEACHER_WEIGHT = 1 / 3, 0.5
TEACHER_SCALE = 0.56  # brings its pitch range to the readers'
LEAST_COUNT = 8
BATCH, EPOCHS, RATE, DECAY, DROPOUT = 16, 18, 0.003, 0.3, 0.15
LARGEST_ERROR = 2.0  # semitones; a pitch tracker's octave jump counts no more


class Example(NamedTuple):
    features: Features
    pitch: Matrix  # [syllable, early or late]
    weight: Matrix  # 0 where unvoiced


class Coded(NamedTuple):
    """Each sentence has empty rows after it, to keep the next one out of its reach."""

    inputs: Matrix  # the positions, then a column for each name
    pitch: Matrix
    weight: Matrix


def examples(rows: Iterable[Row], weight: float, scale: float = 1, mark: str = "") -> list[Example]:
    """One for each plain statement, with the mean of those who read it."""
    readings = defaultdict(list)
    for row in rows:
        readings[row["text"]].append(row)
    found = []
    for row, sentences in plan_before(draw_tune, ({"text": text} for text in readings)):
        if len(sentences) == 1 and all(p.tone is not Tone.RISE for p in sentences[0].phrases):
            heard = np.array(
                [reading_pitch(sentences[0], reading) for reading in readings[row["text"]]]
            )
            counts = np.isfinite(heard).sum(axis=0)
            mean = scale * np.nansum(heard, axis=0) / np.maximum(counts, 1)
            groups, positions = features_of(outlines_of(sentences[0]))
            features = Features((*groups, [mark] * len(positions)) if mark else groups, positions)
            found.append(Example(features, np.float32(mean), np.float32(counts * weight)))
    return found


def reading_pitch(sentence: Sentence, reading: Row) -> Matrix:
    """From the reading's own mean, and NaN where it is unvoiced or has other syllables."""
    points: list[float | None] = []
    for word, label in zip(sentence.words, labels_of(sentence.words, reading), strict=True):
        count = 2 * len(word.syllables)
        points += label[-1] if label and len(label[-1]) == count else [None] * count
    pitch = np.array(points, np.float32).reshape(-1, 2)
    return pitch - np.nanmean(pitch) if np.isfinite(pitch).any() else pitch


def coded(example: Example, names: Sequence[str]) -> Coded:
    columns = {name: place for place, name in enumerate(names, POSITIONS)}
    inputs = np.pad(example.features.positions, ((0, 0), (0, len(names))))
    for row, its_names in zip(inputs, example.features.names(), strict=True):
        row[[columns[name] for name in its_names if name in columns]] = 1
    return Coded(*(np.pad(a, ((0, REACH), (0, 0))) for a in (inputs, *example[1:])))


def gradients(weights: Weights, batch: Coded, random: np.random.Generator) -> Weights:
    """Of the errors in each point and in each step between two, with some names left out."""
    inputs, is_syllable = batch.inputs.copy(), batch.inputs.any(axis=1, keepdims=True)
    named = inputs[:, POSITIONS:]
    named *= (random.random(named.shape, np.float32) >= DROPOUT) / np.float32(1 - DROPOUT)
    vectors = inputs @ weights["vectors"]
    first, second, pitch = layers(vectors, weights, is_syllable)
    errors, weight = (pitch - batch.pitch).ravel(), batch.weight.ravel()
    at_points = errors.clip(-LARGEST_ERROR, LARGEST_ERROR) * weight
    at_steps = np.diff(errors).clip(-LARGEST_ERROR, LARGEST_ERROR) * np.minimum(
        weight[1:], weight[:-1]
    )
    at_points[1:] += at_steps
    at_points[:-1] -= at_steps
    at_output = at_points.reshape(-1, 2) / len(inputs)
    found, at_vectors = layer_gradients(weights, vectors, first, second, at_output)
    return {"vectors": inputs.T @ at_vectors, **found}


def _batches(sentences: Sequence[Coded], random: np.random.Generator) -> Iterator[Coded]:
    for _ in range(EPOCHS):
        order = random.permutation(len(sentences))
        for start in range(0, len(order), BATCH):
            batch = (sentences[place] for place in order[start : start + BATCH])
            yield Coded(*map(np.vstack, zip(*batch, strict=True)))


def fit(sentences: Sequence[Coded]) -> Weights:
    random = np.random.default_rng(0)
    start = initial_weights(sentences[0].inputs.shape[1] - 1, 2, random)
    return rmsprop(
        start, _batches(sentences, random), partial(gradients, random=random), RATE, DECAY
    )


def cross_validate(read: Sequence[Coded], taught: Sequence[Coded], folds: int) -> None:
    levels, steps = [], []
    for fold in range(folds):
        weights = fit([*(s for n, s in enumerate(read) if n % folds != fold), *taught])
        for inputs, pitch, weight in read[fold::folds]:
            drawn = layers(inputs[:-REACH] @ weights["vectors"], weights)[-1]
            pairs = np.stack((drawn, pitch[:-REACH]))[:, weight[:-REACH] > READER_WEIGHT]
            levels.append(pairs - pairs.mean(axis=1, keepdims=True))
            steps.append(np.diff(pairs))
    for name, pairs_of_each in (("pitch", levels), ("step", steps)):
        print(f"{name} r {np.corrcoef(np.hstack(pairs_of_each))[0, 1]:.3f}")


def stored(weights: Weights, names: Sequence[str]) -> bytes:
    positions, vectors = np.split(weights["vectors"], [POSITIONS])
    arrays = weights | {
        "positions": positions,
        "vectors": np.pad(vectors, ((1, 0), (0, 0))),
        "names": np.frombuffer("\n".join(names).encode("utf-8"), np.uint8),
    }
    content = io.BytesIO()
    np.savez(content, format=FORMAT, source=SOURCE, **arrays)
    return content.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the tune's network.")
    parser.add_argument("--folds", type=int)
    folds = parser.parse_args().folds
    read = examples(training_rows("melody"), READER_WEIGHT)
    taught = examples(taught_rows(), TEACHER_WEIGHT, TEACHER_SCALE, TEACHER)
    counts = Counter(name for e in read + taught for names in e.features.names() for name in names)
    names = sorted(name for name, count in counts.items() if count >= LEAST_COUNT)
    coded_read, coded_taught = ([coded(e, names) for e in part] for part in (read, taught))
    if folds:
        cross_validate(coded_read, coded_taught, folds)
    else:
        weights = fit(coded_read + coded_taught)
        (ROOT / "synth_frontend/tune/data" / NETWORK_FILE).write_bytes(stored(weights, names))
        record_fit("tune")


if __name__ == "__main__":
    main()
