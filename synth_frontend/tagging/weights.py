"""The tagger's fitted weights; `training/tagger.py` makes them."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.tables import (
    Arrays,
    read_arrays,
    rows_of,
    sorted_keys,
    summed_vectors,
)
from accentor.synth_frontend.tagging.tagset import TAGS


class Weights:
    """A feature has weights for a few tags only, which are stored end to end in the keys' order.

    numpy adds up full rows faster, but they are slow to lay out, so each waits until it is wanted.
    """

    def __init__(self, arrays: Arrays) -> None:
        self._keys = sorted_keys(arrays)
        self._counts = np.append(arrays["counts"], np.uint8(0))  # an unknown feature has none
        self._starts = np.cumsum(np.append(np.uint8(0), self._counts), dtype=np.int32)
        self._tags, self._weights = arrays["tags"], arrays["weights"]
        self._rows = np.zeros((len(self._counts), len(TAGS)), np.int8)
        self._waiting = self._counts > 0
        self.transitions: NDArray[np.float32] = arrays["transitions"].astype(np.float32)

    def scores(self, features: NDArray[np.uint32]) -> NDArray[np.float32]:
        """How well each tag suits each token, whatever the other tags are."""
        rows = rows_of(self._keys, features)
        if kernel:
            sums = np.zeros((len(rows), len(TAGS)), np.float32)
            kernel.add_weights(len(rows), rows, self._starts, self._tags, self._weights, sums)
            return sums
        self._lay_out(rows[self._waiting.take(rows)])
        return summed_vectors(self._rows, rows)

    def _lay_out(self, rows: NDArray[np.intp]) -> None:
        counts = self._counts[rows].astype(np.intp)
        places = (self._starts[rows + 1] - counts.cumsum()).repeat(counts) + np.arange(counts.sum())
        self._rows[rows.repeat(counts), self._tags[places]] = self._weights[places]
        self._waiting[rows] = False  # last, so that another thread never reads half a row


@cache
def fitted_weights() -> Weights:
    return Weights(read_arrays(data_path(__file__, "tagger.npz")))
