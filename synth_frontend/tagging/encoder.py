"""Reads a whole sentence in both directions (an LSTM), and gives each token a state.

The states give a second opinion on the tags, and the parser finds heads from them.
`training/syntax.py` fits the weights.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.layers import Matrix, layer
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.features import own_columns
from accentor.synth_frontend.tagging.tables import (
    Arrays,
    read_arrays,
    rows_of,
    sorted_keys,
    summed_vectors,
)


def read_network(path: Path) -> Arrays:
    """Its matrices are stored at half precision, which is slow to multiply."""
    return {
        name: values.astype(np.float32, order="C") if values.dtype == np.float16 else values
        for name, values in read_arrays(path).items()
    }


def affine(rows: Matrix, weights: Matrix) -> Matrix:
    """The last row of `weights` is the bias."""
    return layer(rows, weights[:-1], weights[-1])


def convolved(rows: Matrix, weights: Matrix, step: int = 1) -> Matrix:
    """A layer over each row and the two that are `step` away."""
    return layer(rows, weights[:-1], weights[-1], step, rectified=True)


def encode(keys: NDArray[np.uint32]) -> tuple[Matrix, Matrix]:
    """From the tagger's features to each token's state, and its log odds for each tag."""
    known, weights = _network()
    rows = rows_of(known, keys.take(own_columns(), axis=1))
    local = convolved(summed_vectors(weights["vectors"], rows), weights["window"])
    memories = _both_ways(affine(local, weights["inward"]), weights["recurrent"])
    states = local + affine(memories, weights["state"])
    return states, affine(states, weights["tags"])


def _both_ways(inputs: Matrix, recurrent: Matrix) -> Matrix:
    """The two directions' inputs stand side by side, and so do their outputs."""
    _, size, width = recurrent.shape
    outputs = np.empty((len(inputs), 2 * size), np.float32)
    if kernel:
        kernel.read_both_ways(size, inputs, recurrent, outputs)
        return outputs
    steps = np.stack([inputs[:, None, :width], inputs[::-1, None, width:]], axis=1)
    last, cell = np.zeros((2, 2, 1, size), np.float32)
    for place, step in enumerate(steps):  # both directions take each step together
        parts = np.tanh(last @ recurrent + step).reshape(2, 4, 1, size).swapaxes(0, 1)
        admit, keep, emit = parts[:3] * 0.5 + 0.5
        cell = cell * keep + parts[3] * admit
        last = np.tanh(cell) * emit
        outputs[place, :size], outputs[-1 - place, size:] = last[:, 0]
    return outputs


@cache
def _network() -> tuple[NDArray[np.uint32], Arrays]:
    weights = read_network(data_path(__file__, "encoder.npz"))
    return sorted_keys(weights), weights
