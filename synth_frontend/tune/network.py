"""A small convolutional network from syllables' features to a reader's pitch in each vowel."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from itertools import chain

import numpy as np

from accentor.synth_frontend.accents.accent_network import layers
from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.tables import read_arrays
from accentor.synth_frontend.tune.features import Features, Group

NETWORK_FILE = "tune_network.npz"


def readers_pitch(features: Features) -> Matrix:
    """[syllable, early or late], in semitones from a reader's usual pitch."""
    weights = _network()[1]
    vectors = features.positions @ weights["positions"]
    packed = b"".join(map(_vector, chain.from_iterable(features.groups)))
    vectors += np.frombuffer(packed, np.float32).reshape(-1, *vectors.shape).sum(axis=0)
    return layers(vectors, weights)[-1]


@cache  # the features allow only a few thousand groups
def _vector(group: Group) -> bytes:
    """The sum of its features' vectors, as bytes, which are quick to join."""
    rows, weights = _network()
    places = [rows.get(name, 0) for name in group.split("\n")]
    return bytes(np.add.reduce(weights["vectors"].take(places, axis=0)))


@cache
def _network() -> tuple[dict[str, int], Mapping[str, Matrix]]:
    """Row 0 of the vectors is zero, for features that the network has not met."""
    arrays = read_arrays(data_path(__file__, NETWORK_FILE))
    names = arrays["names"].tobytes().decode("utf-8").split("\n")
    return dict(zip(names, range(1, len(names) + 1), strict=True)), arrays
