"""Gradient descent through the layers of `synth_frontend/accents/accent_network.py`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

import numpy as np

from accentor.synth_frontend.accents.accent_network import REACH, WINDOW
from accentor.synth_frontend.layers import Matrix, windows

VECTOR_SIZE = 24
HIDDEN_SIZE = 32
AVERAGING = 0.99  # the weights that are kept are a moving average, which is steadier

Weights = dict[str, Matrix]
Batch = TypeVar("Batch")


def initial_weights(features: int, outputs: int, random: np.random.Generator) -> Weights:
    shapes = {
        "first": (WINDOW * VECTOR_SIZE, HIDDEN_SIZE),
        "second": (WINDOW * HIDDEN_SIZE, HIDDEN_SIZE),
        "output": (HIDDEN_SIZE, outputs),
    }
    weights = {"vectors": random.normal(0, 0.03, (features + 1, VECTOR_SIZE))}
    weights["vectors"][0] = 0
    for name, shape in shapes.items():
        weights[name] = random.normal(0, shape[0] ** -0.5, shape)
        weights[f"{name}_bias"] = np.zeros(shape[1])
    return {name: values.astype(np.float32) for name, values in weights.items()}


def layer_gradients(
    weights: Weights, vectors: Matrix, first: Matrix, second: Matrix, at_output: Matrix
) -> tuple[Weights, Matrix]:
    """Those of the layers' weights, and those at the vectors that went in."""
    past_second = at_output @ weights["output"].T
    at_second = past_second * (second > first)
    at_first = (past_second + _unwindowed(at_second @ weights["second"].T)) * (first > 0)
    found = {}
    for name, inputs, at_layer in (
        ("output", second, at_output),
        ("second", windows(first, REACH), at_second),
        ("first", windows(vectors, REACH), at_first),
    ):
        found[name], found[f"{name}_bias"] = inputs.T @ at_layer, at_layer.sum(axis=0)
    return found, _unwindowed(at_first @ weights["first"].T)


def _unwindowed(gradients: Matrix) -> Matrix:
    """Carries gradients back through `windows`."""
    parts = gradients.reshape(len(gradients), WINDOW, -1)
    padded = np.zeros((len(gradients) + 2 * REACH, parts.shape[2]), np.float32)
    for offset in range(WINDOW):
        padded[offset : offset + len(gradients)] += parts[:, offset]
    return padded[REACH:-REACH]


def rmsprop(
    start: Weights,
    batches: Iterable[Batch],
    gradients: Callable[[Weights, Batch], Weights],
    rate: float,
    decay: float,
) -> Weights:
    """Steps scaled by each weight's recent gradients, with weight decay."""
    weights, average = ({name: w.copy() for name, w in start.items()} for _ in range(2))
    squares = {name: np.zeros_like(values) for name, values in start.items()}
    for step, batch in enumerate(batches, 1):
        for name, gradient in gradients(weights, batch).items():
            squares[name] += (gradient * gradient - squares[name]) * max(1 / step, 0.002)
            scaled = gradient / (np.sqrt(squares[name]) + 3e-5)
            weights[name] -= rate * (scaled + decay * weights[name])
            average[name] += (weights[name] - average[name]) * (1 - AVERAGING)
    return average
