"""Reads a whole sentence in both directions (an LSTM), and gives each token a state.

The states give a second opinion on the tags, and the parser finds heads from them.
`training/syntax.py` fits the weights.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.features import own_columns
from accentor.synth_frontend.tagging.tables import Arrays, read_arrays, sorted_keys
from accentor.synth_frontend.tagging.weights import rows_of

Matrix = NDArray[np.float32]


def read_network(path: Path) -> Arrays:
    """Its matrices are stored at half precision, which is slow to multiply."""
    return {
        name: values.astype(np.float32) if values.dtype == np.float16 else values
        for name, values in read_arrays(path).items()
    }


def affine(rows: Matrix, weights: Matrix) -> Matrix:
    """The last row of `weights` is the bias."""
    found = rows @ weights[:-1]
    found += weights[-1]
    return found


def convolved(rows: Matrix, weights: Matrix, step: int = 1) -> Matrix:
    """A layer over each row and the two that are `step` away."""
    count, width = rows.shape
    joined = np.zeros((count, 3 * width), np.float32)
    joined[step:, :width] = rows[:-step]
    joined[:, width:-width] = rows
    joined[:-step, -width:] = rows[step:]
    return np.maximum(affine(joined, weights), 0)


def encode(keys: NDArray[np.uint32]) -> tuple[Matrix, Matrix]:
    """From the tagger's features to each token's state, and its log odds for each tag."""
    known, weights = _network()
    rows = rows_of(known, keys[:, own_columns()])
    vectors = weights["vectors"].take(rows.T, axis=0).sum(axis=0, dtype=np.int16)
    local = convolved(vectors.astype(np.float32), weights["window"])
    memories = _both_ways(affine(local, weights["inward"]), weights["recurrent"])
    states = local + affine(memories, weights["state"])
    return states, affine(states, weights["tags"])


def _both_ways(inputs: Matrix, recurrent: Matrix) -> Matrix:
    """Both directions take each step together and in place: the time goes on calls, not sums."""
    _, size, width = recurrent.shape
    steps = np.stack([inputs[:, None, :width], inputs[::-1, None, width:]], axis=1)
    outputs = np.empty((len(inputs), 2, 1, size), np.float32)
    last, cell = np.zeros((2, 2, 1, size), np.float32)
    sums, halves = np.empty((2, 1, width), np.float32), np.full((4, 2, 1, size), 0.5, np.float32)
    parts = np.empty_like(halves)
    sums_by_part = sums.reshape(2, 4, 1, size).swapaxes(0, 1)
    gates, half, (admit, keep, emit, news) = parts[:3], halves[:3], parts
    for step, output in zip(steps, outputs, strict=True):
        np.matmul(last, recurrent, sums)
        sums += step
        np.tanh(sums_by_part, parts)
        gates *= half
        gates += half
        cell *= keep
        news *= admit
        cell += news
        last = np.tanh(cell, output)
        last *= emit
    return np.hstack([outputs[:, 0, 0], outputs[::-1, 1, 0]])


@cache
def _network() -> tuple[NDArray[np.uint32], Arrays]:
    weights = read_network(data_path(__file__, "encoder.npz"))
    return sorted_keys(weights), weights
