"""A small convolutional network that reads a sentence and gives each word a probability."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, repeat

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.layers import Matrix, layer
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.tables import Arrays, read_arrays, summed_vectors

NETWORK_FILE = "accent_network.npz"
REACH = 2  # words on each side that a layer sees
WINDOW = 2 * REACH + 1


def layers(
    vectors: Matrix, weights: Mapping[str, Matrix], is_word: NDArray[np.bool_] | None = None
) -> tuple[Matrix, Matrix, Matrix]:
    """From the words' vectors to the two hidden layers and the log odds.

    Training runs many sentences at once, with rows between them that are no words.
    """
    first = layer(vectors, weights["first"], weights["first_bias"], rectified=True)
    if is_word is not None:
        first *= is_word
    second = layer(first, weights["second"], weights["second_bias"], rectified=True) + first
    return first, second, layer(second, weights["output"], weights["output_bias"])


def probabilities(features: Sequence[Sequence[str]]) -> list[float]:
    """Each word of the sentence has the same number of named features."""
    rows, weights = _network()
    places = np.fromiter(map(rows.get, chain.from_iterable(features), repeat(0)), np.intp)
    vectors = summed_vectors(weights["vectors"], places.reshape(len(features), -1))
    log_odds = layers(vectors, weights)[-1][:, 0]
    found: list[float] = (0.5 + 0.5 * np.tanh(log_odds / 2)).tolist()
    return found


@cache
def _network() -> tuple[dict[str, int], Arrays]:
    """Row 0 of the vectors is zero, for features that the network has not met."""
    arrays = read_arrays(data_path(__file__, NETWORK_FILE))
    names = arrays["names"].tobytes().decode("utf-8").split("\n")
    return dict(zip(names, range(1, len(names) + 1), strict=True)), arrays
