import numpy as np
import pytest

from accentor.synth_frontend.accents.accent_network import layers, probabilities
from accentor.synth_frontend.layers import windows


def test_a_window_holds_the_neighbours_and_zeros_past_the_ends():
    rows = np.array([[1], [2], [3]], np.float32)
    assert windows(rows, 2).tolist() == [[0, 0, 1, 2, 3], [0, 1, 2, 3, 0], [1, 2, 3, 0, 0]]


def test_an_unknown_feature_counts_for_nothing():
    assert probabilities([["tag NN", "word qqq"]]) == probabilities([["tag NN"]])


def test_training_follows_the_slope_of_the_loss(monkeypatch):
    pytest.importorskip("scipy")
    from training import accent_network as network
    from training.network_descent import initial_weights

    monkeypatch.setattr(network, "FEATURE_DROPOUT", 0)
    random = np.random.default_rng(0)
    passage = network.Passage([["a"], ["b"], ["a"]], [[1.0], [0.0], [np.nan]])
    (batch,) = network.coded([passage], ["a", "b"])
    weights = initial_weights(2, 1, random)
    weights["vectors"] *= 30

    def loss():
        vectors = weights["vectors"][batch.rows].sum(axis=1)
        log_odds = layers(vectors, weights, batch.rows > 0)[-1][:2]
        return (np.logaddexp(0, log_odds) - batch.targets[:2] * log_odds).sum() / len(batch.rows)

    for name, slope in network.gradients(weights, batch, random).items():
        before, size = loss(), np.linalg.norm(slope)
        weights[name] += 0.001 * slope / size
        assert (loss() - before) / 0.001 == pytest.approx(size, rel=0.05), name
        weights[name] -= 0.001 * slope / size
