"""A small convolutional network from syllables' features to a reader's pitch in each vowel."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from itertools import chain, repeat

import numpy as np

from accentor.synth_frontend.accents.accent_network import Matrix, layers
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.tables import read_arrays
from accentor.synth_frontend.tune.features import Features

NETWORK_FILE = "tune_network.npz"


def readers_pitch(features: Features) -> Matrix:
    """[syllable, early or late], in semitones from a reader's usual pitch."""
    rows, weights = _network()
    places = np.fromiter(map(rows.get, chain.from_iterable(features.names), repeat(0)), np.intp)
    by_kind = places.reshape(len(features.names), -1).T
    vectors = weights["vectors"].take(by_kind, axis=0).sum(axis=0)
    return layers(vectors + features.positions @ weights["positions"], weights)[-1]


@cache
def _network() -> tuple[dict[str, int], Mapping[str, Matrix]]:
    """Row 0 of the vectors is zero, for features that the network has not met."""
    arrays = read_arrays(data_path(__file__, NETWORK_FILE))
    names = arrays["names"].tobytes().decode("utf-8").split("\n")
    return dict(zip(names, range(1, len(names) + 1), strict=True)), arrays
