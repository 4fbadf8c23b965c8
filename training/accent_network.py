"""Fits the network of `synth_frontend/accents/accent_network.py` by gradient descent."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from accentor.synth_frontend.accents.accent_network import REACH, layers
from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.tagging.tables import FORMAT
from training.network_descent import Weights, layer_gradients, rmsprop

LEAST_COUNT = 8
BATCH = 48  # sentences
FEATURE_DROPOUT = 0.15
DECAY = 0.1


@dataclass(frozen=True)
class Passage:
    features: Sequence[Sequence[str]]  # for each word
    targets: Sequence[Sequence[float]]  # for each word and output: 0, 1, or NaN if unknown


@dataclass(frozen=True)
class Coded:
    """A passage as arrays, with empty rows after it to keep the next one out of its reach."""

    rows: NDArray[np.int32]
    targets: Matrix


def feature_names(passages: Sequence[Passage]) -> list[str]:
    counts = Counter(name for p in passages for names in p.features for name in names)
    return sorted(name for name, count in counts.items() if count >= LEAST_COUNT)


def coded(passages: Sequence[Passage], names: Sequence[str]) -> list[Coded]:
    places = {name: place for place, name in enumerate(names, 1)}
    found = []
    for passage in passages:
        rows = [[places.get(name, 0) for name in word] for word in passage.features]
        rows += [[0] * len(rows[0])] * REACH
        targets = [*passage.targets, *[[np.nan] * len(passage.targets[0])] * REACH]
        found.append(Coded(np.array(rows, np.int32), np.array(targets, np.float32)))
    return found


def gradients(weights: Weights, batch: Coded, random: np.random.Generator) -> Weights:
    """Of the log loss, with some features left out at random."""
    rows = batch.rows
    kept = (rows > 0) & (random.random(rows.shape) >= FEATURE_DROPOUT)
    starts = np.arange(0, rows.size + 1, rows.shape[1])
    shares = (kept.ravel() / (1 - FEATURE_DROPOUT)).astype(np.float32)
    design = csr_matrix((shares, rows.ravel(), starts), (len(rows), len(weights["vectors"])))
    vectors = design @ weights["vectors"]
    is_word = rows.any(axis=1, keepdims=True)
    first, second, log_odds = layers(vectors, weights, is_word)
    at_output = np.nan_to_num(0.5 + 0.5 * np.tanh(log_odds / 2) - batch.targets) / len(rows)
    found, at_vectors = layer_gradients(weights, vectors, first, second, at_output)
    return {"vectors": design.T @ at_vectors, **found}


def _batches(passages: Sequence[Coded], random: np.random.Generator) -> Iterator[Coded]:
    order = random.permutation(len(passages))
    for start in range(0, len(order), BATCH):
        batch = [passages[place] for place in order[start : start + BATCH]]
        yield Coded(np.vstack([p.rows for p in batch]), np.vstack([p.targets for p in batch]))


def descend(
    start: Weights, passages: Sequence[Coded], random: np.random.Generator, epochs: int, rate: float
) -> Weights:
    batches = (batch for _ in range(epochs) for batch in _batches(passages, random))
    return rmsprop(start, batches, partial(gradients, random=random), rate, DECAY)


def stored(weights: Weights, names: Sequence[str], source: str) -> bytes:
    """The vectors are rounded to bytes, and the first layer takes up their scale."""
    step = np.abs(weights["vectors"]).max() / 127
    arrays = weights | {
        "vectors": np.round(weights["vectors"] / step).astype(np.int8),
        "first": weights["first"] * step,
        "names": np.frombuffer("\n".join(names).encode("utf-8"), np.uint8),
    }
    content = io.BytesIO()
    np.savez(content, format=FORMAT, source=source, **arrays)
    return content.getvalue()
