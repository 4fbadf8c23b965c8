"""The one kind of layer that all the small networks are made of."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel

Matrix = NDArray[np.float32]


def layer(
    rows: Matrix, weights: Matrix, bias: Matrix, step: int = 1, rectified: bool = False
) -> Matrix:
    """Weighs each row, with as many neighbours as there are weights for, `step` rows apart."""
    if kernel and rows.dtype == weights.dtype == bias.dtype == np.float32:
        found = np.empty((len(rows), len(bias)), np.float32)
        kernel.apply_layer(step, rectified, np.ascontiguousarray(rows), weights, bias, found)
        return found
    found = windows(rows, len(weights) // rows.shape[1] // 2, step) @ weights + bias
    return np.maximum(found, 0) if rectified else found


def windows(rows: Matrix, reach: int, step: int = 1) -> Matrix:
    """Each row joined with `reach` neighbours on either side, and with zeros past the ends."""
    if not reach:
        return rows
    count, margin = len(rows), reach * step
    padded = np.zeros((count + 2 * margin, rows.shape[1]), rows.dtype)
    padded[margin:-margin] = rows
    return np.hstack([padded[start : start + count] for start in range(0, 2 * margin + 1, step)])
